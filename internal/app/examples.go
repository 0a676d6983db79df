package app

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/outfile"
	"github.com/ontodb/ontodb/ontologies"
)

// WriteExamples writes the example files into a directory, and tells written of each.
// It writes nothing if that would replace a file of the user's.
func WriteExamples(dir string, written func(path string) error) error {
	names, err := fs.Glob(ontologies.Files, "*")
	if err != nil {
		return err
	}
	contents := make([][]byte, len(names))
	for i, name := range names {
		if contents[i], err = ontologies.Files.ReadFile(name); err != nil {
			return err
		}
		names[i] = filepath.Join(dir, name)
		if there, err := os.ReadFile(names[i]); err == nil && !bytes.Equal(there, contents[i]) {
			return diag.At(diag.Pos{File: names[i]}, diag.Usage, "a different file has this name").Fix("choose another directory")
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for i, name := range names {
		if err := outfile.WriteBytes(name, contents[i]); err != nil {
			return err
		}
		if err := written(name); err != nil {
			return err
		}
	}
	return nil
}
