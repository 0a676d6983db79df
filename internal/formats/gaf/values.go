package gaf

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"time"
)

type qualifier struct {
	negated         bool
	relation, fault string
}

var (
	// leadingNot also takes "NOT enables" and "NOT_enables", which people type.
	leadingNot = regexp.MustCompile(`^(?i:not)(?:$|[\s,;_]+)`)
	notHint    = regexp.MustCompile(`NOT|(?i:^(?:no|neg(?:ated)?$)|[^a-z]not(?:$|[^a-z]))|^[!~¬]`)
	wordBreaks = regexp.MustCompile(`[\s,_]+`)
)

func hintsAtNot(s string) bool { return notHint.MatchString(s) }

// parseQualifier refuses what might be a negation, since to read it as a
// positive line would turn its meaning round.
func parseQualifier(cell string) qualifier {
	var q qualifier
	var relations []string
	for part := range strings.SplitSeq(cell, "|") {
		part = strings.TrimSpace(part)
		if not := leadingNot.FindString(part); not != "" {
			q.negated, part = true, part[len(not):]
		}
		switch {
		case part == "":
		case hintsAtNot(part):
			return qualifier{negated: true, fault: fmt.Sprintf("cannot tell whether the qualifier %q negates; write NOT|relation", cell)}
		case IsID(part):
			relations = append(relations, cmp.Or(relationNames[part], part))
		default:
			relations = append(relations, wordBreaks.ReplaceAllString(strings.ToLower(part), "_"))
		}
	}
	q.relation = strings.Join(relations, "|")
	return q
}

var extensionRelation = regexp.MustCompile(`\b(?:RO|BFO|GOREL):\d+\(`)

// namedExtension spells the relations of a GPAD 2.0 extension as GAF does, so that the two compare.
func namedExtension(s string) string {
	if !strings.Contains(s, "RO:0") && !strings.Contains(s, "BFO:0") {
		return s
	}
	return extensionRelation.ReplaceAllStringFunc(s, func(opening string) string {
		id := opening[:len(opening)-1]
		return cmp.Or(relationNames[id], id) + "("
	})
}

// Evidence spells a code or an ECO id as [Record.Evidence] does.
func Evidence(s string) string {
	code, _ := evidenceCode(s, "")
	return code
}

// evidenceCode returns the code for a code or an ECO id. For an id outside the
// table, UniProt's GPAD files have it among the properties.
func evidenceCode(cell, properties string) (code string, unmapped bool) {
	if !strings.HasPrefix(cell, "ECO:") {
		return strings.ToUpper(cell), false
	}
	if code, ok := evidenceCodes[cell]; ok {
		return code, false
	}
	for property := range strings.SplitSeq(properties, "|") {
		if code, ok := strings.CutPrefix(property, "go_evidence="); ok && code != "" {
			return code, false
		}
	}
	return cell, true
}

const ncbiTaxon = "NCBITaxon:"

var taxonPattern = regexp.MustCompile(`^(?i:(?:ncbi)?taxon[:_])?(\d+)$`)

func isTaxon(s string) bool { return strings.HasPrefix(s, "taxon:") || strings.HasPrefix(s, ncbiTaxon) }

// Taxon spells "7955" and "NCBITaxon:7955" as "taxon:7955". It returns any
// other text as it is, and false.
func Taxon(s string) (string, bool) {
	if m := taxonPattern.FindStringSubmatch(strings.TrimSpace(s)); m != nil {
		return "taxon:" + m[1], true
	}
	return s, false
}

func normalTaxa(cell string) string {
	taxa := strings.Split(cell, "|")
	for i, taxon := range taxa {
		taxa[i], _ = Taxon(taxon)
	}
	return strings.Join(taxa, "|")
}

func interactingTaxon(cell string) string { return "|" + normalTaxa(cell) }

// normalDate leaves alone what it would have to guess at, such as 3/5/15.
func normalDate(cell string) string {
	// A data frame that takes the column for numbers adds ".0".
	day, _, _ := strings.Cut(strings.TrimSuffix(cell, ".0"), "T")
	for _, layout := range []string{"20060102", time.DateOnly} {
		if t, err := time.Parse(layout, day); err == nil {
			return t.Format(time.DateOnly)
		}
	}
	return cell
}
