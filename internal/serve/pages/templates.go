package pages

import (
	"cmp"
	"html/template"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// templates holds one for each page, by the name of its file. Each has the layout and the shared parts too.
var templates = sync.OnceValue(func() map[string]*template.Template {
	shared := template.Must(template.New("").Funcs(functions).ParseFS(files, "templates/shared/*.html"))
	all := map[string]*template.Template{}
	entries, _ := files.ReadDir("templates") // What is embedded can be read.
	for _, entry := range entries {
		if name, isPage := strings.CutSuffix(entry.Name(), ".html"); isPage {
			all[name] = template.Must(template.Must(shared.Clone()).ParseFS(files, "templates/"+entry.Name()))
		}
	}
	return all
})

var functions = template.FuncMap{
	"asset":       assetLink,
	"href":        href,
	"childrenOf":  func(m *app.Mention) string { return termLink("/children", m) },
	"conflictsOf": func(m *app.Mention) string { return link("/conflicts", "about", m.Name) },
	"proofOf":     func(fact string) string { return link("/proof", "fact", fact) },

	"drawProof":      report.ProofFragment,
	"drawSides":      report.SidesFragment,
	"drawEntailment": report.EntailmentFragment,
	"drawFindings":   report.FindingsFragment,
	"drawQC":         report.QCFragment,

	"grouped":        report.Grouped,
	"count":          report.Count,
	"informative":    report.Informative,
	"join":           strings.Join,
	"quoted":         func(name string) string { return compiler.Value{Text: name}.String() },
	"spaced":         func(name string) string { return strings.ReplaceAll(name, "_", " ") },
	"sentence":       sentence,
	"when":           func(t time.Time) string { return t.Format("2006-01-02 15:04 UTC") },
	"places":         places,
	"ids":            func(list string) []string { return strings.FieldsFunc(list, isListSeparator) },
	"organism":       func(taxon string) string { return organisms[strings.TrimPrefix(taxon, "taxon:")] },
	"evidenceGroup":  annotation.EvidenceGroupOf,
	"evidenceGroups": annotation.EvidenceGroups,
	"synonymScope":   func(property string) string { return synonymScopes[property] },
	"noteName":       func(property string) string { return cmp.Or(noteNames[property], property) },
}

func isListSeparator(r rune) bool { return r == '|' || r == ',' }

// sentence gives a remedy a capital, unless it begins with a command.
func sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if strings.HasPrefix(text, "ontodb") || strings.HasPrefix(text, "docs/") || size == 0 {
		return text
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// places spells the first few at which a fact is asserted.
func places(all []proof.Place) string {
	const shown = 3
	var texts []string
	for _, place := range all[:min(shown, len(all))] {
		texts = append(texts, place.String())
	}
	if len(all) > shown {
		texts = append(texts, "and "+report.Grouped(len(all)-shown)+" more")
	}
	return strings.Join(slices.Compact(texts), ", ")
}

var synonymScopes = map[string]string{"hasExactSynonym": "exact", "hasRelatedSynonym": "related", "hasNarrowSynonym": "narrow", "hasBroadSynonym": "broad"}

// noteNames are plain words for the annotation properties of OBO ontologies.
var noteNames = map[string]string{
	"comment": "Comment", "hasAlternativeId": "Former ids", "hasDbXref": "Cross-references", "inSubset": "Subsets", "consider": "Consider",
	"IAO:0100001": "Replaced by", "IAO:0000412": "Imported from", "created_by": "Created by", "creation_date": "Created", "seeAlso": "See also", "isDefinedBy": "Defined by",
}

// organisms names the most annotated ones by their NCBI taxon ids. A database has no taxonomy to name the rest.
var organisms = map[string]string{
	"9606": "Homo sapiens", "10090": "Mus musculus", "10116": "Rattus norvegicus", "7955": "Danio rerio", "7227": "Drosophila melanogaster",
	"6239": "Caenorhabditis elegans", "3702": "Arabidopsis thaliana", "4932": "Saccharomyces cerevisiae", "559292": "Saccharomyces cerevisiae S288C",
	"4896": "Schizosaccharomyces pombe", "44689": "Dictyostelium discoideum", "83333": "Escherichia coli K-12", "9031": "Gallus gallus",
	"8355": "Xenopus laevis", "8364": "Xenopus tropicalis", "9913": "Bos taurus", "9823": "Sus scrofa",
}
