package static

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
	names "github.com/sem-lang/sem/types/grace"
)

// annotation derives Γ ⊢ T denotes τ. An annotation that is left out has no step.
func (c *checker) annotation(annotation ast.Expr) *Type {
	switch e := annotation.(type) {
	case nil:
		return unknown
	case *ast.Interface:
		return c.interfaceLiteral(e)
	case *ast.Request:
		if isTypeOperation(e) {
			return c.typeOperation(e)
		}
		return c.typeName(e)
	}
	return c.typeWord(annotation)
}

// annotations derives the judgement for each, and replaces Self by the innermost object.
func (c *checker) annotations(all []ast.Expr) (types []*Type) {
	for _, annotation := range all {
		types = append(types, c.within(c.object, c.annotation(annotation)))
	}
	return types
}

// annotationsOf lists the bounds of a signature, and then the types of its parameters and its result.
func annotationsOf(s *ast.Signature) []ast.Expr {
	all := boundsIn(s.Generics)
	for _, p := range s.Parameters {
		all = append(all, p.Type)
	}
	return append(all, s.Result)
}

func boundsIn(g ast.Generics) (all []ast.Expr) {
	for _, written := range g.Conditions {
		all = append(all, written.Bound)
	}
	return all
}

var typeWordRule = spec.Declare("grace/type/T-Type-Word", `
	τ = meaning(Γ, T)
	---
	Γ ⊢ T denotes τ

	The annotation is Unknown or Self. In an object Self is the object's public type, and in an interface it is the
	whole type of which the interface is a part.
	See: Grace specification, Type Unknown; Type Self`)

func (c *checker) typeWord(e ast.Expr) *Type { return c.Apply(typeWordRule, e).Conclude(c.denote(e)) }

var typeNameRule = spec.Declare("grace/type/T-Type-Name", `
	¬varies(Γ, A)    Γ ⊢ Tₕ denotes τₕ    (κ₁, …, κₘ) = conditions(Γ, A; τ₁, …, τₖ)    ∅ ⊢ κⱼ
	τ = named(Γ, A; τ₁, …, τₖ)
	---
	Γ ⊢ A⟦T₁, …, Tₖ⟧ denotes τ

	A name is only an abbreviation. It may have a path before it, such as a module's nickname. Its type arguments are
	all given or all Unknown.
	See: Grace specification, Type Declarations; Nested Types`)

func (c *checker) typeName(e *ast.Request) *Type {
	step := c.Apply(typeNameRule, e)
	a := c.referent(e)
	isKnown := a.Declaration != nil
	if isKnown && (a.Kind == names.Variable || a.Kind == names.Parameter) {
		c.Fail(e, "%s is a %s, so it cannot be used as a type: a type must be known before the program runs",
			e.Name, a.Kind)
	}
	if holder := c.manifest(e.Receiver); holder != unknown && !c.isInside(e.Receiver) {
		c.requireMethod(e, holder)
	}
	var arguments []*Type
	for _, argument := range e.TypeArguments {
		// Inside an interface, it is not yet known what Self is.
		arguments = append(arguments, c.substitute(c.annotation(argument), substitution{self: unknown}))
	}
	if isKnown && c.description(a.Declaration).Kind == names.Type {
		c.instantiate(e, c.declared(a), a.owner, arguments)
	}
	return step.Conclude(c.denote(e))
}

var typeOperationRule = spec.Declare("grace/type/T-Type-Operation", `
	Γ ⊢ T₁ denotes τ₁    Γ ⊢ T₂ denotes τ₂    ¬is-variant(τ₂) if subtracts(f)    τ = operation(f, τ₁, τ₂)
	---
	Γ ⊢ T₁.f⟦⟧(T₂) denotes τ

	The operator is |, &, + or -. The table of types gives the methods of each result.
	See: Grace specification, Composite types`)

func (c *checker) typeOperation(e *ast.Request) *Type {
	step := c.Apply(typeOperationRule, e)
	c.annotation(e.Receiver)
	right := c.annotation(e.Arguments[0])
	if typeOperators[e.Name.Text] == differenceKind {
		c.Require(len(c.members(right)) <= 1, e.Arguments[0], "%s is a variant, so it cannot be subtracted", right)
	}
	return step.Conclude(c.denote(e))
}

var interfaceRule = spec.Declare("grace/type/T-Interface", `
	(T₁, …, Tₖ) = annotations(signature₁, …, signatureₙ)    generic(Γ, Tₕ) ⊢ Tₕ denotes τₕ
	τ = meaning(Γ, interface { signature₁; …; signatureₙ })
	---
	Γ ⊢ interface { signature₁; …; signatureₙ } denotes τ

	An interface maps canonical names to signatures. It also has the two methods of Object.
	See: Grace specification, Interfaces and Interface Literals`)

func (c *checker) interfaceLiteral(e *ast.Interface) *Type {
	step := c.Apply(interfaceRule, e)
	for _, s := range e.Signatures {
		c.annotations(annotationsOf(s))
	}
	return step.Conclude(c.denote(e))
}
