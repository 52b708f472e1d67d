package semantics

import (
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

var templateRule = spec.Declare("core/Template", `
	ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨Tᵢ, σᵢ⟩    ℓ = newloc(σₙ)    T = template#ℓ(N; T₁ A₁, …, Tₙ Aₙ; D; ρ)
	---
	ρ ⊢ ⟨template N {reuse e₁ A₁; …; reuse eₙ Aₙ; D}, σ₀⟩ ⇓ ⟨T, σₙ[ℓ ↦ unit]⟩

	A template holds its name, the templates that it reuses with the aliases and exclusions A of each, its own
	declarations D, and the environment. Each evaluation of the term makes a different template.`)

func (e *templateTerm) eval(f *frame) value {
	parents := make([]*template, 0, fewParents)
	for i := range e.parents {
		parent := e.parents[i].eval(f)
		if parent.abrupt() || parent.template() == nil {
			return f.wrongKind(e.at, aTemplate, parent)
		}
		parents = append(parents, parent.template())
	}
	t, closed := withValues[template](len(e.captures))
	t.shape, t.ancestry, t.closed = templateShape, e.ancestryOf(f.m, parents), f.close(e.captures, closed)
	return t.value()
}

// fewParents is how many parents can be gathered without allocating.
const fewParents = 4

// ancestryOf shares one ancestry among the templates that a term makes in a row from the same parents. A class that
// makes a template for each of its objects so pays for little more than the closure.
func (e *templateTerm) ancestryOf(m *machine, parents []*template) *ancestry {
	if e.latest != nil && slices.Equal(e.latest.parents, parents) {
		return e.latest
	}
	a := &ancestry{parents: append([]*template(nil), parents...), layout: m.layoutOf(e.declarations, parents)}
	a.holdsValues = slices.ContainsFunc(parents, func(t *template) bool { return len(t.closed) > 0 || t.holdsValues })
	if !a.holdsValues { // To remember any other could keep the program's garbage alive.
		e.latest = a
	}
	return a
}

var newRule = spec.Declare("core/New", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨T, σ₁⟩    instantiate(T, σ₁) ⇓ ⟨r, σ′⟩
	---
	ρ ⊢ ⟨new e, σ⟩ ⇓ ⟨r, σ′⟩

	The template may be the value of any term, so a class is an ordinary value.`)

func (e *construction) eval(f *frame) value {
	t := e.template.eval(f)
	if t.abrupt() || t.template() == nil {
		return f.wrongKind(e.at, aTemplate, t)
	}
	return f.instantiate(e.at, t.template(), e.window)
}

var instantiateRule = spec.Declare("core/Instantiate", `
	fields(T) = (x₁ = c₁, …, xₙ = cₙ)    (ℓ₁, …, ℓₙ) = newloc(σ, n)    a = σ(objects) + 1
	o = object#a(T, [x₁ ↦ ℓ₁, …, xₙ ↦ ℓₙ])    σ₀ = σ[objects ↦ a, ℓ₁ ↦ c₁, …, ℓₙ ↦ cₙ]
	initialisers(T) = (f₁, …, fₘ)    call(fⱼ, o, σⱼ₋₁) ⇓ ⟨vⱼ, σⱼ⟩
	---
	instantiate(T, σ) ⇓ ⟨o, σₘ⟩

	An object's identity is its number in order of creation. Every field of every layer exists before any
	initialiser runs. They run oldest first, each on the whole object.`)

func (f *frame) instantiate(at *site, t *template, window int) value {
	plan := t.layout.instances()
	o := f.m.newObject(t, plan.defaults)
	if f.tracer != nil {
		f.tracer.beginAuxiliary(instantiateRule, "instantiate", t.name())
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
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨v₀, σ₁⟩    field(v₀, x) = ℓ else no-field(x, v₀, σ₁)
	σ₁(ℓ) = v    v ≠ unset else unset(x, v₀, σ₁)
	---
	ρ ⊢ ⟨e→x, σ⟩ ⇓ ⟨v, σ₁⟩

	A field gives the value at its location, which must not be unset.`)

func (e *fieldRead) eval(f *frame) value {
	o := e.object.eval(f)
	if o.abrupt() {
		return o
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
	ρ ⊢ ⟨e₂, σ⟩ ⇓ ⟨v, σ₁⟩    ρ ⊢ ⟨e₁, σ₁⟩ ⇓ ⟨v₀, σ₂⟩    field(v₀, x) = ℓ else no-field(x, v₀, σ₂)
	---
	ρ ⊢ ⟨e₁→x := e₂, σ⟩ ⇓ ⟨v, σ₂[ℓ ↦ v]⟩

	The value comes first, then the object whose field takes it.`)

func (e *fieldWrite) eval(f *frame) value {
	v := e.value.eval(f)
	if v.abrupt() {
		return v
	}
	o := e.object.eval(f)
	if o.abrupt() {
		return o
	}
	if !e.field.knows(o) && !e.field.learn(o) {
		return f.fault(e.at, core.NoField, e.field.name, o)
	}
	if f.tracer != nil {
		f.tracer.storingField(e.at, o.object(), e.field.indexIn(o), v)
	}
	o.object().fields[e.field.indexIn(o)] = v
	return v
}
