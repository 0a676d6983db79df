// Package notation reads facts and names as people type them: Person(mary),
// not sisters(mary, jane), age(mary, 42). It suggests names for those it cannot find.
package notation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/literal"
)

// Word is a name or a value as it was typed.
type Word struct {
	Text string
	// Quote is 0, or the ', " or < that it began with.
	Quote          byte
	Datatype, Lang string
}

// Fact is a fact whose names are not yet resolved.
type Fact struct {
	Negated   bool
	Predicate Word
	Args      []Word
}

// Parse reads a fact.
func Parse(text string) (Fact, error) {
	var f Fact
	rest := strings.TrimSpace(text)
	if len(rest) > 4 && strings.EqualFold(rest[:3], "not") && unicode.IsSpace(rune(rest[3])) && !strings.HasPrefix(strings.TrimSpace(rest[4:]), "(") {
		f.Negated, rest = true, rest[4:]
	}
	var ok bool
	f.Predicate, rest, ok = word(rest, "(")
	for separator := "("; ok && strings.HasPrefix(rest, separator); separator = "," {
		var arg Word
		arg, rest, ok = word(rest[1:], ",)")
		f.Args = append(f.Args, arg)
	}
	if !ok || rest != ")" || len(f.Args) == 0 || len(f.Args) > 2 || f.Args[0].Text == "" {
		return f, diag.New(diag.Usage, "%q is not a fact", text).Fix(`write Person(mary), sisters(mary, jane), name(mary, "Mary") or not Female(bob), in quotes for the shell`)
	}
	return f, nil
}

// word reads up to one of the bytes in stop, or to the closing quote.
func word(text, stop string) (w Word, rest string, ok bool) {
	text = strings.TrimSpace(text)
	if text == "" {
		return w, "", false
	}
	switch w.Quote = text[0]; w.Quote {
	case '<':
		w.Text, rest, ok = strings.Cut(text[1:], ">")
	case '\'', '"':
		var quoted strings.Builder
		for rest = text[1:]; rest != "" && rest[0] != w.Quote; {
			r, _, tail, err := strconv.UnquoteChar(rest, w.Quote)
			if strings.HasPrefix(rest, `\'`) || strings.HasPrefix(rest, `\"`) {
				// Turtle lets either quote be escaped inside both; Go does not.
				r, tail = rune(rest[1]), rest[2:]
			} else if err != nil {
				r, tail = '\\', rest[1:]
			}
			quoted.WriteRune(r)
			rest = tail
		}
		w.Text = quoted.String()
		rest, ok = strings.CutPrefix(rest, string(w.Quote))
		var suffix Word
		if tail, tagged := strings.CutPrefix(rest, "@"); tagged {
			suffix, rest, ok = word(tail, stop)
			w.Lang = suffix.Text
		} else if tail, typed := strings.CutPrefix(rest, "^^"); typed {
			suffix, rest, ok = word(tail, stop)
			w.Datatype = suffix.Text
		}
	default:
		end := strings.IndexAny(text, stop)
		if end < 0 {
			end = len(text)
		}
		w, rest, ok = Word{Text: strings.TrimSpace(text[:end])}, text[end:], end > 0
	}
	return w, strings.TrimSpace(rest), ok
}

// Name reads a name that stands alone, as a flag's value does.
func Name(text string) Word {
	if w, rest, ok := word(text, ""); ok && rest == "" {
		return w
	}
	return Word{Text: text}
}

// Predicate resolves a class or a property. Places is 1, 2, or 0 for either.
func Predicate(p *compiler.Program, w Word, places int) (compiler.Relation, error) {
	if relation, found := plainPredicate(p, w, places); found {
		return relation, nil
	}
	p.ReadAll()
	iri := p.Names.Expand(w.Text)
	if w.Quote == '<' {
		iri = w.Text
	}
	byName := func(q *compiler.Predicate) bool { return q.Name == w.Text }
	byLabel := func(q *compiler.Predicate) bool { return q.Label == w.Text }
	ways := []func(*compiler.Predicate) bool{
		byName,
		func(q *compiler.Predicate) bool {
			return q.IRI == iri || q.IRI == w.Text || q.Shorthand == w.Text || slices.Contains(q.AltIDs, w.Text)
		},
		func(q *compiler.Predicate) bool { return slices.Contains(p.Spellings(q), w.Text) },
		byLabel,
	}
	if w.Quote == '\'' {
		ways = slices.Insert(ways, 0, byLabel)
	}
	var misused *compiler.Predicate
	for _, matches := range ways {
		var found []string
		var relation compiler.Relation
		for i := range p.Predicates {
			switch q := &p.Predicates[i]; {
			case q.Hidden || w.Text == "" || !matches(q):
			case places > 0 && q.IsClass() != (places == 1):
				misused = q
			case !slices.Contains(found, q.Name):
				found, relation = append(found, q.Name), compiler.Positive(i)
			}
		}
		if len(found) == 1 {
			return relation, nil
		} else if len(found) > 1 {
			return 0, diag.New(diag.UnknownName, "%q names several terms", w.Text).Fix("write one of %s", strings.Join(found, ", "))
		}
	}
	if misused != nil {
		form := map[bool]string{true: "(individual)", false: "(subject, object)"}[misused.IsClass()]
		return 0, diag.New(diag.Usage, "%s is a %s", misused.Name, misused.Kind()).Fix("write %s%s", misused.Name, form)
	}
	if i := slices.IndexFunc(p.Obsolete, func(o compiler.Obsolete) bool { return o.Name == w.Text }); i >= 0 {
		return 0, diag.New(diag.UnknownName, "%s is obsolete", w.Text).Fix("use %s", cmp.Or(strings.Join(p.Obsolete[i].ReplacedBy, " or "), "a current term"))
	}
	return 0, diag.New(diag.UnknownName, "the ontology has no class or property %q", w.Text).Fix("%s", cmp.Or(SuggestPredicate(p, w.Text), "the view ontodb_term lists them all"))
}

// plainPredicate is the first step of [Predicate] for a partial Program: a label in quotes, or else a name or an IRI, that only one predicate has.
func plainPredicate(p *compiler.Program, w Word, places int) (compiler.Relation, bool) {
	if catalog.ReaderOf(p) == nil || w.Text == "" {
		return 0, false
	}
	field := catalog.Name
	if w.Quote == '\'' {
		field = catalog.Label
	}
	isMisused := func(r compiler.Relation) bool { return places > 0 && p.Predicate(r).IsClass() != (places == 1) }
	found := slices.DeleteFunc(catalog.Find(p, field, w.Text), isMisused)
	if len(found) == 0 && field == catalog.Name && strings.Contains(w.Text, "://") {
		found = slices.DeleteFunc(catalog.Find(p, catalog.IRI, w.Text), isMisused)
	}
	if len(found) != 1 {
		return 0, false
	}
	return found[0], true
}

// Individual returns the stored name that w spells, taking no account of labels.
func Individual(p *compiler.Program, w Word) string {
	if w.Quote == '<' {
		return p.Names.Shorten(w.Text)
	}
	return p.Names.Shorten(p.Names.Expand(w.Text))
}

// Literal returns the literal that w spells as an object of q.
func Literal(q *compiler.Predicate, w Word) compiler.Value {
	v := compiler.Value{Text: w.Text, Datatype: cmp.Or(q.Datatype, literal.String)}
	n, isNumber := literal.Parse(w.Text, literal.Decimal)
	switch {
	case w.Lang != "":
		v.Datatype, v.Lang = literal.LangString, strings.ToLower(w.Lang)
	case w.Datatype != "":
		v.Datatype = literal.Shorten(w.Datatype)
	case w.Quote != 0 || v.Datatype != literal.String:
	case isNumber && n.Whole:
		v.Datatype = literal.Integer
	case isNumber:
		v.Datatype = literal.Decimal
	case w.Text == "true" || w.Text == "false":
		v.Datatype = literal.Boolean
	}
	return v
}
