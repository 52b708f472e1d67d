package o

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// arrangeClasses builds the hierarchy from the first class of each name, and reports nothing. The rule Heading then
// reports each class that was left out, and each parent that is missing or on a cycle.
func (c *checker) arrangeClasses(classes []*ast.Class) {
	var headings []types.Heading
	for _, class := range classes {
		if c.Classes[class.Name.Text] == nil {
			c.Classes[class.Name.Text] = &Class{Declaration: class}
			headings = append(headings, types.HeadingOf(class.Name, class.Parent))
		}
	}
	c.Hierarchy = types.NewHierarchy(headings, "")
	for name, class := range c.Classes {
		class.Class = c.Hierarchy.Class(name)
	}
}

var headingRule = spec.Declare("o/type/Heading", `
	C ∉ earlier-classes    U ∈ Classes if U ≠ none    C ∉ ancestors(C)
	---
	⊢ CLASS C SUBCLASSOF U

	The classes form a forest. A class without SUBCLASSOF is a root, and its U is none.
	See: O thesis 3.5`)

func (c *checker) heading(declaration *ast.Class) {
	name, parent := declaration.Name, declaration.Parent
	step := c.Apply(headingRule, declaration.Through(name))
	defer step.Done()
	class := c.Classes[name.Text]
	if !c.RequireFirst(name, declaration, class.Declaration) {
		return
	}
	if parent == nil || c.RequireClass(c.Hierarchy, *parent) == nil {
		return
	}
	if c.RequireAcyclic(class.Class, *parent) {
		c.Holds("%s ⊂ %s", name, parent)
	}
}

// declareMembers fills in a class's entry of the table, after its parent's.
func (c *checker) declareMembers(class *Class) {
	class.Init = c.initSignature(class)
	for _, field := range class.Declaration.Fields {
		c.field(class, field)
	}
	for _, method := range class.Declaration.Methods {
		class.Methods = append(class.Methods, c.methodSignature(class, method))
	}
}

var fieldRule = spec.Declare("o/type/Field", `
	τ ∈ Types    f ∉ earlier-fields(C)
	---
	C ⊢ FIELDS τ f

	A field that repeats the name of an inherited one is a second slot, which hides the first in C and its heirs.
	See: O thesis 3.4`)

func (c *checker) field(class *Class, d *ast.Declaration) {
	step := c.Apply(fieldRule, d)
	_, owner := c.fields.Lookup(class.Class, d.Name.Text)
	field := &Field{Name: d.Name.Text, Type: c.declaredType(d), Owner: class.Class, Hides: owner != nil}
	if c.Require(owner != class.Class, d.Name, "%s already has a field named %s", class.Name, d.Name) {
		c.fields.Declare(class.Class, field.Name, field)
		class.Fields = append(class.Fields, field)
	}
	step.Done()
}

var classRule = spec.Declare("o/type/Class", `
	Γ, C(d₁, …, dₙ) ⊢ init    Γ, C ⊢ methodⱼ
	---
	Γ ⊢ CLASS C(d₁, …, dₙ) SUBCLASSOF U FIELDS … init [ method₁ … methodₘ ]

	A class is well typed if its initialiser and its methods are.
	See: O thesis 7.1.2`)

func (c *checker) classBody(class *Class) {
	step := c.Apply(classRule, class.Declaration)
	c.class = class
	c.initialiser(class.Init)
	for _, method := range class.Methods {
		c.method(method)
	}
	c.class = nil
	step.Done()
}

var initRule = spec.Declare("o/type/Init", `
	Γ[x₁ :: τ₁, …, xₙ :: τₙ][this :: OBJ C] ⊢ c ⊣ Γ′    this :: σ ∈ Γ′    σ <: OBJ C
	---
	Γ, C(τ₁ x₁, …, τₙ xₙ) ⊢ INIT c

	An initialiser is the procedure INIT_C, whose return parameter is this.
	See: O thesis 7.1.2 and 7.1.4`)

func (c *checker) initialiser(r *Routine) {
	step := c.Apply(initRule, source.Implied("INIT "+source.Phrase(r.Body), r.Body))
	c.body(r)
	step.Done()
}

var methodRule = spec.Declare("o/type/Method", `
	Γ₁ = declare(Γ; procedure₁ … procedureₘ)    Γ₁ ⊢ procedureⱼ
	Γ₁[this :: OBJ C][x₁ :: τ₁, …, xₙ :: τₙ][r :: τ] ⊢ c ⊣ Γ′    r :: σ ∈ Γ′    σ <: τ
	---
	Γ, C ⊢ METHOD m(τ₁ x₁, …, τₙ xₙ) RETURNS τ r USING [ procedure₁ … procedureₘ ] c

	A method is checked as a procedure is, with the receiver as a variable that a parameter may hide.
	See: O thesis 7.1.3`)

func (c *checker) method(r *Routine) {
	step := c.Apply(methodRule, r.declaration)
	c.withSubprocedures(r)
	step.Done()
}
