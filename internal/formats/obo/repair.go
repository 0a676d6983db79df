package obo

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// The faults that an OBO file may have, besides stray lines.
const (
	unmarkedComment rdf.Repair = "the text after the id in %s is read as a comment"
	misspelledTag   rdf.Repair = "%s is read as the standard tag or frame, whatever its case and hyphens"
	looseQuotes     rdf.Repair = "the quotes in %s do not pair, and are read as around the whole text"
	emptyAnnotation rdf.Repair = "the clause %s has no value, and is left out"
	repeatedID      rdf.Repair = "the id %s stands twice in its frame"
)

// repair reads a line that [clause.parse] has refused, if it has one meaning. It reports whether it could.
// The clause has no tag if the line states nothing.
func (d *document) repair(c *clause, text string) bool {
	repairs, line := d.options.Repairs, c.line
	if d.isStray(text) {
		*c = clause{}
		return repairs.Allow(rdf.StrayLine, line, text)
	}
	name, value, hasColon := strings.Cut(text, ":")
	name, value = trimSpace(name), trimSpace(value)
	standard := standardTag(name)
	t := tags[standard]
	if t == nil || !hasColon {
		return false
	}
	var kind rdf.Repair
	switch {
	case value == "" && t.role == roleAnnotation && t.shape != shapeBoolean:
		*c = clause{}
		return repairs.Allow(emptyAnnotation, line, text)
	case standard != name:
		kind = misspelledTag
	case t.shape == shapeDefinition, t.shape == shapeSynonym:
		kind, value = looseQuotes, requote(value)
	case t.shape == shapeID, t.shape == shapePair, t.shape == shapeIDOrPair, t.shape == shapeBoolean:
		kind, value = unmarkedComment, withoutComment(value)
	default:
		return false
	}
	*c = clause{line: line}
	return c.parse(standard+": "+value, d.frame.kind) == nil && repairs.Allow(kind, line, text)
}

func standardTag(name string) string {
	if tags[name] != nil {
		return name
	}
	return strings.NewReplacer("-", "_", " ", "_").Replace(strings.ToLower(name))
}

var (
	firstWord = regexp.MustCompile(`^[\w-]+`)
	// holdsID matches a CURIE or an IRI.
	holdsID = regexp.MustCompile(`\w:[^\s:]`)
	// foreignComment matches the start of a comment in other languages.
	foreignComment = regexp.MustCompile(`^(?://|;|%|--|\*|/\*.*\*/$)`)
	// damage matches what a merge or a failed download leaves in a file.
	damage = regexp.MustCompile(`^(?:<|>>>>>>>)`)
)

// isStray reports whether a line is prose or punctuation, and not what is left of a clause.
func (d *document) isStray(text string) bool {
	switch {
	case damage.MatchString(text):
		return false
	case foreignComment.MatchString(text), !strings.ContainsFunc(text, unicode.IsLetter) && !strings.ContainsFunc(text, unicode.IsDigit):
		return true
	}
	name, rest, hasColon := strings.Cut(text, ":")
	visible := strings.TrimFunc(name, isInvisible)
	if hasColon && (tags[standardTag(visible)] != nil || !strings.Contains(visible, " ")) {
		return false
	}
	t := tags[standardTag(firstWord.FindString(text))]
	if d.frame.kind == headerFrame {
		return t == nil || t.role == roleAnnotation || t.role == roleOntology
	}
	// The last of the frame's clauses is this line's. Words straight after the id may be the name without its tag.
	followsID := len(d.frame.clauses) == 2 && d.frame.clauses[0].line == d.frame.clauses[1].line-1
	// In "isa X:1" the first colon is that of an id.
	namesID := rest != "" && !isSpace(rest[0]) && !strings.HasPrefix(rest, "//")
	return t == nil && !followsID && !namesID
}

var (
	// markedComment is a value, then a comment that has another mark than "!".
	markedComment = regexp.MustCompile(`^(.*?)\s+(?:\||#|//|;|--?)(?:\s(.*))?$`)
	// bareComment is a value that ends in a CURIE, then words.
	bareComment = regexp.MustCompile(`^((?:\S+\s+)?\S+:[^\s,;:]+)\s+([\pL("].*)$`)
)

// withoutComment cuts off the words after a value, unless they may hold a further id or modifiers.
func withoutComment(value string) string {
	for _, pattern := range []*regexp.Regexp{markedComment, bareComment} {
		m := pattern.FindStringSubmatch(value)
		if m != nil && !holdsID.MatchString(m[2]) && !strings.Contains(m[2], "{") {
			return m[1]
		}
	}
	return value
}

var (
	// innerQuotes is quoted text up to its last quote, then any scope, type and xrefs.
	innerQuotes = regexp.MustCompile(`^"(.*)"(\s*(?:(?:EXACT|NARROW|BROAD|RELATED)(?:\s+[\w:-]+)?\s*)?(?:\[.*)?)$`)
	// quoteInXrefs has a lone quote in the list of xrefs.
	quoteInXrefs = regexp.MustCompile(`^("[^"]*"[^"\[]*\[[^"]*)"([^"]*\][^"]*)$`)
	// unquoted is text without quotes, then any scope and xrefs.
	unquoted = regexp.MustCompile(`^([^"\[!][^"!]*?)((?:\s+(?:EXACT|NARROW|BROAD|RELATED))?(?:\s+\[[^\[\]]*\])?)$`)
	// anyQuote matches a quote, escaped or not.
	anyQuote = regexp.MustCompile(`\\?"`)
)

// requote spells the value of a definition or a synonym with one pair of quotes around its text.
func requote(value string) string {
	if m := quoteInXrefs.FindStringSubmatch(value); m != nil {
		return m[1] + m[2]
	}
	for _, pattern := range []*regexp.Regexp{innerQuotes, unquoted} {
		if m := pattern.FindStringSubmatch(value); m != nil {
			return `"` + anyQuote.ReplaceAllLiteralString(m[1], `\"`) + `"` + m[2]
		}
	}
	return value
}

// frameInAnyCase returns the kind of frame that a name such as "term" stands for, if that may pass.
func (d *document) frameInAnyCase(name string, line int) (frameKind, bool) {
	for standard, kind := range frameKinds {
		if strings.EqualFold(standard, name) {
			return kind, d.options.Repairs.Allow(misspelledTag, line, "["+name+"]")
		}
	}
	return 0, false
}
