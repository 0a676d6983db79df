package scratch

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/sqlgen"
)

// Content is the rows of a database, held so that the floors can write them with nothing to compute.
type Content struct {
	definitions, indexes []sqlgen.Object
	tables               []*tableContent
	texts                []string
	// added says that the rows came to a schema that existed.
	added bool
}

type cellKind uint8

const (
	nullCell cellKind = iota
	intCell
	realCell
	textCell
)

// tableContent is a table's cells, in order of its primary key. They hold no
// pointers, so the collector's work on them does not slow what is timed.
type tableContent struct {
	name    string
	columns []string
	kinds   []cellKind
	// values holds an integer, the bits of a real, or an index into the texts.
	values []int64
}

// cellScanner appends each cell that it is given to a table.
type cellScanner struct {
	*Content
	table  *tableContent
	places map[string]int64
}

func (s *cellScanner) Scan(cell any) error {
	kind, value := textCell, int64(0)
	switch cell := cell.(type) {
	case nil:
		kind = nullCell
	case int64:
		kind, value = intCell, cell
	case float64:
		kind, value = realCell, int64(math.Float64bits(cell))
	case []byte:
		value = s.index(string(cell))
	case string:
		value = s.index(cell)
	default:
		return fmt.Errorf("%s holds a %T", s.table.name, cell)
	}
	s.table.kinds, s.table.values = append(s.table.kinds, kind), append(s.table.values, value)
	return nil
}

func (s *cellScanner) index(text string) int64 {
	i, known := s.places[text]
	if !known {
		i, s.texts = int64(len(s.texts)), append(s.texts, text)
		s.places[text] = i
	}
	return i
}

// Content reads every table that the schema has, in either layout.
func (s *DB) Content(ctx context.Context) (*Content, error) {
	var program *compiler.Program
	err := s.Read(ctx, func(v *store.Snapshot) error {
		program = v.Program
		return nil
	})
	if err != nil {
		return nil, err
	}
	c := s.Engine().Connect(ctx)
	defer c.Close()
	schema := sqlgen.Plan(program, s.Dialect())
	content := s.readContent(c, slices.Concat(schema.Tables, schema.Logic))
	return content, s.Engine().Explain(c.Err)
}

func (s *DB) readContent(c *engine.Conn, objects []sqlgen.Object) *Content {
	content := &Content{definitions: only("TABLE", objects), indexes: only("INDEX", objects)}
	columns, keys := map[string][]string{}, map[string]map[int]string{}
	var table, column string
	var place int
	c.Each(s.Dialect().Survey().Columns, func() {
		columns[table] = append(columns[table], column)
		if keys[table] == nil {
			keys[table] = map[int]string{}
		}
		keys[table][place] = column
	}, &table, &column, &place)
	scanner := &cellScanner{Content: content, places: map[string]int64{}}
	for _, o := range content.definitions {
		var key []string
		for place := 1; keys[o.Name][place] != ""; place++ {
			key = append(key, keys[o.Name][place])
		}
		scanner.table = &tableContent{name: o.Name, columns: columns[o.Name]}
		content.tables = append(content.tables, scanner.table)
		c.Each("SELECT "+strings.Join(columns[o.Name], ", ")+" FROM "+s.Dialect().Name(o.Name)+expr.OrderBy(expr.List(key)),
			nil, slices.Repeat([]any{scanner}, len(columns[o.Name]))...)
	}
	return content
}

// Since returns the new rows of the tables that have grown since an earlier reading of the same database.
func (c *Content) Since(earlier *Content) *Content {
	later := &Content{definitions: c.definitions, indexes: c.indexes, texts: c.texts, added: true}
	for i, t := range c.tables {
		before, width := earlier.tables[i], len(t.columns)
		if len(t.kinds) <= len(before.kinds) {
			continue
		}
		old, grown := map[string]bool{}, &tableContent{name: t.name, columns: t.columns}
		for row := 0; row < len(before.kinds); row += width {
			old[earlier.spell(before, row)] = true
		}
		for row := 0; row < len(t.kinds); row += width {
			if len(old) == 0 || !old[c.spell(t, row)] {
				grown.kinds, grown.values = append(grown.kinds, t.kinds[row:row+width]...), append(grown.values, t.values[row:row+width]...)
			}
		}
		later.tables = append(later.tables, grown)
	}
	return later
}

// spell returns the row that starts at a cell, in a form that is the same in every reading.
func (c *Content) spell(t *tableContent, start int) string {
	var text []byte
	for i := start; i < start+len(t.columns); i++ {
		if t.kinds[i] == textCell {
			text = fmt.Appendf(text, "%q ", c.texts[t.values[i]])
		} else {
			text = fmt.Appendf(text, "%d:%d ", t.kinds[i], t.values[i])
		}
	}
	return string(text)
}

func (c *Content) write(rows sqlgen.Rows) {
	for _, t := range c.tables {
		rows.Begin(t.name, t.columns...)
		for i, value := range t.values {
			switch t.kinds[i] {
			case nullCell:
				rows.Null()
			case intCell:
				rows.Int(value)
			case realCell:
				rows.Real(math.Float64frombits(uint64(value)))
			case textCell:
				rows.Text(c.texts[value])
			}
		}
	}
}

func only(kind string, objects []sqlgen.Object) []sqlgen.Object {
	return slices.DeleteFunc(slices.Clone(objects), func(o sqlgen.Object) bool { return o.Kind != kind })
}

// WriteFloor times a sorted write of the final rows into the final tables and
// indexes, with no triggers. Where the rows came to a schema that existed, making
// the tables is not timed. On a server their indexes then exist beforehand too,
// since a load there drops none.
func (s *DB) WriteFloor(ctx context.Context, c *Content) (time.Duration, error) {
	wanted := map[string]bool{}
	for _, t := range c.tables {
		wanted[t.name] = true
	}
	tables := slices.DeleteFunc(slices.Clone(c.definitions), func(o sqlgen.Object) bool { return !wanted[o.Name] })
	indexes := slices.DeleteFunc(slices.Clone(c.indexes), func(o sqlgen.Object) bool { return !wanted[o.Table] })
	if c.added && !s.Engine().Capabilities().ReadersWait {
		tables, indexes = append(tables, indexes...), nil
	}
	return s.floor(ctx, c, tables, c.write, indexes)
}

// floor times a [DB.Fill], but for making the tables if the load did not make its own.
func (s *DB) floor(ctx context.Context, c *Content, tables []sqlgen.Object, write func(sqlgen.Rows), indexes []sqlgen.Object) (time.Duration, error) {
	if c.added {
		if _, err := s.Fill(ctx, tables, func(sqlgen.Rows) {}, nil); err != nil {
			return 0, err
		}
		tables = nil
	}
	return s.Fill(ctx, tables, write, indexes)
}

// bareFacts returns the distinct facts as integers, sorted: those of classes, whose object is 0, and those of properties.
func (c *Content) bareFacts() (members, links [][3]int32) {
	for _, t := range c.tables {
		if t.name != "ontodb_member" && t.name != "ontodb_link" {
			continue
		}
		relation, subject, object := slices.Index(t.columns, "relation"), slices.Index(t.columns, "subject"), slices.Index(t.columns, "object")
		for row := 0; row < len(t.values); row += len(t.columns) {
			fact := [3]int32{int32(t.values[row+relation]), int32(t.values[row+subject])}
			if object < 0 {
				members = append(members, fact)
			} else if t.values[row+object] != dictsql.NullObject {
				fact[2] = int32(t.values[row+object])
				links = append(links, fact)
			}
		}
	}
	order := func(a, b [3]int32) int { return slices.Compare(a[:], b[:]) }
	slices.SortFunc(members, order)
	slices.SortFunc(links, order)
	return members, links
}

// BareFloor times a sorted write of the distinct facts as integers, with one primary key and one reverse index.
// Making its tables is timed where that of the write floor is.
func (s *DB) BareFloor(ctx context.Context, c *Content) (time.Duration, error) {
	members, links := c.bareFacts()
	columns, facts := []string{"relation", "subject", "object"}, map[int][][3]int32{2: members, 3: links}
	maps.DeleteFunc(facts, func(_ int, rows [][3]int32) bool { return len(rows) == 0 })
	var tables, indexes []sqlgen.Object
	for width := range facts {
		tables = append(tables, sqlgen.Object{SQL: fmt.Sprintf("CREATE TABLE bare_%d (%s INT NOT NULL, PRIMARY KEY (%s)) %s",
			width, strings.Join(columns[:width], " INT NOT NULL, "), strings.Join(columns[:width], ", "), s.Dialect().Survey().Clustered)})
		indexes = append(indexes, sqlgen.Object{SQL: fmt.Sprintf("CREATE INDEX reverse_%d ON bare_%[1]d (%s)", width, columns[width-1])})
	}
	return s.floor(ctx, c, tables, func(rows sqlgen.Rows) {
		for width, all := range facts {
			rows.Begin(fmt.Sprint("bare_", width), columns[:width]...)
			for _, fact := range all {
				for _, n := range fact[:width] {
					rows.Int(int64(n))
				}
			}
		}
	}, indexes)
}
