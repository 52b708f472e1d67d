package semantics

import "github.com/sem-lang/sem/syntax/core"

// A delta is the meaning of one primitive, in the form that suits its arity.
type delta struct {
	unary   unaryDelta
	binary  binaryDelta
	general generalDelta
}

type (
	unaryDelta   func(f *frame, at *site, v value) value
	binaryDelta  func(f *frame, at *site, v, w value) value
	generalDelta func(f *frame, at *site, operands []value) value
)

func (d *delta) apply(f *frame, at *site, operands []value) value {
	switch {
	case d.binary != nil:
		return d.binary(f, at, operands[0], operands[1])
	case d.unary != nil:
		return d.unary(f, at, operands[0])
	}
	return d.general(f, at, operands)
}

// deltas is δ, the table of primitives. Each file primitives_*.go adds its part.
var deltas = map[*core.Primitive]delta{}

func define(part map[*core.Primitive]delta) {
	for primitive, meaning := range part {
		deltas[primitive] = meaning
	}
}

func deltaOf(p *core.Primitive) delta {
	d, ok := deltas[p]
	if !ok {
		panic("the primitive " + p.Name + " has no meaning")
	}
	return d
}

// The kinds of operand, as the fault WrongKind names them.
const (
	aBoolean  = "a Boolean"
	anInteger = "an integer"
	aNumber   = "a number"
	aString   = "a string"
	anArray   = "an array"
	aFunction = "a function"
	aTemplate = "a template"
	anOrigin  = "an origin"
)

// wrongKinds blames the first of two operands that fails a test.
func (f *frame) wrongKinds(at *site, wanted string, is func(value) bool, v, w value) value {
	if is(v) {
		return f.wrongKind(at, wanted, w)
	}
	return f.wrongKind(at, wanted, v)
}
