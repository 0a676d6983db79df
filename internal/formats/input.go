package formats

import (
	"bufio"
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"hash"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/klauspost/compress/zstd"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/ontodb/ontodb/internal/diag"
)

const (
	// headSize is how much text the syntax is told from.
	headSize = 32 << 10

	byteOrderMark = "\xef\xbb\xbf"
)

// input is an open file, decompressed and in an encoding that extends ASCII.
type input struct {
	ctx  context.Context
	name string
	text *bufio.Reader
	// head is the start of text. It is valid until text is read.
	head  []byte
	close func()

	source *source
	// packing names the innermost compression, if there is any.
	packing string
	// marked says that the text is UTF-8 after a byte order mark, and wide that it is UTF-16 or UTF-32.
	marked, wide bool
	// hint is the format that the file's name suggests.
	hint    Format
	content *content
}

// content is the uncompressed byte stream. It hashes what passes, and keeps the
// first failure, which a reader might otherwise report as a syntax error.
type content struct {
	ctx  context.Context
	r    io.Reader
	hash hash.Hash
	err  error
}

func (c *content) Read(p []byte) (int, error) {
	if c.err == nil {
		c.err = c.ctx.Err()
	}
	if c.err != nil {
		return 0, c.err
	}
	var n int
	n, c.err = c.r.Read(p)
	if c.hash != nil {
		c.hash.Write(p[:n])
	}
	return n, c.err
}

func (c *content) failed() bool { return c.err != nil && !errors.Is(c.err, io.EOF) }

func open(ctx context.Context, path string, o Options) (*input, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	in := &input{ctx: ctx, name: path, hint: extension(path)}
	if format, _ := ParseFormat(string(o.Format)); format == XLSX {
		in.hint = XLSX
	}
	var raw io.ReadCloser
	if path == "-" {
		in.name, raw = StdinName, interruptible(o.Stdin)
	} else {
		f, err := openFile(path)
		if err != nil {
			return nil, err
		}
		raw = f
	}
	// Closing is what wakes a read that waits on a pipe. Nothing was written, so
	// there is no error to lose.
	release := func() { _ = raw.Close() }
	stop := context.AfterFunc(ctx, release)
	in.close = func() {
		stop()
		release()
		in.source.dropCopy()
	}
	in.source = newSource(raw, o.Progress)
	if err := in.decode(); err != nil {
		in.close()
		return nil, in.readError(err)
	}
	return in, nil
}

// interruptible returns a view of stdin whose Close ends a waiting Read, and
// leaves stdin itself open.
func interruptible(stdin io.Reader) io.ReadCloser {
	if stdin == nil {
		stdin = os.Stdin
	}
	r, w := io.Pipe()
	go func() {
		_, err := io.Copy(w, stdin)
		w.CloseWithError(err)
	}()
	return r
}

func openFile(path string) (*os.File, error) {
	if stat, err := os.Stat(path); err == nil && stat.IsDir() {
		return nil, diag.At(diag.Pos{File: path}, diag.Input, "this is a directory, not a file").
			Fix("name the files in it, as in %s/*", strings.TrimRight(path, `/\`))
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, openError(path, err)
	}
	return f, nil
}

func openError(path string, err error) error {
	at := diag.Pos{File: path}
	switch {
	case strings.Contains(path, "://"):
		return diag.At(at, diag.Input, "this is an address, and ontodb downloads nothing").
			Fix("download the file, then give its path").Wrap(err)
	case errors.Is(err, fs.ErrNotExist):
		d := diag.At(at, diag.Input, "no such file").Wrap(err)
		if _, err := os.Stat(path + ".gz"); err == nil {
			return d.Fix("did you mean %s.gz? It can be read as it is", path)
		}
		return d.Fix("check the path, or give - to read standard input")
	case errors.Is(err, fs.ErrPermission):
		return diag.At(at, diag.Input, "no permission to read this file").
			Fix("check its owner and mode, and those of its directory").Wrap(err)
	}
	return diag.At(at, diag.Input, "cannot open this file: %v", withoutPath(err)).Wrap(err)
}

func withoutPath(err error) error {
	if pe, ok := errors.AsType[*fs.PathError](err); ok {
		return pe.Err
	}
	return err
}

// decode stacks decompression, hashing and transcoding on the source.
func (in *input) decode() error {
	r, err := in.unpack()
	if err != nil {
		return err
	}
	in.content = &content{ctx: in.ctx, r: r, hash: sha256.New()}
	in.text = bufio.NewReaderSize(in.content, headSize)
	start, err := peek(in.text, 4)
	if err != nil {
		return err
	}
	in.marked = bytes.HasPrefix(start, []byte(byteOrderMark))
	if enc := wideEncoding(start); enc != nil {
		in.wide = true
		wide := io.MultiReader(strings.NewReader(byteOrderMark), enc.NewDecoder().Reader(in.text))
		in.text = bufio.NewReaderSize(wide, headSize)
	}
	in.head, err = peek(in.text, headSize)
	return err
}

// peek returns up to n bytes; fewer are no error at the end of the input.
func peek(r *bufio.Reader, n int) ([]byte, error) {
	b, err := r.Peek(n)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return b, err
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark, or UTF-16 by the
// zero bytes in two ASCII characters (XML 1.0, appendix F).
func wideEncoding(b []byte) encoding.Encoding {
	starts := func(s string) bool { return bytes.HasPrefix(b, []byte(s)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.ExpectBOM)
	case starts("\xff\xfe"), starts("\xfe\xff"):
		return unicode.UTF16(unicode.BigEndian, unicode.ExpectBOM)
	case len(b) < 4:
		return nil
	case b[0] != 0 && b[1] == 0 && b[2] != 0 && b[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case b[0] == 0 && b[1] != 0 && b[2] == 0 && b[3] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// digest reads what the reader left, which also verifies the checksum of compressed data.
func (in *input) digest() (string, error) {
	if _, err := io.Copy(io.Discard, in.content); err != nil {
		return "", in.readError(err)
	}
	if in.content.hash == nil {
		return "", nil
	}
	return hex.EncodeToString(in.content.hash.Sum(nil)), nil
}

// blame returns the failure of the input itself if there was one, since err is
// then only its symptom.
func (in *input) blame(err error) error {
	if in.content.failed() {
		return in.readError(in.content.err)
	}
	return err
}

func (in *input) readError(err error) error {
	if in.ctx.Err() != nil {
		return in.ctx.Err()
	}
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return d
	}
	at := diag.Pos{File: in.name}
	_, system := errors.AsType[*fs.PathError](err)
	switch {
	case system || in.packing == "":
		return diag.At(at, diag.Input, "cannot read this file: %v", withoutPath(err)).Wrap(err)
	case errors.Is(err, zstd.ErrWindowSizeExceeded), errors.Is(err, zstd.ErrDecoderSizeExceeded):
		return diag.At(at, diag.Unsupported, "the zstd data needs more memory than the limit of %d MiB", maxWindow>>20).
			Fix("if you trust the file, decompress it first: zstd -d --long=31").Wrap(err)
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return diag.At(at, diag.Input, "the %s data ends too early: the file is truncated", in.packing).
			Fix("download or copy it again").Wrap(err)
	}
	return diag.At(at, diag.Input, "the %s data is damaged (%v)", in.packing, err).
		Fix("download or copy it again").Wrap(err)
}
