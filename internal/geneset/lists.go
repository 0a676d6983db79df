package geneset

import (
	"context"
	"encoding/csv"
	"io"
	"regexp"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
)

// List is the names of some genes or terms.
type List struct {
	// File is empty if the names came from none.
	File    string
	Entries []Entry
}

// Entry is a name, and its line in the list's file.
type Entry struct {
	Name string
	Line int
}

// NewList returns a list that came from no file.
func NewList(names []string) *List {
	list := &List{}
	for _, name := range names {
		list.Entries = append(list.Entries, Entry{Name: strings.TrimSpace(name)})
	}
	return list
}

var (
	// columnTitle matches what tables call a column of genes or terms.
	columnTitle = regexp.MustCompile(`^(?i:x|genes?|terms?|(?:gene|term|go|hpo|db[ _]object)?[ _.-]?(?:ids?|symbols?|names?))$`)
	lineEnds    = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "")
)

// ReadList reads a name from each line of a file, or of stdin for "-". Of a table it reads the first
// column. It passes over blank lines, comments and a title, and fails if there is nothing else.
func ReadList(ctx context.Context, path string, stdin io.Reader) (*List, error) {
	text, err := readText(ctx, path, stdin)
	if err != nil {
		return nil, err
	}
	return parseList(path, text)
}

func readText(ctx context.Context, path string, stdin io.Reader) (string, error) {
	var text strings.Builder
	err := formats.ReadText(ctx, path, stdin, func(r io.Reader) error {
		_, err := io.Copy(&text, r)
		return err
	})
	return text.String(), err
}

func parseList(file, text string) (*List, error) {
	if file == "-" {
		file = formats.StdinName
	}
	list := &List{File: file}
	if strings.Contains(text, "\x00") {
		return nil, diag.At(diag.Pos{File: file}, diag.Input, "this is not a text file").Fix("save the list as text, with one name on each line")
	}
	// Symbols such as ARG5,6 hold commas, so only its name makes a file CSV.
	isCSV := strings.Contains(strings.ToLower(file), ".csv")
	mayBeTitle := true
	for i, line := range strings.Split(lineEnds.Replace(text), "\n") {
		line = strings.TrimSpace(firstCell(line, isCSV))
		if line == "" || line[0] == '#' || line[0] == '!' {
			continue
		}
		if !mayBeTitle || !columnTitle.MatchString(line) {
			list.Entries = append(list.Entries, Entry{Name: line, Line: i + 1})
		}
		mayBeTitle = false
	}
	if len(list.Entries) == 0 {
		return nil, diag.At(diag.Pos{File: file}, diag.Input, "this list has no name").Fix("write one on each line, or in the first column")
	}
	return list, nil
}

func firstCell(line string, isCSV bool) string {
	cell, _, _ := strings.Cut(line, "\t")
	if !isCSV && !strings.HasPrefix(cell, `"`) {
		return cell
	}
	reader := csv.NewReader(strings.NewReader(cell))
	reader.LazyQuotes = true
	cells, err := reader.Read()
	if err != nil {
		return cell
	}
	return cells[0]
}

// Trouble is why a name of a list was not taken as an annotated gene.
type Trouble string

// The troubles. An Outside gene is one of the study that the population lacks.
const (
	Unknown   Trouble = "unknown"
	Ambiguous Trouble = "ambiguous"
	Outside   Trouble = "outside"
)

// Stray is a name of a list that stands for no one gene with lines that count.
type Stray struct {
	Entry
	File    string
	Trouble Trouble
	// Candidates describes the genes that an ambiguous name may mean.
	Candidates string
	// Counted says that it counts all the same, as a gene without terms.
	Counted bool
	// OfPopulation says that its list is the population.
	OfPopulation bool
}

// geneList is a list whose names have been looked up.
type geneList struct {
	// genes are the distinct ones that have lines, and nameless the distinct names that stand for none or for several.
	genes    []geneNumber
	has      []bool
	nameless map[string]bool
	strays   []Stray
	// repeats counts the entries that name a gene again.
	repeats int
}

// lookUp finds the genes of a list. If within is set, a name that several have goes to the only one of them that is in it.
func (n *geneNames) lookUp(list *List, within *geneList) *geneList {
	found := &geneList{has: make([]bool, len(n.genes)), nameless: map[string]bool{}}
	for _, entry := range list.Entries {
		candidates := within.narrow(n.find(entry.Name))
		switch {
		case len(candidates) == 1 && found.has[candidates[0]], found.nameless[entry.Name]:
			found.repeats++
		case len(candidates) == 1 && within != nil && !within.has[candidates[0]]:
			found.has[candidates[0]] = true
			found.strays = append(found.strays, Stray{Entry: entry, File: list.File, Trouble: Outside})
		case len(candidates) == 1:
			found.add(candidates[0])
		case len(candidates) == 0:
			found.nameless[entry.Name] = true
			found.strays = append(found.strays, Stray{Entry: entry, File: list.File, Trouble: Unknown})
		default:
			found.nameless[entry.Name] = true
			found.strays = append(found.strays, Stray{Entry: entry, File: list.File, Trouble: Ambiguous, Candidates: n.describe(candidates)})
		}
	}
	return found
}

func (l *geneList) add(gene geneNumber) {
	l.has[gene] = true
	l.genes = append(l.genes, gene)
}

// narrow returns the only one of several genes that a list has, or else all of them. The list may be nil.
func (l *geneList) narrow(candidates []geneNumber) []geneNumber {
	if l == nil || len(candidates) < 2 {
		return candidates
	}
	var listed []geneNumber
	for _, gene := range candidates {
		if l.has[gene] {
			listed = append(listed, gene)
		}
	}
	if len(listed) == 1 {
		return listed
	}
	return candidates
}

// everyGene lists the genes of all lines.
func (n *geneNames) everyGene() *geneList {
	all := &geneList{has: make([]bool, len(n.genes))}
	for gene := range n.genes {
		all.add(geneNumber(gene))
	}
	return all
}
