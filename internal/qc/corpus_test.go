package qc

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/proof"
)

const go2022 = "go/ontology/go-basic.2022-07.derived.obo.gz"

// sinceThen has what GO's test files, of 2026, say of terms that was not yet so in the release of 2022, which also has no subsets.
var sinceThen = map[string]string{
	"GO:0005622": "subset: gocheck_do_not_annotate",
	"GO:0007049": "subset: gocheck_do_not_annotate",
	"GO:0005488": "subset: gocheck_do_not_annotate",
	"GO:0030047": "subset: gocheck_obsoletion_candidate",
	"GO:0090503": "is_obsolete: true",
	"GO:0060389": "is_obsolete: true",
	"GO:0016021": "is_obsolete: true\nreplaced_by: GO:0016020",
	"GO:0014067": "is_obsolete: true\nreplaced_by: GO:0051898",
}

const (
	sameAsPassing = "its with/from is empty, so it is the same as line 93, which is marked as passing"
	noAspect      = "GPAD has no aspect, and the rule's own text says that it does not apply"
	stillComplex  = "GO:0070864 was still a complex in 2022"
)

// skippedMarks are the lines of GO's test files that are not reported as they are marked.
var skippedMarks = map[string]string{
	"gaf:105": "the taxonomy lacks taxon 216895, as the report says",
	"gaf:245": stillComplex,

	"gpad:95":  sameAsPassing,
	"gpad:97":  sameAsPassing,
	"gpad:99":  sameAsPassing,
	"gpad:101": "its with/from is empty, and so has no synonym",
	"gpad:103": "its with/from is empty, and so has no bad id",
	"gpad:119": noAspect,
	"gpad:121": noAspect,
	"gpad:123": noAspect,
	"gpad:125": noAspect,
	"gpad:167": stillComplex,
}

// mark matches a comment that says what is expected of the next line.
var mark = regexp.MustCompile(`^!\s*(?:TBC )?(FAILS?|SHOULD PASS)[A-Z ]*(GORULE:\d+)`)

func textOf(t *testing.T, path string) string {
	t.Helper()
	var text []byte
	err := formats.ReadText(t.Context(), path, nil, func(r io.Reader) (err error) {
		text, err = io.ReadAll(r)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func publishedOptions(t *testing.T, metadata string) Options {
	file := func(name string) string { return corpus.Path(t, "curation/"+name) }
	return Options{
		Metadata: metadataIn(t, metadata), Matrix: file("matrix-rules.txt"),
		TaxonConstraints: []string{file("taxon/only_in_taxon.tsv"), file("taxon/never_in_taxon.tsv")},
		Taxonomy:         []string{file("taxon/ncbitaxon_import.obo"), file("taxon/go-taxon-groupings.obo")},
	}
}

// TestGOsOwnTestFiles gives the files what they presume and the corpus lacks: the later changes
// to eight terms, two of the reference species, and the taxa of three genes of the GPAD file.
func TestGOsOwnTestFiles(t *testing.T) {
	var changes []string
	for id, clauses := range sinceThen {
		changes = append(changes, "\nid: "+id+"\n", "\nid: "+id+"\n"+clauses+"\n")
	}
	ontology := savedAs(t, "go.obo", strings.NewReplacer(changes...).Replace(textOf(t, corpus.Path(t, go2022))))
	metadata := filepath.Join(t.TempDir(), "metadata")
	if err := os.CopyFS(metadata, os.DirFS(corpus.Path(t, "curation/metadata"))); err != nil {
		t.Fatal(err)
	}
	saveIn(t, metadata, "go-reference-species.yaml", "- taxon_id: NCBITaxon:9606\n- taxon_id: NCBITaxon:7227\n")
	genes := "!gpi-version: 2.0\n"
	for gene, taxon := range map[string]int{"UniProtKB:A0A140VJL9": 9606, "UniProtKB:P67870": 9606, "FB:FBgn0014191": 7227} {
		genes += fmt.Sprintf("%s\tg\t\t\tPR:000000001\tNCBITaxon:%d\t\t\t\t\t\n", gene, taxon)
	}
	files := []string{corpus.Path(t, "go/small/gorules_test_errors.gaf"), corpus.Path(t, "go/small/gorules_test_errors.gpad")}
	report := run(t, ontology, publishedOptions(t, metadata), files[0], files[1], savedAs(t, "genes.gpi", genes))

	marks := 0
	for _, path := range files {
		for i, line := range strings.Split(textOf(t, path), "\n") {
			match := mark.FindStringSubmatch(line)
			if match == nil {
				continue
			}
			marks++
			isReported := slices.ContainsFunc(report.Findings, func(f proof.Finding) bool {
				return f.File == filepath.Base(path) && f.Line == i+2 && f.Rule == match[2]
			})
			place := fmt.Sprintf("%s:%d", filepath.Ext(path)[1:], i+2)
			switch isAsMarked := isReported == (match[1] != "SHOULD PASS"); {
			case isAsMarked && skippedMarks[place] != "":
				t.Errorf("%s is as marked now; take it off the list", place)
			case !isAsMarked && skippedMarks[place] == "":
				t.Errorf("%s: reported = %v, after %s", place, isReported, strings.TrimSpace(line))
			}
		}
	}
	if marks < 290 || 20*len(skippedMarks) > marks {
		t.Errorf("%d of %d marks are skipped", len(skippedMarks), marks)
	}
}

// TestPublishedFilesRaiseNoMassAlarm lists every rule that has a thousand findings in a published file, with why they are right.
func TestPublishedFilesRaiseNoMassAlarm(t *testing.T) {
	dbtest.Slow(t)
	for file, reasons := range map[string]map[string]string{
		"go/gaf/mgi.2024-01.gaf.gz": {
			"GORULE:0000027": `it writes "ensembl", which is a synonym of the prefix`,
			"GORULE:0000061": "it has located_in for complexes",
			"redundant":      "it is advice",
		},
		"go/gaf/goa_zebrafish.2019-01.gaf.gz": {
			"GORULE:0000020": "terms were merged or made obsolete between 2019 and 2022",
			"GORULE:0000027": "those merged ids, and EcoGene is no longer among the databases",
			"GORULE:0000030": "GO_REF:0000037 to 40 have been made obsolete",
			"redundant":      "it is advice",
		},
		"go/gpad/zfin.2021-01.gpad.gz": {
			"GORULE:0000033": "its ND lines cite ZFIN's own id for GO_REF:0000015",
			"GORULE:0000061": "its ND lines have other relations than the roots take",
			"redundant":      "it is advice",
		},
	} {
		report := run(t, corpus.Path(t, go2022), publishedOptions(t, corpus.Path(t, "curation/metadata")), corpus.Path(t, file))
		for _, c := range report.Checks {
			if c.Findings >= 1000 && reasons[c.Rule] == "" || c.Rule == "GORULE:0000001" && c.Findings > 0 {
				f := report.Findings[slices.IndexFunc(report.Findings, func(f proof.Finding) bool { return f.Rule == c.Rule })]
				t.Errorf("%s: %s has %d findings, such as at line %d: %s", file, c.Rule, c.Findings, f.Line, cmp.Or(f.Suspect, f.Message))
			}
		}
	}
}

func TestEveryImplementedRuleHasACheck(t *testing.T) {
	rules, err := metadataIn(t, corpus.Path(t, "curation/metadata")).Rules()
	if err != nil {
		t.Fatal(err)
	}
	for id, rule := range rules {
		i := slices.IndexFunc(checks, func(c Check) bool { return c.Rule == id })
		switch {
		case i < 0 && rule.Status == "implemented":
			t.Errorf("%s has no check", id)
		case i >= 0 && checks[i].Severity != proof.SeverityAdvice && checks[i].Severity != cmp.Or(severities[rule.FailMode], proof.SeverityError):
			t.Errorf("%s is %s, and without the metadata it is taken for %s", id, rule.FailMode, checks[i].Severity)
		}
	}
}
