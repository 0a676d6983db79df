package e2e

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/corpus"
)

const proteinsOntology = "../ontologies/proteins.ttl"

// loadProteins loads into a SQLite database, which is new if target is empty.
func loadProteins(t *testing.T, target string, o ontodb.Options) string {
	t.Helper()
	if target == "" {
		target = filepath.Join(t.TempDir(), "proteins.db")
		if o.Ontologies == nil {
			o.Ontologies = []string{proteinsOntology}
		}
	}
	if result, err := ontodb.Load(t.Context(), target, o); err != nil {
		t.Fatalf("%v: %+v", err, result)
	}
	return target
}

// solutions returns a query's rows, sorted, with spaces between stored names and values.
func solutions(t *testing.T, db *ontodb.DB, query string) (rows []string) {
	t.Helper()
	err := db.SPARQL(t.Context(), ontodb.Question{Text: query}, func(a *ontodb.Answer) error {
		return a.Rows(func(terms []ontodb.Term) error {
			cells := make([]string, len(terms))
			for i, term := range terms {
				cells[i] = term.Name
				if term.Name == "" {
					cells[i] = term.Value
				}
			}
			rows = append(rows, strings.Join(cells, " "))
			return nil
		})
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(rows)
	return rows
}

func wantRows(t *testing.T, got []string, want ...string) {
	t.Helper()
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestFASTASharesSequencesWithSwissProt(t *testing.T) {
	t.Parallel()
	target := loadProteins(t, "", ontodb.Options{Data: []string{corpus.Path(t, "links/uniprot/sprot.2012-06.dat")}})
	for _, source := range []string{"genbank", "pdb"} {
		file := corpus.Path(t, "links/sequences/"+source+".derived.fasta")
		loadProteins(t, target, ontodb.Options{Data: []string{file}, Proteins: ontodb.ProteinOptions{Prefix: strings.ToUpper(source)}})
	}
	var want []string
	for _, row := range corpus.Table(t, "links/expected/same-sequence.tsv") {
		if row["match"] == "identical" {
			want = append(want, strings.ToUpper(row["source"])+":"+row["id"]+" UniProtKB:"+row["uniprot_2012_06"])
		}
	}
	db := open(t, target)
	wantRows(t, solutions(t, db, `SELECT DISTINCT ?other ?entry {
		?entry :accession ?a ; :describes ?s . ?other :describes ?s FILTER NOT EXISTS { ?other :accession ?b } }`), want...)
	wantRows(t, solutions(t, db, `SELECT ?n { PDB:4HHB_A :describes/:length ?n }`), "141")

	// An earlier release, as another source, gives some entries a second sequence.
	loadProteins(t, target, ontodb.Options{Data: []string{corpus.Path(t, "links/uniprot/sprot.2009-06.dat")}})
	wantRows(t, solutions(t, db, `SELECT DISTINCT ?e { ?e :describes ?a, ?b FILTER (?a != ?b) }`),
		"UniProtKB:P15863", "UniProtKB:P49023", "UniProtKB:P52967", "UniProtKB:Q62671")
}

func TestProteinsJoinAnnotations(t *testing.T) {
	t.Parallel()
	gene := corpus.Path(t, "go/ontology/go-nucleus.obo")
	if *full {
		gene = corpus.Path(t, "go/ontology/go.2012-01.obo.gz")
	}
	gaf := writeFile(t, "human.gaf", "!gaf-version: 2.2\n"+
		"UniProtKB\tO95832\tCLDN1\tlocated_in\tGO:0031965\tPMID:1\tIDA\t\tC\t\t\tprotein\ttaxon:9606\t20200101\tUniProt\t\t\n")
	for _, ontologies := range [][]string{{proteinsOntology, gene}, {gene, proteinsOntology}} {
		db := open(t, loadProteins(t, "", ontodb.Options{
			Ontologies: ontologies, Data: []string{corpus.Path(t, "links/uniprot/modern/O95832.txt"), gaf},
			Schema: ontodb.Schema{Layout: "packed", Rules: []string{"../ontologies/ec-mapper.rules", "../ontologies/interactions.rules"}},
		}))
		// The nuclear membrane is part of the nucleus.
		wantRows(t, solutions(t, db, `SELECT ?e ?d ?n { ?e a GO:0005634 ; proteins:causes ?d ; proteins:describes/proteins:length ?n }`),
			"UniProtKB:O95832 MIM:607626 211")
	}
}

func TestDerivedProteinData(t *testing.T) {
	t.Parallel()
	entry := func(accession, extra, residues string) string {
		return "ID   X_HUMAN Reviewed; 3 AA.\nAC   " + accession + ";\n" + extra + "SQ   SEQUENCE   3 AA;\n     " + residues + "\n//\n"
	}
	partner := func(accession string) string {
		return "CC   -!- INTERACTION:\nCC       " + accession + ":X; NbExp=1;\n"
	}
	entries := entry("P00001", "DE   RecName: Full=A;\nDE            EC=1.1.1.1;\n"+partner("P00002"), "AAA") + entry("P00002", partner("P00001"), "CCC") +
		entry("P00003", "", "AAG") + entry("P00004", "", "CCG") + entry("P00005", "", "AAA")
	db := open(t, loadProteins(t, "", ontodb.Options{
		Data:   []string{writeFile(t, "entries.dat", entries), writeFile(t, "blast.csv", "id,hit\nUniProtKB:P00001,UniProtKB:P00003\nUniProtKB:P00004,UniProtKB:P00002\n")},
		Schema: ontodb.Schema{Rules: []string{"../ontologies/ec-mapper.rules", "../ontologies/interactions.rules"}},
	}))
	wantRows(t, solutions(t, db, `SELECT ?family ?e { ?family :contains/^:describes ?e }`), "EC:1.1.1.1 UniProtKB:P00001", "EC:1.1.1.1 UniProtKB:P00005")
	wantRows(t, solutions(t, db, `SELECT ?r { ?i a :ObservedInteraction ; :hasMember/:residues ?r }`), "AAA", "CCC")
	wantRows(t, solutions(t, db, `SELECT ?r { ?i a :PredictedInteraction ; :hasMember/:residues ?r }`), "AAG", "CCG")
}

func TestSourcesRememberHowRecordsAreRead(t *testing.T) {
	t.Parallel()
	const entry = "ID   X_HUMAN Reviewed; 3 AA.\nAC   ACCESSION;\nDR   Orphanet; 232; Sickle cell anemia.\nSQ   SEQUENCE   3 AA;\n     AAA\n//\n"
	files := func(id string) []string {
		return []string{writeFile(t, "a.fasta", ">"+id+"\nMK\n"), writeFile(t, "a.dat", strings.Replace(entry, "ACCESSION", id, 1))}
	}
	rules := writeFile(t, "more.tsv", "DR Orphanet\tcauses\tDisease\tORPHA\talways\t^(?<id>\\d+); (?<label>.*)\\.\n")
	target := loadProteins(t, "", ontodb.Options{Data: files("P1"), Proteins: ontodb.ProteinOptions{Prefix: "Lab", LinkRules: rules}})
	db := open(t, loadProteins(t, target, ontodb.Options{Data: files("P2")}))
	wantRows(t, solutions(t, db, `SELECT ?e { ?e :describes/:residues "MK" }`), "Lab:P1", "Lab:P2")
	wantRows(t, solutions(t, db, `SELECT ?e ?d ?l { ?e :causes ?d . ?d rdfs:label ?l }`),
		"UniProtKB:P1 ORPHA:232 Sickle cell anemia", "UniProtKB:P2 ORPHA:232 Sickle cell anemia")
}
