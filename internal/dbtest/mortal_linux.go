package dbtest

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
)

// Mortal is a MariaDB server that one test has to itself, and may kill. What it has committed survives that.
type Mortal struct {
	tb     testing.TB
	serve  []string
	server *server
	kill   func()
}

// NewMortal starts one, which ends with the test.
func NewMortal(tb testing.TB) *Mortal {
	tb.Helper()
	daemon, err := servers[MariaDB]()
	need(tb, err)
	installer, err := mariadbInstaller()
	need(tb, err)
	dir, err := serverDir(MariaDB)
	need(tb, err)
	p := planFor(MariaDB, installer, daemon, dir)
	m := &Mortal{tb: tb, serve: append(p.Serve, "--innodb-flush-log-at-trx-commit=2"), server: &server{admin: login{user: "root", socket: filepath.Join(dir, socketName)}}, kill: func() {}}
	tb.Cleanup(func() {
		m.kill()
		need(tb, os.RemoveAll(dir))
	})
	if output, err := exec.CommandContext(tb.Context(), p.Install[0], p.Install[1:]...).CombinedOutput(); err != nil {
		tb.Fatalf("dbtest: %v\n%s", err, output)
	}
	m.Restart()
	return m
}

// Restart kills the server without warning, and starts it again.
func (m *Mortal) Restart() {
	m.tb.Helper()
	m.kill()
	cmd := exec.CommandContext(m.tb.Context(), m.serve[0], m.serve[1:]...)
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	started, exited := make(chan error), make(chan struct{})
	go func() {
		// The signal comes when the thread that started it ends.
		runtime.LockOSThread()
		defer close(exited)
		err := cmd.Start()
		started <- err
		if err == nil {
			_ = cmd.Wait() // It is killed.
		}
	}()
	need(m.tb, <-started)
	m.kill = func() {
		_ = cmd.Process.Kill() // It may have ended with the test's context.
		<-exited
	}
	need(m.tb, awaitReady(m.server, exited))
}

// New returns an empty database on the server.
func (m *Mortal) New() *DB {
	m.tb.Helper()
	name := "ontodb_test_" + randomWord()
	need(m.tb, m.server.exec("", "CREATE DATABASE "+name))
	return &DB{Engine: MariaDB, Name: name, Target: m.server.admin.target(name), server: m.server, login: m.server.admin}
}
