//go:build !linux

package dbtest

import "syscall"

// attributes asks for nothing: here a server is lost if its supervisor is
// itself killed outright.
func (plan) attributes() *syscall.SysProcAttr { return nil }
