package formats

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// CatalogName is the XML catalog that Protégé and ROBOT keep beside an ontology.
const CatalogName = "catalog-v001.xml"

// Catalog maps IRIs to others, which are mostly of local files ("XML Catalogs", OASIS, section 6.5).
type Catalog struct {
	exact map[string][]string
	// rewrites hold a start of IRIs, and what replaces it.
	rewrites [][2]string
	// paths are the catalog's file and those that it names as the next.
	paths []string
}

// ReadCatalog returns the catalog of a directory, which is empty if there is none.
func ReadCatalog(ctx context.Context, dir string) (*Catalog, error) {
	c := &Catalog{exact: map[string][]string{}, paths: []string{filepath.Join(dir, CatalogName)}}
	for i := 0; i < len(c.paths); i++ {
		path := c.paths[i]
		// An editor that was stopped while saving leaves an empty one.
		if stat, err := os.Stat(path); err != nil || !stat.Mode().IsRegular() || stat.Size() == 0 {
			continue
		}
		base, err := rdf.FileIRI(path)
		if err != nil {
			return nil, err
		}
		in, err := Open(ctx, path, Options{Format: RDFXML})
		if err != nil {
			return nil, err
		}
		_, err = in.Text(func(r io.Reader) error { return rdf.WalkXML(r, rdf.Options{File: path, Base: base}, c) })
		in.Close()
		if err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(c.rewrites, func(a, b [2]string) int { return len(b[0]) - len(a[0]) })
	return c, nil
}

// Start takes an entry, as an [rdf.XMLVisitor].
func (c *Catalog) Start(e *rdf.Element) error {
	text := func(name string) string {
		value, _ := e.Attribute(name)
		return strings.TrimSpace(value)
	}
	target := func(name string) string { return rdf.Resolve(e.Base, strings.ReplaceAll(text(name), `\`, "/")) }
	switch e.Name {
	case "uri", "system":
		name := text("name") + text("systemId")
		c.exact[name] = append(c.exact[name], target("uri"))
	case "rewriteURI", "rewriteSystem":
		c.rewrites = append(c.rewrites, [2]string{text("uriStartString") + text("systemIdStartString"), target("rewritePrefix")})
	case "nextCatalog":
		if path, ok := rdf.LocalPath(target("catalog")); ok && !slices.ContainsFunc(c.paths, func(known string) bool { return SameFile(known, path) }) {
			c.paths = append(c.paths, path)
		}
	}
	return nil
}

// End completes [rdf.XMLVisitor].
func (c *Catalog) End([]byte) error { return nil }

// Lookup returns the local paths that the catalog gives for an IRI, the best first. They may not exist.
func (c *Catalog) Lookup(iri string) (paths []string) {
	targets := slices.Concat(c.exact[iri], c.exact[strings.TrimRight(iri, "#/")])
	for _, r := range c.rewrites {
		if rest, ok := strings.CutPrefix(iri, r[0]); ok {
			targets = append(targets, r[1]+rest)
		}
	}
	for _, target := range targets {
		if path, ok := rdf.LocalPath(target); ok {
			paths = append(paths, path)
		}
	}
	return paths
}

// SameFile reports whether two paths lead to one file.
func SameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}
