package app

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/draw"
	"github.com/ontodb/ontodb/internal/notation"
)

// Drawing says what to draw.
type Drawing struct {
	// Subject is a class, a fact or a conflict's id. If it is empty, the schema is drawn.
	Subject string
	Syntax  draw.Syntax
	// Depth, if set, is how many steps of a class's ancestors are drawn.
	Depth int
}

// DrawOntology draws the schema or a class of an ontology, and needs no database.
func DrawOntology(ctx context.Context, w io.Writer, o Options, d Drawing) error {
	if d.namesFact() {
		return diag.New(diag.Usage, "a proof needs a database").Fix("give --db instead of --ontology")
	}
	result, err := Check(ctx, o)
	if err != nil {
		return err
	}
	return d.program(w, result.Program)
}

// Draw draws the schema, a class, the proof of a fact, or a conflict.
func (db *DB) Draw(ctx context.Context, w io.Writer, d Drawing) error {
	p, err := db.Program(ctx)
	if err != nil {
		return err
	}
	// A label may look like a fact, as "cellular response to iron(III)" does.
	_, unknown := notation.Predicate(p, notation.Name(d.Subject), 0)
	switch {
	case unknown != nil && IsConflictID(d.Subject):
		return db.drawConflict(ctx, w, d)
	case unknown != nil && d.namesFact():
		proved, err := db.Explain(ctx, d.Subject)
		if err != nil {
			return err
		}
		return draw.Proof(w, d.Syntax, proved)
	}
	return d.program(w, p)
}

func (db *DB) drawConflict(ctx context.Context, w io.Writer, d Drawing) error {
	result, err := db.ConflictsWithID(ctx, d.Subject, AnnotationOptions{})
	if err != nil {
		return err
	}
	if len(result.Conflicts) > 0 {
		return draw.Conflict(w, d.Syntax, result.Conflicts[0])
	}
	return draw.AnnotationConflict(w, d.Syntax, result.Annotations.Conflicts[0])
}

func (d Drawing) namesFact() bool {
	_, err := notation.Parse(d.Subject)
	return err == nil
}

func (d Drawing) program(w io.Writer, p *compiler.Program) error {
	if d.Subject == "" {
		return draw.Schema(w, d.Syntax, p)
	}
	centre, err := notation.Predicate(p, notation.Name(d.Subject), 0)
	if err != nil {
		return err
	}
	return draw.Neighbourhood(w, d.Syntax, p, centre, d.Depth)
}
