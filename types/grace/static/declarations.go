package static

import (
	"slices"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	names "github.com/sem-lang/sem/types/grace"
)

var moduleRule = spec.Declare("grace/type/T-Module", `
	Γ = outermost(dialect), attributes(s₁, …, sₙ)    Γ ⊢ sᵢ : τᵢ
	(d₁ over d′₁, …, dₘ over d′ₘ) = overridings(Γ)    Γ ⊢ dⱼ replaces d′ⱼ
	---
	⊢ module { dialect; s₁; …; sₙ } well-typed

	The rule applies to each module whose dialect is staticTypes, once the whole program is well formed.
	See: Grace specification, Static Type Checking`)

func (c *checker) module(m *names.Module) {
	step := c.Apply(moduleRule, source.Implied("types of module "+m.Name, m.Tree))
	c.objectBody(m.Object)
	step.Done()
}

var objectRule = spec.Declare("grace/type/T-Object", `
	Γ′ = Γ, attributes(s₁, …, sₙ)    Γ′ ⊢ sᵢ : τᵢ
	(d₁ over d′₁, …, dₘ over d′ₘ) = overridings(Γ′)    Γ′ ⊢ dⱼ replaces d′ⱼ
	---
	Γ ⊢ object { s₁; …; sₙ } : enclosing(Γ′, self)

	An object or a trait has the type of its public attributes, declared or reused. A field counts as its accessors.
	See: Grace specification, Interfaces and Interface Literals`)

func (c *checker) objectConstructor(e *ast.Object) *Type {
	step := c.Apply(objectRule, e)
	c.objectBody(c.Objects[e])
	return step.Conclude(c.instance(c.Objects[e]))
}

func (c *checker) objectBody(o *names.Object) {
	outer := c.object
	c.object = o
	c.statements(o.Body)
	for _, pair := range c.overridings(o) {
		c.override(pair)
	}
	c.object = outer
}

// An overriding is an attribute that answers a name in an object, with another of that name which gives way to it.
type overriding struct {
	name        string
	newer, old  *signature
	hidesPublic bool
	at          source.Located // the object's own declaration, or else the clause that brings in the newer
}

// overridings is overridings(Γ). With at most one parent, only the object's own declarations can override anything.
func (c *checker) overridings(o *names.Object) (all []overriding) {
	object, own := c.instance(o), map[string]*names.Declaration{}
	var candidates []string
	for _, d := range o.Declarations() {
		own[d.Name], candidates = d, append(candidates, d.Name)
	}
	if len(o.Parents) > 1 {
		candidates = c.AttributeNames(o)
	}
	for _, name := range candidates {
		winner := c.Attribute(o, name)
		add := func(loser *names.Declaration, holder *Type) {
			if loser == nil || loser == winner || loser.Kind == names.Type {
				return
			}
			pair := overriding{name: name, newer: c.declaredIn(object, name)}
			if holder == object {
				pair.old = c.declared(attribute{loser, object})
			} else {
				pair.old = c.declaredIn(holder, name)
			}
			pair.hidesPublic = loser.Public && !c.mayBeHidden(loser) && !winner.Public
			pair.at = c.placeOf(winner, own[name], o)
			all = append(all, pair)
		}
		add(own[name], object)
		for _, parent := range o.Parents {
			add(c.Offered(parent, name), c.parentOf(object, parent))
		}
		if len(o.Parents) == 0 {
			add(c.Attribute(c.Defaults, name), c.instance(c.Defaults))
		}
	}
	return all
}

// mayBeHidden lets a confidential field supply a requirement, and a test case have a confidential setup.
func (c *checker) mayBeHidden(d *names.Declaration) bool {
	return d.Required || !d.At().InUserCode() && !c.isReusedFromStandard(d)
}

// placeOf finds where in an object's text an attribute is declared, or else brought in.
func (c *checker) placeOf(winner, own *names.Declaration, o *names.Object) source.Located {
	if own != nil {
		return own.At()
	}
	i := slices.IndexFunc(o.Parents, func(p *names.Parent) bool { return c.Offered(p, winner.Name) == winner })
	return o.Parents[max(i, 0)].Reuse
}

var overrideRule = spec.Declare("grace/type/T-Override", `
	is-public(d) if is-public(d′) and ¬may-be-hidden(d′)    ∅ ⊢ declared(Γ, d) <: declared(Γ, d′)
	---
	Γ ⊢ d replaces d′

	A parent's code was checked against its own signatures, so whatever overrides or supplies one of its methods must
	serve as well. A var has a reader and a writer, and so its type cannot change.
	See: Grace specification, Overriding Methods`)

func (c *checker) override(pair overriding) {
	step := c.Apply(overrideRule, source.Implied(pair.name+" replaces another", pair.at))
	c.Require(!pair.hidesPublic, pair.at, "%s overrides a public method, so it must be public too", pair.name)
	c.requireSignature(pair)
	step.Done()
}

var reuseRule = spec.Declare("grace/type/T-Reuse", `
	unborn(Γ) ⊢ e : τ
	---
	Γ ⊢ reuse e : Done

	The clause is inherit or use. The heir gets all the attributes of the parent's constructor, whatever τ is, with the
	type arguments that e gives. Annotations in alias and exclude mean nothing.
	See: Grace specification, Reuse`)

func (c *checker) reuse(clause *ast.Reuse) *Type {
	step := c.Apply(reuseRule, clause)
	c.statement(clause.Parent)
	return step.Conclude(c.standard("Done"))
}

var variableRule = spec.Declare("grace/type/T-Variable", `
	Γ ⊢ T denotes υ    Γ ⊢ e : τ <: υ
	---
	Γ ⊢ kind x : T is a₁, …, aₘ = e : Done

	A name has the type of its annotation. With none it is Unknown, whatever its value.
	See: Grace specification, Constants; Variables; Type Unknown`)

func (c *checker) variable(v *ast.Variable) *Type {
	step := c.Apply(variableRule, v)
	declared := c.within(c.object, c.annotation(v.Type))
	c.expect(v.Value, declared, "the value of "+v.Name.Text)
	c.Binds(v.Name.Text, declared)
	return step.Conclude(c.standard("Done"))
}

var methodRule = spec.Declare("grace/type/T-Method", `
	Γ′ = Γ, parameters(signature)    (T₁, …, Tₖ) = annotations(signature)    Γ′ ⊢ Tₕ denotes υₕ    υ = result(Γ′)
	Γ″ = Γ′, temporaries(s₁, …, sₙ, s)    Γ″ ⊢ sᵢ : τᵢ    Γ″ ⊢ s : τ <: υ    ∅ ⊢ Done <: υ if empty(signature)
	---
	Γ ⊢ method signature { s₁; …; sₙ; s } : Done

	The last statement gives the result. Everything conforms to Done, so a method that answers Done may end in anything.
	See: Grace specification, Methods`)

func (c *checker) methodDeclaration(m *ast.Method) *Type {
	step := c.Apply(methodRule, m)
	outer, routine := c.method, c.Routine
	c.method, c.Routine = m, m.Signature.Name.Text
	c.annotations(annotationsOf(m.Signature))
	c.bind(m.Signature.Parameters)
	wanted, role := c.result()
	if last := len(m.Body) - 1; last >= 0 {
		c.statements(m.Body[:last])
		c.expect(m.Body[last], wanted, role)
	} else if !m.Marker {
		c.requireType(m.Signature, c.standard("Done"), wanted, role)
	}
	c.method, c.Routine = outer, routine
	return step.Conclude(c.standard("Done"))
}

// result gives the type that the innermost method must answer, and the role of what it answers.
func (c *checker) result() (*Type, string) {
	heading := c.method.Signature
	return c.within(c.object, c.denote(heading.Result)), "the result of " + heading.Name.Text
}

// bind gives the types of some parameters, and shows them in a derivation.
func (c *checker) bind(parameters []*ast.Parameter) (types []*Type) {
	for _, p := range parameters {
		t := c.within(c.object, c.parameterType(c.parameters[p.Name.Span]))
		c.Binds(p.Name.Text, t)
		types = append(types, t)
	}
	return types
}

var returnRule = spec.Declare("grace/type/T-Return", `
	υ = result(Γ)    Γ ⊢ e : τ <: υ    ∅ ⊢ Done <: υ if ¬given(e)
	---
	Γ ⊢ return e : None

	A return belongs to its method, even inside a block. It gives no value to the phrase around it.
	See: Grace specification, Returning a Value from a Method`)

func (c *checker) returnStatement(s *ast.Return) *Type {
	step := c.Apply(returnRule, s)
	wanted, role := c.result()
	if s.Value != nil {
		c.expect(s.Value, wanted, role)
	} else {
		c.requireType(s, c.standard("Done"), wanted, role)
	}
	return step.Conclude(none)
}

var typeDeclarationRule = spec.Declare("grace/type/T-Type", `
	Γ′ = Γ, names(X₁, …, Xₖ)    conditionᵢ = X′ᵢ <: Tᵢ    Γ′ ⊢ Tᵢ denotes υᵢ    Γ′ ⊢ T denotes τ
	---
	Γ ⊢ type A⟦X₁, …, Xₖ where condition₁, …, conditionₙ⟧ is a₁, …, aₘ = T : Done

	A condition may also have :>, <* or *>. Variance is not declared, but follows from the methods.
	See: Grace specification, Type Declarations`)

func (c *checker) typeDeclaration(t *ast.TypeDeclaration) *Type {
	step := c.Apply(typeDeclarationRule, t)
	c.annotations(boundsIn(t.Generics))
	c.annotation(t.Value)
	return step.Conclude(c.standard("Done"))
}

var importRule = spec.Declare("grace/type/T-Import", `
	Γ ⊢ T denotes υ    ∅ ⊢ exports(path) <: υ if given(T)
	---
	Γ ⊢ import path as x : T is a₁, …, aₘ : Done

	A nickname has the type of its annotation, or else that of its module's public attributes. Their annotations count
	whatever the module's dialect.
	See: Grace specification, Importing Modules`)

func (c *checker) importStatement(s *ast.Import) *Type {
	step := c.Apply(importRule, s)
	if s.Type != nil {
		declared := c.within(c.object, c.annotation(s.Type))
		c.requireType(s, c.instance(c.Declared[s].Module.Object), declared, "the module "+s.Name.Text)
	}
	return step.Conclude(c.standard("Done"))
}
