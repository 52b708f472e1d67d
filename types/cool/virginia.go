package cool

import (
	"slices"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

func (c *checker) isVirginia() bool { return c.Program.Edition == ast.Virginia }

// blame gives the place of an error. Stanford's edition is free to point at the part that is wrong. Virginia's
// courses compare the line with their reference's, which is often that of the whole phrase.
func (c *checker) blame(stanford, virginia source.Located) source.Span {
	if c.isVirginia() {
		return virginia.Where()
	}
	return stanford.Where()
}

// orderErrors puts first the error that Virginia's reference compiler would report. That compiler checks the class
// table and looks for main before it checks any body.
func (c *checker) orderErrors() {
	earlyRules := []*spec.Rule{headingRule, attributeSignatureRule, methodSignatureRule, mainVirginiaRule}
	var early, late source.Diagnostics
	for _, d := range c.Diagnostics {
		if slices.ContainsFunc(earlyRules, func(rule *spec.Rule) bool { return rule.Name() == d.Rule }) {
			early = append(early, d)
		} else {
			late = append(late, d)
		}
	}
	c.Diagnostics = slices.Concat(early, late)
}

// virginiaAllows returns the hint that ends an error of Stanford's edition, if Virginia's would allow the phrase.
func virginiaAllows(allowed bool, how string) string {
	if !allowed {
		return ""
	}
	return "; --edition virginia " + how
}

var mainVirginiaRule = spec.Declare("cool/type/Main-Virginia", `
	Main ∈ Classes    M(Main, main) = (T)
	---
	M ⊢ program defines main()

	The method main, which takes no arguments, may be one that Main inherits.
	Edition: virginia, in place of Main
	See: Virginia's manual, Main Class`)

func (c *checker) mainVirginia(p *ast.Program) {
	step := c.Apply(mainVirginiaRule, source.Implied("Main defines main()", p))
	defer step.Done()
	class := c.requireMainClass(p)
	if class == nil {
		return
	}
	main, _ := c.methods.Lookup(c.Classes.Class("Main"), "main")
	if c.Require(main != nil, class.Name, "the class Main must define or inherit a method main()") {
		c.Require(len(main.formals) == 0, class.Name, "the method main of Main must take no parameters")
	}
}

var compareVirginiaRule = spec.Declare("cool/type/Compare-Virginia", `
	op ∈ {<, <=}    O, M, C ⊢ e₁ : T₁    O, M, C ⊢ e₂ : T₂
	T₁ = T₂ if T₁ ∈ {Int, String, Bool} or T₂ ∈ {Int, String, Bool}
	---
	O, M, C ⊢ e₁ op e₂ : Bool

	Any two values can be ordered, except that an Int, a String or a Bool needs its like.
	Edition: virginia, in place of Compare
	See: Virginia's manual, Type Checking Rules`)

func (c *checker) compareVirginia(e *ast.Binary) Type {
	step := c.Apply(compareVirginiaRule, e)
	left, right := c.expr(e.Left), c.expr(e.Right)
	c.requireComparable(e, left, right)
	return step.Conclude(c.boolean)
}
