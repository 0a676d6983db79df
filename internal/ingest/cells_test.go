package ingest

import (
	"testing"

	"github.com/ontodb/ontodb/internal/literal"
)

// FuzzCell holds that a cell is refused with a remedy, or is spelled in a way that reads as itself.
func FuzzCell(f *testing.F) {
	for _, cell := range []string{"1.234,5", "−1 234", "1.5e3", "31/1/2024 1:05 PM", "Jan 5, 2020", "2024-01-31T10:00:00+0100", "yes"} {
		f.Add(cell)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		looks(cell)
		var h habits
		h.observe(cell)
		for _, datatype := range []string{literal.Integer, literal.Decimal, literal.Double, literal.Boolean, literal.Date, literal.DateTime, "xsd:time"} {
			if text, remedy := h.spell(cell, datatype); remedy == "" {
				if again, remedy := (habits{}).spell(text, datatype); again != text {
					t.Errorf("%q as %s is %q, and that is %q (%s)", cell, datatype, text, again, remedy)
				}
			}
		}
	})
}
