package postgres

import (
	"cmp"
	"context"
	"encoding/hex"
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/relational"
)

// snapshot is the [relational.Session] of a schema.
//
// Unlike ontodb's own connections it keeps the role's search_path, after the URL's schema, so that a query finds the user's functions.
type snapshot struct {
	*target
	ctx  context.Context
	conn *pgconn.PgConn
	// link is what conn belongs to.
	link *link
}

func openSnapshot(ctx context.Context, text string, _ relational.Options) (relational.Session, error) {
	t, err := parseTarget(text)
	if err != nil {
		return nil, err
	}
	s := &snapshot{target: t, ctx: ctx}
	s.link, err = t.dial(ctx)
	if err != nil {
		return nil, s.Explain(err)
	}
	s.conn = s.link.Conn().PgConn()
	if err := s.begin(); err != nil {
		s.Close()
		return nil, s.Explain(err)
	}
	return s, nil
}

// begin takes the snapshot with its first query, after which nothing can make the transaction one that writes.
func (s *snapshot) begin() error {
	err := s.link.exec(s.ctx, "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", "SET TimeZone = 'UTC'", "SET IntervalStyle = 'iso_8601'", "SELECT 1")
	if err != nil || s.schema == "" {
		return err
	}
	found := false
	err = s.texts("SELECT has_schema_privilege(oid, 'USAGE'), set_config('search_path', quote_ident(nspname) || ', ' || current_setting('search_path'), false) "+
		"FROM pg_catalog.pg_namespace WHERE nspname = "+dialect.Text(s.schema), func(row []string) { found = row[0] == "t" })
	if err == nil && !found {
		return diag.New(diag.Database, "%s: the schema does not exist, or the role may not use it", s).
			Fix("check ?schema= in --from, or have an administrator run GRANT USAGE ON SCHEMA %s TO %s", dialect.Name(s.schema), dialect.Name(s.user))
	}
	return err
}

// Close hangs up, which rolls the transaction back.
func (s *snapshot) Close() { s.link.hangUp() }

// outlasting matches the functions of PostgreSQL and its own extensions that change files, other
// connections or the server even in a read-only transaction, and those that run SQL from a text.
var outlasting = regexp.MustCompile(`^(?:dblink\w*|lo_(?:creat|create|export|from_bytea|import|put|truncate\w*|unlink)|lowrite|set_config|query_to_xml\w*|ts_stat|ts_rewrite|` +
	`pg_(?:file_(?:write|rename|unlink|sync)|terminate_backend|cancel_backend|reload_conf|rotate_logfile\w*|promote|switch_wal|truncate_visibility_map|import_system_collations|` +
	`(?:create|drop|copy|backup|wal_replay|replication|logical_emit|logical_slot_get)_\w+|stat\w*_reset\w*)|heap_force_\w+)$`)

func (*snapshot) Syntax() relational.Syntax {
	return relational.Syntax{NameQuote: '"', Quotes: `'"`, PostgresTexts: true, Outlasting: outlasting}
}

func (s *snapshot) Explain(err error) error {
	const codeNoColumn = "42703"
	var d *diag.Diagnostic
	explained := s.target.Explain(err)
	if refusal := refusalOf(err); refusal != nil && errors.As(explained, &d) {
		_, relation, _ := strings.Cut(refusal.Message, "permission denied for ")
		switch {
		case refusal.Code == codeNoTable:
			d.Remedy, d.Err = relational.NoTableRemedy, relational.ErrNoTable
		case refusal.Code == codeNoColumn:
			d.Remedy, d.Err = cmp.Or(strings.TrimSuffix(refusal.Hint, "."), relational.NoColumnRemedy), relational.ErrNoColumn
		case refusal.Code == codeReadOnly:
			d.Remedy = relational.ReadOnlyRemedy
		case refusal.Code == codeDenied && strings.HasPrefix(relation, "function "):
			d.Remedy = "have an administrator run GRANT EXECUTE on it TO " + dialect.Name(s.user)
		case refusal.Code == codeDenied && classify(err) == engine.Denied:
			d.Remedy = "have an administrator run GRANT SELECT on it, or ON ALL TABLES IN SCHEMA " + dialect.Name(cmp.Or(s.schema, "public")) + ", TO " + dialect.Name(s.user)
		}
	}
	return engine.AboutSource(explained)
}

const (
	// A partition's rows are those of its parent.
	inSourceSchema = `c.relnamespace = (SELECT oid FROM pg_catalog.pg_namespace WHERE nspname = current_schema()) AND NOT c.relispartition`
	sourceTables   = `SELECT c.relname, c.relkind IN ('v', 'm') FROM pg_catalog.pg_class c WHERE c.relkind IN ('r', 'p', 'f', 'v', 'm') AND ` + inSourceSchema
	// sourceColumns gives the type behind a domain too.
	sourceColumns = `WITH RECURSIVE base (type, behind) AS (
  SELECT oid, oid FROM pg_catalog.pg_type WHERE typtype <> 'd'
  UNION ALL SELECT t.oid, base.behind FROM pg_catalog.pg_type t JOIN base ON base.type = t.typbasetype)
SELECT c.relname, a.attname, base.behind, pg_catalog.format_type(a.atttypid, a.atttypmod), a.attnotnull
FROM pg_catalog.pg_class c JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid JOIN base ON base.type = a.atttypid
WHERE c.relkind IN ('r', 'p', 'f', 'v', 'm') AND a.attnum > 0 AND NOT a.attisdropped AND ` + inSourceSchema + ` ORDER BY a.attnum`
	// sourceKeys gives the fields of each [relational.KeyPart].
	sourceKeys = `SELECT c.relname, 'index ' || i.indexrelid, a.attname, i.indisprimary, '', '', '', k.place
FROM pg_catalog.pg_class c JOIN pg_catalog.pg_index i ON i.indrelid = c.oid
  CROSS JOIN unnest(i.indkey) WITH ORDINALITY k (number, place) JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum = k.number
WHERE i.indisunique AND i.indisvalid AND i.indpred IS NULL AND i.indexprs IS NULL AND k.place <= i.indnkeyatts AND ` + inSourceSchema + `
UNION ALL SELECT c.relname, 'foreign ' || f.conname, a.attname, false, CASE WHEN p.relnamespace = c.relnamespace THEN '' ELSE n.nspname END, p.relname, r.attname, k.place
FROM pg_catalog.pg_class c JOIN pg_catalog.pg_constraint f ON f.conrelid = c.oid
  JOIN pg_catalog.pg_class p ON p.oid = f.confrelid JOIN pg_catalog.pg_namespace n ON n.oid = p.relnamespace
  CROSS JOIN unnest(f.conkey, f.confkey) WITH ORDINALITY k (number, reference, place)
  JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum = k.number JOIN pg_catalog.pg_attribute r ON r.attrelid = p.oid AND r.attnum = k.reference
WHERE f.contype = 'f' AND f.conparentid = 0 AND ` + inSourceSchema + `
ORDER BY 1, 2, 8`
)

// texts yields the rows of one of this file's own queries, as the server prints them.
func (s *snapshot) texts(query string, visit func(row []string)) error {
	result := s.conn.ExecParams(s.ctx, query, nil, nil, nil, nil)
	for result.NextRow() {
		var row []string
		for _, cell := range result.Values() {
			row = append(row, string(cell))
		}
		visit(row)
	}
	_, err := result.Close()
	return err
}

func (s *snapshot) Tables() ([]relational.Table, error) {
	var catalog relational.Catalog
	tablesErr := s.texts(sourceTables, func(row []string) { catalog.AddTable(row[0], row[1] == "t") })
	columnsErr := s.texts(sourceColumns, func(row []string) {
		oid, _ := strconv.ParseUint(row[2], 10, 32)
		catalog.AddColumn(row[0], relational.Column{Name: row[1], Type: typeOf(uint32(oid)), SQLType: row[3], NotNull: row[4] == "t"})
	})
	keysErr := s.texts(sourceKeys, func(row []string) {
		catalog.AddKeyPart(relational.KeyPart{Table: row[0], Key: row[1], Column: row[2], Primary: row[3] == "t", ParentSchema: row[4], Parent: row[5], Reference: row[6]})
	})
	return catalog.Tables(), cmp.Or(tablesErr, columnsErr, keysErr)
}

var naturalTypes = map[uint32]relational.Type{
	pgtype.BPCharOID: relational.Char, pgtype.ByteaOID: relational.Binary, pgtype.BoolOID: relational.Boolean,
	pgtype.Int2OID: relational.Integer, pgtype.Int4OID: relational.Integer, pgtype.Int8OID: relational.Integer, pgtype.OIDOID: relational.Integer,
	pgtype.NumericOID: relational.Decimal, pgtype.Float4OID: relational.Double, pgtype.Float8OID: relational.Double,
	pgtype.DateOID: relational.Date, pgtype.TimeOID: relational.Time, pgtype.TimetzOID: relational.Time,
	pgtype.TimestampOID: relational.DateTime, pgtype.TimestamptzOID: relational.DateTime,
}

func typeOf(oid uint32) relational.Type { return cmp.Or(naturalTypes[oid], relational.Text) }

// Columns only prepares the query, behind a savepoint, since an error would end the transaction.
func (s *snapshot) Columns(query string) ([]relational.Column, error) {
	if err := s.link.exec(s.ctx, "SAVEPOINT describing"); err != nil {
		return nil, err
	}
	described, err := s.conn.Prepare(s.ctx, "", query, nil)
	err = cmp.Or(err, s.link.exec(s.ctx, "ROLLBACK TO describing", "RELEASE describing"))
	if err != nil {
		return nil, err
	}
	columns := make([]relational.Column, len(described.Fields))
	for i, field := range described.Fields {
		columns[i] = relational.Column{Name: field.Name, Type: typeOf(field.DataTypeOID)}
		if known, isKnown := s.link.Conn().TypeMap().TypeForOID(field.DataTypeOID); isKnown {
			columns[i].SQLType = known.Name
		}
	}
	return columns, nil
}

func (s *snapshot) Each(query string, visit func([]relational.Value) error) error {
	ctx, abandon := context.WithCancel(s.ctx)
	defer abandon()
	result := s.conn.ExecParams(ctx, query, nil, nil, nil, nil)
	var types []relational.Type
	for _, field := range result.FieldDescriptions() {
		types = append(types, typeOf(field.DataTypeOID))
	}
	row := make([]relational.Value, len(types))
	var stopped error
	for stopped == nil && result.NextRow() {
		for i, cell := range result.Values() {
			row[i] = valueOf(cell, types[i])
		}
		stopped = visit(row)
	}
	if stopped != nil {
		// Closing would read all the other rows.
		abandon()
	}
	_, err := result.Close()
	return cmp.Or(stopped, s.ctx.Err(), err)
}

func valueOf(cell []byte, t relational.Type) relational.Value {
	if cell == nil {
		return relational.Value{}
	}
	if t == relational.Binary && len(cell) >= len(`\x`) {
		if data, err := hex.AppendDecode(nil, cell[len(`\x`):]); err == nil {
			return relational.FromBytes(data)
		}
	}
	return relational.FromText(string(cell), t)
}
