package sqlite

import (
	"cmp"
	"context"
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"

	"modernc.org/libc"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/relational"
)

// snapshot is the [relational.Session] of a file that is opened for reading.
//
// It reads through the handle, since the driver would turn the text of a date into a time in some zone.
type snapshot struct {
	*file
	conn    *conn
	release func()
}

func openSnapshot(ctx context.Context, path string, _ relational.Options) (relational.Session, error) {
	f := &file{path: path}
	c := f.newConn(ctx)
	c.ownPool, c.Err = f.openPool("ro", longWait)
	c.stat()
	c.connect(c.ownPool)
	// A transaction has its state from its first read.
	c.Exec(dialect.ReadOnly(), "BEGIN")
	c.Each("SELECT count(*) FROM sqlite_master", nil, new(int))
	s := &snapshot{file: f, conn: c, release: c.Watch()}
	if c.Err == nil && !c.withHandle(handle.refuseQuotedTexts) {
		c.Err = diag.New(diag.Unsupported, "this build of ontodb cannot read %s as a source", path).Fix("build it with the SQLite driver that go.mod names")
	}
	if c.Err != nil {
		s.Close()
		return nil, s.Explain(c.Err)
	}
	return s, nil
}

// refuseQuotedTexts makes a misspelled "name" an error. By default SQLite takes it for a text.
func (h handle) refuseQuotedTexts() {
	const size = 16
	args := h.tls.Alloc(size)
	defer h.tls.Free(size)
	sqlite3.Xsqlite3_db_config(h.tls, h.db, sqlite3.SQLITE_DBCONFIG_DQS_DML, libc.VaList(args, int32(0), uintptr(0)))
}

func (s *snapshot) Close() {
	s.release()
	s.conn.Undo("ROLLBACK")
	s.conn.Close()
}

func (*snapshot) Syntax() relational.Syntax {
	return relational.Syntax{NameQuote: '"', Quotes: "'\"`["}
}

func (s *snapshot) Explain(err error) error {
	var d *diag.Diagnostic
	err = s.file.Explain(err)
	if !errors.As(err, &d) {
		return err
	}
	switch {
	case errors.Is(err, errNoFile):
		d.Cause, d.Remedy = "there is no file "+s.path, "give --from the path of a SQLite file, or the URL of a server"
	case strings.Contains(d.Cause, "not a database"):
		d.Remedy = "--from takes a SQLite file or the URL of a server; give any other file without it"
	case strings.Contains(d.Cause, "no such table"):
		d.Remedy, d.Err = relational.NoTableRemedy, relational.ErrNoTable
	case strings.Contains(d.Cause, "no such column"):
		d.Remedy, d.Err = relational.NoColumnRemedy, relational.ErrNoColumn
	}
	return engine.AboutSource(err)
}

const (
	userTables = `FROM pragma_table_list t WHERE t.schema = 'main' AND t.type <> 'shadow' AND t.name NOT LIKE 'sqlite\_%' ESCAPE '\'`
	// keyParts gives the fields of a [relational.KeyPart].
	keyParts = `WITH t AS (SELECT t.name ` + userTables + ` AND t.type = 'table')
SELECT t.name, 'primary', c.name, 1, '', '', c.pk FROM t, pragma_table_info(t.name) c WHERE c.pk > 0
UNION ALL SELECT t.name, 'unique ' || i.name, c.name, 0, '', '', c.seqno FROM t, pragma_index_list(t.name) i, pragma_index_info(i.name) c
  WHERE i."unique" AND NOT i.partial AND NOT EXISTS (SELECT 1 FROM pragma_index_info(i.name) WHERE name IS NULL)
UNION ALL SELECT t.name, 'foreign ' || k.id, k."from", 0, k."table", coalesce(k."to", ''), k.seq FROM t, pragma_foreign_key_list(t.name) k
ORDER BY 1, 2, 7`
)

func (s *snapshot) Tables() ([]relational.Table, error) {
	c := s.conn
	var catalog relational.Catalog
	var names []string
	var name, kind string
	kinds := map[string]string{}
	c.Each("SELECT t.name, t.type "+userTables, func() { names, kinds[name] = append(names, name), kind }, &name, &kind)
	for _, table := range names {
		if c.Err != nil {
			break
		}
		catalog.AddTable(table, kinds[table] == "view")
		var column relational.Column
		c.Each(`SELECT name, type, "notnull" OR pk > 0 FROM pragma_table_xinfo(`+dialect.Text(table)+") WHERE hidden <> 1 ORDER BY cid", func() {
			column.Type = declare(column.SQLType).kind
			catalog.AddColumn(table, column)
		}, &column.Name, &column.SQLType, &column.NotNull)
		// A view of a dropped table, or a virtual table of an extension, must not hide the others. Reading it says what is wrong.
		if c.Err != nil && kinds[table] != "table" && c.Ctx.Err() == nil {
			c.Err = nil
		}
	}
	var p relational.KeyPart
	c.Each(keyParts, func() { catalog.AddKeyPart(p) }, &p.Table, &p.Key, &p.Column, &p.Primary, &p.Parent, &p.Reference, new(int))
	return catalog.Tables(), c.Err
}

// declared is what a column's declared type says of its values.
type declared struct {
	kind relational.Type
	// length is that of a CHAR.
	length int
}

var fixedChar = regexp.MustCompile(`^(?:N|NATIONAL |NATIVE )?CHAR(?:ACTER)? *\( *(\d{1,4}) *\)$`)

// declaredKinds are tried in order, each by a part of the type's name, as SQLite finds a column's affinity.
var declaredKinds = []struct {
	part string
	kind relational.Type
}{
	{"BOOL", relational.Boolean}, {"DATETIME", relational.DateTime}, {"TIMESTAMP", relational.DateTime}, {"DATE", relational.Date}, {"TIME", relational.Time},
	{"INTERVAL", relational.Null}, {"POINT", relational.Null}, {"INT", relational.Integer},
	{"CHAR", relational.Text}, {"CLOB", relational.Text}, {"TEXT", relational.Text}, {"BLOB", relational.Binary}, {"BINARY", relational.Binary},
	{"REAL", relational.Double}, {"FLOA", relational.Double}, {"DOUB", relational.Double},
	{"DEC", relational.Decimal}, {"NUM", relational.Decimal}, {"MONEY", relational.Decimal},
}

func declare(sqlType string) declared {
	sqlType = strings.ToUpper(sqlType)
	if m := fixedChar.FindStringSubmatch(sqlType); m != nil {
		length, _ := strconv.Atoi(m[1])
		return declared{relational.Char, length}
	}
	for _, known := range declaredKinds {
		if strings.Contains(sqlType, known.part) {
			return declared{kind: known.kind}
		}
	}
	return declared{}
}

// withQuery compiles a query for the length of a function.
func (s *snapshot) withQuery(query string, use func(h handle, statement uintptr) error) (err error) {
	s.conn.withHandle(func(h handle) {
		var statement uintptr
		statement, err = h.prepare(query)
		if err != nil {
			return
		}
		defer sqlite3.Xsqlite3_finalize(h.tls, statement)
		if sqlite3.Xsqlite3_stmt_readonly(h.tls, statement) == 0 {
			err = diag.New(diag.Input, "the SQL would write to %s", s.path).Fix("%s", relational.ReadOnlyRemedy)
			return
		}
		err = use(h, statement)
	})
	return cmp.Or(s.conn.Ctx.Err(), err)
}

func (h handle) columns(statement uintptr) []relational.Column {
	columns := make([]relational.Column, sqlite3.Xsqlite3_column_count(h.tls, statement))
	for i := range columns {
		c := &columns[i]
		c.Name = libc.GoString(sqlite3.Xsqlite3_column_name(h.tls, statement, int32(i)))
		c.SQLType = libc.GoString(sqlite3.Xsqlite3_column_decltype(h.tls, statement, int32(i)))
		c.Type = declare(c.SQLType).kind
	}
	return columns
}

func (s *snapshot) Columns(query string) (columns []relational.Column, err error) {
	err = s.withQuery(query, func(h handle, statement uintptr) error {
		columns = h.columns(statement)
		return nil
	})
	return columns, err
}

func (s *snapshot) Each(query string, visit func([]relational.Value) error) error {
	return s.withQuery(query, func(h handle, statement uintptr) error {
		var types []declared
		for _, column := range h.columns(statement) {
			types = append(types, declare(column.SQLType))
		}
		row := make([]relational.Value, len(types))
		for n := 0; n%rowsPerCheck != 0 || s.conn.Ctx.Err() == nil; n++ {
			code := sqlite3.Xsqlite3_step(h.tls, statement)
			if code == sqlite3.SQLITE_DONE {
				return nil
			}
			if code != sqlite3.SQLITE_ROW {
				return h.failure(code)
			}
			for i := range row {
				row[i] = h.value(statement, int32(i), types[i])
			}
			if err := visit(row); err != nil {
				return err
			}
		}
		return nil
	})
}

// value reads a cell as its declared type, if it is a value of that, and else as what it is stored as.
func (h handle) value(statement uintptr, column int32, as declared) relational.Value {
	content := func(start uintptr) []byte {
		if start == 0 {
			return nil
		}
		return libc.GoBytes(start, int(sqlite3.Xsqlite3_column_bytes(h.tls, statement, column)))
	}
	switch sqlite3.Xsqlite3_column_type(h.tls, statement, column) {
	case sqlite3.SQLITE_INTEGER:
		return relational.FromInteger(sqlite3.Xsqlite3_column_int64(h.tls, statement, column), as.kind)
	case sqlite3.SQLITE_FLOAT:
		f := sqlite3.Xsqlite3_column_double(h.tls, statement, column)
		if as.kind == relational.Decimal && !math.IsInf(f, 0) {
			return relational.FromText(strconv.FormatFloat(f, 'f', -1, 64), relational.Decimal)
		}
		return relational.FromFloat(f, 64)
	case sqlite3.SQLITE_TEXT:
		text := string(content(sqlite3.Xsqlite3_column_text(h.tls, statement, column)))
		if as.kind == relational.Char {
			return relational.FromChar(text, as.length)
		}
		return relational.FromText(text, as.kind)
	case sqlite3.SQLITE_BLOB:
		return relational.FromBytes(content(sqlite3.Xsqlite3_column_blob(h.tls, statement, column)))
	}
	return relational.Value{}
}
