package semantics

import (
	"math"
	"slices"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.ArrayOf:     {general: arrayOf},
		core.ArrayFilled: {binary: arrayFilled},
		core.ArrayLength: {unary: arrayLength},
		core.ArrayGet:    {binary: arrayGet},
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
	switch {
	case a.array() == nil:
		return f.wrongKind(at, anArray, a)
	case !i.isInt():
		return f.wrongKind(at, anInteger, i)
	case i.int() < 0 || i.int() >= int64(len(a.array().elements)):
		return f.fault(at, core.OutOfRange, f.m.describe(i), a)
	}
	return a.array().elements[i.int()]
}
