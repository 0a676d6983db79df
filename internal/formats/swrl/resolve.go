package swrl

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/notation"
	"github.com/ontodb/ontodb/owl"
)

var standardPrefixes = map[string]string{
	"swrlb": owl.Builtins, "swrlm": strings.TrimSuffix(owl.SquareRoot, "sqrt"), "swrlx": strings.TrimSuffix(owl.MakeThing, "makeOWLThing"),
	"owl": rdf.OWL, "rdf": rdf.RDF, "rdfs": rdf.RDFS, "xsd": rdf.XSD,
}

var commonBuiltins = strings.Fields("equal notEqual lessThan lessThanOrEqual greaterThan greaterThanOrEqual contains startsWith endsWith differentFrom sameAs")

type resolver struct {
	*File
	ontology *owl.Ontology
	names    compiler.Names
	declare  bool
	// owner says whose terms they are, for messages.
	owner    string
	failures []error
}

// AddTo adds the rules to an ontology, whose terms they name. With declare, a term that it lacks is added too.
func (f *File) AddTo(o *owl.Ontology, declare bool) error {
	if slices.ContainsFunc(o.Documents, func(d owl.Document) bool { return d.Digest == f.Digest }) {
		return nil
	}
	r := &resolver{File: f, ontology: o, names: compiler.NamesOf(o), declare: declare, owner: "the ontology"}
	o.Warnings = append(o.Warnings, f.warnings...)
	o.Documents = append(o.Documents, owl.Document{File: f.Name, Digest: f.Digest, Rules: true})
	for _, written := range f.rules {
		o.Axioms = append(o.Axioms, f.axiom(written, r, r))
	}
	return errors.Join(r.failures...)
}

func (f *File) axiom(written rule, body, head *resolver) owl.Axiom {
	rule := &owl.Rule{Name: written.name, Body: body.atoms(written.body), Head: head.atoms(written.head)}
	return owl.Axiom{Kind: owl.Implication, Rule: rule, At: owl.Position{File: f.Name, Line: written.at.Line}}
}

func (r *resolver) iri(t token) string {
	prefix, local, prefixed := strings.Cut(t.text, ":")
	switch namespace := cmp.Or(r.prefixes[prefix], standardPrefixes[prefix]); {
	case t.kind == '<':
		return t.text
	case prefixed && t.kind == 'w' && namespace != "":
		return namespace + local
	case prefixed && t.kind == 'w' && prefix == "":
		return r.names.Expand(local)
	}
	return r.names.Expand(t.text)
}

func (r *resolver) atoms(written []atom) []owl.Atom {
	atoms := make([]owl.Atom, len(written))
	for i, w := range written {
		a := &atoms[i]
		a.Negated = w.negated
		for _, t := range w.args {
			a.Args = append(a.Args, r.argument(t))
		}
		iri := r.iri(w.name)
		if w.name.kind == 'w' && (w.name.text == "sameAs" || w.name.text == "differentFrom") {
			iri = rdf.OWL + w.name.text
		}
		switch {
		case strings.HasPrefix(iri, owl.Builtins) || strings.HasPrefix(iri, standardPrefixes["swrlx"]) || strings.HasPrefix(iri, standardPrefixes["swrlm"]) ||
			len(w.args) == 2 && (iri == owl.SameAs || iri == owl.DifferentFrom):
			a.Builtin = iri
		case len(w.args) > 2:
			r.failures = append(r.failures, diag.At(w.name.at, diag.Syntax, "%s has %d arguments, and is no built-in", w.name.text, len(w.args)).Fix("a class takes one, and a property two; a built-in has a prefix, as in swrlb:add"))
		case len(w.args) == 2:
			a.Property.IRI = r.term(w.name, iri, asProperty)
		case strings.HasPrefix(iri, rdf.XSD):
			a.Class = owl.Expression{Op: owl.Datatype, IRI: iri}
		default:
			a.Class = owl.Expression{Op: owl.Named, IRI: r.term(w.name, iri, asClass)}
		}
	}
	return atoms
}

// What a name is used as.
const (
	asClass    = true
	asProperty = false
)

// term finds a class or a property: by IRI, else by a local name, a shorthand or a label that only one has.
func (r *resolver) term(t token, iri string, class bool) string {
	builtIn := []string{owl.Label, owl.Comment}
	if class {
		builtIn = []string{owl.Thing, owl.Nothing}
	}
	if slices.Contains(builtIn, iri) {
		return iri
	}
	var found []string
	suggester, misused := notation.NewSuggester(t.text), false
	for _, e := range r.ontology.Entities {
		local := e.IRI[strings.LastIndexAny(e.IRI, "#/")+1:]
		named := t.kind == 'w' && (local == t.text || e.Shorthand == t.text) || t.kind == '\'' && e.Label == t.text
		switch {
		case (e.Kind == owl.Class) != class:
			misused = misused || named || e.IRI == iri
		case e.IRI == iri && t.kind != '\'':
			return iri
		case named:
			found = append(found, e.IRI)
		default:
			suggester.Offer(local, local)
			suggester.Offer(e.Label, compiler.Value{Text: e.Label}.String())
		}
	}
	kind := map[bool]owl.EntityKind{true: owl.Class, false: owl.PlainProperty}[class]
	failure := diag.At(t.at, diag.UnknownName, "%s has no %s %q", r.owner, kind, t.text)
	switch {
	case len(found) == 1:
		return found[0]
	case len(found) > 1:
		failure = diag.At(t.at, diag.UnknownName, "%q names several terms", t.text).Fix("write one of <%s>", strings.Join(found, ">, <"))
	case !class && slices.ContainsFunc(commonBuiltins, func(name string) bool { return strings.EqualFold(name, t.text) }):
		failure.Remedy = "a built-in has a prefix, as in swrlb:greaterThan, except for differentFrom and sameAs"
	case misused:
		failure.Remedy = "a class takes one argument, and a property two"
	case r.declare && t.kind != '\'':
		r.ontology.Entities = append(r.ontology.Entities, owl.Entity{IRI: iri, Kind: kind, At: owl.Position{File: r.Name, Line: t.at.Line}})
		return iri
	default:
		failure.Remedy = cmp.Or(suggester.Question(), "add it to the ontology")
	}
	r.failures = append(r.failures, failure)
	return iri
}

func (r *resolver) argument(t token) owl.Argument {
	v := owl.Value{Text: t.text}
	_, isNumber := literal.Parse(t.text, literal.Decimal)
	switch {
	case t.kind == '?':
		return owl.Argument{Variable: t.text}
	case t.suffix != nil && t.suffix.kind == '@':
		v.Datatype, v.Lang = rdf.RDF+"langString", t.suffix.text
	case t.suffix != nil:
		v.Datatype = r.iri(*t.suffix)
	case t.kind == '"':
		v.Datatype = rdf.XSD + "string"
	case t.kind == 'w' && isNumber && strings.ContainsAny(t.text, "eE"):
		v.Datatype = rdf.XSD + "double"
	case t.kind == 'w' && isNumber && strings.Contains(t.text, "."):
		v.Datatype = rdf.XSD + "decimal"
	case t.kind == 'w' && isNumber:
		v.Datatype = rdf.XSD + "integer"
	case t.kind == 'w' && (t.text == "true" || t.text == "false"):
		v.Datatype = rdf.XSD + "boolean"
	default:
		v.Text = r.individual(t)
	}
	return owl.Argument{Value: v}
}

// individual returns an individual's IRI. A label is looked for in the ontology's own statements.
func (r *resolver) individual(t token) string {
	if t.kind == '\'' {
		for _, a := range r.ontology.Axioms {
			if a.Kind == owl.PropertyAssertion && a.Properties[0].IRI == owl.Label && a.Values[1].Text == t.text {
				return a.Values[0].Text
			}
		}
	}
	return r.iri(t)
}
