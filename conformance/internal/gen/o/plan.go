// Package o writes random O programs.
//
// The classes and signatures are planned first, and then the bodies are written to fit. A routine calls
// only those of lower rank, or itself with a smaller first argument, and every loop counts up to a constant.
// No object is null once it can be used. Most programs refer to nothing before its declaration, since
// some implementations cannot compile that.
package o

import (
	"slices"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// A class is a type. INT is one too, and so is the lack of a result.
type class struct {
	name       string
	parent     *class
	parameters []*class
	fields     []variable // its own
	methods    []*routine // those that it defines or overrides
}

var integer, nothing = &class{name: "INT"}, &class{name: "Nothing"}

type routine struct {
	name       string
	parameters []*class
	result     *class
	rank       int
	recursive  bool // the first parameter bounds the recursion
}

// rankGap leaves room below each routine for the ranks of its subprocedures.
const rankGap = 10

type generator struct {
	*gen.Chooser
	forward bool // whether the text may refer ahead
	mixed   bool // whether an object parameter may come before an integer one
	classes []*class

	// What the phrase being written may use.
	known      []*class
	procedures []*routine
	scope      []variable
	rank       int
}

func write(c *gen.Chooser) string {
	g := &generator{Chooser: c, forward: c.OneIn(4) && c.Allows("forward references"), mixed: c.OneIn(3)}
	if g.forward {
		g.planProcedures()
	}
	if g.Uses("classes") {
		for _, name := range []string{"A", "B", "C", "D"}[:g.Between(1, 4)] {
			g.planClass(name)
		}
	}
	g.planProcedures()
	return g.program()
}

func (c *class) isObject() bool { return c != integer && c != nothing }

func (c *class) subtypeOf(other *class) bool {
	return c != nil && (c == other || c.parent.subtypeOf(other))
}

func (c *class) String() string {
	if c.isObject() {
		return "OBJ " + c.name
	}
	return c.name
}

// allFields lists the fields that a variable of the class reaches.
func (c *class) allFields() []variable {
	if c == nil {
		return nil
	}
	return hiding(c.parent.allFields(), c.fields, variable.sameName)
}

// allMethods lists the methods that the class has or inherits.
func (c *class) allMethods() []*routine {
	if c == nil {
		return nil
	}
	return hiding(c.parent.allMethods(), c.methods, (*routine).sameSignature)
}

// hiding adds inner declarations to outer ones, less those that they hide.
func hiding[Item any](outer, inner []Item, hides func(Item, Item) bool) []Item {
	for _, item := range inner {
		outer = append(gen.Where(outer, func(other Item) bool { return !hides(item, other) }), item)
	}
	return outer
}

func (r *routine) sameSignature(other *routine) bool {
	return r.name == other.name && slices.Equal(r.parameters, other.parameters)
}

// planClass gives an initialiser's parameters and the fields only earlier classes, so that every object can be made.
func (g *generator) planClass(name string) {
	c := &class{name: name, parameters: g.signature(2)}
	if len(g.classes) > 0 && g.Uses("inheritance") && !g.OneIn(5) {
		c.parent = g.someClass()
	}
	if g.Allows("fields") {
		c.fields = gen.Several(g.Chooser, 0, 2, func() variable {
			return variable{name: g.Word("f"), declared: g.someType()}
		})
	}
	inherited := ofType(c.parent.allFields(), integer)
	if len(inherited) > 0 && g.Allows("hidden fields") && g.OneIn(6) {
		c.fields = append(c.fields, gen.Pick(g.Chooser, inherited...))
	}
	g.classes = append(g.classes, c)
	g.known = g.classes
	if !g.Allows("methods") {
		return
	}
	for _, m := range c.parent.allMethods() {
		if g.Allows("overriding") && !g.OneIn(3) {
			override := *m
			override.result = g.subtype(m.result)
			c.methods = append(c.methods, &override)
		}
	}
	for range g.Between(0, 2) {
		c.methods = append(c.methods, g.planRoutine("m", c.allMethods()))
	}
}

// planProcedures begins with one that fits any integer operand, where its printing shows the order of evaluation.
func (g *generator) planProcedures() {
	if !g.Allows("procedures") {
		return
	}
	g.procedures = append(g.procedures, &routine{
		name: g.Word("p"), parameters: []*class{integer}, result: integer, rank: g.nextRank(),
	})
	for range g.Between(0, 2) {
		g.procedures = append(g.procedures, g.planRoutine("p", g.procedures))
	}
}

func (g *generator) nextRank() int { return g.Serial("rank") * rankGap }

// planRoutine may overload one of its neighbours, but never repeats a signature.
func (g *generator) planRoutine(prefix string, neighbours []*routine) *routine {
	r := &routine{name: g.Word(prefix), parameters: g.signature(3), result: nothing, rank: g.nextRank()}
	if !g.OneIn(3) {
		r.result = g.someType()
	}
	if len(neighbours) > 0 && g.Uses("overloading") && g.OneIn(2) {
		overload := g.overload(r, gen.Pick(g.Chooser, neighbours...))
		if !slices.ContainsFunc(neighbours, overload.sameSignature) {
			return overload
		}
	}
	r.recursive = g.Uses("recursion") && g.OneIn(4)
	if r.recursive {
		r.parameters = append([]*class{integer}, r.parameters...)
	}
	return r
}

// overload renames a routine after a rival. If that takes objects it takes other objects,
// so that both may fit one call.
func (g *generator) overload(r, rival *routine) *routine {
	overload := *r
	overload.name = rival.name
	if slices.ContainsFunc(rival.parameters, (*class).isObject) {
		overload.parameters = slices.Clone(rival.parameters)
		for i, t := range rival.parameters {
			if t.isObject() {
				overload.parameters[i] = g.someClass()
			}
		}
	}
	return &overload
}

// signature returns the types of some parameters. Most programs put the integers first, so that a bug in
// matching mixed lists does not spoil them all: no feature that a campaign can avoid tells such a list from others.
func (g *generator) signature(most int) []*class {
	types := gen.Several(g.Chooser, 0, most, g.someType)
	if g.mixed {
		return types
	}
	return append(gen.Where(types, func(t *class) bool { return t == integer }), gen.Where(types, (*class).isObject)...)
}

func (g *generator) someClass() *class { return gen.Pick(g.Chooser, g.known...) }

func (g *generator) someType() *class {
	if len(g.known) > 0 && g.Below(5) < 2 {
		return g.someClass()
	}
	return integer
}

// subtype returns t or one of its known heirs.
func (g *generator) subtype(t *class) *class {
	return gen.Pick(g.Chooser, append(gen.Where(g.known, func(c *class) bool { return c.subtypeOf(t) }), t)...)
}
