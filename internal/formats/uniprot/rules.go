package uniprot

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/protein"
	"github.com/ontodb/ontodb/ontologies"
)

// Rules decide which links leave an entry. They apply in order.
type Rules []rule

type rule struct {
	element, link, class, prefix string
	pattern                      *regexp.Regexp
	// fallback leaves alone an object that an earlier rule has put in another class.
	fallback bool
}

var (
	ruleColumns = []string{"element", "link", "class", "prefix", "when", "pattern"}
	elementName = regexp.MustCompile(`^(?:(?:DR|CC|FT) \w[\w /.-]*|[A-Z]{2})$`)
)

var builtin = sync.OnceValue(func() Rules {
	const name = "uniprot-links.tsv"
	text, err := ontologies.Files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	rules, err := ParseRules(string(text), name)
	if err != nil {
		panic(err)
	}
	return rules
})

// With returns r and then more.
func (r Rules) With(more Rules) Rules { return slices.Concat(r, more) }

// ParseRules reads a table of rules, as in ontologies/uniprot-links.tsv. Without a header the columns are in that order.
func ParseRules(text, file string) (Rules, error) {
	var rules Rules
	header := ruleColumns
	for lines := protein.NewLines(strings.NewReader(text), file); lines.Next(); {
		cells := strings.Split(lines.Text, "\t")
		for i, cell := range cells {
			// A spreadsheet quotes some cells.
			cell = strings.TrimSpace(cell)
			if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
				cell = strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`)
			}
			cells[i] = cell
		}
		if strings.HasPrefix(cells[0], "#") || strings.Join(cells, "") == "" {
			continue
		}
		if slices.EqualFunc(arrange(cells, cells), ruleColumns, strings.EqualFold) {
			header = cells
			continue
		}
		r, fault := parseRule(arrange(cells, header))
		if fault != nil {
			fault.Pos = diag.Pos{File: file, Line: lines.Number}
			return nil, fault
		}
		rules = append(rules, r)
	}
	return rules, nil
}

// arrange returns a row's cells in the order of ruleColumns. One that it lacks is empty.
func arrange(cells, header []string) []string {
	arranged := make([]string, len(ruleColumns))
	for i, column := range ruleColumns {
		if at := slices.IndexFunc(header, func(name string) bool { return strings.EqualFold(name, column) }); at >= 0 && at < len(cells) {
			arranged[i] = cells[at]
		}
	}
	return arranged
}

func parseRule(cells []string) (rule, *diag.Diagnostic) {
	if slices.Contains(cells, "") {
		return rule{}, diag.New(diag.Syntax, "a link rule has %d cells with tabs between them, and none is empty", len(ruleColumns)).
			Fix("write %s", strings.Join(ruleColumns, ", "))
	}
	r := rule{element: cells[0], link: cells[1], class: cells[2], prefix: strings.TrimSuffix(cells[3], ":") + ":", fallback: cells[4] == "otherwise"}
	var err error
	switch r.pattern, err = regexp.Compile(cells[5]); {
	case !elementName.MatchString(r.element):
		return r, diag.New(diag.Syntax, "%q is no element of an entry", r.element).Fix("write a line's code, such as DE, or one as in DR MIM, CC DISEASE or FT VARIANT")
	case cells[4] != "always" && !r.fallback:
		return r, diag.New(diag.Syntax, "a rule cannot apply %q", cells[4]).Fix("write always or otherwise")
	case err != nil:
		return r, diag.New(diag.Syntax, "%v", err).Fix("write the pattern as a regular expression of Go")
	case r.pattern.SubexpIndex("id") < 0:
		return r, diag.New(diag.Syntax, "the pattern does not say where the id is").Fix(`mark it as in ^(?<id>\w+)`)
	}
	return r, nil
}

// group returns what a match has for a name, which the pattern may use in several branches.
func (r *rule) group(match []string, name string) string {
	for i, own := range r.pattern.SubexpNames() {
		if own == name && match[i] != "" {
			return match[i]
		}
	}
	return ""
}

// apply states an entry's links, and reports for each element whether a rule matched it.
func (r Rules) apply(out *protein.Record, entry string, elements []element) []bool {
	byKind := map[string][]int{}
	for i, el := range elements {
		byKind[el.kind] = append(byKind[el.kind], i)
	}
	matched, classes := make([]bool, len(elements)), map[string][]string{}
	for _, rule := range r {
		for _, i := range byKind[rule.element] {
			out.Line = elements[i].line
			for _, match := range rule.pattern.FindAllStringSubmatch(elements[i].text, -1) {
				object := rule.prefix + rule.group(match, "id")
				if rule.group(match, "self") != "" {
					object = entry
				} else if object == rule.prefix {
					continue
				}
				matched[i] = true
				if known := classes[object]; rule.fallback && len(known) > 0 && !slices.Contains(known, rule.class) {
					continue
				}
				classes[object] = append(classes[object], rule.class)
				out.Link(entry, rule.link, object, rule.class)
				out.Label(object, strings.Join(strings.Fields(rule.group(match, "label")), " "))
			}
		}
	}
	return matched
}
