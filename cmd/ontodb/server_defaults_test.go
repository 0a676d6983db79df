package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/ontologies"
)

// hostileDefaults are settings that an administrator may have made for all sessions.
var hostileDefaults = []string{
	"autocommit = 0", "completion_type = 'RELEASE'",
	"sql_safe_updates = 1", "sql_select_limit = 1", "max_join_size = 1",
	"foreign_key_checks = 0", "unique_checks = 0", "sql_auto_is_null = 1", "auto_increment_increment = 7",
	"div_precision_increment = 0", "group_concat_max_len = 4", "max_sort_length = 64", "sort_buffer_size = 32768",
	"innodb_lock_wait_timeout = 1", "lock_wait_timeout = 1", "wait_timeout = 100", "net_read_timeout = 100", "net_write_timeout = 100",
	"sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES,ONLY_FULL_GROUP_BY,PAD_CHAR_TO_FULL_LENGTH'", "sql_quote_show_create = 0",
	"time_zone = '+13:00'", "lc_messages = 'de_DE'", "character_set_server = 'latin1'",
	"default_storage_engine = 'MyISAM'", "innodb_default_row_format = 'COMPACT'",
}

var hostileDefaultsOf = map[dbtest.Engine][]string{
	dbtest.MariaDB: {
		"tx_isolation = 'READ-UNCOMMITTED'", "tx_read_only = 1", "innodb_snapshot_isolation = 1", "innodb_force_primary_key = 1",
		"max_statement_time = 100", "idle_transaction_timeout = 100", "max_recursive_iterations = 1",
		"default_regex_flags = 'MULTILINE,EXTENDED,UNGREEDY,DOTALL'", "alter_algorithm = 'INSTANT'",
	},
	dbtest.MySQL: {
		"transaction_isolation = 'READ-UNCOMMITTED'", "transaction_read_only = 1", "sql_require_primary_key = 1",
		"max_execution_time = 100000", "cte_max_recursion_depth = 1",
	},
}

const chainOntology = `@prefix : <http://example.org/c#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
:A a owl:Class ; rdfs:subClassOf :B . :B a owl:Class .
:next a owl:ObjectProperty . :above a owl:ObjectProperty, owl:TransitiveProperty .
:size a owl:DatatypeProperty ; rdfs:range xsd:integer .
`

const chainData = `@prefix : <http://example.org/c#> .
:a a :A ; :next :b ; :above :b ; :size 1 . :b a :A ; :next :c ; :above :c ; :size 2 . :c :next :zoë ; :size 4 .
`

// workday is a line of each kind of work, for a shell. "$@" is the stock client, in the database $ONTODB_DB.
// A client stays under its own max_join_size and read-only mode unless it lifts them, as these lines do.
var workday = []string{
	`ontodb compile chain.ttl --dialect mysql -o schema.sql && "$@" < schema.sql`,
	`ontodb load data.ttl`,
	`ontodb export`,
	`ontodb explain 'above(a, c)'`,
	`ontodb query 'SELECT ?y { :a :next+ ?y } ORDER BY ?y'`,
	`ontodb query 'SELECT (AVG(?n) AS ?mean) (SUM(?n) / 3 AS ?third) (STRLEN(GROUP_CONCAT(STR(?x))) AS ?all) { ?x :size ?n }'`,
	`ontodb query --sql 'SELECT subject, 1 / 3 AS third FROM above ORDER BY 1'`,
	`ontodb query --sql 'SELECT @@wait_timeout, @@net_read_timeout, @@net_write_timeout, @@lock_wait_timeout, @@innodb_lock_wait_timeout'`,
	`ontodb query --sql 'SELECT 0 /*M! + @@max_statement_time + @@idle_transaction_timeout */ /*!80017 + @@max_execution_time */ AS limits'`,
	`"$@" -e "$WRITER INSERT INTO ontodb_tell (subject, predicate, object) VALUES ('c', 'above', 'd'), ('z', 'above', 'a'); COMMIT"`,
	`"$@" -e "$WRITER INSERT INTO ontodb_untell (subject, predicate, object) VALUES ('c', 'above', 'd'); COMMIT"`,
	`"$@" -e "$WRITER INSERT INTO ontodb_tell (subject, predicate, object) VALUES ('z', 'size', CONCAT('1', CHAR(10), 'x'))" 2>&1 | grep -o 'ERROR 30004'`,
	`ontodb export`,
	`ontodb retract 'A(a)'`,
	`ontodb migrate --layout packed`,
	`ontodb sync data.ttl --source data.ttl`,
	`ontodb export`,
	`ontodb graph create genome && ontodb graph import genome genome.csv && ontodb graph edges genome`,
	`ontodb query --sql "SELECT kind FROM ontodb_change WHERE ABS(TIMESTAMPDIFF(HOUR, made_at, UTC_TIMESTAMP())) = 0 ORDER BY change_no"`,
	`ontodb query --sql "SELECT DISTINCT engine AS e FROM information_schema.tables WHERE table_schema = DATABASE() ORDER BY 1"`,
}

// runWorkday returns what each line printed.
func runWorkday(t *testing.T, db *dbtest.DB, workday []string) (outputs []string) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, ontologies.Files); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{"chain.ttl": chainOntology, "data.ttl": chainData} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	client := db.ClientArgs(t)
	for _, line := range workday {
		cmd := exec.CommandContext(t.Context(), "sh", slices.Concat([]string{"-c", line, "sh"}, client)...)
		cmd.Dir = dir
		cmd.Env = append(os.Environ(), "ONTODB_DB="+db.Target, "WRITER=SET sql_big_selects = 1; SET SESSION TRANSACTION READ WRITE;")
		output, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("$ %s\n%s%v", line, output, err)
		}
		outputs = append(outputs, string(output))
	}
	return outputs
}

func TestServerDefaultsChangeNothing(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	for e, own := range hostileDefaultsOf {
		t.Run(string(e), func(t *testing.T) {
			t.Parallel()
			db := dbtest.NewWith(t, e)
			want := runWorkday(t, db, workday)

			// This connection keeps the ordinary settings.
			admin, err := db.Open(t).Conn(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			defer admin.Close()
			run := func(statement string) {
				if _, err := admin.ExecContext(context.WithoutCancel(t.Context()), statement); err != nil {
					t.Fatalf("%s: %v", statement, err)
				}
			}
			for _, setting := range slices.Concat(hostileDefaults, own) {
				run("SET GLOBAL " + setting)
			}
			// The database is dropped by a new connection.
			defer run("SET GLOBAL TRANSACTION READ WRITE")
			run(strings.ReplaceAll("DROP DATABASE db; CREATE DATABASE db CHARSET latin1", " db", " "+db.Name))

			for i, got := range runWorkday(t, db, workday) {
				if got != want[i] {
					t.Errorf("$ %s\n%s\nbut with the usual defaults\n%s", workday[i], got, want[i])
				}
			}
		})
	}
}

// hostileOfPostgres are settings that an administrator may have made for a role or a database.
var hostileOfPostgres = []string{
	"default_transaction_isolation = serializable", "default_transaction_read_only = on", "default_transaction_deferrable = on",
	"statement_timeout = '100s'", "lock_timeout = '1s'", "idle_in_transaction_session_timeout = '100s'", "idle_session_timeout = '100s'",
	"standard_conforming_strings = off", "backslash_quote = off", "transform_null_equals = on", "array_nulls = off", "quote_all_identifiers = on",
	"extra_float_digits = -10", "DateStyle = 'SQL, DMY'", "IntervalStyle = sql_standard", "TimeZone = 'Pacific/Auckland'", "bytea_output = escape",
	"client_encoding = LATIN1", "search_path = '$user', public, pg_catalog", "work_mem = '64kB'",
}

// postgresWorkday is the [workday] of PostgreSQL.
var postgresWorkday = []string{
	`ontodb compile chain.ttl --dialect postgres -o schema.sql && "$@" < schema.sql`,
	`ontodb load data.ttl`,
	`ontodb export`,
	`ontodb explain 'above(a, c)'`,
	`ontodb query 'SELECT ?y { :a :next+ ?y } ORDER BY ?y'`,
	`ontodb query 'SELECT (AVG(?n) AS ?mean) (SUM(?n) / 3e0 AS ?third) (STRLEN(GROUP_CONCAT(STR(?x))) AS ?all) { ?x :size ?n }'`,
	`ontodb query --sql "SELECT name, setting FROM pg_settings WHERE context = 'user' AND name ~ '^(statement|lock|idle.*)_timeout' ORDER BY 1"`,
	`"$@" -c "BEGIN READ WRITE; INSERT INTO ontodb_tell (subject, predicate, object) VALUES ('c', 'above', 'd'), ('z', 'above', 'a'); COMMIT"`,
	`"$@" -c "BEGIN READ WRITE; INSERT INTO ontodb_untell (subject, predicate, object) VALUES ('c', 'above', 'd'); COMMIT"`,
	`"$@" -c "BEGIN READ WRITE; INSERT INTO ontodb_tell (subject, predicate, object) VALUES ('z', 'size', '1' || chr(10) || 'x')" 2>&1 | grep -o 'ontodb 30004'`,
	`ontodb export`,
	`ontodb retract 'A(a)'`,
	`ontodb migrate --dry-run 2>&1 | sed 's/postgres:[^ ]*//'`,
	`ontodb migrate --layout packed`,
	`ontodb sync data.ttl --source data.ttl`,
	`ontodb export`,
	`ontodb graph create genome && ontodb graph import genome genome.csv && ontodb graph edges genome`,
	`ontodb query --sql "SELECT kind FROM ontodb_change WHERE abs(extract(epoch FROM made_at - (now() AT TIME ZONE 'UTC'))) < 3600 ORDER BY change_no"`,
}

func TestRoleDefaultsChangeNothing(t *testing.T) {
	dbtest.Slow(t)
	t.Parallel()
	t.Run(string(dbtest.Postgres), func(t *testing.T) {
		usual, hostile := dbtest.New(t, dbtest.Postgres), dbtest.New(t, dbtest.Postgres)
		alter := "ALTER DATABASE " + hostile.Name + " SET "
		if _, err := hostile.Open(t).ExecContext(t.Context(), alter+strings.Join(hostileOfPostgres, "; "+alter)); err != nil {
			t.Fatal(err)
		}
		want := runWorkday(t, usual, postgresWorkday)
		for i, got := range runWorkday(t, hostile, postgresWorkday) {
			if strings.ReplaceAll(got, hostile.Name, usual.Name) != want[i] {
				t.Errorf("$ %s\n%s\nbut with the usual defaults\n%s", postgresWorkday[i], got, want[i])
			}
		}
	})
}
