package notation

import (
	"regexp"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/owl"
)

// Claim is "A SubClassOf B" or "A EquivalentTo B", with names that are not yet resolved.
type Claim struct {
	Sub, Super Word
	Equivalent bool
}

// claimPattern finds the keyword after a quoted name, or after a bare one that has no bracket.
var claimPattern = regexp.MustCompile(`(?is)^\s*('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|<[^>]*>|[^'"(][^"(]*?)\s+(SubClassOf|EquivalentTo):?(\s.*)?$`)

// IsClaim reports whether a text is meant as a claim, and not as a fact.
func IsClaim(text string) bool {
	f, err := Parse(text)
	// What reads as a fact may still be "A SubClassOf p some (B)".
	isFact := err == nil && (f.Predicate.Quote != 0 || !claimPattern.MatchString(f.Predicate.Text))
	return !isFact && claimPattern.MatchString(text)
}

// ParseClaim reads a claim.
func ParseClaim(text string) (Claim, error) {
	parts := claimPattern.FindStringSubmatch(text)
	if parts == nil || strings.TrimSpace(parts[3]) == "" {
		return Claim{}, diag.New(diag.Usage, "%q is not a claim about classes", text).Fix("write A SubClassOf B, A EquivalentTo B or A SubClassOf Nothing, in quotes for the shell")
	}
	return Claim{Sub: Name(parts[1]), Super: Name(parts[3]), Equivalent: strings.EqualFold(parts[2], "EquivalentTo")}, nil
}

var (
	builtinClasses = map[string]string{
		"Thing": owl.Thing, "owl:Thing": owl.Thing, owl.Thing: owl.Thing,
		"Nothing": owl.Nothing, "owl:Nothing": owl.Nothing, owl.Nothing: owl.Nothing,
	}
	expressionKeyword = regexp.MustCompile(`(^|\s)(some|only|value|and|or|not|min|max|exactly)\s`)
)

// Class resolves a side of a claim to an IRI. It may be owl:Thing or owl:Nothing.
func Class(p *compiler.Program, w Word) (string, error) {
	builtin := builtinClasses[w.Text]
	if builtin != "" && strings.Contains(w.Text, ":") {
		return builtin, nil
	}
	class, err := Predicate(p, w, 1)
	if err == nil {
		return p.Predicate(class).IRI, nil
	}
	if builtin != "" {
		return builtin, nil
	}
	if _, notProperty := Predicate(p, w, 2); notProperty == nil {
		return "", diag.New(diag.Usage, "%s is a property", w.Text).Fix("name a class on each side")
	}
	if w.Quote == 0 && expressionKeyword.MatchString(w.Text) {
		return "", diag.New(diag.UnknownName, "the ontology has no class %q", w.Text).Fix("name a class on each side; to ask about an expression, define a class as equivalent to it")
	}
	return "", err
}
