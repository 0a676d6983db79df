package ontodb

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/proof"
)

// Facts yields each fact, or each asserted one, and says whether it is
// asserted. A NULL row is no fact. The fact's Object is valid only during the call.
func (db *DB) Facts(ctx context.Context, onlyAsserted bool, yield func(f proof.Fact, asserted bool) error) error {
	return db.app.Facts(ctx, onlyAsserted, yield)
}

// Export writes each fact, or each asserted one, as N-Triples that [Load] takes
// back. A negative fact is written as OWL does: as membership in a complement,
// or as a negative property assertion.
func (db *DB) Export(ctx context.Context, w io.Writer, onlyAsserted bool) error {
	return db.app.Export(ctx, w, onlyAsserted)
}

// ExportQuads is [DB.Export] as N-Quads, with each statement in its graph. An inferred fact is in none.
func (db *DB) ExportQuads(ctx context.Context, w io.Writer, onlyAsserted bool) error {
	return db.app.ExportQuads(ctx, w, onlyAsserted)
}

// ExportGAF writes each positive annotation as GAF 2.2, for its term and for
// all above it. With onlyAsserted it writes the loaded lines instead, NOT lines too.
// If the lines lack something that GAF requires, it writes them all, and then returns an error that says what.
func (db *DB) ExportGAF(ctx context.Context, w io.Writer, onlyAsserted bool) error {
	return db.app.ExportGAF(ctx, w, onlyAsserted)
}

// ExportGMT writes the genes at or below each term as a gene set, by id or by symbol.
func (db *DB) ExportGMT(ctx context.Context, w io.Writer, symbols bool) error {
	return db.app.ExportGMT(ctx, w, symbols)
}
