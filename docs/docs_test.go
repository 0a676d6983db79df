// Package docs_test runs the manual's examples, so that they stay true.
package docs_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")
	prompt       = regexp.MustCompile(`(?m)^\$ `)
	// Releases of the sqlite3 shell word their errors differently.
	shellError = regexp.MustCompile(`(?m)^(?:Error|Runtime error).*?(ontodb 3\d{4}.*?)(?: \(\d+\))?$`)
)

func build(t *testing.T) string {
	dir := t.TempDir()
	if output, err := exec.CommandContext(t.Context(), "go", "build", "-o", dir, "../cmd/ontodb").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return dir
}

func TestExamples(t *testing.T) {
	bin := build(t)
	shell := func(dir, command string) (string, error) {
		cmd := exec.CommandContext(t.Context(), "sh", "-c", command)
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "ONTODB_DB=", "ONTODB="+filepath.Join(bin, "ontodb"), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
		output, err := cmd.CombinedOutput()
		return string(output), err
	}
	t.Run("demo", func(t *testing.T) {
		output, err := shell(".", "sh demo.sh")
		for _, want := range []string{"mary     jane", "by Person SubClassOf Female or Male", "Found 1 conflict"} {
			if err != nil || !strings.Contains(output, want) {
				t.Fatalf("the demo lacks %q, or failed: %v\n%s", want, err, output)
			}
		}
	})
	pages, err := filepath.Glob("*.md")
	if err != nil || len(pages) == 0 {
		t.Fatalf("no pages: %v", err)
	}
	for _, page := range append(pages, "../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			text, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			if _, err := exec.LookPath("sqlite3"); err != nil && strings.Contains(string(text), "$ sqlite3") && os.Getenv("ONTODB_TEST_REQUIRE") == "" {
				t.Skip("install sqlite3")
			}
			dir := t.TempDir()
			if output, err := shell(dir, "ontodb examples ."); err != nil {
				t.Fatalf("%v\n%s", err, output)
			}
			for _, block := range consoleBlock.FindAllStringSubmatch(string(text), -1) {
				for _, example := range prompt.Split(block[1], -1)[1:] {
					command, want, _ := strings.Cut(example, "\n")
					// Some examples show a refusal, so the output is what counts.
					got, _ := shell(dir, command)
					if shellError.ReplaceAllString(got, "$1") != shellError.ReplaceAllString(want, "$1") {
						t.Errorf("$ %s\n%s\nbut the page says\n%s", command, got, want)
					}
				}
			}
		})
	}
}
