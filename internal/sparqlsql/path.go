package sparqlsql

import (
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	sparql "github.com/ontodb/ontodb/internal/query"
)

func (g *translator) freshNode() sparql.Node { return sparql.Node{Var: g.alias("_:+")} }

func pathTriple(from sparql.Node, path *sparql.Path, to sparql.Node, pos diag.Pos) *sparql.Triple {
	return &sparql.Triple{Subject: from, Path: path, Object: to, Pos: pos}
}

// unfolded rewrites links, inverses and sequences as plain triples (section 18.2.2.4).
func (g *translator) unfolded(triples []*sparql.Triple) []*sparql.Triple {
	var all []*sparql.Triple
	for _, t := range triples {
		var steps []*sparql.Triple
		switch {
		case t.Path == nil || t.Path.Op > sparql.Sequence:
			all = append(all, t)
		case t.Path.Op == sparql.Link:
			all = append(all, &sparql.Triple{Subject: t.Subject, Predicate: sparql.IRI(t.Path.IRI), Object: t.Object, Pos: t.Pos})
		case t.Path.Op == sparql.Inverse:
			steps = append(steps, pathTriple(t.Object, t.Path.Parts[0], t.Subject, t.Pos))
		default:
			from := t.Subject
			for i, part := range t.Path.Parts {
				to := t.Object
				if i < len(t.Path.Parts)-1 {
					to = g.freshNode()
				}
				steps, from = append(steps, pathTriple(from, part, to, t.Pos)), to
			}
		}
		all = append(all, g.unfolded(steps)...)
	}
	return all
}

// between returns the solutions of a path, with no variables but its ends.
func (g *translator) between(from sparql.Node, path *sparql.Path, to sparql.Node, pos diag.Pos) *block {
	return g.basic([]*sparql.Triple{pathTriple(from, path, to, pos)}).keeping(from.Var, to.Var)
}

func (b *block) keeping(names ...string) *block {
	maps.DeleteFunc(b.vars, func(name string, _ sqlTerm) bool { return !slices.Contains(names, name) })
	return b
}

func (g *translator) path(t *sparql.Triple, context *block) *block {
	switch t.Path.Op {
	case sparql.Except:
		open := &sparql.Triple{Subject: t.Subject, Predicate: g.freshNode(), Object: t.Object}
		return g.anyProperty(open, t.Path.Parts, context).keeping(t.Subject.Var, t.Object.Var)
	case sparql.Alternative:
		var branches []*block
		for _, part := range t.Path.Parts {
			branches = append(branches, g.between(t.Subject, part, t.Object, t.Pos))
		}
		return g.united(branches, false)
	default:
		return g.repeated(t, context)
	}
}

// walk is a path that is repeated from the end of which more is known.
type walk struct {
	step *sparql.Path
	// start is a constant or from. Seeds, if set, is a query for its values.
	start, from, to sparql.Node
	seeds           string
	pos             diag.Pos
}

// repeated translates ?, * and +, which give each pair of ends once (section 18.4).
func (g *translator) repeated(t *sparql.Triple, context *block) *block {
	near, far := t.Subject, t.Object
	w := walk{step: t.Path.Parts[0], from: g.freshNode(), to: g.freshNode(), seeds: g.seeds(near, context), pos: t.Pos}
	if near.Var != "" && (far.Var == "" || w.seeds == "") {
		near, far = far, near
		w.step, w.seeds = &sparql.Path{Op: sparql.Inverse, Parts: []*sparql.Path{w.step}}, g.seeds(near, context)
	}
	w.start = near
	if near.Var != "" {
		w.start = w.from
	}
	first := g.between(w.start, w.step, w.to, w.pos)
	if w.seeds != "" {
		g.narrow(first, w.from.Var, w.seeds)
	}
	branches := []*block{first}
	if t.Path.Op != sparql.ZeroOrOne {
		branches[0] = g.closure(first, w)
	}
	if t.Path.Op != sparql.OneOrMore {
		branches = append(branches, g.standing(w, context, near))
	}
	b := g.united(branches, true)
	if slices.Contains(b.where, expr.Never) {
		return b
	}
	ends := b.vars
	b.vars = map[string]sqlTerm{}
	if near.Var != "" {
		g.bind(b, near.Var, ends[w.from.Var])
	}
	g.match(b, far, ends[w.to.Var])
	b.sources[0].vars, b.sources[0].anchored = []string{near.Var, far.Var}, near.Var == ""
	if near.Var == "" {
		b.sources[0].size = 1
	}
	return b
}

// maxSharedWith is the most recursions in the statement's WITH. Each doubles or
// triples the memory that MariaDB takes to parse it, so any further one has a WITH of its own.
const maxSharedWith = 4

// closure continues the first steps of a walk in a recursive common table expression.
func (g *translator) closure(first *block, w walk) *block {
	// A repetition inside another is translated several times over.
	if g.closures > 200 {
		panic(sparql.Unsupported(w.pos, "a query with this many repeated paths"))
	}
	at := g.freshNode()
	next := g.between(at, w.step, w.to, w.pos)
	if slices.Contains(first.where, expr.Never) || slices.Contains(next.where, expr.Never) {
		return first
	}
	// A server takes the types of the columns from the first SELECT, so that must allow for every step.
	typing := g.between(w.from, w.step, w.to, w.pos)
	if w.start != w.from {
		typing.keeping(w.to.Var)
	}
	name, h := g.alias("ontodb_path_"), g.newHeader()
	var firstColumns, nextColumns []string
	for _, variable := range typing.variables() {
		terms, form := g.alike([]sqlTerm{typing.vars[variable], first.term(variable), next.term(variable)})
		form.optional = false
		h.vars[variable] = g.rebuilt(form, func(suffix string) string {
			column := h.add(terms[0].part(suffix))
			firstColumns = append(firstColumns, terms[1].part(suffix))
			nextColumns = append(nextColumns, terms[2].part(suffix))
			if variable == w.from.Var {
				nextColumns[len(nextColumns)-1] = column
			}
			return column
		})
	}
	reached := source{sql: name + " AS " + h.alias, vars: []string{at.Var}, isDerived: true, anchored: true}
	next.sources = append([]source{reached}, next.sources...)
	next.require(g.sameTerm(h.vars[w.to.Var], next.vars[at.Var]))
	selects := []string{g.render(typing.require(expr.Never), h.columns), g.render(first, firstColumns), g.render(next, nextColumns)}
	recursion := name + " AS " + indented(strings.Join(selects, "\nUNION\n"))
	g.closures++
	if len(g.recursions) < maxSharedWith {
		g.recursions, g.copied[name] = append(g.recursions, recursion), g.mergedSize(recursion)
	} else {
		reached.sql = indented("WITH RECURSIVE "+strings.Join(g.withShared(recursion), ",\n")+"\nSELECT * FROM "+name) + " AS " + h.alias
	}
	return &block{sources: []source{reached}, vars: h.vars}
}

// withShared returns a recursion after those of the statement's WITH that it reads, directly or not.
// Inside a WITH that it has had to copy, MariaDB does not find the names of the outer one.
func (g *translator) withShared(recursion string) []string {
	all := []string{recursion}
	for _, shared := range slices.Backward(g.recursions) {
		name, _, _ := strings.Cut(shared, " ")
		reads := func(sql string) bool { return strings.Contains(sql, name+" ") }
		if slices.ContainsFunc(all, reads) {
			all = slices.Insert(all, 0, shared)
		}
	}
	return all
}

// standing returns the walks of no steps: from a constant, from the seeds, or from every node.
func (g *translator) standing(w walk, context *block, near sparql.Node) *block {
	var b *block
	switch kind := hierarchyOf(w.step); {
	case w.start != w.from:
		b = newBlock()
		b.vars[w.to.Var] = g.constant(storedValue(&g.names, w.start.Term))
		return b
	case w.seeds != "":
		b = &block{sources: context.sources, where: context.where, vars: map[string]sqlTerm{w.from.Var: context.vars[near.Var]}}
	case kind != "":
		var row string
		b, row = g.predicates(w.from)
		b.require(row + kind)
	default:
		subjects := g.anyProperty(&sparql.Triple{Subject: w.from, Predicate: g.freshNode(), Object: g.freshNode()}, nil, nil)
		objects := g.anyProperty(&sparql.Triple{Subject: g.freshNode(), Predicate: g.freshNode(), Object: w.from}, nil, nil)
		b = g.united([]*block{subjects.keeping(w.from.Var), objects.keeping(w.from.Var)}, false)
	}
	b.vars[w.to.Var] = b.term(w.from.Var)
	return b
}

// hierarchyOf returns the predicates that are the nodes of a path along one hierarchy, or "" for any other path.
func hierarchyOf(path *sparql.Path) string {
	switch {
	case path.Op == sparql.Inverse:
		return hierarchyOf(path.Parts[0])
	case path.IRI == rdf.RDFS+"subClassOf":
		return classRows
	case path.IRI == rdf.RDFS+"subPropertyOf":
		return propertyRows
	}
	return ""
}
