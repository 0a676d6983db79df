package gaf

import (
	"maps"
	"slices"
	"strings"
)

// ECO gives evidence codes to ids of the Evidence and Conclusion Ontology, beyond the few that are built in.
type ECO map[string]string

// ParseECO reads rows that each have an ECO id and a code, in any order of columns.
// Of several codes for an id, one marked Default counts, and else the first.
func ParseECO(text string) ECO {
	codes := ECO{}
	for line := range strings.Lines(strings.TrimPrefix(text, "\uFEFF")) {
		cells := strings.Fields(line)
		id := slices.IndexFunc(cells, func(cell string) bool { return strings.HasPrefix(cell, "ECO:") })
		code := slices.IndexFunc(cells, evidenceLike.MatchString)
		if isComment(line) || id < 0 || code < 0 || len(cells) > 3 {
			continue
		}
		if codes[cells[id]] == "" || slices.Contains(cells, "Default") {
			codes[cells[id]] = strings.ToUpper(cells[code])
		}
	}
	return codes
}

// String spells the mapping for [ParseECO], in order of id.
func (e ECO) String() string {
	var text strings.Builder
	for _, id := range slices.Sorted(maps.Keys(e)) {
		text.WriteString(id + "\t" + e[id] + "\n")
	}
	return text.String()
}

// BuiltInECO returns the codes that need no file.
func BuiltInECO() ECO { return maps.Clone(evidenceCodes) }
