package semantics

import (
	"slices"

	"github.com/sem-lang/sem/syntax/core"
)

// Going from one node to another costs more than most rules do. So in an untraced run the linker replaces some nodes by
// others that mean the same and take fewer such steps.

// simplified returns the replacement for a node, whose parts have been simplified already.
func simplified(e node) node {
	switch e := e.(type) {
	case *let:
		return e.simplified()
	case *sequence:
		return e.simplified()
	case *conditional:
		return e.simplified()
	case *loop:
		return e.simplified()
	case *binaryPrim:
		return e.simplified()
	case *binaryRequest:
		return e.simplified()
	}
	return e
}

// simplified makes a sequence of a let whose variables need no cells. To bind such a variable is only to set its slot.
func (e *let) simplified() node {
	if slices.ContainsFunc(e.bindings, func(b binding) bool { return b.variable.inCell }) {
		return e
	}
	stores := make([]statement, len(e.bindings))
	for i, b := range e.bindings {
		if b.value.node != nil {
			stores[i] = statement{b.value.node, b.variable.slot}
		} else {
			stores[i] = statement{&unsetting{b.variable.slot}, noSlot}
		}
	}
	return (&sequence{stores, premiseOf(e.body)}).simplified()
}

// An unsetting binds a variable that starts without a value. Its slot may still hold that of an earlier variable.
type unsetting struct{ slot int }

func (e *unsetting) eval(f *frame) value {
	f.slots[e.slot] = unset
	return unit
}

// simplified merges inner sequences into this one.
func (e *sequence) simplified() node {
	e.earlier = merged(e.earlier)
	if inner := mergeable(e.last.node); inner != nil {
		e.earlier, e.last = append(e.earlier, inner.earlier...), inner.last
	}
	if len(e.earlier) == 0 {
		return e.last.node
	}
	return e
}

// merged replaces each statement that is a sequence by that one's terms. Of the statements with no target, it drops a
// constant, and turns an assignment to a slot into the assigned term with that slot as its target.
func merged(statements []statement) []statement {
	result := make([]statement, 0, len(statements))
	for _, s := range statements {
		if inner := mergeable(s.node); inner != nil {
			result, s.node = append(result, inner.earlier...), inner.last.node
		}
		if assignment, ok := s.node.(*slotAssign); ok && s.target == noSlot {
			s = statement{assignment.value.node, assignment.slot}
		}
		if _, isConstant := s.node.(*constant); !isConstant || s.target != noSlot {
			result = append(result, s)
		}
	}
	return result
}

// mergeable returns a node if it is a short sequence, or else nil.
// Copying long ones would make a chain of nested lets take quadratic time.
func mergeable(e node) *sequence {
	const longest = 16
	if s, ok := e.(*sequence); ok && len(s.earlier) <= longest {
		return s
	}
	return nil
}

// simplified turns "if not(p) then a else b" into "if p then b else a".
func (e *conditional) simplified() node {
	if p, at, ok := negated(e.test); ok {
		return &conditional{test: p, then: e.otherwise, otherwise: e.then, at: at}
	}
	return e
}

// simplified merges a sequence into the loop whose body it is, and lets "while not(p)" run until p.
func (e *loop) simplified() node {
	e.body = merged(e.body)
	if p, at, ok := negated(e.test); ok {
		e.test, e.testAt, e.endsOn = p, at, true
	}
	return e
}

// negated takes not(p) apart. It gives the site of the not, which is still to blame if p is no Boolean.
func negated(e node) (p node, at *site, ok bool) {
	if prim, isPrim := e.(*unaryPrim); isPrim && prim.primitive == core.Not {
		return prim.operand.node, prim.at, true
	}
	return nil, nil, false
}

func (e *binaryPrim) simplified() node {
	switch {
	case e.left.isSlot() && e.right.isSlot():
		return (*primOfSlots)(e)
	case e.left.isSlot() && e.right.isConstant():
		return (*primOfSlotAndConstant)(e)
	}
	return e
}

func (e *binaryRequest) simplified() node {
	switch {
	case e.receiver.isSlot() && e.argument.isSlot():
		return (*requestOfSlots)(e)
	case e.receiver.isSlot() && e.argument.isConstant():
		return (*requestOfSlotAndConstant)(e)
	}
	return e
}

// These are a primitive and a request whose two operands are axioms, as in i < n and i + 1. They need not ask what kind
// of premise each is. If a variable is unset, the general node has the fault.
type (
	primOfSlots              binaryPrim
	primOfSlotAndConstant    binaryPrim
	requestOfSlots           binaryRequest
	requestOfSlotAndConstant binaryRequest
)

func (e *primOfSlots) eval(f *frame) value {
	v, w := f.slots[e.left.slot], f.slots[e.right.slot]
	if v.isUnset() || w.isUnset() {
		return (*binaryPrim)(e).eval(f)
	}
	return e.delta(f, e.at, v, w)
}

func (e *primOfSlotAndConstant) eval(f *frame) value {
	v := f.slots[e.left.slot]
	if v.isUnset() {
		return (*binaryPrim)(e).eval(f)
	}
	return e.delta(f, e.at, v, *e.right.fixed)
}

func (e *requestOfSlots) eval(f *frame) value {
	receiver, argument := f.slots[e.receiver.slot], f.slots[e.argument.slot]
	switch {
	case receiver.isUnset() || argument.isUnset():
		return (*binaryRequest)(e).eval(f)
	case receiver.head.shape == e.operator.shape:
		return e.operator.delta(f, e.at, receiver, argument)
	}
	return e.answerTwo(f, receiver, argument)
}

func (e *requestOfSlotAndConstant) eval(f *frame) value {
	receiver := f.slots[e.receiver.slot]
	switch {
	case receiver.isUnset():
		return (*binaryRequest)(e).eval(f)
	case receiver.head.shape == e.operator.shape:
		return e.operator.delta(f, e.at, receiver, *e.argument.fixed)
	}
	return e.answerTwo(f, receiver, *e.argument.fixed)
}
