package ingest

import (
	"cmp"
	"encoding/json"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
)

// Mapping says what a table's columns mean, where its headers do not. A
// database stores it by the names of its fields, so none of those may change.
type Mapping struct {
	ID       []string          `json:"id,omitempty"`
	Classes  []string          `json:"class,omitempty"`
	Types    map[string]string `json:"type,omitempty"`
	Columns  map[string]string `json:"column,omitempty"`
	Prefixes map[string]string `json:"prefix,omitempty"`
	Sheets   []string          `json:"sheet,omitempty"`
	Nulls    []string          `json:"null,omitempty"`

	DateOrder   string `json:"date_order,omitempty"`
	DecimalMark string `json:"decimal_mark,omitempty"`
}

// skipColumn is the property of a column that is not to be read.
const skipColumn = "-"

// The values of DateOrder and DecimalMark. With auto, the cells decide.
const (
	auto                       = "auto"
	dayFirst, monthFirst       = "dmy", "mdy"
	decimalPoint, decimalComma = "point", "comma"
)

func (m Mapping) check() error {
	if !slices.Contains([]string{"", auto, dayFirst, monthFirst}, m.DateOrder) {
		return diag.New(diag.Usage, "--date-order cannot be %q", m.DateOrder).Fix("choose dmy, mdy or auto")
	}
	if !slices.Contains([]string{"", auto, decimalPoint, decimalComma}, m.DecimalMark) {
		return diag.New(diag.Usage, "--decimal-mark cannot be %q", m.DecimalMark).Fix("choose point, comma or auto")
	}
	return nil
}

// fold returns what all spellings of a header or a name share.
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '_' || r == '-' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFC.String(strings.TrimLeft(strings.TrimSpace(name), "#")))
}

// IsZero reports whether m says nothing.
func (m Mapping) IsZero() bool {
	return len(m.ID)+len(m.Classes)+len(m.Types)+len(m.Columns)+len(m.Prefixes)+len(m.Sheets)+len(m.Nulls)+len(m.DateOrder)+len(m.DecimalMark) == 0
}

// over returns m, with what earlier says where m is silent. An empty name or value in m takes an earlier one back.
func (m Mapping) over(earlier Mapping) Mapping {
	list := func(given, kept []string) []string {
		if len(given) > 0 {
			kept = given
		}
		return slices.DeleteFunc(slices.Clone(kept), func(name string) bool { return name == "" })
	}
	byHeader := func(given, kept map[string]string) map[string]string {
		all := map[string]string{}
		maps.Copy(all, kept)
		for _, header := range slices.Sorted(maps.Keys(given)) {
			all[fold(header)] = given[header]
			if given[header] == "" {
				delete(all, fold(header))
			}
		}
		return all
	}
	word := func(given, kept string) string { return strings.TrimPrefix(cmp.Or(given, kept), auto) }
	return Mapping{
		DateOrder: word(m.DateOrder, earlier.DateOrder), DecimalMark: word(m.DecimalMark, earlier.DecimalMark),
		ID: list(m.ID, earlier.ID), Classes: list(m.Classes, earlier.Classes), Sheets: list(m.Sheets, earlier.Sheets),
		Nulls: list(m.Nulls, earlier.Nulls),
		Types: byHeader(m.Types, earlier.Types), Columns: byHeader(m.Columns, earlier.Columns), Prefixes: byHeader(m.Prefixes, earlier.Prefixes),
	}
}

func (m Mapping) encode() string {
	// Strings, and lists and maps of them, always have an encoding.
	text, _ := json.Marshal(m)
	return string(text)
}

// remembered returns the mapping with which a source last took a table of the given file name, or else any table.
func remembered(files []store.File, source, name string) string {
	var ofName, ofSource string
	for _, f := range files {
		if f.Source == source && f.Mapping != "" && !f.IsRelational() {
			ofSource = f.Mapping
			if strings.HasPrefix(filepath.Base(f.Name)+"[", filepath.Base(name)+"[") {
				ofName = f.Mapping
			}
		}
	}
	return cmp.Or(ofName, ofSource)
}

func decodeMapping(text, source string) (m Mapping, err error) {
	if text != "" && json.Unmarshal([]byte(text), &m) != nil {
		return m, diag.New(diag.Schema, "the stored mapping of the source %s is damaged", source).Fix("load under another --source")
	}
	return m, nil
}
