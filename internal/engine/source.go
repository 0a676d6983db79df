package engine

import (
	"errors"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

var sourceFlags = strings.NewReplacer("--db or $ONTODB_DB", "--from", "--db", "--from")

// AboutSource rewords the remedy of an error about a database that is read as a source, which --from names and not --db.
func AboutSource(err error) error {
	var d *diag.Diagnostic
	if errors.As(err, &d) {
		d.Remedy = sourceFlags.Replace(d.Remedy)
	}
	return err
}
