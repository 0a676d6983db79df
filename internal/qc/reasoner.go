package qc

import (
	"context"

	"github.com/ontodb/ontodb/proof"
)

// GO's rule about a reasoner is listed, so that nobody takes a clean run for having met it.
func init() {
	register(Check{
		Rule: "GORULE:0000019", Title: "A complete OWL reasoner finds the annotations consistent with GO", Severity: proof.SeverityWarning, OnlyGO: true,
		Start: func(context.Context, *Setting) (Pass, error) {
			return Pass{}, NotRun("it needs a reasoner for all of OWL 2 DL; the checks of taxon constraints and of NOT lines cover a part of it")
		},
	})
}
