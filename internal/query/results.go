package query

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Format is one of the W3C formats for results.
type Format string

// The formats.
const (
	TSV  Format = "tsv"
	CSV  Format = "csv"
	JSON Format = "json"
	XML  Format = "xml"
)

const xmlStart = `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<sparql xmlns="http://www.w3.org/2005/sparql-results#">` + "\n"

// WriteBoolean writes the answer to an ASK. TSV and CSV define none, and get the bare word.
func WriteBoolean(w io.Writer, format Format, answer bool) error {
	layout := "%t\n"
	switch format {
	case JSON:
		layout = `{"head": {}, "boolean": %t}` + "\n"
	case XML:
		layout = xmlStart + "  <head/>\n  <boolean>%t</boolean>\n</sparql>\n"
	default:
	}
	_, err := fmt.Fprintf(w, layout, answer)
	return err
}

// Results writes solutions as they come. The output is complete only after Close.
type Results struct {
	out       io.Writer
	format    Format
	variables []string
	started   bool
	// pending is the text that has not been written yet.
	pending []byte
}

// NewResults starts the solutions of some variables.
func NewResults(w io.Writer, format Format, variables []string) *Results {
	r := &Results{out: w, format: format, variables: variables}
	each := func(layout, separator string) string {
		parts := make([]string, len(variables))
		for i, name := range variables {
			parts[i] = fmt.Sprintf(layout, name)
		}
		return strings.Join(parts, separator)
	}
	switch format {
	case TSV:
		r.add(each("?%s", "\t"), "\n")
	case CSV:
		r.add(each("%s", ","), "\r\n")
	case JSON:
		r.add(`{"head": {"vars": [`, each(`"%s"`, ", "), `]}, "results": {"bindings": [`)
	case XML:
		r.add(xmlStart, "  <head>", each(`<variable name="%s"/>`, ""), "</head>\n  <results>\n")
	}
	return r
}

func (r *Results) add(texts ...string) {
	for _, text := range texts {
		r.pending = append(r.pending, text...)
	}
}

func (r *Results) send() error {
	_, err := r.out.Write(r.pending)
	r.pending = r.pending[:0]
	return err
}

// Write adds a solution, in which the zero Term is unbound.
func (r *Results) Write(row []rdf.Term) error {
	switch r.format {
	case TSV:
		r.tsv(row)
	case CSV:
		r.csv(row)
	case JSON:
		r.json(row)
	case XML:
		r.xml(row)
	}
	r.started = true
	if len(r.pending) < 64<<10 {
		return nil
	}
	return r.send()
}

// Close ends the results, and leaves the writer open.
func (r *Results) Close() error {
	switch r.format {
	case JSON:
		r.add("\n]}}\n")
	case XML:
		r.add("  </results>\n</sparql>\n")
	default:
	}
	return r.send()
}

func (r *Results) tsv(row []rdf.Term) {
	for i, t := range row {
		if i > 0 {
			r.add("\t")
		}
		if t != (rdf.Term{}) {
			r.pending = rdf.AppendTerm(r.pending, t)
		}
	}
	r.add("\n")
}

func (r *Results) csv(row []rdf.Term) {
	for i, t := range row {
		if i > 0 {
			r.add(",")
		}
		switch {
		case t.Kind == rdf.Blank:
			r.add("_:", t.Value)
		case strings.ContainsAny(t.Value, "\",;\t\r\n") || t.Value == "" && len(row) == 1:
			r.add(`"`, strings.ReplaceAll(t.Value, `"`, `""`), `"`)
		default:
			r.add(t.Value)
		}
	}
	r.add("\r\n")
}

var kindNames = [...]string{rdf.IRI: "uri", rdf.Blank: "bnode", rdf.Literal: "literal"}

// qualifier returns the attribute that JSON and XML give a literal, if any.
func qualifier(t rdf.Term) (name, value string) {
	switch {
	case t.Lang != "":
		return "xml:lang", t.Lang
	case t.Kind == rdf.Literal && t.Datatype != rdf.XSD+"string":
		return "datatype", t.Datatype
	}
	return "", ""
}

// isPlain reports whether neither JSON nor XML escapes any of a text, as is so of most.
func isPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' || c == '\'' || c == '\\' || c == '<' || c == '>' || c == '&' {
			return false
		}
	}
	return true
}

func (r *Results) addJSON(text string) {
	if isPlain(text) {
		r.add(`"`, text, `"`)
		return
	}
	quoted, _ := json.Marshal(text) // Any string can be encoded.
	r.pending = append(r.pending, quoted...)
}

func (r *Results) json(row []rdf.Term) {
	if r.started {
		r.add(",")
	}
	r.add("\n  {")
	separator := ""
	for i, t := range row {
		if t == (rdf.Term{}) {
			continue
		}
		r.add(separator, `"`, r.variables[i], `": {"type": "`, kindNames[t.Kind], `", "value": `)
		r.addJSON(t.Value)
		if name, value := qualifier(t); name != "" {
			r.add(`, "`, name, `": `)
			r.addJSON(value)
		}
		r.add("}")
		separator = ", "
	}
	r.add("}")
}

func xmlString(text string) string {
	if isPlain(text) {
		return text
	}
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // A Builder never fails.
	return b.String()
}

func (r *Results) xml(row []rdf.Term) {
	r.add("    <result>")
	for i, t := range row {
		if t == (rdf.Term{}) {
			continue
		}
		r.add(`<binding name="`, r.variables[i], `"><`, kindNames[t.Kind])
		if name, value := qualifier(t); name != "" {
			r.add(" ", name, `="`, xmlString(value), `"`)
		}
		r.add(">", xmlString(t.Value), "</", kindNames[t.Kind], "></binding>")
	}
	r.add("</result>\n")
}
