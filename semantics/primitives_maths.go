package semantics

import (
	"math"
	"math/big"
	"strconv"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.FloatFloor:     ofFloat(math.Floor),
		core.FloatCeiling:   ofFloat(math.Ceil),
		core.FloatTruncate:  ofFloat(math.Trunc),
		core.FloatRoundTo:   ofFloats(roundTo),
		core.FloatFixed:     {binary: floatFixed},
		core.FloatHash:      ofFloat(floatHash),
		core.FloatToInteger: {unary: floatToInteger},
		core.IntegerToFloat: {unary: integerToFloat},

		core.FloatMod:   {binary: floatMod},
		core.FloatQuot:  {binary: floatQuot},
		core.FloatPower: ofFloats(math.Pow),
		core.FloatAbs:   ofFloat(math.Abs),
		core.FloatSqrt:  ofFloat(math.Sqrt),
		core.FloatExp:   ofFloat(math.Exp),
		core.FloatLn:    ofFloat(math.Log),
		core.FloatLg:    ofFloat(math.Log2),
		core.FloatLog10: ofFloat(log10),
		core.FloatSin:   ofFloat(math.Sin),
		core.FloatCos:   ofFloat(math.Cos),
		core.FloatTan:   ofFloat(math.Tan),
		core.FloatAsin:  ofFloat(math.Asin),
		core.FloatAcos:  ofFloat(math.Acos),
		core.FloatAtan:  ofFloat(math.Atan),
	})
}

func ofFloat(function func(float64) float64) delta {
	return delta{unary: func(f *frame, at *site, x value) value {
		if x.isFloat() {
			return floatValue(function(x.float()))
		}
		return f.notFloats(at, x, x)
	}}
}

func ofFloats(function func(x, y float64) float64) delta {
	return delta{binary: func(f *frame, at *site, x, y value) value {
		if bothFloats(x, y) {
			return floatValue(function(x.float(), y.float()))
		}
		return f.notFloats(at, x, y)
	}}
}

// asIntegers returns two numbers as integers, which divide many times faster.
// It succeeds if both are whole and not huge, with x ≥ 0 and y > 0.
func asIntegers(x, y float64) (a, b int64, ok bool) {
	const largest = 1 << 53
	a, b = int64(x), int64(y)
	return a, b, float64(a) == x && float64(b) == y && uint64(a) < largest && uint64(b-1) < largest
}

func floatMod(f *frame, at *site, x, y value) value {
	if !bothFloats(x, y) {
		return f.notFloats(at, x, y)
	}
	if a, b, ok := asIntegers(x.float(), y.float()); ok {
		return floatValue(float64(a % b))
	}
	return floatValue(euclideanMod(x.float(), y.float()))
}

func floatQuot(f *frame, at *site, x, y value) value {
	if !bothFloats(x, y) {
		return f.notFloats(at, x, y)
	}
	if a, b, ok := asIntegers(x.float(), y.float()); ok {
		return floatValue(float64(a / b))
	}
	return floatValue(euclideanQuot(x.float(), y.float()))
}

func euclideanMod(x, y float64) float64 {
	remainder := math.Mod(x, y)
	if remainder < 0 {
		return remainder + math.Abs(y)
	}
	return remainder
}

func euclideanQuot(x, y float64) float64 {
	if remainder := euclideanMod(x, y); !math.IsNaN(remainder) {
		return math.Round((x - remainder) / y)
	}
	return x / y
}

// log10 is exact at the powers of ten, which math.Log10 is not.
func log10(x float64) float64 {
	estimate := math.Log10(x)
	if whole := math.Round(estimate); math.Pow(10, whole) == x {
		return whole
	}
	return estimate
}

const maxDecimalPlaces = 100

func roundTo(x, places float64) float64 {
	if x == math.Trunc(x) || !(places >= 0 && places <= maxDecimalPlaces) {
		return x
	}
	rounded, _ := strconv.ParseFloat(fixed(x, int(places)), 64)
	return rounded
}

// fixed writes x with so many decimal places. A tie goes away from zero, where strconv would choose the even digit.
func fixed(x float64, places int) string {
	if isTie := math.Abs(math.Mod(math.Ldexp(x, places+1), 2)) == 1; isTie {
		return new(big.Rat).SetFloat64(x).FloatString(places)
	}
	return strconv.FormatFloat(x, 'f', places, 64)
}

func floatFixed(f *frame, at *site, x, n value) value {
	switch places := n.float(); {
	case !bothFloats(x, n):
		return f.notFloats(at, x, n)
	case !(places >= 0 && places <= maxDecimalPlaces):
		return f.fault(at, core.OutOfRange, f.m.describe(n), n)
	default:
		return f.newText(fixed(x.float(), int(places)))
	}
}

func floatHash(x float64) float64 {
	const goldenRatio = 0x9e3779b97f4a7c15
	bits := math.Float64bits(x + 0) // Adding zero makes −0 into 0.
	return float64((bits ^ bits>>32) * goldenRatio >> 32)
}

func floatToInteger(f *frame, at *site, x value) value {
	switch {
	case !x.isFloat():
		return f.notFloats(at, x, x)
	case !(math.Abs(x.float()) < math.MaxInt64):
		return f.fault(at, core.OutOfRange, f.m.describe(x), x)
	}
	return intValue(int64(x.float()))
}

func integerToFloat(f *frame, at *site, a value) value {
	if !a.isInt() {
		return f.wrongKind(at, anInteger, a)
	}
	return floatValue(float64(a.int()))
}
