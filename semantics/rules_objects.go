package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

var templateRule = spec.Declare("core/Template", `
	ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨Tᵢ, σᵢ⟩
	---
	ρ ⊢ ⟨template {reuse e₁; …; reuse eₙ; D}, σ₀⟩ ⇓ ⟨template(T₁, …, Tₙ, D, ρ), σₙ⟩

	A template holds the templates that it reuses, its own declarations D, and the environment.`)

func (e *templateTerm) eval(f *frame) value {
	if r := f.fill(e.parents); r.abrupt() {
		return r
	}
	parents := make([]*template, len(e.parents))
	for i, parent := range e.parents {
		if parents[i] = f.slots[parent.target].template(); parents[i] == nil {
			return f.wrongKind(e.at, aTemplate, f.slots[parent.target])
		}
	}
	t, closed := withValues[template](len(e.captures))
	t.shape, t.parents, t.closed = templateShape, parents, f.close(e.captures, closed)
	t.layout = f.m.layoutOf(e.declarations, parents)
	return t.value()
}

var newRule = spec.Declare("core/New", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨T, σ₀⟩    fields(T) = x₁ = c₁, …, xₘ = cₘ    initialisers(T) = f₁, …, fₙ
	ℓⱼ is fresh    o = object(T, xⱼ ↦ ℓⱼ)    σ₁ = σ₀[ℓⱼ ↦ cⱼ]    call(fᵢ, o, σᵢ) ⇓ ⟨vᵢ, σᵢ₊₁⟩
	---
	ρ ⊢ ⟨new e, σ⟩ ⇓ ⟨o, σₙ₊₁⟩

	Every field of every layer exists before any initialiser runs. They run oldest first, each on the whole object.`)

func (e *construction) eval(f *frame) value {
	t := e.template.eval(f)
	if t.abrupt() || t.template() == nil {
		return f.wrongKind(e.at, aTemplate, t)
	}
	return f.instantiate(e.at, t.template(), e.window)
}

func (f *frame) instantiate(at *site, t *template, window int) value {
	plan := t.layout.instances()
	o := f.m.newObject(t, plan.defaults)
	if f.tracer != nil {
		f.tracer.created(at, o)
		f.showAxioms(t.layout)
	}
	for _, initialiser := range plan.initialisers {
		f.slots[window] = o.value()
		if r := f.call(at, initialiser.code, initialiser.closureIn(t), window); r.abrupt() {
			return r
		}
	}
	return o.value()
}

var fieldRule = spec.Declare("core/Field", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨o, σ₁⟩    o(x) = ℓ    σ₁(ℓ) = v
	---
	ρ ⊢ ⟨e→x, σ⟩ ⇓ ⟨v, σ₁⟩

	A field gives the value at its location, which must not be unset.`)

func (e *fieldRead) eval(f *frame) value {
	o := e.object.axiom(f)
	if o.isUnset() {
		if o = e.object.eval(f); o.abrupt() {
			return o
		}
	}
	if !e.field.knows(o) && !e.field.learn(o) {
		return f.fault(e.at, core.NoField, e.field.name, o)
	}
	if v := o.object().fields[e.field.indexIn(o)]; !v.isUnset() {
		return v
	}
	return f.fault(e.at, core.Unset, e.field.name, o)
}

var setFieldRule = spec.Declare("core/Set-Field", `
	ρ ⊢ ⟨e₂, σ⟩ ⇓ ⟨v, σ₁⟩    ρ ⊢ ⟨e₁, σ₁⟩ ⇓ ⟨o, σ₂⟩    o(x) = ℓ
	---
	ρ ⊢ ⟨e₁→x := e₂, σ⟩ ⇓ ⟨v, σ₂[ℓ ↦ v]⟩

	The value comes first, then the object whose field takes it.`)

func (e *fieldWrite) eval(f *frame) value {
	v := e.value.axiom(f)
	if v.isUnset() {
		if v = e.value.eval(f); v.abrupt() {
			return v
		}
	}
	o := e.object.axiom(f)
	if o.isUnset() {
		if o = e.object.eval(f); o.abrupt() {
			return o
		}
	}
	if !e.field.knows(o) && !e.field.learn(o) {
		return f.fault(e.at, core.NoField, e.field.name, o)
	}
	o.object().fields[e.field.indexIn(o)] = v
	if f.tracer != nil {
		f.tracer.storedField(e.at, o.object(), e.field.indexIn(o))
	}
	return v
}
