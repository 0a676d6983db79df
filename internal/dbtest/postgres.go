package dbtest

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"os/user"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const (
	// postgresAdmin is a private server's superuser. The tests are postgresOwner, an ordinary role that owns their databases.
	postgresAdmin = "postgres"
	postgresOwner = "ontodb"
	// postgresHome is the database from which the others are made and dropped.
	postgresHome = "postgres"
	// postgresPort names the socket of a server that does not listen on the network.
	postgresPort = "5432"
)

// postgresAccess asks every role for its password, but the two that only the directory of the socket guards.
const postgresAccess = `local all,replication ` + postgresAdmin + `,` + postgresOwner + ` trust
local all all scram-sha-256
host all all 127.0.0.1/32 scram-sha-256
`

// postgresSettings give up what only a crash or an administrator would miss, and keep all files in the server's directory.
var postgresSettings = []string{
	"fsync=off", "synchronous_commit=off", "full_page_writes=off", "dynamic_shared_memory_type=mmap",
	"max_connections=200", "listen_addresses=", "port=" + postgresPort,
	// The supervisor holds the log in memory, and tests make many errors on purpose.
	"log_min_messages=fatal", "log_min_error_statement=panic", "log_checkpoints=off",
}

// startPostgres starts a new server, with further settings in the form name=value.
// Its locale does not sort by bytes, as most in use do not.
func startPostgres(settings ...string) (*server, error) {
	initdb, err := postgresInstaller()
	if err != nil {
		return nil, err
	}
	install := []string{initdb, "--no-sync", "--no-instructions", "--auth=reject", "--username=" + postgresAdmin,
		"--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en-US"}
	s, err := launchPostgres(install, settings)
	if err != nil {
		return nil, err
	}
	if err := s.exec("", "CREATE ROLE "+postgresOwner+" LOGIN"); err != nil {
		return nil, errors.Join(err, s.stop())
	}
	return s, nil
}

// launchPostgres starts a server on the data directory that a command line makes.
func launchPostgres(install, settings []string) (*server, error) {
	daemon, err := servers[Postgres]()
	if err != nil {
		return nil, err
	}
	dir, owner, err := postgresDir()
	if err != nil {
		return nil, err
	}
	data := filepath.Join(dir, "data")
	p := plan{Dir: dir, Owner: owner, Quits: true, Install: append(install, "--pgdata="+data)}
	p.Serve = []string{daemon, "-D", data, "-k", dir, "--hba_file=" + filepath.Join(dir, "access")}
	admin := login{postgres: true, user: postgresAdmin, socket: dir}
	for _, setting := range slices.Concat(postgresSettings, settings) {
		p.Serve = append(p.Serve, "-c", setting)
		if port, isPort := strings.CutPrefix(setting, "port="); isPort {
			admin.port = port
		}
	}
	sup, err := startSupervisor(p)
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(dir))
	}
	s := &server{admin: admin, stop: sup.stop}
	if err := awaitReady(s, sup.done); err != nil {
		return nil, errors.Join(fmt.Errorf("starting %s: %w", daemon, err), sup.stop())
	}
	return s, nil
}

// postgresDir makes a server's directory. If this process is root, as whom PostgreSQL will not run, it belongs to another user.
func postgresDir() (dir string, owner *identity, err error) {
	if os.Geteuid() == 0 {
		owner, err = lookUp("postgres")
	}
	if err != nil {
		owner, err = lookUp("nobody")
	}
	if err != nil {
		return "", nil, err
	}
	// The directory of temporary files may be closed to the owner, or too deep for a socket.
	dir, err = os.MkdirTemp("/tmp", "ontodb-postgres-")
	if err != nil {
		return "", nil, err
	}
	err = os.WriteFile(filepath.Join(dir, "access"), []byte(postgresAccess), 0o644)
	if err == nil && owner != nil {
		err = errors.Join(os.Chown(filepath.Join(dir, "access"), owner.User, owner.Group), os.Chown(dir, owner.User, owner.Group))
	}
	if err != nil {
		return "", nil, errors.Join(err, os.RemoveAll(dir))
	}
	return dir, owner, nil
}

func lookUp(name string) (*identity, error) {
	u, err := user.Lookup(name)
	if err != nil {
		return nil, err
	}
	// They are numbers wherever there is a root.
	uid, _ := strconv.Atoi(u.Uid)
	gid, _ := strconv.Atoi(u.Gid)
	return &identity{User: uid, Group: gid}, nil
}

// newPostgres makes a database that only its owner may enter.
func (s *server) newPostgres(tb testing.TB, name string) *DB {
	tb.Helper()
	owner := s.admin
	if s.stop != nil {
		owner.user = postgresOwner
	}
	need(tb, s.exec("", "CREATE DATABASE "+name+" OWNER "+quoteName(owner.user)))
	tb.Cleanup(func() {
		if err := s.exec("", "DROP DATABASE IF EXISTS "+name+" WITH (FORCE)"); err != nil {
			tb.Errorf("dbtest: %v", err)
		}
	})
	need(tb, s.exec("", "REVOKE CONNECT ON DATABASE "+name+" FROM PUBLIC"))
	return &DB{Engine: Postgres, Name: name, Schema: "public", Target: owner.target(name), server: s, login: owner}
}

func quoteName(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// InSchema returns another schema of the same PostgreSQL database, and does not create it.
func (db *DB) InSchema(name string) *DB {
	other := *db
	other.Schema, other.login.schema = name, name
	other.Target = other.login.target(db.Name)
	return &other
}

// Admin returns the same database as its server's administrator reaches it, which on PostgreSQL is a superuser.
func (db *DB) Admin() *DB {
	if db.server == nil {
		return db
	}
	other := *db
	other.login.user, other.login.password = db.server.admin.user, db.server.admin.password
	other.Target = other.login.target(db.Name)
	return &other
}

// admitPostgres makes the role of an [DB.Account], and gives it its grants.
func (db *DB) admitPostgres(tb testing.TB, role login, grants []string) {
	tb.Helper()
	need(tb, db.server.exec("", fmt.Sprintf("CREATE ROLE %s LOGIN PASSWORD '%s'", role.user, role.password)))
	tb.Cleanup(func() {
		// An open transaction of the role's would block the drop for good.
		drop := "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = '%[1]s'; DROP OWNED BY %[1]s CASCADE; DROP ROLE %[1]s"
		if err := db.server.exec(db.Name, fmt.Sprintf(drop, role.user)); err != nil {
			tb.Errorf("dbtest: %v", err)
		}
	})
	if len(grants) == 0 {
		return
	}

	schema, to := quoteName(db.Schema), " TO "+role.user
	statements := []string{"SET search_path = " + schema, "GRANT CONNECT ON DATABASE " + db.Name + to, "GRANT USAGE ON SCHEMA " + schema + to}
	for _, grant := range grants {
		if strings.Contains(strings.ToUpper(grant), " ON ") {
			statements = append(statements, "GRANT "+grant+to)
			continue
		}
		for privilege := range strings.SplitSeq(strings.ToUpper(grant), ",") {
			privilege = strings.TrimSpace(privilege)
			if privilege == "CREATE" || privilege == "ALL" {
				statements = append(statements, "GRANT CREATE ON SCHEMA "+schema+to)
			}
			present, future := "GRANT "+privilege+" ON ALL ", "ALTER DEFAULT PRIVILEGES FOR ROLE "+quoteName(db.login.user)+" IN SCHEMA "+schema+" GRANT "+privilege+" ON "
			switch privilege {
			case "CREATE":
			case "EXECUTE":
				statements = append(statements, present+"ROUTINES IN SCHEMA "+schema+to, future+"ROUTINES"+to)
			default:
				statements = append(statements, present+"TABLES IN SCHEMA "+schema+to, future+"TABLES"+to)
			}
		}
	}
	need(tb, db.server.exec(db.Name, strings.Join(statements, "; ")))
}

// Replicated is one PostgreSQL database on a primary and on its streaming replica. Both are private to a test, and listen on loopback.
type Replicated struct {
	Primary, Replica *DB
	tb               testing.TB
}

// NewReplicated starts both servers. The database is empty.
func NewReplicated(tb testing.TB) *Replicated {
	tb.Helper()
	backup, err := postgresBackup()
	need(tb, err)
	ports, err := freePorts(2)
	need(tb, err)
	primary, err := startPostgres("listen_addresses="+loopback, "port="+ports[0])
	need(tb, err)
	tb.Cleanup(func() { need(tb, primary.stop()) })

	name, password := "ontodb_test_"+randomWord(), rand.Text()
	need(tb, primary.exec("", "ALTER ROLE "+postgresOwner+" PASSWORD '"+password+"'"))
	need(tb, primary.exec("", "CREATE DATABASE "+name+" OWNER "+postgresOwner))
	install := []string{backup, "--host=" + primary.admin.socket, "--port=" + ports[0], "--username=" + postgresAdmin,
		"--write-recovery-conf", "--checkpoint=fast", "--no-sync"}
	replica, err := launchPostgres(install, []string{"listen_addresses=" + loopback, "port=" + ports[1]})
	need(tb, err)
	tb.Cleanup(func() { need(tb, replica.stop()) })

	on := func(s *server) *DB {
		l := login{postgres: true, user: postgresOwner, password: password, host: loopback, port: s.admin.port}
		return &DB{Engine: Postgres, Name: name, Schema: "public", Target: l.target(name), server: s, login: l}
	}
	return &Replicated{Primary: on(primary), Replica: on(replica), tb: tb}
}

// Target is what --db takes for the database through both servers, the replica first.
func (r *Replicated) Target() string {
	return strings.Replace(r.Replica.Target, "/"+r.Replica.Name, ","+loopback+":"+r.Primary.login.port+"/"+r.Replica.Name, 1)
}

// CatchUp waits until the replica shows all that the primary has committed.
func (r *Replicated) CatchUp() {
	r.tb.Helper()
	position, err := r.Primary.server.column("SELECT pg_switch_wal()", nil)
	need(r.tb, err)
	wait := "DO $$ BEGIN WHILE pg_last_wal_replay_lsn() < '%s' LOOP PERFORM pg_sleep(0.01); END LOOP; END $$"
	need(r.tb, r.Replica.server.exec("", fmt.Sprintf(wait, position[0])))
}

// StopPrimary ends the primary without warning.
func (r *Replicated) StopPrimary() {
	r.tb.Helper()
	need(r.tb, r.Primary.server.stop())
}

// Promote makes the replica a primary.
func (r *Replicated) Promote() {
	r.tb.Helper()
	need(r.tb, r.Replica.server.exec("", "SELECT pg_promote()"))
}
