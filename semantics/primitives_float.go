package semantics

import "github.com/sem-lang/sem/syntax/core"

func init() {
	define(map[*core.Primitive]delta{
		core.FloatAdd: {binary: floatAdd}, core.FloatSub: {binary: floatSub}, core.FloatNeg: {unary: floatNeg},
		core.FloatMul: {binary: floatMul}, core.FloatDiv: {binary: floatDiv},
		core.FloatLess: {binary: floatLess}, core.FloatLessOrEqual: {binary: floatLessOrEqual},
		core.FloatGreater: {binary: floatGreater}, core.FloatGreaterOrEqual: {binary: floatGreaterOrEqual},
	})
}

// onFloats gives a result worked out from x and y, provided that they are numbers.
func (f *frame) onFloats(at *site, x, y, result value) value {
	if x.isFloat() && y.isFloat() {
		return result
	}
	return f.notFloats(at, x, y)
}

func (f *frame) notFloats(at *site, x, y value) value {
	return f.wrongKinds(at, aNumber, value.isFloat, x, y)
}

func floatAdd(f *frame, at *site, x, y value) value {
	return f.onFloats(at, x, y, floatValue(x.float()+y.float()))
}

func floatSub(f *frame, at *site, x, y value) value {
	return f.onFloats(at, x, y, floatValue(x.float()-y.float()))
}

func floatMul(f *frame, at *site, x, y value) value {
	return f.onFloats(at, x, y, floatValue(x.float()*y.float()))
}

func floatDiv(f *frame, at *site, x, y value) value {
	return f.onFloats(at, x, y, floatValue(x.float()/y.float()))
}

func floatLess(f *frame, at *site, x, y value) value {
	return f.onFloats(at, x, y, boolValue(x.float() < y.float()))
}

func floatLessOrEqual(f *frame, at *site, x, y value) value {
	return f.onFloats(at, x, y, boolValue(x.float() <= y.float()))
}

func floatGreater(f *frame, at *site, x, y value) value {
	return f.onFloats(at, x, y, boolValue(x.float() > y.float()))
}

func floatGreaterOrEqual(f *frame, at *site, x, y value) value {
	return f.onFloats(at, x, y, boolValue(x.float() >= y.float()))
}

func floatNeg(f *frame, at *site, x value) value {
	return f.onFloats(at, x, x, floatValue(-x.float()))
}
