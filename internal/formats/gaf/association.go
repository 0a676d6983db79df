package gaf

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	// listedTerm matches a term of a list, with the remark that InterProScan puts after it.
	listedTerm = regexp.MustCompile(`^([A-Za-z]\w*:\d+)(?:\([\w ]*\))?$`)
	// termsTitle matches the names that pipelines give to a column of terms.
	termsTitle = regexp.MustCompile(`^(?i:(?:go|hpo?)?[ _.-]?(?:s|ids?|terms?|annotations?)?|gene[ _.]ontology[^:]*)$`)
)

// termsIn splits a list at ";", "," and "|". It returns each term once, and the first item that is no term.
func termsIn(cell string) (terms []string, stray string) {
	for item := range strings.FieldsFuncSeq(cell, func(r rune) bool { return r == ';' || r == ',' || r == '|' }) {
		item = strings.TrimSpace(item)
		if item == "" || item == "-" || item == "NA" {
			continue
		}
		term := termOf(item)
		if term == "" {
			return nil, item
		}
		if !slices.Contains(terms, term) {
			terms = append(terms, term)
		}
	}
	return terms, ""
}

// termOf returns the term in an item of a list, or "". Most are a bare id of the Gene Ontology, which needs no pattern.
func termOf(item string) string {
	number, isGO := strings.CutPrefix(item, "GO:")
	if isGO && number != "" && !strings.ContainsFunc(number, func(r rune) bool { return r < '0' || r > '9' }) {
		return item
	}
	if match := listedTerm.FindStringSubmatch(item); match != nil {
		return match[1]
	}
	return ""
}

// isAssociation recognises two columns, of genes and of their terms. With a header they are
// an ordinary table, unless that names terms and some row lists several.
func isAssociation(head string) bool {
	var rows, fitting, longest int
	var title string
	p := parser{quoted: true}
	for text := range strings.SplitSeq(strings.TrimPrefix(head, "\uFEFF"), "\n") {
		p.split(text, maxColumns)
		terms, stray := termsIn(p.cells[1])
		switch {
		case rows == 0 && p.width == 2 && stray != "":
			title = p.cells[1]
		case isComment(text):
		case p.cells[2] != "" || stray != "":
			rows++
		case len(terms) > 0:
			rows, fitting, longest = rows+1, fitting+1, max(longest, len(terms))
		}
	}
	return 2*fitting > rows && (title == "" || termsTitle.MatchString(title) && longest > 1)
}

// association reads a gene and its terms. The first is the line's Term, and the others wait in moreTerms.
func (p *parser) association(l *Line, text string) {
	gene, list := p.cells[0], p.cells[1]
	terms, stray := termsIn(list)
	first := !p.begun
	p.begun = true
	switch {
	case p.width == 1 && strings.ContainsAny(gene, " ,;|") && strings.Contains(gene, ":"):
		l.Fault = "the line has no tabs between its columns"
	case slices.ContainsFunc(p.cells[2:], func(cell string) bool { return cell != "" }):
		l.Fault = "the line has more than a gene and its terms"
	case first && stray != "" && !strings.Contains(list, ":"):
		l.Comment = true
	case stray != "":
		l.Fault = fmt.Sprintf("the term is %q, and should be an id such as GO:0005634", stray)
	case len(terms) == 0:
		l.Comment = true
	case gene == "" || strings.ContainsFunc(gene, unicode.IsControl):
		l.Fault = "the gene is missing, or holds a control character"
	default:
		l.Gene, l.Term, p.moreTerms = gene, terms[0], terms[1:]
	}
	l.Negated = l.Fault != "" && strings.Contains(text, "NOT")
}
