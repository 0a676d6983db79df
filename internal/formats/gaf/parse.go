package gaf

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

const (
	// maxColumns is the width of GAF 2, the widest of the formats.
	maxColumns  = 17
	gpadColumns = 12
	// keyColumns hold the gene, the negation and the term in every format.
	keyColumns = 5
)

// parser is the state of one read.
type parser struct {
	format Format
	skim   bool
	// quoted says that the block in hand may have cells in quotes, as spreadsheets write them.
	quoted bool
	// joined says that it may have the version line of a further file.
	joined bool
	cells  [maxColumns]string
	width  int
	// overlong says that the line goes on after the cells that were split off.
	overlong bool
	// namespace is the database of a GPI 1.1 file, which has it only in the header.
	namespace string
	// begun says that an Association has had a row, and moreTerms holds the terms of the row in hand after its first.
	begun     bool
	moreTerms []string

	// Runs of lines share their gene, and a file has few distinct dates and taxa.
	db, id, gene string
	dates, taxa  memo
	qualifiers   map[string]qualifier
}

func (p *parser) parse(l *Line) {
	// Concatenated files have byte order marks on later lines too.
	text := strings.TrimPrefix(l.Text, "\uFEFF")
	l.Comment = isComment(text)
	if l.Comment {
		if name, ok := strings.CutPrefix(strings.TrimLeft(text, "! "), "namespace:"); ok {
			p.namespace = strings.TrimSpace(name)
		}
		return
	}
	if p.joined && strings.IndexByte(text, '!') >= 0 {
		// Joined to a file that lacks its last newline, that line ends this one.
		text = gluedVersion.ReplaceAllString(text, "")
	}
	if p.skim {
		p.split(text, keyColumns)
	} else {
		p.split(text, maxColumns)
	}
	l.Cells = p.cells[:p.width]
	switch {
	case p.format == Association:
		p.association(l, text)
	case isTitleRow(&p.cells):
		l.Comment = true
	case p.format == GPI:
		p.gpi(l)
	case p.width == 1:
		l.Fault, l.Negated = "the line has no tabs between its columns", strings.Contains(text, "NOT")
	case p.format == GAF:
		p.gaf(l)
	case p.format == HPOA:
		p.hpoa(l)
	default:
		p.gpad(l)
	}
}

func isComment(text string) bool {
	for i := range len(text) {
		switch text[i] {
		case ' ', '\t', '"', '\x1a':
		default:
			return text[i] == '!' || text[i] == '#'
		}
	}
	return true
}

// isTitleRow recognises the column names that a table has after a trip through R or a spreadsheet.
func isTitleRow(c *[maxColumns]string) bool {
	isName := func(s string) bool {
		return len(s) >= len("DB_Object_ID") && s[2] < 'a' && strings.EqualFold(s[:2], "DB") && strings.EqualFold(s[3:9], "Object")
	}
	return isName(c[0]) || isName(c[1]) ||
		strings.IndexByte(c[4], ':') < 0 && strings.IndexByte(c[3], ':') < 0 && titles.MatchString(strings.Join(c[:keyColumns], "\t"))
}

var (
	// titles matches names without digits, the term's among them, or numbered columns.
	titles       = regexp.MustCompile(`^(?i:(?:[^\t\d:]+\t){3,4}[^\t\d:]*(?:go|hpo|term|class|ontology)[^\d:]*|(?:\pL*[ _]?[0-5](?:\t|$)){5})$`)
	gluedVersion = regexp.MustCompile(`(?i)\x{FEFF}?!\s*(?:gaf|gpad?|gpi)-version:[^\t]*$`)
)

// split fills the first n cells, trimmed.
func (p *parser) split(text string, n int) {
	i, more := 0, true
	for ; more && i < n; i++ {
		cell := text
		if end := strings.IndexByte(text, '\t'); end >= 0 {
			cell, text = text[:end], text[end+1:]
		} else {
			more = false
		}
		if cell != "" {
			if p.quoted || !isPlain(cell[0]) || !isPlain(cell[len(cell)-1]) {
				cell = trimCell(cell)
			}
		}
		p.cells[i] = cell
	}
	p.width, p.overlong = i, more
	clear(p.cells[i:n])
}

func isPlain(c byte) bool { return c > ' ' && c < utf8.RuneSelf }

func trimCell(cell string) string {
	cell = strings.TrimSpace(cell)
	if len(cell) < 2 || cell[0] != '"' || cell[len(cell)-1] != '"' {
		return cell
	}
	return strings.TrimSpace(strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`))
}

func (p *parser) gaf(l *Line) {
	c := &p.cells
	p.qualify(l, c[3])
	p.setTerm(l, c[4])
	if p.skim && !l.Negated {
		return
	}
	p.setGene(l, c[0], c[1])
	l.Symbol, l.Reference, l.With, l.Aspect, l.Name, l.Synonyms, l.Type = c[2], c[5], c[7], c[8], c[9], c[10], c[11]
	l.Evidence, l.UnmappedECO = evidenceCode(c[6], "")
	l.Taxon, l.Date = p.taxa.get(c[12], normalTaxa), p.dates.get(c[13], normalDate)
	l.AssignedBy, l.Extension, l.Form = c[14], namedExtension(c[15]), c[16]
	p.refuseSecondRecord(l, c[12])
}

// gpad reads both layouts. Version 1 begins with DB, ID and qualifier, and
// version 2 with DB:ID, negation and relation.
func (p *parser) gpad(l *Line) {
	c := &p.cells
	p.qualify(l, c[2])
	if negated := strings.EqualFold(c[1], "NOT"); negated || c[1] == "" || strings.Contains(c[0], ":") {
		l.Negated = l.Negated || negated
		if !negated && c[1] != "" {
			l.Fault = fmt.Sprintf("the negation is %q, and should be NOT or empty", c[1])
			l.Negated = l.Negated || hintsAtNot(c[1])
		}
		p.setTerm(l, c[3])
		l.Gene = c[0]
		if !IsID(l.Gene) {
			l.Fault = fmt.Sprintf("the gene is %q, and should be DB:ID", l.Gene)
		}
	} else {
		p.setTerm(l, c[3])
		p.setGene(l, c[0], c[1])
	}
	l.Reference, l.With, l.Date, l.AssignedBy, l.Extension = c[4], c[6], p.dates.get(c[8], normalDate), c[9], namedExtension(c[10])
	l.Evidence, l.UnmappedECO = evidenceCode(c[5], c[11])
	l.Taxon = p.taxa.get(c[7], interactingTaxon)
	p.refuseSecondRecord(l, c[7])
}

// refuseSecondRecord finds a line that has run into the next, as where a write was cut short.
// Where a line is too wide, or lacks its taxon or date, it looks for a second term with a reference and evidence.
func (p *parser) refuseSecondRecord(l *Line, taxon string) {
	if p.skim {
		return
	}
	// From a term, it is two columns to the evidence in both formats.
	const toEvidence = 2
	ownTerm, fullWidth := 4, maxColumns
	if p.format == GPAD {
		ownTerm, fullWidth = 3, gpadColumns
	}
	if p.width <= fullWidth && !p.overlong && (p.format == GPAD || isTaxon(taxon)) && len(l.Date) == len(time.DateOnly) {
		return
	}
	prefix, _, _ := strings.Cut(l.Term, ":")
	cells := strings.Split(l.Text, "\t")
	for i := ownTerm + 1; i+toEvidence < len(cells); i++ {
		term, evidence := trimCell(cells[i]), trimCell(cells[i+toEvidence])
		hasEvidence := evidenceLike.MatchString(evidence) || strings.HasPrefix(evidence, "ECO:")
		if strings.HasPrefix(term, prefix+":") && IsID(term) && hasEvidence && strings.Contains(cells[i+1], ":") {
			l.Fault = "the line holds two records; put a line break between them"
			l.Negated = l.Negated || slices.ContainsFunc(cells[i-2:i], hintsAtNot)
			return
		}
	}
}

// gpi tells the layouts apart by the place of the taxon.
func (p *parser) gpi(l *Line) {
	c := &p.cells
	symbol := 1
	switch taxon := gpiTaxonColumn(c); {
	case taxon == 7:
		p.setGene(l, c[0], c[2])
		symbol, l.Parent = 3, c[10]
	case taxon == 6, taxon == 0 && !IsID(c[0]) && p.namespace == "":
		p.setGene(l, c[0], c[1])
		symbol, l.Parent = 2, c[7]
	case p.namespace != "" && !strings.HasPrefix(c[5], ncbiTaxon):
		p.setGene(l, p.namespace, c[0])
		l.Parent = c[6]
	default:
		l.EncodedBy, l.Parent = c[6], c[7]
		l.Gene = c[0]
		if !IsID(l.Gene) {
			l.Fault = fmt.Sprintf("the gene is %q, and should be DB:ID", l.Gene)
		}
	}
	if strings.ContainsFunc(l.Parent, unicode.IsDigit) && !strings.Contains(l.Parent, ":") {
		// A parent without a database is in the entry's own.
		db, _, _ := strings.Cut(l.Gene, ":")
		l.Parent = db + ":" + l.Parent
	}
	l.Symbol, l.Name, l.Synonyms = c[symbol], c[symbol+1], c[symbol+2]
	l.Type, l.Taxon = cmp.Or(typeNames[c[symbol+3]], c[symbol+3]), p.taxa.get(c[symbol+4], normalTaxa)
}

func gpiTaxonColumn(c *[maxColumns]string) int {
	for i := 5; i <= 7; i++ {
		if isTaxon(c[i]) {
			return i
		}
	}
	return 0
}

func (p *parser) setGene(l *Line, db, id string) {
	if db != p.db || id != p.id || p.gene == "" {
		if db == "" || id == "" {
			l.Fault = "the gene's database or id is missing"
			return
		}
		gene := db + ":" + id
		if strings.ContainsFunc(gene, unicode.IsControl) {
			l.Fault = fmt.Sprintf("the gene %q holds a control character", gene)
			return
		}
		p.db, p.id, p.gene = db, id, gene
	}
	l.Gene = p.gene
}

func (p *parser) setTerm(l *Line, term string) {
	switch l.Term = term; {
	case IsID(term):
		return
	case term == "":
		l.Fault = "the term is missing"
	default:
		l.Fault = fmt.Sprintf("the term is %q, and should be an id such as GO:0005634", term)
	}
	// The columns may have slipped, and the NOT with them.
	for _, cell := range p.cells[:keyColumns] {
		l.Negated = l.Negated || cell == "NOT" || strings.HasPrefix(cell, "NOT|")
	}
}

func (p *parser) qualify(l *Line, cell string) {
	if cell == "" {
		return
	}
	q, known := p.qualifiers[cell]
	if !known {
		if p.qualifiers == nil || len(p.qualifiers) > maxMemo {
			p.qualifiers = map[string]qualifier{}
		}
		cell = strings.Clone(cell)
		q = parseQualifier(cell)
		p.qualifiers[cell] = q
	}
	l.Negated, l.Relation, l.Fault = q.negated, q.relation, q.fault
}

// IsID reports whether s is a prefix, a colon and a local part, without spaces.
func IsID(s string) bool {
	colon := 0
	for i := range len(s) {
		switch c := s[i]; {
		case c <= ' ' || c == '|':
			return false
		case c == ':' && colon == 0:
			colon = i
		}
	}
	return colon > 0 && colon < len(s)-1
}

// maxMemo bounds what a file with a column of noise can make a reader remember.
const maxMemo = 1 << 14

// memo remembers the normal spellings of a column's values.
type memo struct {
	last, lastNormal string
	normal           map[string]string
}

func (m *memo) get(s string, normalize func(string) string) string {
	if s == "" {
		return ""
	}
	if s != m.last {
		normal, known := m.normal[s]
		if !known {
			if m.normal == nil || len(m.normal) > maxMemo {
				m.normal = map[string]string{}
			}
			s = strings.Clone(s)
			normal = normalize(s)
			m.normal[s] = normal
		}
		m.last, m.lastNormal = s, normal
	}
	return m.lastNormal
}
