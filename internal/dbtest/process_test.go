//go:build unix

package dbtest

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

const childEngineVariable = "DBTEST_CHILD_ENGINE"

// TestChild is the test process that the others here watch. It prints its
// target, and waits until its input ends or tells it to panic.
func TestChild(t *testing.T) {
	e := Engine(os.Getenv(childEngineVariable))
	if e == "" {
		return
	}
	fmt.Println(New(t, e).Target)
	if order, _ := io.ReadAll(os.Stdin); len(order) > 0 {
		// In another goroutine, as a timeout's is, so that no cleanup runs.
		go panic("as ordered")
		select {}
	}
}

func child(t *testing.T, e Engine, env ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	need(t, err)
	cmd := command(t, []string{self, "-test.run=^TestChild$", "-test.v"})
	// A killed child cannot remove the directory that testscript makes for it.
	cmd.Env = append(os.Environ(), "ONTODB_TEST_MYSQL=", "TMPDIR="+tempDir(t), childEngineVariable+"="+string(e))
	cmd.Env = append(cmd.Env, env...)
	return cmd
}

// fakeHome returns a directory whose bin holds one shell script.
func fakeHome(t *testing.T, name, script string) string {
	t.Helper()
	home := tempDir(t)
	need(t, os.Mkdir(filepath.Join(home, "bin"), 0o700))
	need(t, os.WriteFile(filepath.Join(home, "bin", name), []byte("#!/bin/sh\n"+script+"\n"), 0o700))
	return home
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func TestServerEndsWithTheProcess(t *testing.T) {
	Slow(t)
	for _, c := range []struct {
		engine Engine
		ending string
	}{{MariaDB, "exit"}, {MariaDB, "panic"}, {MariaDB, "kill"}, {MySQL, "kill"}} {
		t.Run(string(c.engine)+"/"+c.ending, func(t *testing.T) {
			_, err := servers[c.engine]()
			need(t, err)
			cmd := child(t, c.engine)
			stdin, err := cmd.StdinPipe()
			need(t, err)
			stdout, err := cmd.StdoutPipe()
			need(t, err)
			need(t, cmd.Start())
			admin := readLogin(t, stdout)

			// An open connection shows whether the server lives, even once its socket is gone.
			pool, err := admin.open("")
			need(t, err)
			defer pool.Close()
			conn, err := pool.Conn(t.Context())
			need(t, err)
			defer conn.Close()
			dead := func() bool { return conn.PingContext(t.Context()) != nil }
			removed := func() bool {
				_, err := os.Stat(filepath.Dir(admin.socket))
				return errors.Is(err, os.ErrNotExist)
			}

			switch c.ending {
			case "kill":
				need(t, cmd.Process.Kill())
			case "panic":
				_, err = io.WriteString(stdin, "panic")
				need(t, errors.Join(err, stdin.Close()))
			default:
				need(t, stdin.Close())
			}
			err = cmd.Wait()
			if c.ending == "exit" && (err != nil || !removed()) {
				t.Errorf("an orderly exit gave %v; files removed: %v", err, removed())
			}
			eventually(t, "the server is dead", dead)
			eventually(t, "its files are removed", removed)
		})
	}
}

func readLogin(t *testing.T, output io.Reader) login {
	t.Helper()
	var seen []string
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if l, err := parseLogin(lines.Text()); err == nil {
			return l
		}
		seen = append(seen, lines.Text())
	}
	t.Fatalf("the child printed no target:\n%s", strings.Join(seen, "\n"))
	return login{}
}

func TestGivenServerIsUsedForItsEngine(t *testing.T) {
	Slow(t)
	given := map[Engine]*DB{MariaDB: New(t, MariaDB), MySQL: New(t, MySQL)}
	for e, db := range given {
		cmd := child(t, e, "ONTODB_TEST_MYSQL="+given[MariaDB].Target+" "+given[MySQL].Target)
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
		if readLogin(t, strings.NewReader(string(out))) != db.login {
			t.Errorf("%s: the child used another server", e)
		}
		wantValue(t, db.Open(t), "SELECT DATABASE()", db.Name)
	}
}

func TestMissingSkipsAndBrokenFails(t *testing.T) {
	// With nothing on PATH there is no Docker either.
	nothing := []string{"PATH=" + tempDir(t), "ONTODB_TEST_MYSQL_HOME=" + tempDir(t), "ONTODB_TEST_REQUIRE="}
	_, err := findProgram(MySQL, "mysqld", []string{"/usr/sbin"})
	canHideMySQL := isMissing(err)
	for _, c := range []struct {
		name, env, verdict, message string
		hidesMySQL                  bool
	}{
		{"missing", "ONTODB_TEST_REQUIRE=", "SKIP", "install MySQL", true},
		{"required", "ONTODB_TEST_REQUIRE=1", "FAIL", "install MySQL", true},
		{"broken", "ONTODB_TEST_MYSQL_HOME=" + fakeHome(t, "mysqld", "echo out of $((6*7)); exit 3"), "FAIL", "out of 42", false},
		{"unreachable", "ONTODB_TEST_MYSQL=mysql://root@localhost/?socket=" + tempDir(t) + "/none", "FAIL", "$ONTODB_TEST_MYSQL: ", false},
	} {
		t.Run(c.name, func(t *testing.T) {
			if c.hidesMySQL && !canHideMySQL {
				t.Skip("MySQL is in /usr/sbin, where it is always found")
			}
			cmd := child(t, MySQL, nothing...)
			cmd.Env = append(cmd.Env, c.env)
			out, err := cmd.CombinedOutput()
			if !strings.Contains(string(out), "--- "+c.verdict) || !strings.Contains(string(out), c.message) {
				t.Errorf("want %s with %q, got %v:\n%s", c.verdict, c.message, err, out)
			}
		})
	}
}

func TestMariaDBIsNotTakenForMySQL(t *testing.T) {
	impostor := filepath.Join(fakeHome(t, "mysqld", "echo mysqld Ver 10.11.19-MariaDB-0+deb12u1"), "bin")
	genuine := filepath.Join(fakeHome(t, "mysqld", "echo mysqld Ver 8.4.3"), "bin")
	if path, err := findProgram(MySQL, "mysqld", []string{impostor, genuine}); err != nil || filepath.Dir(path) != genuine {
		t.Errorf("found %q, %v; want the one in %s", path, err, genuine)
	}
}
