package dbtest

import "syscall"

// dieWithParent covers the case that the supervisor itself is killed. The signal
// is tied to the thread that starts the child, which during init is the main one.
func dieWithParent() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
}
