package postgres

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"database/sql"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
)

// SQLSTATEs of PostgreSQL.
const (
	codeForeignKey         = "23503"
	codeDuplicateKey       = "23505"
	codeReadOnly           = "25006"
	codeNotAdmitted        = "28000"
	codeWrongPassword      = "28P01"
	codeNoDatabase         = "3D000"
	codeNoSchema           = "3F000"
	codeSerialization      = "40001"
	codeDeadlock           = "40P01"
	codeDenied             = "42501"
	codeSyntax             = "42601"
	codeNoTable            = "42P01"
	codeDuplicateDatabase  = "42P04"
	codeDuplicateSchema    = "42P06"
	codeOutOfMemory        = "53200"
	codeTooManyConnections = "53300"
	codeLimit              = "54000"
	codeShutdown           = "57P01"
	codeCrash              = "57P02"
	codeStarting           = "57P03"
)

const (
	readOnlyRemedy   = "ontodb query only reads; write through the engine's own client, or ontodb load"
	standbyRemedy    = "the server is a standby, which only reads; name the primary in --db, alone or among the hosts"
	contentionRemedy = "other writers kept getting in the way; run the command again"
	lostRemedy       = "the server closed the connection; see its log, and run the command again"
	passwordRemedy   = "check the user, and the password in the URL, in $PGPASSWORD or in ~/.pgpass"
)

var serverRemedies = map[string]string{
	codeWrongPassword:      passwordRemedy,
	codeNotAdmitted:        "check the user and sslmode, or have an administrator admit the role from this host in pg_hba.conf",
	codeReadOnly:           readOnlyRemedy,
	codeNoTable:            engine.NoTableRemedy,
	codeNoDatabase:         "check the database's name in the URL, or in $PGDATABASE",
	codeNoSchema:           "check ?schema= in the URL",
	codeSerialization:      contentionRemedy,
	codeDeadlock:           contentionRemedy,
	codeTooManyConnections: "wait for other clients to leave, or have an administrator raise max_connections or the role's limit",
	codeShutdown:           lostRemedy,
	codeCrash:              lostRemedy,
	codeStarting:           "the server is starting or stopping; run the command again when it is ready",
	"53100":                "free some disk space on the server",
	"55P03":                engine.BusyRemedy,
}

var faults = map[string]engine.Fault{
	codeNoDatabase:    engine.NoDatabase,
	codeNoSchema:      engine.NoDatabase,
	codeNoTable:       engine.NoTable,
	codeDenied:        engine.Denied,
	codeReadOnly:      engine.Denied,
	"42P07":           engine.Duplicate, // an index
	"42723":           engine.Duplicate, // a function
	codeForeignKey:    engine.Referenced,
	codeSerialization: engine.LostRace,
	codeDeadlock:      engine.LostRace,

	"54001": engine.TooDeep,
	"54011": engine.TooManyColumns,
	"54023": engine.TooManyArguments,
}

// refusalOf returns the server's answer, or nil if an error is none.
func refusalOf(err error) (refusal *pgconn.PgError) {
	errors.As(err, &refusal)
	return refusal
}

func hasCode(err error, codes ...string) bool {
	refusal := refusalOf(err)
	return refusal != nil && slices.Contains(codes, refusal.Code)
}

func classify(err error) engine.Fault {
	refusal := refusalOf(err)
	switch {
	case refusal == nil:
		return engine.Unclassified
	case refusal.Code == codeDenied && (strings.Contains(refusal.Message, "for schema") || strings.Contains(refusal.Message, "for database")):
		return engine.Forbidden
	case refusal.Code == codeSyntax && strings.HasPrefix(refusal.Message, "memory exhausted"):
		// The parser's stack is full.
		return engine.TooDeep
	case refusal.Code == codeLimit && strings.Contains(refusal.Message, "target lists"):
		return engine.TooManyColumns
	}
	return faults[refusal.Code]
}

// isUnreachable reports whether no host took the connection.
func isUnreachable(err error) bool {
	var none *dialError
	return errors.As(err, &none)
}

// isLost reports whether a server has gone.
func isLost(err error) bool {
	var network *net.OpError
	if refusalOf(err) != nil {
		return hasCode(err, codeShutdown, codeCrash, codeStarting)
	}
	ends := []error{driver.ErrBadConn, sql.ErrConnDone, pgconn.ErrConnClosed, io.ErrUnexpectedEOF}
	return errors.As(err, &network) || slices.ContainsFunc(ends, func(end error) bool { return errors.Is(err, end) })
}

// standbyError is a standby's refusal to write.
type standbyError struct{ error }

func (e standbyError) Unwrap() error { return e.error }

func isStandbyRefusal(err error) bool { return errors.As(err, &standbyError{}) }

// checkText fails on a NUL, which no text and no statement can hold.
func checkText(text string) error {
	const shown = 30
	at := strings.IndexByte(text, 0)
	if at < 0 {
		return nil
	}
	near := strings.ToValidUTF8(text[max(at-shown, 0):min(at+shown, len(text))], "")
	return diag.New(diag.Unsupported, "PostgreSQL cannot store the character NUL, as in %q", near).Fix("remove it from the text, or use another engine")
}

// describe gives the server's own words where there are some, with their detail.
func describe(err error) string {
	refusal := refusalOf(err)
	if refusal == nil {
		return err.Error()
	}
	text := refusal.Message
	if refusal.Detail != "" {
		text += ": " + strings.TrimSuffix(refusal.Detail, ".")
	}
	return text + " (SQLSTATE " + refusal.Code + ")"
}

// Explain turns a driver's error into a diagnostic with a remedy.
func (t *target) Explain(err error) error {
	var (
		known     *diag.Diagnostic
		untrusted *tls.CertificateVerificationError
	)
	if err == nil || errors.As(err, &known) || errors.Is(err, context.Canceled) {
		return err
	}
	d := diag.New(diag.Database, "%s: %s", t, describe(err)).Wrap(err)
	switch refusal := refusalOf(err); {
	case isStandbyRefusal(err):
		d.Remedy = standbyRemedy
	case refusal != nil:
		d.Remedy = t.remedyFor(refusal)
	case errors.As(err, &untrusted) || errors.As(err, &x509.UnknownAuthorityError{}):
		d.Remedy = "give sslrootcert=FILE the authority that signed the server's certificate; if that names another host, use sslmode=verify-ca"
	case strings.HasSuffix(err.Error(), "server refused TLS connection"):
		d.Remedy = "have an administrator give the server a certificate, or use sslmode=prefer"
	case isUnreachable(err) && strings.Contains(err.Error(), "ValidateConnect"):
		d.Remedy = "no host is of the kind that target_session_attrs asks for; name one, or leave that out"
	case isUnreachable(err):
		d.Cause = "cannot reach " + d.Cause
		d.Remedy = "check that the server is running, and the host and port in the URL, or in $PGHOST and $PGPORT"
	case isLost(err) && !errors.Is(err, context.DeadlineExceeded):
		d.Remedy = lostRemedy
	}
	return d
}

func (t *target) remedyFor(refusal *pgconn.PgError) string {
	role, says := dialect.Name(t.user), func(words string) bool { return strings.Contains(refusal.Message, words) }
	switch {
	case refusal.Code == codeDenied && refusal.Severity == "FATAL":
		return "have an administrator run GRANT CONNECT ON DATABASE " + dialect.Name(t.database) + " TO " + role
	case refusal.Code == codeDenied && says("for database"):
		return "have an administrator make the schema, or run GRANT CREATE ON DATABASE " + dialect.Name(t.database) + " TO " + role
	case refusal.Code == codeDenied && says("for schema "):
		_, schema, _ := strings.Cut(refusal.Message, "for schema ")
		return "have an administrator run GRANT USAGE ON SCHEMA " + dialect.Name(schema) + " TO " + role + ", with CREATE too if it is to make tables there"
	case refusal.Code == codeDenied && says("must be owner"):
		return "run the command as the role that owns the tables, or as a member of it"
	case refusal.Code == codeDenied:
		return "have an administrator grant it; docs/admin.md lists what each command needs"
	case refusal.Code == codeOutOfMemory && strings.Contains(refusal.Hint, "max_locks_per_transaction"):
		return "use --layout packed, or have an administrator raise max_locks_per_transaction, since each table takes several locks"
	case refusal.Code == codeSerialization && says("conflict with recovery"):
		return "run it again, or have an administrator turn on hot_standby_feedback or raise max_standby_streaming_delay"
	}
	return cmp.Or(serverRemedies[refusal.Code], strings.TrimSuffix(refusal.Hint, "."))
}
