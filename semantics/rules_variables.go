package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

var constRule = spec.Declare("core/Const", `
	---
	ρ ⊢ ⟨c, σ⟩ ⇓ ⟨c, σ⟩

	A constant is its own value, in any environment and store.`)

func (e *constant) eval(*frame) value { return e.value }

var varRule = spec.Declare("core/Var", `
	ρ(x) = ℓ    σ(ℓ) = v    v ≠ unset else unset(x, unit, σ)
	---
	ρ ⊢ ⟨x, σ⟩ ⇓ ⟨v, σ⟩

	A variable gives the value at its location, which must not be unset.`)

// The linker has already found ρ(x): a slot of the frame, a value in the closure, or a cell.

func (e *slotVar) eval(f *frame) value {
	if v := f.slots[e.slot]; !v.isUnset() {
		return v
	}
	return f.fault(e.at, core.Unset, e.name, unit)
}

func (e *closedVar) eval(f *frame) value { return (*f.closed)[e.index] }

func (e *cellVar) eval(f *frame) value {
	if v := e.place.cell(f).content; !v.isUnset() {
		return v
	}
	return f.fault(e.at, core.Unset, e.name, unit)
}

var assignRule = spec.Declare("core/Assign", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨v, σ₁⟩    ρ(x) = ℓ
	---
	ρ ⊢ ⟨x := e, σ⟩ ⇓ ⟨v, σ₁[ℓ ↦ v]⟩

	An assignment changes the store, not the environment, and gives the value stored.`)

func (e *slotAssign) eval(f *frame) value {
	v := e.value.eval(f)
	if v.abrupt() {
		return v
	}
	f.slots[e.slot] = v
	return v
}

func (e *cellAssign) eval(f *frame) value {
	v := e.value.eval(f)
	if !v.abrupt() {
		f.store(e.variable, e.place.cell(f), v)
	}
	return v
}

var letRule = spec.Declare("core/Let", `
	ρᵢ₋₁ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σ′ᵢ⟩    ℓᵢ = newloc(σ′ᵢ)    ρᵢ = ρᵢ₋₁[xᵢ ↦ ℓᵢ]    σᵢ = σ′ᵢ[ℓᵢ ↦ vᵢ]
	ρₙ ⊢ ⟨e, σₙ⟩ ⇓ ⟨r, σ′⟩
	---
	ρ₀ ⊢ ⟨let x₁ = e₁, …, xₙ = eₙ in e, σ₀⟩ ⇓ ⟨r, σ′⟩

	Each variable in turn gets a new location, and is in scope for the initial values after its own.`)

func (e *let) eval(f *frame) value {
	for i := range e.bindings {
		b := &e.bindings[i]
		v := unset
		if b.value.node != nil {
			if v = b.value.eval(f); v.abrupt() {
				return v
			}
		}
		f.bind(b.variable, v)
	}
	return e.body.eval(f)
}

// bind gives a variable a fresh location.
func (f *frame) bind(x *variable, v value) {
	if x.inCell {
		v = f.allocate(x, v)
	}
	f.slots[x.slot] = v
}

func (f *frame) allocate(x *variable, v value) value {
	location := newCell(unset)
	f.m.allocated(2 * valueSize)
	if !v.isUnset() {
		f.store(x, location, v)
	} else if f.tracer != nil {
		f.tracer.reportVariable(x, location, v)
	}
	return location.value()
}

func (f *frame) store(x *variable, location *cell, v value) {
	if f.tracer != nil {
		f.tracer.storing(x, location, v)
	}
	location.content = v
}
