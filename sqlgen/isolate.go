package sqlgen

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
)

// rowColumn matches a text, or a column of a trigger's row, which is also how such a dialect reads a parameter.
var rowColumn = regexp.MustCompile(`'[^']*'|\b(?:NEW|OLD)\.\w+`)

// isolated returns a body in which each statement that the dialect wants alone is the call of a routine of its own.
func (s *Schema) isolated(owner string, body []plan.Action) []plan.Action {
	parts := 0
	var walk func(body []plan.Action) []plan.Action
	walk = func(body []plan.Action) []plan.Action {
		out := slices.Clone(body)
		for i, action := range body {
			alone := false
			switch a := action.(type) {
			case plan.If:
				alone = s.dialect.WantsAlone(a.Condition)
				if !alone {
					out[i] = plan.If{Condition: a.Condition, Body: walk(a.Body)}
				}
			default:
				respell(a, func(sql string) string {
					alone = alone || s.dialect.WantsAlone(sql)
					return sql
				})
			}
			if alone {
				parts++
				out[i] = s.addPart(owner, parts, action)
			}
		}
		return out
	}
	return walk(body)
}

// addPart adds a routine that runs one statement, and returns its call.
func (s *Schema) addPart(owner string, number int, action plan.Action) plan.Call {
	// A routine's name is not quoted, and so cannot have every character of a trigger's.
	call := plan.Call{Routine: fmt.Sprintf("%s_part_%d", unquotable.ReplaceAllString(owner, "_"), number)}
	var params []plan.Column
	action = respell(action, func(sql string) string {
		return rowColumn.ReplaceAllStringFunc(sql, func(column string) string {
			if column[0] == '\'' {
				return column
			}
			name := strings.ToLower(strings.Replace(column, ".", "_", 1))
			if !slices.Contains(call.Args, column) {
				call.Args, params = append(call.Args, column), append(params, plan.Column{Name: name})
			}
			return s.dialect.Param(name)
		})
	})
	s.addLogic(s.dialect.Routine(plan.Routine{Name: call.Routine, Comment: "A part of " + owner + ".", Params: params, Body: plan.Do(action)})...)
	return call
}

var unquotable = regexp.MustCompile(`\W`)

// respell returns an action with each of its expressions changed.
func respell(action plan.Action, change func(sql string) string) plan.Action {
	all := func(expressions []string) []string {
		changed := make([]string, len(expressions))
		for i, sql := range expressions {
			changed[i] = change(sql)
		}
		return changed
	}
	rows := func(q expr.Query) expr.Query { return expr.Query{From: change(q.From), Where: all(q.Where)} }
	switch a := action.(type) {
	case plan.If:
		changed := plan.If{Condition: change(a.Condition)}
		for _, inner := range a.Body {
			changed.Body = append(changed.Body, respell(inner, change))
		}
		return changed
	case plan.Call:
		a.Args = all(a.Args)
		return a
	case plan.Insert:
		a.Values, a.Rows = all(a.Values), rows(a.Rows)
		return a
	case plan.ForEach:
		a.Values, a.Rows = all(a.Values), rows(a.Rows)
		return a
	case plan.Update:
		a.Set, a.Where = change(a.Set), all(a.Where)
		return a
	case plan.Delete:
		a.Where = all(a.Where)
		return a
	case plan.Refuse:
		a.Detail = change(a.Detail)
		return a
	}
	return action
}
