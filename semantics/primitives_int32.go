package semantics

import (
	"math"
	"math/big"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.Add32:         {binary: add32},
		core.Sub32:         {binary: sub32},
		core.Mul32:         {binary: mul32},
		core.Quot32:        {binary: quot32},
		core.Neg32:         {unary: neg32},
		core.Wrap32:        {unary: wrap32},
		core.CheckedQuot32: {binary: checkedQuot32},
	})
}

func bothInts(a, b value) bool { return a.isInt() && b.isInt() }

func fits32(n int64) bool { return n == int64(int32(n)) }

// outside32 finishes an operation whose operands are not integers, or whose exact result must wrap.
func (f *frame) outside32(at *site, a, b value, exact int64) value {
	if !bothInts(a, b) {
		return f.wrongKinds(at, anInteger, value.isInt, a, b)
	}
	if !f.m.hasWrapped {
		f.m.hasWrapped = true
		f.caveat(at, f.m.words.Caveats[core.Wrapped])
	}
	return intValue(int64(int32(exact)))
}

func add32(f *frame, at *site, a, b value) value {
	exact := a.int() + b.int()
	if bothInts(a, b) && fits32(exact) {
		return intValue(exact)
	}
	return f.outside32(at, a, b, exact)
}

func sub32(f *frame, at *site, a, b value) value {
	exact := a.int() - b.int()
	if bothInts(a, b) && fits32(exact) {
		return intValue(exact)
	}
	return f.outside32(at, a, b, exact)
}

func mul32(f *frame, at *site, a, b value) value {
	exact := a.int() * b.int()
	if bothInts(a, b) && fits32(exact) {
		return intValue(exact)
	}
	return f.outside32(at, a, b, exact)
}

func quot32(f *frame, at *site, a, b value) value {
	switch {
	case !bothInts(a, b):
		return f.wrongKinds(at, anInteger, value.isInt, a, b)
	case b.int() == 0:
		return f.fault(at, core.DivisionByZero, "", a)
	case b.int() == -1:
		return neg32(f, at, a)
	}
	return intValue(int64(int32(a.int()) / int32(b.int())))
}

func checkedQuot32(f *frame, at *site, a, b value) value {
	if b == intValue(-1) && a == intValue(math.MinInt32) {
		return f.fault(at, core.Overflow, "", a)
	}
	return quot32(f, at, a, b)
}

func neg32(f *frame, at *site, a value) value { return sub32(f, at, intValue(0), a) }

func wrap32(f *frame, at *site, a value) value {
	if b := a.big(); b != nil {
		low := intValue(new(big.Int).And(b.n, big.NewInt(math.MaxUint32)).Int64())
		return f.outside32(at, low, low, low.int())
	}
	return add32(f, at, a, intValue(0))
}
