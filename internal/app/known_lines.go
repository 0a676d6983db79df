package app

import (
	"slices"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// knownLines are the annotation lines that a database has in the sources of a load, which is not to store them again.
type knownLines struct {
	// stored is nil for a new database.
	stored *store.Snapshot
	// files are the ids of the load's files, and inFiles holds the lines that are stored from those very files.
	files   []int32
	inFiles map[linePlace]lineGene
	// elsewhere counts the lines of each source's other files by identity, so that a repeated line still gets its row.
	elsewhere map[string]map[string]int
}

type linePlace struct {
	file   int32
	number int
}

// lineGene is what a GPI file changes in a GPAD line.
type lineGene struct{ gene, taxon string }

func newKnownLines(stored *store.Snapshot, files []int32) knownLines {
	return knownLines{stored, files, map[linePlace]lineGene{}, map[string]map[string]int{}}
}

// read reads the lines of a source, once.
func (k knownLines) read(source string) {
	if k.stored == nil || k.elsewhere[source] != nil {
		return
	}
	k.elsewhere[source] = map[string]int{}
	k.stored.AnnotationLines().EvidenceIn(store.From(source), func(e *store.Evidence) {
		if slices.Contains(k.files, e.FileID) {
			k.inFiles[linePlace{e.FileID, e.Line}] = lineGene{e.Gene, e.Taxon}
		} else {
			k.elsewhere[source][storedIdentity(e.Annotation)]++
		}
	})
}

// take reports whether a source has a line. A line of another file answers for only one new line.
func (k knownLines) take(source string, e *store.Evidence) bool {
	if _, stored := k.inFiles[linePlace{e.FileID, e.Line}]; stored {
		return true
	}
	others := k.elsewhere[source]
	if len(others) == 0 {
		return false
	}
	identity := storedIdentity(e.Annotation)
	if others[identity] == 0 {
		return false
	}
	others[identity]--
	return true
}

// firstWithOtherGene returns the first of some lines that has a symbol and is stored with another gene or taxon, or nil.
func (k knownLines) firstWithOtherGene(lines []*store.Evidence) *store.Evidence {
	if len(k.inFiles) == 0 {
		return nil
	}
	for _, e := range lines {
		if old, stored := k.inFiles[linePlace{e.FileID, e.Line}]; stored && e.Symbol != "" && old != (lineGene{e.Gene, e.Taxon}) {
			return e
		}
	}
	return nil
}

// storedIdentity is [annotation.Identity] by what the database stores.
func storedIdentity(a proof.Annotation) string {
	a.EffectiveRelation = a.Relation
	return annotation.Identity(&a)
}
