package bootstrap

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
)

// document is Turtle that is being written.
type document struct{ strings.Builder }

func (d *document) line(format string, args ...any) { fmt.Fprintf(d, format+"\n", args...) }

// comment writes one on a line of its own, whatever the names in it hold.
func (d *document) comment(format string, args ...any) {
	d.line("# %s", strings.Join(strings.FieldsFunc(fmt.Sprintf(format, args...), unicode.IsControl), " "))
}

// describe writes what is said of a subject, one property a line.
func (d *document) describe(subject string, properties ...string) {
	d.line("%s %s .", subject, strings.Join(properties, " ;\n    "))
}

// quote spells a string. It takes single quotes if that spares escapes, as it does for SQL's delimited names.
func quote(text string) string {
	spelled := string(rdf.AppendTerm(nil, rdf.NewLiteral(text, rdf.XSD+"string")))
	if !strings.Contains(text, `"`) || strings.Contains(text, "'") {
		return spelled
	}
	return "'" + strings.ReplaceAll(spelled[1:len(spelled)-1], `\"`, `"`) + "'"
}

func (m *model) ontology() string {
	var d document
	d.comment("Drafted by ontodb bootstrap. Add your own axioms. If you rename a term, rename it in mapping.ttl too.")
	d.line("\n@prefix :     <%s> .", m.namespace)
	d.line("@prefix owl:  <%s> .\n@prefix rdfs: <%s> .\n@prefix xsd:  <%s> .\n", rdf.OWL, rdf.RDFS, rdf.XSD)
	d.describe("<"+m.namespace+">", "a owl:Ontology")
	for _, t := range m.tables {
		if t.link != nil {
			continue
		}
		d.line("\n")
		d.comment("The table %s", t.Name)
		d.line("")
		said := []string{"a owl:Class", t.class.label()}
		for _, super := range t.supers {
			said = append(said, "rdfs:subClassOf :"+super.parent.class.name)
		}
		d.describe(":"+t.class.name, said...)
		for _, p := range t.properties {
			d.line("")
			d.property(t, p)
		}
	}
	return d.String()
}

func (t term) label() string { return "rdfs:label " + quote(strings.Join(t.words, " ")) }

func (d *document) property(domain *table, p *property) {
	var types, values string
	if p.target != nil {
		types, values = "a owl:ObjectProperty", ":"+p.target.parent.class.name
	} else {
		types, values = "a owl:DatatypeProperty", literal.Shorten(domain.datatype(p.column))
	}
	if p.functional {
		types += ", owl:FunctionalProperty"
	}
	if p.inverseFunctional {
		types += ", owl:InverseFunctionalProperty"
	}
	said := []string{types, p.label(), "rdfs:domain :" + domain.class.name}
	if values != "" {
		said = append(said, "rdfs:range "+values)
	}
	if p.source != domain {
		d.comment("The table %s", p.source.Name)
	}
	d.describe(":"+p.name, said...)
}
