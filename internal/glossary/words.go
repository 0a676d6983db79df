package glossary

import (
	"cmp"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// unaccented spells the letters that Unicode does not take apart into a letter and a mark.
var unaccented = strings.NewReplacer("ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i", "ς", "σ")

// Fold returns a text in lower case and without accents.
func Fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(text)
	}
	return unaccented.Replace(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text)))
}

// maxWord is how many bytes of a word count, give or take a letter.
const maxWord = 120

// WordsOf yields the runs of letters and digits in a text, folded.
func WordsOf(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for word := range strings.FieldsFuncSeq(Fold(text), isSeparator) {
			end := min(len(word), maxWord)
			for end < len(word) && !utf8.RuneStart(word[end]) {
				end++
			}
			if !yield(word[:end]) {
				return
			}
		}
	}
}

func isSeparator(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r)
}

// spaced puts a space before each inner word of a name such as hasTopping.
func spaced(name string) string {
	var b strings.Builder
	last := ' '
	for _, r := range name {
		if unicode.IsLower(last) && unicode.IsUpper(r) {
			b.WriteByte(' ')
		}
		b.WriteRune(r)
		last = r
	}
	return b.String()
}

// Field is a sort of text that a search reads. A match in an earlier one is the better.
type Field uint8

// The fields.
const (
	ByName Field = iota
	ByLabel
	BySymbol
	ByAlias
	BySynonym
	// ByFullName is the name that an annotation line gives a gene, beside its symbol.
	ByFullName
	ByDefinition
)

func (f Field) String() string {
	return [...]string{"name", "label", "symbol", "alternative id", "synonym", "full name", "definition"}[f]
}

// fields finds a field by the last part of a property's IRI, since vocabularies agree on these words.
var fields = map[string]Field{
	"label": ByLabel, "prefLabel": ByLabel, "symbol": BySymbol, "shorthand": ByName, "hasAlternativeId": ByAlias, "notation": ByAlias,
	"hasExactSynonym": BySynonym, "hasRelatedSynonym": BySynonym, "hasNarrowSynonym": BySynonym, "hasBroadSynonym": BySynonym,
	"hasSynonym": BySynonym, "synonym": BySynonym, "altLabel": BySynonym, "hiddenLabel": BySynonym, "0000118": BySynonym, "0000111": BySynonym,
	"0000115": ByDefinition, "0000600": ByDefinition, "definition": ByDefinition, "description": ByDefinition, "comment": ByDefinition,
}

// FieldOf returns the field that a property's texts are in, and false if a search does not read them. It takes a stored name.
func FieldOf(property string) (Field, bool) {
	last := strings.TrimSuffix(property[strings.LastIndexAny(property, "#/:_")+1:], ">")
	field, found := fields[last]
	return field, found && (last[0] != '0' || strings.Contains(property, "IAO"))
}

// Text is a text that names or describes something.
type Text struct {
	Field       Field
	Value, Lang string
}

// NameTexts returns the ways in which names are read.
func NameTexts(names ...string) []Text {
	var texts []Text
	for _, name := range slices.Compact(names) {
		texts = append(texts, Text{Field: ByName, Value: name})
		if apart := spaced(name); apart != name {
			texts = append(texts, Text{Field: ByName, Value: apart})
		}
	}
	return texts
}

// Word is a row of the index.
type Word struct {
	Text     string
	Postings []Posting
}

// Posting says that an entry has a word, and how good the best text is that has it.
type Posting struct {
	Entry int32
	Grade Grade
}

// Grade is less for a better text: a name of some sort, the shorter the better, and then a definition.
type Grade uint8

const definitionGrade Grade = 25

func gradeOf(field Field, words int) Grade {
	if field == ByDefinition {
		return definitionGrade
	}
	return Grade(min(words, int(definitionGrade)-1))
}

// Words returns those of the entries, sorted. The first call finds them, and must not run beside another.
func (g *Glossary) Words() []Word {
	if g.words == nil {
		g.index()
	}
	return g.words
}

func (g *Glossary) index() {
	searched, fieldOf := make([]bool, len(g.Forms)), make([]Field, len(g.Forms))
	for i, f := range g.Forms {
		fieldOf[i], searched[i] = FieldOf(f.Term)
		searched[i] = searched[i] && f.Datatype != ""
	}
	places := make(map[string]int, len(g.Entries))
	var words []string
	add := func(entry int, field Field, text string) {
		words = slices.AppendSeq(words[:0], WordsOf(text))
		posting := Posting{int32(entry), gradeOf(field, len(words))}
		for _, word := range words {
			place, known := places[word]
			if !known {
				word = strings.Clone(word)
				place, places[word], g.words = len(g.words), len(g.words), append(g.words, Word{Text: word})
			}
			w := &g.words[place]
			if last := len(w.Postings) - 1; last >= 0 && w.Postings[last].Entry == posting.Entry {
				w.Postings[last].Grade = min(w.Postings[last].Grade, posting.Grade)
			} else {
				w.Postings = append(w.Postings, posting)
			}
		}
	}
	for i := range g.Entries {
		e := &g.Entries[i]
		if e.Kind != Class && e.Kind != Property {
			continue
		}
		for _, name := range NameTexts(e.Name, e.Term) {
			add(i, ByName, name.Value)
		}
		for _, n := range e.Notes {
			if searched[n.Form] {
				add(i, fieldOf[n.Form], n.Value)
			}
		}
	}
	slices.SortFunc(g.words, func(a, b Word) int { return strings.Compare(a.Text, b.Text) })
}

// Encode spells postings as a row of the index holds them, given the id of each entry: in order of id,
// each as its distance from the one before, in lower-case base 36, and then its grade as a capital.
func Encode(postings []Posting, ids []int32) string {
	sorted := make([]Posting, len(postings))
	for i, p := range postings {
		sorted[i] = Posting{ids[p.Entry], p.Grade}
	}
	slices.SortFunc(sorted, func(a, b Posting) int { return cmp.Compare(a.Entry, b.Entry) })
	text, last := make([]byte, 0, 4*len(sorted)), int32(0)
	for _, p := range sorted {
		text = append(strconv.AppendInt(text, int64(p.Entry-last), 36), 'A'+byte(p.Grade))
		last = p.Entry
	}
	return string(text)
}

// decode yields the postings of a row, with ids for entries.
func decode(text string) iter.Seq[Posting] {
	return func(yield func(Posting) bool) {
		var id, distance int32
		for _, c := range []byte(text) {
			switch {
			case c >= 'a':
				distance = 36*distance + int32(c-'a') + 10
			case c <= '9':
				distance = 36*distance + int32(c-'0')
			default:
				id, distance = id+distance, 0
				if !yield(Posting{id, Grade(c - 'A')}) {
					return
				}
			}
		}
	}
}
