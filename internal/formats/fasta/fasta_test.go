package fasta

import (
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/formats/protein"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// values returns "subject=value" for each statement with the property.
func values(text, property string) (found []string, err error) {
	err = Read(strings.NewReader(text), rdf.Options{File: "x.fa"}, "Lab", func(t rdf.Triple) error {
		if name, _ := protein.Name(t.Subject.Value); strings.HasSuffix(t.Predicate, "#"+property) {
			found = append(found, name+"="+t.Object.Value)
		}
		return nil
	})
	return found, err
}

func TestHeaders(t *testing.T) {
	for header, want := range map[string]string{
		"sp|P00722|BGAL_ECOLI Beta-galactosidase OS=Escherichia coli OX=83333 GN=lacZ PE=1": "UniProtKB:P00722=Beta-galactosidase,NCBITaxon:83333=Escherichia coli",
		"tr|A0A024R7W5|X_HUMAN x":               "UniProtKB:A0A024R7W5=x",
		"gi|114939|sp|P00722.2|BGAL_ECOLI x":    "UniProtKB:P00722=x",
		"gi|1|gb|AAA24053.1| x\x01pdb|4HHB|A y": "GenBank:AAA24053.1=x,PDB:4HHB_A=y",
		"ref|NP_000509.1|\tx":                   "RefSeq:NP_000509.1=x",
		"pir||A1 x":                             "PIR:A1=x",
		"gnl|Mine|7 x":                          "Mine:7=x",
		"4HHB_1|Chains A, C|Hemoglobin":         "Lab:4HHB_1=Chains A, C|Hemoglobin",
		" plain x  y":                           "Lab:plain=x  y",
		"lcl|plain x":                           "Lab:plain=x",
		"a|b/c%20<é> x":                         "Lab:a|b/c%20<é>=x",
		"chr1:10-20 x":                          "Lab:chr1:10-20=x",
		"UniProtKB:P1 x":                        "UniProtKB:P1=x",
	} {
		if got, err := values(">"+header+"\nMK\n", "label"); err != nil || strings.Join(got, ",") != want {
			t.Errorf("%q: got %q, %v", header, got, err)
		}
	}
}

func TestSpellingsOfOneSequence(t *testing.T) {
	// The name is the start of what sha256sum prints for MKT.
	want := []string{"seq:366893d2245f5f241af2eeba0a8c19ef=MKT"}
	for _, text := range []string{">a\nMKT", "; note\r\n>a\r\n\r\nm k\r\nT*\r\n", ">a\rM-K.\rT\r"} {
		if got, err := values(text, "residues"); err != nil || !slices.Equal(got, want) || !Detect([]byte(text)) {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
}

func TestBadRecords(t *testing.T) {
	for text, want := range map[string]string{
		"MKT\n>a\nMKT":  "x.fa:1: this line comes before any header",
		">a\n>b\nMKT":   "x.fa:1: Lab:a has no sequence",
		">a\nMKT\n>b\n": "x.fa:3: Lab:b has no sequence",
		">\nMKT":        "x.fa:1: the header has no id",
		">a\nMKT>b\nMK": "x.fa:2:4: '>' is no residue",
	} {
		if _, err := values(text, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}
