package app

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/query"
	"github.com/ontodb/ontodb/internal/report"
)

// Write runs the query and writes its result. Triples are written as N-Triples, unless the format names another [rdf.Syntax].
func (a *Answer) Write(w io.Writer, format report.Format) error {
	switch {
	case a.IsGraph():
		return a.writeTriples(w, rdf.Syntax(format))
	case rdf.Syntax(format) == rdf.AsTurtle || rdf.Syntax(format) == rdf.AsNTriples:
		return diag.New(diag.Usage, "the format %s holds triples, and the query is no CONSTRUCT or DESCRIBE", format).Fix("choose table, tsv, csv, json or xml")
	case a.Form == string(query.AskForm):
		return a.writeBoolean(w, query.Format(format))
	case format == report.Table:
		return a.writeTable(w)
	}
	return a.writeSolutions(w, query.Format(format))
}

// IsGraph reports whether the result is triples, as that of a CONSTRUCT or a DESCRIBE is.
func (a *Answer) IsGraph() bool { return a.Form == string(query.ConstructForm) }

// Remember bounds how many triples are kept in mind so that none is given twice. A larger graph may then repeat some.
func (a *Answer) Remember(triples int) { a.translation.MaxRemembered = triples }

// WriteSQL writes the statements with which another client would get the answer.
func (a *Answer) WriteSQL(w io.Writer) error {
	_, err := fmt.Fprintf(w, "%s;\n", strings.Join(slices.Concat(a.Session, []string{a.SQL}), ";\n"))
	return err
}

func rdfTerm(t Term) rdf.Term {
	switch {
	case t.IsBlank():
		return rdf.Term{Kind: rdf.Blank, Value: t.Value}
	case t.Datatype != "":
		return rdf.Term{Kind: rdf.Literal, Value: t.Value, Datatype: t.Datatype, Lang: t.Lang}
	}
	return rdf.Term{Value: t.Value}
}

func (a *Answer) writeBoolean(w io.Writer, format query.Format) error {
	yes := false
	err := a.Rows(func([]Term) error {
		yes = true
		return nil
	})
	if err != nil {
		return err
	}
	return query.WriteBoolean(w, format, yes)
}

func (a *Answer) writeTriples(w io.Writer, syntax rdf.Syntax) error {
	out := rdf.NewGraphWriter(w, syntax, prefixesOf(&a.translation.Names))
	err := a.Rows(func(row []Term) error {
		return out.Write(rdf.Triple{Subject: rdfTerm(row[0]), Predicate: row[1].Value, Object: rdfTerm(row[2])})
	})
	if err != nil {
		return err
	}
	return out.Close()
}

// prefixesOf lists the ontology's prefixes. The empty one is its own namespace.
func prefixesOf(names *compiler.Names) []rdf.Prefix {
	prefixes := []rdf.Prefix{{IRI: names.Namespace}}
	for _, p := range names.Prefixes {
		prefixes = append(prefixes, rdf.Prefix(p))
	}
	return prefixes
}

var signedValue = regexp.MustCompile(`^[+-][0-9A-Z:.+-]+$`)

// isSignedValue recognises such literals as -PT8H and -INF, which can call nothing in a spreadsheet and must keep their form.
func isSignedValue(t Term) bool {
	return t.Lang == "" && t.Datatype != rdf.XSD+"string" && signedValue.MatchString(t.Value)
}

func (a *Answer) writeSolutions(w io.Writer, format query.Format) error {
	out, terms := query.NewResults(w, format, a.Variables), make([]rdf.Term, len(a.Variables))
	err := a.Rows(func(row []Term) error {
		for i, t := range row {
			terms[i] = rdfTerm(t)
			if format == query.CSV && !t.IsBlank() && !isSignedValue(t) {
				terms[i].Value = report.NoFormula(t.Value)
			}
		}
		return out.Write(terms)
	})
	if err != nil {
		return err
	}
	return out.Close()
}

// writeTable shows names as they are stored, and literals as a fact spells them.
func (a *Answer) writeTable(w io.Writer) error {
	out, cells := report.NewRows(w, report.Table, a.Variables), make([]report.Cell, len(a.Variables))
	err := a.Rows(func(row []Term) error {
		for i, t := range row {
			v := compiler.Value{Text: t.Value, Datatype: literal.Shorten(t.Datatype), Lang: t.Lang}
			cells[i] = report.Cell{Text: t.Name}
			switch {
			case literal.IsNumeric(v.Datatype) || v.Datatype == literal.Boolean:
				cells[i] = report.Cell{Text: v.Text, Number: v.Datatype != literal.Boolean}
			case v.Datatype != "":
				cells[i].Text = v.String()
			}
		}
		return out.Write(cells)
	})
	if err != nil {
		return err
	}
	return out.Close()
}
