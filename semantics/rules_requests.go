package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

// The rules for requests share their first premise, ρ ⊢ ⟨q, σ⟩ ⇝ ⟨M, v₀, …, vₙ, σ₁⟩, whose rules are in rules_find.go.
//
// A request has a node for each small number of operands, which can then stay in registers. The node evaluates them.
// If it remembers that a primitive or a reader answers such a receiver, it applies Request-Primitive or Request-Reader
// at once. Otherwise answer chooses the rule. In a traced run a request remembers nothing, so answer always chooses.

func (e *unaryRequest) eval(f *frame) value {
	receiver := e.receiver.eval(f)
	if receiver.abrupt() {
		return receiver
	}
	m := e.remembered(receiver)
	if m != nil && m.kind == readerMethod {
		return e.requestReader(f, m, receiver)
	}
	if m != nil && m.delta.unary != nil {
		return m.delta.unary(f, e.at, receiver)
	}
	f.slots[e.window] = receiver
	return e.answer(f, m, receiver)
}

func (e *binaryRequest) eval(f *frame) value {
	receiver := e.receiver.eval(f)
	if receiver.abrupt() {
		return receiver
	}
	argument := e.argument.eval(f)
	if argument.abrupt() {
		return argument
	}
	if receiver.head.shape == e.operator.shape {
		return e.operator.delta(f, e.at, receiver, argument)
	}
	return e.answerTwo(f, receiver, argument)
}

func (e *binaryRequestLast) eval(f *frame) value {
	argument := e.argument.eval(f)
	if argument.abrupt() {
		return argument
	}
	receiver := e.receiver.eval(f)
	if receiver.abrupt() {
		return receiver
	}
	if receiver.head.shape == e.operator.shape {
		return e.operator.delta(f, e.at, receiver, argument)
	}
	return e.answerTwo(f, receiver, argument)
}

// answerTwo is answer for two operands that are still in registers.
func (e *request) answerTwo(f *frame, receiver, argument value) value {
	m := e.remembered(receiver)
	if m != nil && m.delta.binary != nil {
		return m.delta.binary(f, e.at, receiver, argument)
	}
	window := f.slots[e.window : e.window+2]
	window[0], window[1] = receiver, argument
	return e.answer(f, m, receiver)
}

func (e *ternaryRequest) eval(f *frame) value {
	receiver := e.receiver.eval(f)
	if receiver.abrupt() {
		return receiver
	}
	first := e.first.eval(f)
	if first.abrupt() {
		return first
	}
	second := e.second.eval(f)
	if second.abrupt() {
		return second
	}
	window := f.slots[e.window : e.window+3]
	window[0], window[1], window[2] = receiver, first, second
	m := e.remembered(receiver)
	if m != nil && m.delta.general != nil {
		return m.delta.general(f, e.at, window)
	}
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
	if m.kind == procedureMethod {
		return e.requestMethod(f, m, receiver)
	}
	switch m.kind {
	case applierMethod:
		return e.requestApplier(f)
	case writerMethod:
		return e.requestWriter(f, m, receiver)
	case primitiveMethod:
		return e.requestPrimitive(f, m)
	case readerMethod:
		f.by(requestReaderRule)
		return e.requestReader(f, m, receiver)
	default:
		return e.requestFresh(f, m, receiver)
	}
}

var requestRule = spec.Declare("core/Request", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨f, v₀, …, vₙ, σ₁⟩    call(f, v₀, …, vₙ, σ₁) ⇓ ⟨r, σ′⟩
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
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨fresh f, v₀, …, vₙ, σ₁⟩    call(f, v₀, …, vₙ, σ₁) ⇓ ⟨v, σ₂⟩
	ᵗ ∉ flags(q)    v = T    instantiate(T, σ₂) ⇓ ⟨r, σ′⟩
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨r, σ′⟩

	A fresh method gives a template, from which an ordinary request makes an object.`)

func (e *request) requestFresh(f *frame, m *member, receiver value) value {
	f.by(requestFreshRule)
	v := e.requestMethod(f, m, receiver)
	switch {
	case v.abrupt():
		return v
	case e.asTemplate || v.template() == nil:
		return e.requestAsIs(f, v)
	}
	return f.instantiate(e.at, v.template(), e.window)
}

var requestAsIsRule = spec.Declare("core/Request-As-Is", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨fresh f, v₀, …, vₙ, σ₁⟩    call(f, v₀, …, vₙ, σ₁) ⇓ ⟨v, σ₂⟩
	ᵗ ∈ flags(q) or ¬is-template(v)
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨v, σ₂⟩

	An heir takes a fresh method's template as it is. Any request takes another value as it is: a fresh method
	that ends by requesting a second gives such a value if that one is overridden by an ordinary method.`)

func (*request) requestAsIs(f *frame, v value) value {
	f.by(requestAsIsRule)
	return v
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

var requestReaderRule = spec.Declare("core/Request-Reader", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨reader x, v₀, σ₁⟩    field(v₀, x) = ℓ else no-field(x, v₀, σ₁)
	σ₁(ℓ) = v    v ≠ unset else unset(x, v₀, σ₁)
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨v, σ₁⟩

	A reader answers a field of the receiver, which must not be unset.`)

func (e *request) requestReader(f *frame, m *member, receiver value) value {
	if v := receiver.object().fields[m.index]; !v.isUnset() {
		return v
	}
	return f.fault(e.at, core.Unset, m.field, receiver)
}

var requestWriterRule = spec.Declare("core/Request-Writer", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨writer x, v₀, v, σ₁⟩    field(v₀, x) = ℓ else no-field(x, v₀, σ₁)
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨unit, σ₁[ℓ ↦ v]⟩

	A writer stores its argument in a field of the receiver.`)

func (e *request) requestWriter(f *frame, m *member, receiver value) value {
	f.by(requestWriterRule)
	if f.tracer != nil {
		f.tracer.storingField(e.at, receiver.object(), m.index, f.slots[e.window+1])
	}
	receiver.object().fields[m.index] = f.slots[e.window+1]
	return unit
}

// requestMissingField is the fault of a reader or a writer whose receiver lacks the field.
// No request remembers such a method, so the two functions above need not test for it.
func (e *request) requestMissingField(f *frame, m *member, receiver value) value {
	if m.kind == readerMethod {
		f.by(requestReaderRule)
	} else {
		f.by(requestWriterRule)
	}
	return f.fault(e.at, core.NoField, m.field, receiver)
}

var requestApplierRule = spec.Declare("core/Request-Applier", `
	ρ ⊢ ⟨q, σ⟩ ⇝ ⟨applier, v₀, v₁, …, vₙ, σ₁⟩
	v₀ = f else wrong-kind("a function", v₀, σ₁)    arity(f) = n else wrong-arity(name(f), f, σ₁)
	call(f, v₁, …, vₙ, σ₁) ⇓ ⟨r, σ′⟩
	---
	ρ ⊢ ⟨q, σ⟩ ⇓ ⟨r, σ′⟩

	An applier lets a function answer a request by running.`)

func (e *request) requestApplier(f *frame) value {
	f.by(requestApplierRule)
	return f.apply(e.at, e.window, e.arguments)
}
