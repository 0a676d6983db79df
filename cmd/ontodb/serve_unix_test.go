//go:build unix

package main

import (
	"bufio"
	"bytes"
	"errors"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestServeStopsCleanlyOnASignal(t *testing.T) {
	t.Parallel()
	succeed := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	dir := t.TempDir()
	target := filepath.Join(dir, "people.db")
	succeed(exec.CommandContext(t.Context(), "ontodb", "compile", "../../ontologies/sisters.ttl", "--db", target).Run())

	server := exec.CommandContext(t.Context(), "ontodb", "serve", "--db", target, "--listen", "127.0.0.1:0", "--write")
	var log bytes.Buffer
	server.Env, server.Stderr = append(os.Environ(), "ONTODB_TOKEN=secret"), &log
	out, err := server.StdoutPipe()
	succeed(errors.Join(err, server.Start()))
	address, err := bufio.NewReader(out).ReadString('\n')
	succeed(err)

	signedIn := strings.Replace(strings.TrimSpace(address), "http://", "http://me:secret@", 1)
	response, err := http.Post(signedIn+"/update", "application/sparql-update", strings.NewReader("INSERT DATA { :anne a :Female }"))
	succeed(err)
	succeed(errors.Join(response.Body.Close(), server.Process.Signal(syscall.SIGTERM), server.Wait()))

	files, err := os.ReadDir(dir)
	succeed(err)
	if len(files) != 1 || !strings.Contains(log.String(), "path=/update status=200") {
		t.Errorf("it left %v, and its log is\n%s", files, &log)
	}
	answer, err := exec.CommandContext(t.Context(), "ontodb", "query", "--db", target, "ASK { :anne a :Person }").Output()
	if string(answer) != "true\n" {
		t.Errorf("got %s, %v", answer, err)
	}
}
