package semantics

import "github.com/sem-lang/sem/spec"

var seqRule = spec.Declare("core/Seq", `
	ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩
	---
	ρ ⊢ ⟨{e₁; …; eₙ}, σ₀⟩ ⇓ ⟨vₙ, σₙ⟩

	A sequence evaluates its terms in order and gives the last value, or unit if it is empty.`)

func (e *sequence) eval(f *frame) value {
	v := unit
	for _, term := range e.terms {
		if v = term.eval(f); v.abrupt() {
			break
		}
	}
	return v
}

func (e *conditional) eval(f *frame) value {
	switch test := e.test.eval(f); {
	case !test.isBool():
		return f.wrongKind(e.at, aBoolean, test)
	case test.bool():
		f.by(ifTrueRule)
		return e.ifTrue(f)
	default:
		f.by(ifFalseRule)
		return e.ifFalse(f)
	}
}

var ifTrueRule = spec.Declare("core/If-True", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨true, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨r, σ₂⟩
	---
	ρ ⊢ ⟨if e₁ then e₂ else e₃, σ⟩ ⇓ ⟨r, σ₂⟩

	A true test chooses the first branch.`)

func (e *conditional) ifTrue(f *frame) value { return e.then.eval(f) }

var ifFalseRule = spec.Declare("core/If-False", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨false, σ₁⟩    ρ ⊢ ⟨e₃, σ₁⟩ ⇓ ⟨r, σ₂⟩
	---
	ρ ⊢ ⟨if e₁ then e₂ else e₃, σ⟩ ⇓ ⟨r, σ₂⟩

	A false test chooses the second branch.`)

func (e *conditional) ifFalse(f *frame) value { return e.otherwise.eval(f) }

// The last premise of While-True is the next turn of this Go loop.
func (e *loop) eval(f *frame) value {
	for {
		switch test := e.test.eval(f); {
		case !test.isBool():
			return f.wrongKind(e.at, aBoolean, test)
		case !test.bool():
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
	v := e.body.eval(f)
	if v.abrupt() {
		return v
	}
	if !f.step(e.at) {
		return halted.result()
	}
	f.again()
	return v
}

var whileFalseRule = spec.Declare("core/While-False", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨false, σ₁⟩
	---
	ρ ⊢ ⟨while e₁ do e₂, σ⟩ ⇓ ⟨unit, σ₁⟩

	A false test ends the loop.`)

func (e *loop) whileFalse(f *frame) value {
	f.by(whileFalseRule)
	return unit
}
