package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

// These rules derive ρ ⊢ ⟨q, σ⟩ ⇝ ⟨M, v₀, …, vₙ, σ′⟩: the request q has these operands, and the method M answers it.
// The request's own node evaluates the operands. It comes here unless it remembers the method for such a receiver.

// lookUp finds the method, or else gives an abrupt completion.
func (e *request) lookUp(f *frame, receiver value) (m *member, r value) {
	if e.via != nil {
		m, r = e.findVia(f, receiver)
	} else {
		m, r = e.find(f, receiver)
	}
	if m == nil {
		return nil, r
	}
	f.tracer.found(m)
	if m.field != "" && (!m.hasField || receiver.object() == nil) {
		return nil, e.requestMissingField(f, m, receiver)
	}
	if e.via == nil && f.tracer == nil {
		m = m.forShape(receiver.head.shape)
		e.cache[m.shape%cacheSize], e.latest, e.latestShape = m, m, m.shape
		if m.delta.binary != nil {
			e.operator = operator{m.shape, m.delta.binary}
		}
	}
	return m, r
}

var findRule = spec.Declare("core/Find", `
	ˡ ∉ F    ρ ⊢ ⟨e₀, σ⟩ ⇓ ⟨v₀, σ₀⟩    ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩
	template-of(v₀, σₙ) = T else no-method(m, v₀, σₙ)
	lookup(T, m) = M else no-method(m, v₀, σₙ)    public(T, m) or ⁱ ∈ F else confidential(m, v₀, σₙ)
	takes(M, n) else wrong-arity(m, v₀, σₙ)
	---
	ρ ⊢ ⟨e₀.m(e₁, …, eₙ)F, σ⟩ ⇝ ⟨M, v₀, v₁, …, vₙ, σₙ⟩

	The receiver comes first and then the arguments. Only then is the method found, in the receiver's template.`)

func (e *request) find(f *frame, receiver value) (*member, value) {
	t := f.m.templateOf(receiver)
	if t == nil {
		return nil, f.fault(e.at, core.NoMethod, e.name, receiver)
	}
	return e.admit(f, t, t.layout.member(e.name), receiver)
}

// admit checks that there is a method, and that it may answer this request.
func (e *request) admit(f *frame, asked *template, m *member, receiver value) (*member, value) {
	switch {
	case m == nil:
		return nil, f.fault(e.at, core.NoMethod, e.name, receiver)
	case m.confidential && !e.inside:
		return nil, f.fault(e.at, core.Confidential, e.name, receiver)
	case !m.prepare().accepts(e.arguments):
		return nil, f.fault(e.at, core.WrongArity, e.name, receiver)
	}
	if f.tracer != nil {
		f.tracer.noteLookup(e, asked, m, receiver)
	}
	return m, unit
}

var findLastRule = spec.Declare("core/Find-Last", `
	ˡ ∈ F    ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩    ρ ⊢ ⟨e₀, σₙ⟩ ⇓ ⟨v₀, σ′⟩
	template-of(v₀, σ′) = T else no-method(m, v₀, σ′)
	lookup(T, m) = M else no-method(m, v₀, σ′)    public(T, m) or ⁱ ∈ F else confidential(m, v₀, σ′)
	takes(M, n) else wrong-arity(m, v₀, σ′)
	---
	ρ ⊢ ⟨e₀.m(e₁, …, eₙ)F, σ₀⟩ ⇝ ⟨M, v₀, v₁, …, vₙ, σ′⟩

	This is Find with the arguments before the receiver.`)

// withReceiverLast gives the linker the order of the operands. The rest of the rule is find.
func withReceiverLast(operands []operand) []operand { return append(operands[1:], operands[0]) }

var findViaRule = spec.Declare("core/Find-Via", `
	ρ ⊢ ⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩    ρ ⊢ ⟨e₀, σₙ⟩ ⇓ ⟨v₀, σ′⟩    ρ ⊢ ⟨e, σ′⟩ ⇓ ⟨T, σ″⟩
	T ∈ layers(template-of(v₀, σ″)) else no-method(m, v₀, σ″)
	lookup(T, m) = M else no-method(m, v₀, σ″)    public(T, m) or ⁱ ∈ F else confidential(m, v₀, σ″)
	takes(M, n) else wrong-arity(m, v₀, σ″)
	---
	ρ ⊢ ⟨e₀@e.m(e₁, …, eₙ)F, σ₀⟩ ⇝ ⟨M, v₀, v₁, …, vₙ, σ″⟩

	The method is that of the template which the request names. That very template must be a layer of the
	receiver's. Whatever the flags, the arguments come first, then the receiver, and the template last.`)

func (e *request) findVia(f *frame, receiver value) (*member, value) {
	t := e.via.template.eval(f)
	if t.abrupt() || t.template() == nil {
		return nil, f.wrongKind(e.at, aTemplate, t)
	}
	own := f.m.templateOf(receiver)
	if own == nil {
		return nil, f.fault(e.at, core.NoMethod, e.name, receiver)
	}
	return e.admit(f, t.template(), e.via.member(own, t.template(), e.name), receiver)
}

// A viaSite is the template that a request names, with the methods that it has found.
type viaSite struct {
	template node
	found    map[[2]*template]*member // by the receiver's template and the layer
}

// member returns the method that answers a name in a layer of a template, or nil.
func (s *viaSite) member(own, layer *template, name string) *member {
	const most = 1 << 12 // A run can make templates without end.
	key := [2]*template{own, layer}
	m, known := s.found[key]
	if !known {
		if s.found == nil || len(s.found) == most {
			s.found = map[[2]*template]*member{}
		}
		m = own.memberVia(layer, name)
		s.found[key] = m
	}
	return m
}
