package static

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	names "github.com/sem-lang/sem/types/grace"
)

func (c *checker) request(e *ast.Request) *Type {
	if e.Receiver != nil {
		return c.explicitRequest(e)
	}
	if t := c.control(e); t != nil {
		return t
	}
	return c.implicitRequest(e)
}

var requestRule = spec.Declare("grace/type/T-Request", `
	Γ ⊢ e : τ    σ = method-of(seen(e, τ), f)    Γ ⊢ Tₕ denotes τₕ
	(υ₁, …, υₙ) → υ where κ₁, …, κₘ = supply(σ, τ; τ₁, …, τₖ)    ∅ ⊢ κⱼ    Γ ⊢ eᵢ : τ′ᵢ <: υᵢ
	---
	Γ ⊢ e.f⟦T₁, …, Tₖ⟧(e₁, …, eₙ) : υ

	Self in the signature becomes the receiver's type. Type arguments are never inferred: those left out are Unknown.
	See: Grace specification, Method Requests; Requesting Methods with Type Parameters`)

func (c *checker) explicitRequest(e *ast.Request) *Type {
	step := c.Apply(requestRule, e)
	receiver := c.statement(e.Receiver)
	seen := receiver
	if c.isInside(e.Receiver) && receiver != unknown {
		seen = c.interior(receiver)
	}
	return step.Conclude(c.arguments(e, c.requireMethod(e, seen), receiver))
}

// isInside reports whether a confidential method may answer a request of a receiver.
func (*checker) isInside(receiver ast.Expr) bool {
	switch receiver.(type) {
	case *ast.Self, *ast.Outer:
		return true
	}
	return false
}

var implicitRule = spec.Declare("grace/type/T-Implicit", `
	d = resolve(Γ, f)    Γ ⊢ Tₕ denotes τₕ
	(υ₁, …, υₙ) → υ where κ₁, …, κₘ = supply(declared(Γ, d), holder(Γ, f); τ₁, …, τₖ)    ∅ ⊢ κⱼ    Γ ⊢ eᵢ : τ′ᵢ <: υᵢ
	---
	Γ ⊢ f⟦T₁, …, Tₖ⟧(e₁, …, eₙ) : υ

	This covers a variable and an assignment too, since a variable has the signatures of a reader and a writer.
	See: Grace specification, Implicit Requests`)

func (c *checker) implicitRequest(e *ast.Request) *Type {
	step := c.Apply(implicitRule, e)
	target := c.Targets[e]
	if target.Holder == nil {
		return step.Conclude(c.arguments(e, c.local(target.Declaration), c.instance(target.Owner())))
	}
	holder := c.instance(target.Holder)
	return step.Conclude(c.arguments(e, c.declaredIn(holder, target.Name), holder))
}

// local gives the signature of a parameter, a type parameter or a temporary.
func (c *checker) local(d *names.Declaration) *signature {
	switch d.Kind {
	case names.Parameter:
		return &signature{result: c.parameterType(c.parameters[d.At()])}
	case names.TypeParameter:
		return &signature{result: c.typeOfType(c.typeParameters[d.At()])}
	default:
		return c.accessor(d.Name, c.denote(d.Node.(*ast.Variable).Type))
	}
}

// arguments takes the premises that the rules for requests share, and gives the result.
func (c *checker) arguments(e *ast.Request, method *signature, receiver *Type) *Type {
	supplied := c.instantiate(e, method, receiver, c.annotations(e.TypeArguments))
	for i, argument := range e.Arguments {
		c.expect(argument, supplied.parameters[i], argumentRole(e, i))
	}
	return supplied.result
}

func argumentRole(e *ast.Request, i int) string {
	if variable, assigns := ast.Assignee(e.Name.Text); assigns {
		return "the value of " + variable
	}
	if len(e.Arguments) == 1 {
		return "the argument of " + e.Name.Text
	}
	return fmt.Sprintf("argument %d of %s", i+1, e.Name)
}

// instantiate supplies the type arguments of a request, which must meet the signature's conditions.
func (c *checker) instantiate(e *ast.Request, method *signature, receiver *Type, arguments []*Type) *signature {
	if len(arguments) > 0 && len(arguments) != method.typeParameters && !method.isVague {
		c.Fail(e.Name, "%s takes %s, but it is given %d%s", e.Name,
			source.Count(method.typeParameters, "type argument"), len(arguments), c.adviceOnTypeArguments(receiver))
	}
	supplied := c.supply(method, receiver, arguments)
	for _, condition := range supplied.conditions {
		c.requireCondition(e, condition)
	}
	return supplied
}

// requireMethod is the premise that a type has the method of a request. If it has not, the method takes anything.
func (c *checker) requireMethod(e *ast.Request, receiver *Type) *signature {
	name := e.Name.Text
	if s := c.lookUp(receiver, name); s != nil {
		return s
	}
	members := c.members(receiver)
	lacking := members[max(0, slices.IndexFunc(members, func(m *Type) bool { return c.lookUp(m, name) == nil }))]
	subject := fmt.Sprintf("%s has type %s, which", source.Phrase(e.Receiver), receiver)
	if len(members) > 1 {
		subject = fmt.Sprintf("%s has type %s, and %s", source.Phrase(e.Receiver), receiver, lacking)
	}
	advice := c.adviceOnMethod(lacking, name)
	if advice == "" && len(members) > 1 {
		advice = "; use match to tell the members of a variant apart"
	} else if advice == "" {
		advice = c.Suggest(name, slices.Values(c.methods(lacking)))
	}
	c.Fail(e.Name, "%s has no method %s%s", subject, name, advice)
	return vague(name, unknown)
}
