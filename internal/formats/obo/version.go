package obo

import (
	"path"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// maxVersionInfo bounds, in characters, an owl:versionInfo that is shown. Some hold a whole history.
const maxVersionInfo = 60

// Version words an ontology's version for people, from its version IRI and its owl:versionInfo, either
// of which may be empty. An IRI of the OBO Foundry gives the data-version that it was made from.
func Version(iri, info string) string {
	if local, ok := strings.CutPrefix(iri, rdf.OBO); ok && strings.Count(local, "/") > 1 {
		_, iri, _ = strings.Cut(path.Dir(local), "/")
	}
	info = strings.Join(strings.Fields(info), " ")
	if letters := []rune(info); len(letters) > maxVersionInfo {
		info = string(letters[:maxVersionInfo]) + "…"
	}
	switch {
	case iri == "":
		return info
	case strings.Contains(iri, info):
		return iri
	}
	return info + ", " + iri
}
