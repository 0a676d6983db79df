package app

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/relational"
)

// ConvertDatabase writes what a load would take from a database as N-Triples, or as N-Quads where a triple has a graph.
// It returns the warnings of reading it, even with an error.
//
// A table's headers are the ontology's terms. With no ontology they are made up, under the base if there is one.
func ConvertDatabase(ctx context.Context, w io.Writer, o Options) (warnings []string, err error) {
	if len(o.Data) > 0 {
		return nil, diag.New(diag.Usage, "convert reads a file or a database, and not both").Fix("leave out %s, or --from", o.Data[0])
	}
	out := rdf.NewQuadWriter(w)
	convert := convertMapped
	if o.From.isTable() {
		convert = convertTables
	}
	warnings, err = convert(ctx, out.Write, o)
	if err != nil {
		return warnings, err
	}
	return warnings, out.Flush()
}

// convertMapped holds one row at a time.
func convertMapped(ctx context.Context, sink rdf.Sink, o Options) ([]string, error) {
	if !ingest.Mapping(o.Tables).IsZero() || len(o.Ontologies) > 0 {
		return nil, diag.New(diag.Usage, "--ontology and the flags of tables say what the columns of --table or --sql mean").Fix("add one of those, or leave the flags out")
	}
	from, err := newFromDatabase(o)
	if err != nil {
		return nil, err
	}
	mapping, err := from.mapping(ctx)
	if err != nil {
		return nil, err
	}
	snapshot, err := from.open(ctx)
	if err != nil {
		return nil, err
	}
	defer snapshot.Close()
	err = mapping(snapshot, func(t rdf.Triple, _ relational.RowName) error { return sink(t) }, from.warn)
	return from.warnings, err
}

func convertTables(ctx context.Context, sink rdf.Sink, o Options) ([]string, error) {
	if err := o.From.validate(); err != nil {
		return nil, err
	}
	namespace := o.From.Base
	if len(o.Ontologies) == 0 {
		o.Declare, o.From.Base = true, ""
	}
	in, err := readInputs(ctx, o, (*ontologyFiles).build)
	if err != nil {
		return nil, err
	}
	defer in.close()
	p, result := in.ontology.program, &Result{}
	if namespace != "" {
		p.Names.Namespace = namespace
	}
	_, err = in.data.interpret(ctx, p, nil, result)
	for i := 0; err == nil && i < len(in.data.documents); i++ {
		err = in.data.documents[i].WriteTable(sink)
	}
	return result.Warnings, err
}
