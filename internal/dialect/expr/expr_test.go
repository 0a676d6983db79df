package expr_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dialect/expr"
)

func TestTheEmptyConditionAlwaysHolds(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{expr.And("a", "", "b"), "a AND b"},
		{expr.Not(""), expr.Never},
		{expr.Or(), expr.Never},
		{expr.Query{From: "t"}.And("").Select("1"), "SELECT 1 FROM t"},
		{expr.Query{}.And("a", "b").Select("1"), "SELECT 1 WHERE a AND b"},
	} {
		if c.got != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

func TestALongDisjunctionIsBalanced(t *testing.T) {
	text := expr.Or(slices.Repeat([]string{"a"}, 1024)...)
	depth := strings.Index(text, "a")
	if operands := strings.Count(text, "a"); operands != 1024 || depth != 6 {
		t.Errorf("got %d operands at depth %d, want 1024 at depth 6", operands, depth)
	}
}
