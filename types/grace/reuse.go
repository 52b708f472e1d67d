package grace

import (
	"slices"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

var objectRule = spec.Declare("grace/type/Object", `
	Γ ⊢ is aⱼ    Γ′ = Γ, attributes(s₁, …, sₙ)    Γ′ ⊢ sᵢ    Γ′ ⊢ uses(s₁, …, sₙ) combine
	---
	Γ ⊢ object is a₁, …, aₘ { s₁; …; sₙ }

	An object's attributes, declared or reused, are in scope throughout its constructor.
	See: Grace specification, Objects`)

func (c *checker) object(e *ast.Object) {
	step := c.Apply(objectRule, e)
	o := c.objectOf(e, c.scope)
	c.annotations(e.Annotations)
	c.objectBody(o)
	step.Done()
}

func (c *checker) objectBody(o *Object) {
	c.compose(o)
	c.within(o.scope, func() {
		c.statements(o.Body)
		c.combination(o)
	})
}

var traitRule = spec.Declare("grace/type/Trait", `
	stateless(s₁, …, sₙ)    Γ′ = Γ, attributes(s₁, …, sₙ)    Γ′ ⊢ sᵢ    Γ′ ⊢ uses(s₁, …, sₙ) combine
	---
	Γ ⊢ trait { s₁; …; sₙ }

	A trait has methods and types, and may use other traits. It has no state and runs no code.
	See: Grace specification, Trait Objects and Trait Declarations`)

func (c *checker) trait(e *ast.Object) {
	step := c.Apply(traitRule, e)
	for _, statement := range e.Body {
		what := barredFromTraits(statement)
		c.Require(what == "", statement, "a trait cannot have %s; a class can", what)
	}
	c.objectBody(c.objectOf(e, c.scope))
	step.Done()
}

func (c *checker) reuse(clause *ast.Reuse) {
	parents := c.scope.self.Parents
	i := slices.IndexFunc(parents, func(p *Parent) bool { return p.Reuse == clause })
	switch {
	case !c.scope.isObject:
		step := c.Apply(inheritRule, clause)
		if clause.Use {
			step.As(useRule)
		}
		c.Fail(clause,
			"inherit and use belong directly in an object, a class, a trait or a module, not in a method or a block")
		step.Done()
	case clause.Use:
		c.use(parents[i])
	default:
		c.inherit(parents[i], parents[i+1:])
	}
}

var inheritRule = spec.Declare("grace/type/Inherit", `
	in-object(Γ)    inherits-once(Γ)    unborn(Γ) ⊢ e    P = manifest(unborn(Γ), e)    ¬own-ancestor(P)
	Γ, P ⊢ modifierᵢ
	---
	Γ ⊢ inherit e modifier₁ … modifierₙ

	A parent must be manifest and fresh. An expression is manifest if imports, defs and methods lead from it to one
	object constructor. It is fresh if its last step is a method, not a once method, that ends in a constructor or in a
	fresh request and has no other return.
	See: Grace specification, Reuse; Manifest Expressions; Fresh Objects`)

// inherit takes the parents that follow this one. An inherit clause goes to the front of the parents, so any that are
// still among the rest were written before it.
func (c *checker) inherit(parent *Parent, rest []*Parent) {
	step := c.Apply(inheritRule, parent.Reuse)
	c.Require(len(rest) == 0 || rest[0].Use, parent,
		"an object can inherit from only one parent, though it can use several traits")
	c.parent(parent)
	step.Done()
}

var useRule = spec.Declare("grace/type/Use", `
	in-object(Γ)    unborn(Γ) ⊢ e    P = manifest(unborn(Γ), e)    ¬own-ancestor(P)    is-trait(P)
	Γ, P ⊢ modifierᵢ    keeps-types(Γ, P)
	---
	Γ ⊢ use e modifier₁ … modifierₙ

	Any constructor that keeps to the rule Trait makes a trait, whatever declared it.
	See: Grace specification, Reuse`)

func (c *checker) use(parent *Parent) {
	step := c.Apply(useRule, parent.Reuse)
	c.parent(parent)
	if parent.Object != nil && !parent.Object.trait {
		statement, what := parent.Object.notTrait()
		c.Require(statement == nil, parent.Parent,
			"%s is not a trait, because it has %s; inherit from it instead", source.Phrase(parent.Parent), what)
	}
	c.keepTypes(c.scope.self.Parents[0], parent)
	step.Done()
}

// keepTypes is the premise keeps-types(Γ, P): a trait changes no type of the first parent, if that is inherited.
func (c *checker) keepTypes(first, trait *Parent) {
	if first.Use {
		return
	}
	for _, name := range c.AttributeNames(trait.Object) {
		old, newer := c.Offered(first, name), c.Offered(trait, name)
		if old != nil && old.Kind == Type && c.strength(newer) == defined {
			c.requireSameType(old, newer, trait)
		}
	}
}

// parent is the premises that Inherit and Use share.
func (c *checker) parent(parent *Parent) {
	errors := len(c.Diagnostics)
	c.within(parent.scope, func() { c.expr(parent.Parent) })
	c.Require(parent.problem == "" || len(c.Diagnostics) > errors, parent.Parent, "%s", parent.problem)
	for _, alias := range parent.Aliases {
		c.alias(parent, alias)
	}
	for _, excluded := range parent.Excludes {
		c.exclude(parent, excluded)
	}
}

var aliasRule = spec.Declare("grace/type/Alias", `
	has(P, f)    g ≠ f    arity(g) = arity(f)    Γ ⊢ declare g
	same-type(reused(Γ, g), resolve(Γ, g)) if reused-type(Γ, g)
	---
	Γ, P ⊢ alias g = f

	An alias counts as a declaration of the object under construction.
	See: Grace specification, Reuse`)

func (c *checker) alias(parent *Parent, alias *ast.Alias) {
	step := c.Apply(aliasRule, alias)
	name, old := alias.New.Name, alias.Old.Name
	c.requireAttribute(parent, alias.Old)
	c.Require(name.Text != old.Text, name, "%s cannot be an alias of itself", name)
	c.Require(len(alias.New.Parameters) == len(alias.Old.Parameters), name,
		"the alias %s must have as many parameters as %s", name, old)
	c.declaration(name)
	if hidden := c.reusedAttribute(c.scope.self, name.Text); hidden != nil && hidden.Kind == Type {
		c.requireSameType(hidden, c.inParent(parent, old.Text), name)
	}
	step.Done()
}

var excludeRule = spec.Declare("grace/type/Exclude", `
	has(P, f)
	---
	Γ, P ⊢ exclude f

	Only what is there can be left out.
	See: Grace specification, Reuse`)

func (c *checker) exclude(parent *Parent, excluded *ast.Signature) {
	step := c.Apply(excludeRule, excluded)
	c.requireAttribute(parent, excluded)
	step.Done()
}

// requireAttribute is the premise has(P, f).
func (c *checker) requireAttribute(parent *Parent, s *ast.Signature) {
	if o, name := parent.Object, s.Name.Text; o != nil && c.Attribute(o, name) == nil && !o.incomplete() {
		c.Fail(s, "%s has no method %s%s", source.Phrase(parent.Parent), name, c.suggestAttribute(o, name))
	}
}

var combinationRule = spec.Declare("grace/type/Combination", `
	(f₁, …, fₖ) = conflicts(Γ; s₁, …, sₙ)    defines(Γ, fₕ)
	---
	Γ ⊢ traits(s₁, …, sₙ) combine

	A conflict between traits is settled by an exclude clause, or by a method or an alias of the object itself.
	See: Grace specification, Object Combination and Initialisation`)

func (c *checker) combination(o *Object) {
	traits := slices.DeleteFunc(slices.Clone(o.Parents), func(p *Parent) bool { return !p.Use || p.Object == nil })
	if len(traits) < 2 {
		return
	}
	step := c.Apply(combinationRule, traits[0].Through(traits[len(traits)-1]))
	for _, k := range c.conflicts(traits) {
		if !c.defines(o, k.name) {
			c.Fail(k.second, "the traits %s and %s both define %s; exclude one of the two, or declare %[3]s here",
				source.Phrase(k.first.Parent), source.Phrase(k.second.Parent), k.name)
		}
	}
	step.Done()
}

// A conflict is a name to which two traits give different definitions.
type conflict struct {
	name          string
	first, second *Parent
}

// conflicts is conflicts(Γ; s₁, …, sₙ).
func (c *checker) conflicts(traits []*Parent) (all []conflict) {
	providers := map[string]*Parent{}
	for _, trait := range traits {
		for _, name := range c.AttributeNames(trait.Object) {
			switch d, first := c.Offered(trait, name), providers[name]; {
			case c.strength(d) != defined:
			case first == nil:
				providers[name] = trait
			case c.Offered(first, name) != d:
				all = append(all, conflict{name, first, trait})
			}
		}
	}
	return all
}

// defines is defines(Γ, f).
func (c *checker) defines(o *Object, name string) bool {
	return c.strength(o.scope.names[name]) == defined
}

var overrideRule = spec.Declare("grace/type/Override", `
	d = reused(Γ, f)    same-type(d, resolve(Γ, f)) if reused-type(Γ, f)
	---
	Γ ⊢ f overrides

	An attribute overrides a reused one with or without the annotation. A type cannot be changed by overriding.
	See: Grace specification, Overriding Methods; Overriding Types`)

// override makes a step only under the condition that the rules give its premise: the declaration is annotated
// override, or takes the name of a reused type.
func (c *checker) override(d *Declaration, annotations ast.Annotations) {
	isAnnotated := annotations.Has(override)
	if !c.scope.isObject || d.InLibrary() || !isAnnotated && !c.inherited[d.Name].isType {
		return
	}
	o := c.scope.self
	old := c.reusedAttribute(o, d.Name)
	replacesType := old != nil && old.Kind == Type
	if !isAnnotated && !replacesType {
		return
	}
	step := c.Apply(overrideRule, d.at)
	excludesIt := func(parent *Parent) bool { return c.inParent(parent, d.Name) != nil }
	if old == nil && !o.incomplete() && !slices.ContainsFunc(o.Parents, excludesIt) {
		c.Fail(d.at, "%s is annotated override, but no parent has a method of that name%s",
			d.Name, c.suggestAttribute(o, d.Name))
	}
	if replacesType {
		c.requireSameType(old, d, d.at)
	}
	step.Done()
}

func (c *checker) requireSameType(old, newer *Declaration, at source.Located) {
	c.Require(c.sameType(old, newer), at,
		"%s is a type that a parent declares %s, so it cannot be overridden by anything different",
		old.Name, place(old, at))
}
