package groo

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// This file is Apply, the report's table 5.1. It is undefined, and gives nil, on operands of the wrong types.

// A float is a binary64 number.
type float float64

func (float) Sort() *term.Sort { return floats }

// String gives the shortest decimal that reads back as the number, with a point and no exponent.
func (x float) String() string {
	digits := strconv.FormatFloat(float64(x), 'f', -1, 64)
	if float64(x) == math.Trunc(float64(x)) && !math.IsInf(float64(x), 0) {
		return digits + ".0"
	}
	return strings.TrimPrefix(digits, "+")
}

// Equal makes every NaN the same term, as a store that holds one must be equal to itself. The operator == does not.
func (x float) Equal(other term.Term) bool {
	y, ok := other.(float)
	return ok && math.Float64bits(float64(x)) == math.Float64bits(float64(y))
}

// integerOf returns the integer that a term is, or nil.
func integerOf(v term.Term) *big.Int {
	switch n := v.(type) {
	case term.Int:
		return big.NewInt(int64(n))
	case term.Big:
		return n.Int
	}
	return nil
}

func successor(k term.Term) term.Term {
	n := integerOf(k)
	if n == nil {
		return nil
	}
	return term.Integer(new(big.Int).Add(n, big.NewInt(1)))
}

func isTrue(v term.Term) bool { return term.Equal(v, truth(true)) }

func applyUnary(op term.Name, v term.Term) term.Term {
	x, isFloat := v.(float)
	switch n := integerOf(v); {
	case op == "-" && n != nil:
		return term.Integer(new(big.Int).Neg(n))
	case op == "-" && isFloat:
		return -x
	case op == "!" && v.Sort() == truths:
		return truth(!isTrue(v))
	}
	return nil
}

func (p *program) applyBinary(op term.Name, a, b term.Term) term.Term {
	switch {
	case op == "==":
		return truth(same(a, b))
	case op == "!=":
		return truth(!same(a, b))
	case a.Sort() != b.Sort():
		return nil
	case a.Sort() == term.Integers:
		return p.onIntegers(op, integerOf(a), integerOf(b))
	case a.Sort() == floats:
		return onFloats(op, a.(float), b.(float))
	case a.Sort() == term.Texts && op == "+":
		return p.join(a.(term.Text), b.(term.Text))
	case a.Sort() == truths && op == "&&":
		return truth(isTrue(a) && isTrue(b))
	case a.Sort() == truths && op == "||":
		return truth(isTrue(a) || isTrue(b))
	}
	return nil
}

// same is ==. An object has locations of its own, so it is equal only to itself.
func same(a, b term.Term) bool {
	if _, isFloat := a.(float); isFloat {
		return a == b
	}
	f, isFunction := closure.Parts(a)
	g, isOtherFunction := closure.Parts(b)
	if isFunction && isOtherFunction {
		// The bodies must be one phrase of the source, and not merely read alike.
		return f[0] == g[0] && term.Equal(f[2], g[2])
	}
	return term.Equal(a, b)
}

func (p *program) join(a, b term.Text) term.Term {
	if !p.world.Reserve(int64(len(a) + len(b))) {
		return nil
	}
	return a + b
}

func onFloats(op term.Name, x, y float) term.Term {
	switch op {
	case "+":
		return x + y
	case "-":
		return x - y
	case "*":
		return x * y
	case "/":
		return x / y
	}
	return order(op, x, y)
}

func order[Number int | float](op term.Name, x, y Number) term.Term {
	switch op {
	case "<":
		return truth(x < y)
	case "<=":
		return truth(x <= y)
	case ">":
		return truth(x > y)
	case ">=":
		return truth(x >= y)
	}
	return nil
}

var arithmetic = map[term.Name]func(result, m, n *big.Int) *big.Int{
	"+": (*big.Int).Add, "-": (*big.Int).Sub, "*": (*big.Int).Mul, "/": (*big.Int).Quo, "%": (*big.Int).Rem,
}

func (p *program) onIntegers(op term.Name, m, n *big.Int) term.Term {
	switch {
	case op == "<<" || op == ">>":
		return p.shift(op, m, n)
	case arithmetic[op] == nil:
		return order(op, m.Cmp(n), 0)
	case (op == "/" || op == "%") && n.Sign() == 0:
		return term.Failure("division by zero")
	}
	bits := max(m.BitLen(), n.BitLen()) + 1
	if op == "*" {
		bits = m.BitLen() + n.BitLen()
	}
	if !p.world.ReserveInteger(int64(bits)) {
		return nil
	}
	return term.Integer(arithmetic[op](new(big.Int), m, n))
}

func (p *program) shift(op term.Name, m, n *big.Int) term.Term {
	if n.Sign() < 0 {
		return term.Failure("the count of a shift cannot be negative")
	}
	count := int64(math.MaxInt64 / 2) // All counts that are too large for any integer are alike.
	if n.IsInt64() {
		count = min(count, n.Int64())
	}
	switch {
	case op == ">>" || m.Sign() == 0:
		return term.Integer(new(big.Int).Rsh(m, uint(count)))
	case p.world.ReserveInteger(int64(m.BitLen()) + count):
		return term.Integer(new(big.Int).Lsh(m, uint(count)))
	}
	return nil
}
