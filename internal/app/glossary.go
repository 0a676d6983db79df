package app

import (
	"slices"
	"sync"

	"github.com/ontodb/ontodb/internal/glossary"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/owl"
)

// termDescriptions are what an ontology's files say of its terms. They outlive the rest of what was parsed.
type termDescriptions struct {
	entities     []owl.Entity
	descriptions []owl.Description
}

// startGlossary begins to build the glossary that the database is to have, and returns what waits for it.
// It returns nil if the files were not read, or the database has theirs already.
func (d *draft) startGlossary() func() *glossary.Glossary {
	described, p := d.in.ontology.described, d.Program
	if described == nil && d.kind == store.Migrate && !d.stored.HasGlossary() {
		d.result.warn("%s; to keep the rest, %s", glossary.Lacking, glossary.Remedy)
	}
	if described == nil || d.stored != nil && d.stored.HasGlossary() && p == d.stored.Program {
		return nil
	}
	if d.stored == nil {
		// They are large, and a new database is decided only once.
		d.in.ontology.described = nil
	}
	hasIndividuals := len(d.in.ontology.statements) > 0
	build := sync.OnceValue(func() *glossary.Glossary {
		g := glossary.Build(p, described.entities, described.descriptions)
		g.HasIndividuals = hasIndividuals
		return g
	})
	go build()
	return build
}

// copyGlossary gives a copy of the past the present glossary, if the ontology's files are the same.
func copyGlossary(stored *store.Snapshot, past *store.Delta) {
	sameFiles := slices.Equal(ontologyDigests(past.Program), ontologyDigests(stored.Program))
	if !sameFiles || !stored.HasGlossary() {
		return
	}
	g := stored.Glossary()
	past.Glossary = func() *glossary.Glossary { return g }
}
