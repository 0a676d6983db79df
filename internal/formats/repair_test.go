package formats_test

import (
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/formats"
)

const (
	rdfOpen  = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:t="http://t/" xml:base="http://t/">`
	ttlOpen  = "@prefix : <http://t/> .\n"
	oboOpen  = "format-version: 1.2\n\n[Term]\nid: T:1\nname: one\n"
	toyEntry = "ID   TOY_HUMAN   Reviewed;   5 AA.\nAC   X00003;\nSQ   SEQUENCE   5 AA;\n     MKTAY\n"
)

func inRDF(body string) string { return rdfOpen + body + "</rdf:RDF>" }

func valueInRDF(text string) string { return inRDF(`<t:C rdf:about="a"><t:p>` + text + `</t:p></t:C>`) }

func inDraft(body string) string {
	return `<Ontology xmlns="http://www.w3.org/2006/12/owl2-xml#" URI="http://t/">` + body + `</Ontology>`
}

// A file with a fault gives the triples of its corrected form and one warning, and a strict read refuses it.
func TestFaultsWithOneMeaning(t *testing.T) {
	for _, c := range []struct{ file, faulty, corrected, warning string }{
		{"digit.rdf", inRDF(`<t:C rdf:ID="1 a"/>`), inRDF(`<t:C rdf:about="#1%20a"/>`), "not an XML name"},
		{"hash.rdf", inRDF(`<t:C rdf:ID="#a"/>`), inRDF(`<t:C rdf:ID="a"/>`), "not an XML name"},
		{"twice.rdf", inRDF(`<t:C rdf:ID="a"/><t:D rdf:ID="a"/>`), inRDF(`<t:C rdf:ID="a"/><t:D rdf:about="#a"/>`), "used again"},
		{"prefix.rdf", inRDF(`<owl:Class rdf:ID="a"/>`), inRDF(`<owl:Class xmlns:owl="http://www.w3.org/2002/07/owl#" rdf:ID="a"/>`), `"owl:" is not declared`},
		{"resource.rdf", inRDF(`<rdf:Description rdf:resource="a" t:p="1"/>`), inRDF(`<rdf:Description rdf:about="a" t:p="1"/>`), "read as rdf:about"},
		{"bare.rdf", inRDF(`<t:C nodeID="a"/>`), inRDF(`<t:C rdf:nodeID="a"/>`), "no namespace"},
		{"duplicate.rdf", inRDF(`<t:C t:p="1" t:p="1"/>`), inRDF(`<t:C t:p="1"/>`), "twice"},
		{"stray.rdf", inRDF(`<t:C/>>`), inRDF(`<t:C/>`), "between elements"},
		{"ampersand.rdf", valueInRDF("R&D & ?a=1&b=2"), valueInRDF("R&amp;D &amp; ?a=1&amp;b=2"), "likewise 2 more"},
		{"entity.rdf", valueInRDF("&eacute;&xsd;"), valueInRDF("éhttp://www.w3.org/2001/XMLSchema#"), "usual meaning"},

		{"prefix.ttl", ttlOpen + ":a a owl:Class .", ttlOpen + ":a a <http://www.w3.org/2002/07/owl#Class> .", `"owl:" is not declared`},
		{"space.nt", "<http://t/a b|c> <http://t/p> \"1\" .\n", "<http://t/a%20b%7Cc> <http://t/p> \"1\" .\n", "percent-encoded"},
		{"backslash.ttl", ttlOpen + `:a :p "C:\users\d+" .`, ttlOpen + `:a :p "C:\\users\\d+" .`, "likewise 1 more"},
		{"surrogates.ttl", ttlOpen + `:a :p "\uD83D\uDE00" .`, ttlOpen + `:a :p "\U0001F600" .`, "surrogates"},
		{"locale.ttl", ttlOpen + `:a :p "x"@en_GB .`, ttlOpen + `:a :p "x"@en-GB .`, "language tag"},
		{"case.ttl", "@PREFIX : <http://t/> .\n:a :p :b .", ttlOpen + ":a :p :b .", "lower case"},
		{"unended.ttl", "@prefix : <http://t/>\n:a :p :b .", ttlOpen + ":a :p :b .", "lacks its '.'"},
		{"ended.ttl", "PREFIX : <http://t/> .\n:a :p :b .", ttlOpen + ":a :p :b .", "ends no statement"},
		{"slash.ttl", ttlOpen + ":AC/DC :p :b .", ttlOpen + `:AC\/DC :p :b .`, "holds a '/'"},

		{"title.obo", "A tiny hierarchy\n" + oboOpen, oboOpen, "left out"},
		{"prose.obo", oboOpen + "// checked\n-----\nwrapped words: more\n", oboOpen, "likewise 2 more"},
		{"block.obo", oboOpen + "/* checked */\n", oboOpen, "left out"},
		{"bar.obo", oboOpen + "relationship: part_of T:2 | two\n", oboOpen + "relationship: part_of T:2\n", "read as a comment"},
		{"name.obo", oboOpen + "is_a: T:2 the second\n", oboOpen + "is_a: T:2\n", "read as a comment"},
		{"tag.obo", oboOpen + "Is-A: T:2\n[term]\nid: T:2\n", oboOpen + "is_a: T:2\n[Term]\nid: T:2\n", "standard tag"},
		{"inner.obo", oboOpen + `def: "The "big" one." [A:1 "a"]`, oboOpen + `def: "The \"big\" one." [A:1 "a"]`, "quotes"},
		{"xref.obo", oboOpen + `def: "One." [A:1"]`, oboOpen + `def: "One." [A:1]`, "quotes"},
		{"unquoted.obo", oboOpen + `synonym: the first EXACT []`, oboOpen + `synonym: "the first" EXACT []`, "quotes"},
		{"empty.obo", oboOpen + "xref:\n", oboOpen, "no value"},

		{"prefix.ofn", "Ontology(Declaration(Class(skos:Concept)))", "Ontology(Declaration(Class(<http://www.w3.org/2004/02/skos/core#Concept>)))", `"skos:"`},
		{"prefix.omn", "Ontology: <http://t/>\nClass: foaf:Agent", "Ontology: <http://t/>\nClass: <http://xmlns.com/foaf/0.1/Agent>", `"foaf:"`},
		{"draft.owl", inDraft(`<SubClassOf><Class URI="http://t/A"/><OWLClass URI="http://t/B"/></SubClassOf>
			<ClassAssertion><Individual URI="http://t/a"/><Class URI="http://t/A"/></ClassAssertion>
			<EntityAnnotation><Class URI="http://t/A"/><Label><Constant>an A</Constant></Label>
			<Annotation annotationURI="http://t/n"><Constant datatypeURI="http://t/d">1</Constant></Annotation></EntityAnnotation>`),
			`Prefix(:=<http://t/>) Ontology(<http://t/> SubClassOf(:A :B) ClassAssertion(:A :a) Declaration(Class(:A))
			AnnotationAssertion(rdfs:label :A "an A") AnnotationAssertion(:n :A "1"^^:d))`, "2008 draft"},

		{"stray.dat", "# a release\n" + strings.Replace(toyEntry, "SQ", ";\nSQ", 1) + "//\n//\nThe end\n", toyEntry + "//\n", "likewise 3 more"},
		{"unended.dat", toyEntry + toyEntry, toyEntry + "//\n" + toyEntry + "//\n", "whole but for"},
		{"title.fa", "Results of the search\n>a\nMKT\n//\n", ">a\nMKT\n", "likewise 1 more"},
		{"numbered.fa", ">a\n  1 mktay iakqr\nQISFV 15\n", ">a\nMKTAYIAKQRQISFV\n", "position"},
	} {
		t.Run(c.file, func(t *testing.T) {
			want, _ := convert(t, writeFile(t, c.file, c.corrected), formats.Options{Strict: true, Base: "http://t/"})
			path := writeFile(t, c.file, c.faulty)
			got, info := convert(t, path, formats.Options{Base: "http://t/"})
			if got != want || got == "" {
				t.Errorf("got\n%swant\n%s", got, want)
			}
			if len(info.Warnings) != 1 || !strings.Contains(info.Warnings[0], c.warning) {
				t.Errorf("the warnings are %q, want one with %q", info.Warnings, c.warning)
			}
			_, err := formats.Read(t.Context(), path, formats.Options{Strict: true}, discard)
			if err == nil || !strings.Contains(err.Error(), "--lenient") {
				t.Errorf("a strict read gives %v, want an error that names --lenient", err)
			}
		})
	}
}

func TestFaultsWithSeveralMeaningsAreRefused(t *testing.T) {
	for file, text := range map[string]string{
		"iri.rdf":       inRDF(`<t:C rdf:ID="http://t/a"/>`),
		"values.rdf":    inRDF(`<t:C t:p="1" t:p="2"/>`),
		"text.rdf":      inRDF(`<t:C>a value</t:C>`),
		"unended.rdf":   inRDF(`<t:C rdf:about="&owl Thing"/>`),
		"entity.rdf":    valueInRDF("&notation;"),
		"dc.ttl":        ttlOpen + ":a dc:title :b .",
		"late.ttl":      ttlOpen + ":a obo:p :b .\n@prefix obo: <http://t/obo#> .",
		"unclosed.ttl":  ttlOpen + "<http://t/a <http://t/p> :b .",
		"truncated.ttl": ttlOpen + ":a :p :b",
		"surrogate.ttl": ttlOpen + `:a :p "\uD83D" .`,
		"colon.obo":     oboOpen + "is_a T:2\n",
		"misspelt.obo":  oboOpen + "isa T:2\n",
		"parents.obo":   oboOpen + "is_a: T:2 T:3\n",
		"bar.obo":       oboOpen + "is_a: T:2 | T:3\n",
		"split.obo":     oboOpen + "is_a: T: 2\n",
		"words.obo":     oboOpen + "is_a: cell part\n",
		"orphan.obo":    oboOpen + "is_a:\n",
		"unclosed.obo":  oboOpen + "def: \"cut sho\n",
		"prose.obo":     "remark: this\nis no ontology\n",
		"merge.obo":     oboOpen + "<<<<<<< HEAD\n",
		"short.dat":     strings.TrimSuffix(toyEntry, "AY\n"),
		"wrapped.dat":   strings.Replace(toyEntry, "SQ", "X00004;\nSQ", 1) + "//\n",
		"headless.fa":   "MKTAY\n>a\nMKT\n",
		"prose.fa":      "No sequence was found\n",
		"digit.fa":      ">a\nMK1T\n",
	} {
		if _, err := formats.Read(t.Context(), writeFile(t, file, text), formats.Options{}, discard); err == nil {
			t.Errorf("%s is read", file)
		}
	}
}
