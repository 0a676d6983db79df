package bootstrap

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/internal/relational"
)

// sampleSize is how many rows of a table are looked at.
const sampleSize = 100_000

// survey looks at rows, since a schema promises more than engines keep. SQLite holds any value in any column, and NULL in a
// primary key. MySQL has the date 0000-00-00. All have ways to let a foreign key dangle.
func (m *model) survey(db *relational.Snapshot) error {
	columns, err := db.Columns("SELECT 1 AS Probe")
	if err != nil {
		return err
	}
	m.foldsCase = columns[0].Name != "Probe"
	var sampled []string
	for _, t := range m.tables {
		if err := m.surveyValues(db, t); err != nil {
			return err
		}
		for _, key := range t.foreignKeys {
			if err := m.surveyKey(db, t, key); err != nil {
				return err
			}
		}
		if t.sampled {
			sampled = append(sampled, t.Name)
		}
	}
	if len(sampled) > 0 {
		m.warn("ranges and keys were checked against the first %d rows only of %s", sampleSize, strings.Join(sampled, ", "))
	}
	return nil
}

func sample(db *relational.Snapshot, t *table, columns []string) string {
	var quoted []string
	for _, column := range columns {
		quoted = append(quoted, db.Quote(column))
	}
	return "SELECT " + strings.Join(quoted, ", ") + " FROM " + db.Quote(t.Name) + " LIMIT " + strconv.Itoa(sampleSize+1)
}

func (m *model) surveyValues(db *relational.Snapshot, t *table) error {
	var names []string
	for _, column := range t.Columns {
		names = append(names, column.Name)
	}
	t.types = make([][]relational.Type, len(names))
	rows, keyHasNull := 0, false
	err := db.Each(sample(db, t, names), func(row []relational.Value) error {
		rows++
		for i, v := range row {
			kind := rangeType(v)
			if v.IsNull() {
				keyHasNull = keyHasNull || slices.Contains(t.key, names[i])
			} else if !slices.Contains(t.types[i], kind) {
				t.types[i] = append(t.types[i], kind)
			}
		}
		return nil
	})
	t.sampled = rows > sampleSize
	if keyHasNull {
		m.warn("%s has a NULL in its primary key, so it is mapped as a table without one", t.Name)
		t.key = nil
	}
	return err
}

// rangeType returns the type whose datatype, as a range, takes a value. For INF and NaN there is none, and it is Null.
func rangeType(v relational.Value) relational.Type {
	switch v.Type {
	case relational.Char:
		return relational.Text
	case relational.Integer:
		if _, err := strconv.ParseInt(v.Text, 10, 64); err != nil {
			return relational.Decimal
		}
	case relational.Double:
		if literal.Unbounded(v.Text) {
			return relational.Null
		}
	}
	return v.Type
}

// datatype returns the range of a column, or "" if no one datatype takes its values.
func (t *table) datatype(column int) string {
	switch seen := t.types[column]; {
	case len(seen) == 0:
		return t.Columns[column].Type.Datatype()
	case len(seen) == 1:
		return seen[0].Datatype()
	case len(seen) == 2 && slices.Contains(seen, relational.Integer) && slices.Contains(seen, relational.Decimal):
		return relational.Decimal.Datatype()
	}
	return ""
}

func (m *model) surveyKey(db *relational.Snapshot, t *table, key *foreignKey) error {
	var selected, conditions []string
	for i, column := range key.Columns {
		child, parent := "child."+db.Quote(column), "parent."+db.Quote(key.References[i])
		selected, conditions = append(selected, child, parent), append(conditions, child+" = "+parent)
	}
	query := "SELECT " + strings.Join(selected, ", ") + " FROM (" + sample(db, t, key.Columns) + ") child" +
		" LEFT JOIN " + db.Quote(key.Parent) + " parent ON " + strings.Join(conditions, " AND ")
	err := db.Each(query, func(row []relational.Value) error {
		differs := false
		for pair := range slices.Chunk(row, 2) {
			if pair[0].IsNull() {
				return nil
			}
			differs = differs || pair[0].Text != pair[1].Text
		}
		key.dangles = key.dangles || row[1].IsNull()
		key.respelled = key.respelled || differs
		return nil
	})
	if key.dangles {
		m.warn("%s(%s) has values that %s lacks, so it is mapped as values too, and those rows get no link", t.Name, strings.Join(key.Columns, ", "), key.Parent)
	}
	return err
}
