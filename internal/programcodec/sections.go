package programcodec

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// section is a named part of the encoding.
type section struct {
	name string
	code func(*coder, *compiler.Program)
}

// sections are written and read in this order, so a new one can fill in fields of the predicates or rules before it.
var sections = []section{
	{"options", func(c *coder, p *compiler.Program) { codeOptions(c, &p.Options) }},
	{"names", func(c *coder, p *compiler.Program) { codeNames(c, &p.Names) }},
	{"documents", func(c *coder, p *compiler.Program) { list(c, &p.Documents, codeDocument) }},
	{"predicates", func(c *coder, p *compiler.Program) { list(c, &p.Predicates, codePredicate) }},
	{"rules", func(c *coder, p *compiler.Program) { list(c, &p.Rules, codeRule) }},
	{"origins", func(c *coder, p *compiler.Program) { list(c, &p.Origins, codeOrigin) }},
	{"omissions", func(c *coder, p *compiler.Program) { list(c, &p.Omissions, codeOmission) }},
	{"obsolete", func(c *coder, p *compiler.Program) { list(c, &p.Obsolete, codeObsolete) }},
	{"followed", func(c *coder, p *compiler.Program) { list(c, &p.Followed, text) }},
	{"bridges", func(c *coder, p *compiler.Program) { list(c, &p.Bridges, codeBridge) }},
	{"rough values", func(c *coder, p *compiler.Program) { flags(c, &p.RoughValues) }},
	{"axioms", func(c *coder, p *compiler.Program) { number(c, &p.Axioms) }},
	{"classified", func(c *coder, p *compiler.Program) { flags(c, &p.Classified, &p.Options.Classify) }},
	{"gaps", func(c *coder, p *compiler.Program) { list(c, &p.Gaps, codeOmission) }},
	{"logic", func(c *coder, p *compiler.Program) { text(c, &p.Logic) }},
	{"versions", codeVersions},
	{"equality", func(c *coder, p *compiler.Program) { flags(c, &p.Options.Equality) }},
	{"entities", func(c *coder, p *compiler.Program) { list(c, &p.Entities, codeEntity) }},
	{"table prefix", func(c *coder, p *compiler.Program) { text(c, &p.Options.TablePrefix) }},
}

// empty returns the section's content for a program that has nothing.
func (s section) empty() []byte {
	c := &coder{}
	s.code(c, &compiler.Program{})
	return c.output
}

// codeHead codes what the first block has before its sections.
func codeHead(c *coder, h *Head) {
	for _, length := range []*int{&h.Predicates, &h.Rules, &h.Origins} {
		number(c, length)
	}
	codeTally(c, &h.Summary.Tally)
	number(c, &h.Summary.LabelProperty)
	flags(c, &h.Summary.SpeaksOfEveryIndividual)
	list(c, &h.Summary.Examples, number)
	list(c, &h.Summary.Viewed, number)
	list(c, &h.Summary.Properties, number)
	list(c, &h.Summary.Gaps, codeOmission)
}

func codeTally(c *coder, t *catalog.Tally) {
	for _, count := range []*int{&t.Classes, &t.Properties, &t.Rules, &t.Constraints, &t.Terms, &t.Omitted, &t.Partly, &t.Shapes} {
		number(c, count)
	}
}

func codeOptions(c *coder, o *compiler.Options) {
	text(c, &o.Layout)
	text(c, &o.Profile)
	list(c, &o.Follow, text)
	list(c, &o.Defer, text)
	flags(c, &o.InferTypes, &o.NoNegation, &o.NoLog)
}

func codeNames(c *coder, n *compiler.Names) {
	text(c, &n.Namespace)
	list(c, &n.Prefixes, codePrefix)
}

func codePrefix(c *coder, p *compiler.Prefix) {
	text(c, &p.Name)
	text(c, &p.IRI)
}

func codeDocument(c *coder, d *compiler.Document) {
	text(c, &d.File)
	text(c, &d.Digest)
	text(c, &d.IRI)
	text(c, &d.Profile)
	text(c, &d.Text)
	flags(c, &d.Rules)
}

// codeVersions codes those of the documents up to the last that has one.
func codeVersions(c *coder, p *compiler.Program) {
	var versions []string
	for _, d := range p.Documents {
		versions = append(versions, d.Version)
	}
	for len(versions) > 0 && versions[len(versions)-1] == "" {
		versions = versions[:len(versions)-1]
	}
	list(c, &versions, text)
	for i := range min(len(versions), len(p.Documents)) {
		// Others may be reading a program while it is encoded.
		if p.Documents[i].Version != versions[i] {
			p.Documents[i].Version = versions[i]
		}
	}
}

func codePredicate(c *coder, p *compiler.Predicate) {
	text(c, &p.IRI)
	text(c, &p.Name)
	text(c, &p.Label)
	text(c, &p.Shorthand)
	text(c, &p.Table)
	text(c, &p.Objects)
	text(c, &p.Datatype)
	text(c, &p.Namespace)
	list(c, &p.AltIDs, text)
	flags(c, &p.Negatable, &p.Annotation, &p.Hidden, &p.Retired, &p.Declared, &p.Term, &p.Viewed, &p.Renamed)
}

func codeRule(c *coder, r *compiler.Rule) {
	text(c, &r.Kind)
	pooledList(c, &c.atoms, &r.Body, codeAtom)
	list(c, &r.Calls, codeCall)
	pooledList(c, &c.terms, &r.Distinct, codeTerm)
	list(c, &r.Tests, codeTest)
	optional(c, &r.Head, codeAtom)
	relative(c, &r.Origin, &c.last.origin)
	text(c, &r.Via)
	list(c, &r.Also, number)
	flags(c, &r.Deferred, &r.Entailed)
}

func codeAtom(c *coder, a *compiler.Atom) {
	relative(c, &a.Relation, &c.last.relation)
	pooledList(c, &c.terms, &a.Args, codeTerm)
}

func codeTerm(c *coder, t *compiler.Term) {
	number(c, &t.Var)
	optional(c, &t.Value, codeValue)
}

func codeValue(c *coder, v *compiler.Value) {
	text(c, &v.Text)
	text(c, &v.Datatype)
	text(c, &v.Lang)
}

func codeCall(c *coder, call *compiler.Call) {
	text(c, &call.Op)
	pooledList(c, &c.terms, &call.Args, codeTerm)
}

func codeTest(c *coder, t *compiler.Test) {
	codeTerm(c, &t.Term)
	list(c, &t.Ranges, codeRange)
	flags(c, &t.Outside)
}

func codeRange(c *coder, r *compiler.Range) {
	text(c, &r.Datatype)
	list(c, &r.Bounds, codeBound)
	optional(c, &r.Value, codeValue)
}

func codeBound(c *coder, b *compiler.Bound) {
	text(c, &b.Op)
	text(c, &b.Limit)
}

func codeOrigin(c *coder, o *compiler.Origin) {
	text(c, &o.Text)
	text(c, &o.File)
	relative(c, &o.Line, &c.last.line)
}

func codeOmission(c *coder, o *compiler.Omission) {
	relative(c, &o.Origin, &c.last.origin)
	text(c, &o.Reason)
	flags(c, &o.Partly)
}

func codeObsolete(c *coder, o *compiler.Obsolete) {
	text(c, &o.Name)
	list(c, &o.ReplacedBy, text)
	list(c, &o.AltIDs, text)
}

func codeBridge(c *coder, b *compiler.Bridge) {
	text(c, &b.Name)
	text(c, &b.ID)
	text(c, &b.TargetID)
	text(c, &b.Target)
	text(c, &b.Schema)
	number(c, &b.First)
	list(c, &b.Outlets, codeOutlet)
}

func codeEntity(c *coder, e *compiler.EntityView) {
	text(c, &e.Name)
	number(c, &e.Class)
	list(c, &e.Properties, number)
}

func codeOutlet(c *coder, o *compiler.Outlet) {
	text(c, &o.IRI)
	text(c, &o.Name)
	number(c, &o.There)
}
