package sparqlsql

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// like returns a string with the language of another.
func (g *translator) like(t sqlTerm, text string) sqlTerm {
	return g.spelled(t.sorts&textSorts, text, t.datatype, t.lang).maybe()
}

// stringFunction has the functions of sections 17.4.3 and 17.4.6.
func (g *translator) stringFunction(e *sparql.Expr, args []sqlTerm) (sqlTerm, bool) {
	if e.Op == "CONCAT" {
		return g.concatenated(args), true
	}
	if len(args) == 0 {
		return sqlTerm{}, false
	}
	t := args[0]
	result, ok := g.onText(e, t.textOf(textSorts), args)
	if t.sorts&textSorts == 0 {
		// MySQL takes a function of a bare NULL to be binary, and then refuses it to a regular expression.
		return unbound, ok
	}
	return result, ok
}

func (g *translator) onText(e *sparql.Expr, text string, args []sqlTerm) (sqlTerm, bool) {
	switch t := args[0]; e.Op {
	case "STRLEN":
		return g.numeric(g.d.Length(text), integerRank), true
	case "UCASE":
		return g.like(t, g.d.Upper(text)), true
	case "LCASE":
		return g.like(t, g.d.Lower(text)), true
	case "SUBSTR":
		length := ""
		if len(args) > 2 {
			length = args[2].number
		}
		return g.like(t, g.d.Substring(text, args[1].number, length)), true
	case "CONTAINS", "STRSTARTS", "STRENDS", "STRBEFORE", "STRAFTER":
		return g.search(e.Op, t, args[1]), true
	case "LANGMATCHES":
		tag, wanted := g.languageIn(t), g.languageIn(args[1])
		return g.boolean("CASE " + wanted + " WHEN '*' THEN " + tag + " <> '' ELSE " + g.d.StartsWith(g.d.Concat(tag, "'-'"), g.d.Concat(wanted, "'-'")) + " END"), true
	case "REGEX":
		pattern, _ := g.pattern(e, args, 2)
		return g.boolean(g.d.Matches(text, g.d.Text(g.d.Pattern(pattern, false)))), true
	case "REPLACE":
		pattern, flags := g.pattern(e, args, 3)
		pieces, err := sparql.Replacement(constantString(e, args, 2), pattern, flags)
		if err != nil {
			panic(sparql.Unsupported(e.Pos, "REPLACE with "+err.Error()))
		}
		return g.like(t, g.d.Replace(text, g.d.Text(g.d.Pattern(pattern, true)), g.replacement(pieces))), true
	case "ENCODE_FOR_URI":
		return g.plain(stringSort, g.offered(e, g.d.EncodeURI, text)).maybe(), true
	case "MD5", "SHA1", "SHA256", "SHA384", "SHA512":
		hash := func(text string) string { return g.d.Hash(e.Op, text) }
		return g.plain(stringSort, g.offered(e, hash, t.textOf(stringSort))).maybe(), true
	}
	return sqlTerm{}, false
}

// languageIn is a string as a language tag, in lower case.
func (g *translator) languageIn(t sqlTerm) string {
	return "lower(" + g.ordered(t.textOf(stringSort)) + ")"
}

// offered applies a function that an engine may lack. MySQL 9.6 has MD5 and SHA1 only as a component.
func (g *translator) offered(e *sparql.Expr, function func(text string) string, text string) string {
	if trial := function(emptyText); trial != "" {
		if _, err := g.ask("SELECT " + trial); err == nil {
			return function(text)
		}
	}
	panic(sparql.Unsupported(e.Pos, e.Op+" on this engine"))
}

// replacement spells the last argument of REPLACE, for which each engine has a syntax of its own.
func (g *translator) replacement(pieces []sparql.Piece) string {
	group, escapes := g.d.ReplacementSyntax(func(query string) string { return g.rows(query)[0][0] })
	var b strings.Builder
	for _, piece := range pieces {
		if piece.Group >= 0 {
			b.WriteString(group(piece.Group))
		} else {
			b.WriteString(escapes.Replace(piece.Text))
		}
	}
	return g.d.Text(b.String())
}

func constantString(e *sparql.Expr, args []sqlTerm, i int) string {
	if args[i].fixed == nil || args[i].sorts != stringSort {
		panic(sparql.Unsupported(e.Args[i].Pos, e.Op+" with a pattern, flags or a replacement that is not a constant string"))
	}
	return args[i].fixed.Text
}

func (g *translator) pattern(e *sparql.Expr, args []sqlTerm, flagsAt int) (pattern, flags string) {
	if flagsAt < len(args) {
		flags = constantString(e, args, flagsAt)
	}
	pattern, err := sparql.Regex(constantString(e, args, 1), flags)
	if err != nil {
		panic(sparql.Unsupported(e.Args[1].Pos, "a regular expression with "+err.Error()))
	}
	return pattern, flags
}

// search looks for one string in another, if their languages allow it (section 17.4.3.1.2).
func (g *translator) search(op string, t, sought sqlTerm) sqlTerm {
	text := t.textOf(textSorts)
	part := onlyIf(anyOf(sought.is(stringSort), allOf(sought.is(taggedSort), equalSQL(t.lang, sought.lang))), sought.text)
	if text == sqlNull || part == sqlNull {
		return unbound
	}
	found := g.d.Before(text, part)
	switch op {
	case "CONTAINS":
		return g.boolean(g.d.Contains(text, part))
	case "STRSTARTS":
		return g.boolean(g.d.StartsWith(text, part))
	case "STRENDS":
		return g.boolean(g.d.Suffix(text, part) + " = " + part)
	case "STRAFTER":
		found = g.d.After(text, part)
	}
	place := g.d.Position(text, part)
	return g.choice([]string{place + " > 0", place + " = 0"}, []sqlTerm{g.like(t, found), g.stringOf("")})
}

// concatenated keeps a language that all the strings share.
func (g *translator) concatenated(args []sqlTerm) sqlTerm {
	if len(args) == 0 {
		return g.stringOf("")
	}
	var texts, tagged []string
	for _, t := range args {
		texts, tagged = append(texts, t.textOf(textSorts)), append(tagged, t.is(taggedSort), equalSQL(t.lang, args[0].lang))
	}
	if slices.Contains(texts, sqlNull) {
		return unbound
	}
	text, agreed := g.d.Concat(shortened(texts, g.d.Concat)...), expr.And(bracketed(tagged)...)
	if slices.Contains(tagged, expr.Never) {
		return g.plain(stringSort, text).maybe()
	}
	datatype := firstOf(onlyIf(agreed, g.d.Text(literal.LangString)), g.d.Text(literal.String))
	return g.spelled(textSorts, text, datatype, firstOf(onlyIf(agreed, args[0].lang), emptyText)).maybe()
}
