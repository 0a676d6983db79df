package mysql

import (
	"context"
	"crypto/tls"
	"errors"
	"net"
	"strings"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
)

// Error numbers of MySQL and MariaDB.
const (
	errStaleSnapshot    = 1020
	errTooManyClients   = 1040
	errSchemaDenied     = 1044
	errDenied           = 1045
	errNotReady         = 1047
	errUnknownSchema    = 1049
	errShutdown         = 1053
	errDuplicateIndex   = 1061
	errTableDenied      = 1142
	errNoTable          = 1146
	errPacketTooLarge   = 1153
	errInCommit         = 1180
	errUnknownVariable  = 1193
	errLockTimeout      = 1205
	errDeadlock         = 1213
	errNeedsPrivilege   = 1227
	errDeniedNoPassword = 1698
	errKilled           = 1927
)

const (
	grantRemedy      = "have an administrator grant it; docs/admin.md lists what each command needs"
	readOnlyRemedy   = "ontodb query only reads; write through the engine's own client, or ontodb load"
	contentionRemedy = "other writers kept getting in the way; run the command again"
)

var serverRemedies = map[uint16]string{
	1044: grantRemedy, 1142: grantRemedy, 1143: grantRemedy, 1227: grantRemedy, 1370: grantRemedy,
	3159: "the server requires TLS; leave out tls=false",
	1130: "have an administrator allow this host for the account",
	1419: "with binary logging on, have an administrator run SET GLOBAL log_bin_trust_function_creators = 1, or create the database as one",
	1449: "the triggers name an account that this server lacks: create it, or restore the dump with its DEFINER clauses removed",
	1153: "raise the server's max_allowed_packet to 4M or more, and above the longest literal",
	1205: engine.BusyRemedy,
	1020: contentionRemedy, 1213: contentionRemedy,
	1047: "the node is cut off from the majority of its cluster, or still joining it; name every node in --db",
	1114: "free some disk space on the server",
	1792: readOnlyRemedy,
	1146: engine.NoTableRemedy,
}

var faults = map[uint16]engine.Fault{
	errUnknownSchema:  engine.NoDatabase,
	errNoTable:        engine.NoTable,
	errSchemaDenied:   engine.Forbidden,
	errTableDenied:    engine.Denied,
	errNeedsPrivilege: engine.Denied,
	1143:              engine.Denied, // a column
	1370:              engine.Denied, // a routine
	1419:              engine.Denied, // a trigger, with binary logging on
	1290:              engine.Denied, // a read-only server
	errDuplicateIndex: engine.Duplicate,
	1304:              engine.Duplicate, // a procedure
	1451:              engine.Referenced,
	1217:              engine.Referenced, // names no key, for an account with no right on the child
	errDeadlock:       engine.LostRace,
	// Under MariaDB's innodb_snapshot_isolation, a transaction has locked a row that changed since its snapshot.
	errStaleSnapshot: engine.LostRace,

	1116: engine.TooManyTables,
	1117: engine.TooManyColumns,
	1118: engine.TooManyColumns, // the size of a row
	1070: engine.TooManyColumns, // the parts of a key
	1473: engine.TooManySubqueries,
	1436: engine.TooDeep, // the thread's stack
}

func classify(err error) engine.Fault {
	var refusal *mysql.MySQLError
	switch {
	case !errors.As(err, &refusal):
		return engine.Unclassified
	case strings.Contains(refusal.Message, "memory exhausted near"):
		// The parser's stack is full, which it reports as an error of syntax.
		return engine.TooDeep
	}
	return faults[refusal.Number]
}

// isRefusal reports whether an error is the server's answer, and no failure to reach it.
func isRefusal(err error) bool {
	var refusal *mysql.MySQLError
	return errors.As(err, &refusal)
}

func serverError(err error, number uint16) bool {
	var e *mysql.MySQLError
	return errors.As(err, &e) && e.Number == number
}

// Explain turns a driver's error into a diagnostic with a remedy.
func (t *target) Explain(err error) error {
	var (
		known     *diag.Diagnostic
		server    *mysql.MySQLError
		network   net.Error
		alert     *net.OpError
		untrusted *tls.CertificateVerificationError
	)
	if err == nil || errors.As(err, &known) || errors.Is(err, context.Canceled) {
		return err
	}
	d := diag.New(diag.Database, "%s: %v", t, err).Wrap(err)
	switch {
	case serverError(err, errDenied) || serverError(err, errDeniedNoPassword):
		d.Remedy = t.remedy + "; an account that requires X509 also needs tls-cert and tls-key"
	case errors.As(err, &untrusted):
		d.Remedy = "give tls-ca=FILE the authority that signed the server's certificate; if that names another host, add tls=verify-ca"
	case errors.Is(err, mysql.ErrCleartextPassword):
		d.Cause = t.String() + ": the server asks for the password itself, as it does for LDAP, PAM and cloud IAM"
		d.Remedy = "add cleartext=true to the URL, which sends it over TLS or a socket only"
	case errors.Is(err, mysql.ErrUnknownPlugin):
		d.Remedy = "use an account with another plugin; for MariaDB's PAM, have an administrator turn on pam_use_cleartext_plugin, and add cleartext=true to the URL"
	case errors.Is(err, mysql.ErrNoTLS) && t.allowsCleartext():
		d.Remedy = "cleartext=true needs TLS; have an administrator give the server a certificate, or connect by socket=PATH"
	case errors.Is(err, mysql.ErrNoTLS):
		d.Remedy = "have an administrator give the server a certificate, or leave the tls parameters out"
	case errors.As(err, &alert) && alert.Op == "remote error":
		d.Remedy = "the server refused the TLS handshake; check that it trusts the signer of tls-cert"
	case errors.As(err, &server) && strings.Contains(server.Message, "wsrep_max_ws_rows"):
		d.Remedy = "the change was undone whole; have an administrator run SET GLOBAL wsrep_max_ws_rows = 0, or load fewer files at a time"
	case errors.As(err, &server) && (strings.Contains(server.Message, "writeset size") || strings.Contains(server.Message, "replication fragment")):
		d.Remedy = "the change was undone whole; have an administrator see the node's log, and raise wsrep_max_ws_size if that is the cause"
	case errors.As(err, &server):
		d.Remedy = serverRemedies[server.Number]
	case errors.Is(err, mysql.ErrPktTooLarge):
		d.Remedy = serverRemedies[errPacketTooLarge]
	case errors.As(err, &network):
		d.Cause = "cannot reach " + d.Cause
		d.Remedy = "check that the server is running, and the host, port or socket in --db or $ONTODB_DB"
	case errors.Is(err, mysql.ErrInvalidConn) || errors.Is(err, errTurnLost):
		d.Remedy = "the server closed the connection; see its log, and run the command again"
		if t.options["tls-cert"] != "" {
			// TLS 1.3 refuses a client's certificate after the handshake, and the driver does not say so.
			d.Remedy += "; it also does that if it does not trust the signer of tls-cert"
		}
	}
	return d
}
