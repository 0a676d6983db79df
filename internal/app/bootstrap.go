package app

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/ontodb/ontodb/internal/bootstrap"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/internal/outfile"
	"github.com/ontodb/ontodb/internal/r2rml"
	"github.com/ontodb/ontodb/internal/relational"
)

// BootstrapOptions say which database to draft an ontology and a mapping from, and where to put them.
type BootstrapOptions struct {
	From, Dir string
	// Base is the namespace of terms and individuals. The default is made of the database's name.
	Base string
	// Force replaces files that differ.
	Force bool
}

// Bootstrapped is a draft, and the files that hold it.
type Bootstrapped struct {
	*bootstrap.Draft
	OntologyFile, MappingFile string
}

// Bootstrap writes ontology.ttl and mapping.ttl. Unless it is forced, it writes neither if that would replace a file of the user's.
func Bootstrap(ctx context.Context, o BootstrapOptions) (*Bootstrapped, error) {
	snapshot, err := registry.OpenSnapshot(ctx, o.From, relational.Options{StandardSQL: true})
	if err != nil {
		return nil, err
	}
	defer snapshot.Close()
	draft, err := bootstrap.Make(snapshot, cmp.Or(o.Base, defaultBase(snapshot)))
	if err != nil {
		return nil, err
	}
	b := &Bootstrapped{Draft: draft, OntologyFile: filepath.Join(o.Dir, "ontology.ttl"), MappingFile: filepath.Join(o.Dir, "mapping.ttl")}
	files := []struct{ path, content string }{{b.OntologyFile, draft.Ontology}, {b.MappingFile, draft.Mapping}}

	if err := os.MkdirAll(o.Dir, 0o777); err != nil {
		return nil, diag.New(diag.Usage, "%v", err).Fix("give -o a directory that you can write to")
	}
	for _, file := range files {
		there, err := os.ReadFile(file.path)
		if !o.Force && !errors.Is(err, fs.ErrNotExist) && string(there) != file.content {
			return nil, diag.At(diag.Pos{File: file.path}, diag.Usage, "a different file has this name, so nothing was written").
				Fix("choose another directory, or replace it with --force")
		}
		if err := outfile.Check(file.path); err != nil {
			return nil, err
		}
	}
	for _, file := range files {
		if err := outfile.WriteBytes(file.path, []byte(file.content)); err != nil {
			return nil, err
		}
	}
	return b, nil
}

// defaultBase is made of a database's name, so that the rows of two databases stay apart.
func defaultBase(snapshot *relational.Snapshot) string {
	name := filepath.Base(databaseName(snapshot.String()))
	return "http://example.com/" + r2rml.IRISafe(cmp.Or(strings.TrimSuffix(name, filepath.Ext(name)), name)) + "/"
}
