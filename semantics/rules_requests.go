package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

// The rules for requests share their first premises, written ρ ⊢ ⟨q, σ⟩ ⇝ ⟨M, v₀, …, vₙ, σ₁⟩. The
// request q evaluates its receiver to v₀ and its arguments to v₁, …, vₙ, and finds the method M
// in the template of v₀, or in the one that it names. M is public, unless q comes from inside.

// Few operands stay in registers, so the linker has three forms of request.

func (e *unaryRequest) eval(f *frame) value {
	receiver := e.receiver.axiom(f)
	if receiver.isUnset() {
		if receiver = e.receiver.eval(f); receiver.abrupt() {
			return receiver
		}
	}
	m := e.remembered(receiver)
	if m != nil && m.kind == readerMethod {
		return e.requestReader(f, m, receiver)
	}
	if m != nil && m.delta.unary != nil {
		return e.requestUnaryPrimitive(f, m, receiver)
	}
	f.slots[e.window] = receiver
	return e.answer(f, m, receiver)
}

func (e *binaryRequest) eval(f *frame) value {
	receiver := e.first.axiom(f)
	if receiver.isUnset() {
		if receiver = e.first.eval(f); receiver.abrupt() {
			return receiver
		}
	}
	argument := e.second.axiom(f)
	if argument.isUnset() {
		if argument = e.second.eval(f); argument.abrupt() {
			return argument
		}
	}
	if e.receiverLast {
		receiver, argument = argument, receiver
	}
	m := e.remembered(receiver)
	if m != nil && m.delta.binary != nil {
		return e.requestBinaryPrimitive(f, m, receiver, argument)
	}
	window := f.slots[e.window : e.window+2]
	window[0], window[1] = receiver, argument
	return e.answer(f, m, receiver)
}

func (e *generalRequest) eval(f *frame) value {
	if r := f.fill(e.operands); r.abrupt() {
		return r
	}
	receiver := f.slots[e.window]
	return e.answer(f, e.remembered(receiver), receiver)
}

// remembered returns the method that answered this request for a receiver of the same shape, or nil.
func (e *request) remembered(receiver value) *member {
	if e.latestShape == receiver.head.shape {
		return e.latest
	}
	if m := e.cache[receiver.head.shape%cacheSize]; m != nil && m.shape == receiver.head.shape {
		return m
	}
	return nil
}

// answer chooses the rule by the kind of method, once the operands are in the window.
func (e *request) answer(f *frame, m *member, receiver value) value {
	if m == nil {
		var r value
		if m, r = e.lookUp(f, receiver); m == nil {
			return r
		}
	}
	switch m.kind {
	case procedureMethod:
		return e.requestMethod(f, m, receiver)
	case applierMethod:
		return e.requestApplier(f)
	case writerMethod:
		return e.requestWriter(f, m, receiver)
	case primitiveMethod:
		return e.requestPrimitive(f, m)
	case readerMethod:
		return e.requestReader(f, m, receiver)
	}
	return e.requestFresh(f, m, receiver)
}

// lookUp finds the method, or else gives an abrupt completion.
func (e *request) lookUp(f *frame, receiver value) (*member, value) {
	if e.via != nil {
		return e.lookUpVia(f, receiver)
	}
	m, r := e.find(f, f.m.templateOf(receiver), receiver)
	if m != nil {
		m = m.forShape(receiver.head.shape)
		e.cache[m.shape%cacheSize], e.latest, e.latestShape = m, m, m.shape
	}
	return m, r
}

// lookUpVia asks the template that the request names, which must be a layer of the receiver.
func (e *request) lookUpVia(f *frame, receiver value) (*member, value) {
	via := e.via.eval(f)
	if via.abrupt() || via.template() == nil {
		return nil, f.wrongKind(e.at, aTemplate, via)
	}
	own := f.m.templateOf(receiver)
	if own == nil {
		return e.find(f, nil, receiver)
	}
	return e.found(f, own.layout.memberVia(via.template().layout, e.name), receiver)
}

func (e *request) find(f *frame, t *template, receiver value) (*member, value) {
	if t == nil {
		return e.found(f, nil, receiver)
	}
	return e.found(f, t.layout.member(e.name), receiver)
}

// found checks that a member may answer this request.
func (e *request) found(f *frame, m *member, receiver value) (*member, value) {
	switch {
	case m == nil:
		return nil, f.fault(e.at, core.NoMethod, e.name, receiver)
	case m.confidential && !e.inside:
		return nil, f.fault(e.at, core.Confidential, e.name, receiver)
	case !m.prepare().accepts(e.arguments):
		return nil, f.fault(e.at, core.WrongArity, e.name, receiver)
	}
	return m, unit
}

var requestRule = spec.Declare("core/Request", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨M, v₀, …, vₙ, σ₁⟩    M = closure(x₀, …, xₙ, e, ρ′)
	ℓᵢ is fresh    ρ′[xᵢ ↦ ℓᵢ] ⊢ ⟨e, σ₁[ℓᵢ ↦ vᵢ]⟩ ⇓ ⟨r, σ′⟩
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨r, σ′⟩

	A method's body runs in the environment of the layer that declares it, with the receiver as its first parameter.`)

func (e *request) requestMethod(f *frame, m *member, receiver value) value {
	var closed *closure
	if m.closes {
		closed = m.closureIn(f.m.templateOf(receiver))
	}
	if f.isReadyFor(m.code, e.window) {
		return m.code.body.eval(f.enter(e.at, closed, e.window))
	}
	return f.callAtLimit(e.at, m.code, closed, e.window)
}

var requestFreshRule = spec.Declare("core/Request-Fresh", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨fresh M, v₀, …, vₙ, σ₁⟩    call(M, v₀, …, vₙ, σ₁) ⇓ ⟨T, σ₂⟩
	⟨r, σ′⟩ = ⟨T, σ₂⟩ if q asks for a template; otherwise ρ ⊢ ⟨new T, σ₂⟩ ⇓ ⟨r, σ′⟩
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨r, σ′⟩

	A fresh method gives a template. An heir takes it as it is; any other request makes an object from it.`)

func (e *request) requestFresh(f *frame, m *member, receiver value) value {
	f.by(requestFreshRule)
	t := e.requestMethod(f, m, receiver)
	if t.abrupt() || e.asTemplate || t.template() == nil {
		return t
	}
	return f.instantiate(e.at, t.template(), e.window)
}

var requestPrimitiveRule = spec.Declare("core/Request-Primitive", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨primitive p, v₀, …, vₙ, σ₁⟩    δ(p, v₀, …, vₙ, σ₁) = ⟨r, σ′⟩
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨r, σ′⟩

	A primitive can be a method, with the receiver as its first operand.`)

func (e *request) requestPrimitive(f *frame, m *member) value {
	f.by(requestPrimitiveRule)
	return m.delta.apply(f, e.at, f.slots[e.window:e.window+1+e.arguments])
}

// These are the same rule, for operands that are still in registers.

func (e *request) requestUnaryPrimitive(f *frame, m *member, receiver value) value {
	f.by(requestPrimitiveRule)
	return m.delta.unary(f, e.at, receiver)
}

func (e *request) requestBinaryPrimitive(f *frame, m *member, receiver, argument value) value {
	f.by(requestPrimitiveRule)
	return m.delta.binary(f, e.at, receiver, argument)
}

var requestReaderRule = spec.Declare("core/Request-Reader", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨reader x, o, σ₁⟩    o(x) = ℓ    σ₁(ℓ) = v
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨v, σ₁⟩

	A reader answers a field of the receiver, which must not be unset.`)

func (e *request) requestReader(f *frame, m *member, receiver value) value {
	f.by(requestReaderRule)
	if v := receiver.object().fields[m.index]; !v.isUnset() {
		return v
	}
	return f.fault(e.at, core.Unset, m.field, receiver)
}

var requestWriterRule = spec.Declare("core/Request-Writer", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨writer x, o, v, σ₁⟩    o(x) = ℓ
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨unit, σ₁[ℓ ↦ v]⟩

	A writer stores its argument in a field of the receiver.`)

func (e *request) requestWriter(f *frame, m *member, receiver value) value {
	f.by(requestWriterRule)
	receiver.object().fields[m.index] = f.slots[e.window+1]
	if f.tracer != nil {
		f.tracer.storedField(e.at, receiver.object(), m.index)
	}
	return unit
}

var requestApplierRule = spec.Declare("core/Request-Applier", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨applier, f, v₁, …, vₙ, σ₁⟩    call(f, v₁, …, vₙ, σ₁) ⇓ ⟨r, σ′⟩
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨r, σ′⟩

	An applier lets a function answer a request by running.`)

func (e *request) requestApplier(f *frame) value {
	f.by(requestApplierRule)
	return f.apply(e.at, e.window, e.arguments)
}
