package e2e

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

var queries = flag.Int("queries", 450, "random SPARQL queries for each engine and layout")

const (
	randomNamespace = "http://example.org/q#"
	// Each A is a B, and has a NULL row in p unless it has a value.
	randomOntology = `@prefix : <` + randomNamespace + `> . @prefix ex: <http://a.example/> .
@prefix owl: <` + rdf.OWL + `> . @prefix rdfs: <` + rdf.RDFS + `> . @prefix xsd: <` + rdf.XSD + `> .
<http://example.org/q> a owl:Ontology .
:A a owl:Class ; rdfs:subClassOf :B, [ a owl:Restriction ; owl:onProperty :p ; owl:minCardinality 1 ] . :B a owl:Class .
:p a owl:ObjectProperty . :q a owl:ObjectProperty . :d a owl:DatatypeProperty . :n a owl:DatatypeProperty ; rdfs:range xsd:integer .`
)

func own(name string) rdf.Term { return rdf.Term{Value: randomNamespace + name} }

var (
	randomNodes    = []rdf.Term{own("a"), own("b"), own("B2"), {Value: "http://a.example/z"}, {Value: "http://purl.obolibrary.org/obo/GO_1"}, {Value: "urn:x:y"}}
	randomIntegers = []rdf.Term{xsd("0", "integer"), xsd("2", "integer"), xsd("-3", "integer"), xsd("10", "integer")}
	randomLiterals = append(slices.Clone(randomIntegers), xsd("0.5", "decimal"), xsd("-2.5", "decimal"), xsd("1.25", "double"),
		xsd("", "string"), xsd("a", "string"), xsd("A", "string"), xsd("a ", "string"), xsd("é'\\\n", "string"), xsd("3", "string"),
		literalTerm("ba", "", "en"), truthTerm(true), truthTerm(false), literalTerm("k", randomNamespace+"T", ""),
		xsd("2020-01-01T23:00:00-05:00", "dateTime"), xsd("2020-01-02T01:00:00Z", "dateTime"))
	randomTerms = slices.Concat(randomNodes, randomLiterals)
	// The data alone declares m, which takes anything.
	randomObjects   = map[string][]rdf.Term{"p": randomNodes, "q": randomNodes, "n": randomIntegers, "d": randomLiterals, "m": randomTerms}
	randomVariables = []string{"x", "y", "z", "w"}
)

// author makes up queries, each part as its text together with its meaning.
type author struct {
	*rand.Rand
	graph []rdf.Triple
	// vars lists the variables of the query so far.
	vars []string
}

type expression struct {
	text  string
	value func(solution) rdf.Term
}

func (e expression) keeps(all []solution) []solution {
	return slices.DeleteFunc(slices.Clone(all), func(s solution) bool { return effectiveValue(e.value(s)) != truthTerm(true) })
}

type pattern struct {
	text      string
	solutions []solution
}

func oneOf[T any](a *author, choices ...T) T { return choices[a.IntN(len(choices))] }
func spell(t rdf.Term) string                { return string(rdf.AppendTerm(nil, t)) }

// data makes up the graph, and returns what must be loaded to infer it.
func (a *author) data() string {
	var text strings.Builder
	add := func(s rdf.Term, p string, o rdf.Term) {
		if t := (rdf.Triple{Subject: s, Predicate: p, Object: o}); !slices.Contains(a.graph, t) {
			a.graph = append(a.graph, t)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(randomObjects)) {
		for range 7 {
			add(oneOf(a, randomNodes...), own(name).Value, oneOf(a, randomObjects[name]...))
		}
	}
	for range 4 {
		add(oneOf(a, randomNodes...), rdf.RDF+"type", own(oneOf(a, "A", "A", "B")))
	}
	for _, t := range a.graph {
		fmt.Fprintf(&text, "%s <%s> %s .\n", spell(t.Subject), t.Predicate, spell(t.Object))
		if t.Object == own("A") {
			add(t.Subject, t.Predicate, own("B"))
		}
	}
	return text.String()
}

// place is a variable, or one time in five, a constant.
func (a *author) place(constants []rdf.Term) (text string, match func(rdf.Term) []solution) {
	if a.IntN(5) > 0 {
		name := oneOf(a, randomVariables...)
		return "?" + name, func(t rdf.Term) []solution { return []solution{{name: t}} }
	}
	constant := oneOf(a, constants...)
	return spell(constant), func(t rdf.Term) []solution {
		if t != constant {
			return nil
		}
		return []solution{{}}
	}
}

func (a *author) pairs(predicate string) (all []pair) {
	for _, t := range a.graph {
		if t.Predicate == predicate {
			all = append(all, pair{t.Subject, t.Object})
		}
	}
	return all
}

func (a *author) path(depth int) (string, []pair) {
	if depth == 0 {
		name := oneOf(a, "p", "q", "q", "m", "n")
		return ":" + name, a.pairs(own(name).Value)
	}
	text, pairs := a.path(a.IntN(depth))
	otherText, others := a.path(a.IntN(depth))
	switch a.IntN(6) {
	case 0:
		return "(" + text + "/" + otherText + ")", composed(pairs, others)
	case 1:
		return "(" + text + "|" + otherText + ")", append(pairs, others...)
	case 2:
		for i, p := range pairs {
			pairs[i] = pair{p[1], p[0]}
		}
		return "(^" + text + ")", pairs
	case 3:
		return "(" + text + "+)", closed(pairs, pairs)
	}
	var standing []pair
	for _, t := range a.graph {
		standing = append(standing, pair{t.Subject, t.Subject}, pair{t.Object, t.Object})
	}
	if a.IntN(2) == 0 {
		return "(" + text + "?)", closed(append(standing, pairs...), nil)
	}
	return "(" + text + "*)", closed(standing, pairs)
}

func (a *author) triple() (p pattern) {
	name := oneOf(a, "p", "q", "n", "d", "m", "m")
	verb, pairs, objects := ":"+name, a.pairs(own(name).Value), randomObjects[name]
	switch a.IntN(10) {
	case 0:
		verb, pairs, objects = "a", a.pairs(rdf.RDF+"type"), []rdf.Term{own("A"), own("B")}
	case 1:
		verb, pairs = a.path(2)
		objects = randomNodes
	case 2:
		verb, pairs = "?v", nil
	}
	subject, matchSubject := a.place(randomNodes)
	object, matchObject := a.place(objects)
	for _, ends := range pairs {
		p.solutions = append(p.solutions, naiveJoin(matchSubject(ends[0]), matchObject(ends[1]))...)
	}
	for _, t := range a.graph {
		if verb == "?v" {
			p.solutions = append(p.solutions, naiveJoin(naiveJoin(matchSubject(t.Subject), matchObject(t.Object)), []solution{{"v": {Value: t.Predicate}}})...)
		}
	}
	p.text = subject + " " + verb + " " + object + " ."
	return p
}

func (a *author) expression(depth int) expression {
	if depth == 0 && a.IntN(3) == 0 {
		t := oneOf(a, oneOf(a, randomTerms, randomIntegers)...)
		return expression{spell(t), func(solution) rdf.Term { return t }}
	}
	name := oneOf(a, a.vars...)
	if depth == 0 {
		return expression{"?" + name, func(s solution) rdf.Term { return s[name] }}
	}
	x, y := a.expression(a.IntN(depth)), a.expression(a.IntN(depth))
	binary := func(layout string, apply func(string, rdf.Term, rdf.Term) rdf.Term, ops ...string) expression {
		op := oneOf(a, ops...)
		return expression{fmt.Sprintf(layout, x.text, op, y.text), func(s solution) rdf.Term { return apply(op, x.value(s), y.value(s)) }}
	}
	const infix, call = "(%s %s %s)", "%[2]s(%[1]s, %[3]s)"
	switch a.IntN(12) {
	case 0, 1, 2:
		return binary(infix, naiveCompare, "=", "!=", "!=", "<", ">=")
	case 3:
		return binary(infix, naiveArithmetic, "+", "-", "*")
	case 4:
		divisor := oneOf(a, xsd("0", "integer"), xsd("2", "integer"), xsd("0.5", "decimal"))
		return expression{"(" + x.text + " / " + divisor.Value + ")", func(s solution) rdf.Term { return naiveArithmetic("/", x.value(s), divisor) }}
	case 5:
		return binary(infix, func(op string, a, b rdf.Term) rdf.Term { return naiveLogic(op == "||", a, b) }, "||", "||", "&&")
	case 6:
		return binary(call, naiveSearch, "CONTAINS", "STRENDS", "STRBEFORE", "STRAFTER")
	case 7:
		return expression{"IF(" + x.text + ", " + y.text + ", ?" + name + ")", func(s solution) rdf.Term {
			return map[string]rdf.Term{"true": y.value(s), "false": s[name]}[effectiveValue(x.value(s)).Value]
		}}
	case 8:
		return binary(call, func(_ string, a, b rdf.Term) rdf.Term { return map[bool]rdf.Term{true: a, false: b}[a != noTerm] }, "COALESCE")
	case 9:
		return expression{"BOUND(?" + name + ")", func(s solution) rdf.Term { return truthTerm(s[name] != noTerm) }}
	}
	function := oneOf(a, "!", "isIRI", "isNumeric", "STR", "LANG", "DATATYPE", "STRLEN", "UCASE", "ROUND")
	return expression{"(" + function + "(" + x.text + "))", func(s solution) rdf.Term { return naiveFunction(function, x.value(s)) }}
}

func (a *author) filter() expression {
	if a.IntN(3) > 0 {
		return a.expression(2)
	}
	t, condition, wanted := a.triple(), expression{"true", func(solution) rdf.Term { return truthTerm(true) }}, a.IntN(2) == 0
	if a.IntN(2) == 0 {
		condition = a.expression(1)
	}
	return expression{map[bool]string{false: "NOT "}[wanted] + "EXISTS { " + t.text + " FILTER(" + condition.text + ") }", func(s solution) rdf.Term {
		return truthTerm(len(condition.keeps(naiveJoin([]solution{s}, t.solutions))) > 0 == wanted)
	}}
}

func (a *author) fresh() string {
	a.vars = append(a.vars, fmt.Sprint("b", len(a.vars)))
	return a.vars[len(a.vars)-1]
}

func (a *author) group(depth int) pattern {
	p := a.triple()
	for range a.IntN(3) {
		if len(p.solutions) < 200 {
			p = a.extend(p, depth)
		}
	}
	if a.IntN(4) == 0 {
		condition := a.filter()
		p = pattern{p.text + " FILTER(" + condition.text + ")", condition.keeps(p.solutions)}
	}
	return pattern{"{ " + p.text + " }", p.solutions}
}

// extend adds one part to a group.
func (a *author) extend(p pattern, depth int) pattern {
	var next pattern
	switch choice := a.IntN(9); {
	case choice == 0:
		e := a.expression(2)
		name := a.fresh()
		for _, s := range p.solutions {
			next.solutions = append(next.solutions, s.with(name, e.value(s)))
		}
		return pattern{p.text + " BIND(" + e.text + " AS ?" + name + ")", next.solutions}
	case choice == 1:
		name := oneOf(a, randomVariables...)
		next = pattern{"VALUES ?" + name + " { UNDEF", []solution{{}}}
		for range 3 {
			t := oneOf(a, oneOf(a, randomNodes, randomTerms)...)
			next = pattern{next.text + " " + spell(t), append(next.solutions, solution{name: t})}
		}
		next.text += " }"
	case choice == 2 || depth == 0:
		next = a.triple()
	case choice == 3:
		left, right := a.group(depth-1), a.group(depth-1)
		next = pattern{left.text + " UNION " + right.text, append(left.solutions, right.solutions...)}
	case choice == 4:
		right := a.group(depth - 1)
		return pattern{p.text + " MINUS " + right.text, slices.DeleteFunc(p.solutions, func(s solution) bool {
			return slices.ContainsFunc(right.solutions, func(r solution) bool { ok, shares := agree(s, r); return ok && shares })
		})}
	case choice == 5:
		next = a.aggregation(a.group(depth - 1))
	default:
		return a.optional(p, depth)
	}
	return pattern{p.text + " " + next.text, naiveJoin(p.solutions, next.solutions)}
}

func (a *author) optional(p pattern, depth int) pattern {
	right := a.triple()
	if a.IntN(2) == 0 {
		right = a.group(depth - 1)
	}
	keep := func(all []solution) []solution { return all }
	if a.IntN(3) == 0 {
		condition := a.filter()
		right.text, keep = right.text+" FILTER("+condition.text+")", condition.keeps
	}
	var all []solution
	for _, s := range p.solutions {
		found := keep(naiveJoin([]solution{s}, right.solutions))
		all = append(all, found...)
		if len(found) == 0 {
			all = append(all, s)
		}
	}
	return pattern{p.text + " OPTIONAL { " + right.text + " }", all}
}

func (a *author) aggregation(p pattern) pattern {
	key, argument, function, name := oneOf(a, randomVariables...), oneOf(a, randomVariables...), oneOf(a, "COUNT", "SUM", "MIN", "MAX"), a.fresh()
	distinct := oneOf(a, "", "DISTINCT ")
	groups := map[rdf.Term][]rdf.Term{}
	for _, s := range p.solutions {
		if distinct == "" || !slices.Contains(groups[s[key]], s[argument]) {
			groups[s[key]] = append(groups[s[key]], s[argument])
		}
	}
	var all []solution
	for value, members := range groups {
		all = append(all, solution{}.with(key, value).with(name, naiveAggregate(function, members)))
	}
	return pattern{fmt.Sprintf("{ SELECT ?%s (%s(%s?%s) AS ?%s) %s GROUP BY ?%[1]s }", key, function, distinct, argument, name, p.text), all}
}

// query returns a query, its solutions, and their order. Solutions that it takes as equal may come either way round.
func (a *author) query() (pattern, func(a, b solution) int) {
	a.vars = slices.Clone(randomVariables)
	p := a.group(2)
	columns := slices.DeleteFunc(slices.Clone(a.vars), func(name string) bool { return name != "x" && a.IntN(4) == 0 })
	for _, s := range p.solutions {
		maps.DeleteFunc(s, func(name string, _ rdf.Term) bool { return !slices.Contains(columns, name) })
	}
	distinct := oneOf(a, "", "DISTINCT ")
	if distinct != "" {
		p.solutions = distinctSolutions(p.solutions)
	}
	first, second := oneOf(a, columns...), oneOf(a, columns...)
	order := func(s, t solution) int {
		if c := sortOrder(s[first], t[first]); c != 0 {
			return c
		}
		return sortOrder(t[second], s[second])
	}
	slices.SortFunc(p.solutions, order)
	p.text = fmt.Sprintf("SELECT %s?%s %s ORDER BY ?%s DESC(?%s)", distinct, strings.Join(columns, " ?"), p.text, first, second)
	return p, order
}

func bagOf(all []solution) []string {
	texts := make([]string, len(all))
	for i, s := range all {
		texts[i] = s.String()
	}
	slices.Sort(texts)
	return texts
}

func TestRandomQueriesAgreeWithTheNaiveEvaluator(t *testing.T) {
	t.Parallel()
	const perGraph = 150
	eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
		total := *queries
		var a *author
		var db *ontodb.DB
		answered := 0
		for seed := range total {
			if seed%perGraph == 0 {
				a = &author{Rand: rand.New(rand.NewPCG(uint64(seed), 0))}
				made := dbtest.New(t, e)
				must(ontodb.Load(t.Context(), made.Target, ontodb.Options{
					Ontologies: []string{writeFile(t, "q.ttl", randomOntology)}, Data: []string{writeFile(t, "data.nt", a.data())},
					Declare: true, Schema: ontodb.Schema{Layout: layout},
				}))(t)
				settle(t, made)
				db = open(t, made.Target)
			}
			a.Rand = rand.New(rand.NewPCG(uint64(seed), 1))
			want, order := a.query()
			got, _, err := solutionsOf(t, db, ontodb.Question{Text: want.text})
			if err != nil || !slices.Equal(bagOf(got), bagOf(want.solutions)) || !slices.IsSortedFunc(got, order) {
				t.Errorf("seed %d: %s\nerror %v\ngot  %v\nwant %v", seed, want.text, err, got, want.solutions)
				continue
			}
			answered += min(len(got), 1)
			if seed%5 == 0 {
				got, _, err = solutionsOf(t, db, ontodb.Question{Text: want.text + " LIMIT 3 OFFSET 1"})
				slice := want.solutions[min(1, len(want.solutions)):min(4, len(want.solutions))]
				if err != nil || slices.CompareFunc(got, slice, order) != 0 {
					t.Errorf("seed %d, with a limit: %s\nerror %v\ngot  %v\nwant %v", seed, want.text, err, got, slice)
				}
			}
		}
		if answered < total/2 {
			t.Errorf("only %d of %d queries have solutions, which proves little", answered, total)
		}
	})
}
