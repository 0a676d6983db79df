package formats

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

// contextFile returns the file that stands for a remote JSON-LD context: the one that
// the options give, or else the one in the catalog beside the document. It is empty if there is none.
func (in *Input) contextFile(iri string) (string, error) {
	given := in.options.Contexts
	if path, ok := given[iri]; ok {
		return path, nil
	}
	spellings := contextSpellings(iri)
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if slices.Contains(spellings, name) {
			return given[name], nil
		}
	}
	catalog, err := ReadCatalog(in.file.ctx, filepath.Dir(in.Name()))
	if err != nil {
		return "", err
	}
	for _, spelling := range spellings {
		if paths := catalog.Lookup(spelling); len(paths) > 0 {
			return paths[0], nil
		}
	}
	return "", nil
}

// contextSpellings returns an IRI, and then its forms with http and https, with and without a final slash.
// Documents name the context of schema.org in all four ways.
func contextSpellings(iri string) []string {
	scheme, rest, _ := strings.Cut(strings.TrimSuffix(iri, "/"), "://")
	if scheme != "http" && scheme != "https" {
		return []string{iri}
	}
	return []string{iri, "http://" + rest, "http://" + rest + "/", "https://" + rest, "https://" + rest + "/"}
}
