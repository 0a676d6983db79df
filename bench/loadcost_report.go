package bench

import (
	"slices"
	"strconv"
)

func (o LoadCost) tabulate(s *study, all []costs) {
	cost := newTable("cost", "classes depth layout method assertions derived schema_ms_per_class ms_per_assertion cold_ms_per_assertion us_per_derived disk_mb note")
	floors := newTable("floors", "classes depth layout method"+floorColumns+"triggers_x_bulk note")
	var cells []figures
	for _, c := range all {
		cells = append(cells, c.triggers, c.bulk, c.first)
		row := func() map[string]Cell {
			return map[string]Cell{"classes": Number(c.classes), "depth": Number(c.depth), "layout": Text(c.layout)}
		}
		method := func(name string, f figures, assertions int, note Cell) {
			r := row()
			r["method"], r["assertions"], r["derived"], r["note"] = Text(name), Number(assertions), f.exact("derived"), note
			r["schema_ms_per_class"], r["ms_per_assertion"], r["disk_mb"] = f.scaled("schema", 1e3/float64(c.classes)), f.measured("each"), f.megabytes("bytes")
			if derived := r["derived"].Median(); derived != 0 {
				r["us_per_derived"] = f.scaled("load", 1e6/derived)
			}
			if name == "triggers" {
				r["cold_ms_per_assertion"] = f.measured("cold")
			}
			cost.add(r)
		}
		method("triggers", c.triggers, o.Rows, c.noTriggers)
		method("bulk", c.bulk, o.Individuals, c.noBulk)
		r := withFloors(c.bulk, row())
		r["triggers_x_bulk"] = ratio(c.triggers.measured("each"), c.bulk.measured("each"))
		r["method"], r["note"] = Text("bulk"), c.noBulk
		floors.add(r)
		if o.FirstLoad {
			r = withFloors(c.first, row())
			r["method"], r["note"] = Text("first load"), c.noFirst
			floors.add(r)
		}
	}
	s.report.Tables = []Table{cost, floors}
	s.note("Each method fills an empty schema in one transaction: by an INSERT for each assertion, or by ontodb load.")
	s.note("The INSERTs are sent twice. The cold pass, which also compiles each statement and its triggers, is rolled back.")
	s.note("The column triggers_x_bulk compares the warm pass with the whole load, by their times an assertion.")
	if o.FirstLoad {
		s.note("A first load also compiles the ontology and makes the schema. Its write floor makes the tables and writes the catalog, but has no triggers to make.")
	}
	if len(o.Ontologies) > 0 {
		s.checked("each class and property has as many facts as in a bulk load of the same data into packed SQLite", cells...)
	} else {
		s.checked("each class has as many members as the generator counted", cells...)
	}
}

// costPlots are like the paper's Figure 6: a line for each depth, over the sizes.
func costPlots(all []costs) []Plot {
	var sizes []string
	for _, c := range all {
		if !slices.Contains(sizes, c.size) {
			sizes = append(sizes, c.size)
		}
	}
	all = slices.Clone(all)
	slices.SortStableFunc(all, func(a, b costs) int { return slices.Index(layouts, a.layout) - slices.Index(layouts, b.layout) })
	series := func(c costs) string { return c.layout + ", depth " + strconv.Itoa(c.depth) }
	draw := func(name, title, unit string, cell func(costs) Cell) Plot {
		p := Plot{Name: "load-cost-" + name, Title: title, XLabel: "ontology", YLabel: unit, Categories: sizes, Bars: len(sizes) == 1}
		for _, c := range all {
			i := slices.IndexFunc(p.Series, func(s Series) bool { return s.Name == series(c) })
			if i < 0 {
				i, p.Series = len(p.Series), append(p.Series, Series{Name: series(c), Y: make([]Cell, len(sizes))})
			}
			p.Series[i].Y[slices.Index(sizes, c.size)] = cell(c)
		}
		return p
	}
	schema := draw("schema", "Time to make the schema", "ms a class", func(c costs) Cell {
		return Measured(slices.Concat(c.triggers.scaled("schema", 1e3/float64(c.classes)).Samples, c.bulk.scaled("schema", 1e3/float64(c.classes)).Samples))
	})
	schema.LogY = true
	floor := draw("floor", "Bulk load against its write floor", "times the floor", func(c costs) Cell { return ratio(c.bulk.measured("load"), c.bulk.measured("write")) })
	floor.Bars = true
	return []Plot{
		schema,
		draw("triggers", "Time to load an assertion, row by row through the triggers", "ms an assertion", func(c costs) Cell { return c.triggers.measured("each") }),
		draw("bulk", "Time to load an assertion in bulk", "ms an assertion", func(c costs) Cell { return c.bulk.measured("each") }),
		floor,
	}
}
