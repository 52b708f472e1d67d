package semantics

import "github.com/sem-lang/sem/spec"

var seqRule = spec.Declare("core/Seq", `
	v₀ = unit    ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩
	---
	ρ ⊢ ⟨{e₁; …; eₙ}, σ₀⟩ ⇓ ⟨vₙ, σₙ⟩

	A sequence evaluates its terms in order and gives the last value, or unit if it is empty.`)

func (e *sequence) eval(f *frame) value {
	if r := f.execute(e.earlier); r.abrupt() {
		return r
	}
	return e.last.eval(f)
}

func (e *conditional) eval(f *frame) value {
	var branch *premise
	switch test := e.test.eval(f); {
	case !test.isBool():
		return f.wrongKind(e.at, aBoolean, test)
	case test.bool():
		branch = e.ifTrue(f)
	default:
		branch = e.ifFalse(f)
	}
	return branch.eval(f)
}

var ifTrueRule = spec.Declare("core/If-True", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨true, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨r, σ₂⟩
	---
	ρ ⊢ ⟨if e₁ then e₂ else e₃, σ⟩ ⇓ ⟨r, σ₂⟩

	A true test chooses the first branch, which starts from the store that the test left.`)

func (e *conditional) ifTrue(f *frame) *premise {
	f.by(ifTrueRule)
	return &e.then
}

var ifFalseRule = spec.Declare("core/If-False", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨false, σ₁⟩    ρ ⊢ ⟨e₃, σ₁⟩ ⇓ ⟨r, σ₂⟩
	---
	ρ ⊢ ⟨if e₁ then e₂ else e₃, σ⟩ ⇓ ⟨r, σ₂⟩

	A false test chooses the second branch, and the first is not evaluated.`)

func (e *conditional) ifFalse(f *frame) *premise {
	f.by(ifFalseRule)
	return &e.otherwise
}

// The last premise of While-True is the next turn of this Go loop.
func (e *loop) eval(f *frame) value {
	for {
		switch test := e.test.eval(f); {
		case !test.isBool():
			return f.wrongKind(e.testAt, aBoolean, test)
		case test.bool() == e.endsOn:
			return e.whileFalse(f)
		}
		if r := e.whileTrue(f); r.abrupt() {
			return r
		}
	}
}

var whileTrueRule = spec.Declare("core/While-True", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨true, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨v, σ₂⟩    ρ ⊢ ⟨while e₁ do e₂, σ₂⟩ ⇓ ⟨r, σ₃⟩
	---
	ρ ⊢ ⟨while e₁ do e₂, σ⟩ ⇓ ⟨r, σ₃⟩

	After a true test the body runs, and then the whole loop again.`)

func (e *loop) whileTrue(f *frame) value {
	f.by(whileTrueRule)
	if r := f.execute(e.body); r.abrupt() {
		return r
	}
	if !f.step(e.at) {
		return halted.result()
	}
	f.again()
	return unit
}

var whileFalseRule = spec.Declare("core/While-False", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨false, σ₁⟩
	---
	ρ ⊢ ⟨while e₁ do e₂, σ⟩ ⇓ ⟨unit, σ₁⟩

	A false test ends the loop, whose value is unit. What the test did to the store remains.`)

func (e *loop) whileFalse(f *frame) value {
	f.by(whileFalseRule)
	return unit
}
