package semantics

import "github.com/sem-lang/sem/syntax/core"

func init() {
	define(map[*core.Primitive]delta{
		core.FloatAdd:            {binary: floatAdd},
		core.FloatSub:            {binary: floatSub},
		core.FloatNeg:            {unary: floatNeg},
		core.FloatMul:            {binary: floatMul},
		core.FloatDiv:            {binary: floatDiv},
		core.FloatLess:           {binary: floatLess},
		core.FloatLessOrEqual:    {binary: floatLessOrEqual},
		core.FloatGreater:        {binary: floatGreater},
		core.FloatGreaterOrEqual: {binary: floatGreaterOrEqual},
	})
}

func bothFloats(x, y value) bool { return x.isFloat() && y.isFloat() }

func (f *frame) notFloats(at *site, x, y value) value {
	return f.wrongKinds(at, aNumber, value.isFloat, x, y)
}

func floatAdd(f *frame, at *site, x, y value) value {
	if bothFloats(x, y) {
		return floatValue(x.float() + y.float())
	}
	return f.notFloats(at, x, y)
}

func floatSub(f *frame, at *site, x, y value) value {
	if bothFloats(x, y) {
		return floatValue(x.float() - y.float())
	}
	return f.notFloats(at, x, y)
}

func floatMul(f *frame, at *site, x, y value) value {
	if bothFloats(x, y) {
		return floatValue(x.float() * y.float())
	}
	return f.notFloats(at, x, y)
}

func floatDiv(f *frame, at *site, x, y value) value {
	if bothFloats(x, y) {
		return floatValue(x.float() / y.float())
	}
	return f.notFloats(at, x, y)
}

func floatLess(f *frame, at *site, x, y value) value {
	if bothFloats(x, y) {
		return boolValue(x.float() < y.float())
	}
	return f.notFloats(at, x, y)
}

func floatLessOrEqual(f *frame, at *site, x, y value) value {
	if bothFloats(x, y) {
		return boolValue(x.float() <= y.float())
	}
	return f.notFloats(at, x, y)
}

func floatGreater(f *frame, at *site, x, y value) value {
	if bothFloats(x, y) {
		return boolValue(x.float() > y.float())
	}
	return f.notFloats(at, x, y)
}

func floatGreaterOrEqual(f *frame, at *site, x, y value) value {
	if bothFloats(x, y) {
		return boolValue(x.float() >= y.float())
	}
	return f.notFloats(at, x, y)
}

func floatNeg(f *frame, at *site, x value) value {
	if x.isFloat() {
		return floatValue(-x.float())
	}
	return f.notFloats(at, x, x)
}
