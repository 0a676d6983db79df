package rdf

import (
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

const (
	xmlNamespace = "http://www.w3.org/XML/1998/namespace"
	// maxNames bounds the cache of names, for documents that never repeat one.
	maxNames = 1 << 14
)

// xmlName is a qualified name. A document uses few, so each is split, checked
// and expanded once, and again only after the namespaces in scope have changed.
type xmlName struct {
	raw, prefix, local string

	// The expansion, as of the namespaces' epoch.
	epoch     int
	namespace string
	iri       string
	role      role
	// ready is set where iri is absolute and needs no escaping.
	ready bool

	// lastTag is the number of the last tag that had this as an attribute.
	lastTag int
}

type binding struct{ prefix, namespace string }

// namespaces tracks the declarations in scope (Namespaces in XML 1.0).
type namespaces struct {
	names map[string]*xmlName
	// bound maps a prefix to its namespace, which is "" if there is none.
	bound map[string]string
	// shadowed holds the bindings to put back as elements close.
	shadowed []binding
	epoch    int
	onPrefix func(name, iri string)
}

func newNamespaces(onPrefix func(name, iri string)) namespaces {
	return namespaces{
		names:    map[string]*xmlName{},
		bound:    map[string]string{"xml": xmlNamespace},
		epoch:    1,
		onPrefix: onPrefix,
	}
}

func (n *namespaces) declare(prefix, namespace string, announce bool) {
	n.shadowed = append(n.shadowed, binding{prefix, n.bound[prefix]})
	n.bound[prefix] = namespace
	n.epoch++
	if announce && n.onPrefix != nil && namespace != "" {
		n.onPrefix(prefix, namespace)
	}
}

// restore undoes all but the first keep declarations.
func (n *namespaces) restore(keep int) {
	for i := len(n.shadowed) - 1; i >= keep; i-- {
		if b := n.shadowed[i]; b.namespace == "" {
			delete(n.bound, b.prefix)
		} else {
			n.bound[b.prefix] = b.namespace
		}
	}
	n.shadowed = n.shadowed[:keep]
	n.epoch++
}

// trimNames must run between tags, since lastTag needs one xmlName for each name.
func (n *namespaces) trimNames() {
	if len(n.names) > maxNames {
		clear(n.names)
	}
}

// intern returns nil if raw is not a qualified name.
func (n *namespaces) intern(raw []byte) *xmlName {
	if name, ok := n.names[string(raw)]; ok {
		return name
	}
	name := &xmlName{raw: string(raw)}
	prefix, local, qualified := strings.Cut(name.raw, ":")
	if !qualified {
		prefix, local = "", prefix
	}
	if !isNCName(local) || qualified && !isNCName(prefix) {
		return nil
	}
	name.prefix, name.local = prefix, local
	n.names[name.raw] = name
	return name
}

// expand brings name up to date, and reports whether its prefix is declared.
func (n *namespaces) expand(name *xmlName) bool {
	if name.epoch == n.epoch {
		return true
	}
	namespace := n.bound[name.prefix]
	if namespace == "" && name.prefix != "" {
		return false
	}
	if name.epoch == 0 || namespace != name.namespace {
		name.namespace, name.iri = namespace, namespace+name.local
		name.role, name.ready = roles[name.iri], CheckIRI(name.iri) == nil
	}
	name.epoch = n.epoch
	return true
}

func (x *xmlScanner) qualifiedName(want, remedy string) (*xmlName, error) {
	end := x.until(0, &stopName)
	if end == 0 || x.ended(end) {
		return nil, x.expected(end, want, remedy)
	}
	name := x.intern(x.view(0, end))
	if name == nil {
		return nil, x.fault(0, excerpt(string(x.view(0, end)))+" is not an XML name").
			Fix("a name, and its part after the colon, must begin with a letter or '_'; %s", remedy)
	}
	x.pos += end
	return name, nil
}

// resolveTag expands the names of the last start tag. The default namespace
// does not reach attributes, so those without a prefix are left alone.
func (x *xmlScanner) resolveTag() error {
	if !x.expand(x.name) && !x.assumePrefix(x.name, x.tagLine) {
		return x.undeclared(x.name, x.tagLine)
	}
	for _, a := range x.attrs {
		if a.name.prefix != "" && !x.expand(a.name) && !x.assumePrefix(a.name, a.line) {
			return x.undeclared(a.name, a.line)
		}
	}
	return nil
}

func (x *xmlScanner) undeclared(name *xmlName, line int) error {
	return diag.At(x.onLine(line), diag.Syntax, "the prefix of %s is not declared", name.raw).
		Fix(`add to the root element: xmlns:%s="%s"`, name.prefix, namespaceFor(name.prefix))
}
