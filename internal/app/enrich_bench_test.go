package app

import (
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/geneset"
)

const (
	publishedGO    = "go/ontology/go-basic.2022-07.derived.obo.gz"
	publishedMouse = "go/gaf/mgi.2024-01.gaf.gz"
	publishedFish  = "go/gaf/goa_zebrafish.2019-01.gaf.gz"
	publishedStudy = "curation/enrichment/"
)

func listAt(tb testing.TB, path string) *geneset.List {
	list, err := geneset.ReadList(tb.Context(), path, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return list
}

// BenchmarkEnrich times Enrich on files, with the reading of its lists, in turns with zcat on the ontology and the annotations.
func BenchmarkEnrich(b *testing.B) {
	ontology := corpus.Path(b, publishedGO)
	b.Run("association", func(b *testing.B) {
		files := AnnotatedFiles{Ontologies: []string{ontology}, Data: []string{corpus.Path(b, publishedStudy+"association.gz")}}
		timeEnrich(b, files, func() (study, population *geneset.List) {
			return listAt(b, corpus.Path(b, publishedStudy+"study")), listAt(b, corpus.Path(b, publishedStudy+"population"))
		})
	})
	b.Run("gaf", func(b *testing.B) {
		files := AnnotatedFiles{Ontologies: []string{ontology}, Data: []string{corpus.Path(b, publishedMouse)}}
		found, err := Genes(b.Context(), files, "synapse organization", MembershipOptions{})
		if err != nil {
			b.Fatal(err)
		}
		var symbols []string
		for _, m := range found.Genes {
			symbols = append(symbols, m.Gene.Symbol)
		}
		timeEnrich(b, files, func() (study, population *geneset.List) { return geneset.NewList(symbols), nil })
	})
}

func timeEnrich(b *testing.B, files AnnotatedFiles, lists func() (study, population *geneset.List)) {
	var zcat time.Duration
	for b.Loop() {
		study, population := lists()
		result, err := Enrich(b.Context(), files, study, EnrichOptions{Population: population})
		if err != nil || result.Significant == 0 {
			b.Fatal("no term is significant: ", err)
		}
		b.StopTimer()
		runtime.GC()
		start := time.Now()
		if err := exec.CommandContext(b.Context(), "gzip", "-dc", files.Ontologies[0], files.Data[0]).Run(); err != nil {
			b.Skipf("cannot run gzip: %v", err)
		}
		zcat += time.Since(start)
		b.StartTimer()
	}
	b.ReportMetric(float64(b.Elapsed())/float64(zcat), "x-zcat")
}

// BenchmarkGenesByIndex asks for the genes of a term that only the zebrafish has, as a new process would. Its x-alone is the time with the
// mouse's lines in the database too, over that without them, which stays near 1 for a lookup. Its x-files is the time over that of asking the files.
func BenchmarkGenesByIndex(b *testing.B) {
	const finRegeneration = "GO:0031101"
	files := AnnotatedFiles{Ontologies: []string{corpus.Path(b, publishedGO)}, Data: []string{corpus.Path(b, publishedFish), corpus.Path(b, publishedMouse)}}
	load := func(data []string) string {
		target := filepath.Join(b.TempDir(), "go.db")
		if _, err := Load(b.Context(), target, Options{Ontologies: files.Ontologies, Data: data}); err != nil {
			b.Fatal(err)
		}
		return target
	}
	ask := func(from Annotated) {
		found, err := Genes(b.Context(), from, finRegeneration, MembershipOptions{})
		if err != nil || len(found.Genes) == 0 {
			b.Fatal("no gene was found: ", err)
		}
	}
	timeStored := func(target string) time.Duration {
		start := time.Now()
		db, err := Open(b.Context(), target)
		if err != nil {
			b.Fatal(err)
		}
		defer db.Close()
		ask(db)
		return time.Since(start)
	}
	alone, both := load(files.Data[:1]), load(files.Data)
	start := time.Now()
	ask(files)
	fromFiles := time.Since(start)
	var small, large time.Duration
	for b.Loop() {
		small += timeStored(alone)
		large += timeStored(both)
	}
	b.ReportMetric(large.Seconds()*1000/float64(b.N), "ms/genes")
	b.ReportMetric(float64(large)/float64(small), "x-alone")
	b.ReportMetric(float64(large)/float64(b.N)/float64(fromFiles), "x-files")
}
