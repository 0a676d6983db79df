package uniprot

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/protein"
)

// entry turns the elements of one entry into statements.
type entry struct {
	*protein.Record
	name  string
	rules Rules
	// organism is the name from the OS line, and citation the paper that the reference in hand cites.
	organism, citation string
}

var (
	evidence  = regexp.MustCompile(`\s*\{(?:ECO:|E[ACIP]\d)[^}]*\}`)
	taxon     = regexp.MustCompile(`NCBI_TaxID=(\d+)`)
	pubMed    = regexp.MustCompile(`PubMed=(\d+)`)
	doi       = regexp.MustCompile(`DOI=(\S+?);?(?:\s|$)`)
	year      = regexp.MustCompile(`\((\d{4})\)\.$`)
	geneField = regexp.MustCompile(`(\w+)=([^;]*)`)
	// commonName follows an organism's scientific name; a strain or an isolate is part of that.
	commonName = regexp.MustCompile(` \([A-Z].*`)
)

func withoutEvidence(text string) string {
	if !strings.Contains(text, "{") {
		return text
	}
	return evidence.ReplaceAllString(text, "")
}

func (e *entry) state(elements []element) {
	for _, el := range elements {
		e.Line = el.line
		e.describe(el)
	}
	linked := e.rules.apply(e.Record, e.name, elements)
	for i, el := range elements {
		if database, ok := strings.CutPrefix(el.kind, "DR "); ok && !linked[i] {
			id, _, _ := strings.Cut(el.text, ";")
			e.Line = el.line
			e.Text(e.name, "crossReference", database+":"+strings.TrimPrefix(id, database+":"))
		}
	}
}

func (e *entry) describe(el element) {
	switch el.kind {
	case "ID":
		mnemonic, _, _ := strings.Cut(el.text, " ")
		e.Is(e.name, "Entry")
		e.Text(e.name, "mnemonic", mnemonic)
	case "AC":
		for accession := range strings.SplitSeq(el.text, ";") {
			e.Text(e.name, "accession", accession)
		}
	case "DE":
		for i, name := range proteinNames(withoutEvidence(el.text)) {
			if i == 0 {
				e.Label(e.name, name)
			}
			e.Text(e.name, "name", name)
		}
	case "GN":
		for _, name := range geneNames(withoutEvidence(el.text)) {
			e.Text(e.name, "geneName", name)
		}
	case "OS":
		e.organism = commonName.ReplaceAllString(strings.TrimSuffix(withoutEvidence(el.text), "."), "")
	case "OX":
		if m := taxon.FindStringSubmatch(el.text); m != nil {
			e.Link(e.name, "fromOrganism", "NCBITaxon:"+m[1], "Organism")
			e.Label("NCBITaxon:"+m[1], e.organism)
		}
	case "KW":
		for keyword := range strings.SplitSeq(strings.TrimSuffix(withoutEvidence(el.text), "."), ";") {
			e.Text(e.name, "keyword", keyword)
		}
	case "RN", "RX", "RT", "RL":
		e.cite(el)
	}
}

func (e *entry) cite(el element) {
	switch {
	case el.kind == "RN":
		e.citation = ""
	case el.kind == "RX":
		if m := pubMed.FindStringSubmatch(el.text); m != nil {
			e.citation = "PMID:" + m[1]
			e.Link(e.name, "cites", e.citation, "Citation")
		} else if m := doi.FindStringSubmatch(el.text); m != nil {
			e.Text(e.name, "crossReference", "DOI:"+m[1])
		}
	case e.citation == "":
	case el.kind == "RT":
		e.Label(e.citation, strings.TrimSuffix(strings.TrimPrefix(strings.TrimSuffix(el.text, ";"), `"`), `"`))
	default:
		if m := year.FindStringSubmatch(el.text); m != nil {
			// Four digits are a number.
			n, _ := strconv.Atoi(m[1])
			e.Number(e.citation, "year", n)
		}
	}
}

var (
	// parts begins the names of a protein's domains or products, which are not its own.
	parts      = regexp.MustCompile(`(?:^|\s)\[?(?:Contains|Includes):`)
	taggedName = regexp.MustCompile(`(?:Full|Short|Allergen|Biotech|CD_antigen|INN)=(.*?);(?:\s|$)`)
	notAName   = regexp.MustCompile(`^(?:EC \d|Fragments?$)`)
)

// proteinNames reads a description, the recommended name first. Until 2008 the others followed it in brackets.
func proteinNames(text string) (names []string) {
	text = parts.Split(text, 2)[0]
	if strings.Contains(text, "Full=") {
		for _, m := range taggedName.FindAllStringSubmatch(text, -1) {
			names = append(names, m[1])
		}
		return names
	}
	text = strings.TrimSuffix(strings.TrimSpace(text), ".")
	for {
		open := lastGroup(text)
		if open < 0 {
			return append([]string{strings.TrimSuffix(text, " precursor")}, names...)
		}
		if name := text[open+1 : len(text)-1]; !notAName.MatchString(name) {
			names = append(names, name)
		}
		text = strings.TrimSpace(text[:open])
	}
}

// lastGroup returns where the brackets that end a text open, if they stand apart as in "Lactase (LCT)" and not in "Cu(2+)".
func lastGroup(text string) int {
	if !strings.HasSuffix(text, ")") {
		return -1
	}
	depth := 0
	for i := len(text) - 1; i > 0; i-- {
		switch text[i] {
		case ')':
			depth++
		case '(':
			depth--
			if depth == 0 && text[i-1] == ' ' {
				return i
			} else if depth == 0 {
				return -1
			}
		}
	}
	return -1
}

// geneNames reads "Name=HBB; Synonyms=A, B;", or "HBB OR A." as it was until 2004.
func geneNames(text string) (names []string) {
	fields := geneField.FindAllStringSubmatch(text, -1)
	for _, m := range fields {
		names = append(names, strings.Split(m[2], ", ")...)
	}
	if len(fields) == 0 {
		for word := range strings.FieldsSeq(strings.TrimSuffix(text, ".")) {
			if word != "OR" && word != "AND" {
				names = append(names, strings.Trim(word, "()"))
			}
		}
	}
	return names
}
