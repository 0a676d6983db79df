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
	// The triple that the path belongs to is a misfit or not as a whole.
	defer func(misfits int) { g.misfits = misfits }(g.misfits)
	return g.group(&sparql.Group{Parts: []sparql.Pattern{pathTriple(from, path, to, pos)}}).keeping(from.Var, to.Var, g.graphVariable())
}

func (b *block) keeping(names ...string) *block {
	maps.DeleteFunc(b.vars, func(name string, _ sqlTerm) bool { return !slices.Contains(names, name) })
	return b
}

func (g *translator) path(t *sparql.Triple) *block {
	switch t.Path.Op {
	case sparql.Except:
		open := &sparql.Triple{Subject: t.Subject, Predicate: g.freshNode(), Object: t.Object}
		return g.fromSeeds(t, g.anyProperty(open, t.Path.Parts)).keeping(t.Subject.Var, t.Object.Var, g.graphVariable())
	case sparql.Alternative:
		var branches []*block
		for _, part := range t.Path.Parts {
			branches = append(branches, g.between(t.Subject, part, t.Object, t.Pos).alternatives()...)
		}
		return g.fromSeeds(t, branches)
	default:
		return g.repeated(t)
	}
}

// walk is a path that is repeated from the end of which more is known.
type walk struct {
	// steps are the ways to take one step.
	steps []*sparql.Path
	// start is a constant or from. Seeds, if set, are its values.
	start, from, to sparql.Node
	seeds           *seeds
	// hierarchy is as [hierarchyOf] gives it.
	hierarchy string
	pos       diag.Pos
}

func inverse(path *sparql.Path) *sparql.Path {
	if path.Op == sparql.ZeroOrOne || path.Op == sparql.ZeroOrMore || path.Op == sparql.OneOrMore {
		return &sparql.Path{Op: path.Op, Parts: []*sparql.Path{inverse(path.Parts[0])}}
	}
	return &sparql.Path{Op: sparql.Inverse, Parts: []*sparql.Path{path}}
}

// maxRoutes is the most routes into which a sequence of alternatives is multiplied out.
const maxRoutes = 32

// routes returns paths whose union is the given one, with the alternatives taken out of its inverses and sequences.
func routes(path *sparql.Path) []*sparql.Path {
	var all []*sparql.Path
	switch path.Op {
	case sparql.Alternative:
		for _, part := range path.Parts {
			all = append(all, routes(part)...)
		}
	case sparql.Inverse:
		for _, route := range routes(path.Parts[0]) {
			all = append(all, inverse(route))
		}
	case sparql.Sequence:
		all = []*sparql.Path{{Op: sparql.Sequence}}
		for _, part := range path.Parts {
			var longer []*sparql.Path
			for _, next := range routes(part) {
				for _, route := range all {
					longer = append(longer, &sparql.Path{Op: sparql.Sequence, Parts: append(slices.Clip(route.Parts), next)})
				}
			}
			if len(longer) > maxRoutes {
				return []*sparql.Path{path}
			}
			all = longer
		}
	default:
		all = append(all, path)
	}
	return all
}

// stepsOf returns the ways to take one step of a repeated path. A repetition inside it adds
// nothing, so (a+|b)* is walked as (a|b)*. The nodes of a hierarchy differ from those of facts, and keep theirs.
func stepsOf(repeated *sparql.Path) []*sparql.Path {
	var steps []*sparql.Path
	for _, route := range routes(repeated.Parts[0]) {
		mayStand := route.Op == sparql.ZeroOrMore || route.Op == sparql.ZeroOrOne
		addsNothing := route.Op == sparql.OneOrMore || mayStand && repeated.Op == sparql.ZeroOrMore && hierarchyOf(route.Parts[0]) == ""
		if addsNothing && repeated.Op != sparql.ZeroOrOne {
			steps = append(steps, stepsOf(&sparql.Path{Op: repeated.Op, Parts: route.Parts})...)
		} else {
			steps = append(steps, route)
		}
	}
	return steps
}

// stepsFrom returns the branches of one step of a walk, each of which an index can serve.
func (g *translator) stepsFrom(from sparql.Node, w walk) []*block {
	var branches []*block
	for _, step := range w.steps {
		branches = append(branches, g.between(from, step, w.to, w.pos).alternatives()...)
	}
	return branches
}

// repeated translates ?, * and +, which give each pair of ends once (section 18.4).
func (g *translator) repeated(t *sparql.Triple) *block {
	near, far := t.Subject, t.Object
	w := walk{steps: stepsOf(t.Path), from: g.freshNode(), to: g.freshNode(), seeds: g.startOf(t), hierarchy: hierarchyOf(t.Path.Parts[0]), pos: t.Pos}
	if g.active != nil {
		// A named graph holds no axioms.
		w.hierarchy = ""
	}
	if near.Var != "" && (w.seeds == nil || w.seeds.variable != near.Var) {
		near, far = far, near
		for i, step := range w.steps {
			w.steps[i] = inverse(step)
		}
	}
	w.start = near
	if near.Var != "" {
		w.start = w.from
	}
	first := g.narrowed(g.stepsFrom(w.start, w), w.from.Var, w.seeds)
	branches := []*block{first}
	if t.Path.Op != sparql.ZeroOrOne {
		branches[0] = g.closure(first, w)
	}
	if t.Path.Op != sparql.OneOrMore {
		branches = append(branches, g.standing(w))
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
	if w.seeds != nil {
		return w.seeds.sprouted(b)
	}
	return b
}

// closure continues the first steps of a walk in a recursive common table expression, with a SELECT for each way to go on.
func (g *translator) closure(first *block, w walk) *block {
	// A repetition inside another is translated several times over.
	if g.closures > 200 {
		panic(sparql.Unsupported(w.pos, "a query with this many repeated paths"))
	}
	at := g.freshNode()
	nexts := g.stepsFrom(at, w)
	if slices.Contains(first.where, expr.Never) || len(nexts) == 0 {
		return first
	}
	// A server takes the types of the columns from the first SELECT, so that must allow for every step.
	typing := g.united(g.stepsFrom(w.from, w), false)
	if w.start != w.from {
		typing.keeping(w.to.Var)
	}
	name, h := g.alias(recursionStem), g.newHeader()
	for _, variable := range typing.variables() {
		terms, form := g.alike([]sqlTerm{typing.vars[variable], first.term(variable)})
		form.optional = false
		h.vars[variable] = g.rebuilt(form, func(suffix string) string { return h.add(g.d.Typed(terms[0].part(suffix), form.kindOf(suffix))) })
	}
	// A row has the parts of its two ends that are not constants.
	rowOf := func(from, to sqlTerm) (cells []string) {
		ends := map[string]sqlTerm{w.from.Var: from, w.to.Var: to}
		for _, variable := range typing.variables() {
			end := g.inForm(h.vars[variable], ends[variable])
			for _, part := range h.vars[variable].parts() {
				cells = append(cells, g.d.Typed(end.part(part.suffix), h.vars[variable].kindOf(part.suffix)))
			}
		}
		return cells
	}
	selects := []string{g.render(typing.require(expr.Never), h.columns), g.render(first, rowOf(first.term(w.from.Var), first.term(w.to.Var)))}
	reached := source{sql: name + " AS " + h.alias, isDerived: true}
	for _, next := range g.continuing(nexts, reached, at.Var, h.vars[w.to.Var], w.seeds != nil || w.start != w.from) {
		selects = append(selects, g.render(next, rowOf(h.vars[w.from.Var], next.vars[w.to.Var])))
	}
	g.closures++
	return g.recursive(name, h, strings.Join(selects, "\nUNION\n"))
}

// maxSelfReads is the most SELECTs that read a recursion from inside it, on an engine for which that is costly.
const maxSelfReads = 2

// continuing returns the SELECTs that take a step from the end that a walk has reached, which is the steps' variable at.
// A narrow walk has started from a constant or from seeds.
func (g *translator) continuing(steps []*block, reached source, at string, end sqlTerm, isNarrow bool) []*block {
	// Where the steps do not all start at numbers, those that do are matched by their text, as in a union.
	starts := make([]sqlTerm, len(steps))
	for i, step := range steps {
		starts[i] = step.vars[at]
	}
	starts, _ = g.reconciled(starts)
	for i, step := range steps {
		step.vars[at] = starts[i]
	}
	matches := func(start sqlTerm) string { return g.joinable(end, start) }
	// A single step from every node is best left to the planner, which may read its table once.
	if g.lateral != nil && (isNarrow || len(steps) > 1) {
		return []*block{g.eachFrom(reached, steps, at, matches)}
	}
	groups, most := inGroups(steps, maxSwitched), maxSelfReads
	if g.d.RecursesInBranches() {
		groups, most = slices.Collect(slices.Chunk(steps, 1)), maxBranches
	}
	if len(groups) > most {
		groups = [][]*block{{g.united(steps, false)}}
	}
	var selects []*block
	for _, group := range groups {
		selects = append(selects, g.switched(group, reached, at, matches))
	}
	return selects
}

// recursionStem begins the name of each common table expression.
const recursionStem = "ontodb_path_"

// maxSharedWith is the most recursions in the statement's WITH. Each doubles or
// triples the memory that MariaDB takes to parse it, so any further one has a WITH of its own.
const maxSharedWith = 4

// recursive defines a recursive common table expression, and returns the block that reads it.
func (g *translator) recursive(name string, h *header, selects string) *block {
	recursion := name + " AS " + indented(selects)
	table := source{sql: name + " AS " + h.alias, isDerived: true, anchored: true}
	if len(g.recursions) < maxSharedWith {
		g.recursions, g.copied[name] = append(g.recursions, recursion), g.mergedSize(recursion)
	} else {
		table.sql = indented("WITH RECURSIVE "+strings.Join(g.withShared(recursion), ",\n")+"\nSELECT * FROM "+name) + " AS " + h.alias
	}
	return &block{sources: []source{table}, vars: h.vars}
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
func (g *translator) standing(w walk) *block {
	b := newBlock()
	switch {
	case w.start != w.from:
		b.vars[w.to.Var] = g.constant(StoredValue(&g.names, w.start.Term))
		return b
	case w.seeds != nil:
		b = g.standingSeeds(w)
	case w.hierarchy != "":
		b = g.hierarchyNodes(w.from, w.hierarchy)
	default:
		b = g.united(g.graphNodes(w.from), false)
	}
	b.vars[w.to.Var] = b.term(w.from.Var)
	return b
}

// standingSeeds returns the seeds that are nodes. Between two variables, a path of no steps matches nothing else (section 18.4).
func (g *translator) standingSeeds(w walk) *block {
	seeds := *w.seeds.block
	seeds.vars = map[string]sqlTerm{w.from.Var: seeds.vars[w.seeds.variable]}
	b := g.sealed(&seeds, seeds.variables(), true, "")
	switch t := b.vars[w.from.Var]; {
	case w.hierarchy != "" && (!w.seeds.inGraph || t.sorts != nodeSort):
		return g.merge(b, g.hierarchyNodes(w.from, w.hierarchy))
	case !w.seeds.inGraph:
		return b.require(g.isInGraph(t))
	}
	return b
}

func (g *translator) hierarchyNodes(node sparql.Node, kind string) *block {
	b, row := g.predicates(node)
	return b.require(row + kind)
}

// graphNodes returns the branches that match a variable with the subject or the object of any fact.
func (g *translator) graphNodes(node sparql.Node) []*block {
	subjects := g.anyProperty(&sparql.Triple{Subject: node, Predicate: g.freshNode(), Object: g.freshNode()}, nil)
	objects := g.anyProperty(&sparql.Triple{Subject: g.freshNode(), Predicate: g.freshNode(), Object: node}, nil)
	branches := slices.Concat(subjects, objects)
	for _, b := range branches {
		b.keeping(node.Var)
	}
	return branches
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
