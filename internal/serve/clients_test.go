package serve_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
)

// firstThatWorks returns the first program that succeeds with some arguments.
func firstThatWorks(t *testing.T, programs []string, args ...string) string {
	for _, program := range programs {
		if exec.CommandContext(t.Context(), program, args...).Run() == nil {
			return program
		}
	}
	if os.Getenv("ONTODB_TEST_REQUIRE") == "" {
		t.Skip("install curl, python3-rdflib and python3-sparqlwrapper")
	}
	t.Fatalf("none of %q runs %q", programs, args)
	return ""
}

func TestRealClients(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	// Debian's packages are for its own Python, which need not be the first on PATH.
	python := firstThatWorks(t, []string{"python3", "/usr/bin/python3"}, "-c", "import rdflib, SPARQLWrapper")
	firstThatWorks(t, []string{"curl"}, "--version")
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		s := start(t, loadSisters(t, dbtest.New(t, e)).Target, writable)
		for script, program := range map[string]string{"rdflib_client.py": python, "sparqlwrapper_client.py": python, "curl_client.sh": "sh"} {
			t.Run(script, func(t *testing.T) {
				client := exec.CommandContext(t.Context(), program, "testdata/"+script, s.url, token)
				client.Env = append(os.Environ(), "no_proxy=127.0.0.1")
				output, err := client.CombinedOutput()
				if err != nil || !strings.HasSuffix(string(output), "done\n") {
					t.Errorf("%v\n%s\nThe server's log:\n%s", err, output, s.log.String())
				}
			})
		}
	})
}
