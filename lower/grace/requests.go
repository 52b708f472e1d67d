package grace

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/grace"
)

// request lowers a request. An heir asks for the template of a fresh method, in place of an object.
func (l *lowerer) request(e *ast.Request, asTemplate bool) core.Term {
	if check.IsPrimitive(e) {
		return l.primitiveRequest(e)
	}
	if term := l.control(e); term != nil {
		return term
	}
	switch target := l.Targets[e]; {
	case e.Receiver != nil:
		return l.explicitRequest(e, asTemplate)
	case target.Holder != nil && !isModuleField(target, e):
		return l.implicitRequest(e, target, asTemplate)
	case len(e.Arguments) == 0:
		return variable(e, target)
	default:
		return l.assignment(e, target)
	}
}

// isModuleField reports whether a request is for a module's own field, whose accessors nothing can override.
func isModuleField(target check.Target, e *ast.Request) bool {
	isField := target.Kind == check.Constant || target.Kind == check.Variable || target.Kind == check.Nickname
	return isField && target.Holder.Depth == 0 && target.Direct() && !target.Required && len(e.TypeArguments) == 0
}

var requestRule = spec.Declare("grace/eval/Request", `
	ρ, S ⊢ e ⇓ o, S₀    ρ, Sₕ₋₁ ⊢ Tₕ ⇓ tₕ, Sₕ    S′₀ = Sₖ    ρ, S′ᵢ₋₁ ⊢ eᵢ ⇓ vᵢ, S′ᵢ
	public(S′ₙ, o, f) or inside(e) else error "NoSuchMethod"
	S′ₙ ⊢ o.f⟦t₁, …, tₖ⟧(v₁, …, vₙ) ⇓ w, S″    (v, S″₀, I₁, …, Iₘ) = finish(f, w, S″)    S″ⱼ₋₁ ⊢ Iⱼ initialises v, S″ⱼ
	---
	ρ, S ⊢ e.f⟦T₁, …, Tₖ⟧(e₁, …, eₙ) ⇓ v, S″ₘ

	Operators and accessors are methods like any other. Omitted type arguments are Unknown, and a wrong number of them
	raises RequestError. If the method gives a template, the request makes the object and runs its initialisers.
	In the core, the request is marked ⁱ if e is self or outer, and ᵗ if an heir asks for the template. With type
	arguments it asks a hidden method, which takes them first.
	Lowering: ⟦e⟧.f(⟦e₁⟧, …, ⟦eₙ⟧) …, or ⟦e⟧.%f(⟦T₁⟧, …) …
	See: Grace specification, Named Requests`)

func (l *lowerer) explicitRequest(e *ast.Request, asTemplate bool) core.Term {
	r := l.send(l.expr(e.Receiver), e, asTemplate)
	switch e.Receiver.(type) {
	case *ast.Self, *ast.Outer:
		r.Inside = true
	}
	return lower.Mark(requestRule, e, r)
}

var implicitRule = spec.Declare("grace/eval/Implicit", `
	o = holder(ρ, f)    ρ, Sₕ₋₁ ⊢ Tₕ ⇓ tₕ, Sₕ    S′₀ = Sₖ    ρ, S′ᵢ₋₁ ⊢ eᵢ ⇓ vᵢ, S′ᵢ
	S′ₙ ⊢ o.f⟦t₁, …, tₖ⟧(v₁, …, vₙ) ⇓ w, S″    (v, S″₀, I₁, …, Iₘ) = finish(f, w, S″)    S″ⱼ₋₁ ⊢ Iⱼ initialises v, S″ⱼ
	---
	ρ, S₀ ⊢ f⟦T₁, …, Tₖ⟧(e₁, …, eₙ) ⇓ v, S″ₘ

	Which object to ask is settled by the text. Which method answers is up to that object, whose heir may override it.
	In the library, primitive.f asks a built-in object whose methods are the core's primitives.
	The standard dialect's done needs no request.
	Lowering: _.f(⟦e₁⟧, …, ⟦eₙ⟧)ⁱ …, or _.%f(⟦T₁⟧, …)ⁱ …, or unit, or primitive(f)(⟦e₁⟧, …, ⟦eₙ⟧), or seed
	See: Grace specification, Implicit Requests`)

func (l *lowerer) implicitRequest(e *ast.Request, target check.Target, asTemplate bool) core.Term {
	if target.Holder == l.Standard && e.Name.Text == "done" {
		return lower.Mark(implicitRule, e, core.Unit{})
	}
	r := l.send(reference(target.Holder), e, asTemplate)
	r.Inside = true
	return lower.Mark(implicitRule, e, r)
}

func (l *lowerer) send(receiver core.Term, e *ast.Request, asTemplate bool) *core.Request {
	r := request(receiver, e.Name.Text, append(l.exprs(e.TypeArguments), l.exprs(e.Arguments)...)...)
	r.AsTemplate = asTemplate
	if len(e.TypeArguments) > 0 {
		r.Name = instantiated(r.Name, len(e.TypeArguments))
	}
	return r
}

var variableRule = spec.Declare("grace/eval/Variable", `
	l = ρ(x)    l ∈ dom(S) else error "UninitializedVariable"
	---
	ρ, S ⊢ x ⇓ S(l), S

	The environment has the parameters, the temporaries, and the fields and nicknames that a module declares.
	Nothing can override these, so no method need be requested.
	Lowering: x, or %M→x, or %M
	See: Grace specification, Variables`)

func variable(e *ast.Request, target check.Target) core.Term {
	switch {
	case target.Holder == nil:
		return lower.Mark(variableRule, e, core.Var(target.Name))
	case target.Kind == check.Nickname:
		return lower.Mark(variableRule, e, moduleGlobal(target.Module))
	}
	return lower.Mark(variableRule, e, &core.Field{Object: reference(target.Holder), Name: target.Name})
}

var assignRule = spec.Declare("grace/eval/Assign", `
	l = ρ(x)    ρ, S ⊢ e ⇓ v, S₁    ρ, S₁ ⊢ v : declared(ρ, x), S₂
	---
	ρ, S ⊢ x := e ⇓ done, S₂[l ↦ v]

	Here x is a temporary, or a field that a module declares. Any other assignment is a request of the method x:=(_).
	Lowering: then-done(x := checked(⟦e⟧)), or then-done(%M→x := checked(⟦e⟧))
	See: Grace specification, Assignments and Assignment Requests`)

func (l *lowerer) assignment(e *ast.Request, target check.Target) core.Term {
	v := target.Node.(*ast.Variable)
	value := l.expr(e.Arguments[0])
	if !l.acceptsAll(v.Type) {
		const assigned = core.Var("%assigned")
		check := require(l.test(v.Type, assigned), assigned, v.Type, v.Name.Text, assigned)
		check.Phrase = source.Implied(v.Name.Text+" : "+v.Type.Where().Source(), e)
		value = lower.Let(string(assigned), value, check)
	}
	if target.Holder == nil {
		return lower.MarkStatement(assignRule, e, thenDone(&core.Assign{Name: v.Name.Text, Value: value}))
	}
	store := &core.SetField{Object: reference(target.Holder), Name: v.Name.Text, Value: value}
	return lower.MarkStatement(assignRule, e, thenDone(store))
}
