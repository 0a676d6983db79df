package dbtest

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"time"
)

// A test process that panics, times out or is killed runs no cleanup. So a
// private server is the child of a supervisor: a second copy of the test binary,
// which reads a pipe that only the test process can write. The kernel closes the
// pipe however that process ends, and the supervisor then kills its one child
// and removes the files.

// planVariable carries the plan, and marks a process as a supervisor.
const planVariable = "ONTODB_TEST_SUPERVISOR_PLAN"

// plan is a supervisor's whole job.
type plan struct {
	Dir     string    // removed at the end
	Install []string  // the command line that makes the data directory, if any
	Serve   []string  // the command line of the server
	Owner   *identity // who runs both, if not this process's user
	Quits   bool      // the server is ended by SIGQUIT, on which it ends its own children
}

// identity is a user of the system, and their group.
type identity struct{ User, Group int }

// stopSignal ends the server at once.
func (p plan) stopSignal() syscall.Signal {
	if p.Quits {
		return syscall.SIGQUIT
	}
	return syscall.SIGKILL
}

// The supervisor takes over here and not in Main, so that it runs none of a
// package's TestMain, and works for a package that has none.
func init() {
	encoded, ok := os.LookupEnv(planVariable)
	if !ok {
		return
	}
	if err := supervise(encoded); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

func supervise(encoded string) error {
	var p plan
	if err := json.Unmarshal([]byte(encoded), &p); err != nil {
		return err
	}
	// A terminal signals the supervisor along with the tests, and it must live to
	// clean up. SIGPIPE comes from a report that nobody is left to read.
	ctx, cancel := signal.NotifyContext(context.Background(),
		os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, syscall.SIGPIPE)
	defer cancel()
	go func() {
		_, _ = io.Copy(io.Discard, os.Stdin) // an error ends the pipe as well as EOF does
		cancel()
	}()
	return errors.Join(p.run(ctx), os.RemoveAll(p.Dir))
}

// run returns nil if the server lived until ctx ended.
func (p plan) run(ctx context.Context) error {
	// The installer is left to finish, which takes seconds: MariaDB's is a script,
	// and killing it would orphan the server that it runs.
	if len(p.Install) > 0 {
		if err := p.runChild(context.WithoutCancel(ctx), p.Install); err != nil {
			return err
		}
	}
	err := p.runChild(ctx, p.Serve)
	if ctx.Err() != nil {
		return nil
	}
	return err
}

// runChild kills the child when ctx ends. Its data is about to go, so an orderly
// shutdown would only cost time.
func (p plan) runChild(ctx context.Context, line []string) error {
	cmd := exec.CommandContext(ctx, line[0], line[1:]...)
	cmd.Dir = p.Dir
	cmd.Cancel = func() error { return cmd.Process.Signal(p.stopSignal()) }
	cmd.SysProcAttr = p.attributes()
	// A node's state transfer holds the output open until it notices that the node is gone.
	cmd.WaitDelay = 10 * time.Second
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", cmd, err, output)
	}
	return nil
}

// supervisor is the test process's handle on one.
type supervisor struct {
	lifeline io.Closer
	done     chan struct{}
	err      error // set before done is closed
}

func startSupervisor(p plan) (*supervisor, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	encoded, err := json.Marshal(p)
	if err != nil {
		return nil, err
	}
	cmd := exec.Command(self)
	cmd.Env = append(os.Environ(), planVariable+"="+string(encoded))
	var report bytes.Buffer
	cmd.Stderr = &report
	lifeline, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	s := &supervisor{lifeline: lifeline, done: make(chan struct{})}
	go func() {
		defer close(s.done)
		if err := cmd.Wait(); err != nil {
			s.err = fmt.Errorf("a private server failed (%w): %s", err, &report)
		}
	}()
	return s, nil
}

// stop returns once the server and its files are gone. If the server had failed
// before, the error holds its log.
func (s *supervisor) stop() error {
	_ = s.lifeline.Close() // closed already if the supervisor has exited
	<-s.done
	return s.err
}
