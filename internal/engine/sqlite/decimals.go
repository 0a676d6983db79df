package sqlite

import (
	"database/sql/driver"
	"errors"
	"strconv"

	"modernc.org/sqlite"

	"github.com/ontodb/ontodb/internal/literal"
)

// maxDecimalDigits is the most digits in a result, as many as a server's DECIMAL has.
const maxDecimalDigits = 65

// The exact arithmetic that SQLite lacks. Only translated queries call it. A result is text, or NULL for an error.
func init() {
	for name, apply := range map[string]func(x, y literal.Exact) literal.Exact{
		"add": literal.Exact.Plus, "subtract": literal.Exact.Minus, "multiply": literal.Exact.Times,
	} {
		sqlite.MustRegisterDeterministicScalarFunction("ontodb_"+name, 2, func(_ *sqlite.FunctionContext, args []driver.Value) (driver.Value, error) {
			x, hasX := exactOf(args[0])
			y, hasY := exactOf(args[1])
			return spellExact(apply(x, y), hasX && hasY), nil
		})
	}
	for name, apply := range map[string]func(literal.Exact) literal.Exact{
		"abs": literal.Exact.Abs, "floor": literal.Exact.Floor, "ceiling": literal.Exact.Ceiling,
	} {
		sqlite.MustRegisterDeterministicScalarFunction("ontodb_"+name, 1, func(_ *sqlite.FunctionContext, args []driver.Value) (driver.Value, error) {
			x, hasX := exactOf(args[0])
			return spellExact(apply(x), hasX), nil
		})
	}
	sqlite.MustRegisterDeterministicScalarFunction("ontodb_divide", 2, divide)
	sqlite.MustRegisterDeterministicScalarFunction("ontodb_cut", 2, toPlaces(literal.Exact.Cut))
	sqlite.MustRegisterDeterministicScalarFunction("ontodb_round", 2, toPlaces(literal.Exact.Round))
	sqlite.MustRegisterFunction("ontodb_sum", &sqlite.FunctionImpl{
		NArgs: 1, Deterministic: true,
		MakeAggregate: func(sqlite.FunctionContext) (sqlite.AggregateFunction, error) { return &exactSum{}, nil },
	})
}

func divide(_ *sqlite.FunctionContext, args []driver.Value) (driver.Value, error) {
	x, hasX := exactOf(args[0])
	y, hasY := exactOf(args[1])
	quotient, defined := x.Over(y)
	return spellExact(quotient, hasX && hasY && defined), nil
}

func toPlaces(shorten func(literal.Exact, int) literal.Exact) func(*sqlite.FunctionContext, []driver.Value) (driver.Value, error) {
	return func(_ *sqlite.FunctionContext, args []driver.Value) (driver.Value, error) {
		x, hasX := exactOf(args[0])
		places, isInteger := args[1].(int64)
		if !isInteger || places < 0 || places > maxDecimalDigits {
			return nil, errors.New("the places of a decimal are out of range")
		}
		return spellExact(shorten(x, int(places)), hasX), nil
	}
}

// exactOf reads an operand. A double stands for its shortest spelling.
func exactOf(value driver.Value) (literal.Exact, bool) {
	switch v := value.(type) {
	case int64:
		return exactOf(strconv.FormatInt(v, 10))
	case float64:
		return literal.ParseExact(strconv.FormatFloat(v, 'f', -1, 64), literal.Decimal)
	case string:
		if x, ok := literal.ParseExact(v, literal.Decimal); ok {
			return x, true
		}
		if f, ok := literal.Nearest(v, literal.Double); ok {
			return exactOf(f)
		}
	}
	return literal.Exact{}, false
}

func spellExact(x literal.Exact, defined bool) driver.Value {
	if !defined || x.Len() > maxDecimalDigits {
		return nil
	}
	return x.String()
}

// exactSum is an aggregate that skips NULL, as SUM does.
type exactSum struct {
	total   literal.Exact
	spoiled bool
}

func (s *exactSum) Step(_ *sqlite.FunctionContext, args []driver.Value) error {
	if args[0] != nil {
		x, ok := exactOf(args[0])
		s.total, s.spoiled = s.total.Plus(x), s.spoiled || !ok
	}
	return nil
}

func (*exactSum) WindowInverse(*sqlite.FunctionContext, []driver.Value) error {
	return errors.New("ontodb_sum is not a window function")
}

func (s *exactSum) WindowValue(*sqlite.FunctionContext) (driver.Value, error) {
	return spellExact(s.total, !s.spoiled), nil
}

func (*exactSum) Final(*sqlite.FunctionContext) {}
