package rdf

import (
	"errors"
	"fmt"
	"strings"
)

// notInIRI marks the ASCII characters that IRIREF excludes (Turtle, production 18).
var notInIRI = func() (t [256]bool) {
	for c := range ' ' + 1 {
		t[c] = true
	}
	for _, c := range "<>\"{}|^`\\" {
		t[c] = true
	}
	return t
}()

// CheckIRI says why s cannot be used as an absolute IRI, or returns nil.
func CheckIRI(s string) error {
	if schemeLen(s) == 0 {
		return errors.New("it has no scheme")
	}
	for i := range len(s) {
		if notInIRI[s[i]] {
			return fmt.Errorf("an IRI cannot hold %s", describe(rune(s[i])))
		}
	}
	return nil
}

// schemeLen returns the length of s's scheme with its colon, or 0.
func schemeLen(s string) int {
	for i := range len(s) {
		switch c := s[i]; {
		case isLetter(c):
		case i == 0:
			return 0
		case c == ':':
			return i + 1
		case !isDigit(c) && c != '+' && c != '-' && c != '.':
			return 0
		}
	}
	return 0
}

// baseIRI is an absolute IRI in the parts that resolution needs. The zero value
// is no base at all.
type baseIRI struct {
	// Each part keeps its delimiter, so that absent and empty stay apart.
	scheme, authority, path, query string
}

func splitIRI(s string) (b baseIRI, fragment string) {
	n := schemeLen(s)
	b.scheme, s = s[:n], s[n:]
	if i := strings.IndexByte(s, '#'); i >= 0 {
		s, fragment = s[:i], s[i:]
	}
	if i := strings.IndexByte(s, '?'); i >= 0 {
		s, b.query = s[:i], s[i:]
	}
	if strings.HasPrefix(s, "//") {
		end := len(s)
		if i := strings.IndexByte(s[2:], '/'); i >= 0 {
			end = i + 2
		}
		b.authority, s = s[:end], s[end:]
	}
	b.path = s
	return b, fragment
}

// Resolve resolves a reference against a base, as RFC 3986 does. It is empty if neither is absolute.
func Resolve(base, ref string) string {
	iri, _ := newBase(base).resolve(ref)
	return iri
}

func newBase(iri string) *baseIRI {
	b, _ := splitIRI(iri)
	return &b
}

// resolve follows RFC 3986, section 5.2, and fails only for want of a base. An
// absolute IRI is left as written, since RDF compares IRIs as strings.
func (b *baseIRI) resolve(ref string) (string, bool) {
	if schemeLen(ref) > 0 {
		return ref, true
	}
	if b.scheme == "" {
		return "", false
	}
	if ref == "" || ref[0] == '#' {
		return b.scheme + b.authority + b.path + b.query + ref, true
	}
	r, fragment := splitIRI(ref)
	switch {
	case r.authority != "":
		r.path = removeDotSegments(r.path)
	case r.path == "":
		r.authority, r.path = b.authority, b.path
	case r.path[0] == '/':
		r.authority, r.path = b.authority, removeDotSegments(r.path)
	case b.authority != "" && b.path == "":
		r.authority, r.path = b.authority, removeDotSegments("/"+r.path)
	default:
		dir := b.path[:strings.LastIndexByte(b.path, '/')+1]
		r.authority, r.path = b.authority, removeDotSegments(dir+r.path)
	}
	return b.scheme + r.authority + r.path + r.query + fragment, true
}

// removeDotSegments follows RFC 3986, section 5.2.4.
func removeDotSegments(path string) string {
	if !strings.HasPrefix(path, ".") && !strings.Contains(path, "/.") {
		return path
	}
	rest, rooted := strings.CutPrefix(path, "/")
	segments := strings.Split(rest, "/")
	kept := make([]string, 0, len(segments))
	for i, s := range segments {
		if s != "." && s != ".." {
			kept = append(kept, s)
			continue
		}
		if s == ".." && len(kept) > 0 {
			kept = kept[:len(kept)-1]
		}
		if i == len(segments)-1 {
			kept = append(kept, "")
		}
	}
	if rooted {
		return "/" + strings.Join(kept, "/")
	}
	return strings.Join(kept, "/")
}
