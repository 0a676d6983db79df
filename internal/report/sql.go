package report

import (
	"database/sql"
	"io"
	"regexp"
	"strconv"
	"time"
)

// sqlCell receives one value from a driver.
type sqlCell struct {
	*Cell
	// numeric says that the column's text is a number, as MySQL sends a DECIMAL.
	numeric bool
}

func (c sqlCell) Scan(value any) error {
	*c.Cell = Cell{Null: value == nil}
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

// SQLRows writes the result of a SQL query. The caller must check rows.Err.
func SQLRows(w io.Writer, format Format, rows *sql.Rows) error {
	columns, err := rows.ColumnTypes()
	if err != nil {
		return err
	}
	names, cells, destinations := make([]string, len(columns)), make([]Cell, len(columns)), make([]any, len(columns))
	for i, column := range columns {
		names[i], destinations[i] = column.Name(), sqlCell{&cells[i], numericType.MatchString(column.DatabaseTypeName())}
	}
	out := NewRows(w, format, names)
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
