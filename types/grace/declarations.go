package grace

import (
	"fmt"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

var declarationRule = spec.Declare("grace/type/Declaration", `
	unique(Γ, x)    in-object(Γ) or ¬hides(Γ, x)
	---
	Γ ⊢ declare x

	All declarations share one name space. An attribute may hide an outer name, but a parameter or a temporary may not.
	See: Grace specification, Declarations`)

func (c *checker) declaration(name syntax.Name) {
	if name.Text == ast.Wildcard {
		return
	}
	step := c.Apply(declarationRule, name)
	if c.requireUnique(name) && !c.scope.isObject {
		c.refuseShadowing(name)
	}
	step.Done()
}

// requireUnique is the premise unique(Γ, x), and reports whether it holds. It blames the later of two declarations.
func (c *checker) requireUnique(name syntax.Name) bool {
	d := c.scope.names[name.Text]
	if d.InLibrary() || d.at == name.Span {
		return true
	}
	first, second := d.at, name.Span
	if first.Start > second.Start {
		first, second = second, first
	}
	c.Fail(second, "%s is already declared in this scope, on line %d", name, first.Position().Line)
	return false
}

// refuseShadowing is the premise ¬hides(Γ, x).
func (c *checker) refuseShadowing(name syntax.Name) {
	if hidden := c.shadowed(name.Text); hidden != nil {
		c.Fail(name, "the %s %s has the same name as the %s declared %s; rename one of them",
			c.scope.names[name.Text].Kind, name, hidden.Kind, place(hidden, name))
	}
}

// shadowed finds the declaration that makes hides(Γ, x) true, or nil.
func (c *checker) shadowed(name string) *Declaration {
	if d := c.scope.outer.declaredDirectly(name); d != nil && d.Kind != Type && !d.InLibrary() {
		return d
	}
	if dialect := c.scope.self.Module.Dialect; dialect != nil && !dialect.library {
		if d := dialect.Object.scope.names[name]; d != nil && d.Kind != Type && d.Public {
			return d
		}
	}
	return nil
}

// place says where a declaration is, as seen from a phrase.
func place(d *Declaration, from source.Located) string {
	switch {
	case !d.at.InUserCode():
		return "in the library"
	case d.at.File != from.Where().File:
		return "in the module " + d.scope.self.Module.Name
	}
	return fmt.Sprintf("on line %d", d.at.Position().Line)
}

var variableRule = spec.Declare("grace/type/Variable", `
	Γ ⊢ declare x    Γ ⊢ declare writer(x) if (kind = var) and ¬unique(Γ, writer(x))    Γ ⊢ is aⱼ
	Γ ⊢ x overrides if annotated(override; a₁, …, aₘ) or reused-type(Γ, x)
	given(e) or marker(a₁, …, aₘ) if kind = def    Γ ⊢ T    Γ ⊢ e
	---
	Γ ⊢ kind x : T is a₁, …, aₘ = e

	In an object these declare a field with its accessors; in a method or a block, a temporary.
	See: Grace specification, Constants; Variables`)

func (c *checker) variable(v *ast.Variable) {
	step := c.Apply(variableRule, v)
	c.accessors(v)
	c.annotations(v.Annotations)
	c.override(c.Declared[v], v.Annotations)
	c.Require(!v.Constant || v.Value != nil || isMarker(v.Annotations), v.Name, "the def %s needs a value", v.Name)
	c.expr(v.Type)
	c.expr(v.Value)
	c.Declared[v].reached = true
	step.Done()
}

// accessors declares a variable's reader and, if something else has taken its name, the writer of a var.
// A var that is declared twice makes only one message.
func (c *checker) accessors(v *ast.Variable) {
	errors := len(c.Diagnostics)
	c.declaration(v.Name)
	if v.Constant || len(c.Diagnostics) > errors {
		return
	}
	writer := syntax.Name{Span: v.Name.Span, Text: ast.Writer(v.Name.Text)}
	if first := c.scope.names[writer.Text]; first != nil && first.Node != v {
		c.declaration(writer)
	}
}

var methodRule = spec.Declare("grace/type/Method", `
	in-object(Γ)    f = name(signature)    Γ ⊢ declare f    Γ ⊢ is aⱼ
	Γ ⊢ f overrides if annotated(override; a₁, …, aₘ) or reused-type(Γ, f)
	¬braces(f) if annotated(required; a₁, …, aₘ) or annotated(abstract; a₁, …, aₘ)    ¬takes-Self(signature)
	Γ′ = Γ, parameters(signature)    Γ′ ⊢ signature    Γ″ = Γ′, temporaries(s₁, …, sₙ)    Γ″ ⊢ sᵢ
	---
	Γ ⊢ method signature is a₁, …, aₘ { s₁; …; sₙ }

	A method belongs to an object. Classes and traits are methods too.
	See: Grace specification, Methods`)

func (c *checker) method(m *ast.Method) {
	step := c.Apply(methodRule, m)
	name, routine := m.Signature.Name, c.Routine
	c.Require(c.scope.isObject, name, "%s is declared inside a method or a block; "+
		"a method, class or trait belongs directly in an object or a module", name)
	c.declaration(name)
	c.annotations(m.Annotations)
	c.Require(m.Marker || !m.Annotations.Has(required, abstract), name,
		"%s is required or abstract, so it cannot have a body", name)
	c.override(c.Declared[m], m.Annotations)
	body := c.methodScope(m, c.scope)
	c.Routine = name.Text
	c.refuseSelf(m.Signature.Parameters)
	c.within(body.outer, func() { c.heading(m.Signature) })
	c.within(body, func() { c.statements(m.Body) })
	c.Routine = routine
	step.Done()
}

func (c *checker) refuseSelf(parameters []*ast.Parameter) {
	for _, parameter := range parameters {
		c.Require(!isSelf(parameter.Type), parameter, "Self may be the type of a result, but not of a parameter")
	}
}

// isSelf reports whether a type is Self, or has Self as an operand of & or |.
func isSelf(t ast.Expr) bool {
	if e, ok := t.(*ast.Request); ok && (e.Name.Text == "&(_)" || e.Name.Text == "|(_)") {
		return isSelf(e.Receiver) || isSelf(e.Arguments[0])
	}
	_, ok := t.(*ast.SelfType)
	return ok
}

var headingRule = spec.Declare("grace/type/Method-Heading", `
	Γ ⊢ declare Xₕ    Γ ⊢ where conditionⱼ    Γ ⊢ declare xᵢ    Γ ⊢ Tᵢ    Γ ⊢ T
	---
	Γ ⊢ f⟦X₁, …, Xₖ where condition₁, …, conditionₘ⟧(x₁ : T₁, …, xₙ : Tₙ) → T

	A method's types are in the scope of its type parameters and its parameters.
	See: Grace specification, Methods`)

func (c *checker) heading(s *ast.Signature) {
	step := c.Apply(headingRule, s)
	c.generics(s.Generics)
	for _, parameter := range s.Parameters {
		c.declaration(parameter.Name)
		c.expr(parameter.Type)
	}
	c.expr(s.Result)
	step.Done()
}

// generics is the premises about some type parameters and their conditions.
func (c *checker) generics(g ast.Generics) {
	for _, name := range g.TypeParameters {
		c.declaration(name)
	}
	for _, condition := range g.Conditions {
		c.where(condition)
	}
}

var whereRule = spec.Declare("grace/type/Where", `
	type-parameter(Γ, X)    Γ ⊢ T
	---
	Γ ⊢ where X <: T

	A condition constrains a type parameter. Only the dialect staticTypes enforces it.
	See: Grace specification, Type Parameters`)

func (c *checker) where(condition *ast.Condition) {
	step := c.Apply(whereRule, condition)
	x := condition.Name
	d := c.scope.names[x.Text]
	c.Require(d != nil && d.Kind == TypeParameter, x, "%s is not one of the type parameters", x)
	c.expr(condition.Bound)
	step.Done()
}

var typeRule = spec.Declare("grace/type/Type", `
	in-object(Γ)    Γ ⊢ declare A    Γ ⊢ is aⱼ
	Γ ⊢ A overrides if annotated(override; a₁, …, aₘ) or reused-type(Γ, A)
	Γ′ = Γ, names(X₁, …, Xₖ)    Γ′ ⊢ declare Xₕ    Γ′ ⊢ where conditionᵢ    Γ′ ⊢ T    ¬circular(Γ, A)
	---
	Γ ⊢ type A⟦X₁, …, Xₖ where condition₁, …, conditionₙ⟧ is a₁, …, aₘ = T

	A type declaration is an attribute. It may be recursive through the signatures of an interface.
	See: Grace specification, Type Declarations`)

func (c *checker) typeDeclaration(t *ast.TypeDeclaration) {
	step := c.Apply(typeRule, t)
	c.Require(c.scope.isObject, t.Name,
		"the type %s is declared inside a method or a block; it belongs directly in an object or a module", t.Name)
	c.declaration(t.Name)
	c.annotations(t.Annotations)
	c.override(c.Declared[t], t.Annotations)
	c.within(c.parameterScope(t, c.scope, t.Generics, nil), func() {
		c.generics(t.Generics)
		c.expr(t.Value)
	})
	c.Require(!c.circular(c.Declared[t]), t.Name,
		"the type %s is defined by itself; a type can mention itself only inside an interface", t.Name)
	step.Done()
}

// circular reports whether working out a type would need a type that is being worked out. It finds each cycle once.
func (p *Checked) circular(d *Declaration) (found bool) {
	t, isType := d.Node.(*ast.TypeDeclaration)
	if !isType || d.InLibrary() || d.grounded != notBegun {
		return d.grounded == begun
	}
	d.grounded = begun
	syntax.Walk(t.Value, func(node syntax.Node) bool {
		e, isRequest := node.(*ast.Request)
		if isRequest && e.Receiver == nil {
			target, _ := p.lookUp(e.Name.Text, p.parameterScope(t, d.scope, t.Generics, nil))
			found = target.Declaration != nil && p.circular(target.Declaration) || found
		}
		return isRequest
	})
	d.grounded = ended
	return found
}

var returnRule = spec.Declare("grace/type/Return", `
	in-method(Γ)    Γ ⊢ e
	---
	Γ ⊢ return e

	The code that initialises an object or a module has no method to return from.
	See: Grace specification, Returning a Value from a Method`)

func (c *checker) returnStatement(s *ast.Return) {
	step := c.Apply(returnRule, s)
	c.Require(c.scope.inMethod, s,
		"return can be used only inside a method, not in the body of a module, an object or a class")
	c.expr(s.Value)
	step.Done()
}
