package formats

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/bzip2"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"

	"github.com/ontodb/ontodb/internal/diag"
)

const (
	// maxLayers allows for a compressed file that a web server compressed again.
	maxLayers = 3
	// A file may unpack to unpackAllowance bytes, and unpackRatio more for each
	// byte of it so far. Real ones stay below 60 to 1; one made to fill memory is at 1,000 or more.
	unpackAllowance = 64 << 20
	unpackRatio     = 200
	// maxWindow is what zstd --long uses, and what zstd itself reads without a flag.
	maxWindow = 128 << 20

	zipMagic = "PK\x03\x04"
)

var (
	bzip2Magic = regexp.MustCompile(`^BZh[1-9](?:1AY&SY|\x17rE8P)`)
	// packedSuffix matches the extensions that say nothing of the syntax.
	packedSuffix = regexp.MustCompile(`(?i)(?:\.(?:b?gz|bz2|zstd?|zip))+$`)
)

// PlainName returns a file's name without the extensions of compression.
func PlainName(name string) string { return packedSuffix.ReplaceAllString(name, "") }

// unpack returns the content of the source, under all its layers of compression.
func (in *input) unpack() (io.Reader, error) {
	in.source.taken, in.packing = 0, ""
	r := bufio.NewReaderSize(in.source, headSize)
	for layer := range maxLayers {
		magic, err := peek(r, len("BZh91AY&SY"))
		if err != nil {
			return nil, err
		}
		var inner io.Reader
		switch text := string(magic); {
		case strings.HasPrefix(text, "\x1f\x8b"):
			in.packing = "gzip"
			inner, err = gunzip(r)
		case bzip2Magic.Match(magic):
			in.packing, inner = "bzip2", bzip2.NewReader(r)
		case strings.HasPrefix(text, "\x28\xb5\x2f\xfd"), strings.HasPrefix(text, "\x50\x2a\x4d\x18"):
			// The second is the frame that pzstd puts first. With one decoder there is no goroutine to stop.
			in.packing = "zstd"
			inner, err = zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
		case layer == 0 && strings.HasPrefix(text, zipMagic):
			inner, err = in.unzip(r)
		}
		if err != nil {
			return nil, err
		}
		if inner == nil {
			break
		}
		r = bufio.NewReader(&boundedReader{r: inner, in: in})
	}
	return r, nil
}

// gzipMembers reads those of a gzip file in turn. Like gzip itself, it allows zeros after them, with which some tools fill a block.
type gzipMembers struct {
	z      *gzip.Reader
	packed *bufio.Reader
}

func gunzip(r *bufio.Reader) (io.Reader, error) {
	z, err := gzip.NewReader(r)
	if err != nil {
		return nil, err
	}
	z.Multistream(false)
	return gzipMembers{z, r}, nil
}

func (m gzipMembers) Read(p []byte) (int, error) {
	for {
		n, err := m.z.Read(p)
		if !errors.Is(err, io.EOF) {
			return n, err
		}
		if err = m.next(); n > 0 || err != nil {
			return n, err
		}
	}
}

func (m gzipMembers) next() error {
	for {
		if c, err := m.packed.ReadByte(); err != nil {
			return err
		} else if c != 0 {
			break
		}
	}
	// A byte was just read, so this cannot fail.
	_ = m.packed.UnreadByte()
	err := m.z.Reset(m.packed)
	m.z.Multistream(false)
	return err
}

// unzip opens the one file of an archive. It returns nil for an office document, which is a zip too.
func (in *input) unzip(r *bufio.Reader) (io.Reader, error) {
	head, err := peek(r, headSize)
	if _, office := sniffSpreadsheet(head, in.hint); err != nil || office || bytes.Contains(head, []byte("[Content_Types].xml")) {
		return nil, err
	}
	in.packing = "zip"
	size, err := in.source.whole()
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(in.source, size)
	if errors.Is(err, zip.ErrFormat) {
		// The list of its files is at the end.
		return nil, io.ErrUnexpectedEOF
	} else if err != nil {
		return nil, err
	}
	files := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		return f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || path.Base(f.Name) == ".DS_Store"
	})
	at := diag.Pos{File: in.name}
	switch {
	case len(files) != 1:
		return nil, diag.At(at, diag.Input, "this zip archive holds %d files, and only one with a single file can be read", len(files)).
			Fix("unpack it, and give the files inside")
	case files[0].Flags&1 != 0:
		return nil, diag.At(at, diag.Input, "this zip archive has a password").Fix("unpack it, and give the file inside")
	}
	if hint := extension(files[0].Name); hint != "" {
		in.hint = hint
	}
	return files[0].Open()
}

// boundedReader fails once a layer has given more than the stored bytes so far may unpack to.
type boundedReader struct {
	r     io.Reader
	in    *input
	given int64
}

func (b *boundedReader) Read(p []byte) (int, error) {
	n, err := b.r.Read(p)
	b.given += int64(n)
	if b.given > unpackAllowance+unpackRatio*b.in.source.taken {
		return 0, diag.At(diag.Pos{File: b.in.name}, diag.Unsupported, "the decompressed size is past the limit of %d MiB plus %d times the compressed size", unpackAllowance>>20, unpackRatio).
			Fix("if you trust the file, decompress it first")
	}
	return n, err
}
