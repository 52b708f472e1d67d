package groo

import (
	"math/big"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/groo"
)

var classDeclRule = spec.Declare("groo/type/ClassDecl", `
	id ∉ earlier-types    parent ∈ Classes if parent ≠ ε    id ∉ ancestors(id)    dt(id) = (id, members′)
	dt, dv_m(members′, dt, dv) ⊢ ⟨members⟩ : ok    dt, dv ⊢ ⟨decls⟩ : ok
	---
	dt, dv ⊢ ⟨class id [extends parent]: members; decls⟩ : ok

	Each member is checked with all the members in scope, the inherited ones too.
	See: groo report, table 6.4 and section 9.3.1`)

func (c *checker) classDecl(class *ast.Class) {
	step := c.Apply(classDeclRule, class)
	if c.requireNewType(class) {
		c.class = c.Classes.Class(class.Name.Text)
		c.requireParent(class)
		for _, member := range class.Members {
			c.inferTypes(member)
			c.member(member)
		}
		c.emptyMember(class)
		c.class = nil
	}
	step.Continue()
}

func (c *checker) requireNewType(decl ast.Decl) bool {
	name := decl.Declares()
	if _, builtIn := c.named[name.Text].(Primitive); builtIn {
		c.Fail(name, "%s is a primitive type and cannot be declared again", name)
		return false
	}
	first := c.Globals[name.Text]
	if first.Declaration != decl {
		c.Fail(name, "%s is already the name of %s%s", name, first.Kind, first.place())
	}
	return first.Declaration == decl
}

func (c *checker) requireParent(class *ast.Class) {
	switch parent := class.Parent; {
	case parent == nil:
	case c.named[parent.Text] != nil && c.Classes.Class(parent.Text) == nil:
		c.Fail(parent, "%s is not a class, so it cannot be extended", parent)
	case c.RequireClass(c.Classes, *parent) != nil:
		c.RequireAcyclic(c.class, *parent)
	}
}

var enumDeclRule = spec.Declare("groo/type/EnumDecl", `
	id ∉ earlier-types    dv(id) = ({Read}, (id, labels))
	dt, dv, 0 ⊢ ⟨labels⟩ : ok    dt, dv ⊢ ⟨decls⟩ : ok
	---
	dt, dv ⊢ ⟨enum id: labels; decls⟩ : ok

	An enum's name is a read-only object that holds its labels, which count from 0.
	See: groo report, table 6.4`)

func (c *checker) enumDecl(enum *ast.Enum) {
	step := c.Apply(enumDeclRule, enum)
	if c.requireNewType(enum) {
		scope, free := c.locals.Open(), new(big.Int)
		for _, label := range enum.Labels {
			if label.Value == nil {
				c.unassignedLabel(label)
			} else {
				c.label(label, free)
			}
			free = successor(c.Declared[label].Value)
		}
		c.emptyLabel(enum)
		c.locals.Close(scope)
	}
	step.Continue()
}

var emptyDeclRule = spec.Declare("groo/type/EmptyDecl", `
	---
	dt, dv ⊢ ⟨ε⟩ : ok

	The list of declarations ends.
	See: groo report, table 6.4`)

func (c *checker) emptyDecl(last ast.Decl) { c.Apply(emptyDeclRule, ast.Empty(last)).Done() }

var unassignedLabelRule = spec.Declare("groo/type/UnassignedLabel", `
	id ∉ D(dv)    dt, dv[id ↦ ({Read}, int)], k + 1 ⊢ ⟨labels⟩ : ok
	---
	dt, dv, k ⊢ ⟨id; labels⟩ : ok

	A label is a new name for an int. With no numeral it takes k, the next free value.
	See: groo report, table 6.13`)

func (c *checker) unassignedLabel(label *ast.Label) {
	step := c.Apply(unassignedLabelRule, label)
	c.bind(label.Name, c.Declared[label])
	step.Continue()
}

var labelRule = spec.Declare("groo/type/Label", `
	id ∉ D(dv)    N⟦n⟧ ≥ k    dt, dv[id ↦ ({Read}, int)], N⟦n⟧ + 1 ⊢ ⟨labels⟩ : ok
	---
	dt, dv, k ⊢ ⟨id = n; labels⟩ : ok

	A label's numeral must not be below the next free value, so the values rise.
	See: groo report, tables 6.13 and 5.12`)

func (c *checker) label(label *ast.Label, free *big.Int) {
	step := c.Apply(labelRule, label)
	v := c.Declared[label]
	c.bind(label.Name, v)
	c.Require(v.Value.Cmp(free) >= 0, label.Value,
		"the labels of an enum must rise, so %s must be at least %s", label.Name, free)
	step.Continue()
}

var emptyLabelRule = spec.Declare("groo/type/EmptyLabel", `
	---
	dt, dv, k ⊢ ⟨ε⟩ : ok

	The list of labels ends.
	See: groo report, table 6.13`)

func (c *checker) emptyLabel(enum *ast.Enum) { c.Apply(emptyLabelRule, ast.Empty(enum)).Done() }
