package postgres

import (
	"maps"
	"slices"
	"strings"
)

// grant is one privilege of one role. That on a column has the column after it, in parentheses.
type grant struct {
	grantee, privilege string
	grantable          bool
}

// access is who may do what with a table, a view or a routine.
type access struct {
	// oid tells the object from one that has been made in its place.
	oid    int64
	grants []grant
}

// grants returns the access to each object of ontodb's schema and of some more, by the name that GRANT takes for it.
func (c *userCatalog) grants(schemas []string) map[string]access {
	all := map[string]access{}
	var target string
	var oid int64
	var g grant
	c.Each(grantsQuery(schemas), func() {
		a := access{oid, all[target].grants}
		if g.grantee != "" {
			a.grants = append(a.grants, g)
		}
		all[target] = a
	}, &target, &oid, &g.grantee, &g.privilege, &g.grantable)
	return all
}

// regrant gives each object that has been made anew just the grants that it had. So it also takes back what default privileges have added.
func (c *userCatalog) regrant(before map[string]access, schemas []string) {
	after := c.grants(schemas)
	for _, target := range slices.Sorted(maps.Keys(before)) {
		old := before[target]
		now, exists := after[target]
		if !exists || now.oid == old.oid {
			continue
		}
		var statements []string
		for _, g := range now.grants {
			if !slices.Contains(old.grants, g) {
				statements = append(statements, "REVOKE "+g.privilege+" ON "+target+" FROM "+g.grantee)
			}
		}
		for _, g := range old.grants {
			// Whether everyone may call one of ontodb's functions is for its definition to say.
			isPlanned := g.grantee == "PUBLIC" && strings.HasPrefix(target, "ROUTINE ontodb_")
			if !slices.Contains(now.grants, g) && !isPlanned {
				statements = append(statements, g.statement(target))
			}
		}
		c.attempt("put back", "grants on "+strings.ToLower(target), statements...)
	}
}

func (g grant) statement(target string) string {
	statement := "GRANT " + g.privilege + " ON " + target + " TO " + g.grantee
	if g.grantable {
		return statement + " WITH GRANT OPTION"
	}
	return statement
}
