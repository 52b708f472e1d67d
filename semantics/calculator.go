package semantics

import (
	"context"

	"github.com/sem-lang/sem/syntax/core"
)

// A Calculator applies the primitives that take and give only constants. It lets the tests that run the text of the
// core's rules borrow arithmetic and strings, which no rule defines.
type Calculator struct {
	frame *frame
	at    *site
	fault *Fault // of the latest application
}

// A Fault is a condition that a primitive met, with what a message would say of it.
type Fault struct {
	Condition core.Condition
	Name      string
	Subject   core.Const
}

// NewCalculator returns a calculator that shows values in a language's words.
func NewCalculator(words core.Vocabulary) *Calculator {
	words.Faults = map[core.Condition]string{
		core.WrongKind: "", core.DivisionByZero: "", core.Overflow: "", core.NegativeShift: "", core.OutOfRange: "",
	}
	m := newMachine(context.Background(), &words, Config{})
	main := &procedure{}
	c := &Calculator{frame: m.firstFrame(main), at: &site{routine: main}}
	m.onFault = &function{code: &procedure{arity: faultArity, size: 1 + faultArity, body: c}}
	return c
}

// Apply returns what a primitive gives, or else its fault. It returns neither if the result is too large.
func (c *Calculator) Apply(p *core.Primitive, operands []core.Const) (core.Const, *Fault) {
	values := make([]value, len(operands))
	for i, operand := range operands {
		values[i] = constantValue(operand)
	}
	c.fault = nil
	meaning := deltaOf(p)
	if r := meaning.apply(c.frame, c.at, values); !r.abrupt() {
		return constantOf(r), nil
	}
	return nil, c.fault
}

// eval is the body of the calculator's on-fault function.
func (c *Calculator) eval(f *frame) value {
	condition, subject, name := f.slots[1], f.slots[3], f.slots[4]
	c.fault = &Fault{core.Condition(condition.text().s), name.text().s, constantOf(subject)}
	return halted.result()
}

func constantOf(v value) core.Const {
	switch {
	case v.isBool():
		return core.Bool(v.bool())
	case v.isInt():
		return core.Int(v.int())
	case v.isFloat():
		return core.Float(v.float())
	case v.big() != nil:
		return core.BigInt{Value: v.big().n}
	case v.isText():
		return core.String(v.text().s)
	}
	return core.Unit{}
}
