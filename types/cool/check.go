// Package cool checks a desugared Cool program by the rules of the manual's section 12.
//
// The judgement for expressions is O, M, C ⊢ e : T. O gives the types of
// variables, M the signatures of methods, and C is the current class. The rules
// for the class table (classes.go and signatures.go) put into the same form what the manual says in prose.
// virginia.go has what differs in that edition.
package cool

import (
	"cmp"
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// Checked is a well-typed program, with what lowering needs to know of it.
type Checked struct {
	Program *ast.Program
	Classes *types.Hierarchy
	// Declarations has the classes that the program itself declares.
	Declarations map[string]*ast.Class
}

type checker struct {
	types.Judge[Type]
	Checked

	attributes types.Members[Type]       // O_C
	locals     types.Scope[Type]         // the rest of O
	methods    types.Members[*signature] // M
	class      *types.Class              // C

	// The declared types of features, including those left out of the tables as duplicates.
	attributeTypes map[*ast.Attribute]Type
	signatures     map[*ast.Method]*signature
	// These are kept to explain errors: the type of each branch of an if or a case, and the sums that join strings.
	branchTypes    map[ast.Expr]Type
	concatenations map[ast.Expr]bool

	object, integer, text, boolean Type
}

// Check returns the checked program, or nil if the diagnostics hold an error.
func Check(program *ast.Program, watchers types.Watchers) (*Checked, source.Diagnostics) {
	c := &checker{attributeTypes: map[*ast.Attribute]Type{}, signatures: map[*ast.Method]*signature{}}
	c.branchTypes, c.concatenations = map[ast.Expr]Type{}, map[ast.Expr]bool{}
	c.Watchers, c.Environment, c.Program = watchers, c.environment, program
	c.program(program)
	if c.isVirginia() {
		c.orderErrors()
	}
	return types.Verdict(&c.Checked, c.Diagnostics)
}

var programRule = spec.Declare("cool/type/Program", `
	⊢ heading(classᵢ)    signatures(class₁, …, classₙ) = (C′₁.signature₁, …, C′ₘ.signatureₘ)    C′ⱼ ⊢ signatureⱼ
	M = methods(class₁, …, classₙ)    Cᵢ = name(classᵢ)    attributes(Cᵢ), M, Cᵢ ⊢ classᵢ ok
	M ⊢ class₁; …; classₙ; defines main()
	---
	⊢ class₁; …; classₙ;

	The headings and signatures make the class table, under which every class is checked.
	See: Cool manual 3 and 12.2`)

func (c *checker) program(p *ast.Program) {
	step := c.Apply(programRule, source.Implied("program", p))
	c.arrangeClasses(p.Classes)
	for _, class := range p.Classes {
		c.heading(class)
	}
	for _, c.class = range c.Classes.Ordered {
		c.declareFeatures()
	}
	for _, class := range p.Classes {
		if c.Declarations[class.Name.Text] == class {
			c.classBody(class)
		}
	}
	if c.isVirginia() {
		c.mainVirginia(p)
	} else {
		c.main(p)
	}
	step.Done()
}

// environment is O, for a derivation.
func (c *checker) environment() []spec.Binding {
	var bindings []spec.Binding
	if c.class != nil && c.Routine != "" {
		for _, name := range slices.Sorted(c.attributes.Names(c.class)) {
			declared, _ := c.attributes.Lookup(c.class, name)
			bindings = append(bindings, spec.Binding{Name: name, Value: declared.String()})
		}
	}
	return append(bindings, types.Bindings(&c.locals)...)
}

// lookup is O(x).
func (c *checker) lookup(name syntax.Name) Type {
	if t, found := c.locals.Lookup(name.Text); found {
		return t
	}
	if t, owner := c.attributes.Lookup(c.class, name.Text); owner != nil {
		return c.inClass(t)
	}
	if c.class.Broken {
		return unknown
	}
	hint := cmp.Or(hintForName(name.Text), c.Suggest(name.Text, c.locals.Names(), c.attributes.Names(c.class)))
	if _, owner := c.methods.Lookup(c.class, name.Text); owner != nil {
		hint = "; to call the method, write " + name.Text + "(…)"
	}
	c.Fail(name, "there is no variable or attribute named %s%s", name, hint)
	return unknown
}

// bind makes O[t/x], until the scope is closed.
func (c *checker) bind(name syntax.Name, t Type) {
	if c.Require(name.Text != ast.Self, name, "self cannot be declared: it is always the current object") {
		c.locals.Declare(name.Text, t)
		c.Binds(name.Text, t)
	}
}
