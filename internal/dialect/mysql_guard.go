package dialect

import (
	"fmt"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/plan"
)

var _ Guarding = mysql{}

func (d mysql) Guard(name, table, event, message string) string {
	return fmt.Sprintf("CREATE TRIGGER IF NOT EXISTS %s BEFORE %s ON %s FOR EACH ROW\nIF @ontodb_bulk IS NULL THEN %s; END IF",
		name, event, d.Name(table), d.StandaloneRefusal(plan.Unfinished, message))
}

func (d mysql) CreateAside(table, definition, temporary string) (create, rename string) {
	create = strings.Replace(definition, d.Name(table), temporary, 1)
	rename = "RENAME TABLE " + temporary + " TO " + d.Name(table)
	return create, rename
}

func (d mysql) RenameAll(pairs [][2]string) string {
	renames := make([]string, len(pairs))
	for i, pair := range pairs {
		renames[i] = d.Name(pair[0]) + " TO " + d.Name(pair[1])
	}
	return "RENAME TABLE " + strings.Join(renames, ", ")
}
