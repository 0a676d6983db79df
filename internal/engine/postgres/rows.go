package postgres

import (
	"database/sql/driver"
	"time"

	"github.com/jackc/pgx/v5/stdlib"
)

// timeLayouts spell the values of each type that the driver turns into a [time.Time].
var timeLayouts = map[string]string{
	"DATE":        time.DateOnly,
	"TIMESTAMP":   "2006-01-02 15:04:05.999999",
	"TIMESTAMPTZ": "2006-01-02 15:04:05.999999Z07:00",
}

// spelledRows give dates and times as text, as the other engines do.
type spelledRows struct {
	*stdlib.Rows
	// layouts has an entry for each column of such a type.
	layouts map[int]string
}

func spellTimes(rows *stdlib.Rows) driver.Rows {
	layouts := map[int]string{}
	for i := range rows.Columns() {
		if layout, isTime := timeLayouts[rows.ColumnTypeDatabaseTypeName(i)]; isTime {
			layouts[i] = layout
		}
	}
	if len(layouts) == 0 {
		return rows
	}
	return spelledRows{rows, layouts}
}

func (r spelledRows) Next(cells []driver.Value) error {
	if err := r.Rows.Next(cells); err != nil {
		return err
	}
	for i, layout := range r.layouts {
		if moment, isTime := cells[i].(time.Time); isTime {
			cells[i] = moment.Format(layout)
		}
	}
	return nil
}
