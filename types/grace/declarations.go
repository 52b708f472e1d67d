package grace

import (
	"fmt"
	"slices"
	"strings"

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
	defer step.Done()
	d := c.scope.names[name.Text]
	if c.scope.isObject && name.InUserCode() {
		c.UserMethods[name.Text] = true
	}
	switch {
	case d.InLibrary():
	case d.at != name.Span:
		first, second := d.at, name.Span
		if first.Start > second.Start {
			first, second = second, first
		}
		c.Fail(second, "%s is already declared in this scope, on line %d", name, first.Position().Line)
	case !c.scope.isObject:
		if hidden := c.shadowed(name.Text); hidden != nil {
			c.Fail(name, "the %s %s has the same name as the %s declared %s; rename one of them", d.Kind, name, hidden.Kind, place(hidden, name))
		}
	}
}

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
	errors := len(c.Diagnostics)
	c.declaration(v.Name)
	writer := syntax.Name{Span: v.Name.Span, Text: ast.Writer(v.Name.Text)}
	if first := c.scope.names[writer.Text]; first != nil && !v.Constant && first.Node != v && len(c.Diagnostics) == errors {
		c.declaration(writer)
	}
	c.annotations(v.Annotations)
	c.Require(v.Value != nil || !v.Constant || v.Annotations.Has(required, abstract, annotation) || c.hasOwnLabel(v.Annotations),
		v.Name, "the def %s needs a value", v.Name)
	c.override(c.Declared[v], v.Annotations)
	c.expr(v.Type)
	c.expr(v.Value)
	c.Declared[v].reached = true
	step.Done()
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
	c.Require(c.scope.isObject, name, "%s is declared inside a method or a block; a method, class or trait belongs directly in an object or a module", name)
	c.declaration(name)
	c.annotations(m.Annotations)
	c.Require(m.Marker || !m.Annotations.Has(required, abstract), name, "%s is required or abstract, so it cannot have a body", name)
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

var whereRule = spec.Declare("grace/type/Where", `
	type-parameter(Γ, X)    Γ ⊢ T
	---
	Γ ⊢ where X <: T

	A condition constrains a type parameter. Only the dialect staticTypes enforces it.
	See: Grace specification, Type Parameters`)

func (c *checker) generics(g ast.Generics) {
	for _, name := range g.TypeParameters {
		c.declaration(name)
	}
	for _, condition := range g.Conditions {
		step := c.Apply(whereRule, condition)
		d := c.scope.names[condition.Name.Text]
		c.Require(d != nil && d.Kind == TypeParameter, condition.Name, "%s is not one of the type parameters", condition.Name)
		c.expr(condition.Bound)
		step.Done()
	}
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
	c.Require(c.scope.isObject, t.Name, "the type %s is declared inside a method or a block; it belongs directly in an object or a module", t.Name)
	c.declaration(t.Name)
	c.annotations(t.Annotations)
	c.override(c.Declared[t], t.Annotations)
	c.within(c.parameterScope(t, c.scope, t.Generics, nil), func() {
		c.generics(t.Generics)
		c.expr(t.Value)
	})
	c.Require(!c.circular(c.Declared[t]), t.Name, "the type %s is defined by itself; a type can mention itself only inside an interface", t.Name)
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

var overrideRule = spec.Declare("grace/type/Override", `
	d = reused(Γ, f)    same-type(d, resolve(Γ, f)) if reused-type(Γ, f)
	---
	Γ ⊢ f overrides

	An attribute overrides a reused one with or without the annotation. A type cannot be changed by overriding.
	See: Grace specification, Overriding Methods; Overriding Types`)

func (c *checker) override(d *Declaration, annotations ast.Annotations) {
	if !c.scope.isObject || d.InLibrary() || !annotations.Has(override) && !c.inherited[d.Name].isType {
		return
	}
	o := c.scope.self
	old := c.reusedAttribute(o, d.Name)
	if (old == nil || old.Kind != Type) && !annotations.Has(override) {
		return
	}
	step := c.Apply(overrideRule, d.at)
	switch {
	case old != nil && old.Kind == Type:
		c.requireSameType(old, d, d.at)
	case old == nil && !o.incomplete() && !slices.ContainsFunc(o.Parents, func(p *Parent) bool { return c.inParent(p, d.Name) != nil }):
		c.Fail(d.at, "%s is annotated override, but no parent has a method of that name%s", d.Name, c.suggest(d.Name, slices.Values(c.attributeNames(o))))
	}
	step.Done()
}

func (c *checker) requireSameType(old, newer *Declaration, at source.Located) {
	c.Require(c.sameType(old, newer), at,
		"%s is a type that a parent declares %s, so it cannot be overridden by anything different",
		old.Name, place(old, at))
}

// The annotations that are not about visibility.
const (
	abstract   = "abstract"
	required   = "required"
	override   = "override"
	annotation = "annotation"
)

var coreAnnotations = []string{ast.Public, ast.Confidential, ast.Readable, ast.Writable, abstract, required, override, annotation}

var annotationRule = spec.Declare("grace/type/Annotation", `
	core(a) or label(resolve(Γ, a))
	---
	Γ ⊢ is a

	An annotation is a label, and its arguments are never evaluated.
	See: Grace specification, Annotations`)

// annotations makes no step for a core annotation, since desugaring gives one to every attribute.
func (c *checker) annotations(labels ast.Annotations) {
	for _, label := range labels {
		if slices.Contains(coreAnnotations, label.Name) {
			continue
		}
		step := c.Apply(annotationRule, label)
		if target, _ := c.lookUp(label.Name, c.scope); target.Declaration == nil || !annotationsOf(target.Node).Has(annotation) {
			c.Fail(label, "%s is not an annotation%s", label.Name, c.annotationHint(label.Name))
		}
		step.Done()
	}
}

func (c *checker) annotationHint(name string) string {
	if strings.EqualFold(name, "private") || strings.EqualFold(name, "protected") {
		return "; did you mean confidential?"
	}
	return c.Suggest(name, slices.Values(coreAnnotations))
}

func (c *checker) hasOwnLabel(labels ast.Annotations) bool {
	return slices.ContainsFunc(labels, func(label *ast.Annotation) bool { return !slices.Contains(coreAnnotations, label.Name) })
}

func annotationsOf(statement ast.Statement) ast.Annotations {
	switch s := statement.(type) {
	case *ast.Variable:
		return s.Annotations
	case *ast.Method:
		return s.Annotations
	}
	return nil
}

var returnRule = spec.Declare("grace/type/Return", `
	in-method(Γ)    Γ ⊢ e
	---
	Γ ⊢ return e

	The code that initialises an object or a module has no method to return from.
	See: Grace specification, Returning a Value from a Method`)

func (c *checker) returnStatement(s *ast.Return) {
	step := c.Apply(returnRule, s)
	c.Require(c.scope.inMethod, s, "return can be used only inside a method, not in the body of a module, an object or a class")
	c.expr(s.Value)
	step.Done()
}
