package exchange

import "testing"

func TestAPasswordServesOnlyItsOwnServer(t *testing.T) {
	for _, c := range []struct{ given, target, want string }{
		{"mysql://me:pw@h/a", "mysql://me@h:3306/b", "mysql://me:pw@h:3306/b"},
		{"postgresql://me:pw@h/a", "postgres://me@h:5432/a?schema=b", "postgres://me:pw@h:5432/a?schema=b"},
		{"postgres://h/a?user=me&password=p@w", "postgres://me@h:5432/b", "postgres://me:p%40w@h:5432/b"},
		{"postgres://me:pw@/a?host=/one", "postgres://me@/b?host=/one&port=5432", "postgres://me:pw@/b?host=/one&port=5432"},
		{"postgres://me:pw@/a?host=/one", "postgres://me@/b?host=/two&port=5432", ""},
		{"postgres://me:pw@/a?host=/one", "postgres://me@/b?host=/one&port=5433", ""},
		{"postgres://me:pw@h/a", "mysql://me@h:3306/b", ""},
		{"postgres://me:pw@h/a", "postgres://you@h:5432/b", ""},
	} {
		if c.want == "" {
			c.want = c.target
		}
		if got := (&Network{given: []string{c.given}}).withPassword(c.target); got != c.want {
			t.Errorf("given %s, %s became %s", c.given, c.target, got)
		}
	}
}
