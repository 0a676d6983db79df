package store

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/formats/gaf"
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
	Seq     int32
	Change  int64
	Product Product
}

// Product is what a line says of its gene product that only an export needs. Formats 1 and 2 do not keep it.
// Aspect is set only where the ontology does not give it.
type Product struct{ Type, Synonyms, Aspect string }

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

func (w *writer) packLines() {
	w.lines = w.Packed
	if w.lines == nil {
		w.lines = NewPackedLines()
		for _, e := range w.Evidence {
			w.lines.Add(e)
		}
	}
	w.genes = w.lines.geneTerms(w.Terms)
}

// writeEvidence writes the lines in order of their key, and numbers them in that order.
func (w *writer) writeEvidence(rows sqlgen.Rows) {
	order := make([]entry, w.lines.Len())
	for i, l := range w.lines.lines {
		order[i] = entry{uint64(flag(l.negated))<<32 | uint64(w.nodes.id(w.genes[l.gene])), int32(i)}
	}
	slices.SortFunc(order, func(a, b entry) int { return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.index, b.index)) })
	w.lines.parts.write(rows)
	rows.Begin("ontodb_evidence", lineColumns()...)
	for seq, o := range order {
		l := w.lines.lines[o.index]
		w.lines.parts.writeLine(rows, lineRow{
			negated: l.negated, gene: w.nodes.id(w.genes[l.gene]), change: w.change, seq: int32(seq),
			term: int32(l.class), file: l.file, line: l.line, parts: l.parts,
		})
		w.advance(1)
	}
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

// lineTexts holds what has been read of the texts of lines. Its genes have terms of
// their own, so that lines can be read while another goroutine uses the snapshot's.
type lineTexts struct {
	genes *dictionary
	parts [len(dictsql.Parts)]partTexts
}

func (a AnnotationLines) texts() *lineTexts {
	v := a.snapshot
	if v.lineTexts == nil {
		v.lineTexts = &lineTexts{genes: &dictionary{session: v.session, dialect: v.store.dialect, terms: reason.NewTerms()}}
	}
	return v.lineTexts
}

func (t *lineTexts) gene(id nodeID) string { return t.genes.terms.Value(t.genes.term(id)).Text }

// ofGenes returns the condition that a line is about one of some genes, of which there must be at least one.
func (a AnnotationLines) ofGenes(genes []string) string {
	if a.snapshot.spelled {
		return a.snapshot.store.dialect.In("gene", genes)
	}
	nodes := a.texts().genes
	terms, ids := make([]reason.Term, len(genes)), make([]nodeID, len(genes))
	for i, gene := range genes {
		terms[i] = nodes.terms.Individual(gene)
	}
	nodes.lookUp(terms...)
	for i, t := range terms {
		ids[i] = nodes.id(t)
	}
	return among("gene", ids)
}

// storedLines yields the lines that meet a condition as they are stored, in order of negation and gene.
func (a AnnotationLines) storedLines(condition string, yield func(*Evidence)) {
	if a.snapshot.spelled {
		a.spelledEvidence(condition, func(e *Evidence, _ int64) { yield(e) })
		return
	}
	c, texts, columns := a.snapshot.session, a.texts(), lineColumns()
	var lines []lineRow
	var genes []nodeID
	c.Integers("SELECT "+strings.Join(columns, ", ")+" FROM ontodb_evidence WHERE "+condition+" ORDER BY negated, gene, change_no, seq", len(columns), func(cells []int64) {
		line := lineRowOf(cells)
		lines = append(lines, line)
		if len(genes) == 0 || genes[len(genes)-1] != line.gene {
			genes = append(genes, line.gene)
		}
	})
	texts.genes.readIDs(genes)
	for part := range texts.parts {
		texts.parts[part].readTexts(c, part, lines)
	}
	if c.Err != nil {
		return
	}
	var e Evidence
	fields := e.partFields()
	for _, run := range texts.runsByName(lines) {
		for _, line := range run {
			e.Gene, e.Negated, e.Class = texts.gene(line.gene), line.negated, compiler.Relation(line.term)
			e.FileID, e.Line, e.Change, e.Seq = line.file, int(line.line), line.change, line.seq
			for part, id := range line.parts {
				texts.parts[part].fill(fields[part], id)
			}
			yield(&e)
		}
	}
}

// runsByName cuts lines where the negation or the gene changes, and sorts the pieces. Only the genes of one load have ids in order of name.
func (t *lineTexts) runsByName(lines []lineRow) (runs [][]lineRow) {
	start := 0
	for i := range lines {
		if i+1 == len(lines) || lines[i+1].gene != lines[i].gene || lines[i+1].negated != lines[i].negated {
			runs = append(runs, lines[start:i+1])
			start = i + 1
		}
	}
	slices.SortFunc(runs, func(a, b []lineRow) int {
		return cmp.Or(cmp.Compare(flag(a[0].negated), flag(b[0].negated)), cmp.Compare(t.gene(a[0].gene), t.gene(b[0].gene)))
	})
	return runs
}

// evidence is [AnnotationLines.storedLines], with the names of terms, files and evidence codes filled in.
func (a AnnotationLines) evidence(condition string, yield func(*Evidence)) {
	names := FileNames(a.snapshot.Files)
	a.storedLines(condition, func(e *Evidence) {
		e.Term, e.Label, e.File = e.WrittenTerm, "", names[e.FileID]
		if e.Class != NoClass {
			p := a.snapshot.Program.Predicate(e.Class)
			e.Term, e.Label = p.Name, p.Label
		}
		if strings.HasPrefix(e.Evidence, "ECO:") {
			e.Evidence = cmp.Or(a.ECO()[e.Evidence], e.Evidence)
		}
		yield(e)
	})
}

// Evidence yields every standing annotation, in order of negation and gene. It reuses the value that it yields.
func (a AnnotationLines) Evidence(yield func(*Evidence)) { a.evidence(placed, yield) }

// EvidenceIn is [AnnotationLines.Evidence] for some files, their skipped lines included.
func (a AnnotationLines) EvidenceIn(chosen func(File) bool, yield func(*Evidence)) {
	if ids := a.snapshot.fileList(func(f File) bool { return f.Kind == Annotations && chosen(f) }); ids != "" {
		a.evidence(standing+" AND file IN ("+ids+")", yield)
	}
}

// EvidenceAt is [AnnotationLines.Evidence] for the lines that stood after a change.
func (a AnnotationLines) EvidenceAt(change int64, yield func(*Evidence)) {
	a.evidence("term >= 0 AND "+standingAt(change), yield)
}

// Denials is [AnnotationLines.Evidence] for the NOT lines.
func (a AnnotationLines) Denials(yield func(*Evidence)) { a.evidence(placed+" AND negated = 1", yield) }

// EvidenceFor is [AnnotationLines.Evidence] for some genes: their NOT lines, or their positive ones.
func (a AnnotationLines) EvidenceFor(genes []string, negated bool, yield func(*Evidence)) {
	for chunk := range slices.Chunk(genes, namesPerQuery) {
		a.evidence(placed+" AND negated = "+bit(negated)+" AND "+a.ofGenes(chunk), yield)
	}
}

// Skipped is [AnnotationLines.Evidence] for the lines of some genes that have [NoClass].
func (a AnnotationLines) Skipped(genes []string, yield func(*Evidence)) {
	a.evidence(standing+" AND term < 0 AND negated IN (0, 1) AND "+a.ofGenes(genes), yield)
}

func flag(on bool) int64 { return expr.Flag(on) }

func bit(on bool) string { return itoa(flag(on)) }

// Genes returns the genes that have an annotation.
func (a AnnotationLines) Genes() map[string]bool {
	query := "SELECT DISTINCT gene FROM ontodb_evidence WHERE " + placed
	if !a.snapshot.spelled {
		query = "SELECT n.text FROM (" + query + ") e JOIN " + dictsql.NodeTable + " n ON n.id = e.gene"
	}
	genes := map[string]bool{}
	var gene string
	a.snapshot.each(query, func() { genes[gene] = true }, &gene)
	return genes
}

// ECO returns the evidence codes that the database remembers, or nil.
func (a AnnotationLines) ECO() gaf.ECO {
	if a.snapshot.eco == nil && a.snapshot.meta["eco"] != "" {
		a.snapshot.eco = gaf.ParseECO(a.snapshot.meta["eco"])
	}
	return a.snapshot.eco
}

// Orthologs returns the stored pairs.
func (a AnnotationLines) Orthologs() [][2]string {
	var pairs [][2]string
	var pair [2]string
	a.snapshot.each("SELECT gene, ortholog FROM ontodb_ortholog", func() { pairs = append(pairs, pair) }, &pair[0], &pair[1])
	return pairs
}
