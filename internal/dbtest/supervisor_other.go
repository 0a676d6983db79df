//go:build !linux

package dbtest

import "syscall"

// dieWithParent asks for nothing: here a server is lost if its supervisor is
// itself killed outright.
func dieWithParent() *syscall.SysProcAttr { return nil }
