package cli

import (
	"database/sql"
	"io"
	"regexp"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/report"
)

func (a *app) query() *cobra.Command {
	var text string
	var format *report.Format
	cmd := &cobra.Command{
		Use:     "query --sql SQL",
		Short:   "Run a query that cannot write",
		Example: `  ontodb query --sql 'SELECT * FROM siblings' --format csv`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 || text == "" {
				return diag.New(diag.Usage, "give the query as SQL, with --sql")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withDB(cmd.Context(), func(db *ontodb.DB) error {
				return db.Query(cmd.Context(), text, func(rows *sql.Rows) error { return writeRows(a.Out, *format, rows) })
			})
		},
	}
	a.databaseFlag(cmd)
	cmd.Flags().StringVar(&text, "sql", "", "the `SQL` to run")
	format = formatFlag(cmd, rowFormats)
	return cmd
}

// cell receives one value from a driver.
type cell struct {
	*report.Cell
	// numeric says that the column's text is a number, as MySQL sends a DECIMAL.
	numeric bool
}

func (c cell) Scan(value any) error {
	*c.Cell = report.Cell{Null: value == nil}
	switch v := value.(type) {
	case int64, uint64, float32, bool:
		var text sql.NullString
		err := text.Scan(v)
		c.Text, c.Number = text.String, true
		return err
	case float64:
		c.Text, c.Number = strconv.FormatFloat(v, 'f', -1, 64), true
		if len(c.Text) > 24 {
			c.Text = strconv.FormatFloat(v, 'g', -1, 64)
		}
	case []byte:
		c.Text, c.Number = string(v), c.numeric
	case string:
		c.Text = v
	case time.Time:
		c.Text = v.Format(time.RFC3339Nano)
	}
	return nil
}

var numericType = regexp.MustCompile(`INT$|^(DECIMAL|DOUBLE|FLOAT)`)

func writeRows(w io.Writer, format report.Format, rows *sql.Rows) error {
	columns, err := rows.ColumnTypes()
	if err != nil {
		return err
	}
	names, cells, destinations := make([]string, len(columns)), make([]report.Cell, len(columns)), make([]any, len(columns))
	for i, column := range columns {
		names[i], destinations[i] = column.Name(), cell{&cells[i], numericType.MatchString(column.DatabaseTypeName())}
	}
	out := report.NewRows(w, format, names)
	for rows.Next() {
		if err := rows.Scan(destinations...); err != nil {
			return err
		}
		if err := out.Write(cells); err != nil {
			return err
		}
	}
	if rows.Err() != nil || len(columns) == 0 {
		// The caller reports the error, and a result that is cut short must not be closed as if it were whole.
		return nil
	}
	return out.Close()
}
