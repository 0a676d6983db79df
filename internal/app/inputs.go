package app

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/store"
)

// inputs are the files of one command. Each is read once, however often the command's transaction is tried.
type inputs struct {
	options     Options
	ontology    *ontologyFiles
	data        *dataFiles
	annotations *annotationFiles
}

// openInputs checks the options, and opens the data files to learn their formats. The caller must close them.
func openInputs(ctx context.Context, o Options) (*inputs, error) {
	if err := o.validate(); err != nil {
		return nil, err
	}
	annotations, err := newAnnotationFiles(ctx, o)
	if err != nil {
		return nil, err
	}
	data, err := openDataFiles(ctx, o)
	if err != nil {
		return nil, err
	}
	annotations.files = data.where(formats.Format.IsAnnotation)
	ontology := &ontologyFiles{options: o, annotatedTerms: annotations.usedTerms}
	return &inputs{options: o, ontology: ontology, data: data, annotations: annotations}, nil
}

// readInputs opens a command's files and reads them, side by side. The caller must close them.
//
// Commands need more or less of the ontology, so readOntology is one of [ontologyFiles.digest], [ontologyFiles.parseIfGiven] and
// [ontologyFiles.build]. Annotations and protein records are read later, since they need the Program.
func readInputs(ctx context.Context, o Options, readOntology func(*ontologyFiles, context.Context) error) (*inputs, error) {
	in, err := openInputs(ctx, o)
	if err != nil {
		return nil, err
	}
	if err := in.read(ctx, readOntology); err != nil {
		in.close()
		return nil, err
	}
	return in, nil
}

// readInputsFor is readInputs for a command that may migrate a database, whose Program it reads meanwhile.
// The ontology is compiled later, with the choices that the database has.
func readInputsFor(ctx context.Context, s *store.Store, o Options) (*inputs, error) {
	in, err := openInputs(ctx, o)
	if err != nil {
		return nil, err
	}
	var preloading sync.WaitGroup
	preloading.Go(func() { s.Preload(ctx) })
	defer preloading.Wait()
	if err := in.read(ctx, (*ontologyFiles).parseIfGiven); err != nil {
		in.close()
		return nil, err
	}
	return in, nil
}

func (in *inputs) read(ctx context.Context, readOntology func(*ontologyFiles, context.Context) error) error {
	ontology := func() error {
		if err := in.ontology.readRules(ctx); err != nil {
			return err
		}
		return readOntology(in.ontology, ctx)
	}
	err := runAll(append([]func() error{ontology}, in.data.readers(ctx)...))
	return cmp.Or(ctx.Err(), err)
}

func (in *inputs) close() { in.data.close() }

// runAll runs tasks, as many at a time as there are processors, and joins their errors in order.
func runAll(tasks []func() error) error {
	failures := make([]error, len(tasks))
	var group sync.WaitGroup
	var next atomic.Int64
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(tasks)); i = next.Add(1) - 1 {
				failures[i] = tasks[i]()
			}
		})
	}
	group.Wait()
	return errors.Join(failures...)
}
