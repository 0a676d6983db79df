package formats_test

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
)

func TestAnnotationsSavedAsCSV(t *testing.T) {
	requireDiagnostic(t, writeFile(t, "a.csv", "DB,1,s,,GO:1,PMID:1,IDA,,P\n"), diag.Input, "commas")
}

func TestPreviewLeavesTheWholeText(t *testing.T) {
	var text strings.Builder
	for i := range 30000 {
		fmt.Fprintf(&text, "DB\t%d\ts\t\tGO:%d\n", i, i*i)
	}
	marked := "\uFEFF" + text.String()
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	if _, err := io.WriteString(z, marked); errors.Join(err, z.Close()) != nil {
		t.Fatal(err)
	}
	whole := func(r io.Reader) error {
		got, err := io.ReadAll(r)
		if string(got) != text.String() {
			t.Errorf("read %d bytes of %d", len(got), text.Len())
		}
		return err
	}
	paths, scratch := []string{"-", writeFile(t, "a", packed.String())}, t.TempDir()
	t.Setenv("TMPDIR", scratch)
	for _, path := range paths {
		in, err := formats.Open(t.Context(), path, formats.Options{Stdin: bytes.NewReader(packed.Bytes())})
		if err != nil {
			t.Fatal(err)
		}
		if err := errors.Join(in.Preview(func(io.Reader) error { return nil }), in.Preview(whole)); err != nil {
			t.Fatal(err)
		}
		info, err := in.Text(whole)
		if err != nil || info.Format != formats.GAF || info.Digest != fmt.Sprintf("%x", sha256.Sum256([]byte(marked))) {
			t.Errorf("%s gave %+v, %v", path, info, err)
		}
		in.Close()
	}
	if left, err := os.ReadDir(scratch); err != nil || len(left) > 0 {
		t.Errorf("left behind: %v, %v", left, err)
	}
}
