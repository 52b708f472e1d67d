package semantics

import (
	"math"
	"math/big"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.Add32: {binary: add32}, core.Sub32: {binary: sub32}, core.Mul32: {binary: mul32},
		core.Quot32: {binary: quot32}, core.Neg32: {unary: neg32}, core.Wrap32: {unary: wrap32},
	})
}

func bothInts(a, b value) bool { return a.isInt() && b.isInt() }

// in32 wraps an exact result.
func (f *frame) in32(at *site, exact int64) value {
	if exact != int64(int32(exact)) {
		f.wrapped(at)
	}
	return intValue(int64(int32(exact)))
}

func (f *frame) wrapped(at *site) {
	if !f.m.hasWrapped {
		f.m.hasWrapped = true
		f.caveat(at, f.m.words.Caveats[core.Wrapped])
	}
}

func add32(f *frame, at *site, a, b value) value {
	if !bothInts(a, b) {
		return f.wrongKinds(at, anInteger, value.isInt, a, b)
	}
	return f.in32(at, a.int()+b.int())
}

func sub32(f *frame, at *site, a, b value) value {
	if !bothInts(a, b) {
		return f.wrongKinds(at, anInteger, value.isInt, a, b)
	}
	return f.in32(at, a.int()-b.int())
}

func mul32(f *frame, at *site, a, b value) value {
	if !bothInts(a, b) {
		return f.wrongKinds(at, anInteger, value.isInt, a, b)
	}
	return f.in32(at, a.int()*b.int())
}

func quot32(f *frame, at *site, a, b value) value {
	switch {
	case !bothInts(a, b):
		return f.wrongKinds(at, anInteger, value.isInt, a, b)
	case b.int() == 0:
		return f.fault(at, core.DivisionByZero, "", a)
	}
	return f.in32(at, a.int()/b.int())
}

func neg32(f *frame, at *site, a value) value { return sub32(f, at, intValue(0), a) }

func wrap32(f *frame, at *site, a value) value {
	switch {
	case a.isInt():
		return f.in32(at, a.int())
	case a.big() == nil:
		return f.wrongKind(at, anInteger, a)
	}
	f.wrapped(at)
	return f.in32(at, new(big.Int).And(a.big().n, big.NewInt(math.MaxUint32)).Int64())
}
