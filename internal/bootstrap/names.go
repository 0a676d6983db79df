package bootstrap

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// words are the parts of a name, in lower case.
type words []string

// split parts a name at its punctuation and its capitals. It keeps only what a prefixed name of Turtle can hold.
func split(name string) (parts words) {
	runes := []rune(name)
	inWord := false
	for i, r := range runes {
		isLatin1Sign := r >= utf8.RuneSelf && r < 'À'
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && (!inWord || !unicode.IsMark(r)) || isLatin1Sign {
			inWord = false
			continue
		}
		beforeLower := i+1 < len(runes) && unicode.IsLower(runes[i+1])
		// The s of IOUs begins no word.
		isPlural := beforeLower && runes[i+1] == 's' && (i+2 == len(runes) || !unicode.IsLower(runes[i+2]))
		if !inWord || unicode.IsUpper(r) && (!unicode.IsUpper(runes[i-1]) || beforeLower && !isPlural) {
			parts = append(parts, "")
		}
		parts[len(parts)-1] += string(unicode.ToLower(r))
		inWord = true
	}
	return parts
}

// splitAs is split for a name that must begin with a letter, and gets the word for its kind if it does not.
func splitAs(kind, name string) words {
	parts := split(name)
	if len(parts) == 0 || !unicode.IsLetter([]rune(parts[0])[0]) {
		return append(words{kind}, parts...)
	}
	return parts
}

func last(w words) string {
	if len(w) == 0 {
		return ""
	}
	return w[len(w)-1]
}

// singular drops each final s. It serves to compare names, and is never shown.
func (w words) singular() (stems words) {
	for _, word := range w {
		stems = append(stems, strings.TrimSuffix(word, "s"))
	}
	return stems
}

func (w words) snake() string { return strings.Join(w, "_") }

// claim is the table that ontodb would give a term of this name. Two terms clash if they agree in it.
func (w words) claim() string { return split(w.camel(false)).snake() }

// camel joins words by capitals. An underscore parts two numbers, and words of a script that has no capitals.
func (w words) camel(capital bool) string {
	var name strings.Builder
	for i, word := range w {
		first, size := utf8.DecodeRuneInString(word)
		upper := unicode.ToUpper(first)
		before, _ := utf8.DecodeLastRuneInString(name.String())
		switch {
		case i == 0 && !capital:
			upper = first
		case i > 0 && upper == first && (!unicode.IsDigit(first) || unicode.IsDigit(before)):
			name.WriteByte('_')
		}
		name.WriteString(string(upper) + word[size:])
	}
	return name.String()
}

// term is a class or a property.
type term struct {
	// plain is the name that it would like, and qualified the one for when others would too.
	plain, qualified words
	// words and name are what it gets.
	words words
	name  string
}

// keyWords end the name of a column that holds a key.
var keyWords = []string{"id", "key", "fk", "pk", "ref", "no", "code", "uuid"}

// qualify puts a class before a name, unless it is there.
func qualify(class term, name words) words {
	if len(name) > len(class.words) && slices.Equal(name[:len(class.words)], class.words) {
		return name
	}
	return slices.Concat(class.words, name)
}

func columnTerm(t *table, column string) term {
	name := splitAs("column", column)
	return term{plain: name, qualified: qualify(t.class, name)}
}

// keyTerm names a link by its column: support_rep_id gives hasSupportRep, and reports_to stays reportsTo.
func keyTerm(t *table, key *foreignKey) term {
	name := key.parent.class.words
	if len(key.Columns) == 1 {
		name = linkWords(key)
	}
	if !slices.Contains([]string{"to", "by", "of", "in", "on", "at", "for", "from", "with"}, last(name)) || len(name) == 1 {
		name = append(words{"has"}, name...)
	}
	return term{plain: name, qualified: qualify(t.class, name)}
}

// linkWords returns the name of a key's column without the word for a key, or else that of its parent.
func linkWords(key *foreignKey) words {
	name := split(key.Columns[0])
	switch {
	case slices.Contains(keyWords, last(name)):
		name = name[:len(name)-1]
	case len(name) > 1 && slices.Contains(keyWords, name[0]):
		name = name[1:]
	}
	if len(name) == 0 || !unicode.IsLetter([]rune(name[0])[0]) {
		return key.parent.class.words
	}
	return name
}

// linkTerm keeps the name of a link table, unless that only lists its two ends: playlist_track gives hasTrack.
func linkTerm(t *table, target *foreignKey) term {
	name, subject := splitAs("table", t.Name), t.link.parent.class
	ends := slices.Concat(subject.words, target.parent.class.words).singular()
	if within(name.singular(), append(ends, "to", "has", "x", "link", "map", "xref")) {
		name = keyTerm(t, target).plain
	}
	return term{plain: name, qualified: qualify(subject, name)}
}

// take gives a term a name, with a number after it if another has that name.
func (t *term) take(name words, capital bool, taken map[string]bool) {
	t.words = name
	for n := 2; taken[t.words.claim()]; n++ {
		t.words = append(slices.Clone(name), strconv.Itoa(n))
	}
	taken[t.words.claim()] = true
	t.name = t.words.camel(capital)
}

func (m *model) nameClasses() {
	taken := map[string]bool{}
	for _, t := range m.tables {
		if t.link == nil {
			t.class.take(splitAs("table", t.Name), true, taken)
		}
	}
}

// nameProperties gives the plain name to each property that alone wants it. Those of two tables never share one, for each has its own domain.
func (m *model) nameProperties() {
	taken, wanted := map[string]bool{}, map[string]int{}
	var properties []*property
	for _, t := range m.tables {
		taken[t.class.words.claim()] = true
		properties = append(properties, t.properties...)
	}
	for _, p := range properties {
		wanted[p.plain.claim()]++
	}
	for _, p := range properties {
		if wanted[p.plain.claim()] == 1 && !taken[p.plain.claim()] {
			p.take(p.plain, false, taken)
		}
	}
	for _, p := range properties {
		if p.name == "" {
			p.take(p.qualified, false, taken)
		}
	}
}
