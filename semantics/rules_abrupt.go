package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

func (e *label) eval(f *frame) value {
	k := e.number
	if e.escapes != nil {
		k = f.openLabel(e.escapes)
	}
	r := e.body.eval(f)
	if e.escapes != nil {
		f.closeLabel(e.escapes)
	}
	if r == k.result() {
		return e.labelBreak(f)
	}
	return e.labelPass(r)
}

var labelPassRule = spec.Declare("core/Label-Pass", `
	k = newloc(σ)    ρ[L ↦ k] ⊢ ⟨e, σ[k ↦ live]⟩ ⇓ ⟨r, σ₁⟩    r ≠ break(k, v)
	---
	ρ ⊢ ⟨label L in e, σ⟩ ⇓ ⟨r, σ₁[k ↦ dead]⟩

	A label passes on every result but a break to itself. It is live only while its body runs.`)

func (*label) labelPass(r value) value { return r }

var labelBreakRule = spec.Declare("core/Label-Break", `
	k = newloc(σ)    ρ[L ↦ k] ⊢ ⟨e, σ[k ↦ live]⟩ ⇓ ⟨break(k, v), σ₁⟩
	---
	ρ ⊢ ⟨label L in e, σ⟩ ⇓ ⟨v, σ₁[k ↦ dead]⟩

	A break to this label completes it with the break's value.`)

func (*label) labelBreak(f *frame) value {
	f.by(labelBreakRule)
	return f.m.carried
}

// A label needs a fresh k only if a function can break to it.
// Otherwise no break can meet another run of the same label.

func (f *frame) openLabel(x *variable) completion {
	k := f.m.newLabel()
	f.m.allocated(2 * valueSize)
	f.slots[x.slot] = newCell(intValue(int64(k))).value()
	return k
}

func (f *frame) closeLabel(x *variable) { f.slots[x.slot].cell().content = unset }

var breakRule = spec.Declare("core/Break", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨v, σ₁⟩    ρ(L) = k    σ₁(k) = live else dead-label("", v, σ₁)
	---
	ρ ⊢ ⟨break L e, σ⟩ ⇓ ⟨break(k, v), σ₁⟩

	A break completes abruptly, up to its label. Every kind of return is a break.`)

func (e *breakTo) eval(f *frame) value {
	v := e.value.eval(f)
	if v.abrupt() {
		return v
	}
	k := e.number
	if e.escaping != nil {
		live := e.escaping.cell(f).content
		if live.isUnset() {
			return f.fault(e.at, core.DeadLabel, "", v)
		}
		k = completion(live.int())
	}
	f.m.carried = v
	return k.result()
}

var raiseRule = spec.Declare("core/Raise", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨v, σ₁⟩
	---
	ρ ⊢ ⟨raise e, σ⟩ ⇓ ⟨raise(v), σ₁⟩

	An exception completes abruptly, up to the nearest try.`)

func (e *raise) eval(f *frame) value {
	v := e.value.eval(f)
	if v.abrupt() {
		return v
	}
	f.tracer.raised(v)
	return f.raise(v, f.originAt(e.at))
}

var raiseFromRule = spec.Declare("core/Raise-From", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨v, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨origin#ℓ, σ₂⟩
	---
	ρ ⊢ ⟨raise e₁ from e₂, σ⟩ ⇓ ⟨raise(v), σ₂⟩

	The origin changes only the place that is blamed if nothing catches the exception.`)

func (e *raiseFrom) eval(f *frame) value {
	v := e.value.eval(f)
	if v.abrupt() {
		return v
	}
	from := e.origin.eval(f)
	if from.abrupt() || from.origin() == nil {
		return f.wrongKind(e.at, anOrigin, from)
	}
	f.tracer.raised(v)
	return f.raise(v, from.origin())
}

func (e *try) eval(f *frame) value {
	f.m.handlers++
	r := e.body.eval(f)
	f.m.handlers--
	if r.completion() == raised {
		return e.tryCatch(f)
	}
	return e.tryPass(r)
}

var tryPassRule = spec.Declare("core/Try-Pass", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨r, σ₁⟩    r ≠ raise(v)
	---
	ρ ⊢ ⟨try e₁ catch x ⇒ e₂, σ⟩ ⇓ ⟨r, σ₁⟩

	Without an exception the handler does not run.`)

func (*try) tryPass(r value) value { return r }

var tryCatchRule = spec.Declare("core/Try-Catch", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨raise(v), σ₁⟩    ℓ = newloc(σ₁)    ρ[x ↦ ℓ] ⊢ ⟨e₂, σ₁[ℓ ↦ v]⟩ ⇓ ⟨r, σ₂⟩
	---
	ρ ⊢ ⟨try e₁ catch x ⇒ e₂, σ⟩ ⇓ ⟨r, σ₂⟩

	The handler gets every exception of the body.`)

func (e *try) tryCatch(f *frame) value {
	f.by(tryCatchRule)
	f.bind(e.exception, f.m.carried)
	return e.handler.eval(f)
}

var finallyRule = spec.Declare("core/Finally", `
	ρ ⊢ ⟨e₁, σ⟩ ⇓ ⟨r, σ₁⟩    ρ ⊢ ⟨e₂, σ₁⟩ ⇓ ⟨v, σ₂⟩
	---
	ρ ⊢ ⟨try e₁ finally e₂, σ⟩ ⇓ ⟨r, σ₂⟩

	The cleanup runs however the body completes. If the cleanup completes abruptly, that wins.`)

func (e *finally) eval(f *frame) value {
	r := e.body.eval(f)
	if r.completion() == halted {
		return r
	}
	carried, from := f.m.carried, f.m.origin
	if v := e.cleanup.eval(f); v.abrupt() {
		return v
	}
	f.m.carried, f.m.origin = carried, from
	return r
}
