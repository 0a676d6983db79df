package ingest

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/owl"
	"github.com/ontodb/ontodb/proof"
)

// use returns the class or property that a triple uses, as an index into the document's terms.
func (d *Document) use(t triple) (term int32, class bool) {
	if d.terms[t.predicate].Value == rdfType {
		return t.object, true
	}
	return t.predicate, false
}

// relationsOf finds the classes and properties that some documents use.
func relationsOf(p *compiler.Program, documents ...*Document) map[compiler.Declaration]compiler.Relation {
	var iris []string
	for _, d := range documents {
		isUsed := make([]bool, len(d.terms))
		for _, t := range d.triples {
			term, _ := d.use(t)
			if !isUsed[term] {
				isUsed[term] = true
				iris = append(iris, d.terms[term].Value)
			}
		}
	}
	return relationsNamed(p, iris)
}

// Undeclared lists the classes and properties that documents use and a Program lacks, in order of IRI.
func Undeclared(p *compiler.Program, documents []*Document) []compiler.Declaration {
	relations := relationsOf(p, documents...)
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
	classFirst := map[bool]int{true: 0, false: 1}
	slices.SortFunc(missing, func(a, b compiler.Declaration) int {
		return cmp.Or(cmp.Compare(a.IRI, b.IRI), classFirst[a.Class]-classFirst[b.Class])
	})
	return missing
}

// UndeclaredBuiltins is [Undeclared] for the built-in annotation properties and those of equality alone, which need no declaration.
func UndeclaredBuiltins(p *compiler.Program, documents []*Document) []compiler.Declaration {
	if !slices.ContainsFunc(documents, (*Document).NamesRareBuiltin) {
		return nil
	}
	return slices.DeleteFunc(Undeclared(p, documents), func(d compiler.Declaration) bool { return d.Class || !isBuiltinProperty(d.IRI) })
}

func isBuiltinProperty(iri string) bool {
	return owl.IsBuiltinAnnotation(iri) || compiler.IsEqualityProperty(iri)
}

// NamesRareBuiltin reports whether a document names owl:sameAs, or a built-in annotation property that not every Program has.
func (d *Document) NamesRareBuiltin() bool {
	return slices.ContainsFunc(d.terms, func(t rdf.Term) bool {
		return t.Kind == rdf.IRI && (t.Value == owl.SameAs || owl.IsBuiltinAnnotation(t.Value) && t.Value != owl.Label && t.Value != owl.Comment)
	})
}

// FileIn gives a proposal the document's file, as one of a source, and returns its id.
func (d *Document) FileIn(p *change.Proposal, source string) int32 {
	if d.rows != nil {
		return d.rowsFileIn(p, source)
	}
	f := store.File{Source: source, Name: d.Name, Digest: d.Digest, Kind: store.Data, Mapping: d.mapping}
	if d.remapped {
		// The source's last file says what it remembers, even on a return to an earlier mapping.
		p.Files = append(p.Files, f)
	}
	return p.AddFile(f)
}

// AddTo adds a document's statements to a proposal, as those of a source.
func (d *Document) AddTo(p *change.Proposal, source string) {
	file := d.FileIn(p, source)
	p.Invalid, p.Statements = append(p.Invalid, d.invalid...), slices.Grow(p.Statements, len(d.triples))
	// A blank node is named by its file's content and name, so it is the same in each load, and in no other file.
	sum := sha256.Sum256([]byte(d.Digest + strings.TrimSuffix(filepath.Base(d.Name), ".gz")))
	if d.rows != nil {
		// One from a database stays the same while other rows change.
		sum = sha256.Sum256([]byte(source))
	}
	blank := "_:" + hex.EncodeToString(sum[:6]) + "-"
	p.Terms.Grow(len(d.terms))
	interned := make([]reason.Term, len(d.terms))
	term := func(i int32) reason.Term {
		if t := d.terms[i]; interned[i] == reason.None {
			var v compiler.Value
			switch {
			case int(i) < len(d.spellings):
				v = d.spellings[i]
			case t.Kind == rdf.IRI:
				v.Text = p.Program.Names.Shorten(t.Value)
			case t.Kind == rdf.Blank:
				v.Text = blank + t.Value
			default:
				v.Text, v.Datatype, v.Lang = literal.Stored(t.Value, t.Datatype, t.Lang)
			}
			interned[i] = p.Terms.Intern(v)
		}
		return interned[i]
	}
	relations, unknown := relationsOf(p.Program, d), map[compiler.Declaration]int{}
	// found holds, for each term as a property and as a class, its relation plus one, once that has been looked up.
	found := make([][2]compiler.Relation, len(d.terms))
	for _, t := range d.triples {
		used, class := d.use(t)
		s := store.Statement{Triple: reason.Triple{Subject: term(t.subject)}, File: file, Line: t.line}
		if t.graph != 0 {
			s.Graph = term(t.graph.name())
		}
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
			s.Relation = *relation - 1
			if t.negated {
				s.Relation = s.Relation.Opposite()
			}
			p.Add(s)
			continue
		}
		name := p.Terms.Value(term(used))
		if _, seen := unknown[wanted]; !seen {
			unknown[wanted], p.Invalid = len(p.Invalid), append(p.Invalid, d.unknownTerm(p.Program, d.terms[used], name, class))
		}
		f := proof.Fact{Predicate: name.String(), Negated: t.negated, Subject: p.Terms.Value(s.Subject).Text}
		if object := p.Terms.Value(s.Object); !class {
			f.Object = &object
		}
		v := &p.Invalid[unknown[wanted]]
		v.Statements = append(v.Statements, proof.Statement{Fact: f, Places: []proof.Place{p.Place(s)}})
	}
}

func (d *Document) unknownTerm(program *compiler.Program, t rdf.Term, name compiler.Value, class bool) proof.Violation {
	v := proof.Violation{Kind: proof.UnknownTerm}
	if t.Kind != rdf.IRI || t.Value == owl.Nothing || t.Value == owl.Thing {
		v.Cause, v.Remedy = name.String()+" is no class that an individual can be put in or kept out of", "name a class of the ontology"
		return v
	}
	kind := "property"
	if class {
		kind = "class"
	}
	v.Cause, v.Remedy = fmt.Sprintf("the ontology has no %s %s", kind, name), "add it to the ontology, or load with --declare"
	if d.isUpdate {
		v.Remedy = "add it to the ontology, or run ontodb update with --declare (over HTTP, declare=true)"
	}
	v.Relaxation = proof.DeclareTerms
	program.ReadAll()
	local := t.Value[strings.LastIndexAny(t.Value, "#/")+1:]
	if i := slices.IndexFunc(program.Predicates, func(p compiler.Predicate) bool { return p.Name == local || p.IRI == t.Value }); i >= 0 {
		p := &program.Predicates[i]
		v.Remedy = fmt.Sprintf("did you mean the %s <%s>? If not, %s", p.Kind(), p.IRI, v.Remedy)
	} else if question := notation.SuggestPredicate(program, local); question != "" {
		v.Remedy = question + " If not, " + v.Remedy
	}
	return v
}
