package postgres

import (
	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/sqlgen"
)

// functionText is all that decides what the function p does. Its search path should name the schema that it is in, whichever that is.
const functionText = `concat_ws(' ', pg_get_function_arguments(p.oid), pg_get_function_result(p.oid), p.prosecdef, p.proisstrict, p.provolatile,
      array_replace(p.proconfig, 'search_path=' || quote_ident(current_schema()) || ', pg_temp', 'search_path'), p.prosrc)`

// rewrittenDigests gives the kind, name and table of each object but the tables, and a digest of the words in which the
// server keeps it, after the server's major version. Quotes, parentheses and spacing do not count, since a dump may change them.
const rewrittenDigests = `SELECT kind, name, owner, current_setting('server_version_num')::integer / 10000 || ' ' ||
    left(encode(sha256(convert_to(translate(words, E'"() \n', ''), 'UTF8')), 'hex'), 32) AS digest
  FROM (
    SELECT 'VIEW', relname::text, '', concat(pg_get_viewdef(oid), (SELECT bool_or(option_value::boolean) FROM pg_options_to_table(reloptions) WHERE option_name = 'security_invoker'))
    FROM pg_class WHERE relnamespace = ` + homeSchema + ` AND relkind = 'v'
    UNION ALL SELECT 'INDEX', i.relname, c.relname::text, concat(pg_get_indexdef(i.oid, 0, true), indisvalid)
    FROM pg_index JOIN pg_class i ON i.oid = indexrelid JOIN pg_class c ON c.oid = indrelid WHERE c.relnamespace = ` + homeSchema + `
    UNION ALL SELECT 'CONSTRAINT', conname, relname, relname || pg_get_constraintdef(k.oid)
    FROM pg_constraint k JOIN pg_class c ON c.oid = conrelid WHERE relnamespace = ` + homeSchema + ` AND contype = 'f'
    UNION ALL SELECT 'FUNCTION', proname, '', ` + functionText + `
    FROM pg_proc p WHERE pronamespace = ` + homeSchema + ` AND starts_with(proname, 'ontodb_')
    UNION ALL SELECT 'TRIGGER', tgname, relname, concat(pg_get_triggerdef(t.oid, true), tgenabled, ` + functionText + `)
    FROM pg_trigger t JOIN pg_class c ON c.oid = tgrelid JOIN pg_proc p ON p.oid = tgfoid WHERE relnamespace = ` + homeSchema + ` AND NOT tgisinternal
  ) AS objects (kind, name, owner, words)`

// recordRewritten fills in ontodb_object.rewritten.
var recordRewritten = []string{
	"UPDATE ontodb_object o SET rewritten = d.digest FROM (\n  " + rewrittenDigests + "\n) d\nWHERE o.rewritten IS NULL AND o.kind = d.kind AND o.name = d.name",
}

// tableDefinitions gives each table's name, and a CREATE TABLE with its columns and its primary key.
const tableDefinitions = `SELECT relname::text, 'CREATE TABLE t (' || concat_ws(', ',
    (SELECT string_agg(quote_ident(attname) || ' ' || format_type(atttypid, atttypmod), ', ') FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped),
    (SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = c.oid AND contype = 'p')) || ')'
  FROM pg_class c WHERE relnamespace = ` + homeSchema + ` AND relkind IN ('r', 'p')`

// The catalog shows every definition to every account.
func (c *conn) Definitions(objects []sqlgen.Object) map[drift.Key]drift.Definition {
	wanted := map[drift.Key]bool{}
	for _, o := range objects {
		wanted[drift.KeyOf(o)] = true
	}
	definitions := map[drift.Key]drift.Definition{}
	key, shown := drift.Key{Kind: "TABLE"}, drift.Definition{}
	keep := func() {
		if wanted[key] {
			definitions[key] = shown
		}
	}
	c.Each(tableDefinitions, keep, &key.Name, &shown.SQL)
	shown = drift.Definition{}
	c.Each(rewrittenDigests, keep, &key.Kind, &key.Name, &shown.Table, &shown.Rewritten)
	return definitions
}

// The server adds a key to a table in place.
func (*conn) Repairs(f drift.Finding) []string {
	var statements []string
	for _, part := range f.Lacks {
		if !part.IsKey {
			return nil
		}
		statements = append(statements, "ALTER TABLE "+dialect.Name(f.Name)+" ADD "+part.SQL)
	}
	return statements
}
