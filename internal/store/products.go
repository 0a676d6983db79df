package store

import (
	"cmp"
	"slices"

	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/sqlgen"
)

// Product is what a line says of its gene product that only an export needs.
// Aspect is set only where the ontology does not give it.
type Product struct{ Type, Synonyms, Aspect string }

// productRun is a row of ontodb_product. A change numbers its lines in order of gene, and a gene's
// lines nearly always agree. So a row is written only for a line that differs from the one before.
type productRun struct {
	change int64
	seq    int32
	Product
}

// KeepsProducts reports whether the format that a change leaves has a place for them.
func (v *Snapshot) KeepsProducts() bool { return v.nextFormat >= productFormat }

// writeProducts takes the lines in the order in which they are numbered.
func (w *writer) writeProducts(rows sqlgen.Rows, order []entry) {
	rows.Begin(sqlgen.ProductTable, "change_no", "seq", "type", "synonyms", "aspect")
	var last Product
	for seq, o := range order {
		product := w.Evidence[o.index].Product
		if product == last {
			continue
		}
		last = product
		rows.Int(w.change)
		rows.Int(int64(seq))
		rows.Text(product.Type)
		rows.Text(product.Synonyms)
		rows.Text(product.Aspect)
	}
}

// withProducts returns a function that gives each stored line its Product, and then yields it.
func (a AnnotationLines) withProducts(yield func(*Evidence)) func(*Evidence) {
	if a.snapshot.format < productFormat {
		return yield
	}
	var runs []productRun
	var run productRun
	a.snapshot.each("SELECT change_no, seq, type, synonyms, aspect FROM "+sqlgen.ProductTable+" ORDER BY change_no, seq",
		func() { runs = append(runs, run) }, &run.change, &run.seq, &run.Type, &run.Synonyms, &run.Aspect)
	return func(e *Evidence) {
		next, _ := slices.BinarySearchFunc(runs, e, func(run productRun, e *Evidence) int {
			return cmp.Or(cmp.Compare(run.change, e.Change), cmp.Compare(run.seq, e.Seq+1))
		})
		e.Product = Product{}
		if next > 0 && runs[next-1].change == e.Change {
			e.Product = runs[next-1].Product
		}
		yield(e)
	}
}

// ECO returns the evidence codes that the database remembers, or nil.
func (a AnnotationLines) ECO() gaf.ECO {
	if a.snapshot.eco == nil && a.snapshot.meta["eco"] != "" {
		a.snapshot.eco = gaf.ParseECO(a.snapshot.meta["eco"])
	}
	return a.snapshot.eco
}
