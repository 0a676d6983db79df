package catalog

import "github.com/ontodb/ontodb/compiler"

// IsTransitivity reports whether a rule is p(x, y), p(y, z) -> p(x, z) and no more, with its premises in either order.
func IsTransitivity(r *compiler.Rule) bool {
	if r.Kind != compiler.Infer || r.Deferred || len(r.Body) != 2 || len(r.Head.Args) != 2 || len(r.Calls)+len(r.Tests)+len(r.Distinct) > 0 {
		return false
	}
	first, second := r.Body[0], r.Body[1]
	if first.Relation != r.Head.Relation || second.Relation != r.Head.Relation {
		return false
	}
	x, z := r.Head.Args[0], r.Head.Args[1]
	if first.Args[0] != x {
		first, second = second, first
	}
	y := first.Args[1]
	areVariables := x.Value == nil && y.Value == nil && z.Value == nil
	return areVariables && x != y && y != z && x != z && first.Args[0] == x && second.Args[0] == y && second.Args[1] == z
}
