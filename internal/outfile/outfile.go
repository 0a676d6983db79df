// Package outfile writes an output file whole or not at all.
//
// The content goes to a hidden file beside it, which takes its name only when all is on the
// disk. After any failure the path holds what it held before. A device or a pipe is written as it is.
package outfile

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/ontodb/ontodb/internal/diag"
)

// Write gives the file at path the content that fill writes. An error of fill's own is returned as it is.
func Write(path string, fill func(io.Writer) error) error {
	out, err := begin(path)
	if err != nil {
		return failure(path, err)
	}
	defer out.discard()
	buffer := bufio.NewWriterSize(out.file, 64<<10)
	fillErr := fill(buffer)
	// The buffer keeps its first error, so a failed write is told even if fill has reworded or dropped it.
	if err = buffer.Flush(); err == nil && fillErr == nil {
		err = out.commit()
	}
	return cmp.Or(failure(path, err), fillErr)
}

// WriteBytes is [Write] for content that is at hand.
func WriteBytes(path string, content []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

// Check fails if [Write] could not begin, and changes nothing. Call it before work that cannot be undone.
func Check(path string) error {
	if isStream(path) {
		// Opening a named pipe would wait for its reader, and closing it would end that reader.
		return nil
	}
	out, err := begin(path)
	if err == nil {
		out.discard()
	}
	return failure(path, err)
}

type output struct {
	file *os.File
	// final is the name that the file is to take. It is empty for a stream.
	final string
}

// isStream reports whether path is no file that could be replaced. A descriptor may stand for one that the shell has open.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (!info.Mode().IsRegular() && !info.IsDir() || path == "/dev/stdout" || path == "/dev/stderr" || strings.HasPrefix(path, "/dev/fd/"))
}

func begin(path string) (*output, error) {
	if isStream(path) {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		return &output{file: file}, err
	}
	mode := fs.FileMode(0o666)
	// A rename would get past a file's own permissions, so they are tried first.
	old, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		info, statErr := old.Stat()
		if err = cmp.Or(statErr, old.Close()); err != nil {
			return nil, err
		}
		mode = info.Mode().Perm()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	out := &output{final: followLinks(path)}
	dir, _ := filepath.Split(out.final)
	if out.file, err = os.OpenFile(dir+".ontodb-"+rand.Text()[:12], os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode); err == nil && old != nil {
		// This undoes the umask. Some file systems have no modes, which is no reason to fail.
		_ = out.file.Chmod(mode)
	}
	return out, err
}

// followLinks returns the name that writing to path would reach, which need not exist. Opening it has ruled out a loop.
func followLinks(path string) string {
	target, err := os.Readlink(path)
	if err != nil {
		return path
	}
	if dir, _ := filepath.Split(path); !filepath.IsAbs(target) {
		target = dir + target
	}
	return followLinks(target)
}

func (o *output) commit() error {
	if o.final == "" {
		return o.file.Close()
	}
	// A full disk or quota may show only now.
	if err := cmp.Or(o.file.Sync(), o.file.Close()); err != nil {
		return err
	}
	return os.Rename(o.file.Name(), o.final)
}

// discard has nothing left to do after a commit, and its errors would hide the first one.
func (o *output) discard() {
	_ = o.file.Close()
	if o.final != "" {
		_ = os.Remove(o.file.Name())
	}
}

func failure(path string, err error) error {
	if err == nil {
		return nil
	}
	// The name of the hidden file would only confuse.
	cause := cmp.Or(errors.Unwrap(err), err)
	d := diag.New(diag.Usage, "cannot write %s: %v", path, cause).Wrap(err)
	if errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) || errors.Is(err, syscall.EFBIG) {
		return d.Fix("free some disk space, or write elsewhere")
	}
	return d.Fix("name a file in a directory that exists, and check the permissions of both")
}
