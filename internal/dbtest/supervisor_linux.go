package dbtest

import "syscall"

// attributes set who runs a child, and cover the case that the supervisor itself is killed. The signal
// is tied to the thread that starts the child, which during init is the main one.
func (p plan) attributes() *syscall.SysProcAttr {
	attributes := &syscall.SysProcAttr{Pdeathsig: p.stopSignal()}
	if p.Owner != nil {
		attributes.Credential = &syscall.Credential{Uid: uint32(p.Owner.User), Gid: uint32(p.Owner.Group)}
	}
	return attributes
}
