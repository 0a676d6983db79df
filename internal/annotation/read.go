package annotation

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// Line is an accepted line. Its strings stay valid, but share memory with the
// lines around it: keep nearly all lines, or keep each as its [Line.Clone].
type Line struct {
	proof.Annotation
	// Class is the term's relation in the Program, and its opposite for a NOT line.
	Class compiler.Relation
	// Input indexes the inputs of the read.
	Input int
	// Unplaced marks a skipped line. It has no Class, and its Term is as written.
	Unplaced bool

	// Product is what the line says besides, for an export.
	Product Product

	term termID
}

// Clone returns the annotation in memory of its own.
func (l *Line) Clone() proof.Annotation {
	a := l.Annotation
	for _, s := range []*string{
		&a.Gene, &a.Symbol, &a.Name, &a.WrittenTerm, &a.Evidence, &a.Reference, &a.With, &a.AssignedBy, &a.Extension, &a.Form,
	} {
		*s = strings.Clone(*s)
	}
	return a
}

// ReadOptions adjust [Read]. The zero value accepts every line that it can.
type ReadOptions struct {
	Filter Filter
	// ECO gives codes to the ECO ids that have none built in.
	ECO gaf.ECO
	// Reject, if set, hears of each skipped line. Its error ends the read.
	Reject func(proof.Reject) error
	// Unplaced says that a line whose term is obsolete or unknown, though skipped, is handed on as well.
	Unplaced bool
	// Counterparts says that a line which only the filter's Taxa or AssignedBy leave out is handed on as well,
	// since it may be the other side of a conflict. It still counts as filtered.
	Counterparts bool
	// CountOnly says that a skipped NOT line is counted as any other is, and gets no warning that it was not checked.
	CountOnly bool
}

// Account says what became of the lines of a read.
type Account struct {
	// Files are in the order of the inputs.
	Files []proof.LineCounts
	// Malformed lists every malformed line. It is for the caller to refuse them or not.
	Malformed []proof.Reject
	Warnings  []string
}

// Read hands each accepted line of the inputs to accept, in order,
// and accept must not keep the pointer. GPI inputs, wherever they stand, give
// genes, symbols, names and taxa to the GPAD lines.
//
// It is an error if most of a file's terms are unknown, which is found only
// after its lines were handed on, or if a term is in a file with the profile owl.
func Read(ctx context.Context, h *Hierarchy, inputs []*formats.Input, o ReadOptions, accept func(*Line) error) (*Account, error) {
	if err := requireAnnotations(inputs); err != nil {
		return nil, err
	}
	resolved, err := o.Filter.withCodes(o.ECO).resolve()
	if err != nil {
		return nil, err
	}
	r := &readState{
		Hierarchy: h, resolved: resolved, reject: o.Reject, accept: accept, unplaced: o.Unplaced, counterparts: o.Counterparts, countOnly: o.CountOnly,
		account: &Account{Files: make([]proof.LineCounts, len(inputs))}, products: products{}, eco: o.ECO,
	}
	names := fileNames(inputs)
	for _, genesFirst := range []bool{true, false} {
		for i, in := range inputs {
			if (in.Format() == formats.GPI) != genesFirst {
				continue
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			counts := &r.account.Files[i]
			counts.File, counts.Format = names[i], string(in.Format())
			if err := (&fileReading{readState: r, in: in, LineCounts: counts, line: Line{Input: i}}).run(); err != nil {
				return nil, err
			}
		}
	}
	return r.account, resolved.review(r.account, o.Counterparts)
}

func requireAnnotations(inputs []*formats.Input) error {
	for _, in := range inputs {
		if !in.Format().IsAnnotation() {
			return diag.At(diag.Pos{File: in.Name()}, diag.Usage, "this file is %s, and holds no annotations", in.Format()).
				Fix("give an ontology with --ontology, and other data in a command of its own")
		}
	}
	return nil
}

// fileNames gives each input its base name, or its path if that would be ambiguous.
func fileNames(inputs []*formats.Input) []string {
	names := make([]string, len(inputs))
	for i, in := range inputs {
		names[i] = filepath.Base(in.Name())
		if slices.ContainsFunc(inputs, func(other *formats.Input) bool {
			return other.Name() != in.Name() && filepath.Base(other.Name()) == names[i]
		}) {
			names[i] = in.Name()
		}
	}
	return names
}

// readState is what the files of one read share.
type readState struct {
	*Hierarchy
	resolved *resolvedFilter
	reject   func(proof.Reject) error
	accept   func(*Line) error
	account  *Account
	products products
	eco      gaf.ECO
	unplaced bool
	// counterparts and countOnly are as in [ReadOptions].
	counterparts, countOnly bool
}

type fileReading struct {
	*readState
	*proof.LineCounts
	in   *formats.Input
	line Line

	// strangers counts the lines with an unknown term, filtered or not, and stranger is the first.
	strangers, strangerLine int
	stranger                string
	filteredNots, noTaxon   int
	// unjudged holds the ECO ids whose codes a filter lacked, and shared the GPI entries that have several genes.
	unjudged, shared []string
	// loneForms counts the GPAD lines on a form of a protein that no GPI lists, and loneForm is the first such form.
	loneForms int
	loneForm  string
}

func (f *fileReading) run() error {
	info, err := f.in.Text(func(r io.Reader) error { return gaf.Read(r, gaf.Format(f.Format), f.take) })
	if err != nil {
		return err
	}
	f.Digest = info.Digest
	if readable := f.Lines - f.Comments - f.Malformed; 2*f.strangers > readable {
		return diag.At(diag.Pos{File: f.in.Name(), Line: f.strangerLine}, diag.UnknownName,
			"the ontology lacks the terms of %d of this file's %d annotations, such as %s", f.strangers, readable, f.stranger).
			Fix("give the whole ontology that the file was made for, with --ontology")
	}
	if f.Lines == f.Comments {
		f.warn(fmt.Sprintf("%s has only comments and blank lines", f.File))
	}
	if f.noTaxon > 0 {
		f.warn(fmt.Sprintf("%s: --taxon left out the lines that name no taxon (%d); a GPAD file needs its GPI file for that", f.File, f.noTaxon))
	}
	if f.filteredNots > 0 {
		f.warn(fmt.Sprintf("%s: the filters left out NOT lines (%d), which were not checked", f.File, f.filteredNots))
	}
	f.reportShared()
	f.reportLoneForms()
	return f.reportUnjudged()
}

func (f *fileReading) warn(text string) { f.account.Warnings = append(f.account.Warnings, text) }

func (f *fileReading) take(l *gaf.Line) error {
	f.Lines++
	switch {
	case l.Comment:
		f.Comments++
		return nil
	case l.Fault != "":
		f.Malformed++
		return f.skip(l, proof.RejectMalformed, l.Fault)
	case f.Format == string(gaf.GPI):
		f.Loaded++
		f.products.add(&l.Record)
		return nil
	case f.Format == string(gaf.GPAD):
		f.describe(l)
	}
	f.encode(l)
	t := f.ids[l.Term]
	switch t.status {
	case logical:
		return f.refuseProfile(l)
	case unknown:
		f.strangers++
		if f.strangers == 1 {
			f.stranger, f.strangerLine = l.Term, l.Number
		}
	default:
	}
	if why := f.resolved.objection(&l.Record); why != "" {
		return f.filterOut(l, t, why)
	}
	switch t.status {
	case unknown:
		f.Unknown++
		return f.unplace(l, proof.RejectUnknown, l.Term+" is not in the ontology")
	case obsolete:
		f.Obsolete++
		return f.unplace(l, proof.RejectObsolete, l.Term+" is obsolete, and has no single replacement")
	default:
		return f.admit(l, t)
	}
}

func (f *fileReading) filterOut(l *gaf.Line, t idTarget, why string) error {
	f.Filtered++
	if f.resolved.taxa != nil && ownTaxon(l.Taxon) == "" {
		f.noTaxon++
	}
	if err := f.skip(l, proof.RejectFiltered, why); err != nil {
		return err
	}
	if f.counterparts && t.usable() && f.resolved.evidenceObjection(&l.Record) == "" {
		return f.accept(f.place(l, t))
	}
	if l.Negated {
		f.filteredNots++
	}
	return nil
}

// spell makes the line to hand on, as it is written.
func (f *fileReading) spell(l *gaf.Line) *Line {
	f.line.Annotation = proof.Annotation{
		Gene: l.Gene, Symbol: l.Symbol, Name: l.Name, Negated: l.Negated, Relation: l.Relation, EffectiveRelation: l.Relation, Term: l.Term,
		Evidence: l.Evidence, Reference: l.Reference, With: l.With, Taxon: l.Taxon, Date: l.Date,
		AssignedBy: l.AssignedBy, Extension: l.Extension, Form: l.Form, File: f.File, Line: l.Number,
	}
	f.line.Product = Product{Type: l.Type, Synonyms: l.Synonyms, Aspect: l.Aspect}
	return &f.line
}

func (f *fileReading) unplace(l *gaf.Line, reason proof.RejectReason, cause string) error {
	if err := f.skip(l, reason, cause); err != nil || !f.unplaced {
		return err
	}
	out := f.spell(l)
	out.Unplaced, out.WrittenTerm = true, l.Term
	return f.accept(out)
}

// place makes the line to hand on, under its current term.
func (f *fileReading) place(l *gaf.Line, t idTarget) *Line {
	term, out := &f.terms[t.term], f.spell(l)
	out.Class, out.term, out.Unplaced = term.class, t.term, false
	out.EffectiveRelation, out.Term, out.Label = cmp.Or(l.Relation, term.relation), term.id, term.label
	if aspects[term.namespace].letter != "" {
		out.Product.Aspect = ""
	}
	if t.status == moved {
		out.WrittenTerm = l.Term
	}
	if l.Negated {
		out.Class = out.Class.Opposite()
	}
	return out
}

func (f *fileReading) admit(l *gaf.Line, t idTarget) error {
	if t.status == moved {
		f.Moved++
	} else {
		f.Loaded++
	}
	if l.Negated {
		f.Not++
	}
	if l.UnmappedECO {
		f.UnmappedECO++
	}
	return f.accept(f.place(l, t))
}

func (f *fileReading) skip(l *gaf.Line, reason proof.RejectReason, cause string) error {
	if l.Negated && reason != proof.RejectFiltered && !f.countOnly {
		f.warn(fmt.Sprintf("%s:%d: a NOT line was not checked: %s", f.File, l.Number, cause))
	}
	if f.reject == nil && reason != proof.RejectMalformed {
		return nil
	}
	reject := proof.Reject{File: f.File, Line: l.Number, Reason: reason, Cause: cause, Text: strings.Clone(l.Text), Negated: l.Negated}
	if reason == proof.RejectMalformed {
		f.account.Malformed = append(f.account.Malformed, reject)
	}
	if f.reject == nil {
		return nil
	}
	return f.reject(reject)
}

func (f *fileReading) refuseProfile(l *gaf.Line) error {
	var files []string
	for _, file := range f.files {
		if file.Profile == string(compiler.OWL) {
			files = append(files, file.File)
		}
	}
	return diag.At(diag.Pos{File: f.in.Name(), Line: l.Number}, diag.Usage,
		"%s is a class of %s, which has the profile owl: there a gene would be an instance of its term",
		l.Term, cmp.Or(strings.Join(files, " or "), "a schema")).
		Fix("use --profile annotations; for an existing database, with ontodb migrate")
}
