package gometa

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/ontodb/ontodb/internal/formats/gaf"
)

const (
	databasesFile  = "db-xrefs.yaml"
	groupsFile     = "groups.yaml"
	referencesFile = "gorefs.yaml"
	retractedFile  = "retracted-publications.txt"
	usagesFile     = "eco-usage-constraints.yaml"
	extensionsFile = "extensions-constraints.yaml"
	speciesFile    = "go-reference-species.yaml"
)

// Rule is the head of a rule's description.
type Rule struct {
	ID, Title string
	// Status is "implemented", "approved", "proposed" or "deprecated".
	Status string
	// FailMode is "hard", "soft" or "mixed".
	FailMode string `yaml:"fail_mode"`
}

func (r reader) rules() (map[string]Rule, error) {
	if err := r.require("rules"); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(filepath.Join(r.folder, "rules"))
	if err != nil {
		return nil, err
	}
	rules := map[string]Rule{}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), "gorule-") || !strings.HasSuffix(entry.Name(), ".md") {
			continue
		}
		name := filepath.Join("rules", entry.Name())
		text, err := r.text(name)
		if err != nil {
			return nil, err
		}
		// The head is a YAML document, and the prose begins at the next "---".
		head, _, _ := strings.Cut(strings.TrimSpace(text), "\n---")
		rule, err := decode[Rule](r, name, head)
		if err != nil {
			return nil, err
		}
		if rule.ID == "" {
			return nil, r.fault(name, 1, "the rule's head has no id")
		}
		rule.Status, rule.FailMode = strings.ToLower(rule.Status), strings.ToLower(rule.FailMode)
		rules[rule.ID] = rule
	}
	return rules, nil
}

// Database is a source of ids.
type Database struct {
	Prefix   string `yaml:"database"`
	Synonyms []string
	Types    []EntityType `yaml:"entity_types"`

	// Citations is the syntax of its ids for publications, and Things that of its others.
	// Each is compiled on first use, since a file uses few databases.
	Citations, Things func() Syntax `yaml:"-"`
}

// EntityType is a sort of thing that a database has ids for.
type EntityType struct {
	Name    string `yaml:"type_name"`
	Syntax  string `yaml:"id_syntax"`
	Example string `yaml:"example_id"`
}

// citationType matches the names of the types that are publications.
var citationType = regexp.MustCompile(`(?i)reference|communication|publication|article`)

// Syntax is what some ids of a database look like.
type Syntax struct {
	// Example is such an id, or nothing.
	Example string
	pattern *regexp.Regexp
}

// Admits reports whether an id, without its prefix, has the syntax. Any has, if GO states none.
func (s Syntax) Admits(local string) bool { return s.pattern == nil || s.pattern.MatchString(local) }

// syntax keeps publications and other things apart, since GO describes only the genes
// of some databases and only the publications of others. The type "entity" covers both.
func (d *Database) syntax(ofCitations bool) (s Syntax) {
	var patterns []string
	for _, t := range d.Types {
		if t.Name != "entity" && citationType.MatchString(t.Name) != ofCitations {
			continue
		}
		if t.Syntax == "" {
			return Syntax{}
		}
		patterns, s.Example = append(patterns, "(?:"+t.Syntax+")"), cmp.Or(s.Example, t.Example)
	}
	if len(patterns) > 0 {
		// GO's patterns are Python's. One that Go cannot compile rules nothing out.
		s.pattern, _ = regexp.Compile("^(?:" + strings.Join(slices.Compact(patterns), "|") + ")$")
	}
	return s
}

func (r reader) databases() (map[string]*Database, error) {
	list, err := readYAML[[]Database](r, databasesFile)
	databases := map[string]*Database{}
	for i := range list {
		d := &list[i]
		d.Citations = sync.OnceValue(func() Syntax { return d.syntax(true) })
		d.Things = sync.OnceValue(func() Syntax { return d.syntax(false) })
		for _, synonym := range d.Synonyms {
			if databases[synonym] == nil {
				databases[synonym] = d
			}
		}
		databases[d.Prefix] = d
	}
	delete(databases, "")
	return databases, r.requireEntries(databasesFile, len(databases), err)
}

func (r reader) groups() (map[string]bool, error) {
	list, err := readYAML[[]struct{ Shorthand string }](r, groupsFile)
	groups := map[string]bool{}
	for _, group := range list {
		groups[group.Shorthand] = true
	}
	delete(groups, "")
	return groups, r.requireEntries(groupsFile, len(groups), err)
}

// Reference is a GO_REF: a method by which annotations are made.
type Reference struct {
	ID       string
	Obsolete bool     `yaml:"is_obsolete"`
	Former   []string `yaml:"alt_id"`
	// External are the ids that groups have for it.
	External []string `yaml:"external_accession"`
}

func (r reader) references() (map[string]*Reference, error) {
	list, err := readYAML[[]Reference](r, referencesFile)
	references := map[string]*Reference{}
	for i := range list {
		ref := &list[i]
		for _, id := range append(ref.Former, ref.External...) {
			if known := references[id]; known == nil || known.Obsolete {
				references[id] = ref
			}
		}
	}
	for i := range list {
		references[list[i].ID] = &list[i]
	}
	delete(references, "")
	return references, r.requireEntries(referencesFile, len(references), err)
}

func (r reader) retracted() (map[string]bool, error) {
	text, err := r.text(retractedFile)
	ids, number := make(map[string]bool, strings.Count(text, ":")), 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "!") || strings.HasPrefix(line, "#") {
			continue
		}
		for id := range strings.FieldsFuncSeq(line, func(c rune) bool { return c <= ' ' || c == ',' || c == ';' || c == '"' }) {
			if !gaf.IsID(id) {
				return nil, r.fault(retractedFile, number, "expected an id such as PMID:10026173, found %q", id)
			}
			ids[id] = true
		}
	}
	return ids, r.requireEntries(retractedFile, len(ids), err)
}

// Usage says how one kind of evidence may be used.
type Usage struct {
	Code string `yaml:"go_evidence"`
	// With is "mandatory", "disallowed", or a word that leaves it open.
	With string `yaml:"with_presence"`
	// Reference and References are patterns of the references that are allowed.
	Reference  string   `yaml:"allowed_reference"`
	References []string `yaml:"allowed_references"`
	// Allowed is those as one, or nil if any reference is allowed.
	Allowed *regexp.Regexp `yaml:"-"`
}

func (r reader) usages() ([]Usage, error) {
	file, err := readYAML[struct {
		Usages []Usage `yaml:"eco_usage_constraints"`
	}](r, usagesFile)
	for i := range file.Usages {
		u := &file.Usages[i]
		// No code has a digit, and the published file writes ISO with a zero in one place.
		u.Code = strings.ReplaceAll(u.Code, "0", "O")
		pattern := strings.Trim(u.Reference+"|"+strings.Join(u.References, "|"), "|")
		if pattern == "" {
			continue
		}
		u.Allowed, err = regexp.Compile("^(?:" + pattern + ")$")
		if err != nil {
			return nil, r.fault(usagesFile, 0, "the references that %s allows are no pattern: %s", u.Code, pattern)
		}
	}
	return file.Usages, r.requireEntries(usagesFile, len(file.Usages), err)
}

// Extension allows a relation to ids of some databases, in the annotations to some terms and to their kinds.
type Extension struct {
	Relation   string
	Namespaces []string
	Roots      []string `yaml:"primary_root_terms"`
	// Cardinality is how often it may stand in one group of an extension, or 0 for any number.
	Cardinality int
}

func (r reader) extensions() ([]Extension, error) {
	list, err := readYAML[[]Extension](r, extensionsFile)
	return list, r.requireEntries(extensionsFile, len(list), err)
}

func (r reader) species() (map[string]bool, error) {
	list, err := readYAML[[]struct {
		Taxon string `yaml:"taxon_id"`
	}](r, speciesFile)
	taxa := map[string]bool{}
	for _, species := range list {
		if taxon, ok := gaf.Taxon(species.Taxon); ok {
			taxa[taxon] = true
		}
	}
	return taxa, r.requireEntries(speciesFile, len(taxa), err)
}
