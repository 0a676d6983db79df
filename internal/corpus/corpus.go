// Package corpus finds the public test data, which is kept outside the
// repository: under $ONTODB_CORPUS, or else in ../shared/data beside the module.
//
// A test that needs absent data is skipped with the reason. Where
// $ONTODB_TEST_REQUIRE is set it fails instead, so that CI cannot pass by
// testing nothing.
package corpus

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Path returns the absolute path of rel, a slash-separated file or directory
// inside the corpus.
func Path(tb testing.TB, rel string) string {
	tb.Helper()
	dir, err := root()
	path := filepath.Join(dir, filepath.FromSlash(rel))
	if err == nil {
		_, err = os.Stat(path)
	}
	if err != nil {
		const format = "the test corpus is missing (%v); set $ONTODB_CORPUS to its directory"
		if os.Getenv("ONTODB_TEST_REQUIRE") != "" {
			tb.Fatalf(format, err)
		}
		tb.Skipf(format, err)
	}
	return path
}

// Table reads a tab-separated file of the corpus, and returns its rows keyed by
// the names in its first line. Cells missing at the end of a row are empty.
func Table(tb testing.TB, rel string) []map[string]string {
	tb.Helper()
	data, err := os.ReadFile(Path(tb, rel))
	if err != nil {
		tb.Fatal(err)
	}
	var header []string
	var rows []map[string]string
	for i, line := range strings.Split(string(data), "\n") {
		line = strings.TrimSuffix(line, "\r")
		if line == "" {
			continue
		}
		cells := strings.Split(line, "\t")
		if header == nil {
			header = cells
			continue
		}
		if len(cells) > len(header) {
			tb.Fatalf("%s:%d: %d cells under a header of %d", rel, i+1, len(cells), len(header))
		}
		row := make(map[string]string, len(header))
		for j, cell := range cells {
			row[header[j]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}

// startDir is read once, because a test may change directory before it asks.
var startDir, errStartDir = os.Getwd()

// root resolves a relative $ONTODB_CORPUS against the module root, since each
// package's tests run in a directory of their own.
func root() (string, error) {
	dir := os.Getenv("ONTODB_CORPUS")
	if filepath.IsAbs(dir) {
		return dir, nil
	}
	if dir == "" {
		dir = filepath.Join("..", "shared", "data")
	}
	if errStartDir != nil {
		return "", errStartDir
	}
	for module := startDir; ; module = filepath.Dir(module) {
		if _, err := os.Stat(filepath.Join(module, "go.mod")); err == nil {
			return filepath.Join(module, dir), nil
		}
		if module == filepath.Dir(module) {
			return "", errors.New("no go.mod above " + startDir)
		}
	}
}
