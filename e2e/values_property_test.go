package e2e

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/proof"
)

// literals makes random literals in Turtle, many of them near a limit, ill-formed, or another spelling of one value.
type literals struct{ *rand.Rand }

func (g literals) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g literals) digits(most int) string {
	text := make([]byte, 1+g.IntN(most))
	for i := range text {
		text[i] = "00123456789999"[g.IntN(14)]
	}
	return string(text)
}

func (g literals) number() string {
	sign := g.pick("", "", "-", "+")
	return g.pick(sign+g.digits(2), sign+g.digits(20), sign+g.digits(2)+"."+g.digits(2), sign+g.digits(11)+"."+g.digits(10), sign+"0.000"+g.digits(7),
		sign+g.digits(2)+".5e0", g.pick("0", "0.0", "9007199254740992", "9007199254740993", "1.00000000000000000001", "1", `"1"`, `"x"^^xsd:decimal`))
}

func (g literals) day() string {
	return g.pick("2024-02-29", "2024-01-31", "2024-03-01", "2023-12-31", "1900-02-28", "2000-02-29", "1969-12-31", "2023-02-29", "-0044-03-15")
}

func (g literals) zone() string {
	return g.pick("", "Z", "Z", "+00:00", "-00:00", "+01:00", "-05:30", "+14:00", "+14:30", "junk")
}

func (g literals) clock() string {
	return g.pick("00:00:00", "01:00:00", "23:59:59", "24:00:00", "18:30:00", "24:30:00") + g.pick("", "", "", ".000", ".5", ".50", ".9999999", ".")
}

func (g literals) time() string {
	stamp := `"` + g.day() + "T" + g.clock() + g.zone() + `"^^xsd:`
	return g.pick(stamp+"dateTime", stamp+"dateTime", stamp+"dateTimeStamp", `"`+g.day()+g.zone()+`"^^xsd:date`, `"`+g.clock()+g.zone()+`"^^xsd:time`)
}

func (g literals) duration() string {
	return `"` + g.pick("", "", "-") + g.pick("P1D", "PT36H", "P400DT1M", "PT0.25S", "PT90M", "P1M", "P1Y", "P2Y11M", "P1M1D", "P", "P1DT", "PT1.S", "P1H") + `"^^xsd:duration`
}

func (g literals) word() string {
	return `"` + g.pick("", "a", "en", "é", "1", ":") + g.pick("", "-", " ", "  ", `\t`, "×", "abcdefgh") + g.pick("", "b", "GB", "_2") + `"`
}

// valueFamily is some rules, and the literals to try them on.
type valueFamily struct {
	// builtins take ?a and ?b, and may give ?r. Ranges are in Turtle.
	builtins, ranges []string
	a, b             func(literals) string
	// column is the range of the properties that have the literals.
	column string
}

var valueFamilies = map[string]valueFamily{
	"numbers": {
		builtins: []string{"add(?r, ?a, ?b)", "subtract(?r, ?a, ?b)", "multiply(?r, ?a, ?b)", "divide(?r, ?a, ?b)", "integerDivide(?r, ?a, ?b)", "mod(?r, ?a, ?b)",
			"abs(?r, ?a)", "ceiling(?r, ?a)", "round(?r, ?a)", "sqrt(?r, ?a)", "pow(?r, ?a, ?b)", "pow(?r, ?a, -1.5)", "lessThan(?a, ?b)", "notEqual(?a, ?b)"},
		ranges: []string{"xsd:integer", "[ owl:onDatatype xsd:decimal ; owl:withRestrictions ([ xsd:minExclusive 1 ] [ xsd:maxInclusive 9007199254740992 ]) ]"},
		a:      literals.number, b: literals.number,
	},
	"columns": {
		builtins: []string{"add(?r, ?a, ?b)", "greaterThanOrEqual(?a, ?b)", "equal(?a, ?b)"},
		a:        literals.decimal, b: literals.decimal, column: "xsd:decimal",
	},
	"times": {
		builtins: []string{"lessThan(?a, ?b)", "equal(?a, ?b)", "subtractDates(?r, ?a, ?b)", "subtractTimes(?r, ?a, ?b)", "subtractDateTimesYieldingYearMonthDuration(?r, ?a, ?b)"},
		ranges: []string{"xsd:dateTime", "xsd:dateTimeStamp", "xsd:date", "xsd:time",
			`[ owl:onDatatype xsd:dateTime ; owl:withRestrictions ([ xsd:maxExclusive "2024-01-31T01:00:00+01:00"^^xsd:dateTime ]) ]`},
		a: literals.time, b: literals.time,
	},
	"durations": {
		builtins: []string{"addDayTimeDurationToDateTime(?r, ?a, ?b)", "subtractYearMonthDurationFromDate(?r, ?a, ?b)", "addDayTimeDurations(?r, ?b, ?b)", `greaterThan(?b, "P1D"^^xsd:duration)`},
		a:        literals.time, b: literals.duration,
	},
	"strings": {
		ranges: []string{"xsd:NCName", "xsd:Name", "xsd:NMTOKEN", "xsd:token", "xsd:normalizedString", "xsd:language"},
		a:      literals.word, b: literals.word,
	},
}

func (g literals) decimal() string {
	return g.pick("0.10", "0.1", "0.0000001", "-2.5", "3", "12345678901234567.89", "12345678901234567.88", "9007199254740993", "10000000000000000", "0."+g.digits(22))
}

// ontology returns the terms and the rules of a family.
func (f valueFamily) ontology() (terms, rules string) {
	terms = prefixes + "<http://example.org/t> a owl:Ontology . :a a owl:DatatypeProperty . :b a owl:DatatypeProperty . :both a owl:DatatypeProperty .\n"
	rules = "a(?x, ?v) -> both(?x, ?v)\nb(?x, ?v) -> both(?x, ?v)\n"
	if f.column != "" {
		terms += fmt.Sprintf(":a rdfs:range %[1]s . :b rdfs:range %[1]s . :both rdfs:range %[1]s .\n", f.column)
	}
	for i, call := range f.builtins {
		result := "1"
		if strings.Contains(call, "?r") {
			result = "?r"
		}
		terms += fmt.Sprintf(":r%d a owl:DatatypeProperty .\n", i)
		rules += fmt.Sprintf("a(?x, ?a) ^ b(?x, ?b) ^ swrlb:%s -> r%d(?x, %s)\n", call, i, result)
	}
	for i, r := range f.ranges {
		terms += fmt.Sprintf(":In%[1]d a owl:Class . [ owl:onProperty :a ; owl:someValuesFrom %s ] rdfs:subClassOf :In%[1]d .\n", i, strings.Replace(r, "[ ", "[ a rdfs:Datatype ; ", 1))
	}
	return terms, rules
}

// factsByValue lists a database's facts, each literal in its canonical spelling, and returns its statements too.
func factsByValue(t *testing.T, target string) (texts []string, statements []proof.Fact) {
	t.Helper()
	err := open(t, target).Facts(t.Context(), false, func(f proof.Fact, asserted bool) error {
		canonical := f
		if f.Object != nil {
			f.Object, canonical.Object = new(*f.Object), new(*f.Object)
			canonical.Object.Text, canonical.Object.Datatype = literal.Canonical(f.Object.Text, f.Object.Datatype)
		}
		texts = append(texts, canonical.String())
		if asserted {
			statements = append(statements, f)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(texts)
	return texts, statements
}

// send inserts statements into ontodb_tell or ontodb_untell.
func send(t *testing.T, db *dbtest.DB, table string, statements []proof.Fact) {
	t.Helper()
	var args []any
	for _, f := range statements {
		args = append(args, f.Subject, f.Predicate, f.Object.Text, f.Object.Datatype)
	}
	rows := strings.Join(slices.Repeat([]string{"(?, ?, ?, ?)"}, len(statements)), ", ")
	must(db.Open(t).ExecContext(t.Context(), "INSERT INTO "+table+" (subject, predicate, object, datatype) VALUES "+rows, args...))(t)
}

// Go and SQL give literals the same values: the triggers infer what a load does, and can take back what that has inferred.
func TestValuesAgree(t *testing.T) {
	t.Parallel()
	for name, family := range valueFamilies {
		t.Run(name, func(t *testing.T) {
			dbtest.Slow(t)
			eachStore(t, func(t *testing.T, e dbtest.Engine, layout string) {
				g, data := literals{rand.New(rand.NewPCG(uint64(len(layout)), 15))}, prefixes
				for i := range 40 {
					data += fmt.Sprintf(":x%d :a %s ; :b %s .\n", i, family.a(g), family.b(g))
				}
				terms, rules := family.ontology()
				o := ontodb.Options{Ontologies: []string{writeFile(t, "terms.ttl", terms)}, Schema: ontodb.Schema{Layout: layout, Rules: []string{writeFile(t, "r.swrl", rules)}}}
				told, loaded := dbtest.New(t, e), dbtest.New(t, e)
				must(ontodb.Load(t.Context(), told.Target, o))(t)
				o.Data = []string{writeFile(t, "data.ttl", data)}
				must(ontodb.Load(t.Context(), loaded.Target, o))(t)
				want, statements := factsByValue(t, loaded.Target)
				send(t, told, "ontodb_tell", statements)
				got, _ := factsByValue(t, told.Target)
				for _, f := range slices.Concat(got, want) {
					if bySQL := slices.Contains(got, f); bySQL != slices.Contains(want, f) {
						subject, _, _ := strings.Cut(strings.TrimSuffix(f[strings.Index(f, "(")+1:], ")"), ",")
						line, _, _ := strings.Cut(data[strings.Index(data, ":"+subject+" "):], "\n")
						t.Errorf("%s holds by SQL: %t, and by load: %t, for %s", f, bySQL, !bySQL, line)
					}
				}
				if len(got) != len(want) || len(want) < 3*len(statements)/2+10 {
					t.Errorf("%d statements give %d facts by SQL, and %d by load", len(statements), len(got), len(want))
				}
				gone := statements[:3]
				for _, db := range []*dbtest.DB{told, loaded} {
					send(t, db, "ontodb_untell", gone)
					left, _ := factsByValue(t, db.Target)
					for _, f := range gone {
						if i := slices.IndexFunc(left, func(text string) bool { return text[0] == 'r' && strings.Contains(text, "("+f.Subject+",") }); i >= 0 {
							t.Errorf("%s is left without %s", left[i], f)
						}
					}
				}
			})
		})
	}
}
