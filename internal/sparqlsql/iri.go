package sparqlsql

import (
	"fmt"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

func blankName(name string) string { return "substr(" + name + ", 1, 2) = '_:'" }

// iriText spells a node's IRI.
func (g *translator) iriText(t sqlTerm) string {
	switch {
	case t.fixed != nil:
		return g.d.Text(g.names.Expand(t.fixed.Text))
	case t.loose:
		return onlyIf(expr.Not(blankName(t.text)), "substr("+t.text+", 2, "+g.d.Length(t.text)+" - 2)")
	}
	text := g.d.ExpandName(&g.names, t.text)
	for _, c := range " \t\n<>\"{}|^`\\" {
		text = fmt.Sprintf("replace(%s, %s, '%%%02X')", text, g.d.Text(string(c)), c)
	}
	return text
}

// nodeKey sorts blank nodes before IRIs. A bare name is its own key, which is
// cheap, and other IRIs get a first character that puts them before or after all of those.
func (g *translator) nodeKey(t sqlTerm) string {
	const last = "\U0010FFFF"
	d, iri := g.d, g.d.ExpandName(&g.names, t.text)
	side := "CASE WHEN " + g.ordered(iri) + " < " + d.Text(g.names.Namespace) + " THEN ' 2' ELSE " + d.Text(last) + " END"
	other := firstOf("replace("+d.Concat(side, iri)+", "+d.Text(last+g.names.Namespace)+", '')", d.Concat("' 1'", t.text))
	return g.ordered("CASE WHEN " + g.d.Position(t.text, "':'") + " = 0 THEN " + t.text + " ELSE " + other + " END")
}

// iriOf returns the IRI that an expression spells.
func (g *translator) iriOf(text string) sqlTerm {
	if text == sqlNull {
		return unbound
	}
	t := g.plain(nodeSort, g.d.Concat("'<'", text, "'>'")).maybe()
	t.loose = true
	return t
}

// loosened returns t with any IRI in angle brackets.
func (g *translator) loosened(t sqlTerm) sqlTerm {
	switch {
	case t.loose || t.sorts&nodeSort == 0:
	case t.fixed != nil:
		t.text = g.d.Text("<" + g.names.Expand(t.fixed.Text) + ">")
	default:
		t.text = firstOf(onlyIf(t.is(nodeSort), g.iriOf(g.iriText(t)).text), t.text)
	}
	t.loose = true
	return t.asText()
}

// str returns the lexical form of a literal, or an IRI's text.
func (g *translator) str(t sqlTerm) string {
	return firstOf(t.textOf(literalSorts), onlyIf(t.is(nodeSort), g.iriText(t)))
}

// inspection has the functions of section 17.4.2.
func (g *translator) inspection(e *sparql.Expr, args []sqlTerm) (sqlTerm, bool) {
	if len(args) == 0 {
		return sqlTerm{}, false
	}
	t := args[0]
	test := func(condition string) (sqlTerm, bool) {
		if condition == "" {
			condition = expr.Always
		}
		return g.boolean(onlyIf(t.bound(), condition)), true
	}
	isLiteral := allOf(t.bound(), t.is(literalSorts))
	switch e.Op {
	case "ISIRI", "ISURI":
		return test(allOf(t.is(nodeSort), expr.Not(blankName(t.text))))
	case "ISBLANK":
		return test(allOf(t.is(nodeSort), blankName(t.text)))
	case "ISLITERAL":
		return test(t.is(literalSorts))
	case "ISNUMERIC":
		return test(anyOf(t.number+" IS NOT NULL", allOf(t.is(numberSort), t.rank+" > 2", t.text+" IN ('INF', '+INF', '-INF', 'NaN')")))
	case "STR":
		if t.fixed != nil && t.sorts == nodeSort {
			return g.stringOf(g.names.Expand(t.fixed.Text)), true
		}
		return g.plain(stringSort, g.str(t)).maybe(), true
	case "LANG":
		return g.plain(stringSort, onlyIf(isLiteral, t.lang)).maybe(), true
	case "DATATYPE":
		iri := "CASE substr(" + t.datatype + ", 1, 4)"
		for _, ns := range literal.Namespaces {
			iri += " WHEN " + g.d.Text(ns.Prefix) + " THEN " + g.d.Concat(g.d.Text(ns.IRI), "substr("+t.datatype+", 5)")
		}
		return g.iriOf(onlyIf(isLiteral, iri+" ELSE "+t.datatype+" END")), true
	case "IRI", "URI":
		return g.madeIRI(e, t), true
	case "STRLANG":
		lang := g.languageIn(args[1])
		return g.spelled(taggedSort, onlyIf(lang+" <> ''", t.textOf(stringSort)), emptyText, lang).maybe(), true
	case "STRDT":
		if args[1].fixed == nil || args[1].sorts != nodeSort {
			panic(sparql.Unsupported(e.Args[1].Pos, "STRDT with a datatype that is not a constant IRI"))
		}
		datatype := literal.Shorten(g.names.Expand(args[1].fixed.Text))
		return g.spelled(sortOf(datatype)&^taggedSort, t.textOf(stringSort), g.d.Text(datatype), emptyText).maybe(), true
	}
	return sqlTerm{}, false
}

// madeIRI resolves a constant. A computed reference that has no scheme is an error.
func (g *translator) madeIRI(e *sparql.Expr, t sqlTerm) sqlTerm {
	if t.fixed != nil && t.sorts == stringSort {
		return g.constant(compiler.Value{Text: g.names.Shorten(sparql.Resolve(e.Base, g.names.Namespace, t.fixed.Text))})
	}
	text := t.textOf(stringSort)
	return g.iriOf(firstOf(onlyIf(t.is(nodeSort), g.iriText(t)), onlyIf(g.d.Position(text, "':'")+" > 1", text)))
}
