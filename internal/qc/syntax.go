package qc

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/proof"
)

func init() {
	register(Check{
		Rule: "GORULE:0000001", Title: "Each column is written as the file's format says", Severity: proof.SeverityError,
		AsWritten: true, Unplaced: true, Malformed: true, Start: startSyntax,
	})
}

// emptyRow is the Fault of a line that has only tabs.
const emptyRow = "the line is a row of empty cells"

// syntax remembers the values that it found right, since neighbouring lines share most of theirs.
type syntax struct {
	hasGO bool
	// unjudged counts the lines that GO's formats do not bind.
	unjudged int
	codes    map[string]bool
	// good holds the latest right value of each column that has few values.
	good struct{ relation, evidence, kind, taxon, date string }
}

func startSyntax(_ context.Context, s *Setting) (Pass, error) {
	c := &syntax{hasGO: hasGOTerms(s.NewIndex()), codes: map[string]bool{}}
	for _, code := range gaf.BuiltInECO() {
		c.codes[code] = true
	}
	return Pass{Line: c.check, Finish: c.finish}, nil
}

func (c *syntax) finish(out *Findings) {
	if c.unjudged > 0 {
		out.Note("of the lines that are not GAF or GPAD for GO (%d), only the gene, the negation and the term were checked", c.unjudged)
	}
}

func (c *syntax) check(l *Line, out *Findings) {
	at := l.layout()
	switch {
	case l.Fault == emptyRow:
		atMost(out.Add(l, l.Fault, "delete it"), proof.SeverityWarning)
		return
	case l.Fault != "":
		out.Add(l, l.Fault, "correct the line; no other rule could look at it")
		return
	case !c.hasGO || at == &noLayout || !isOfGO(l.Term) && l.Index != annotation.NoTerm:
		c.unjudged++
		return
	case len(l.Cells) < at.assigner:
		out.AddAbout(l, "width", fmt.Sprintf("the line has %d columns, and needs at least %d", len(l.Cells), at.assigner),
			"put a tab between each two columns, the empty ones too")
		return
	}
	if !isGOID(l.cell(at.term)) {
		out.AddAbout(l, "term", fmt.Sprintf("the term %s is no GO id", l.cell(at.term)), "write GO: and seven digits")
	}
	if strings.ContainsAny(l.Gene, "| ") {
		out.AddAbout(l, "gene", fmt.Sprintf("the gene %q is not one id", l.Gene), "give each gene a line of its own")
	}
	if l.AssignedBy == "" {
		out.AddAbout(l, "assigner", "the assigner is missing", fmt.Sprintf("name the group that made the annotation in column %d", at.assigner))
	}
	c.checkRelation(l, out)
	c.checkEvidence(l, out)
	c.checkTaxon(l, out)
	c.checkDate(l, out)
	checkLists(l, out)
	if l.Format == gaf.GAF {
		c.checkProduct(l, out)
	}
}

func isGOID(id string) bool {
	digits, ok := strings.CutPrefix(id, "GO:")
	return ok && len(digits) == 7 && isNumber(digits)
}

func isNumber(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}

// needsRelation tells whether the line's format requires one, as GAF does from version 2.2 on.
func needsRelation(l *Line) bool { return l.Format == gaf.GPAD || l.Version >= "2.2" }

func (c *syntax) checkRelation(l *Line, out *Findings) {
	column := l.layout().relation
	cell := l.cell(column)
	switch {
	case l.Relation == "":
		if needsRelation(l) {
			out.AddAbout(l, "relation", "the relation is missing", fmt.Sprintf("say in column %d how the gene relates to the term, as with enables or located_in", column))
		}
	case cell == c.good.relation:
	case !gaf.IsGeneRelation(l.Relation):
		// Before version 2.2, a line could have several qualifiers.
		if l.Version >= "2.2" || slices.ContainsFunc(strings.Split(l.Relation, "|"), func(r string) bool { return !gaf.IsGeneRelation(r) }) {
			out.AddAbout(l, "relation", fmt.Sprintf("%q is not a relation between a gene and a term", cell), "give one relation, such as enables, involved_in or located_in")
		}
	case l.Format == gaf.GPAD && gaf.IsID(cell), isSpelled(cell, l):
		c.good.relation = cell
	default:
		right := withNegation(l, l.Relation)
		out.AddAbout(l, "relation", fmt.Sprintf("the relation %q is misspelled", cell), "write "+right).Repair = repair(column, cell, right)
	}
}

// isSpelled tells whether a cell is the line's relation, after or before its NOT.
func isSpelled(cell string, l *Line) bool {
	bare := strings.TrimSuffix(strings.TrimPrefix(cell, "NOT|"), "|NOT")
	return bare == l.Relation || !needsRelation(l) && strings.EqualFold(bare, l.Relation)
}

// withNegation spells a relation for a cell that also holds the line's NOT, as that of GPAD 2.0 does not.
func withNegation(l *Line, relation string) string {
	if l.Negated && !strings.EqualFold(l.cell(2), "NOT") {
		return "NOT|" + relation
	}
	return relation
}

func (c *syntax) checkEvidence(l *Line, out *Findings) {
	cell := l.cell(l.layout().evidence)
	digits, isECO := strings.CutPrefix(cell, "ECO:")
	switch {
	case cell == "":
		out.AddAbout(l, "evidence", "the evidence is missing", fmt.Sprintf("give it in column %d", l.layout().evidence))
	case l.Format == gaf.GPAD:
		if !isECO || !isNumber(digits) {
			out.AddAbout(l, "evidence", fmt.Sprintf("the evidence %q is no ECO id", cell), "write an id such as ECO:0000314")
		}
	case cell == c.good.evidence:
	case c.codes[cell]:
		c.good.evidence = cell
	default:
		out.AddAbout(l, "evidence", fmt.Sprintf("%q is not one of GO's evidence codes", cell), "write a code in capitals, such as IDA or IEA")
	}
}

func (c *syntax) checkTaxon(l *Line, out *Findings) {
	cell := l.cell(l.layout().taxon)
	switch {
	case cell == "":
		if l.Format == gaf.GAF {
			out.AddAbout(l, "taxon", "the taxon is missing", "give the gene's, as in taxon:10090")
		}
		return
	case cell == c.good.taxon:
		return
	}
	for taxon := range strings.SplitSeq(cell, "|") {
		prefix, number, _ := strings.Cut(taxon, ":")
		if prefix != "taxon" && prefix != "NCBITaxon" || !isNumber(number) || number[0] == '0' {
			out.AddAbout(l, "taxon", fmt.Sprintf("%q is not a taxon", taxon), "write NCBI's number for it, as in taxon:10090")
			return
		}
	}
	c.good.taxon = cell
}

func (c *syntax) checkDate(l *Line, out *Findings) {
	if l.Date != "" && l.Date == c.good.date {
		return
	}
	_, err := time.Parse(time.DateOnly, l.Date)
	if err != nil {
		out.AddAbout(l, "date", fmt.Sprintf("%q is not a date", l.Date), "write the year, the month and the day, as in 20240127 for GAF and 2024-01-27 for GPAD 2.0")
		return
	}
	c.good.date = l.Date
}

func checkLists(l *Line, out *Findings) {
	for id := range references(l) {
		switch {
		case l.Reference == "":
			out.AddAbout(l, "reference", "the reference is missing", "cite a PMID, a DOI or a GO_REF")
		case !gaf.IsID(id):
			out.AddAbout(l, "reference "+id, fmt.Sprintf("the reference %q is not an id", id), `write it as in PMID:15457211, with "|" between two ids`)
		}
	}
	for id := range items(l.With) {
		if !gaf.IsID(id) {
			out.AddAbout(l, "with "+id, fmt.Sprintf("%q in with/from is not an id", id), `write its database too, as in UniProtKB:P77335, with "|" or "," between two ids`)
		}
	}
	for item := range items(l.Extension) {
		if _, _, ok := splitExtension(item); !ok {
			out.AddAbout(l, "extension "+item, fmt.Sprintf("%q in the extension is not a relation with one id", item), "write it as in occurs_in(CL:0000700)")
		}
	}
}

func (c *syntax) checkProduct(l *Line, out *Findings) {
	switch {
	case l.Symbol == "":
		out.AddAbout(l, "symbol", "the gene's symbol is missing", "give it in column 3, or repeat the id there")
	case strings.Contains(l.Symbol, "|"):
		out.AddAbout(l, "symbol", fmt.Sprintf("the symbol %q is a list", l.Symbol), "keep one symbol, and move the others to the synonyms in column 11")
	}
	if l.Form != "" && !gaf.IsID(l.Form) {
		out.AddAbout(l, "form", fmt.Sprintf("the gene product form %q is not one id", l.Form), "write it as in UniProtKB:P05067-2")
	}
	switch {
	case l.Type == "":
		out.AddAbout(l, "type", "the type of the gene product is missing", "give it in column 12, or write gene_product if it is not known")
	case l.Type == c.good.kind:
	case isProductType(l.Type):
		c.good.kind = l.Type
	default:
		out.AddAbout(l, "type", fmt.Sprintf("%q is not a type of gene product", l.Type),
			"write protein, protein_complex or the Sequence Ontology's name for the RNA or the gene, or gene_product if it is not known")
	}
}

// isProductType admits the general types, and the Sequence Ontology's names for kinds of gene and of RNA.
func isProductType(name string) bool {
	switch name {
	case "protein", "protein_complex", "protein-containing complex", "complex", "protein_structure",
		"gene_product", "gene", "gene_segment", "transcript", "ribozyme", "biological_region":
		return true
	case "misc_RNA":
		// It is a key of sequence databases, and no term of the Sequence Ontology.
		return false
	}
	return slices.ContainsFunc([]string{"RNA", "_gene", "pseudogene", "_transcript"}, func(end string) bool { return strings.HasSuffix(name, end) })
}
