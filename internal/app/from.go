package app

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/engine/registry"
	"github.com/ontodb/ontodb/internal/ingest"
	"github.com/ontodb/ontodb/internal/relational"
	"github.com/ontodb/ontodb/internal/store"
)

// FromOptions name an existing database to take data from, in one read-only snapshot. With
// no Tables, SQL or Mapping, all of it is read by the W3C Direct Mapping.
//
// A source remembers them, but for the password. What a later load or sync leaves out is kept.
type FromOptions struct {
	// URL is the path of a SQLite file, or the URL of a MySQL, MariaDB or PostgreSQL database.
	URL string
	// Tables are names of tables or views, and SQL is a query. [TableOptions] say what their columns mean.
	Tables []string
	SQL    string
	// Mapping is the path of an R2RML file.
	Mapping string
	// Base is the IRI under which the Direct Mapping names things, and against which R2RML resolves relative IRIs.
	Base string
}

// IsZero reports whether o says nothing.
func (o FromOptions) IsZero() bool { return o.URL+o.SQL+o.Mapping+o.Base == "" && len(o.Tables) == 0 }

func (o FromOptions) isTable() bool { return len(o.Tables) > 0 || o.SQL != "" }

func (o FromOptions) validate() error {
	base, err := url.Parse(o.Base)
	switch {
	case len(o.Tables) > 0 && o.SQL != "", o.isTable() && o.Mapping != "":
		return diag.New(diag.Usage, "--table, --sql and --mapping each say what to read").Fix("give one of them, and load the other apart")
	case slices.Contains(o.Tables, ""):
		return diag.New(diag.Usage, "--table has no name").Fix("name a table or a view")
	case o.Mapping == "-":
		return diag.New(diag.Usage, "a mapping is read again by each sync, and so cannot be piped in").Fix("give --mapping a file")
	case o.Base != "" && (err != nil || !base.IsAbs() || strings.ContainsAny(o.Base, " <>\"{}|^`\\")):
		return diag.New(diag.Usage, "--base %q is no absolute IRI", o.Base).Fix("write it as http://example.org/shop/")
	}
	return nil
}

// origin spells the options as a source remembers them. The address still has any password.
func (o FromOptions) origin() ingest.Origin {
	origin := ingest.Origin{Address: o.URL, Base: o.Base}
	if o.Mapping != "" {
		origin.Mapping = engine.Absolute(o.Mapping)
	}
	for i, table := range o.Tables {
		if !slices.Contains(o.Tables[:i], table) {
			origin.Queries = append(origin.Queries, ingest.Query{Table: table})
		}
	}
	if o.SQL != "" {
		origin.Queries = append(origin.Queries, ingest.Query{SQL: o.SQL})
	}
	return origin
}

// fromSource names the source of what is read from a database.
func (o Options) fromSource() string {
	if o.Source != "" {
		return o.Source
	}
	source := o.sourceOf(databaseName(o.From.URL))
	switch {
	case len(o.From.Tables) > 0:
		return source + "/" + strings.Join(o.From.Tables, ",")
	case o.From.SQL != "":
		return source + "/query"
	case o.From.Mapping != "":
		return source + "/" + filepath.Base(o.From.Mapping)
	}
	return source
}

// databaseName returns a file's path as it is, and of a URL only the database's name.
func databaseName(target string) string {
	_, rest, isURL := strings.Cut(target, "://")
	if !isURL {
		return target
	}
	// What stands before an @ may be a password, whatever else it holds.
	rest, _, _ = strings.Cut(rest[strings.LastIndex(rest, "@")+1:], "?")
	_, name, _ := strings.Cut(rest, "/")
	if unescaped, err := url.PathUnescape(name); err == nil {
		name = unescaped
	}
	return cmp.Or(strings.Trim(name, "/"), "database")
}

// recalling returns the options with what an existing database remembers of their source. With replaces, they are a sync's.
func (o Options) recalling(ctx context.Context, s *store.Store, replaces bool) (Options, error) {
	o.replaces = replaces
	if o.From.IsZero() && (len(o.Data) > 0 || !replaces) {
		return o, nil
	}
	files, err := s.Files(ctx)
	if err != nil {
		return o, err
	}
	o.memory, err = ingest.Recall(files, o.fromSource())
	if o.memory.Origin != nil && o.memory.Origin.IsDirect() && o.readsOnlyDirectly() {
		// A new column, or the first value in one, brings a term.
		o.Declare = true
	}
	return o, err
}

// readsOnlyDirectly reports whether all of the command's data comes by the Direct Mapping, whose terms need no ontology.
func (o Options) readsOnlyDirectly() bool {
	return len(o.Data) == 0 && o.memory.Complete(o.From.origin(), ingest.Mapping{}, o.replaces).IsDirect()
}

// readsDatabase reports whether the command takes data from a database. A sync without files can only do that.
func (o Options) readsDatabase() bool { return !o.From.IsZero() || o.replaces && len(o.Data) == 0 }

// fromDatabase is the database that a command takes data from.
type fromDatabase struct {
	options Options
	// origin says what to read.
	origin ingest.Origin
	// These are set once it is read: tables, or else the document of a mapping.
	tables   []*ingest.TableFile
	mapped   []*ingest.Document
	warnings []string
}

// newFromDatabase settles what is to be read, and connects to nothing. It returns nil if the command reads no database.
func newFromDatabase(o Options) (*fromDatabase, error) {
	if !o.readsDatabase() {
		return nil, nil
	}
	if err := o.From.validate(); err != nil {
		return nil, err
	}
	origin := o.memory.Complete(o.From.origin(), ingest.Mapping(o.Tables), o.replaces)
	asRemembered := !o.From.isTable() && o.From.Mapping == ""
	switch {
	case origin.Address == "" && !o.From.IsZero():
		return nil, diag.New(diag.Usage, "--table, --sql, --mapping and --base say how to read a database, and none is named").Fix("add --from URL")
	case origin.Address == "" && o.memory.Exists:
		return nil, diag.New(diag.Usage, "a sync needs the new files of %s, which was last read from files", o.Source).Fix("give the files, or --from URL")
	case origin.Address == "":
		return nil, diag.New(diag.Usage, "a sync needs the new files, since there is no source %s that remembers a database", o.Source).
			Fix("give the files, or --from URL; ontodb info lists the sources")
	case o.replaces && asRemembered && len(o.Data) == 0 && o.memory.Origin != nil && o.memory.Origin.Partial:
		return nil, diag.New(diag.Usage, "the source %s also has statements from files, another database or another mapping, which this sync would remove", o.Source).
			Fix("say all that it is to hold: any files, and --from with --table, --sql or --mapping")
	case o.From.Base != "" && len(origin.Queries) > 0:
		return nil, diag.New(diag.Usage, "--base is for R2RML and the Direct Mapping, and a table's names are in the ontology's namespace").
			Fix("leave it out; --prefix HEADER=IRI puts a column's ids in another")
	}
	return &fromDatabase{options: o, origin: origin}, nil
}

func (f *fromDatabase) hasTables() bool { return f != nil && len(f.origin.Queries) > 0 }

// addsTables reports whether the command reads only tables that its source does not hold yet.
func (f *fromDatabase) addsTables() bool { return f != nil && f.origin.IsNewTo(f.options.memory) }

func (f *fromDatabase) warn(format string, args ...any) {
	f.warnings = append(f.warnings, fmt.Sprintf(format, args...))
}

func (f *fromDatabase) open(ctx context.Context) (*relational.Snapshot, error) {
	return registry.OpenSnapshot(ctx, f.origin.Address, relational.Options{StandardSQL: !f.hasTables()})
}

// mapping returns the R2RML mapping, under the path by which the user knows it, or else the Direct Mapping.
func (f *fromDatabase) mapping(ctx context.Context) (relational.Mapping, error) {
	return mappingOf(ctx, cmp.Or(f.options.From.Mapping, f.origin.Mapping), f.origin.Base)
}

// read takes all the data, and ends the snapshot. So the database may be the very one that the command then writes.
func (f *fromDatabase) read(ctx context.Context) (err error) {
	var mapping relational.Mapping
	if !f.hasTables() {
		mapping, err = f.mapping(ctx)
	}
	if err != nil {
		return err
	}
	snapshot, err := f.open(ctx)
	if err != nil {
		return err
	}
	defer snapshot.Close()
	db := ingest.Database{Snapshot: snapshot, Name: filepath.Base(databaseName(snapshot.String())), Source: f.options.fromSource(), Remembered: f.remembered(snapshot)}
	if mapping != nil {
		document, err := db.ReadMapped(mapping, f.options.Declare, f.warn)
		f.mapped = []*ingest.Document{document}
		return err
	}
	for _, query := range f.origin.Queries {
		table, err := db.ReadTable(query)
		if err != nil {
			return err
		}
		f.tables = append(f.tables, table)
	}
	return nil
}

// remembered returns what the source is to remember after the command.
func (f *fromDatabase) remembered(snapshot *relational.Snapshot) ingest.Origin {
	origin := f.origin
	origin.Address, origin.Partial = snapshot.Address(), len(f.options.Data) > 0 && f.options.Source != ""
	if origin.IsDirect() {
		// The rows keep their names if the database gets another.
		origin.Base = cmp.Or(origin.Base, defaultBase(snapshot))
	}
	if f.options.replaces {
		return origin
	}
	return f.options.memory.AfterLoad(origin)
}
