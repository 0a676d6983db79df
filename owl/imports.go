package owl

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// Imports says what [Read] does about owl:imports.
type Imports uint8

// An import is looked for among the files read, by ontology IRI; then through
// catalog-v001.xml; then beside the file that imports it. Nothing is downloaded.
const (
	// ListImports only lists them in each [Document].
	ListImports Imports = iota
	// RequireImports reads each, and fails on those that cannot be found.
	RequireImports
	// TryImports reads those that can be found, and warns of the others.
	TryImports
)

const (
	// maxImportDepth bounds a chain of imports.
	maxImportDepth = 100
	// The header of a file that might be an import is looked for in its first headerBytes, and may go on for headerTriples.
	headerBytes   = 16 << 20
	headerTriples = 500
)

var (
	ontologySuffix = regexp.MustCompile(`(?i)\.(?:owl|rdfs?|xml|ttl|n3|nt|nq|trig|obo|ofn|owx|omn|json|jsonld)$`)
	// builtIn matches the vocabularies that editors import, and that ontodb knows or has no use for.
	builtIn = regexp.MustCompile(`^https?://(?:www\.w3\.org/(?:2002/07/owl|2000/01/rdf-schema|1999/02/22-rdf-syntax-ns|2001/XMLSchema|2003/11/swrlb?)|` +
		`protege\.stanford\.edu/plugins/owl/protege|swrl\.stanford\.edu/ontologies/(?:3\.3/swrla|built-ins/3\.3/swrlx)\.owl|sqwrl\.stanford\.edu/ontologies/built-ins/3\.4/sqwrl\.owl)#?$`)
)

// importer adds to a graph what its files import, nearest first.
type importer struct {
	*graph
	ctx      context.Context
	contexts map[string]string
	catalogs map[string]*formats.Catalog
	// headers holds those of the files that were looked into.
	headers map[string]Document
}

func (g *graph) loadImports(ctx context.Context, mode Imports, contexts map[string]string) error {
	m := importer{graph: g, ctx: ctx, contexts: contexts, catalogs: map[string]*formats.Catalog{}, headers: map[string]Document{}}
	var missing []error
	for i := 0; i < len(g.files); i++ {
		from := g.files[i]
		for n, imported := range from.Imports {
			at := diag.Pos{File: from.File, Line: imported.Line}
			found, clue, err := m.find(imported.IRI, from)
			switch {
			case err != nil:
				return err
			case found == "" && builtIn.MatchString(imported.IRI):
			case found == "" && mode == TryImports:
				from.Imports[n].Missing = true
				g.warnings = append(g.warnings, fmt.Sprintf("%s: the import <%s> is not found%s, so its axioms are missing", at, imported.IRI, clue))
			case found == "":
				missing = append(missing, diag.At(at, diag.Import, "the import <%s> is not found%s, and ontodb downloads nothing", imported.IRI, clue).
					Fix("give it as a further ontology file, put it beside this one, or list it in %s; --skip-imports goes on without it", formats.CatalogName))
			case slices.ContainsFunc(g.files, func(f file) bool { return f.File == found || formats.SameFile(f.File, found) }):
			case from.depth == maxImportDepth:
				return diag.At(at, diag.Unsupported, "the imports are more than %d deep, which is the limit", maxImportDepth).
					Fix("give the deeper files on the command line too")
			default:
				if err := g.load(ctx, found, formats.Options{Contexts: contexts}); err != nil {
					return err
				}
				g.files[len(g.files)-1].depth = from.depth + 1
			}
		}
	}
	return errors.Join(missing...)
}

// find returns the file of an import, or else may have a clue to why there is none.
func (m importer) find(iri string, from file) (found, clue string, err error) {
	if i := slices.IndexFunc(m.files, func(f file) bool { return f.isCalled(iri) }); i >= 0 {
		return m.files[i].File, "", nil
	}
	// One catalog, beside the file that is opened, serves all that it leads to.
	dirs := []string{filepath.Dir(from.File)}
	for _, f := range m.files {
		if dir := filepath.Dir(f.File); f.depth == 0 && !slices.Contains(dirs, dir) {
			dirs = append(dirs, dir)
		}
	}
	for _, dir := range dirs {
		if m.catalogs[dir] == nil {
			if m.catalogs[dir], err = formats.ReadCatalog(m.ctx, dir); err != nil {
				return "", "", err
			}
		}
		for _, listed := range m.catalogs[dir].Lookup(iri) {
			listed = below(dir, listed)
			if isFile(listed) {
				return listed, "", nil
			}
			clue = fmt.Sprintf(" (%s lists %s, which is missing)", filepath.Join(dir, formats.CatalogName), listed)
		}
	}
	if local, ok := rdf.LocalPath(iri); ok && isFile(local) {
		return below(dirs[0], local), "", nil
	}
	for _, f := range m.files {
		if f.File != from.File && f.depth == 0 && (f.resembles(iri) || namesFile(iri, f.File)) {
			return f.File, "", nil
		}
	}
	if found = m.beside(iri, from.File); found != "" {
		if d := m.header(found); d.IRI != "" && !d.resembles(iri) {
			m.warnings = append(m.warnings, fmt.Sprintf("%s: %s is taken for the import <%s> by its name, though it calls itself <%s>", from.File, found, iri, d.IRI))
		}
	}
	return found, clue, m.ctx.Err()
}

// beside prefers a file that is the ontology to one that only has its name.
func (m importer) beside(iri, importing string) string {
	dir := filepath.Dir(importing)
	files := ontologyFiles(dir)
	if parent := path.Base(path.Dir(strings.TrimRight(iri, "#/"))); parent == "imports" || parent == "components" {
		// This is how the repositories of the OBO Foundry are laid out.
		files = append(files, ontologyFiles(filepath.Join(dir, parent))...)
	}
	rank := func(file string) (n int) {
		for _, likely := range []bool{namesFile(iri, file), filepath.Base(file) == path.Base(iri), filepath.Ext(file) == filepath.Ext(importing)} {
			n *= 2
			if !likely {
				n++
			}
		}
		return n
	}
	files = slices.DeleteFunc(files, func(file string) bool { return formats.SameFile(file, importing) })
	slices.SortStableFunc(files, func(a, b string) int { return rank(a) - rank(b) })
	for _, fits := range []func(string) bool{
		func(file string) bool {
			d := m.header(file)
			return d.isCalled(iri) || namesFile(iri, file) && (d.resembles(iri) || d.IRI == "" && filepath.Base(file) == path.Base(iri))
		},
		func(file string) bool { return m.header(file).resembles(iri) },
		func(file string) bool { return namesFile(iri, file) },
	} {
		if i := slices.IndexFunc(files, fits); i >= 0 {
			return files[i]
		}
	}
	return ""
}

// ontologyFiles lists none for a directory that cannot be read.
func ontologyFiles(dir string) (files []string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		name := formats.PlainName(entry.Name())
		if file := filepath.Join(dir, entry.Name()); (ontologySuffix.MatchString(name) || filepath.Ext(name) == "") && isFile(file) {
			files = append(files, file)
		}
	}
	return files
}

// header reads no more of a file than it must. A file that cannot be read has none.
func (m importer) header(file string) Document {
	if d, known := m.headers[file]; known {
		return d
	}
	ctx, stop := context.WithCancel(m.ctx)
	defer stop()
	taken, left := 0, -1
	l := newGraph().newLoader()
	_, _ = formats.Read(ctx, file, formats.Options{Contexts: m.contexts, Progress: func(n int) {
		taken += n
		if taken > headerBytes {
			stop()
		}
	}}, func(t rdf.Triple) error {
		if left < 0 && t.Object.Value == rdf.OWL+"Ontology" {
			left = headerTriples
		}
		left--
		if left == 0 {
			return context.Canceled
		} else if left < 0 && t.Predicate != versionIRI && t.Predicate != imports {
			return nil
		}
		return l.add(t)
	})
	var d Document
	l.readHeader(&d, l.triples)
	m.headers[file] = d
	return d
}

func (d Document) isCalled(iri string) bool {
	iri = strings.TrimRight(iri, "#/")
	return iri != "" && (iri == strings.TrimRight(d.IRI, "#/") || iri == strings.TrimRight(d.VersionIRI, "#/"))
}

// resembles takes the editions of an ontology in different syntaxes for the same.
func (d Document) resembles(iri string) bool {
	want := stem(iri)
	return want != "" && (want == stem(d.IRI) || want == stem(d.VersionIRI))
}

func stem(name string) string {
	return ontologySuffix.ReplaceAllString(formats.PlainName(strings.TrimRight(name, "#/")), "")
}

// namesFile reports whether an IRI ends in a file's name, extensions aside.
func namesFile(iri, file string) bool {
	name := path.Base(stem(iri))
	if decoded, err := url.PathUnescape(name); err == nil {
		name = decoded
	}
	return name[strings.LastIndexByte(name, ':')+1:] == stem(filepath.Base(file))
}

// below spells an absolute path from dir, as the user gave that, so that messages do not depend on where the files are.
func below(dir, file string) string {
	if abs, err := filepath.Abs(dir); err == nil {
		if rel, err := filepath.Rel(abs, file); err == nil && isFile(filepath.Join(dir, rel)) == isFile(file) {
			return filepath.Join(dir, rel)
		}
	}
	return file
}

// isFile keeps a document from making the reader wait on a pipe or a device.
func isFile(path string) bool {
	stat, err := os.Stat(path)
	return err == nil && stat.Mode().IsRegular()
}
