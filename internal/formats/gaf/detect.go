package gaf

import (
	"regexp"
	"strings"
)

var versionHeader = regexp.MustCompile(`(?i)^"?!+\s*(gaf|gpad?|gpi)-version`)

// Detect tells a file's format from its start, and returns "" if it is no
// annotation file. Most lines decide, and where they say nothing, the header.
func Detect(head []byte) Format {
	var stated Format
	votes, lines := map[Format]int{}, 0
	p := parser{quoted: true}
	for text := range strings.SplitSeq(tidy(string(head)), "\n") {
		if !isComment(text) {
			p.split(text, maxColumns)
			votes[formatOf(&p.cells, p.width)]++
			lines++
		} else if m := versionHeader.FindStringSubmatch(text); m != nil && lines == 0 && stated == "" {
			stated = Format(strings.ToLower(m[1]))
			if stated == "gpa" {
				stated = GPAD
			}
		}
	}
	best, most := stated, 0
	for _, format := range []Format{GAF, GPAD, GPI, HPOA} {
		// A few such lines may be text quoted in another kind of file.
		if n := votes[format]; n > most && (stated != "" || 4*n >= lines) {
			best, most = format, n
		}
	}
	if best == "" && isAssociation(tidy(string(head))) {
		return Association
	}
	return best
}

var evidenceLike = regexp.MustCompile(`^[A-Za-z]{2,3}$`)

func formatOf(c *[maxColumns]string, width int) Format {
	switch {
	case isHPOA(c, width):
		return HPOA
	case IsID(c[3]) && strings.HasPrefix(c[5], "ECO:"):
		return GPAD
	case IsID(c[4]) && (isTaxon(c[12]) || len(c[8]) == 1 || evidenceLike.MatchString(c[6]) || strings.HasPrefix(c[4], "GO:")):
		return GAF
	case width <= 13 && gpiTaxonColumn(c) != 0:
		return GPI
	}
	return ""
}
