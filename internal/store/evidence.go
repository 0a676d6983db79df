package store

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
)

// Evidence is a line of an annotation file.
type Evidence struct {
	proof.Annotation
	// Class is the positive relation of its term, or NoClass. FileID is as in [Statement].
	Class  compiler.Relation
	FileID int32
	// Seq and Change are as in [Record], for a stored line.
	Seq    int32
	Change int64
	// Product must be empty unless the database [Snapshot.KeepsProducts].
	// It is read back only where all lines, or all of a file, are read.
	Product Product
}

// NoClass is the class of a line that was skipped, since its term is obsolete or unknown.
// It states nothing, and is kept for a later ontology to judge again. Its WrittenTerm is set.
const NoClass compiler.Relation = -1

const placed = standing + " AND term >= 0"

// Triple returns the fact that e states.
func (e *Evidence) Triple(terms *reason.Terms) reason.Triple {
	t := reason.Triple{Relation: e.Class, Subject: terms.Individual(e.Gene)}
	if e.Negated {
		t.Relation = e.Class.Opposite()
	}
	return t
}

// texts returns the fields that go into [sqlgen.EvidenceColumns].
func (e *Evidence) texts() [12]*string {
	return [...]*string{&e.Symbol, &e.Name, &e.Relation, &e.Evidence, &e.Reference, &e.With, &e.Taxon, &e.Date, &e.AssignedBy, &e.Extension, &e.Form, &e.WrittenTerm}
}

func (w *writer) writeEvidence(rows sqlgen.Rows) {
	order := make([]entry, len(w.Evidence))
	for i := range order {
		order[i] = entry{uint64(w.rank[w.Terms.Individual(w.Evidence[i].Gene)]), int32(i)}
		if w.Evidence[i].Negated {
			order[i].key |= 1 << 32
		}
	}
	slices.SortFunc(order, func(a, b entry) int { return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.index, b.index)) })
	rows.Begin("ontodb_evidence", append([]string{"gene", "negated", "change_no", "seq", "term", "file", "line"}, sqlgen.EvidenceColumns...)...)
	for seq, o := range order {
		e := w.Evidence[o.index]
		rows.Text(e.Gene)
		for _, n := range [...]int64{int64(o.key >> 32), w.change, int64(seq), int64(e.Class), int64(e.FileID), int64(e.Line)} {
			rows.Int(n)
		}
		for _, text := range e.texts() {
			rows.Text(*text)
		}
		w.advance(1)
	}
	w.writeProducts(rows, order)
	rows.Begin("ontodb_ortholog", "gene", "ortholog")
	for _, pair := range w.Orthologs {
		rows.Text(pair[0])
		rows.Text(pair[1])
	}
}

// FileNames returns the name by which an annotation cites each file: its base name, unless another path shares that.
func FileNames(files []File) []string {
	paths := map[string][]string{}
	for _, f := range files {
		if base := filepath.Base(f.Name); !slices.Contains(paths[base], f.Name) {
			paths[base] = append(paths[base], f.Name)
		}
	}
	names := make([]string, len(files))
	for i, f := range files {
		names[i] = filepath.Base(f.Name)
		if len(paths[names[i]]) > 1 {
			names[i] = f.Name
		}
	}
	return names
}

// AnnotationLines are the lines of annotation files that a snapshot holds, with their genes, orthologs and evidence codes.
type AnnotationLines struct{ snapshot *Snapshot }

// AnnotationLines is a view of the snapshot, and valid as long as that.
func (v *Snapshot) AnnotationLines() AnnotationLines { return AnnotationLines{v} }

func (a AnnotationLines) evidence(condition string, yield func(*Evidence)) {
	var e Evidence
	destinations := []any{&e.Gene, &e.Negated, (*int32)(&e.Class), &e.FileID, &e.Line, &e.Change, &e.Seq}
	for _, text := range e.texts() {
		destinations = append(destinations, text)
	}
	names := FileNames(a.snapshot.Files)
	a.snapshot.each("SELECT gene, negated, term, file, line, change_no, seq, "+strings.Join(sqlgen.EvidenceColumns, ", ")+" FROM ontodb_evidence WHERE "+condition, func() {
		e.Term, e.Label, e.File = e.WrittenTerm, "", names[e.FileID]
		if e.Class != NoClass {
			p := a.snapshot.Program.Predicate(e.Class)
			e.Term, e.Label = p.Name, p.Label
		}
		if strings.HasPrefix(e.Evidence, "ECO:") {
			e.Evidence = cmp.Or(a.ECO()[e.Evidence], e.Evidence)
		}
		yield(&e)
	}, destinations...)
}

// Evidence yields every standing annotation, in order of negation and gene. It reuses the value that it yields.
func (a AnnotationLines) Evidence(yield func(*Evidence)) {
	a.evidence(placed+" ORDER BY negated, gene", a.withProducts(yield))
}

// EvidenceIn is [AnnotationLines.Evidence] for some files, their skipped lines included.
func (a AnnotationLines) EvidenceIn(chosen func(File) bool, yield func(*Evidence)) {
	if ids := a.snapshot.fileList(func(f File) bool { return f.Kind == Annotations && chosen(f) }); ids != "" {
		a.evidence(standing+" AND file IN ("+ids+")", a.withProducts(yield))
	}
}

// EvidenceAt is [AnnotationLines.Evidence] for the lines that stood after a change.
func (a AnnotationLines) EvidenceAt(change int64, yield func(*Evidence)) {
	a.evidence("term >= 0 AND "+standingAt(change), a.withProducts(yield))
}

// Denials is [AnnotationLines.Evidence] for the NOT lines.
func (a AnnotationLines) Denials(yield func(*Evidence)) { a.evidence(placed+" AND negated = 1", yield) }

// EvidenceFor is [AnnotationLines.Evidence] for some genes: their NOT lines, or their positive ones.
func (a AnnotationLines) EvidenceFor(genes []string, negated bool, yield func(*Evidence)) {
	for chunk := range slices.Chunk(genes, rowsPerUpdate) {
		a.evidence(placed+" AND negated = "+bit(negated)+" AND "+a.snapshot.schema.Dialect.In("gene", chunk), yield)
	}
}

// Skipped is [AnnotationLines.Evidence] for the lines of some genes that have [NoClass].
func (a AnnotationLines) Skipped(genes []string, yield func(*Evidence)) {
	a.evidence(standing+" AND term < 0 AND negated IN (0, 1) AND "+a.snapshot.schema.Dialect.In("gene", genes), yield)
}

func bit(on bool) string {
	if on {
		return "1"
	}
	return "0"
}

// Genes returns the genes that have an annotation.
func (a AnnotationLines) Genes() map[string]bool {
	genes := map[string]bool{}
	var gene string
	a.snapshot.each("SELECT DISTINCT gene FROM ontodb_evidence WHERE "+placed, func() { genes[gene] = true }, &gene)
	return genes
}

// Orthologs returns the stored pairs.
func (a AnnotationLines) Orthologs() [][2]string {
	var pairs [][2]string
	var pair [2]string
	a.snapshot.each("SELECT gene, ortholog FROM ontodb_ortholog", func() { pairs = append(pairs, pair) }, &pair[0], &pair[1])
	return pairs
}
