package compiler

import (
	"regexp"
	"testing"

	"pgregory.net/rapid"
)

func TestCutOBOFollowsItsGrammar(t *testing.T) {
	grammar := regexp.MustCompile(`^([A-Za-z][A-Za-z0-9]*(?:_[A-Za-z][A-Za-z0-9]*)*)_([^/#]+)$`)
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.StringMatching(`([Ga1]{0,2}_){0,3}[Ga1_/é@]{0,3}`).Draw(t, "local name")
		prefix, id, ok := cutOBO(s)
		if m := grammar.FindStringSubmatch(s); ok != (m != nil) || ok && (prefix != m[1] || id != m[2]) {
			t.Fatalf("got %q, %q, want %q", prefix, id, m)
		}
	})
}
