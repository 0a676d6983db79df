package sqlgen

import (
	"cmp"
	"fmt"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/dialect"
	"github.com/ontodb/ontodb/internal/dialect/expr"
	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/literal"
)

// steps names the values that a rule's calls compute, for [dialect.Functions.Let].
type steps struct {
	list  [][]dialect.Binding
	names int
}

// next begins a step, which can use every name so far.
func (s *steps) next() { s.list = append(s.list, nil) }

func (s *steps) name(kind plan.ColumnType, sql string) string {
	s.names++
	name, last := "v"+expr.Int(s.names)+"_", &s.list[len(s.list)-1]
	*last = append(*last, dialect.Binding{Name: name, Value: sql, Kind: kind})
	return name
}

func (s *steps) text(sql string) string    { return s.name(plan.TextColumn, sql) }
func (s *steps) integer(sql string) string { return s.name(plan.BigColumn, sql) }
func (s *steps) double(sql string) string  { return s.name(plan.RealColumn, sql) }

// flag names a condition, as 1 or 0.
func (s *steps) flag(condition string) string {
	return s.integer(dialect.If(cmp.Or(condition, expr.Always), "1", "0"))
}

// namedLiteral returns a literal that is in the names of steps.
func namedLiteral(text, datatype string) value {
	return value{objects: compiler.Literals, text: text, datatype: datatype, lang: "''"}
}

// The ranks of an operand. A result has the greatest of its operands'.
const (
	integerRank   = "1"
	decimalRank   = "2"
	doubleRank    = "3"
	overflowRank  = "4"
	undefinedRank = "5"
)

const (
	integerType = "'" + literal.Integer + "'"
	decimalType = "'" + literal.Decimal + "'"
	doubleType  = "'" + literal.Double + "'"
)

// exactOperand is the names of an operand. Unless it is exact, it has no digits.
type exactOperand struct {
	// digits is as [dialect.Dialect.Digits] gives them, and sign is 1 or -1.
	rank, digits, sign string
}

// exactOperands names two operands, or one twice. Digits past the limit are cut off, but for one that shows the overflow.
func (b *builtins) exactOperands(args []value) (x, y exactOperand) {
	d := b.dialect
	var ranks, texts []string
	b.next()
	for _, v := range args {
		isNumber, _ := b.numberOf(v)
		ranks = append(ranks, b.integer(fmt.Sprintf("CASE WHEN %s THEN %s WHEN %s THEN %s WHEN %s THEN %s WHEN %s = %s THEN %s ELSE %s END",
			expr.And(v.datatype+" = "+decimalType, v.text+" = "+d.Text(compiler.Overflow().Text)), overflowRank, expr.Not(isNumber), undefinedRank,
			expr.Not(d.IsExact(v.literal())), doubleRank, v.datatype, decimalType, decimalRank, integerRank)))
		texts = append(texts, b.text(d.BindText("", v.text).Value))
	}
	var operands []exactOperand
	b.next()
	for i, text := range texts {
		digits := dialect.If(ranks[i]+" < "+doubleRank, "substr("+d.Digits(text)+", 1, "+expr.Int(compiler.MaxDigits+2)+")", "'.'")
		operands = append(operands, exactOperand{ranks[i], b.text(digits), b.integer(dialect.If("substr("+text+", 1, 1) = '-'", "-1", "1"))})
	}
	return operands[0], operands[len(operands)-1]
}

// working is an operation on natural numbers, as digits, whose result is to be given a point.
type working struct {
	a, b, places string
	// fits returns the condition that the names of a and b keep the limits.
	fits func(a, b string) string
}

// lineUp brings the operands of a function to natural numbers.
func (b *builtins) lineUp(op compiler.Op, x, y exactOperand) working {
	d := b.dialect
	places := func(o exactOperand) string {
		return "(" + d.Length(o.digits) + " - " + d.Position(o.digits, "'.'") + ")"
	}
	unscaled := func(o exactOperand, zeros string) string {
		return d.TrimStart(d.Concat("replace("+o.digits+", '.', '')", d.Zeros(zeros)), "0")
	}
	plainX, plainY := d.TrimStart("replace("+x.digits+", '.', '')", "0"), d.TrimStart("replace("+y.digits+", '.', '')", "0")
	common := d.Greatest(places(x), places(y))
	w := working{a: unscaled(x, common+" - "+places(x)), b: unscaled(y, common+" - "+places(y)), places: common}
	w.fits = func(a, b string) string {
		return d.Greatest(d.Length(a), d.Length(b)) + " <= " + expr.Int(compiler.MaxDigits)
	}
	switch op {
	case compiler.OpAbs:
		w.b = "''"
	case compiler.OpFloor, compiler.OpCeiling:
		outward := x.sign + map[compiler.Op]string{compiler.OpFloor: " < 0", compiler.OpCeiling: " > 0"}[op]
		w.a, w.b, w.places = d.Before(x.digits, "'.'"), dialect.If(expr.And(outward, places(x)+" > 0"), "'1'", "''"), "0"
	case compiler.OpIntegerDivide:
		w.places = "0"
	case compiler.OpMultiply:
		w.a, w.b, w.places = plainX, plainY, places(x)+" + "+places(y)
		w.fits = func(a, b string) string {
			return d.Length(a) + " + " + d.Length(b) + " <= " + expr.Int(compiler.MaxWorkingDigits)
		}
	case compiler.OpDivide:
		zeros := d.Greatest("0", expr.Int(compiler.QuotientDigits)+" + "+d.Greatest(d.Length(plainY)+" - "+d.Length(plainX), places(y)+" - "+places(x)))
		w.a, w.b, w.places = unscaled(x, zeros), plainY, places(x)+" - "+places(y)+" + "+zeros
		w.fits = func(a, _ string) string { return d.Length(a) + " <= " + expr.Int(compiler.MaxWorkingDigits) }
	default:
	}
	return w
}

// exactArithmetic computes with decimals and integers exactly, and in doubles if an operand is one.
func (b *builtins) exactArithmetic(op compiler.Op, args []value) value {
	d := b.dialect
	x, y := b.exactOperands(args)
	w := b.lineUp(op, x, y)
	divides := op == compiler.OpDivide || op == compiler.OpIntegerDivide || op == compiler.OpMod
	rough := &builtins{speller: b.speller}
	formula := rough.arithmetic(op, args)

	b.next()
	left, right, places, given := b.text(w.a), b.text(w.b), b.integer(w.places), b.integer(d.Greatest(x.rank, y.rank))
	hasDouble := b.flag(expr.And(rough.conditions...))

	b.next()
	undefined := given + " = " + doubleRank + " AND " + hasDouble + " = 0"
	if divides {
		undefined += " OR " + given + " < " + doubleRank + " AND " + y.digits + " = '.'"
	}
	fits := expr.And(w.fits(left, right), d.Greatest(d.Length(x.digits), d.Length(y.digits))+" <= "+expr.Int(compiler.MaxDigits+1))
	rank := b.integer(fmt.Sprintf("CASE WHEN %s THEN %s WHEN %[3]s >= %s OR %s THEN %[3]s ELSE %[6]s END", undefined, undefinedRank, given, doubleRank, fits, overflowRank))
	double := b.double(dialect.If(given+" = "+doubleRank+" AND "+hasDouble+" = 1", formula, "0e0"))
	sign, digits := b.operate(op, x.sign, y.sign, dialect.If(fits, left, "''"), dialect.If(fits, right, "''"))

	b.next()
	padded := d.Concat(d.Zeros(places), digits)
	point := d.Length(digits)
	pointed := b.text(d.TrimEnd(d.TrimStart(d.Concat("substr("+padded+", 1, "+point+")", "'.'", "substr("+padded+", "+point+" + 1)"), "0"), "0"))

	b.next()
	exact := d.Concat(dialect.If(sign+" < 0 AND "+pointed+" <> '.'", "'-'", "''"), dialect.If(d.StartsWith(pointed, "'.'"), "'0'", "''"), d.TrimEnd(pointed, "."))
	exactType := dialect.If(rank+" = "+integerRank, integerType, decimalType)
	switch op {
	case compiler.OpDivide:
		exactType = decimalType
	case compiler.OpIntegerDivide, compiler.OpFloor, compiler.OpCeiling:
		exactType = integerType
	default:
	}
	choose := func(asDouble, asOverflow, asExact string) string {
		overflows := rank + " = " + overflowRank + " OR " + d.Length(pointed) + " > " + expr.Int(compiler.MaxDigits+1)
		return b.text("CASE WHEN " + rank + " = " + doubleRank + " THEN " + asDouble + " WHEN " + overflows + " THEN " + asOverflow + " ELSE " + asExact + " END")
	}
	b.conditions = append(b.conditions, rank+" < "+undefinedRank)
	approximate := b.numberValue(double)
	return namedLiteral(choose(approximate.text, d.Text(compiler.Overflow().Text), exact), choose(approximate.datatype, decimalType, exactType))
}

// operate names the sign of a result in the current step, and its digits in the next.
func (b *builtins) operate(op compiler.Op, signX, signY, left, right string) (sign, digits string) {
	d := b.dialect
	x, y := b.text(left), b.text(right)
	switch op {
	case compiler.OpSubtract:
		signY = "(0 - " + signY + ")"
	case compiler.OpAbs:
		signX, signY = "1", "1"
	default:
	}
	switch op {
	case compiler.OpMultiply:
		sign, digits = b.integer(signX+" * "+signY), d.DigitProduct(x, y)
	case compiler.OpDivide, compiler.OpIntegerDivide:
		sign, digits = b.integer(signX+" * "+signY), d.DigitQuotient(x, y)
	case compiler.OpMod:
		sign, digits = signX, d.DigitRemainder(x, y)
	default:
		// A sum has the sign of its greater part.
		sign = b.integer(dialect.If(fmt.Sprintf("(%s, %s) < (%s, %s)", d.Length(left), left, d.Length(right), right), signY, signX))
		digits = d.DigitSum(x, sign+" * "+signX, y, sign+" * "+signY)
	}
	b.next()
	return sign, b.text(digits)
}

// namedDouble names a result that is computed as a double. It is an integer if it is whole and below the limit.
func (b *builtins) namedDouble(formula string, limit float64) value {
	b.next()
	result := b.numberValue(b.double(formula))
	datatype := dialect.If(fmt.Sprintf("abs(%s) < %.0f", result.number, limit), result.datatype, "'"+literal.Double+"'")
	b.next()
	return namedLiteral(b.text(result.text), b.text(datatype))
}

// doubleOperand names an operand as a double, which is zero where the call is undefined.
func (b *builtins) doubleOperand(v value) string {
	own := &builtins{speller: b.speller}
	number := own.operand(v)
	defined := cmp.Or(expr.And(own.conditions...), expr.Always)
	b.conditions = append(b.conditions, b.flag(defined)+" = 1")
	return b.double(dialect.If(defined, number, "0e0"))
}

var tiny = fmt.Sprintf("%g", 1/compiler.MaxOperand)

func (b *builtins) squareRoot(v value) value {
	b.next()
	x := b.doubleOperand(v)
	b.next()
	positive := b.double(dialect.If(x+" > "+tiny, x, "1e0"))
	b.conditions = append(b.conditions, expr.Or(x+" = 0", x+" > "+tiny))
	return b.namedDouble(b.dialect.SquareRoot(positive)+" * sign("+x+")", literal.ExactRootLimit)
}

// power sums the series of the logarithm and of the exponential, in the same steps as package reason.
func (b *builtins) power(base, exponent value) value {
	d := b.dialect
	// This is the double nearest to the logarithm of 2, as a quotient that no engine can misread.
	ln2 := "(6243314768165359 / " + d.AsDouble("9007199254740992") + ")"
	b.next()
	x, y := b.doubleOperand(base), b.doubleOperand(exponent)
	b.next()
	size := b.double(dialect.If("abs("+x+") > "+tiny, "abs("+x+")", "1e0"))
	// A smaller exponent changes no digit, and an engine may refuse to round a product down to zero.
	factor := b.double(dialect.If("abs("+y+") > "+tiny, y, "0e0"))
	b.next()
	binaryExponent := b.integer(d.BinaryExponent(size))
	b.next()
	mantissa := b.double(size + " / " + d.PowerOfTwo(binaryExponent))
	b.next()
	z := b.double("(" + mantissa + " - 1) / (" + mantissa + " + 1)")
	series := "0e0"
	for k := compiler.PowerTerms; k >= 0; k-- {
		series = fmt.Sprintf("(%s * (%[2]s * %[2]s) + %s / %d)", series, z, d.Floating("1e0"), 2*k+1)
	}
	b.next()
	binaryLog := b.double(fmt.Sprintf("%s * (%s + 2 * %s * %s / %s)", factor, binaryExponent, z, series, ln2))
	inRange := "abs(" + binaryLog + ") < " + expr.Int(compiler.MaxBinaryExponent)
	b.next()
	whole := b.integer(dialect.If(inRange, d.AsInteger(d.Floor(binaryLog)), "0"))
	b.next()
	rest := b.double(dialect.If(inRange, "("+binaryLog+" - "+whole+") * "+ln2, "0e0"))
	places := b.integer(expr.Int(compiler.PowerDigits) + " - " + d.Quotient(whole+" * 30103", "100000"))
	series = "1e0"
	for k := compiler.PowerTerms; k >= 1; k-- {
		series = fmt.Sprintf("(%s * %s / %d + 1)", series, rest, k)
	}
	powerOfTen := func(factor, exponent string) string { return d.AsDouble(d.Concat(factor, "'e'", exponent)) }
	b.next()
	scaled := b.double(series + " * " + d.PowerOfTwo(whole) + " * " + powerOfTen("'1'", places) + " + 5e-1")
	isOdd := factor + " / 2 <> " + d.TowardZero("("+factor+" / 2)")
	b.next()
	digits := b.integer(d.AsInteger(d.TowardZero(scaled)) + " * " + dialect.If(expr.And(x+" < 0", isOdd), "-1", "1"))
	b.conditions = append(b.conditions, expr.Or(expr.And(x+" = 0", y+" >= 0"),
		expr.And("abs("+x+") > "+tiny, inRange, expr.Or(x+" > 0", y+" = "+d.TowardZero(y)))))
	return b.namedDouble(dialect.If(expr.And(x+" = 0", y+" > 0"), "0e0", powerOfTen(digits, "(0 - "+places+")")), literal.ExactPowerLimit)
}
