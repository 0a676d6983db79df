package obo

import (
	"fmt"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// idSpaces turns ids into IRIs (section 5.9).
type idSpaces struct {
	// declared maps the prefixes of the header's idspace clauses.
	declared map[string]string
	// unprefixed is the namespace of an id that has no prefix.
	unprefixed string
}

// predeclared holds the prefixes that files use without an idspace clause.
var predeclared = map[string]string{
	"owl": rdf.OWL, "rdf": rdf.RDF, "rdfs": rdf.RDFS, "xsd": rdf.XSD, "oboInOwl": InOwl,
}

// IRI returns the IRI of a prefixed id in a file that declares no idspace.
func IRI(id string) string { return new(idSpaces).iri(id) }

func (s *idSpaces) term(id string) rdf.Term {
	return named(s.iri(id))
}

func (s *idSpaces) iri(id string) string {
	id = escapeIRI(id)
	prefix, local, ok := strings.Cut(id, ":")
	if !ok {
		return s.unprefixed + id
	}
	if namespace, ok := s.declared[prefix]; ok {
		return namespace + local
	}
	if namespace, ok := predeclared[prefix]; ok {
		return namespace + local
	}
	switch {
	case isURL(id):
		return id
	case strings.Contains(local, "_"):
		// The mark keeps A:b_c apart from A_b:c.
		return rdf.OBO + prefix + "#_" + local
	default:
		return rdf.OBO + prefix + "_" + local
	}
}

// isURL tells an IRI from a prefixed id, which has the same form.
func isURL(id string) bool {
	scheme, rest, _ := strings.Cut(id, ":")
	return (strings.HasPrefix(rest, "//") || scheme == "urn" || scheme == "mailto" || scheme == "file") && hasScheme(id)
}

func hasScheme(s string) bool {
	for i := range len(s) {
		switch c := s[i]; {
		case 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z':
		case i > 0 && ('0' <= c && c <= '9' || c == '+' || c == '-' || c == '.'):
		default:
			return i > 0 && c == ':'
		}
	}
	return false
}

// escapeIRI percent-encodes the characters that an id may hold and an IRI may not.
func escapeIRI(s string) string {
	clean := 0
	for clean < len(s) && !forbiddenInIRI(s[clean]) {
		clean++
	}
	if clean == len(s) {
		return s
	}
	out := []byte(s[:clean])
	for _, c := range []byte(s[clean:]) {
		if forbiddenInIRI(c) {
			out = fmt.Appendf(out, "%%%02X", c)
		} else {
			out = append(out, c)
		}
	}
	return string(out)
}

func forbiddenInIRI(c byte) bool {
	switch c {
	case '<', '>', '"', '{', '}', '|', '^', '`', '\\', 0x7f:
		return true
	default:
		return c <= ' '
	}
}
