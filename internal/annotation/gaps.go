package annotation

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

// missingColumns counts the loaded lines that cannot fill each required column of GAF.
type missingColumns map[gaf.Column]missingColumn

type missingColumn struct {
	lines int
	// example is the place of the first such line.
	example string
}

const completeFile = "complete the lines, and sync their source"

var requirements = map[gaf.Column]struct{ what, remedy string }{
	gaf.DatabaseColumn:   {"the gene's database", completeFile},
	gaf.RelationColumn:   {"one of its relations", completeFile},
	gaf.ReferenceColumn:  {"a reference", completeFile},
	gaf.EvidenceColumn:   {"an evidence code", "for ECO ids, load their file again with --eco FILE"},
	gaf.AspectColumn:     {"an aspect", "use an ontology that gives its terms' namespaces"},
	gaf.TaxonColumn:      {"a taxon", "sync a GPAD file together with its GPI file"},
	gaf.DateColumn:       {"a date", completeFile},
	gaf.AssignedByColumn: {"the assigning group", completeFile},
}

func (g missingColumns) note(r *gaf.Record, from *proof.Annotation) {
	for _, column := range r.Lacks() {
		found := g[column]
		if found.lines == 0 {
			found.example = from.At()
		}
		found.lines++
		g[column] = found
	}
}

// err says what is missing, and is nil if nothing is.
func (g missingColumns) err() error {
	if len(g) == 0 {
		return nil
	}
	var causes, remedies []string
	for _, column := range slices.Sorted(maps.Keys(g)) {
		required := requirements[column]
		causes = append(causes, fmt.Sprintf("%s (column %d) in %d, such as %s", required.what, column, g[column].lines, g[column].example))
		if !slices.Contains(remedies, required.remedy) {
			remedies = append(remedies, required.remedy)
		}
	}
	return diag.New(diag.Input, "all lines were written, but are not valid GAF 2.2, since loaded annotations lack %s", strings.Join(causes, "; ")).
		Fix("%s; --format gmt needs none of these", strings.Join(remedies, "; "))
}
