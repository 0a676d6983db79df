package dbtest

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"
)

const (
	socketName = "socket"
	// maxSocketPath is the least of the limits that Unix systems set.
	maxSocketPath = 103
)

// fastOptions give up what only a crash or an administrator would miss.
var fastOptions = []string{
	"--innodb-flush-log-at-trx-commit=0",
	"--innodb-doublewrite=0",
	"--sync-binlog=0",
	"--performance-schema=0",
}

// startPrivate starts a server that only this process knows of.
func startPrivate(e Engine, options ...string) (*server, error) {
	if e == Postgres {
		return startPostgres(options...)
	}
	daemon, err := servers[e]()
	if err != nil {
		return nil, fmt.Errorf("%w; or set $ONTODB_TEST_MYSQL to a running server, or start Docker", err)
	}
	installer := daemon
	if e == MariaDB {
		if installer, err = mariadbInstaller(); err != nil {
			return nil, err
		}
	}
	dir, err := serverDir(e)
	if err != nil {
		return nil, err
	}
	p := planFor(e, installer, daemon, dir)
	p.Serve = append(p.Serve, options...)
	sup, err := startSupervisor(p)
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(dir))
	}
	s := &server{admin: login{user: "root", socket: filepath.Join(dir, socketName)}, stop: sup.stop}
	if err := awaitReady(s, sup.done); err != nil {
		return nil, errors.Join(fmt.Errorf("starting %s: %w", daemon, err), sup.stop())
	}
	return s, nil
}

// serverDir makes a directory that only this user can enter, which is all that
// guards the server's root account.
func serverDir(e Engine) (string, error) {
	parent, prefix := os.TempDir(), "ontodb-"+string(e)+"-"
	if len(filepath.Join(parent, prefix+"4294967295", socketName)) > maxSocketPath {
		parent = "/tmp"
	}
	return os.MkdirTemp(parent, prefix)
}

func planFor(e Engine, installer, daemon, dir string) plan {
	// Each server has its own tmpdir, because one that starts deletes the
	// temporary tables that it finds there.
	common := []string{"--no-defaults", "--datadir=" + filepath.Join(dir, "data"), "--tmpdir=" + dir}
	if os.Geteuid() == 0 {
		common = append(common, "--user=root")
	}
	common = append(common, fastOptions...)
	// The kernel has few asynchronous I/O slots for all servers together.
	common = append(common, "--innodb-use-native-aio=0", "--loose-innodb-flush-method=nosync")

	var install []string
	serve := []string{"--socket=" + filepath.Join(dir, socketName), "--skip-networking"}
	if e == MariaDB {
		common = append(common, "--loose-debug-no-sync")
		install = []string{"--auth-root-authentication-method=normal", "--skip-test-db", "--skip-name-resolve"}
	} else {
		// A packaged MySQL's default is a directory that only its own user may read.
		common = append(common, "--secure-file-priv=NULL")
		install = []string{"--initialize-insecure"}
		serve = append(serve, "--mysqlx=0")
	}
	return plan{
		Dir:     dir,
		Install: slices.Concat([]string{installer}, common, install),
		Serve:   slices.Concat([]string{daemon}, common, serve),
	}
}

func awaitReady(s *server, exited <-chan struct{}) error {
	deadline := time.After(patience)
	for {
		err := s.exec("", "SELECT 1")
		if err == nil {
			return nil
		}
		select {
		case <-exited:
			return errors.New("it exited")
		case <-deadline:
			return fmt.Errorf("no answer after %v: %w", patience, err)
		case <-time.After(25 * time.Millisecond):
		}
	}
}
