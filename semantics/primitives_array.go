package semantics

import (
	"math"
	"slices"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.ArrayOf: {general: arrayOf}, core.ArrayFilled: {binary: arrayFilled},
		core.ArrayLength: {unary: arrayLength}, core.ArrayGet: {binary: arrayGet}, core.ArraySet: {general: arraySet},
	})
}

func arrayOf(f *frame, _ *site, elements []value) value {
	f.m.allocated(thingSize + valueSize*len(elements))
	return arrayValue(slices.Clone(elements))
}

func arrayFilled(f *frame, at *site, n, v value) value {
	switch {
	case !n.isInt():
		return f.wrongKind(at, anInteger, n)
	case n.int() < 0:
		return f.fault(at, core.OutOfRange, f.m.describe(n), n)
	case !f.reserve(at, thingSize+valueSize*min(n.int(), math.MaxInt64/(4*valueSize))):
		return halted.result()
	}
	return arrayValue(slices.Repeat([]value{v}, int(n.int())))
}

func arrayLength(f *frame, at *site, a value) value {
	if a.array() == nil {
		return f.wrongKind(at, anArray, a)
	}
	return intValue(int64(len(a.array().elements)))
}

func arrayGet(f *frame, at *site, a, i value) value {
	if !a.hasElement(i) {
		return f.noElement(at, a, i)
	}
	return a.array().elements[i.int()]
}

func arraySet(f *frame, at *site, operands []value) value {
	a, i, v := operands[0], operands[1], operands[2]
	if !a.hasElement(i) {
		return f.noElement(at, a, i)
	}
	a.array().elements[i.int()] = v
	return unit
}

func (v value) hasElement(i value) bool {
	a := v.array()
	return a != nil && i.isInt() && uint64(i.int()) < uint64(len(a.elements))
}

func (f *frame) noElement(at *site, a, i value) value {
	switch {
	case a.array() == nil:
		return f.wrongKind(at, anArray, a)
	case !i.isInt():
		return f.wrongKind(at, anInteger, i)
	}
	return f.fault(at, core.OutOfRange, f.m.describe(i), a)
}
