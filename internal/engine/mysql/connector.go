package mysql

import (
	"context"
	"database/sql/driver"
	"strings"
)

// sessionVariables set what a server's defaults or its init_connect could turn against ontodb's statements.
// No setting takes a privilege. Caps on memory and disk stay as they are, and so does the time zone,
// since every stored time is in UTC.
var sessionVariables = []string{
	// A transaction begins and ends where a statement says so.
	"autocommit = 1",
	"completion_type = 'NO_CHAIN'",

	// A statement may read or change a whole table.
	"sql_safe_updates = 0",
	"sql_select_limit = 18446744073709551615",
	"max_join_size = 18446744073709551615",
	"sql_big_selects = 1",

	"foreign_key_checks = 1",
	"unique_checks = 1",

	// These change an answer without an error. The buffer must hold several keys of max_sort_length.
	"sql_auto_is_null = 0",
	"div_precision_increment = 4",
	"group_concat_max_len = 1073741824",
	"max_sort_length = 8192",
	"sort_buffer_size = 8388608",

	// A connection waits a day: for another writer, for the reasoner, or for a pager that reads its rows.
	"innodb_lock_wait_timeout = 86400",
	"lock_wait_timeout = 86400",
	"wait_timeout = 86400",
	"net_read_timeout = 86400",
	"net_write_timeout = 86400",

	// ontodb reads what the server prints.
	"lc_messages = 'en_US'",
	"sql_quote_show_create = 1",
}

// mariadbVariables continue [sessionVariables] with the variables that MySQL lacks.
var mariadbVariables = []string{
	"idle_transaction_timeout = 0",
	"idle_readonly_transaction_timeout = 0",
	"idle_write_transaction_timeout = 0",
	"default_regex_flags = ''",
}

// configuring sets the session variables of each new connection to a server, before anything else can use it.
type configuring struct {
	driver.Connector
	// session, if set, makes it a [readerConn], and holds the statements that run last.
	session []string
}

func (c configuring) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	if err := configure(ctx, conn.(driver.ExecerContext), c.session); err != nil {
		_ = conn.Close() // Its error would only hide the cause.
		return nil, err
	}
	if whole, isWhole := conn.(driverConn); isWhole && c.session != nil {
		return &readerConn{driverConn: whole}, nil
	}
	return conn, nil
}

// configure makes a new connection independent of its server's defaults.
func configure(ctx context.Context, conn driver.ExecerContext, session []string) error {
	required := []string{
		dialect.Deadline(0),
		"SET NAMES utf8mb4",
		"SET SESSION " + strings.Join(sessionVariables, ", ") + " /*M! , " + strings.Join(mariadbVariables, ", ") + " */",
		"SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ",
	}
	// Some servers refuse one of these, and then have no need of it.
	optional := []string{
		// A replica may be unable to write at all.
		"SET SESSION TRANSACTION READ WRITE",
		// Only some releases of MariaDB have it. Any other value forbids building some indexes.
		"SET SESSION alter_algorithm = 'DEFAULT'",
	}
	for _, statement := range required {
		if _, err := conn.ExecContext(ctx, statement, nil); err != nil {
			return err
		}
	}
	for _, statement := range optional {
		_, err := conn.ExecContext(ctx, statement, nil)
		if err != nil && !isRefusal(err) {
			return err
		}
	}
	for _, statement := range session {
		if _, err := conn.ExecContext(ctx, statement, nil); err != nil {
			return err
		}
	}
	return nil
}
