package compiler

import (
	"crypto/sha256"
	"encoding/hex"
	"regexp"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// A prefix needs no quotes on any engine, and leaves most of a name to the term.
var tablePrefix = regexp.MustCompile(`^[a-z][a-z0-9_]{0,23}$`)

// CheckTablePrefix fails on a text that cannot be [Options.TablePrefix].
func CheckTablePrefix(prefix string) error {
	switch {
	case prefix == "":
	case !tablePrefix.MatchString(prefix):
		return diag.New(diag.Usage, "--table-prefix cannot be %q", prefix).Fix("give up to 24 lower-case letters, digits and underscores, with a letter first, as in kb_")
	case isReserved(prefix + "_"), strings.HasPrefix(prefix, "pg_"):
		return diag.New(diag.Usage, "--table-prefix cannot be %q, since such names are ontodb's or an engine's own", prefix).Fix("choose another, such as kb_")
	}
	return nil
}

func isReserved(table string) bool {
	return strings.HasPrefix(table, "ontodb_") || strings.HasPrefix(table, "sqlite_")
}

// TableName returns what a database calls a [Predicate.Table], or a view of the packed layout: that with the prefix.
// Names that begin with ontodb_ take none.
func (o Options) TableName(table string) string {
	if o.TablePrefix == "" || table == "" || isReserved(table) {
		return table
	}
	name := o.TablePrefix + table
	if isReserved(name) {
		name = o.TablePrefix + "__" + table
	}
	if clip(name, maxTable) == name {
		return name
	}
	// No plain name has two underscores in a row.
	sum := sha256.Sum256([]byte(table))
	suffix := "__" + hex.EncodeToString(sum[:4])
	return clip(name, maxTable-len(suffix)) + suffix
}
