package postgres

import (
	"strings"

	"github.com/ontodb/ontodb/internal/usersql"
)

func textArray(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = dialect.Text(text)
	}
	return "ARRAY[" + strings.Join(quoted, ", ") + "]::text[]"
}

// schemaOf gives the name of a schema, given its oid, or the empty text for ontodb's own.
func schemaOf(oid string) string {
	return "coalesce((SELECT nspname::text FROM pg_namespace WHERE oid = " + oid + " AND nspname <> current_schema()), '')"
}

// homeRelations is a subquery for the oids of those tables and views of ontodb's schema for which a condition holds.
func homeRelations(condition string) string {
	return "(SELECT oid FROM pg_class WHERE relnamespace = " + homeSchema + " AND " + condition + ")"
}

func keyAction(code string) string {
	return "CASE " + code + " WHEN 'c' THEN 'CASCADE' WHEN 'n' THEN 'SET NULL' WHEN 'd' THEN 'SET DEFAULT' ELSE 'RESTRICT' END"
}

// keysQuery asks for each column of each of the user's foreign keys, in order: its place in the key, the key's name, the
// child's schema, table, column and default, the parent's schema, table and column, the two actions, and whether the
// server is to apply them. It is if the account cannot see all the rows, or if an action sets only some of the columns.
var keysQuery = `SELECT pair.place, k.conname::text, ` + schemaOf("c.relnamespace") + `, c.relname::text, a.attname::text, coalesce(pg_get_expr(d.adbin, d.adrelid), 'NULL'),
  ` + schemaOf("p.relnamespace") + `, p.relname::text, r.attname::text, ` + keyAction("k.confdeltype") + `, ` + keyAction("k.confupdtype") + `,
  NOT (has_schema_privilege(c.relnamespace, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')) OR row_security_active(c.oid) OR k.confdelsetcols IS NOT NULL
FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid JOIN pg_class p ON p.oid = k.confrelid
  CROSS JOIN unnest(k.conkey, k.confkey) WITH ORDINALITY AS pair (child, parent, place)
  JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = pair.child JOIN pg_attribute r ON r.attrelid = p.oid AND r.attnum = pair.parent
  LEFT JOIN pg_attrdef d ON d.adrelid = c.oid AND d.adnum = pair.child
WHERE k.contype = 'f' AND k.conparentid = 0 AND c.relpersistence <> 't' AND NOT starts_with(k.conname, 'ontodb_')
ORDER BY 3, 4, 2, 1`

// primaryKeyQuery returns a query for the columns of a table's primary key.
func primaryKeyQuery(t usersql.TableName) string {
	return `SELECT attname::text FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY (conkey)
WHERE contype = 'p' AND conrelid = to_regclass(` + dialect.Text(usersql.Table(dialect, t)) + `) ORDER BY array_position(conkey, attnum)`
}

// columnsQuery asks for the table and name of each column in ontodb's schema.
const columnsQuery = `SELECT relname::text, attname::text FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
WHERE relnamespace = ` + homeSchema + ` AND relkind = 'r' AND attnum > 0 AND NOT attisdropped ORDER BY attnum`

// userViews asks for the oids of the views in all schemas but the server's.
const userViews = `SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE relkind IN ('v', 'm') AND NOT starts_with(nspname, 'pg_') AND nspname <> 'information_schema'`

// otherOwnerQuery asks for the session's role and the owner of ontodb's tables, if that is another whose name the account may take.
const otherOwnerQuery = `SELECT current_setting('role'), pg_get_userbyid(relowner)::text FROM pg_class
WHERE oid = to_regclass('ontodb_meta') AND pg_get_userbyid(relowner) <> current_user AND pg_has_role(relowner, 'MEMBER')`

// foreignKey is the kind of a foreign key in [definitionsQuery].
const foreignKey = "KEY"

// commented gives the statement that puts back the comment of an object, or nothing. COMMENT ON takes target for its name.
func commented(oid, catalog, target string) string {
	return "coalesce('; COMMENT ON ' || " + target + " || ' IS ' || quote_literal(obj_description(" + oid + ", '" + catalog + "')), '')"
}

const (
	viewKind    = "CASE relkind WHEN 'm' THEN 'MATERIALIZED VIEW' ELSE 'VIEW' END"
	withOptions = "coalesce(' WITH (' || array_to_string(reloptions, ', ') || ')', '')"
)

// enabling gives the statement that puts a trigger or a rule in a mode, unless that is the usual one.
func enabling(mode, table, object string) string {
	return "coalesce('; ALTER TABLE ' || " + table + "::regclass || CASE " + mode + " WHEN 'D' THEN ' DISABLE ' WHEN 'A' THEN ' ENABLE ALWAYS ' WHEN 'R' THEN ' ENABLE REPLICA ' END || " + object + ", '')"
}

// definers each give some objects that can be made again: their catalog and oid, the relation that they belong to or 0, their
// kind, schema and name, the statements that make and drop them, those that finish them, and the body of a trigger's function.
// What is only a property of a relation has the oid 0, and no statement drops it.
var definers = []string{
	// A materialized view is filled only when it has its owner, as whom its query then runs.
	`SELECT tableoid, oid, 0::oid, 'VIEW', relnamespace, relname::text,
  format('CREATE %s %s%s AS %s', ` + viewKind + `, oid::regclass, ` + withOptions + `, rtrim(pg_get_viewdef(oid), ';')) || CASE relkind WHEN 'm' THEN ' WITH NO DATA' ELSE '' END,
  format('DROP %s %s', ` + viewKind + `, oid::regclass),
  format('ALTER TABLE %s OWNER TO %s', oid::regclass, relowner::regrole) || CASE WHEN relkind = 'm' AND relispopulated THEN '; REFRESH MATERIALIZED VIEW ' || oid::regclass ELSE '' END, ''
FROM pg_class WHERE relkind IN ('v', 'm')`,

	`SELECT tableoid, oid, 0::oid, 'FUNCTION', pronamespace, proname, pg_get_functiondef(oid) || ` + commented("oid", "pg_proc", "'ROUTINE ' || oid::regprocedure") + `,
  'DROP ROUTINE ' || oid::regprocedure, format('ALTER ROUTINE %s OWNER TO %s', oid::regprocedure, proowner::regrole), ''
FROM pg_proc WHERE prokind <> 'a'`,

	`SELECT i.tableoid, i.oid, indrelid, 'INDEX', relnamespace, relname, pg_get_indexdef(i.oid) || ` + commented("i.oid", "pg_class", "'INDEX ' || i.oid::regclass") + `,
  'DROP INDEX ' || i.oid::regclass, '', ''
FROM pg_index JOIN pg_class i ON i.oid = indexrelid WHERE NOT EXISTS (SELECT 1 FROM pg_constraint WHERE conindid = i.oid AND contype <> 'f')`,

	`SELECT tableoid, oid, conrelid, CASE contype WHEN 'f' THEN '` + foreignKey + `' ELSE 'CONSTRAINT' END, connamespace, conname,
  format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) || ` +
		commented("oid", "pg_constraint", "format('CONSTRAINT %I ON %s', conname, conrelid::regclass)") + `,
  format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname), '', ''
FROM pg_constraint WHERE contype IN ('f', 'c', 'u', 'x') AND conrelid <> 0 AND conparentid = 0`,

	`SELECT t.tableoid, t.oid, tgrelid, 'TRIGGER', 0::oid, tgname, pg_get_triggerdef(t.oid, true) || ` + enabling("tgenabled", "tgrelid", "format('TRIGGER %I', tgname)") + ` || ` +
		commented("t.oid", "pg_trigger", "format('TRIGGER %I ON %s', tgname, tgrelid::regclass)") + `,
  format('DROP TRIGGER %I ON %s', tgname, tgrelid::regclass), '', CASE WHEN starts_with(tgname, 'ontodb_') THEN '' ELSE prosrc END
FROM pg_trigger t JOIN pg_proc p ON p.oid = tgfoid WHERE NOT tgisinternal AND tgparentid = 0`,

	`SELECT tableoid, oid, polrelid, 'POLICY', 0::oid, polname,
  format('CREATE POLICY %I ON %s AS %s FOR %s TO %s', polname, polrelid::regclass, CASE WHEN polpermissive THEN 'PERMISSIVE' ELSE 'RESTRICTIVE' END,
    CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,
    (SELECT string_agg(` + roleName("r") + `, ', ') FROM unnest(polroles) r))
  || coalesce(' USING (' || pg_get_expr(polqual, polrelid) || ')', '') || coalesce(' WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')', ''),
  format('DROP POLICY %I ON %s', polname, polrelid::regclass), '', ''
FROM pg_policy`,

	`SELECT tableoid, oid, ev_class, 'RULE', 0::oid, rulename, rtrim(pg_get_ruledef(oid), ';') || ` + enabling("ev_enabled", "ev_class", "format('RULE %I', rulename)") + `,
  format('DROP RULE %I ON %s', rulename, ev_class::regclass), '', ''
FROM pg_rewrite WHERE rulename <> '_RETURN'`,

	`SELECT tableoid, oid, stxrelid, 'STATISTICS', stxnamespace, stxname, pg_get_statisticsobjdef(oid), format('DROP STATISTICS %s.%I', stxnamespace::regnamespace, stxname), '', ''
FROM pg_statistic_ext`,

	`SELECT r.tableoid, r.oid, prrelid, 'PUBLICATION', 0::oid, pubname, format('ALTER PUBLICATION %I ADD TABLE %s', pubname, prrelid::regclass)
  || coalesce(' (' || (SELECT string_agg(quote_ident(attname), ', ') FROM pg_attribute WHERE attrelid = prrelid AND attnum = ANY (prattrs)) || ')', '')
  || coalesce(' WHERE (' || pg_get_expr(prqual, prrelid) || ')', ''), format('ALTER PUBLICATION %I DROP TABLE %s', pubname, prrelid::regclass), '', ''
FROM pg_publication_rel r JOIN pg_publication p ON p.oid = prpubid`,

	`SELECT pg_class.tableoid, 0::oid, oid, 'SETTING', 0::oid, relname, format('ALTER TABLE %s %s', oid::regclass, setting), '', '', ''
FROM pg_class CROSS JOIN LATERAL (VALUES
  (CASE WHEN relrowsecurity THEN 'ENABLE ROW LEVEL SECURITY' END), (CASE WHEN relforcerowsecurity THEN 'FORCE ROW LEVEL SECURITY' END),
  (CASE relreplident WHEN 'f' THEN 'REPLICA IDENTITY FULL' END), ('SET (' || array_to_string(reloptions, ', ') || ')'),
  ((SELECT format('SET TABLESPACE %I', spcname) FROM pg_tablespace s WHERE s.oid = reltablespace))
) AS settings (setting) WHERE relkind = 'r' AND setting IS NOT NULL`,

	`SELECT c.tableoid, 0::oid, c.oid, 'SETTING', 0::oid, relname, format('ALTER VIEW %s ALTER %I SET DEFAULT %s', c.oid::regclass, attname, pg_get_expr(adbin, adrelid)), '', '', ''
FROM pg_attrdef JOIN pg_class c ON c.oid = adrelid JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum WHERE relkind = 'v'`,

	`SELECT c.tableoid, 0::oid, c.oid, 'COMMENT', 0::oid, concat_ws('.', relname, attname), format('COMMENT ON %s %s%s IS %L',
    CASE WHEN objsubid > 0 THEN 'COLUMN' WHEN relkind = 'r' THEN 'TABLE' ELSE ` + viewKind + ` END, c.oid::regclass, '.' || quote_ident(attname), description), '', '', ''
FROM pg_description JOIN pg_class c ON c.oid = objoid AND classoid = c.tableoid LEFT JOIN pg_attribute ON attrelid = c.oid AND attnum = objsubid WHERE relkind IN ('r', 'v', 'm')`,
}

// definitionsQuery returns a query for those objects of the [definers] for which a condition holds, oldest first.
func definitionsQuery(condition string) string {
	return `SELECT classid::bigint, objid::bigint, relid::bigint, kind, ` + schemaOf("namespace") + `, name,
  coalesce((SELECT relname::text FROM pg_class WHERE oid = relid), ''), making, dropping, finishing, body
FROM (` + strings.Join(definers, "\nUNION ALL ") + `) AS d (classid, objid, relid, kind, namespace, name, making, dropping, finishing, body)
WHERE ` + condition + " ORDER BY objid, name, making"
}

// roleName spells a role as GRANT takes it, given its oid.
func roleName(oid string) string {
	return "CASE " + oid + " WHEN 0 THEN 'PUBLIC' ELSE " + oid + "::regrole::text END"
}

// tableGrantsQuery returns a query for the grants on some of ontodb's tables and views: a name, the table, and the statement.
func tableGrantsQuery(tables []string) string {
	return `SELECT grantee || ' on ' || relname, relname::text, format('GRANT %s ON %s TO %s', string_agg(privilege, ', ' ORDER BY privilege), target, grantee)
FROM (` + grantsQuery(nil) + `) AS g (target, oid, grantee, privilege, grantable) JOIN pg_class c ON c.oid = g.oid
WHERE grantee <> '' AND relname = ANY (` + textArray(tables) + `) GROUP BY relname, target, grantee ORDER BY 2, 1`
}

// grantsQuery returns a query for the privileges that others than the owner have on the tables, views and routines of ontodb's
// schema and some more: the object as GRANT names it, its oid, the grantee, the privilege, and whether it may be passed on.
// An object on which no one has any has one row, with no grantee.
func grantsQuery(schemas []string) string {
	among := "IN (SELECT oid FROM pg_namespace WHERE nspname = current_schema() OR nspname = ANY (" + textArray(schemas) + "))"
	return `SELECT target, o.oid::bigint, coalesce(` + roleName("grantee") + `, ''), concat(privilege_type, columns), coalesce(is_grantable, false)
FROM (
  SELECT 'TABLE ' || oid::regclass, oid, relowner, relacl, '' FROM pg_class WHERE relkind IN ('r', 'v', 'm') AND relnamespace ` + among + `
  UNION ALL SELECT 'TABLE ' || c.oid::regclass, c.oid, relowner, attacl, format(' (%I)', attname)
  FROM pg_class c JOIN pg_attribute ON attrelid = c.oid WHERE attacl IS NOT NULL AND NOT attisdropped AND relnamespace ` + among + `
  UNION ALL SELECT 'ROUTINE ' || oid::regprocedure, oid, proowner, coalesce(proacl, acldefault('f', proowner)), '' FROM pg_proc WHERE pronamespace ` + among + `
) AS o (target, oid, owner, acl, columns) LEFT JOIN LATERAL aclexplode(acl) ON grantee <> owner`
}

// installedQuery asks for the kind and name of each object of ontodb's schema, and its catalog and oid.
// The function of one of ontodb's triggers is a part of that trigger.
const installedQuery = `SELECT CASE relkind WHEN 'v' THEN 'VIEW' WHEN 'i' THEN 'INDEX' ELSE 'TABLE' END, relname::text, tableoid::bigint, oid::bigint
  FROM pg_class WHERE relkind IN ('r', 'v', 'i') AND relnamespace = ` + homeSchema + `
UNION ALL SELECT CASE WHEN prorettype = 'trigger'::regtype THEN 'TRIGGER' ELSE 'FUNCTION' END, proname, tableoid::bigint, oid::bigint
  FROM pg_proc WHERE starts_with(proname, 'ontodb_') AND pronamespace = ` + homeSchema + `
UNION ALL SELECT 'TRIGGER', tgname, t.tableoid::bigint, t.oid::bigint
  FROM pg_trigger t JOIN pg_class c ON c.oid = tgrelid WHERE starts_with(tgname, 'ontodb_') AND relnamespace = ` + homeSchema + `
UNION ALL SELECT 'CONSTRAINT', conname, tableoid::bigint, oid::bigint
  FROM pg_constraint WHERE contype = 'f' AND starts_with(conname, 'ontodb_') AND connamespace = ` + homeSchema

// dependenciesQuery returns a query for what depends on some objects, given an array of their oids: the catalog and oid
// of the one and of the other, and whether it hinders the drop or goes along. A view stands for the rule that is its query.
func dependenciesQuery(oids string) string {
	return `SELECT refclassid::bigint, refobjid::bigint, CASE WHEN r.oid IS NULL THEN classid ELSE 'pg_class'::regclass::oid END::bigint, coalesce(ev_class, objid)::bigint, deptype = 'n'
FROM pg_depend LEFT JOIN pg_rewrite r ON classid = r.tableoid AND r.oid = objid AND rulename = '_RETURN'
WHERE refobjid = ANY (` + oids + `) AND ev_class IS DISTINCT FROM refobjid ORDER BY objid`
}
