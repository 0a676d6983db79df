package docs_test

import (
	"context"
	"database/sql"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
)

// fileComment is the first line of a block that is a whole file.
var fileComment = regexp.MustCompile(`\A(?://|#|--) (\w+\.(?:go|py|sql|ttl))\n`)

// save writes a block that is a whole file, for a console block to run.
func (r *reader) save(code string) {
	comment := fileComment.FindStringSubmatch(code)
	if comment == nil {
		return
	}
	files := map[string][]byte{comment[1]: []byte(code)}
	switch filepath.Ext(comment[1]) {
	case ".py":
		r.needPython()
	case ".go":
		// The program gets the drivers that ontodb has.
		for _, name := range []string{"go.mod", "go.sum"} {
			content, err := os.ReadFile(filepath.Join("..", name))
			r.check(err)
			files[name] = content
		}
	}
	for name, content := range files {
		r.check(os.WriteFile(filepath.Join(r.dir, name), content, 0o600))
	}
}

func (r *reader) check(err error) {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
}

func (r *reader) needPython() {
	_, err := exec.LookPath("python3")
	if err != nil && os.Getenv("ONTODB_TEST_REQUIRE") == "" {
		r.Skip("python3 is not installed")
	}
	r.check(err)
}

// runAsShown runs a program of a page, which must print what the page shows.
func (r *reader) runAsShown(page, command string) {
	for _, parts := range block.FindAllStringSubmatch(page, -1) {
		r.save(parts[2])
	}
	_, shown, _ := strings.Cut(page, "$ "+command+"\n")
	shown, _, _ = strings.Cut(shown, "```")
	shown, _, _ = strings.Cut(shown, "$ ")
	if got := r.must(command); got != shown {
		r.Errorf("$ %s\n%s\nbut the page says\n%s", command, got, shown)
	}
}

func TestApplicationsRepeatATransaction(t *testing.T) {
	ontodb, page := program(t), pages(t)["howto-application.md"]
	dbtest.Each(t, func(t *testing.T, e dbtest.Engine) {
		r := newReader(t, ontodb)
		if e == dbtest.SQLite {
			r.must("ontodb compile sisters.ttl --db people.db")
			r.lockForAWhile("people.db")
			r.runAsShown(page, "python3 app.py")
			return
		}
		if e == dbtest.Postgres {
			r.onPostgres().must("ontodb compile sisters.ttl --db $ONTODB_DB")
			// A sequence outlasts a rollback, so the program meets one deadlock, in the middle of a transaction.
			pool, err := sql.Open("pgx", r.dsn)
			r.check(err)
			defer pool.Close()
			_, err = pool.ExecContext(t.Context(), `CREATE SEQUENCE tries;
CREATE FUNCTION deadlock_once() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN IF nextval(''tries'') = 1 THEN RAISE deadlock_detected; END IF; RETURN NULL; END';
CREATE TRIGGER deadlock_once AFTER INSERT ON sisters FOR EACH ROW EXECUTE FUNCTION deadlock_once()`)
			r.check(err)
			r.runAsShown(pages(t)["postgres.md"], "go run app.go")
			return
		}
		r.onServer(e).must("ontodb compile sisters.ttl --db $ONTODB_DB")
		pool, err := sql.Open("mysql", r.dsn)
		r.check(err)
		defer pool.Close()
		// A variable outlasts a rollback, so each connection meets one deadlock, in the middle of a transaction.
		_, err = pool.ExecContext(t.Context(), `CREATE TRIGGER deadlock_once AFTER INSERT ON sisters FOR EACH ROW
IF @deadlocked IS NULL THEN SET @deadlocked = 1; SIGNAL SQLSTATE '40001' SET MYSQL_ERRNO = 1213; END IF`)
		r.check(err)
		r.runAsShown(page, "go run app.go")
	})
}

// lockForAWhile keeps other writers out of a SQLite file for longer than the example waits in one try.
func (r *reader) lockForAWhile(file string) {
	ctx, cancel := context.WithTimeout(r.Context(), 3*time.Second)
	r.Cleanup(cancel)
	db := dbtest.DB{Engine: dbtest.SQLite, Target: filepath.Join(r.dir, file)}
	// The transaction is rolled back when its context ends.
	tx, err := db.Open(r.T).BeginTx(ctx, nil)
	r.check(err)
	_, err = tx.ExecContext(ctx, "UPDATE ontodb_lock SET change_no = change_no")
	r.check(err)
}
