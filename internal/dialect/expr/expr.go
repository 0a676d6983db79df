// Package expr joins pieces of SQL that every dialect spells alike.
//
// Expressions are text. The empty condition always holds, so that a condition
// which is known before a statement runs leaves no trace in it.
package expr

import (
	"slices"
	"strconv"
	"strings"
)

// Conditions with a known value. Always is for the places where the empty condition cannot stand.
const (
	Always = "1 = 1"
	Never  = "1 = 0"
)

// Query is the FROM and WHERE of a SELECT.
type Query struct {
	From  string
	Where []string
}

// And returns q with more conditions.
func (q Query) And(conditions ...string) Query {
	return Query{From: q.From, Where: slices.Concat(q.Where, conditions)}
}

// Select returns the query for some columns.
func (q Query) Select(what string) string {
	text := "SELECT " + what
	if q.From != "" {
		text += " FROM " + q.From
	}
	return text + Where(q.Where)
}

// Where returns a WHERE clause after a space, or nothing if no condition is left.
func Where(conditions []string) string {
	if all := And(conditions...); all != "" {
		return " WHERE " + all
	}
	return ""
}

// OrderBy returns an ORDER BY clause after a space, or nothing if there are no keys.
func OrderBy(keys string) string {
	if keys == "" {
		return ""
	}
	return " ORDER BY " + keys
}

// And joins the conditions that are not empty. None may have an OR outside parentheses.
func And(conditions ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(conditions), func(c string) bool { return c == "" }), " AND ")
}

// Or joins conditions, none of which may be empty.
func Or(conditions ...string) string {
	switch len(conditions) {
	case 0:
		return Never
	case 1:
		return conditions[0]
	}
	// SQLite limits the depth of an expression, so a long one is balanced.
	if half := len(conditions) / 2; half > 16 {
		return "(" + Or(conditions[:half]...) + " OR " + Or(conditions[half:]...) + ")"
	}
	return "(" + strings.Join(conditions, " OR ") + ")"
}

// Not negates a condition.
func Not(condition string) string {
	if condition == "" {
		return Never
	}
	return "NOT (" + condition + ")"
}

// List joins items with commas.
func List(items []string) string { return strings.Join(items, ", ") }

// Int spells an integer.
func Int[T ~int | ~int32 | ~int64](n T) string { return strconv.FormatInt(int64(n), 10) }

// QuoteAll lists texts that need no escaping, such as the names of datatypes.
func QuoteAll(texts []string) string { return "'" + strings.Join(texts, "', '") + "'" }

// Flag is the integer that stores a truth value.
func Flag(on bool) int64 {
	if on {
		return 1
	}
	return 0
}
