package cli

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
)

// shellWords returns the words that bash makes of a line.
func shellWords(t *testing.T, line string) []string {
	bash, err := exec.LookPath("bash")
	if err != nil {
		t.Skip("there is no bash")
	}
	out, err := exec.CommandContext(t.Context(), bash, "-c", `printf '%s\0' `+line).Output()
	if err != nil {
		t.Fatalf("%s: %v", line, err)
	}
	return strings.Split(strings.TrimSuffix(string(out), "\x00"), "\x00")
}

func TestAShellReadsWordsBack(t *testing.T) {
	for _, word := range []string{"", "a b", "it's", "$HOME", "~", "*", "=x", "#", "a;b", "é", "a\tb\n'\\", "\x1b[0m"} {
		if got := shellWords(t, shellWord(word)); len(got) != 1 || got[0] != word {
			t.Errorf("%q comes back as %q", word, got)
		}
	}
}

func TestTheAdviceForABuildingOnBrickSucceeds(t *testing.T) {
	if testing.Short() {
		t.Skip("slow; make test-all runs it")
	}
	run := func(args []string) (code int, said string) {
		var out strings.Builder
		code = Run(t.Context(), "test", args, Streams{In: strings.NewReader(""), Out: &out, Err: &out})
		return code, strings.TrimSpace(out.String())
	}
	code, said := run([]string{
		"load", corpus.Path(t, "applications/soda-hall.ttl"), "--ontology", corpus.Path(t, "applications/brick-1.1.ttl"),
		"--db", filepath.Join(t.TempDir(), "soda hall.db"),
	})
	command := said[strings.LastIndex(said, "\n")+1:]
	if code != exitNo || !strings.HasSuffix(command, " --declare --domain-range infer") {
		t.Fatalf("exit %d, and the last line is %s", code, command)
	}
	code, said = run(shellWords(t, command)[1:])
	if code != exitDone || strings.Contains(said, "Skipped") || !strings.Contains(said, "Loaded") {
		t.Errorf("exit %d: %s", code, said)
	}
}
