package formats

import (
	"io"
	"os"

	"github.com/ontodb/ontodb/internal/diag"
)

// source is the bytes of a file as they are stored, and can go back to their
// start. A pipe cannot, so what it gives is kept: in memory while its format is
// told, and from then on in a temporary file, if a second pass is announced.
type source struct {
	r        io.Reader
	progress func(int)
	// seekable is r, if that is a regular file.
	seekable *os.File

	// taken counts the bytes that this pass has read.
	taken int64

	inMemory bool
	start    []byte
	copy     *os.File
}

func newSource(r io.Reader, progress func(int)) *source {
	if f, ok := r.(*os.File); ok {
		if stat, err := f.Stat(); err == nil && stat.Mode().IsRegular() {
			return &source{r: r, progress: progress, seekable: f}
		}
	}
	return &source{r: r, progress: progress, inMemory: true}
}

func (s *source) Read(p []byte) (int, error) {
	n, err := s.r.Read(p)
	s.count(n)
	switch {
	case s.inMemory:
		s.start = append(s.start, p[:n]...)
	case s.seekable == nil && s.copy != nil:
		if _, err := s.copy.Write(p[:n]); err != nil {
			return n, copyError(err)
		}
	}
	return n, err
}

func (s *source) count(n int) {
	s.taken += int64(n)
	if s.progress != nil {
		s.progress(n)
	}
}

// whole readies the source for ReadAt, and returns its size.
func (s *source) whole() (int64, error) {
	if err := s.remember(); err != nil {
		return 0, err
	}
	if err := s.rewind(); err != nil {
		return 0, err
	}
	s.taken = 0
	return s.seekable.Seek(0, io.SeekEnd)
}

func (s *source) ReadAt(p []byte, offset int64) (int, error) {
	n, err := s.seekable.ReadAt(p, offset)
	s.count(n)
	return n, err
}

// forget says that there will be no further pass.
func (s *source) forget() { s.inMemory, s.start = false, nil }

// remember says that there will be another pass.
func (s *source) remember() (err error) {
	if !s.inMemory {
		return nil
	}
	defer s.forget()
	if s.copy, err = os.CreateTemp("", "ontodb-input-"); err != nil {
		return copyError(err)
	}
	// Where an open file can lose its name, not even a kill leaves it behind.
	_ = os.Remove(s.copy.Name())
	if _, err := s.copy.Write(s.start); err != nil {
		return copyError(err)
	}
	return nil
}

func (s *source) rewind() error {
	if s.seekable == nil {
		if _, err := io.Copy(io.Discard, s); err != nil {
			return err
		}
		s.r, s.seekable = s.copy, s.copy
	}
	_, err := s.seekable.Seek(0, io.SeekStart)
	return err
}

func (s *source) dropCopy() {
	if s.copy != nil {
		// The copy has served, so nothing is lost if these fail.
		_, _ = s.copy.Close(), os.Remove(s.copy.Name())
		s.copy = nil
	}
}

func copyError(err error) error {
	return diag.New(diag.Input, "cannot keep a temporary copy of the piped input, which is read twice: %v", err).
		Fix("give a file instead of a pipe, or set TMPDIR to a directory with room").Wrap(err)
}
