package query

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Type is the IRI that "a" stands for.
const Type = rdf.RDF + "type"

// IRI returns the constant for an IRI.
func IRI(iri string) Node { return Node{Term: rdf.Term{Kind: rdf.IRI, Value: iri}} }

func typed(text, datatype string) Node {
	return Node{Term: rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.XSD + datatype}}
}

func (p *parser) group() *Group {
	g := p.rawGroup()
	foldComplements(g)
	markRestrictions(g)
	for _, part := range g.Parts {
		if t, ok := part.(*Triple); ok {
			p.mentions[t.Predicate.Term.Value], p.mentions[t.Object.Term.Value] = true, true
			p.mention(t.Path)
		}
	}
	return g
}

// markRestrictions sets [Triple.ToRestriction].
func markRestrictions(g *Group) {
	restrictions := map[string]bool{}
	for _, part := range g.Parts {
		t, ok := part.(*Triple)
		if !ok || t.Subject.Var == "" {
			continue
		}
		switch t.Predicate {
		case IRI(rdf.OWL + "onProperty"), IRI(rdf.OWL + "someValuesFrom"), IRI(rdf.OWL + "allValuesFrom"), IRI(rdf.OWL + "hasValue"):
			restrictions[t.Subject.Var] = true
		}
	}
	for _, part := range g.Parts {
		if t, ok := part.(*Triple); ok {
			t.ToRestriction = restrictions[t.Object.Var]
		}
	}
}

func (p *parser) mention(path *Path) {
	if path == nil {
		return
	}
	p.mentions[path.IRI] = true
	for _, part := range path.Parts {
		p.mention(part)
	}
}

// foldComplements makes one negated triple of ?x a [owl:complementOf C].
func foldComplements(g *Group) {
	folded := map[Pattern]bool{}
	for _, part := range g.Parts {
		c, ok := part.(*Triple)
		if !ok || c.Predicate != IRI(rdf.OWL+"complementOf") || !IsBlank(c.Subject.Var) {
			continue
		}
		for _, part := range g.Parts {
			if t, ok := part.(*Triple); ok && t.Predicate == IRI(Type) && t.Object == c.Subject {
				t.Object, t.Negated, folded[c] = c.Object, true, true
			}
		}
		// The blank node is gone, so nothing else may hang on it.
		for _, part := range g.Parts {
			switch t, ok := part.(*Triple); {
			case !ok || !folded[c] || t == c || t.Subject != c.Subject && t.Object != c.Subject:
			case t.Predicate == IRI(Type) && (t.Object == IRI(rdf.OWL+"Class") || t.Object == IRI(rdf.RDFS+"Class")):
				folded[t] = true
			default:
				panic(diag.At(t.Pos, diag.Unsupported, "saying more of an owl:complementOf is not supported").Fix("write ?x a [ owl:complementOf :C ]"))
			}
		}
	}
	g.Parts = slices.DeleteFunc(g.Parts, func(part Pattern) bool { return folded[part] })
}

func (p *parser) rawGroup() *Group {
	defer p.deeper()()
	defer func(s *Select) { p.aggregating = s }(p.aggregating)
	p.aggregating = nil
	p.expect("{")
	g := &Group{}
	if p.is("SELECT") {
		g.Parts = []Pattern{p.selection()}
		p.expect("}")
		return g
	}
	for separated := true; !p.accept("}"); {
		switch {
		case p.keywordPart(g):
			p.accept(".")
			separated = true
		case !separated || p.kind == endToken:
			p.expected(`"." or "}"`)
		default:
			before := len(g.Parts)
			if subject := p.node(g, "a subject"); len(g.Parts) == before || p.atVerb() {
				p.properties(g, subject)
			}
			separated = p.accept(".")
		}
	}
	return g
}

// keywordPart reads a part that is not made of triples, if there is one.
func (p *parser) keywordPart(g *Group) bool {
	switch pos := p.pos; {
	case p.is("{"):
		branches := []*Group{p.group()}
		for p.accept("UNION") {
			branches = append(branches, p.group())
		}
		if len(branches) == 1 {
			g.Parts = append(g.Parts, branches[0])
		} else {
			g.Parts = append(g.Parts, &Union{branches})
		}
	case p.accept("OPTIONAL"):
		g.Parts = append(g.Parts, &Optional{p.group(), pos})
	case p.accept("MINUS"):
		g.Parts = append(g.Parts, &Minus{p.group(), pos})
	case p.accept("FILTER"):
		g.Filters = append(g.Filters, p.constraint())
	case p.accept("VALUES"):
		g.Parts = append(g.Parts, p.values())
	case p.accept("BIND"):
		b := p.binding()
		if slices.ContainsFunc(g.Parts, func(part Pattern) bool { return slices.Contains(part.inScope(nil), b.Var) }) {
			p.fail(b.Pos, "?%s is already bound", b.Var)
		}
		g.Parts = append(g.Parts, b)
	case p.accept("GRAPH"):
		g.Parts = append(g.Parts, p.graph(pos)...)
	case p.is("SERVICE"):
		panic(Unsupported(pos, "SERVICE").Fix("ontodb asks no other server; load its data into a named graph"))
	default:
		return false
	}
	return true
}

// RDFLibDefault is what Python's rdflib calls the default graph, also when it speaks to a server.
const RDFLibDefault = "urn:x-rdflib:default"

// graph reads what follows GRAPH, as the parts that it adds to the group around it.
func (p *parser) graph(pos diag.Pos) []Pattern {
	name, group := p.graphName(), p.group()
	if name != IRI(RDFLibDefault) {
		p.readsGraphs = true
		return []Pattern{&Graph{name, group, pos}}
	}
	isNoTriple := func(part Pattern) bool {
		_, isTriple := part.(*Triple)
		return !isTriple
	}
	if len(group.Filters) > 0 || slices.ContainsFunc(group.Parts, isNoTriple) {
		return []Pattern{group}
	}
	// A template takes no group.
	return group.Parts
}

func (p *parser) graphName() Node {
	if p.kind == varToken {
		return Node{Var: p.variable()}
	}
	return IRI(p.iri())
}

func (p *parser) atIRI() bool { return p.kind == iriToken || p.kind == nameToken }

func (p *parser) atVerb() bool { return p.kind == varToken || p.atIRI() || p.is("a", "^", "!", "(") }

func (p *parser) properties(g *Group, subject Node) {
	for {
		verb := Triple{Subject: subject, Pos: p.pos}
		if p.kind == varToken {
			verb.Predicate.Var = p.variable()
		} else {
			verb.Path = p.path()
			if verb.Path.Op == Link {
				verb.Predicate, verb.Path = IRI(verb.Path.IRI), nil
			}
		}
		for more := true; more; more = p.accept(",") {
			t := verb
			if t.Predicate == IRI(Type) {
				t.Pos = p.pos
			}
			g.Parts = append(g.Parts, &t)
			t.Object = p.node(g, "an object")
		}
		more := false
		for p.accept(";") {
			more = true
		}
		if !more || !p.atVerb() {
			return
		}
	}
}

// node reads a subject or an object, and adds the triples that it abbreviates to g.
func (p *parser) node(g *Group, what string) Node {
	defer p.deeper()()
	switch pos := p.pos; {
	case p.kind == varToken:
		return Node{Var: p.variable()}
	case p.kind == blankToken:
		return Node{Var: p.take(blankToken, "").text}
	case p.accept("["):
		blank := Node{Var: p.fresh()}
		if !p.is("]") {
			p.properties(g, blank)
		}
		p.expect("]")
		return blank
	case p.accept("("):
		var head Node
		last := &head
		for !p.accept(")") {
			*last = Node{Var: p.fresh()}
			first := &Triple{Subject: *last, Predicate: IRI(rdf.RDF + "first"), Object: p.node(g, `a member or ")"`), Pos: pos}
			rest := &Triple{Subject: *last, Predicate: IRI(rdf.RDF + "rest"), Pos: pos}
			g.Parts, last = append(g.Parts, first, rest), &rest.Object
		}
		*last = IRI(rdf.RDF + "nil")
		return head
	}
	return p.constant(what)
}

func (p *parser) constant(what string) Node {
	switch {
	case p.atIRI():
		return IRI(p.iri())
	case p.is("true", "false"):
		return typed(strings.ToLower(p.take(wordToken, "").text), "boolean")
	case p.kind == numberToken && strings.ContainsAny(p.text, "eE"):
		return typed(p.take(numberToken, "").text, "double")
	case p.kind == numberToken && strings.Contains(p.text, "."):
		return typed(p.take(numberToken, "").text, "decimal")
	case p.kind == numberToken:
		return typed(p.take(numberToken, "").text, "integer")
	}
	n := typed(p.quoted(what), "string")
	if p.kind == langToken {
		n.Term.Datatype, n.Term.Lang = rdf.RDF+"langString", p.take(langToken, "").text[1:]
	} else if p.accept("^^") {
		n.Term.Datatype = p.iri()
	}
	return n
}

func (p *parser) quoted(what string) string {
	t, quotes := p.take(stringToken, what), 1
	if len(t.text) >= 6 && t.text[1] == t.text[0] {
		quotes = 3
	}
	return p.unescape(t.text[quotes:len(t.text)-quotes], t.pos)
}

func (p *parser) iri() string {
	if p.kind == iriToken {
		t := p.take(iriToken, "")
		ref := p.unescape(t.text[1:len(t.text)-1], t.pos)
		return Resolve(p.base, p.names.Namespace, ref)
	}
	t := p.take(nameToken, "an IRI")
	prefix, local, _ := strings.Cut(strings.ReplaceAll(t.text, `\`, ""), ":")
	if namespace, known := p.prefixes[prefix]; known {
		return namespace + local
	}
	// An OBO prefix, such as GO, needs no declaration.
	if iri := p.names.Expand(t.text); prefix != strings.ToLower(prefix) && strings.HasPrefix(iri, rdf.OBO) {
		return iri
	}
	panic(diag.At(t.pos, diag.Syntax, "the prefix %s: is not declared", prefix).Fix("add PREFIX %s: <…>; the table ontodb_prefix lists those that are known", prefix))
}

// Resolve makes a reference absolute. Without a base, a relative one is a name in the given namespace.
func Resolve(base, namespace, ref string) string {
	switch {
	case rdf.CheckIRI(ref) == nil:
		return ref
	case base == "":
		return namespace + ref
	}
	return rdf.Resolve(base, ref)
}

func (p *parser) path() *Path {
	defer p.deeper()()
	return p.pathList(Alternative, "|", func() *Path { return p.pathList(Sequence, "/", p.pathStep) })
}

func (p *parser) pathList(op PathOp, mark string, part func() *Path) *Path {
	parts := []*Path{part()}
	for p.accept(mark) {
		parts = append(parts, part())
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return &Path{Op: op, Parts: parts}
}

func (op PathOp) of(parts ...*Path) *Path { return &Path{Op: op, Parts: parts} }

func (p *parser) pathStep() *Path {
	inverse := p.accept("^")
	var path *Path
	switch {
	case p.accept("("):
		path = p.path()
		p.expect(")")
	case p.accept("!"):
		path = p.negatedSet()
	default:
		path = p.link()
	}
	switch {
	case p.accept("?"):
		path = ZeroOrOne.of(path)
	case p.accept("*"):
		path = ZeroOrMore.of(path)
	case p.accept("+"):
		path = OneOrMore.of(path)
	}
	if inverse {
		return Inverse.of(path)
	}
	return path
}

func (p *parser) link() *Path {
	if p.text == "a" && p.accept("a") {
		return &Path{IRI: Type}
	}
	if !p.atIRI() {
		p.expected("a property")
	}
	return &Path{IRI: p.iri()}
}

// negatedSet translates as section 18.2.2.3 does.
func (p *parser) negatedSet() *Path {
	forward, backward := Except.of(), Except.of()
	bracketed := p.accept("(")
	for more := !bracketed || !p.is(")"); more; more = bracketed && p.accept("|") {
		if p.accept("^") {
			backward.Parts = append(backward.Parts, p.link())
		} else {
			forward.Parts = append(forward.Parts, p.link())
		}
	}
	if bracketed {
		p.expect(")")
	}
	switch {
	case len(backward.Parts) == 0:
		return forward
	case len(forward.Parts) == 0:
		return Inverse.of(backward)
	}
	return Alternative.of(forward, Inverse.of(backward))
}
