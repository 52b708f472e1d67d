package semantics

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.Add:            {binary: add},
		core.Sub:            {binary: sub},
		core.Mul:            {binary: mul},
		core.Neg:            {unary: neg},
		core.Quot:           {binary: quot},
		core.Rem:            {binary: rem},
		core.FloorDiv:       {binary: floorDiv},
		core.ShiftLeft:      {binary: shiftLeft},
		core.ShiftRight:     {binary: shiftRight},
		core.Less:           {binary: less},
		core.LessOrEqual:    {binary: lessOrEqual},
		core.Greater:        {binary: greater},
		core.GreaterOrEqual: {binary: greaterOrEqual},
	})
}

// Each operation works in 64 bits when it can, and otherwise exactly.

func (v value) isInteger() bool { return v.isInt() || v.big() != nil }

func (v value) exact() *big.Int { return v.exactIn(new(big.Int)) }

func (v value) exactIn(scratch *big.Int) *big.Int {
	if v.isInt() {
		return scratch.SetInt64(v.int())
	}
	return v.big().n
}

// exactly applies an operation whose result has at most about as many bits as its operands together.
func (f *frame) exactly(at *site, operation func(z, x, y *big.Int) *big.Int, a, b value) value {
	if !a.isInteger() || !b.isInteger() {
		return f.wrongKinds(at, anInteger, value.isInteger, a, b)
	}
	scratch := &f.m.integers
	x, y := a.exactIn(&scratch.x), b.exactIn(&scratch.y)
	if !f.reserveInteger(at, int64(x.BitLen()+y.BitLen())) {
		return halted.result()
	}
	return f.keep(at, operation(&scratch.z, x, y))
}

// scratchIntegers hold the operands and the result of an exact operation, so that only its value is allocated.
type scratchIntegers struct{ x, y, z big.Int }

// keep makes a value of a scratch result. It copies a few digits in with the header, and takes over any more.
func (f *frame) keep(at *site, z *big.Int) value {
	const inlineWords = 4
	if z.IsInt64() {
		return intValue(z.Int64())
	}
	if !f.madeInteger(at, int64(z.BitLen())) {
		return halted.result()
	}
	kept := new(struct {
		bigInt
		number big.Int
		words  [inlineWords]big.Word
	})
	if len(z.Bits()) <= inlineWords {
		kept.number.SetBits(kept.words[:0]).Set(z)
	} else {
		kept.number, *z = *z, big.Int{}
	}
	kept.bigInt = bigInt{header{shape: bigShape}, &kept.number}
	return kept.value()
}

func add(f *frame, at *site, a, b value) value {
	if sum := a.int() + b.int(); bothInts(a, b) && (sum > a.int()) == (b.int() > 0) {
		return intValue(sum)
	}
	return f.exactly(at, (*big.Int).Add, a, b)
}

func sub(f *frame, at *site, a, b value) value {
	if difference := a.int() - b.int(); bothInts(a, b) && (difference < a.int()) == (b.int() > 0) {
		return intValue(difference)
	}
	return f.exactly(at, (*big.Int).Sub, a, b)
}

func mul(f *frame, at *site, a, b value) value {
	if bothInts(a, b) && magnitudeBits(a)+magnitudeBits(b) < 63 {
		return intValue(a.int() * b.int())
	}
	return f.exactly(at, (*big.Int).Mul, a, b)
}

// magnitudeBits returns an n for which −2ⁿ ≤ v < 2ⁿ.
func magnitudeBits(v value) int64 { return int64(bits.Len64(uint64(v.int() ^ v.int()>>63))) }

func neg(f *frame, at *site, a value) value { return sub(f, at, intValue(0), a) }

func quot(f *frame, at *site, a, b value) value {
	if bothInts(a, b) && b.int() > 0 {
		return intValue(a.int() / b.int())
	}
	return f.divide(at, (*big.Int).Quo, a, b)
}

func rem(f *frame, at *site, a, b value) value {
	if bothInts(a, b) && b.int() > 0 {
		return intValue(a.int() % b.int())
	}
	return f.divide(at, (*big.Int).Rem, a, b)
}

func floorDiv(f *frame, at *site, a, b value) value {
	if bothInts(a, b) && b.int() != 0 && b.int() != -1 {
		if remainder := a.int() % b.int(); remainder == 0 || (remainder < 0) == (b.int() < 0) {
			return intValue(a.int() / b.int())
		}
		f.caveat(at, f.m.words.Caveats[core.RoundedDown])
		return intValue(a.int()/b.int() - 1)
	}
	return f.floorDivExactly(at, a, b)
}

func (f *frame) floorDivExactly(at *site, a, b value) value {
	return f.divide(at, func(z, x, y *big.Int) *big.Int {
		if _, remainder := z.QuoRem(x, y, new(big.Int)); remainder.Sign()*y.Sign() < 0 {
			f.caveat(at, f.m.words.Caveats[core.RoundedDown])
			z.Sub(z, big.NewInt(1))
		}
		return z
	}, a, b)
}

func (f *frame) divide(at *site, operation func(z, x, y *big.Int) *big.Int, a, b value) value {
	if b == intValue(0) {
		return f.fault(at, core.DivisionByZero, "", a)
	}
	return f.exactly(at, operation, a, b)
}

func shiftLeft(f *frame, at *site, a, n value) value {
	if bothInts(a, n) && 0 <= n.int() && n.int() < 63-magnitudeBits(a) {
		return intValue(a.int() << n.int())
	}
	count, r := f.shiftCount(at, a, n)
	switch {
	case r.abrupt():
		return r
	case a == intValue(0):
		return a
	case !f.reserveInteger(at, int64(a.exact().BitLen())+count):
		return halted.result()
	}
	return f.keep(at, f.m.integers.z.Lsh(a.exact(), uint(count)))
}

func shiftRight(f *frame, at *site, a, n value) value {
	if bothInts(a, n) && 0 <= n.int() {
		return intValue(a.int() >> n.int())
	}
	count, r := f.shiftCount(at, a, n)
	switch {
	case r.abrupt():
		return r
	case !f.reserveInteger(at, int64(a.exact().BitLen())):
		return halted.result()
	}
	return integerValue(new(big.Int).Rsh(a.exact(), uint(count)))
}

// shiftCount checks the operands of a shift. All counts too large for any integer are alike.
func (f *frame) shiftCount(at *site, a, n value) (int64, value) {
	const tooLarge = math.MaxInt64 / 2
	switch {
	case !a.isInteger() || !n.isInteger():
		return 0, f.wrongKinds(at, anInteger, value.isInteger, a, n)
	case n.exact().Sign() < 0:
		return 0, f.fault(at, core.NegativeShift, "", n)
	case n.isInt():
		return min(n.int(), tooLarge), unit
	}
	return tooLarge, unit
}

func less(f *frame, at *site, a, b value) value {
	if bothInts(a, b) {
		return boolValue(a.int() < b.int())
	}
	return f.orderedBelow(at, a, b, 0)
}

func lessOrEqual(f *frame, at *site, a, b value) value {
	if bothInts(a, b) {
		return boolValue(a.int() <= b.int())
	}
	return f.orderedBelow(at, a, b, 1)
}

func greater(f *frame, at *site, a, b value) value {
	if bothInts(a, b) {
		return boolValue(a.int() > b.int())
	}
	return f.orderedBelow(at, b, a, 0)
}

func greaterOrEqual(f *frame, at *site, a, b value) value {
	if bothInts(a, b) {
		return boolValue(a.int() >= b.int())
	}
	return f.orderedBelow(at, b, a, 1)
}

// orderedBelow reports whether the sign of a − b is below a bound.
func (f *frame) orderedBelow(at *site, a, b value, bound int) value {
	if !a.isInteger() || !b.isInteger() {
		return f.wrongKinds(at, anInteger, value.isInteger, a, b)
	}
	return boolValue(a.exactIn(&f.m.integers.x).Cmp(b.exactIn(&f.m.integers.y)) < bound)
}
