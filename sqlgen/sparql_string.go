package sqlgen

import (
	"fmt"
	"slices"

	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

// like returns a string with the language of another.
func (g *translator) like(t term, text string) term {
	return g.spelled(t.sorts&textSorts, text, t.datatype, t.lang).maybe()
}

// stringFunction has the functions of sections 17.4.3 and 17.4.6.
func (g *translator) stringFunction(e *sparql.Expr, args []term) (term, bool) {
	if e.Op == "CONCAT" {
		return g.concatenated(args), true
	}
	if len(args) == 0 {
		return term{}, false
	}
	t := args[0]
	result, ok := g.onText(e, t.textOf(textSorts), args)
	if t.sorts&textSorts == 0 {
		// MySQL takes a function of a bare NULL to be binary, and then refuses it to a regular expression.
		return unbound, ok
	}
	return result, ok
}

func (g *translator) onText(e *sparql.Expr, text string, args []term) (term, bool) {
	switch t := args[0]; e.Op {
	case "STRLEN":
		return g.numeric(g.d.length(text), integerRank), true
	case "UCASE":
		return g.like(t, fmt.Sprintf(g.upper, text)), true
	case "LCASE":
		return g.like(t, fmt.Sprintf(g.lower, text)), true
	case "SUBSTR":
		return g.like(t, g.substring(text, args[1:])), true
	case "CONTAINS", "STRSTARTS", "STRENDS", "STRBEFORE", "STRAFTER":
		return g.search(e.Op, t, args[1]), true
	case "LANGMATCHES":
		tag, wanted := "lower("+t.textOf(stringSort)+")", "lower("+args[1].textOf(stringSort)+")"
		return g.boolean("CASE " + wanted + " WHEN '*' THEN " + tag + " <> '' ELSE instr(" + g.d.concat(tag, "'-'") + ", " + g.d.concat(wanted, "'-'") + ") = 1 END"), true
	case "REGEX":
		pattern, _ := g.pattern(e, args, 2)
		return g.boolean(fmt.Sprintf(g.matches, text, g.d.text(pattern))), true
	case "REPLACE":
		pattern, flags := g.pattern(e, args, 3)
		pieces, err := sparql.Replacement(constantString(e, args, 2), pattern, flags)
		if err != nil {
			panic(sparql.Unsupported(e.Pos, "REPLACE with "+err.Error()))
		}
		return g.like(t, fmt.Sprintf(g.replace, text, g.d.text(pattern), g.replacement(pieces))), true
	case "ENCODE_FOR_URI":
		return g.plain(stringSort, g.offered(e, g.encode, text)).maybe(), true
	case "MD5", "SHA1", "SHA256", "SHA384", "SHA512":
		return g.plain(stringSort, g.offered(e, g.hashes[e.Op], t.textOf(stringSort))).maybe(), true
	}
	return term{}, false
}

// offered applies a phrase that an engine may lack. MySQL 9.6 has MD5 and SHA1 only as a component.
func (g *translator) offered(e *sparql.Expr, phrase, text string) string {
	if phrase != "" {
		if _, err := g.ask("SELECT " + fmt.Sprintf(phrase, emptyText)); err == nil {
			return fmt.Sprintf(phrase, text)
		}
	}
	panic(sparql.Unsupported(e.Pos, e.Op+" on this engine"))
}

func constantString(e *sparql.Expr, args []term, i int) string {
	if args[i].fixed == nil || args[i].sorts != stringSort {
		panic(sparql.Unsupported(e.Args[i].Pos, e.Op+" with a pattern, flags or a replacement that is not a constant string"))
	}
	return args[i].fixed.Text
}

func (g *translator) pattern(e *sparql.Expr, args []term, flagsAt int) (pattern, flags string) {
	if flagsAt < len(args) {
		flags = constantString(e, args, flagsAt)
	}
	pattern, err := sparql.Regex(constantString(e, args, 1), flags)
	if err != nil {
		panic(sparql.Unsupported(e.Args[1].Pos, "a regular expression with "+err.Error()))
	}
	return pattern, flags
}

// substring counts as fn:substring does, to which a place before the first is not one from the end.
func (g *translator) substring(text string, bounds []term) string {
	start := roundedUp(bounds[0].number)
	first := fmt.Sprintf(g.greatest, start, "1")
	if len(bounds) == 1 {
		return "substr(" + text + ", " + first + ")"
	}
	return "substr(" + text + ", " + first + ", " + fmt.Sprintf(g.greatest, start+" + "+roundedUp(bounds[1].number)+" - "+first, "0") + ")"
}

// search looks for one string in another, if their languages allow it (section 17.4.3.1.2).
func (g *translator) search(op string, t, sought term) term {
	text := t.textOf(textSorts)
	part := onlyIf(anyOf(sought.is(stringSort), allOf(sought.is(taggedSort), equalSQL(t.lang, sought.lang))), sought.text)
	if text == sqlNull || part == sqlNull {
		return unbound
	}
	place := "instr(" + text + ", " + part + ")"
	found := "substr(" + text + ", 1, " + place + " - 1)"
	switch op {
	case "CONTAINS":
		return g.boolean(place + " > 0")
	case "STRSTARTS":
		return g.boolean(place + " = 1")
	case "STRENDS":
		return g.boolean("substr(" + text + ", " + g.d.length(text) + " - " + g.d.length(part) + " + 1) = " + part)
	case "STRAFTER":
		found = "substr(" + text + ", " + place + " + " + g.d.length(part) + ")"
	}
	return g.choice([]string{place + " > 0", place + " = 0"}, []term{g.like(t, found), g.stringOf("")})
}

// concatenated keeps a language that all the strings share.
func (g *translator) concatenated(args []term) term {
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
	text, agreed := g.d.concat(shortened(texts, g.d.concat)...), and(bracketed(tagged)...)
	if slices.Contains(tagged, never) {
		return g.plain(stringSort, text).maybe()
	}
	datatype := firstOf(onlyIf(agreed, g.d.text(literal.LangString)), g.d.text(literal.String))
	return g.spelled(textSorts, text, datatype, firstOf(onlyIf(agreed, args[0].lang), emptyText)).maybe()
}
