package notation

import (
	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
)

// ClassFlag resolves the value of a flag that takes a class.
func ClassFlag(p *compiler.Program, name, flag string) (compiler.Relation, error) {
	class, err := Predicate(p, Name(name), 1)
	if err == nil {
		return class, nil
	}
	property, notProperty := Predicate(p, Name(name), 2)
	if notProperty != nil {
		return 0, err
	}
	return 0, diag.New(diag.Usage, "%s takes a class, and %s is a property", flag, p.Name(property)).Fix("name a class; the view ontodb_term lists them")
}
