package engine

import (
	"cmp"
	"path/filepath"
)

// Absolute spells a path in a target so that it holds in any directory.
// It leaves the path as it is if the working directory is gone, and then opening it fails.
func Absolute(path string) string {
	absolute, _ := filepath.Abs(path)
	return cmp.Or(absolute, path)
}
