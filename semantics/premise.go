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

// An operand is a premise whose value goes into a slot of a window.
type operand struct {
	premise
	target int
}

// fill evaluates operands in order. It returns an abrupt completion, or else unit.
func (f *frame) fill(operands []operand) value {
	for i := range operands {
		o := &operands[i]
		v := o.eval(f)
		if v.abrupt() {
			return v
		}
		f.slots[o.target] = v
	}
	return unit
}

// A statement is a term of a sequence that does not give the sequence its value.
type statement struct {
	node   node
	target int // noSlot, unless the linker has made it of a binding or an assignment, whose slot then takes its value
}

// execute evaluates statements in order. It returns an abrupt completion, or else unit.
func (f *frame) execute(statements []statement) value {
	for _, s := range statements {
		v := s.node.eval(f)
		if v.abrupt() {
			return v
		}
		if f.hasSlot(s.target) {
			f.slots[s.target] = v
		}
	}
	return unit
}
