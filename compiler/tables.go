package compiler

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ontodb/ontodb/internal/formats/rdf"
	"github.com/ontodb/ontodb/internal/literal"
	"github.com/ontodb/ontodb/owl"
)

// maxTable leaves room for a negative table's underscore within MySQL's 64 characters.
const maxTable = 63

// snake returns a local name in lower snake case.
func snake(s string) string {
	runes := []rune(s)
	name := make([]byte, 0, len(s)+4)
	newWord := false
	for i, r := range runes {
		// MySQL takes no name with a character outside the basic plane.
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) || r > 0xFFFF {
			newWord = true
			continue
		}
		if i > 0 && unicode.IsUpper(r) && (!unicode.IsUpper(runes[i-1]) || i+1 < len(runes) && unicode.IsLower(runes[i+1])) {
			newWord = true
		}
		if newWord && len(name) > 0 {
			name = append(name, '_')
		}
		name, newWord = utf8.AppendRune(name, unicode.ToLower(r)), false
	}
	return string(name)
}

// clip cuts a table name to a width. MySQL spends five bytes of a 255-byte
// file name on a character that is not ASCII, so such a one counts twice.
func clip(s string, width int) string {
	for i, r := range s {
		width -= min(utf8.RuneLen(r), 2)
		if width < 0 {
			return strings.TrimRight(s[:i], "_")
		}
	}
	return s
}

// name gives a name and a table to each predicate from index first on. The
// earlier ones keep theirs.
func (p *Program) name(first int) {
	tables, owners := make(map[string]bool, len(p.Predicates)), make(map[string]string, len(p.Predicates))
	for _, q := range p.Predicates[:first] {
		if !q.Retired {
			tables[q.Table], owners[q.Name] = true, q.IRI
		}
	}
	var fresh []*Predicate
	for i := first; i < len(p.Predicates); i++ {
		fresh = append(fresh, &p.Predicates[i])
	}
	slices.SortStableFunc(fresh, func(a, b *Predicate) int {
		return cmp.Or(p.rank(a)-p.rank(b), cmp.Compare(a.IRI, b.IRI))
	})
	claim := func(q *Predicate, table string) bool {
		if table == "" || tables[table] || clip(table, maxTable) != table || isReserved(table) {
			return false
		}
		tables[table], q.Table = true, table
		return true
	}
	for _, q := range fresh {
		_, local := split(q.IRI)
		q.Name = local
		if rest, inOBO := strings.CutPrefix(q.IRI, rdf.OBO); inOBO {
			if _, _, ok := cutOBO(rest); ok {
				q.Name = p.Names.Shorten(q.IRI)
			}
		}
		if owner, taken := owners[q.Name]; taken && owner != q.IRI || q.Name == "" {
			q.Name = p.Names.Shorten(q.IRI)
		}
		if owner, taken := owners[q.Name]; taken && owner != q.IRI {
			q.Name = "<" + q.IRI + ">"
		}
		owners[q.Name] = q.IRI
		q.Renamed = !claim(q, snake(local))
	}
	// Variants come second, so that none takes another term's plain name.
	for _, q := range fresh {
		if q.Table != "" {
			continue
		}
		for _, table := range p.variants(q) {
			if claim(q, table) {
				break
			}
		}
	}
}

// rank orders the claims to a plain name.
func (p *Program) rank(q *Predicate) int {
	rank := 0
	if IsEqualityProperty(q.IRI) {
		rank += 8
	}
	if ns, _ := split(q.IRI); ns != p.Names.Namespace {
		rank += 4
	}
	switch {
	case q.IRI == owl.Label || q.IRI == owl.Comment:
		rank += 3
	case q.Annotation:
		rank += 2
	case !q.IsClass():
		rank++
	}
	return rank
}

// variants lists other names for a table, the most readable first.
func (p *Program) variants(q *Predicate) []string {
	ns, local := split(q.IRI)
	plain := snake(local)
	if plain == "" || isReserved(plain+"_") {
		plain = strings.TrimSuffix(q.Kind()+"_"+plain, "_")
		if plain != q.Kind() {
			return append([]string{plain}, hashed(plain, q)...)
		}
		return hashed(plain, q)
	}
	var names []string
	if q.IRI == owl.Label || q.IRI == owl.Comment {
		names = append(names, "rdfs_"+plain)
	}
	for _, prefix := range p.Names.Prefixes {
		if prefix.IRI == ns && ns != p.Names.Namespace {
			names = append(names, snake(prefix.Name+"_"+plain))
		}
	}
	if !q.IsClass() {
		names = append(names, plain+"_property")
	}
	return append(names, hashed(plain, q)...)
}

func hashed(plain string, q *Predicate) []string {
	sum := sha256.Sum256([]byte(q.Kind() + " " + q.IRI))
	var names []string
	for _, n := range []int{3, 16} {
		names = append(names, clip(plain, maxTable-2*n-1)+"_"+hex.EncodeToString(sum[:n]))
	}
	return names
}

// Declaration is a term that data uses and the ontology lacks.
type Declaration struct {
	IRI   string
	Class bool
}

// Declare returns a copy of p that also has the given terms. A declared
// property takes both individuals and literals.
func (p *Program) Declare(terms []Declaration) *Program {
	p.ReadAll()
	next := *p
	next.Predicates, next.Rules = slices.Clone(p.Predicates), slices.Clone(p.Rules)
	next.Origins = slices.Clip(p.Origins)
	for _, d := range terms {
		q := Predicate{IRI: d.IRI, Objects: Either, Negatable: !p.Options.NoNegation, Declared: true}
		if d.Class {
			q.Objects = None
		} else if IsEqualityProperty(d.IRI) {
			q.Objects, q.Negatable = Individuals, false
		} else if owl.IsBuiltinAnnotation(d.IRI) {
			q.Datatype, q.Annotation, q.Negatable = literal.String, true, false
		}
		next.Predicates = append(next.Predicates, q)
	}
	next.name(len(p.Predicates))
	next.addContradictionRules(len(p.Predicates))
	isNew := func(predicate int) bool { return predicate >= len(p.Predicates) }
	next.addNamingRules(isNew, isNew)
	next.addEqualityLaws(isNew)
	return &next
}

// Spellings lists what may be written for q, the surest first: its name, its
// IRI, its CURIEs, its OBO shorthand and its table.
func (p *Program) Spellings(q *Predicate) []string {
	names := []string{q.Name, q.IRI, "<" + q.IRI + ">", p.Names.Shorten(q.IRI)}
	for _, prefix := range p.Names.Prefixes {
		if local, ok := strings.CutPrefix(q.IRI, prefix.IRI); ok {
			names = append(names, prefix.Name+":"+local)
		}
	}
	namespace, local := split(q.IRI)
	switch {
	case !owl.IsBuiltinAnnotation(q.IRI) && !IsEqualityProperty(q.IRI):
	case namespace == owlNamespace:
		names = append(names, "owl:"+local)
	default:
		names = append(names, "rdfs:"+local)
	}
	return slices.DeleteFunc(append(names, local, q.Shorthand, q.Table), func(s string) bool { return s == "" })
}

// Alias is a spelling, for a class or for a property.
type Alias struct {
	Text  string
	Class bool
}

// Aliases maps each of the [Program.Spellings] to its predicate's index. A
// name always wins; any other spelling goes to the earliest predicate that has it.
func (p *Program) Aliases() map[Alias]int {
	p.ReadAll()
	aliases := map[Alias]int{}
	for i := range p.Predicates {
		if q := &p.Predicates[i]; !q.Hidden {
			for rank, text := range p.Spellings(q) {
				alias := Alias{text, q.IsClass()}
				if _, taken := aliases[alias]; !taken || rank == 0 {
					aliases[alias] = i
				}
			}
		}
	}
	return aliases
}
