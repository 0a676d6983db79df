package compiler

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

// fallbackNamespace holds the bare names of a database that has no ontology.
const fallbackNamespace = "urn:ontodb:name:"

// Names maps IRIs to the names that the database stores, one to one.
type Names struct {
	// Namespace is the first ontology's own. Names in it are bare.
	Namespace string `json:"namespace"`
	// Prefixes are sorted with the longest namespace first.
	Prefixes []Prefix `json:"prefixes"`
}

// Prefix abbreviates a namespace.
type Prefix struct {
	Name string `json:"name"`
	IRI  string `json:"iri"`
}

// opaqueSchemes have no "//", yet name IRIs and not OBO identifiers.
var opaqueSchemes = []string{"urn", "mailto", "tel", "tag", "data", "geo", "info", "did", "news", "sip", "xmpp", "doi"}

// OpaqueSchemes lists the schemes whose IRIs are stored as they are, though they look like OBO identifiers.
func OpaqueSchemes() []string { return slices.Clone(opaqueSchemes) }

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func isAlphanumeric(c byte) bool { return isLetter(c) || '0' <= c && c <= '9' }

func isScheme(s string) bool {
	for i := range len(s) {
		if !isAlphanumeric(s[i]) && strings.IndexByte("+._-", s[i]) < 0 {
			return false
		}
	}
	return s != "" && isLetter(s[0])
}

// cutOBO splits a local name such as "GO_0005634". The prefix is the longest run
// of words that each begin with a letter and end at an underscore, short of the whole.
func cutOBO(s string) (prefix, id string, ok bool) {
	if strings.ContainsAny(s, "/#") {
		return "", "", false
	}
	for i := 0; i < len(s) && isLetter(s[i]); i++ {
		for i < len(s) && isAlphanumeric(s[i]) {
			i++
		}
		if i >= len(s)-1 || s[i] != '_' {
			break
		}
		prefix, id, ok = s[:i], s[i+1:], true
	}
	return prefix, id, ok
}

// TermID returns the id by which annotation files name a class. That is a CURIE
// wherever the ontology allows one, even in its own namespace.
func (n *Names) TermID(iri string) string {
	name := n.Shorten(iri)
	if strings.Contains(name, ":") && !strings.Contains(name, "/") {
		return name
	}
	for _, p := range n.Prefixes {
		if local, ok := strings.CutPrefix(iri, p.IRI); ok && strings.HasSuffix(p.IRI, "_") {
			return p.Name + ":" + local
		}
	}
	_, local := split(iri)
	if prefix, id, ok := cutOBO(local); ok && !isLetter(id[0]) {
		return prefix + ":" + id
	}
	for _, p := range n.Prefixes {
		if local, ok := strings.CutPrefix(iri, p.IRI); ok {
			return p.Name + ":" + local
		}
	}
	return name
}

// Shorten returns the stored name of an IRI: bare, a CURIE, or the IRI itself.
// An IRI that would read as another name is put in angle brackets.
func (n *Names) Shorten(iri string) string {
	if strings.HasPrefix(iri, "_:") {
		return iri
	}
	local, abbreviable := strings.CutPrefix(iri, n.Namespace)
	if abbreviable && local != "" {
		if name := unescape(local); n.Expand(name) == iri {
			return name
		}
	}
	if local, ok := strings.CutPrefix(iri, rdf.OBO); ok {
		if prefix, id, ok := cutOBO(local); ok {
			if name := prefix + ":" + unescape(id); n.Expand(name) == iri {
				return name
			}
		}
	}
	for _, p := range n.Prefixes {
		if local, ok := strings.CutPrefix(iri, p.IRI); ok {
			abbreviable = true
			if name := p.Name + ":" + unescape(local); n.Expand(name) == iri {
				return name
			}
		}
	}
	if name := unescape(iri); !abbreviable && n.Expand(name) == iri {
		return name
	}
	return "<" + iri + ">"
}

// Expand returns the IRI of a stored name, or the name itself for a blank node.
func (n *Names) Expand(name string) string {
	if len(name) > 2 && name[0] == '<' && name[len(name)-1] == '>' && strings.Contains(name, ":") {
		return name[1 : len(name)-1]
	}
	prefix, local, found := strings.Cut(name, ":")
	if found && prefix == "_" {
		return name
	}
	if found && strings.HasPrefix(local, "//") && (prefix == "http" || prefix == "https") {
		return escape(name)
	}
	if found {
		for _, p := range n.Prefixes {
			if p.Name == prefix {
				return p.IRI + escape(local)
			}
		}
	}
	switch {
	case !found || !isScheme(prefix):
		return n.Namespace + escape(name)
	case !slices.Contains(opaqueSchemes, prefix):
		if own, _, ok := cutOBO(prefix + "_" + local); ok && own == prefix {
			return rdf.OBO + prefix + "_" + escape(local)
		}
	}
	return escape(name)
}

func outsideIRI(c byte) bool {
	switch c {
	case '<', '>', '"', '{', '}', '|', '^', '`', '\\':
		return true
	}
	return c <= ' '
}

// escaped returns the byte that s starts by percent-encoding, if [escape] would have written it so.
func escaped(s string) (byte, bool) {
	if len(s) < 3 || s[0] != '%' || s[1:3] != strings.ToUpper(s[1:3]) {
		return 0, false
	}
	code, err := strconv.ParseUint(s[1:3], 16, 8)
	if err != nil {
		return 0, false
	}
	if code == '%' {
		_, ok := escaped("%" + s[3:])
		return '%', ok
	}
	return byte(code), outsideIRI(byte(code))
}

// mayNeedEscape marks the bytes for which [escape] has work to do. Most names have none.
var mayNeedEscape = func() (marks [256]bool) {
	for c := range marks {
		marks[c] = c == '%' || outsideIRI(byte(c))
	}
	return marks
}()

func needsNoEscape(s string) bool {
	for i := range len(s) {
		if mayNeedEscape[s[i]] {
			return false
		}
	}
	return true
}

// escape percent-encodes what a name may hold and an IRI may not.
func escape(s string) string {
	if needsNoEscape(s) {
		return s
	}
	var b []byte
	for i := range len(s) {
		c := s[i]
		encode := outsideIRI(c)
		if c == '%' {
			_, encode = escaped(s[i:])
		}
		switch {
		case encode && b == nil:
			b = fmt.Appendf([]byte(s[:i]), "%%%02X", c)
		case encode:
			b = fmt.Appendf(b, "%%%02X", c)
		case b != nil:
			b = append(b, c)
		}
	}
	if b == nil {
		return s
	}
	return string(b)
}

func unescape(s string) string {
	if !strings.Contains(s, "%") {
		return s
	}
	var b []byte
	for i := 0; i < len(s); i++ {
		if c, ok := escaped(s[i:]); ok {
			b = append(b, c)
			i += 2
		} else {
			b = append(b, s[i])
		}
	}
	return string(b)
}

// split cuts an IRI into namespace and local name.
func split(iri string) (namespace, local string) {
	trimmed := strings.TrimRight(iri, "#/")
	i := strings.LastIndexAny(trimmed, "#/")
	if i < 0 {
		i = strings.LastIndex(trimmed, ":")
	}
	return trimmed[:i+1], trimmed[i+1:]
}

// NamesOf returns the names that [Compile] gives an ontology.
func NamesOf(o *owl.Ontology) Names {
	n := Names{Namespace: ownNamespace(o)}
	taken := map[string]bool{"": true, "_": true, "http": true, "https": true}
	for _, d := range o.Documents {
		for name, iri := range d.Prefixes {
			if !taken[name] && iri != "" {
				taken[name] = true
				n.Prefixes = append(n.Prefixes, Prefix{name, iri})
			}
		}
	}
	slices.SortFunc(n.Prefixes, func(a, b Prefix) int {
		return cmp.Or(len(b.IRI)-len(a.IRI), cmp.Compare(a.Name, b.Name))
	})
	return n
}

// ownNamespace prefers what the first file says of itself, if any term is in
// it, and else takes the namespace of most of that file's terms.
func ownNamespace(o *owl.Ontology) string {
	if len(o.Documents) == 0 || o.Documents[0].Rules {
		return fallbackNamespace
	}
	first := o.Documents[0]
	terms := map[string]int{}
	commonest := ""
	for _, e := range o.Entities {
		if ns, _ := split(e.IRI); e.At.File == first.File {
			terms[ns]++
			if terms[ns] > terms[commonest] {
				commonest = ns
			}
		}
	}
	stem := strings.TrimRight(first.IRI, "#/")
	for _, ns := range []string{stem + "#", stem + "/", first.Prefixes[""], commonest} {
		if terms[ns] > 0 && ns != "" && ns != rdf.OBO {
			return ns
		}
	}
	if stem != "" {
		return stem + "#"
	}
	return fallbackNamespace
}

// String spells v as a fact does, so that it can be typed back.
func (v Value) String() string {
	switch {
	case v.Datatype == "":
		if v.Text == "" || strings.ContainsFunc(v.Text, needsQuotes) {
			return "'" + strings.ReplaceAll(strings.ReplaceAll(quoteBody(v.Text), `\"`, `"`), "'", `\'`) + "'"
		}
		return v.Text
	case v.Lang != "":
		return strconv.Quote(v.Text) + "@" + v.Lang
	case v.Datatype == literal.String:
		return strconv.Quote(v.Text)
	}
	if _, isLong := literal.ParseLong(v.Text, literal.Decimal); isLong && literal.IsFloating(v.Datatype) && strings.Contains(v.Text, ".") {
		// Without an exponent it would be read back as a decimal, which is another value.
		return v.Text + "e0"
	}
	if _, ok := literal.Parse(v.Text, v.Datatype); ok {
		return v.Text
	}
	if literal.Expand(v.Datatype) == v.Datatype {
		return strconv.Quote(v.Text) + "^^<" + v.Datatype + ">"
	}
	return strconv.Quote(v.Text) + "^^" + v.Datatype
}

func quoteBody(s string) string {
	q := strconv.Quote(s)
	return q[1 : len(q)-1]
}

func needsQuotes(r rune) bool {
	return strings.ContainsRune(` ,()"'`, r) || !unicode.IsPrint(r)
}
