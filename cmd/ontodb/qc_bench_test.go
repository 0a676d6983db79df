//go:build linux

package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/klauspost/compress/gzip"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/formats"
)

const benchmarkedGO = "go/ontology/go-basic.2022-07.derived.obo.gz"

func publishedAnnotations(b *testing.B) []string {
	return []string{corpus.Path(b, "go/gaf/goa_zebrafish.2019-01.gaf.gz"), corpus.Path(b, "go/gaf/mgi.2024-01.gaf.gz")}
}

// BenchmarkQC times the command with every check on 412,000 lines, in turns with zcat on them and on the ontology.
// Its x-zcat is the ratio of the two, and its peak-MB the command's resident memory.
func BenchmarkQC(b *testing.B) {
	files := publishedAnnotations(b)
	var qc, zcat time.Duration
	var peak float64
	for b.Loop() {
		took, megabytes := timeQC(b, files)
		qc, peak = qc+took, max(peak, megabytes)
		start := time.Now()
		if err := exec.CommandContext(b.Context(), "gzip", append([]string{"-dc", corpus.Path(b, benchmarkedGO)}, files...)...).Run(); err != nil {
			b.Skipf("cannot run gzip: %v", err)
		}
		zcat += time.Since(start)
	}
	b.ReportMetric(float64(qc)/float64(b.N), "ns/op")
	b.ReportMetric(float64(qc)/float64(zcat), "x-zcat")
	b.ReportMetric(peak, "peak-MB")
}

// BenchmarkQCTenfold repeats the lines ten times, for other genes. Its x-small is the time for a line
// over that in BenchmarkQC, and is at most 1 if the work is linear.
func BenchmarkQCTenfold(b *testing.B) {
	const copies = 10
	files := publishedAnnotations(b)
	many := []string{forOtherGenes(b, files[0], copies), forOtherGenes(b, files[1], copies)}
	var small, large time.Duration
	var peak float64
	for b.Loop() {
		once, _ := timeQC(b, files)
		tenfold, megabytes := timeQC(b, many)
		small, large, peak = small+once, large+tenfold, max(peak, megabytes)
	}
	b.ReportMetric(float64(large)/float64(b.N), "ns/op")
	b.ReportMetric(float64(large)/float64(copies*small), "x-small")
	b.ReportMetric(peak, "peak-MB")
}

// timeQC runs the command that TestMain has put on the path, and discards its TSV.
func timeQC(b *testing.B, files []string) (took time.Duration, megabytes float64) {
	args := append([]string{"qc", "--format", "tsv", "--ontology", corpus.Path(b, benchmarkedGO)}, files...)
	for _, flag := range [][2]string{
		{"--metadata", "metadata"}, {"--matrix", "matrix-rules.txt"},
		{"--taxon-constraints", "taxon/only_in_taxon.tsv"}, {"--taxon-constraints", "taxon/never_in_taxon.tsv"},
		{"--taxonomy", "taxon/ncbitaxon_import.obo"}, {"--taxonomy", "taxon/go-taxon-groupings.obo"},
	} {
		args = append(args, flag[0], corpus.Path(b, "curation/"+flag[1]))
	}
	var summary bytes.Buffer
	command := exec.CommandContext(b.Context(), "ontodb", args...)
	command.Stderr = &summary
	start := time.Now()
	err := command.Run()
	took = time.Since(start)
	if command.ProcessState.ExitCode() != 1 {
		b.Fatalf("qc should find errors in these files: %v\n%s", err, &summary)
	}
	return took, float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
}

// forOtherGenes copies a file several times over. The ids of each copy's genes end in its number, and keep their syntax.
func forOtherGenes(b *testing.B, path string, copies int) string {
	out, err := os.Create(filepath.Join(b.TempDir(), filepath.Base(path)))
	if err != nil {
		b.Fatal(err)
	}
	defer out.Close()
	packed := gzip.NewWriter(out)
	for i := range copies {
		err := formats.ReadText(b.Context(), path, nil, func(r io.Reader) error {
			lines := bufio.NewScanner(r)
			for lines.Scan() {
				cells := bytes.SplitN(lines.Bytes(), []byte("\t"), 3)
				switch {
				case len(cells) < 3 || cells[0][0] == '!':
					fmt.Fprintf(packed, "%s\n", lines.Bytes())
				case string(cells[0]) == "UniProtKB":
					fmt.Fprintf(packed, "%s\t%s-%d\t%s\n", cells[0], cells[1], i, cells[2])
				default:
					fmt.Fprintf(packed, "%s\t%s%d\t%s\n", cells[0], cells[1], i, cells[2])
				}
			}
			return lines.Err()
		})
		if err != nil {
			b.Fatal(err)
		}
	}
	// The writer has kept the error of any line.
	if err := packed.Close(); err != nil {
		b.Fatal(err)
	}
	return out.Name()
}
