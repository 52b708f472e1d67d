package core

// Rounding and converting binary64 numbers.
var (
	FloatFloor    = primitive("float-floor", "x", "the greatest whole number not above x")
	FloatCeiling  = primitive("float-ceiling", "x", "the least whole number not below x")
	FloatTruncate = primitive("float-truncate", "x", "x without its fraction")
	FloatRoundTo  = primitive("float-round-to", "x n",
		"the number nearest to x that has at most n decimal places; a tie goes away from 0")
	FloatFixed = primitive("float-fixed", "x n",
		"the text of x with exactly n decimal places, from 0 to 100, rounded likewise")
	FloatHash = primitive("float-hash", "x", "a whole number below 2³² that is the same for equal numbers")

	FloatToInteger = primitive("float-to-integer", "x",
		"the integer that x is without its fraction, which must fit 64 bits")
	IntegerToFloat = primitive("integer-to-float", "a", "the binary64 number nearest to a, which must fit 64 bits")
)

// Elementary functions of binary64 numbers.
var (
	FloatMod   = primitive("float-mod", "x y", "the remainder of x ÷ y that is not negative")
	FloatQuot  = primitive("float-quot", "x y", "the whole number q for which x = q × y + float-mod(x, y)")
	FloatPower = primitive("float-power", "x y", "x to the power y")
	FloatAbs   = primitive("float-abs", "x", "the magnitude of x")
	FloatSqrt  = primitive("float-sqrt", "x", "the square root of x")
	FloatExp   = primitive("float-exp", "x", "e to the power x")
	FloatLn    = primitive("float-ln", "x", "the natural logarithm of x")
	FloatLg    = primitive("float-lg", "x", "the logarithm of x to base 2")
	FloatLog10 = primitive("float-log10", "x", "the logarithm of x to base 10")
	FloatSin   = primitive("float-sin", "x", "the sine of x radians")
	FloatCos   = primitive("float-cos", "x", "the cosine of x radians")
	FloatTan   = primitive("float-tan", "x", "the tangent of x radians")
	FloatAsin  = primitive("float-asin", "x", "the arcsine of x, in radians")
	FloatAcos  = primitive("float-acos", "x", "the arccosine of x, in radians")
	FloatAtan  = primitive("float-atan", "x", "the arctangent of x, in radians")
)
