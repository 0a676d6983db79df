package gaf

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const (
	blockSize = 128 << 10
	// readAhead is how many blocks may wait, so that decompression and parsing run side by side.
	readAhead = 8
)

// readBlocks hands on the text in blocks of whole lines, which end in "\n"
// unless they end the text. It has stopped using r when it returns.
func readBlocks(r io.Reader, use func(block string) error) error {
	blocks, stop := make(chan string, readAhead), make(chan struct{})
	var readErr error
	go func() {
		defer close(blocks)
		readErr = cutBlocks(r, func(block string) bool {
			select {
			case blocks <- block:
				return true
			case <-stop:
				return false
			}
		})
	}()
	for block := range blocks {
		if err := use(tidy(block)); err != nil {
			close(stop)
			for range blocks {
			}
			return err
		}
	}
	return readErr
}

func cutBlocks(r io.Reader, send func(string) bool) error {
	buf := make([]byte, 0, blockSize)
	for {
		n, err := r.Read(buf[len(buf):cap(buf)])
		buf = buf[:len(buf)+n]
		switch {
		case errors.Is(err, io.EOF):
			send(string(buf))
			return nil
		case err != nil:
			return err
		case len(buf) < cap(buf):
			continue
		}
		end := bytes.LastIndexByte(buf, '\n') + 1
		if end == 0 {
			// A CR in the last place may be half of a CR LF.
			end = bytes.LastIndexByte(buf[:len(buf)-1], '\r') + 1
		}
		if end == 0 {
			buf = slices.Grow(buf, len(buf))
			continue
		}
		if !send(string(buf[:end])) {
			return nil
		}
		buf = buf[:copy(buf, buf[end:])]
	}
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// tidy gives a block one kind of line end and valid UTF-8. Older files have
// Latin-1 in gene names, which is no reason to lose their annotations.
func tidy(block string) string {
	if strings.IndexByte(block, '\r') >= 0 {
		block = lineEnds.Replace(block)
	}
	if utf8.ValidString(block) {
		return block
	}
	var b strings.Builder
	for block != "" {
		r, size := utf8.DecodeRuneInString(block)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(block[0])
		}
		b.WriteRune(r)
		block = block[size:]
	}
	return b.String()
}
