package relational

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// Syntax is as much of an engine's SQL as it takes to tell words from texts and comments.
type Syntax struct {
	// NameQuote surrounds a name.
	NameQuote byte
	// Quotes are all that open a text or a name. Within those of Escaping, a backslash takes the next character with it.
	Quotes, Escaping string
	// MySQLComments says that # begins a comment, that -- does so only before a space, and that /*! holds SQL.
	MySQLComments bool
	// PostgresTexts says that there are E'…' and $tag$…$tag$, that comments nest, and that a carriage return ends a line.
	PostgresTexts bool
	// Outlasting, if set, matches the lower-case names of the functions whose effects a read-only transaction does not stop.
	Outlasting *regexp.Regexp
}

// token is a word or a quoted name in lower case, a text, or one other character.
type token struct {
	text   string
	quoted bool
	end    int
}

func (t token) is(words ...string) bool { return !t.quoted && slices.Contains(words, t.text) }

// Check refuses all but one query, and returns that without any semicolon or comment at its end.
//
// The transaction is what keeps a query from changing a table. This refuses what would get round it: a statement
// that ends the transaction or changes a setting, and a query that writes a file.
func (s Syntax) Check(query string) (string, error) {
	refuse := func(format string, args ...any) (string, error) {
		return "", diag.New(diag.Input, format, args...).Fix("%s", ReadOnlyRemedy)
	}
	if strings.Contains(query, "\x00") {
		return refuse("the SQL holds a NUL character")
	}
	tokens := s.tokens(query)
	for len(tokens) > 0 && tokens[len(tokens)-1].is(";") {
		tokens = tokens[:len(tokens)-1]
	}
	first := slices.IndexFunc(tokens, func(t token) bool { return !t.is("(") })
	if first < 0 {
		return refuse("the SQL is empty")
	}
	if !tokens[first].is("select", "with", "values", "table") {
		return refuse("the SQL begins with %.40s, and so is no query", strings.ToUpper(tokens[first].text))
	}
	for i, t := range tokens {
		isCalled := i+1 < len(tokens) && tokens[i+1].is("(")
		switch {
		case t.is(";"):
			return refuse("the SQL has several statements")
		case t.is("/*!"):
			return refuse("the SQL has a comment that the server would run")
		case t.is("into") && !tokens[i-1].is(".", "as"):
			return refuse("the SQL writes INTO something")
		case isCalled && s.Outlasting != nil && s.Outlasting.MatchString(t.text):
			return refuse("the SQL calls %s, which can change things outside its transaction", t.text)
		case s.PostgresTexts && t.is("u") && strings.HasPrefix(query[t.end:], `&"`):
			return refuse(`the SQL spells a name with U&"…", which hides what it calls`)
		}
	}
	return query[:tokens[len(tokens)-1].end], nil
}

var (
	word      = regexp.MustCompile(`^[A-Za-z_[:^ascii:]][\w$[:^ascii:]]*`)
	number    = regexp.MustCompile(`^\d+(?:\.\d*)?(?:[eE][+-]?\d+)?`)
	dollarTag = regexp.MustCompile(`^\$(?:[A-Za-z_[:^ascii:]][\w[:^ascii:]]*)?\$`)
)

// tokens leaves out comments and white space. What is not closed runs to the end, and is the engine's to refuse.
func (s Syntax) tokens(query string) (tokens []token) {
	for at := 0; at < len(query); {
		rest := query[at:]
		if skipped := s.blank(rest); skipped > 0 {
			at += skipped
			continue
		}
		t := s.token(rest)
		t.end += at
		tokens, at = append(tokens, t), t.end
	}
	return tokens
}

func (s Syntax) isRunComment(text string) bool {
	return s.MySQLComments && (strings.HasPrefix(text, "/*!") || strings.HasPrefix(text, "/*M!"))
}

// blank returns the length of the space or the comment with which a text begins.
func (s Syntax) blank(text string) int {
	dashes := strings.HasPrefix(text, "--") && (!s.MySQLComments || len(text) == 2 || text[2] <= ' ')
	switch {
	case text[0] <= ' ':
		return 1
	case dashes && s.PostgresTexts:
		return strings.IndexAny(text+"\n", "\r\n")
	case dashes, s.MySQLComments && text[0] == '#':
		return strings.Index(text+"\n", "\n")
	case !strings.HasPrefix(text, "/*") || s.isRunComment(text):
		return 0
	}
	depth, at := 1, 2
	for depth > 0 && at < len(text) {
		switch {
		case strings.HasPrefix(text[at:], "*/"):
			depth, at = depth-1, at+2
		case strings.HasPrefix(text[at:], "/*") && s.PostgresTexts:
			depth, at = depth+1, at+2
		default:
			at++
		}
	}
	return at
}

// token returns the one with which a text begins.
func (s Syntax) token(text string) token {
	switch {
	case s.isRunComment(text):
		return token{text: "/*!", end: len("/*!")}
	case s.MySQLComments && strings.HasPrefix(text, `\N`):
		// It stands for NULL, and a word may follow at once.
		return token{text: "null", end: len(`\N`)}
	case s.PostgresTexts && (strings.HasPrefix(text, "E'") || strings.HasPrefix(text, "e'")):
		return token{quoted: true, end: 1 + quotedLength(text[1:], true)}
	case s.PostgresTexts && dollarTag.MatchString(text):
		tag := dollarTag.FindString(text)
		inside, _, _ := strings.Cut(text[len(tag):], tag)
		return token{quoted: true, end: min(len(text), len(inside)+2*len(tag))}
	case strings.Contains(s.Quotes, text[:1]):
		end := quotedLength(text, strings.Contains(s.Escaping, text[:1]))
		return token{text: strings.ToLower(strings.Trim(text[:end], text[:1])), quoted: true, end: end}
	}
	end := max(1, len(word.FindString(text)), len(number.FindString(text)))
	return token{text: strings.ToLower(text[:end]), end: end}
}

// quotedLength returns the length of the text or the name with which a text begins.
func quotedLength(text string, escaping bool) int {
	closer := text[0]
	if closer == '[' {
		closer = ']'
	}
	for at := 1; at < len(text); at++ {
		isDoubled := at+1 < len(text) && text[at+1] == closer && closer != ']'
		switch {
		case escaping && text[at] == '\\', text[at] == closer && isDoubled:
			at++
		case text[at] == closer:
			return at + 1
		}
	}
	return len(text)
}
