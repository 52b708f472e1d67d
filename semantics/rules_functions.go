package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

var lambdaRule = spec.Declare("core/Lambda", `
	ℓ = newloc(σ)
	---
	ρ ⊢ ⟨λ(x₁, …, xₙ). e, σ⟩ ⇓ ⟨closure#ℓ(x₁, …, xₙ, e, ρ), σ[ℓ ↦ unit]⟩

	A function remembers the environment in which it was made. It takes a location only to have an identity.`)

func (e *lambda) eval(f *frame) value {
	fn, closed := withValues[function](len(e.captures))
	fn.shape, fn.code, fn.closed = e.shape, e.code, f.close(e.captures, closed)
	return fn.value()
}

// close keeps the part of ρ that a function or a template uses.
func (f *frame) close(captures []place, closed closure) closure {
	f.m.allocated(thingSize + valueSize*len(closed))
	for i := range closed {
		closed[i] = captures[i].content(f)
	}
	return closed
}

var applyRule = spec.Declare("core/Apply", `
	ρ ⊢ ⟨e₀, σ⟩ ⇓ ⟨v₀, σ₀⟩    ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩
	v₀ = f else wrong-kind("a function", v₀, σₙ)    arity(f) = n else wrong-arity(name(f), f, σₙ)
	call(f, v₁, …, vₙ, σₙ) ⇓ ⟨r, σ′⟩
	---
	ρ ⊢ ⟨apply(e₀, e₁, …, eₙ), σ⟩ ⇓ ⟨r, σ′⟩

	The function comes first and then its arguments. It is not checked until they have all been evaluated.`)

func (e *application) eval(f *frame) value {
	if r := f.fill(e.operands); r.abrupt() {
		return r
	}
	return f.apply(e.at, e.window, len(e.operands)-1)
}

// apply calls the function at the start of a window on the arguments after it.
func (f *frame) apply(at *site, window, arguments int) value {
	switch fn := f.slots[window].function(); {
	case fn == nil:
		return f.wrongKind(at, aFunction, f.slots[window])
	case fn.code.arity != arguments:
		return f.fault(at, core.WrongArity, fn.code.name, fn.value())
	case f.isReadyFor(fn.code, window):
		return fn.code.body.eval(f.enter(at, &fn.closed, window))
	default:
		return f.callAtLimit(at, fn.code, &fn.closed, window)
	}
}

var callRule = spec.Declare("core/Call", `
	f = closure#ℓ(x₁, …, xₙ, e, ρ)    (ℓ₁, …, ℓₙ) = newloc(σ, n)
	ρ[x₁ ↦ ℓ₁, …, xₙ ↦ ℓₙ] ⊢ ⟨e, σ[ℓ₁ ↦ v₁, …, ℓₙ ↦ vₙ]⟩ ⇓ ⟨r, σ′⟩
	---
	call(f, v₁, …, vₙ, σ) ⇓ ⟨r, σ′⟩

	The body runs in the function's own environment, with a new location for each parameter.`)

// call takes the arguments from a window, which becomes the first slots of the new environment.
// The two commonest callers, apply and requestMethod, have these lines written out, which saves them a call.
func (f *frame) call(at *site, code *procedure, closed *closure, window int) value {
	if f.isReadyFor(code, window) {
		return code.body.eval(f.enter(at, closed, window))
	}
	return f.callAtLimit(at, code, closed, window)
}

// A parameter's slot is its fresh location, unless it needs a cell.
func (e *cellParameters) eval(f *frame) value {
	for _, x := range e.parameters {
		f.bind(x, f.slots[x.slot])
	}
	return e.body.eval(f)
}

var primRule = spec.Declare("core/Prim", `
	ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩    δ(p, v₁, …, vₙ, σₙ) = ⟨r, σ′⟩
	---
	ρ ⊢ ⟨p(e₁, …, eₙ), σ₀⟩ ⇓ ⟨r, σ′⟩

	A primitive takes its operands from left to right; δ is the table of primitives.`)

func (e *unaryPrim) eval(f *frame) value {
	v := e.operand.eval(f)
	if v.abrupt() {
		return v
	}
	return e.delta(f, e.at, v)
}

func (e *binaryPrim) eval(f *frame) value {
	v := e.left.eval(f)
	if v.abrupt() {
		return v
	}
	w := e.right.eval(f)
	if w.abrupt() {
		return w
	}
	return e.delta(f, e.at, v, w)
}

func (e *generalPrim) eval(f *frame) value {
	if r := f.fill(e.operands); r.abrupt() {
		return r
	}
	return e.delta(f, e.at, f.slots[e.window:e.window+len(e.operands)])
}
