package grace

import (
	"strings"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
)

func (c *checker) request(e *ast.Request) {
	_, assigns := ast.Assignee(e.Name.Text)
	switch {
	case IsPrimitive(e):
		c.exprs(e.Arguments)
	case e.Receiver != nil:
		c.explicitRequest(e)
	case assigns:
		c.assignment(e)
	default:
		c.implicitRequest(e)
	}
}

// IsPrimitive reports whether a request is primitive.name(…), by which only the library can reach the core.
func IsPrimitive(e *ast.Request) bool {
	receiver, ok := e.Receiver.(*ast.Request)
	return ok && !e.InUserCode() && receiver.Receiver == nil && receiver.Name.Text == "primitive"
}

var requestRule = spec.Declare("grace/type/Request", `
	Γ ⊢ e    Γ ⊢ Tₕ    Γ ⊢ eᵢ
	---
	Γ ⊢ e.f⟦T₁, …, Tₖ⟧(e₁, …, eₙ)

	Whether the receiver has the method is found out as the program runs.
	See: Grace specification, Named Requests`)

func (c *checker) explicitRequest(e *ast.Request) {
	step := c.Apply(requestRule, e)
	c.expr(e.Receiver)
	c.warnOfIndexing(e)
	c.exprs(e.TypeArguments)
	c.exprs(e.Arguments)
	step.Done()
}

var implicitRule = spec.Declare("grace/type/Implicit", `
	d = resolve(Γ, f)    ¬ambiguous(Γ, f)    k = 0 or attribute(d)    Γ ⊢ Tₕ    Γ ⊢ eᵢ
	---
	Γ ⊢ f⟦T₁, …, Tₖ⟧(e₁, …, eₙ) ⇒ d

	A request with no receiver stands for a parameter or a temporary, or else asks self, an outer object or the dialect.
	See: Grace specification, Implicit Requests`)

func (c *checker) implicitRequest(e *ast.Request) {
	step := c.Apply(implicitRule, e)
	target := c.resolve(e)
	if target.Declaration == nil {
		c.unknown(e)
	} else if target.Holder == nil && len(e.TypeArguments) > 0 {
		c.Fail(e.Name, "%s is a %s, so it takes no type arguments", e.Name, target.Kind)
	}
	c.exprs(e.TypeArguments)
	c.exprs(e.Arguments)
	step.Conclude(c.meaning(target))
}

var assignRule = spec.Declare("grace/type/Assign", `
	d = resolve(Γ, writer(x))    ¬ambiguous(Γ, writer(x))    Γ ⊢ e
	---
	Γ ⊢ x := e ⇒ d

	Only a var, or a method named x:=(_), can be assigned to.
	See: Grace specification, Assignments and Assignment Requests`)

func (c *checker) assignment(e *ast.Request) {
	step := c.Apply(assignRule, e)
	target := c.resolve(e)
	if target.Declaration == nil {
		c.unassignable(e)
	}
	c.exprs(e.Arguments)
	step.Conclude(c.meaning(target))
}

// resolve is the premises d = resolve(Γ, f) and ¬ambiguous(Γ, f), and records the target for lowering.
// The caller reports a target that has no declaration.
func (c *checker) resolve(e *ast.Request) Target {
	target, in := c.lookUp(e.Name.Text, c.scope)
	switch {
	case in == nil: // The name is the dialect's, or has no meaning.
	case target.Holder == nil:
		v, isTemporary := target.Node.(*ast.Variable)
		in.hoisted = in.hoisted || isTemporary && !c.Declared[v].reached
	case in.names[e.Name.Text] == nil && in.isObject && !c.isDefault(target.Declaration):
		if rival := in.outer.declaredDirectly(e.Name.Text); rival != nil && !rival.InLibrary() {
			c.ambiguous(e, target, rival)
		}
	}
	c.Targets[e] = target
	return target
}

// meaning spells a target for a derivation, if anyone is watching.
func (c *checker) meaning(t Target) Meaning {
	switch {
	case t.Declaration == nil || c.Observer == nil && c.Typed == nil:
		return ""
	case t.Holder == nil:
		return Meaning(string(t.Kind) + " " + t.Name)
	case t.Holder.Module != c.scope.self.Module:
		return Meaning(t.Name + " of " + t.Holder.Module.Name)
	}
	return Meaning(c.path(t.Holder) + "." + t.Name)
}

// path spells the way from the current object to one around it.
func (c *checker) path(o *Object) string {
	if levels := c.scope.self.Depth - o.Depth; levels > 0 {
		return "outer" + strings.Repeat(".outer", levels-1)
	}
	return "self"
}

var blockRule = spec.Declare("grace/type/Block", `
	¬is-Self(Tᵢ)    Γ ⊢ Tᵢ    Γ′ = Γ, names(x₁, …, xₙ)    Γ′ ⊢ declare xᵢ
	Γ″ = Γ′, temporaries(s₁, …, sₘ)    Γ″ ⊢ sⱼ
	---
	Γ ⊢ { x₁ : T₁, …, xₙ : Tₙ → s₁; …; sₘ }

	A block's patterns are outside the scope of its parameters.
	See: Grace specification, Blocks`)

func (c *checker) block(e *ast.Block) {
	step := c.Apply(blockRule, e)
	c.refuseSelf(e.Parameters)
	for _, parameter := range e.Parameters {
		c.expr(parameter.Type)
	}
	c.within(c.parameterScope(e, c.scope, ast.Generics{}, e.Parameters), func() {
		for _, parameter := range e.Parameters {
			c.declaration(parameter.Name)
		}
		c.within(c.bodyScope(e.Body, c.scope), func() { c.statements(e.Body) })
	})
	step.Done()
}

var interfaceRule = spec.Declare("grace/type/Interface", `
	distinct(name(signature₁), …, name(signatureₙ))    (T₁, …, Tₖ) = types(signature₁, …, signatureₙ)
	generic(Γ, Tₕ) ⊢ Tₕ
	---
	Γ ⊢ interface { signature₁; …; signatureₙ }

	The parameter names of a signature are only documentation. An interface declares no types.
	See: Grace specification, Interfaces and Interface Literals`)

func (c *checker) interfaceLiteral(e *ast.Interface) {
	step := c.Apply(interfaceRule, e)
	seen := map[string]bool{}
	for _, s := range e.Signatures {
		c.Require(!seen[s.Name.Text], s.Name, "the interface already has a method %s", s.Name)
		seen[s.Name.Text] = true
		c.within(c.parameterScope(s, c.scope, s.Generics, nil), func() {
			for _, parameter := range s.Parameters {
				c.expr(parameter.Type)
			}
			c.expr(s.Result)
		})
	}
	step.Done()
}

var sequenceRule = spec.Declare("grace/type/Sequence", `
	Γ ⊢ eᵢ
	---
	Γ ⊢ [e₁, …, eₙ]

	A sequence is well formed if its elements are.
	See: Grace specification, Sequence Constructors`)

func (c *checker) sequence(e *ast.Sequence) {
	step := c.Apply(sequenceRule, e)
	c.exprs(e.Elements)
	step.Done()
}

const unbornSelf = "%s cannot be used in an inherit or use clause, " +
	"because the object does not exist until its parents do"

var selfRule = spec.Declare("grace/type/Self", `
	e ∈ {self, Self}    born(Γ, 0)
	---
	Γ ⊢ e

	A parent is found before its heir exists.
	See: Grace specification, Self; Reuse`)

func (c *checker) self(e ast.Expr) {
	step := c.Apply(selfRule, e)
	c.Objects[e] = c.scope.object(0)
	c.Require(c.Objects[e] != nil, e, unbornSelf, "self")
	step.Done()
}

var outerRule = spec.Declare("grace/type/Outer", `
	born(Γ, n)
	---
	Γ ⊢ outer₁.….outerₙ

	Around a module is its dialect, and nothing beyond that.
	See: Grace specification, Outer`)

func (c *checker) outer(e *ast.Outer) {
	step := c.Apply(outerRule, e)
	c.Objects[e] = c.scope.object(e.Depth)
	switch {
	case c.Objects[e] != nil || c.scope.self.Module.broken:
	case e.Depth <= c.scope.self.Depth:
		c.Fail(e, unbornSelf, e.Source())
	default:
		c.Fail(e, "there is no object this far out")
	}
	step.Done()
}

var literalRule = spec.Declare("grace/type/Literal", `
	e = c or e = ...
	---
	Γ ⊢ e

	A numeral, a string, true, false, Unknown and ... are always well formed.
	See: Grace specification, Built-in Objects`)

func (c *checker) literal(e ast.Expr) { c.Apply(literalRule, e).Done() }
