package uniprot

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
	"github.com/ontodb/ontodb/internal/formats/protein"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// statements spells each as "subject property object", and gives its first line.
func statements(text string) (map[string]int, error) {
	lines := map[string]int{}
	short := func(t rdf.Term) string {
		if name, ok := protein.Name(t.Value); ok {
			return name
		}
		return t.Value
	}
	return lines, Read(strings.NewReader(text), rdf.Options{File: "x.dat"}, nil, func(t rdf.Triple) error {
		_, property, _ := strings.Cut(t.Predicate, "#")
		if s := short(t.Subject) + " " + property + " " + short(t.Object); lines[s] == 0 {
			lines[s] = t.Line
		}
		return nil
	})
}

const modern = `ID   TOY_HUMAN               Reviewed;          12 AA.
AC   P00001; Q00001;
AC   Q00002;
DT   12-OCT-2022, entry version 186.
DE   RecName: Full=Toy kinase {ECO:0000305};
DE            Short=TK;
DE            EC=2.7.1.- {ECO:0000269|PubMed:5};
DE   Contains:
DE     RecName: Full=Toy peptide;
GN   Name=TOY1 {ECO:0000312|HGNC:HGNC:1}; Synonyms=TY, TZ;
OS   Homo sapiens (Human).
OX   NCBI_TaxID=9606 {ECO:0000313};
RN   [1]
RX   PubMed=5; DOI=10.1/x;
RT   "A well-
RT   known toy.";
RL   Toy J. 1:2-3(1999).
RN   [2]
RX   DOI=10.1/y;
RT   "Unlisted.";
CC   -!- INTERACTION:
CC       P00001; P00002-2: PAL; NbExp=3; IntAct=EBI-1, EBI-2;
CC       P00001; PRO_0000000001 [A0A000AAA1]: rep; Xeno; NbExp=2; IntAct=EBI-1, EBI-3;
CC   -!- DISEASE: Toy fever 1 (TF1)
CC       [MIM:200001]: A fever. Note=See the gene [MIM:100001].
CC   ---------------------------------------------------------------------------
CC   Not a disease [MIM:999999]
DR   RefSeq; NP_000001.2; NM_000001.4. [P00001-1]
DR   PDB; 1ABC; X-ray; 2.50 A; A=1-12.
DR   GeneID; 77; -.
DR   HGNC; HGNC:1; TOY1.
DR   MIM; 100001; gene.
DR   MIM; 200001; phenotype.
DR   GO; GO:0005634; C:nucleus; IDA:UniProtKB.
DR   GO; GO:0016301; F:kinase activity; IDA:UniProtKB.
DR   GO; GO:0007186; P:a name that was cut sh...; IEA:InterPro.
DR   Pfam; PF00069; Pkinase; 1.
DR   TIGRFAMs; TIGR00001; -; 1.
KW   Kinase {ECO:0000256}; Nucleus.
FT   VARIANT         3
FT                   /note="T -> I (in
FT                   TF1)"
FT                   /id="VAR_000001"
FT   CHAIN           1..12
FT                   /id="PRO_0000000002"
SQ   SEQUENCE   12 AA;  1 MW;  0 CRC64;
     MKTAYIAKQR QI
//
`

func TestModernEntry(t *testing.T) {
	got, err := statements(modern)
	if err != nil {
		t.Fatal(err)
	}
	sequence := protein.SequenceName([]byte("MKTAYIAKQRQI"))
	want := map[int]string{
		1: "@ type Entry|@ mnemonic TOY_HUMAN", 2: "@ accession P00001|@ accession Q00001|@ accession Q00002",
		5:  "@ label Toy kinase|@ name Toy kinase|@ name TK|@ enzyme EC:2.7.1.-|EC:2.7.1.- type EnzymeFamily",
		10: "@ geneName TOY1|@ geneName TY|@ geneName TZ",
		12: "@ fromOrganism NCBITaxon:9606|NCBITaxon:9606 type Organism|NCBITaxon:9606 label Homo sapiens",
		14: "@ cites PMID:5|PMID:5 type Citation", 15: "PMID:5 label A well-known toy.", 17: "PMID:5 year 1999", 19: "@ crossReference DOI:10.1/y",
		21: "@ interactsWith UniProtKB:P00002|UniProtKB:P00002 type Protein|@ interactsWith UniProtKB:A0A000AAA1|UniProtKB:A0A000AAA1 type Protein",
		24: "MIM:200001 label Toy fever 1 (TF1)",
		28: "@ hasReference RefSeq:NP_000001|RefSeq:NP_000001 type ReferenceSequence|@ hasReference RefSeq:NM_000001|RefSeq:NM_000001 type ReferenceSequence",
		29: "@ hasStructure PDB:1ABC|PDB:1ABC type Structure", 30: "@ encodedBy GeneID:77|GeneID:77 type Gene", 31: "@ crossReference HGNC:1",
		32: "@ describesDefects MIM:100001|MIM:100001 type GeneRecord", 33: "@ causes MIM:200001|MIM:200001 type Disease",
		34: "@ hasLocation GO:0005634|GO:0005634 type GOTerm|GO:0005634 label nucleus",
		35: "@ hasFunction GO:0016301|GO:0016301 type GOTerm|GO:0016301 label kinase activity",
		36: "@ participatesIn GO:0007186|GO:0007186 type GOTerm",
		37: "@ hasSignature Pfam:PF00069|Pfam:PF00069 type Signature|Pfam:PF00069 label Pkinase",
		38: "@ hasSignature TIGRFAMs:TIGR00001|TIGRFAMs:TIGR00001 type Signature", 39: "@ keyword Kinase|@ keyword Nucleus",
		40: "@ geneticBackground VAR:000001|VAR:000001 type Variant|VAR:000001 label T -> I (in TF1)",
		46: fmt.Sprintf("@ describes %s|%[1]s type Sequence|%[1]s length 12|%[1]s residues MKTAYIAKQRQI", sequence),
	}
	for line, list := range want {
		for s := range strings.SplitSeq(strings.ReplaceAll(list, "@", "UniProtKB:P00001"), "|") {
			if got[s] != line {
				t.Errorf("%q is on line %d, not %d", s, got[s], line)
			}
			delete(got, s)
		}
	}
	if len(got) > 0 {
		t.Errorf("there is also %v", got)
	}
}

func TestLinksThatUniProtRespelled(t *testing.T) {
	for lines, want := range map[string]string{
		"CC   -!- INTERACTION:\nCC       Self; NbExp=2; IntAct=EBI-1, EBI-1;":                "interactsWith UniProtKB:P00001",
		"CC   -!- INTERACTION:\nCC       P00001; P00001: TOY; NbExp=2; IntAct=EBI-1, EBI-1;": "interactsWith UniProtKB:P00001",
		"DR   TIGRFAMs; TIGR00001; toy; 1.":                                                  "hasSignature TIGRFAMs:TIGR00001",
		"DR   NCBIfam; TIGR00001; toy; 1.":                                                   "hasSignature TIGRFAMs:TIGR00001",
		"DR   NCBIfam; NF000001; toy; 1.":                                                    "crossReference NCBIfam:NF000001",
	} {
		got, err := statements("ID   TOY_HUMAN Reviewed; 3 AA.\nAC   P00001;\n" + lines + "\nSQ   SEQUENCE   3 AA;\n     AAA\n//\n")
		if err != nil || got["UniProtKB:P00001 "+want] != 3 {
			t.Errorf("%q gives no %s: %v, %v", lines, want, got, err)
		}
	}
}

func TestOldEntry(t *testing.T) {
	got, err := statements(strings.ReplaceAll(`ID   TOY_HUMAN      STANDARD;      PRT;   3 AA.
AC   P00001;
DE   Cu(2+) toy precursor (EC 1.2.3.4) (Toy (big) factor)
DE   (Fragment) [Contains: Bit (Piece)].
GN   TOY OR TY.
CC   -!- DISEASE: Defects in TOY are the cause of toy fever (TF)
CC       [MIM:200001], and of another [MIM:100002].
DR   MIM; 100001; -.
DR   MIM; 200001; -.
DR   MIM; 100002; gene+phenotype.
DR   MIM; 100003; gene+phenotype.
FT   VARIANT       2      2       K -> I (in TF).
FT                                /FTId=VAR_000001.
SQ   SEQUENCE   3 AA;
     MKT
//`, "\n", " \r\n"))
	if err != nil {
		t.Fatal(err)
	}
	for s, want := range map[string]bool{
		"@ label Cu(2+) toy": true, "@ name Toy (big) factor": true, "@ name Fragment": false, "@ name Piece": false, "@ enzyme EC:1.2.3.4": true,
		"@ geneName TY": true, "@ geneName OR": false, "MIM:200001 label toy fever (TF)": true, "VAR:000001 label K -> I (in TF)": true,
		"MIM:100001 type GeneRecord": true, "MIM:100001 type Disease": false, "MIM:200001 type GeneRecord": false, "MIM:200001 type Disease": true,
		"MIM:100002 type GeneRecord": true, "MIM:100002 type Disease": true, "MIM:100003 type GeneRecord": true, "MIM:100003 type Disease": false,
	} {
		if (got[strings.Replace(s, "@", "UniProtKB:P00001", 1)] > 0) != want {
			t.Errorf("%q should be %t", s, want)
		}
	}
}

func TestReleases(t *testing.T) {
	var before map[string]string
	for _, row := range corpus.Table(t, "links/expected/releases.tsv") {
		text, err := os.ReadFile(corpus.Path(t, "links/uniprot/"+row["file"]))
		if err != nil {
			t.Fatal(err)
		}
		all, err := statements(string(text))
		if err != nil {
			t.Fatal(err)
		}
		described, sequences := map[string]string{}, map[string]bool{}
		var changed []string
		for s := range all {
			if entry, sequence, ok := strings.Cut(s, " describes seq:"); ok {
				described[entry], sequences[sequence] = sequence, true
				if before[entry] != "" && before[entry] != sequence {
					changed = append(changed, strings.TrimPrefix(entry, "UniProtKB:"))
				}
			}
		}
		slices.Sort(changed)
		got := fmt.Sprintf("%d %d %s", len(described), len(sequences), strings.Join(changed, ","))
		if want := row["entries"] + " " + row["distinct_sequences"] + " " + row["sequence_changed_since_row_above"]; got != want {
			t.Errorf("%s: got %s, want %s", row["file"], got, want)
		}
		before = described
	}
}

func TestBadEntries(t *testing.T) {
	for _, c := range [][3]string{
		{"//\n", "", "x.dat:47: the file ends inside the entry that begins on line 1"},
		{"//\n", modern, "x.dat:48: the entry that begins on line 1 has no end"},
		{" QI\n", "\n", "x.dat:46: the sequence of P00001 has 10 residues, and this line says 12"},
		{" QI\n", " Q1\n", "x.dat:47:18: '1' is no residue"},
		{"     MKTAYIAKQR QI\n", "", "x.dat:1: the entry P00001 has no sequence"},
		{"AC   P00001; Q00001;\nAC   Q00002;\n", "", "x.dat:1: the entry has no accession"},
		{"RT   known", "known", "x.dat:16: the line does not begin with a code"},
		{"//\n", "//\n<html>\n", "x.dat:49: an entry begins with an ID line"},
		{"12 AA.\n", "12 BP.\n", "x.dat:1: this is an EMBL nucleotide entry"},
	} {
		if _, err := statements(strings.Replace(modern, c[0], c[1], 1)); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("got %v, want %s", err, c[2])
		}
	}
}

func TestBadRules(t *testing.T) {
	for rule, want := range map[string]string{
		"DR X|p|C|X|always":            "has 6 cells",
		"X|p|C|X|always|(?<id>.)":      "is no element",
		"DR X|p|C|X|never|(?<id>.)":    `cannot apply "never"`,
		"DR X|p|C|X|always|(?<id>.":    "missing closing )",
		"DR X|p|C|X|always|(?<name>.)": "where the id is",
	} {
		if _, err := ParseRules("# more\n"+strings.ReplaceAll(rule, "|", "\t"), "r.tsv"); err == nil || !strings.HasPrefix(err.Error(), "r.tsv:2: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", rule, err, want)
		}
	}
}

func TestRulesUnderAHeader(t *testing.T) {
	rules, err := ParseRules(strings.ReplaceAll("Pattern|note|when|prefix|class|link|element\n\"(?<id>\"\")\"|mine|otherwise|X|C|p|DR X\n", "|", "\t"), "r.tsv")
	if err != nil || len(rules) != 1 || rules[0].pattern.String() != `(?<id>")` || rules[0].link != "p" || !rules[0].fallback {
		t.Errorf("got %+v, %v", rules, err)
	}
}
