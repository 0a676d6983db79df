package bench

import (
	"cmp"
	"context"
	"database/sql"
	"fmt"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/query"
	"github.com/ontodb/ontodb/internal/scratch"
	"github.com/ontodb/ontodb/sqlgen"
)

// views is the baseline that stores no inferences, as in DLDB (Pan and Heflin
// 2003). Each class and property has a table of what is asserted, and a view
// that unfolds the rules over those tables when it is queried.
//
// A table is clustered on its subject and indexed by an individual as object, and
// the rules of domains and ranges are left out, since LUBM states those types.
// A view is a UNION, so an engine computes all of it for a join, however few
// rows the query wants. A rewriter that joined branch by branch could use the indexes.
type views struct {
	program *compiler.Program
	dialect sqlgen.Dialect
	// concluding holds the rules by their head.
	concluding map[*compiler.Predicate][]*compiler.Rule
	// tables come before the rows, and logic after them: the indexes, then the views in order of need.
	tables, logic []sqlgen.Object
	// unfolded is false for a view that is being defined, and true after.
	unfolded map[*compiler.Predicate]bool
}

func newViews(p *compiler.Program, d sqlgen.Dialect) (*views, error) {
	v := &views{program: p, dialect: d, concluding: map[*compiler.Predicate][]*compiler.Rule{}, unfolded: map[*compiler.Predicate]bool{}}
	for i := range p.Rules {
		r := &p.Rules[i]
		if r.Kind == compiler.Infer && !r.Head.Relation.Negated() && !(r.Renames() && len(r.Head.Args) < len(r.Body[0].Args)) &&
			!slices.ContainsFunc(r.Body, func(a compiler.Atom) bool { return a.Relation.Negated() }) {
			v.concluding[p.Predicate(r.Head.Relation)] = append(v.concluding[p.Predicate(r.Head.Relation)], r)
		}
	}
	survey := d.Survey()
	for i := range p.Predicates {
		q := &p.Predicates[i]
		columns, key := "s "+survey.Name+" NOT NULL", "s"
		if !q.IsClass() {
			columns, key = columns+", o "+survey.Name+" NOT NULL", "s, o"
		}
		v.tables = append(v.tables, sqlgen.Object{SQL: fmt.Sprintf("CREATE TABLE %s (%s, PRIMARY KEY (%s)) %s", v.table(q), columns, key, survey.Clustered)})
		if q.Objects == compiler.Individuals {
			v.logic = append(v.logic, sqlgen.Object{SQL: fmt.Sprintf("CREATE INDEX %s ON %s (o)", d.Name("i_"+q.Table), v.table(q))})
		}
	}
	for i := range p.Predicates {
		if err := v.unfold(&p.Predicates[i]); err != nil {
			return nil, err
		}
	}
	return v, nil
}

func (v *views) table(p *compiler.Predicate) string { return v.dialect.Name("t_" + p.Table) }
func (v *views) view(p *compiler.Predicate) string  { return v.dialect.Name("v_" + p.Table) }

// source is a predicate whose facts are also another's, perhaps turned round.
type source struct {
	*compiler.Predicate
	inverse bool
}

func (s source) order(args []compiler.Term) []compiler.Term {
	if s.inverse {
		return []compiler.Term{args[1], args[0]}
	}
	return args
}

// sources lists a predicate, and all below it by subsumption and inversion.
func (v *views) sources(p *compiler.Predicate) []source {
	all := []source{{p, false}}
	for i := 0; i < len(all); i++ {
		for _, r := range v.concluding[all[i].Predicate] {
			if !r.Renames() {
				continue
			}
			if next := (source{v.program.Predicate(r.Body[0].Relation), all[i].inverse != (r.Body[0].Args[0] != r.Head.Args[0])}); !slices.Contains(all, next) {
				all = append(all, next)
			}
		}
	}
	return all
}

func isTransitive(r *compiler.Rule) bool {
	if len(r.Body) != 2 || len(r.Head.Args) != 2 || r.Body[0].Relation != r.Head.Relation || r.Body[1].Relation != r.Head.Relation {
		return false
	}
	chain := func(a, b compiler.Atom) bool {
		return a.Args[0] == r.Head.Args[0] && a.Args[1] == b.Args[0] && b.Args[1] == r.Head.Args[1]
	}
	return chain(r.Body[0], r.Body[1]) || chain(r.Body[1], r.Body[0])
}

func (v *views) unfold(p *compiler.Predicate) error {
	if done, begun := v.unfolded[p]; done {
		return nil
	} else if begun {
		return diag.New(diag.Unsupported, "the rules of %s are recursive, so no view can unfold them", p.Name).Fix("give LUBM's ontology, or measure this one with bench load-cost")
	}
	v.unfolded[p] = false
	var branches []string
	sources, transitive := v.sources(p), false
	for _, s := range sources {
		columns := "s"
		if !p.IsClass() {
			columns = map[bool]string{false: "s, o", true: "o AS s, s AS o"}[s.inverse]
		}
		branches = append(branches, "SELECT "+columns+" FROM "+v.table(s.Predicate))
		for _, r := range v.concluding[s.Predicate] {
			head := s.order(r.Head.Args)
			// A rule adds nothing if one of its premises puts the same fact in this view.
			redundant := slices.ContainsFunc(r.Body, func(a compiler.Atom) bool {
				return slices.ContainsFunc(sources, func(other source) bool {
					return other.Predicate == v.program.Predicate(a.Relation) && slices.Equal(other.order(a.Args), head)
				})
			})
			if isTransitive(r) && s.Predicate == p {
				transitive = true
			} else if !redundant {
				branch, err := v.join(r.Body, head, []string{"s", "o"})
				if err != nil {
					return err
				}
				branches = append(branches, branch)
			}
		}
	}
	text := strings.Join(branches, " UNION ")
	if transitive {
		step := v.dialect.Name("b_" + p.Table)
		v.logic = append(v.logic, sqlgen.Object{SQL: "CREATE VIEW " + step + " AS " + text})
		text = fmt.Sprintf("WITH RECURSIVE c (s, o) AS (SELECT s, o FROM %s UNION SELECT c.s, b.o FROM c JOIN %[1]s b ON b.s = c.o) SELECT s, o FROM c", step)
	}
	v.logic, v.unfolded[p] = append(v.logic, sqlgen.Object{SQL: "CREATE VIEW " + v.view(p) + " AS " + text}), true
	return nil
}

// join selects terms, under names, from the views of some atoms.
func (v *views) join(atoms []compiler.Atom, terms []compiler.Term, names []string) (string, error) {
	bound := map[int]string{}
	spell := func(t compiler.Term) string {
		if t.Value != nil {
			return v.dialect.Text(t.Value.Text)
		}
		return bound[t.Var]
	}
	var from, columns []string
	where := []string{"1 = 1"}
	for i, a := range atoms {
		p := v.program.Predicate(a.Relation)
		if err := v.unfold(p); err != nil {
			return "", err
		}
		from = append(from, fmt.Sprint(v.view(p), " a", i))
		for place, t := range a.Args {
			if column := fmt.Sprintf("a%d.%c", i, "so"[place]); spell(t) == "" {
				bound[t.Var] = column
			} else {
				where = append(where, column+" = "+spell(t))
			}
		}
	}
	for i, t := range terms {
		columns = append(columns, cmp.Or(spell(t), "NULL")+" AS "+names[i])
	}
	return "SELECT " + strings.Join(columns, ", ") + " FROM " + strings.Join(from, ", ") + " WHERE " + strings.Join(where, " AND "), nil
}

// translate turns a SELECT of plain triple patterns, as LUBM's are, into SQL over the views.
func (v *views) translate(text, file string) (string, error) {
	q, err := query.Parse(text, file, &v.program.Names)
	if err != nil {
		return "", err
	}
	beyond := diag.At(diag.Pos{File: file}, diag.Unsupported, "the views answer only a SELECT of variables from triple patterns in the ontology's terms").Fix("give LUBM's queries")
	s := q.Select
	if q.Form != query.SelectForm || s.Grouped() || s.Distinct || s.Values != nil || s.Limit >= 0 || s.Offset > 0 || len(s.Where.Filters) > 0 || len(s.Where.Parts) == 0 {
		return "", beyond
	}
	var variables, names []string
	term := func(n query.Node) compiler.Term {
		if n.Var == "" {
			return compiler.Term{Value: new(valueOf(v.program, n.Term))}
		}
		if !slices.Contains(variables, n.Var) {
			variables = append(variables, n.Var)
		}
		return compiler.Term{Var: slices.Index(variables, n.Var)}
	}
	var atoms []compiler.Atom
	for _, part := range s.Where.Parts {
		t, ok := part.(*query.Triple)
		if !ok || t.Negated {
			return "", beyond
		}
		iri, args := t.Object.Term.Value, []compiler.Term{term(t.Subject)}
		if t.Predicate.Term.Value != rdfType {
			iri, args = t.Predicate.Term.Value, append(args, term(t.Object))
		}
		i := slices.IndexFunc(v.program.Predicates, func(p compiler.Predicate) bool { return !p.Hidden && p.IRI == iri && p.IsClass() == (len(args) == 1) })
		if i < 0 {
			return "", beyond
		}
		atoms = append(atoms, compiler.Atom{Relation: compiler.Positive(i), Args: args})
	}
	var selected []compiler.Term
	for i, column := range s.Columns {
		if column.Expr != nil {
			return "", beyond
		}
		selected, names = append(selected, term(query.Node{Var: column.Var})), append(names, fmt.Sprint("c", i))
	}
	return v.join(atoms, selected, names)
}

// load reads files, and writes each table in order, as ontodb load does. It returns the number of distinct statements.
func (v *views) load(ctx context.Context, db *scratch.DB, files []string) (n int, err error) {
	asserted := map[*compiler.Predicate][][2]string{}
	err = readStatements(ctx, v.program, files, func(s statement, _ rdf.Triple) bool {
		asserted[s.predicate] = append(asserted[s.predicate], [2]string{s.subject, s.object.Text})
		return true
	})
	if err != nil {
		return 0, err
	}
	_, err = db.Fill(ctx, v.tables, func(rows sqlgen.Rows) {
		for p, pairs := range asserted {
			slices.SortFunc(pairs, func(a, b [2]string) int { return slices.Compare(a[:], b[:]) })
			columns := viewColumns(p)
			rows.Begin("t_"+p.Table, columns...)
			for _, pair := range slices.Compact(pairs) {
				n++
				for _, text := range pair[:len(columns)] {
					rows.Text(text)
				}
			}
		}
	}, v.logic)
	return n, err
}

func viewColumns(p *compiler.Predicate) []string {
	if p.IsClass() {
		return []string{"s"}
	}
	return []string{"s", "o"}
}

// rowByRow makes the schema, and times statements going into it.
func (v *views) rowByRow(ctx context.Context, db *scratch.DB, statements []statement) ([]float64, error) {
	if _, err := db.Fill(ctx, v.tables, func(sqlgen.Rows) {}, v.logic); err != nil {
		return nil, err
	}
	passes, err := rowByRow(ctx, db, statements, func(c *client, s statement) error {
		return c.insert(v.table(s.predicate), viewColumns(s.predicate), s.subject, s.object.Text)
	}, commit)
	if err != nil {
		return nil, err
	}
	if stored, err := v.analyze(ctx, db); err != nil || stored == len(statements) {
		return passes[0], err
	}
	return nil, fmt.Errorf("%w: the tables under the views lack some of the %d statements", errWrong, len(statements))
}

// analyze gives the planner statistics of every table, and returns their rows in all.
func (v *views) analyze(ctx context.Context, db *scratch.DB) (total int, err error) {
	err = db.Client(ctx, func(conn *sql.Conn) error {
		for i := range v.program.Predicates {
			table, n := v.table(&v.program.Predicates[i]), 0
			if _, err := conn.ExecContext(ctx, v.dialect.Survey().Analyze+table); err != nil {
				return err
			}
			if err := conn.QueryRowContext(ctx, "SELECT count(*) FROM "+table).Scan(&n); err != nil {
				return err
			}
			total += n
		}
		return nil
	})
	return total, err
}
