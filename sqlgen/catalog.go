package sqlgen

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
)

// keysPerStatement bounds the statements that name stored rows one by one.
const keysPerStatement = 200

// catalogChange is how the catalog tables differ between two schemas. A row that changes is deleted and written again.
type catalogChange struct {
	*Schema
	earlier *Schema
	deletes []string
	writes  []func(Rows)
}

// WriteCatalog writes the rows that describe the Program, but for those that an earlier version has, if there is one.
// That version must differ only in lacking some declared terms.
func (s *Schema) WriteCatalog(w Rows, earlier *compiler.Program) {
	var before *Schema
	if earlier != nil {
		before = Open(earlier, s.Dialect)
	}
	_, write := s.ReviseCatalog(before)
	write(w)
}

// ReviseCatalog returns what turns the catalog of an earlier schema, or an
// empty one, into that of s: statements to run, and then rows to write.
func (s *Schema) ReviseCatalog(earlier *Schema) (deletes []string, write func(Rows)) {
	if earlier == nil {
		earlier = Open(&compiler.Program{}, s.Dialect)
	}
	c := &catalogChange{Schema: s, earlier: earlier}
	c.meta()
	renamed := c.prefixes()
	if c.predicates() || renamed {
		c.aliases()
	}
	c.parents()
	c.axioms()
	c.rules()
	c.closure()
	c.tableDepths()
	return c.deletes, func(w Rows) {
		for _, write := range c.writes {
			write(w)
		}
	}
}

func (c *catalogChange) delete(table string, conditions []string) {
	for chunk := range slices.Chunk(conditions, keysPerStatement) {
		c.deletes = append(c.deletes, "DELETE FROM "+table+" WHERE "+expr.Or(chunk...))
	}
}

// indexed compares a table that has rows for each index of a list, under a key that is step times the index. It reports whether any differ.
func (c *catalogChange) indexed(table string, columns []string, step, before, now int, same func(i int) bool, write func(w Rows, i int)) bool {
	var gone []string
	var changed []int
	for i := range max(before, now) {
		if i < min(before, now) && same(i) {
			continue
		}
		if i < before {
			gone = append(gone, columns[0]+" = "+expr.Int(i*step))
		}
		if i < now {
			changed = append(changed, i)
		}
	}
	c.delete(table, gone)
	c.writes = append(c.writes, func(w Rows) {
		w.Begin(table, columns...)
		for _, i := range changed {
			write(w, i)
		}
	})
	return len(gone)+len(changed) > 0
}

func (c *catalogChange) meta() {
	layout, before := c.Program.Options.Layout, c.earlier.Program.Options.Layout
	if layout == before {
		return
	}
	if before != "" {
		c.delete("ontodb_meta", []string{"name = 'layout'"})
	}
	c.writes = append(c.writes, func(w Rows) {
		w.Begin("ontodb_meta", "name", "value")
		w.Text("layout")
		w.Text(string(layout))
	})
}

func prefixesOf(p *compiler.Program) []compiler.Prefix {
	if p.Names.Namespace == "" && len(p.Predicates) == 0 {
		return nil
	}
	return append([]compiler.Prefix{{IRI: p.Names.Namespace}}, p.Names.Prefixes...)
}

func (c *catalogChange) prefixes() bool {
	before, now := prefixesOf(c.earlier.Program), prefixesOf(c.Program)
	return c.indexed("ontodb_prefix", []string{"id", "prefix", "iri"}, 1, len(before), len(now), func(i int) bool { return before[i] == now[i] }, func(w Rows, i int) {
		w.Int(int64(i))
		w.Text(now[i].Name)
		w.Text(now[i].IRI)
	})
}

// predicateRow is a row of ontodb_predicate, with what else its aliases depend on.
type predicateRow struct {
	name, term, iri, label, objects, datatype, table, shorthand string
	direct, negatable, nullable, hidden                         bool
}

func (s *Schema) predicateRows() func(i int) predicateRow {
	nullable := newTables(s).nullable
	return func(i int) predicateRow {
		q := &s.Program.Predicates[i]
		row := predicateRow{
			name: q.Name, iri: q.IRI, label: q.Label, objects: string(q.Objects), datatype: q.Datatype,
			shorthand: q.Shorthand, negatable: q.Negatable, nullable: nullable[compiler.Positive(i)], hidden: q.Hidden,
		}
		row.table, row.direct = s.layout.publicTable(compiler.Positive(i))
		if !q.Hidden {
			row.term = s.Program.Names.Shorten(q.IRI)
		}
		return row
	}
}

func (c *catalogChange) predicates() bool {
	before, now := c.earlier.predicateRows(), c.predicateRows()
	columns := []string{"id", "name", "term", "iri", "label", "objects", "datatype", "table_name", "direct", "negatable", "nullable", "hidden"}
	return c.indexed("ontodb_predicate", columns, 2, len(c.earlier.Program.Predicates), len(c.Program.Predicates),
		func(i int) bool { return before(i) == now(i) }, func(w Rows, i int) {
			row := now(i)
			w.Int(int64(compiler.Positive(i)))
			w.Text(row.name)
			w.Text(row.term)
			w.Text(row.iri)
			if row.label == "" {
				w.Null()
			} else {
				w.Text(row.label)
			}
			for _, text := range [...]string{row.objects, row.datatype, row.table} {
				w.Text(text)
			}
			for _, on := range [...]bool{row.direct, row.negatable, row.nullable, row.hidden} {
				w.Int(expr.Flag(on))
			}
		})
}

// subclassWords part the two names in the axiom of a plain edge.
const subclassWords = " SubClassOf "

// axiomText returns an expression for the axiom behind an inferred fact, given its relation, and the
// aliases of the rows of ontodb_axiom, which may be missing, and of the premise's and conclusion's predicates.
func (s speller) axiomText(relation, axiom, premise, conclusion string) string {
	edge := func(child, parent string) string {
		return s.dialect.Concat(child+".name", s.dialect.Text(subclassWords), parent+".name")
	}
	return "coalesce(" + axiom + ".text, CASE " + relation + " % 2 WHEN 0 THEN " + edge(premise, conclusion) + " ELSE " + edge(conclusion, premise) + " END)"
}

// listedAxioms tells which origins need a row in ontodb_axiom: those that the log may show, and [speller.axiomText] cannot spell.
func listedAxioms(p *compiler.Program) []bool {
	listed := make([]bool, len(p.Origins))
	for i := range p.Rules {
		r := &p.Rules[i]
		if r.Head != nil && !isSpelledByItsAtoms(p, r) {
			listed[r.Origin] = true
		}
	}
	return listed
}

func isSpelledByItsAtoms(p *compiler.Program, r *compiler.Rule) bool {
	if len(r.Body) != 1 {
		return false
	}
	child, parent := r.Body[0].Relation, r.Head.Relation
	if parent.Negated() {
		child, parent = parent, child
	}
	sub, super, isEdge := strings.Cut(p.Origins[r.Origin].Text, subclassWords)
	return isEdge && sub == p.Predicate(child).Name && super == p.Predicate(parent).Name
}

// An axiom that stays keeps the file and line at which it first stood.
func (c *catalogChange) axioms() {
	before, now := c.earlier.Program.Origins, c.Program.Origins
	wasListed, isListed := listedAxioms(c.earlier.Program), listedAxioms(c.Program)
	c.indexed("ontodb_axiom", []string{"id", "text", "file", "line"}, 1, len(before), len(now),
		func(i int) bool { return before[i].Text == now[i].Text && wasListed[i] == isListed[i] }, func(w Rows, i int) {
			if !isListed[i] {
				return
			}
			w.Int(int64(i))
			w.Text(now[i].Text)
			w.Text(now[i].File)
			w.Int(int64(now[i].Line))
		})
}

func (c *catalogChange) rules() {
	before, now := c.earlier.Program.Rules, c.Program.Rules
	same := make([]bool, min(len(before), len(now)))
	for i := range same {
		// Shapes are numbered as they are first met, so every rule is asked for its own, in order.
		same[i] = c.earlier.shapes.number(&before[i], 0) == c.shapes.number(&now[i], 0) && before[i].Origin == now[i].Origin && before[i].Same(&now[i])
	}
	unchanged := func(i int) bool { return same[i] }
	c.indexed("ontodb_rule", []string{"id", "axiom", "conclusion", "probe", "probe_end", "probe_finds", "probed"}, 1, len(before), len(now), unchanged, func(w Rows, i int) {
		if now[i].Head == nil {
			return
		}
		w.Int(int64(i))
		w.Int(int64(now[i].Origin))
		w.Int(int64(now[i].Head.Relation))
		conclusionProbe(c.Program, &now[i]).write(w)
	})
	c.indexed("ontodb_premise", []string{"rule", "place", "relation", "shape", "probe", "probe_end", "probe_finds", "probed", "others"}, 1, len(before), len(now), unchanged, func(w Rows, i int) {
		for position, a := range now[i].Body {
			w.Int(int64(i))
			w.Int(int64(position))
			w.Int(int64(a.Relation))
			w.Int(int64(c.shapes.number(&now[i], position)))
			premiseProbe(c.Program, &now[i], position).write(w)
			w.Text(otherPremises(&now[i], position))
		}
	})
}

// parentsIn lists each predicate with each of its parents, and those of the pairs that no axiom states. Both lists are sorted.
func parentsIn(p *compiler.Program) (all, entailed [][2]compiler.Relation) {
	var stated [][2]compiler.Relation
	for i := range p.Rules {
		r := &p.Rules[i]
		if r.Kind != compiler.Infer || !r.Renames() || r.Via != "" && r.Via != "is_a" || !slices.Equal(r.Body[0].Args, r.Head.Args) {
			continue
		}
		child, parent := r.Body[0].Relation, r.Head.Relation
		switch {
		case child.Negated() || parent.Negated() || p.Predicate(child).Hidden || p.Predicate(parent).Hidden:
		case r.Entailed:
			entailed = append(entailed, [2]compiler.Relation{child, parent})
		default:
			stated = append(stated, [2]compiler.Relation{child, parent})
		}
	}
	stated = sortedEdges(stated)
	entailed = slices.DeleteFunc(sortedEdges(entailed), func(edge [2]compiler.Relation) bool { return !lacks(stated, edge) })
	return sortedEdges(append(stated, entailed...)), entailed
}

func sortedEdges(edges [][2]compiler.Relation) [][2]compiler.Relation {
	slices.SortFunc(edges, compareEdges)
	return slices.Compact(edges)
}

func lacks(sorted [][2]compiler.Relation, edge [2]compiler.Relation) bool {
	_, found := slices.BinarySearchFunc(sorted, edge, compareEdges)
	return !found
}

func compareEdges(a, b [2]compiler.Relation) int { return slices.Compare(a[:], b[:]) }

func (c *catalogChange) parents() {
	before, entailedBefore := parentsIn(c.earlier.Program)
	now, entailedNow := parentsIn(c.Program)
	c.edges("ontodb_parent", before, now)
	// A database of an earlier format has neither the table nor such parents.
	if len(entailedBefore)+len(entailedNow) > 0 {
		c.edges(EntailedTable, entailedBefore, entailedNow)
	}
}

func (c *catalogChange) edges(table string, before, now [][2]compiler.Relation) {
	var gone []string
	for _, edge := range before {
		if lacks(now, edge) {
			gone = append(gone, "child = "+expr.Int(edge[0])+" AND parent = "+expr.Int(edge[1]))
		}
	}
	c.delete(table, gone)
	c.writes = append(c.writes, func(w Rows) {
		w.Begin(table, "child", "parent")
		for _, edge := range now {
			if lacks(before, edge) {
				w.Int(int64(edge[0]))
				w.Int(int64(edge[1]))
			}
		}
	})
}
