package gaf

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const (
	// excluded is the frequency that the Human Phenotype Ontology gives to a feature which no patient has.
	excluded = "HP:0040285"
	human    = "taxon:9606"
)

var (
	// noPatient matches a count such as 0/12, and 0%.
	noPatient = regexp.MustCompile(`^0+(?:\s*(?:/|of)\s*\d+|(?:\.0+)?\s*%)$`)
	// curation matches an entry of the column biocuration, such as HPO:name[2021-06-21].
	curation  = regexp.MustCompile(`([^\s;:\[]+)[^;\[]*\[(\d{4}-\d\d-\d\d)\]`)
	dottedDay = regexp.MustCompile(`^\d{4}\.\d\d\.\d\d$`)
)

func isPhenotype(cell string) bool { return strings.HasPrefix(cell, "HP:") && IsID(cell) }

// isHPOA recognises a line of either layout. A GAF line with a phenotype has a taxon, or its aspect in column 9.
func isHPOA(c *[maxColumns]string, width int) bool {
	const fewestColumns = 11
	current := IsID(c[0]) && isPhenotype(c[3]) && !strings.HasPrefix(c[5], "ECO:")
	old := isPhenotype(c[4]) && !isTaxon(c[12]) && len(c[8]) != 1 && (len(c[10]) == 1 || len(c[11]) == 1)
	return width >= fewestColumns && (current || old)
}

// hpoa reads both layouts. The current one has 12 columns and begins with DB:ID.
// The old one has 14, and gives DB and ID a column each.
func (p *parser) hpoa(l *Line) {
	cells, old := p.cells[:], !IsID(p.cells[0])
	if old {
		cells = cells[1:]
	}
	name, qualifier, term, references, evidence, onset, frequency := cells[1], cells[2], cells[3], cells[4], cells[5], cells[6], cells[7]
	p.qualify(l, qualifier)
	p.setTerm(l, term)
	if old {
		p.setGene(l, p.cells[0], p.cells[1])
	} else {
		l.Gene = cells[0]
	}
	l.Symbol, l.Name, l.Type, l.Taxon = name, name, "disease", human
	l.Reference, l.Evidence = strings.ReplaceAll(references, ";", "|"), strings.ToUpper(evidence)

	// The eleventh of 14 columns was the aspect at first, and the modifier later.
	var sex, modifiers string
	if old && len(cells[9]) == 1 {
		l.With, l.Aspect, l.Synonyms = cells[8], cells[9], cells[10]
	} else {
		sex, modifiers, l.Aspect = cells[8], cells[9], cells[10]
	}
	if old {
		l.Date = p.dates.get(cells[11], dottedDate)
		l.AssignedBy, _, _ = strings.Cut(cells[12], ":")
	} else {
		l.AssignedBy, l.Date = lastCuration(cells[11])
	}

	conditions := slices.Concat(relate("onset", onset), relate("sex", strings.ToLower(sex)), relate("modifier", modifiers))
	switch {
	case l.Negated:
	case frequency == excluded:
		l.Negated = true
	case strings.HasPrefix(frequency, "0") && noPatient.MatchString(frequency):
		// That no patient of one study has a feature leaves room for another study.
		l.Negated = true
		conditions = append(conditions, relate("frequency", frequency)...)
	}
	l.Extension = strings.Join(conditions, ",")
}

// relate spells each value of a cell as a part of an extension.
func relate(relation, cell string) (parts []string) {
	for value := range strings.SplitSeq(cell, ";") {
		if value != "" {
			parts = append(parts, fmt.Sprintf("%s(%s)", relation, strings.TrimSpace(value)))
		}
	}
	return parts
}

// lastCuration returns the group and the day of the latest entry.
func lastCuration(cell string) (group, day string) {
	for _, entry := range curation.FindAllStringSubmatch(cell, -1) {
		if entry[2] >= day {
			group, day = entry[1], entry[2]
		}
	}
	return group, day
}

func dottedDate(cell string) string {
	if dottedDay.MatchString(cell) {
		cell = strings.ReplaceAll(cell, ".", "-")
	}
	return normalDate(cell)
}
