// Package registry holds the table of engines, and picks one by a target or a dialect.
// What no engine claims is an error. No error repeats a target, since that may hold a password.
package registry

import (
	"cmp"
	"context"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/engine/mysql"
	"github.com/ontodb/ontodb/internal/engine/postgres"
	"github.com/ontodb/ontodb/internal/engine/sqlite"
	"github.com/ontodb/ontodb/sqlgen"
)

var drivers = []*engine.Driver{mysql.Driver, postgres.Driver, sqlite.Driver}

// Open checks a target's form. It connects to nothing and creates nothing.
func Open(target string) (engine.Engine, error) {
	driver, err := forTarget(target)
	if err != nil {
		return nil, err
	}
	return driver.Open(target)
}

// NewScratch makes an empty database near a target, which it never touches: on the same server, or in
// a new directory beside the file. The target may also be a directory, or empty for the temporary one.
func NewScratch(ctx context.Context, near string) (*engine.Scratch, error) {
	near = cmp.Or(near, os.TempDir())
	driver, err := forTarget(near)
	if err != nil {
		return nil, err
	}
	return driver.NewScratch(ctx, near)
}

// ForDialect returns the driver of the engines that speak a dialect.
func ForDialect(d sqlgen.Dialect) (*engine.Driver, error) {
	for _, driver := range drivers {
		if driver.Dialect == d {
			return driver, nil
		}
	}
	return nil, diag.New(diag.Usage, "there is no dialect %q", d).Fix("choose mysql, which serves MariaDB too, postgres or sqlite")
}

func forTarget(target string) (*engine.Driver, error) {
	if target == "" {
		return nil, diag.New(diag.Usage, "the database has no name").Fix("%s", engine.TargetRemedy)
	}
	scheme, _, isURL := strings.Cut(target, "://")
	isPath := !isURL && !isMisspeltURL(target)
	for _, driver := range drivers {
		if isPath && len(driver.Schemes) == 0 || isURL && slices.Contains(driver.Schemes, strings.ToLower(scheme)) {
			return driver, nil
		}
	}
	return nil, diag.New(diag.Usage, "the database is neither a file nor a mysql:// or postgres:// URL").Fix("%s", engine.TargetRemedy)
}

var misspeltURL = regexp.MustCompile(`^(mysql|postgres|postgresql):|@tcp\(|@unix\(|(^| )(host|dbname|service)=[^/ ]*( |$)|^host=/`)

// isMisspeltURL recognises other programs' ways to name a server, which must not become the name of a file.
func isMisspeltURL(target string) bool {
	return misspeltURL.MatchString(target)
}
