package notation

import "testing"

func TestParseClaim(t *testing.T) {
	for text, want := range map[string]Claim{
		"A SubClassOf B":                      {Sub: Word{Text: "A"}, Super: Word{Text: "B"}},
		" GO:1\tsubclassof:  owl:Nothing ":    {Sub: Word{Text: "GO:1"}, Super: Word{Text: "owl:Nothing"}},
		"cell part EquivalentTo Crohn's cell": {Sub: Word{Text: "cell part"}, Super: Word{Text: "Crohn's cell"}, Equivalent: true},
		"'a (b) SubClassOf c' SubClassOf <x>": {Sub: Word{Text: "a (b) SubClassOf c", Quote: '\''}, Super: Word{Text: "x", Quote: '<'}},
	} {
		if got, err := ParseClaim(text); err != nil || got != want {
			t.Errorf("%q gave %+v, %v", text, got, err)
		}
	}
	if _, err := ParseClaim("A SubClassOf "); err == nil {
		t.Error("a claim with one side was read")
	}
}

func TestAFactIsNoClaim(t *testing.T) {
	for _, text := range []string{`comment(a, "A SubClassOf B")`, `'A SubClassOf B'(a)`, `not 'A SubClassOf B'(a)`, "SubClassOf(a, b)", "not SubClassOf (a, b)", ""} {
		if IsClaim(text) {
			t.Errorf("%s is taken for a claim", text)
		}
	}
}
