package groo

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
)

func (c *checker) member(member ast.Member) {
	c.Routine = c.class.Name + "." + c.Declared[member].Name
	switch m := member.(type) {
	case *ast.Field:
		if m.Init == nil {
			c.fieldMember(m)
		} else {
			c.fieldMemberExt(m)
		}
	case *ast.Method:
		c.methodMember(m)
	}
	c.Routine = ""
}

var fieldMemberRule = spec.Declare("groo/type/FieldMember", `
	dt ⊢ ⟨type⟩ : ok    id ∉ earlier-members    dt, dv ⊢ ⟨members⟩ : ok
	---
	dt, dv ⊢ ⟨type id; members⟩ : ok

	A field has a known type, and is declared once in a class and its ancestors.
	See: groo report, table 6.5`)

func (c *checker) fieldMember(f *ast.Field) {
	step := c.Apply(fieldMemberRule, f)
	c.annotation(f.Type)
	c.requireNewMember(f.Name, c.Declared[f])
	step.Continue()
}

var fieldMemberExtRule = spec.Declare("groo/type/FieldMemberExt", `
	dt ⊢ ⟨type⟩ : ok    id ∉ earlier-members
	dt, dv ⊢ ⟨e⟩ : T    T ≤ T_t(type, dt)    dt, dv ⊢ ⟨members⟩ : ok
	---
	dt, dv ⊢ ⟨type id = e; members⟩ : ok

	A field's initialiser sees every member, and must conform to the declared type.
	See: groo report, table 6.5`)

func (c *checker) fieldMemberExt(f *ast.Field) {
	step := c.Apply(fieldMemberExtRule, f)
	c.annotation(f.Type)
	c.requireNewMember(f.Name, c.Declared[f])
	c.requireConforms(f.Init, c.expr(f.Init), c.Declared[f].Type, "the type of "+f.Name.Text)
	step.Continue()
}

var methodMemberRule = spec.Declare("groo/type/MethodMember", `
	dt ⊢ ⟨type⟩ : ok    id ∉ earlier-members or overrides(id, Tp_p(param, dt) → T_t(type, dt))
	dt, dv ⊢ ⟨param⟩ : ok    dv′ = dv_p(param, dt, dv)[T_ret ↦ T_t(type, dt)][impRet ↦ True]
	dt, dv′ ⊢ ⟨S⟩ : ok    dt, dv ⊢ ⟨members⟩ : ok
	---
	dt, dv ⊢ ⟨type id(param): S; members⟩ : ok

	A method's body is checked against its result type. An override keeps the signature exactly.
	See: groo report, table 6.5 and section 9.3.1`)

func (c *checker) methodMember(m *ast.Method) {
	step := c.Apply(methodMemberRule, m)
	c.annotation(m.Result)
	if own := c.Declared[m]; own.overrides() {
		c.Require(Conforms(own.Type, own.earlier.Type) && Conforms(own.earlier.Type, own.Type), m.Name,
			"%s overrides a method of %s, so its type must be %s, not %s",
			m.Name, own.earlier.Owner.Name, own.earlier.Type, own.Type)
	} else {
		c.requireNewMember(m.Name, own)
	}
	c.functionBody(function{m.Name.Text, m.Name.Span, c.denoted(m.Result)}, m.Params, m.Body)
	step.Continue()
}

func (v *Variable) overrides() bool {
	return v.earlier != nil && v.earlier.Kind == Method && v.earlier.Owner != v.Owner
}

func (c *checker) requireNewMember(name syntax.Name, member *Variable) {
	if other := member.earlier; other != nil {
		c.Fail(name, "%s is already %s of %s%s, and cannot be declared again",
			name, other.Kind, other.Owner.Name, other.place())
	}
}

var emptyMemberRule = spec.Declare("groo/type/EmptyMember", `
	---
	dt, dv ⊢ ⟨ε⟩ : ok

	The list of members ends.
	See: groo report, table 6.5`)

func (c *checker) emptyMember(class *ast.Class) { c.Apply(emptyMemberRule, ast.Empty(class)).Done() }
