package load

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// Batch is the statements of one command.
type Batch struct {
	Program *compiler.Program
	Terms   *reason.Terms
	// Files are the database's, then the batch's own from FirstFile on.
	Files     []store.File
	FirstFile int
	// Statements begin with those of the ontology files, of which there are fromOntology.
	Statements   []store.Statement
	fromOntology int
	Evidence     []*store.Evidence
	// Rounded counts the decimals that have more digits than a double.
	Rounded int
	// Invalid holds what is wrong with the statements that never reach Statements.
	Invalid []proof.Violation
}

// NewBatch starts a batch for a database that has the given files.
func NewBatch(p *compiler.Program, terms *reason.Terms, stored []store.File) *Batch {
	return &Batch{Program: p, Terms: terms, Files: slices.Clone(stored), FirstFile: len(stored)}
}

// AddFile returns a file's id, which is an earlier one's if source, content and mapping are the same.
func (b *Batch) AddFile(f store.File) int32 {
	id := slices.IndexFunc(b.Files, func(known store.File) bool {
		return known.Source == f.Source && known.Digest == f.Digest && known.Kind == f.Kind && known.Mapping == f.Mapping
	})
	if id < 0 {
		id, b.Files = len(b.Files), append(b.Files, f)
	}
	return int32(id)
}

// AddOntology adds the statements of a new database's ontology files. It must come first.
func (b *Batch) AddOntology(statements []compiler.Statement) {
	ids := make([]int32, len(b.Program.Documents))
	for i, d := range b.Program.Documents {
		ids[i] = b.AddFile(store.File{Source: filepath.Base(d.File), Name: d.File, Digest: d.Digest, Kind: store.Ontology})
	}
	for _, s := range statements {
		t := reason.Triple{Relation: s.Relation, Subject: b.Terms.Individual(s.Subject)}
		if !b.Program.Predicate(s.Relation).IsClass() {
			t.Object = b.Terms.Intern(s.Object)
		}
		b.Add(store.Statement{Triple: t, File: ids[s.Document], Line: int32(s.Line)})
	}
	b.fromOntology = len(b.Statements)
}

func (b *Batch) place(s store.Statement) proof.Place {
	return proof.Place{Source: b.Files[s.File].Source, File: b.Files[s.File].Name, Line: int(s.Line)}
}

// Add takes a statement, or notes why no table can hold it.
func (b *Batch) Add(s store.Statement) {
	p, object := b.Program.Predicate(s.Relation), b.Terms.Value(s.Object)
	v := proof.Violation{Kind: proof.Datatype}
	switch {
	case s.Relation.Negated() && !p.Negatable:
		v.Kind, v.Cause, v.Remedy = proof.UnknownTerm, p.Name+" has no negative table", "leave the statement out, or make the database without --no-negation"
		if !p.Annotation {
			v.Relaxation = proof.KeepNegation
		}
	case p.Objects == compiler.Individuals && object.Datatype != "":
		v.Cause, v.Remedy = p.Name+" takes individuals, not literals", "name an individual"
	case p.IsClass() || p.Objects == compiler.Individuals || p.Objects == compiler.Either:
	case object.Datatype == "":
		v.Cause, v.Remedy = p.Name+" takes literals, not individuals", "give a literal"
	case p.Objects == compiler.Numbers && !s.Relation.Negated() && b.Program.Options.Layout == compiler.Tables:
		if n, _ := literal.Parse(object.Text, object.Datatype); n.Whole && (n.Float >= math.MaxInt64 || int64(n.Float) != n.Int) {
			v.Cause, v.Remedy = p.Name+" is stored as a double, which cannot hold "+object.Text, "round the value, or give the property an integer range"
			v.Relaxation = proof.PackedLayout
		}
	}
	if literal.Rounded(object.Text, object.Datatype) {
		b.Rounded++
	}
	if v.Cause == "" {
		b.Statements = append(b.Statements, s)
		return
	}
	f := proof.Fact{Predicate: p.Name, Negated: s.Relation.Negated(), Subject: b.Terms.Value(s.Subject).Text}
	if !p.IsClass() {
		// The address of object itself would put it on the heap for every statement.
		f.Object = new(object)
	}
	v.Statements = []proof.Statement{{Fact: f, Places: []proof.Place{b.place(s)}}}
	b.Invalid = append(b.Invalid, v)
}

// AddAnnotation takes the statement of an annotation. Without negative tables a NOT line is kept as evidence alone.
func (b *Batch) AddAnnotation(s store.Statement) {
	if !s.Relation.Negated() || !b.Program.Options.NoNegation {
		b.Statements = append(b.Statements, s)
	}
}

// use returns the class or property that a triple uses, as an index into the document's terms.
func (d *Document) use(t triple) (term int32, class bool) {
	if d.terms[t.predicate].Value == rdfType {
		return t.object, true
	}
	return t.predicate, false
}

func relationsOf(p *compiler.Program) map[compiler.Declaration]compiler.Relation {
	relations := make(map[compiler.Declaration]compiler.Relation, len(p.Predicates))
	for i := range p.Predicates {
		if q := &p.Predicates[i]; !q.Hidden {
			relations[compiler.Declaration{IRI: q.IRI, Class: q.IsClass()}] = compiler.Positive(i)
		}
	}
	return relations
}

// Undeclared lists the classes and properties that documents use and a Program lacks, in order of IRI.
func Undeclared(p *compiler.Program, documents []*Document) []compiler.Declaration {
	relations := relationsOf(p)
	var missing []compiler.Declaration
	for _, d := range documents {
		for _, t := range d.triples {
			term, class := d.use(t)
			wanted := compiler.Declaration{IRI: d.terms[term].Value, Class: class}
			if _, known := relations[wanted]; !known && d.terms[term].Kind == rdf.IRI && wanted.IRI != owl.Nothing && wanted.IRI != owl.Thing {
				relations[wanted], missing = 0, append(missing, wanted)
			}
		}
	}
	kind := map[bool]int{false: 1}
	slices.SortFunc(missing, func(a, b compiler.Declaration) int {
		return cmp.Or(cmp.Compare(a.IRI, b.IRI), kind[a.Class]-kind[b.Class])
	})
	return missing
}

// UndeclaredBuiltins is [Undeclared] for the built-in annotation properties alone, which need no declaration.
func UndeclaredBuiltins(p *compiler.Program, documents []*Document) []compiler.Declaration {
	if !slices.ContainsFunc(documents, (*Document).NamesRareBuiltin) {
		return nil
	}
	return slices.DeleteFunc(Undeclared(p, documents), func(d compiler.Declaration) bool { return d.Class || !owl.IsBuiltinAnnotation(d.IRI) })
}

// NamesRareBuiltin reports whether a document names a built-in annotation property that not every Program has.
func (d *Document) NamesRareBuiltin() bool {
	return slices.ContainsFunc(d.terms, func(t rdf.Term) bool {
		return t.Kind == rdf.IRI && owl.IsBuiltinAnnotation(t.Value) && t.Value != owl.Label && t.Value != owl.Comment
	})
}

// AddDocument adds a document's statements to a source.
func (b *Batch) AddDocument(d *Document, source string) {
	f := store.File{Source: source, Name: d.Name, Digest: d.Digest, Kind: store.Data, Mapping: d.mapping}
	if d.remapped {
		// The source's last file says what it remembers, even on a return to an earlier mapping.
		b.Files = append(b.Files, f)
	}
	file := b.AddFile(f)
	b.Invalid, b.Statements = append(b.Invalid, d.invalid...), slices.Grow(b.Statements, len(d.triples))
	// A blank node is named by its file's content and name, so it is the same in each load, and in no other file.
	sum := sha256.Sum256([]byte(d.Digest + strings.TrimSuffix(filepath.Base(d.Name), ".gz")))
	blank := "_:" + hex.EncodeToString(sum[:6]) + "-"
	b.Terms.Grow(len(d.terms))
	interned := make([]reason.Term, len(d.terms))
	term := func(i int32) reason.Term {
		if t := d.terms[i]; interned[i] == reason.None {
			var v compiler.Value
			switch t.Kind {
			case rdf.IRI:
				v.Text = b.Program.Names.Shorten(t.Value)
			case rdf.Blank:
				v.Text = blank + t.Value
			case rdf.Literal:
				v.Text, v.Datatype, v.Lang = literal.Stored(t.Value, t.Datatype, t.Lang)
			}
			interned[i] = b.Terms.Intern(v)
		}
		return interned[i]
	}
	relations, unknown := relationsOf(b.Program), map[compiler.Declaration]int{}
	// found holds, for each term as a property and as a class, its relation plus one, once that has been looked up.
	found := make([][2]compiler.Relation, len(d.terms))
	for _, t := range d.triples {
		used, class := d.use(t)
		s := store.Statement{Triple: reason.Triple{Subject: term(t.subject)}, File: file, Line: t.line}
		relation := &found[used][1]
		if !class {
			s.Object, relation = term(t.object), &found[used][0]
		}
		wanted := compiler.Declaration{IRI: d.terms[used].Value, Class: class}
		if *relation == 0 {
			if r, known := relations[wanted]; known && d.terms[used].Kind == rdf.IRI {
				*relation = r + 1
			}
		}
		if *relation > 0 {
			if s.Relation = *relation - 1; t.negated {
				s.Relation = s.Relation.Opposite()
			}
			b.Add(s)
			continue
		}
		name := b.Terms.Value(term(used))
		if _, seen := unknown[wanted]; !seen {
			unknown[wanted], b.Invalid = len(b.Invalid), append(b.Invalid, b.unknownTerm(d.terms[used], name, class))
		}
		f := proof.Fact{Predicate: name.String(), Negated: t.negated, Subject: b.Terms.Value(s.Subject).Text}
		if object := b.Terms.Value(s.Object); !class {
			f.Object = &object
		}
		v := &b.Invalid[unknown[wanted]]
		v.Statements = append(v.Statements, proof.Statement{Fact: f, Places: []proof.Place{b.place(s)}})
	}
}

func (b *Batch) unknownTerm(t rdf.Term, name compiler.Value, class bool) proof.Violation {
	v := proof.Violation{Kind: proof.UnknownTerm}
	if t.Kind != rdf.IRI || t.Value == owl.Nothing || t.Value == owl.Thing {
		v.Cause, v.Remedy = name.String()+" is no class that an individual can be put in or kept out of", "name a class of the ontology"
		return v
	}
	kind := map[bool]string{true: "class", false: "property"}[class]
	v.Cause, v.Remedy = fmt.Sprintf("the ontology has no %s %s", kind, name), "add it to the ontology, or load with --declare"
	v.Relaxation = proof.DeclareTerms
	local := t.Value[strings.LastIndexAny(t.Value, "#/")+1:]
	if i := slices.IndexFunc(b.Program.Predicates, func(p compiler.Predicate) bool { return p.Name == local || p.IRI == t.Value }); i >= 0 {
		p := &b.Program.Predicates[i]
		v.Remedy = fmt.Sprintf("did you mean the %s <%s>? If not, %s", p.Kind(), p.IRI, v.Remedy)
	} else if question := notation.SuggestPredicate(b.Program, local); question != "" {
		v.Remedy = question + " If not, " + v.Remedy
	}
	return v
}
