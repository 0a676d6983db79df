package sqlgen

import (
	"fmt"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/literal"
	sparql "github.com/ontodb/ontodb/internal/query"
)

func blankName(name string) string { return "substr(" + name + ", 1, 2) = '_:'" }

// expanded is [compiler.Names.Expand] in SQL, without its percent-encoding. It is NULL for a blank node.
func (g *translator) expanded(name string) string {
	d := g.d
	only := func(text, characters string) string { return fmt.Sprintf(g.onlyOf, text, characters) }
	upTo := func(text, mark string) string {
		return "substr(" + text + ", 1, instr(" + text + ", " + mark + ") - 1)"
	}
	beginsWithLetter := func(text string) string { return and(text+" <> ''", only("substr("+text+", 1, 1)", "A-Za-z")) }
	prefix, local := upTo(name, "':'"), "substr("+name+", instr("+name+", ':') + 1)"
	bare := d.concat(d.text(g.names.Namespace), name)

	// An OBO prefix takes in every word before an underscore, so the local name must not begin with one.
	isOBO := and(only(prefix, "A-Za-z0-9_"), local+" <> ''", "instr("+local+", '/') + instr("+local+", '#') = 0",
		not(and(beginsWithLetter(local), "instr("+local+", '_') BETWEEN 1 AND "+d.length(local)+" - 1", only(upTo(local, "'_'"), "A-Za-z0-9"))))
	var b strings.Builder
	fmt.Fprintf(&b, "CASE WHEN instr(%[1]s, ':') = 0 THEN %[2]s WHEN substr(%[1]s, 1, 1) = '<' AND substr(%[1]s, -1) = '>' THEN substr(%[1]s, 2, %[3]s - 2) ELSE CASE %[4]s WHEN '_' THEN NULL",
		name, bare, d.length(name), prefix)
	for _, p := range g.names.Prefixes {
		b.WriteString(" WHEN " + d.text(p.Name) + " THEN " + d.concat(d.text(p.IRI), local))
	}
	fmt.Fprintf(&b, " ELSE CASE WHEN substr(%[1]s, 1, 7) IN ('http://', 'https:/') OR %[2]s IN (%[3]s) THEN %[1]s WHEN %[4]s THEN %[5]s WHEN %[6]s THEN %[7]s ELSE %[1]s END END END",
		name, prefix, quoteAll(compiler.OpaqueSchemes()), not(and(beginsWithLetter(prefix), only(prefix, "A-Za-z0-9+._-"))), bare,
		isOBO, d.concat(d.text(oboNamespace), prefix, "'_'", local))
	return b.String()
}

// iriText spells a node's IRI.
func (g *translator) iriText(t term) string {
	switch {
	case t.fixed != nil:
		return g.d.text(g.names.Expand(t.fixed.Text))
	case t.loose:
		return onlyIf(not(blankName(t.text)), "substr("+t.text+", 2, "+g.d.length(t.text)+" - 2)")
	}
	text := g.expanded(t.text)
	for _, c := range " \t\n<>\"{}|^`\\" {
		text = fmt.Sprintf("replace(%s, %s, '%%%02X')", text, g.d.text(string(c)), c)
	}
	return text
}

// nodeKey sorts blank nodes before IRIs. A bare name is its own key, which is
// cheap, and other IRIs get a first character that puts them before or after all of those.
func (g *translator) nodeKey(t term) string {
	const last = "\U0010FFFF"
	d, iri := g.d, g.expanded(t.text)
	side := "CASE WHEN " + iri + " < " + d.text(g.names.Namespace) + " THEN ' 2' ELSE " + d.text(last) + " END"
	other := firstOf("replace("+d.concat(side, iri)+", "+d.text(last+g.names.Namespace)+", '')", d.concat("' 1'", t.text))
	return "CASE WHEN instr(" + t.text + ", ':') = 0 THEN " + t.text + " ELSE " + other + " END"
}

// iriOf returns the IRI that an expression spells.
func (g *translator) iriOf(text string) term {
	if text == sqlNull {
		return unbound
	}
	t := g.plain(nodeSort, g.d.concat("'<'", text, "'>'")).maybe()
	t.loose = true
	return t
}

// loosened returns t with any IRI in angle brackets.
func (g *translator) loosened(t term) term {
	switch {
	case t.loose || t.sorts&nodeSort == 0:
	case t.fixed != nil:
		t.text = g.d.text("<" + g.names.Expand(t.fixed.Text) + ">")
	default:
		t.text = firstOf(onlyIf(t.is(nodeSort), g.iriOf(g.iriText(t)).text), t.text)
	}
	t.loose = true
	return t
}

// str returns the lexical form of a literal, or an IRI's text.
func (g *translator) str(t term) string {
	return firstOf(t.textOf(literalSorts), onlyIf(t.is(nodeSort), g.iriText(t)))
}

// inspection has the functions of section 17.4.2.
func (g *translator) inspection(e *sparql.Expr, args []term) (term, bool) {
	if len(args) == 0 {
		return term{}, false
	}
	t := args[0]
	test := func(condition string) (term, bool) {
		if condition == "" {
			condition = always
		}
		return g.boolean(onlyIf(t.bound(), condition)), true
	}
	isLiteral := allOf(t.bound(), t.is(literalSorts))
	switch e.Op {
	case "ISIRI", "ISURI":
		return test(allOf(t.is(nodeSort), not(blankName(t.text))))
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
			iri += " WHEN " + g.d.text(ns.Prefix) + " THEN " + g.d.concat(g.d.text(ns.IRI), "substr("+t.datatype+", 5)")
		}
		return g.iriOf(onlyIf(isLiteral, iri+" ELSE "+t.datatype+" END")), true
	case "IRI", "URI":
		return g.madeIRI(e, t), true
	case "STRLANG":
		lang := "lower(" + args[1].textOf(stringSort) + ")"
		return g.spelled(taggedSort, onlyIf(lang+" <> ''", t.textOf(stringSort)), emptyText, lang).maybe(), true
	case "STRDT":
		if args[1].fixed == nil || args[1].sorts != nodeSort {
			panic(sparql.Unsupported(e.Args[1].Pos, "STRDT with a datatype that is not a constant IRI"))
		}
		datatype := literal.Shorten(g.names.Expand(args[1].fixed.Text))
		return g.spelled(sortOf(datatype)&^taggedSort, t.textOf(stringSort), g.d.text(datatype), emptyText).maybe(), true
	}
	return term{}, false
}

// madeIRI resolves a constant. A computed reference that has no scheme is an error.
func (g *translator) madeIRI(e *sparql.Expr, t term) term {
	if t.fixed != nil && t.sorts == stringSort {
		return g.constant(compiler.Value{Text: g.names.Shorten(sparql.Resolve(e.Base, g.names.Namespace, t.fixed.Text))})
	}
	text := t.textOf(stringSort)
	return g.iriOf(firstOf(onlyIf(t.is(nodeSort), g.iriText(t)), onlyIf("instr("+text+", ':') > 1", text)))
}
