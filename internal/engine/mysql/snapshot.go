package mysql

import (
	"cmp"
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"math/big"
	"reflect"
	"strconv"
	"strings"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/relational"
)

// snapshot is the [relational.Session] of a schema.
type snapshot struct {
	*target
	conn     *conn
	standard bool
	// abandon ends the connection's context, and release then stops its query.
	abandon, release func()
}

func openSnapshot(ctx context.Context, text string, o relational.Options) (relational.Session, error) {
	t, err := parseTarget(text)
	if err != nil {
		return nil, err
	}
	if t.schema == "" {
		return nil, errMalformedURL()
	}
	s := &snapshot{target: t, standard: o.StandardSQL}
	own, err := t.openNodes()
	if err != nil {
		return nil, s.Explain(err)
	}
	ctx, s.abandon = context.WithCancel(ctx)
	s.conn = own.connect(ctx)
	s.conn.ownNodes = own
	s.release = s.conn.Watch()
	mode := "''"
	if o.StandardSQL {
		mode = "'ANSI_QUOTES,PIPES_AS_CONCAT'"
	}
	s.conn.Exec("SET SESSION sql_mode = "+mode, dialect.ReadOnly(), "START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY")
	if s.conn.Err != nil {
		s.Close()
		return nil, s.Explain(s.conn.Err)
	}
	return s, nil
}

func (s *snapshot) Close() {
	s.release()
	s.conn.Close()
	s.abandon()
}

func (s *snapshot) Syntax() relational.Syntax {
	if s.standard {
		return relational.Syntax{NameQuote: '"', Quotes: "'\"`", Escaping: "'", MySQLComments: true}
	}
	return relational.Syntax{NameQuote: '`', Quotes: "'\"`", Escaping: `'"`, MySQLComments: true}
}

func (s *snapshot) Explain(err error) error {
	const errNoColumn, errReadOnlyTransaction = 1054, 1792
	var d *diag.Diagnostic
	explained := s.target.Explain(err)
	if !errors.As(explained, &d) {
		return explained
	}
	var refusal *mysql.MySQLError
	if errors.As(err, &refusal) {
		switch {
		case refusal.Number == errNoTable:
			d.Remedy, d.Err = relational.NoTableRemedy, relational.ErrNoTable
		case refusal.Number == errNoColumn:
			d.Remedy, d.Err = relational.NoColumnRemedy, relational.ErrNoColumn
		case refusal.Number == errReadOnlyTransaction:
			d.Remedy = relational.ReadOnlyRemedy
		case refusal.Number == errUnknownSchema:
			d.Remedy = "check the name at the end of the URL in --from"
		case d.Remedy == grantRemedy:
			d.Remedy = fmt.Sprintf("have an administrator run GRANT SELECT ON %s.* TO the account, and GRANT EXECUTE on any function that a query calls", dialect.Name(s.schema))
		}
	}
	return engine.AboutSource(explained)
}

// These list the schema's tables, their columns, and the fields of each [relational.KeyPart].
const (
	sourceTables  = `SELECT table_name, table_type LIKE '%VIEW' FROM information_schema.tables WHERE table_schema = DATABASE() AND table_type <> 'SEQUENCE'`
	sourceColumns = `SELECT table_name, column_name, data_type, column_type, is_nullable = 'NO' FROM information_schema.columns
WHERE table_schema = DATABASE() ORDER BY ordinal_position`
	sourceKeys = `SELECT table_name, CONCAT(referenced_table_name IS NULL, constraint_name), column_name, constraint_name = 'PRIMARY',
  IF(referenced_table_schema <> DATABASE(), referenced_table_schema, ''), COALESCE(referenced_table_name, ''), COALESCE(referenced_column_name, '')
FROM information_schema.key_column_usage WHERE table_schema = DATABASE()
ORDER BY CAST(table_name AS BINARY), referenced_table_name IS NULL, constraint_name, ordinal_position`
)

func (s *snapshot) Tables() ([]relational.Table, error) {
	var catalog relational.Catalog
	var table, family string
	var isView bool
	s.conn.Each(sourceTables, func() { catalog.AddTable(table, isView) }, &table, &isView)
	var column relational.Column
	s.conn.Each(sourceColumns, func() {
		isFlag := strings.HasPrefix(column.SQLType, "tinyint(1)") || column.SQLType == "bit(1)"
		column.Type = typeOf(strings.ToUpper(family), isFlag)
		catalog.AddColumn(table, column)
	}, &table, &column.Name, &family, &column.SQLType, &column.NotNull)
	var p relational.KeyPart
	s.conn.Each(sourceKeys, func() { catalog.AddKeyPart(p) }, &p.Table, &p.Key, &p.Column, &p.Primary, &p.ParentSchema, &p.Parent, &p.Reference)
	return catalog.Tables(), s.conn.Err
}

// typeOf takes a type's name without its length. A flag has the length 1, which is all that is left of BOOLEAN.
func typeOf(family string, isFlag bool) relational.Type {
	switch strings.TrimPrefix(family, "UNSIGNED ") {
	case "TINYINT", "BIT":
		if isFlag {
			return relational.Boolean
		}
		return relational.Integer
	case "SMALLINT", "MEDIUMINT", "INT", "BIGINT", "YEAR":
		return relational.Integer
	case "DECIMAL":
		return relational.Decimal
	case "FLOAT", "DOUBLE":
		return relational.Double
	case "DATE":
		return relational.Date
	case "TIME":
		return relational.Time
	case "DATETIME", "TIMESTAMP":
		return relational.DateTime
	case "CHAR":
		return relational.Char
	case "BINARY", "VARBINARY", "TINYBLOB", "BLOB", "MEDIUMBLOB", "LONGBLOB", "VECTOR",
		"GEOMETRY", "POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON", "GEOMETRYCOLLECTION", "GEOMCOLLECTION":
		return relational.Binary
	}
	return relational.Text
}

// field is a column of a result, with the length that the server gives it.
type field struct {
	relational.Column
	length int
}

// fieldsOf reads the lengths and flags from the driver's own record of the columns, for which it has no method.
func fieldsOf(rows driver.Rows) []field {
	const unsignedFlag = 32
	records := reflect.ValueOf(rows).Elem().FieldByName("rs").FieldByName("columns")
	fields := make([]field, records.Len())
	for i, name := range rows.Columns() {
		f, record := &fields[i], records.Index(i)
		f.Name, f.length = name, int(record.FieldByName("length").Uint())
		f.SQLType = rows.(driver.RowsColumnTypeDatabaseTypeName).ColumnTypeDatabaseTypeName(i)
		f.Type = typeOf(f.SQLType, f.length == 1)
		if f.Type == relational.Char && record.FieldByName("flags").Uint()&unsignedFlag != 0 {
			// MariaDB sends its UUID and INET6 so.
			f.Type = relational.Text
		}
	}
	return fields
}

// withRows runs a query as a prepared statement, whose rows have every bit of a FLOAT.
func (s *snapshot) withRows(query string, use func(driver.Rows) error) error {
	ctx := s.conn.Ctx
	return s.conn.SQL.Raw(func(raw any) error {
		statement, err := raw.(driver.ConnPrepareContext).PrepareContext(ctx, query)
		if err != nil {
			return err
		}
		defer statement.Close()
		rows, err := statement.(driver.StmtQueryContext).QueryContext(ctx, nil)
		if err != nil {
			return err
		}
		err = use(rows)
		if err != nil {
			// Closing would read all the other rows.
			s.abandon()
			return err
		}
		return rows.Close()
	})
}

func (s *snapshot) Columns(query string) (columns []relational.Column, err error) {
	s.conn.Exec("SET SESSION sql_select_limit = 0")
	if s.conn.Err != nil {
		return nil, s.conn.Err
	}
	err = s.withRows(query, func(rows driver.Rows) error {
		for _, f := range fieldsOf(rows) {
			columns = append(columns, f.Column)
		}
		return nil
	})
	s.conn.Exec("SET SESSION sql_select_limit = 18446744073709551615")
	return columns, cmp.Or(err, s.conn.Err)
}

func (s *snapshot) Each(query string, visit func([]relational.Value) error) error {
	if s.conn.Err != nil {
		return s.conn.Err
	}
	return s.withRows(query, func(rows driver.Rows) error {
		fields := fieldsOf(rows)
		cells, row := make([]driver.Value, len(fields)), make([]relational.Value, len(fields))
		for {
			err := rows.Next(cells)
			if errors.Is(err, io.EOF) {
				return nil
			}
			if err != nil {
				return err
			}
			for i, cell := range cells {
				row[i] = fields[i].value(cell)
			}
			if err := visit(row); err != nil {
				return err
			}
		}
	})
}

func (f *field) value(cell driver.Value) relational.Value {
	// A length counts the bytes of utf8mb4.
	const bytesPerCharacter = 4
	switch cell := cell.(type) {
	case nil:
		return relational.Value{}
	case int64:
		return relational.FromInteger(cell, f.Type)
	case uint64:
		return relational.FromText(strconv.FormatUint(cell, 10), f.Type)
	case float32:
		return relational.FromFloat(float64(cell), 32)
	case float64:
		return relational.FromFloat(cell, 64)
	case []byte:
		switch {
		case f.SQLType == "BIT":
			return relational.FromText(new(big.Int).SetBytes(cell).String(), f.Type)
		case f.Type == relational.Binary:
			return relational.FromBytes(cell)
		case f.Type == relational.Char:
			return relational.FromChar(string(cell), f.length/bytesPerCharacter)
		}
		return relational.FromText(string(cell), f.Type)
	}
	return relational.FromText(fmt.Sprint(cell), f.Type)
}
