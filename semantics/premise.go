package semantics

// A premise is a subterm that a rule evaluates.
//
// Most premises are instances of the axioms Const and Var, and a call of their nodes would cost more than the axioms
// do. So a premise knows where such a value lies, and takes it from there. In a traced run every node is wrapped as a
// step, so no premise does.
type premise struct {
	node  node
	slot  int    // the slot of a variable in the frame, or noSlot
	fixed *value // a constant, or the content of a global's cell; for any other node it points at unset
}

const noSlot = -1

// hasSlot is false only for noSlot. Written in this way, it also spares the compiler its check of the bounds.
func (f *frame) hasSlot(slot int) bool { return uint(slot) < uint(len(f.slots)) }

func premiseOf(e node) premise {
	switch axiom := e.(type) {
	case *constant:
		return premise{e, noSlot, &axiom.value}
	case *slotVar:
		return premise{e, axiom.slot, &unset}
	case *cellVar:
		if global := axiom.place.global; global != nil {
			return premise{e, noSlot, &global.content}
		}
	}
	return premise{e, noSlot, &unset}
}

// eval gives the result that the premise's node would.
//
// The call of the node is passed as a function, because Go then finds both methods small enough to inline in any rule.
func (p *premise) eval(f *frame) value {
	return p.inPlaceOr(f, func() value { return p.node.eval(f) })
}

// inPlaceOr applies Const or Var in place if it can. It leaves to the node any other term, and the fault of a variable
// that is unset.
func (p *premise) inPlaceOr(f *frame, byNode func() value) (v value) {
	if f.hasSlot(p.slot) {
		v = f.slots[p.slot]
	} else {
		v = *p.fixed
	}
	if v.isUnset() {
		v = byNode()
	}
	return v
}

func (p *premise) isSlot() bool { return p.slot != noSlot }

func (p *premise) isConstant() bool {
	_, is := p.node.(*constant)
	return is
}

// An operand is one of a list of premises, with the slot that is to take its value: one of a window, or a variable's.
type operand struct {
	premise
	target int // noSlot if nothing uses the value
}

// fill evaluates operands in order, and stores their values. It returns an abrupt completion, or else unit.
func (f *frame) fill(operands []operand) value {
	for i := range operands {
		o := &operands[i]
		v := o.eval(f)
		if v.abrupt() {
			return v
		}
		if f.hasSlot(o.target) {
			f.slots[o.target] = v
		}
	}
	return unit
}
