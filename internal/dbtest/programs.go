package dbtest

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
)

// defaultHome is where .ci/run installs MySQL, which Debian does not package.
const defaultHome = "/opt/ontodb-mysql"

var remedies = map[Engine]string{
	SQLite:  "install the SQLite shell (Debian: sqlite3)",
	MariaDB: "install MariaDB (Debian: mariadb-server)",
	MySQL: "install MySQL (conda-forge: mysql-server and mysql-client) " +
		"and put it on PATH, or set $ONTODB_TEST_MYSQL_HOME to the directory that holds its bin",
	Postgres: "install PostgreSQL (Debian: postgresql), or put the directory of its programs on PATH",
}

// program finds one of an engine's programs, once.
type program func() (path string, err error)

var (
	servers = map[Engine]program{
		MariaDB:  lazily(MariaDB, "mariadbd"),
		MySQL:    lazily(MySQL, "mysqld"),
		Postgres: lazily(Postgres, "postgres"),
	}
	clients = map[Engine]program{
		SQLite:   lazily(SQLite, "sqlite3"),
		MariaDB:  lazily(MariaDB, "mariadb"),
		MySQL:    lazily(MySQL, "mysql"),
		Postgres: lazily(Postgres, "psql"),
	}
	dumpers = map[Engine]program{
		MariaDB:  lazily(MariaDB, "mariadb-dump"),
		MySQL:    lazily(MySQL, "mysqldump"),
		Postgres: lazily(Postgres, "pg_dump"),
	}
	mariadbInstaller  = lazily(MariaDB, "mariadb-install-db")
	postgresInstaller = lazily(Postgres, "initdb")
	postgresBackup    = lazily(Postgres, "pg_basebackup")
)

func lazily(e Engine, name string) program {
	return sync.OnceValues(func() (string, error) { return findProgram(e, name, searchPath()) })
}

func searchPath() []string {
	dirs := []string{filepath.Join(cmp.Or(os.Getenv("ONTODB_TEST_MYSQL_HOME"), defaultHome), "bin")}
	// Debian keeps each version of PostgreSQL apart. The newest comes first.
	versions, _ := filepath.Glob("/usr/lib/postgresql/[1-9][0-9]/bin") // The pattern is well formed.
	slices.Reverse(versions)
	dirs = append(dirs, versions...)
	dirs = append(dirs, filepath.SplitList(os.Getenv("PATH"))...)
	return append(dirs, "/usr/sbin")
}

func findProgram(e Engine, name string, dirs []string) (string, error) {
	for _, dir := range dirs {
		// A relative directory would mean another place in each package's tests.
		if !filepath.IsAbs(dir) {
			continue
		}
		path, err := exec.LookPath(filepath.Join(dir, name))
		if err == nil && (e != MySQL || !isMariaDB(path)) {
			return path, nil
		}
	}
	return "", &missingError{what: name, remedy: remedies[e]}
}

// isMariaDB sees through the links that MariaDB installs under MySQL's names.
// A program that cannot tell its version is taken at its name, so that it fails
// a test and is not reported as absent.
func isMariaDB(path string) bool {
	version, err := exec.Command(path, "--no-defaults", "--version").Output()
	return err == nil && engineOf(string(version)) == MariaDB
}
