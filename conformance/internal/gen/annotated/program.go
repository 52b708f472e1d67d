// Package annotated writes random Grace programs in the dialect staticTypes, with every annotation given.
//
// They test the type checker against the evaluator, so the generator has its own small account of conformance
// (types.go), and shares nothing with the checker. A program ends by requesting every method of every value that it
// holds, which shows any value that does not have its declared type.
//
// A slip is a place where the generator writes a phrase for a type that is near the right one. The program may then be
// ill typed, or still be sound by luck: telling which is the checker's job.
package annotated

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/gen/grace"
)

// WellTyped generates programs that the checker must accept.
var WellTyped = language(false)

// Slipped generates programs with a slip.
var Slipped = language(true)

func language(slips bool) *gen.Language {
	return &gen.Language{Name: "grace", Trees: grace.Language.Trees, Write: func(c *gen.Chooser) string {
		g := &generator{Chooser: c}
		if slips {
			g.untilSlip = c.Between(1, 40)
		}
		return g.program()
	}}
}

type generator struct {
	*gen.Chooser
	scope
	interfaces []*shape
	untilSlip  int // counts down at each place where a slip could go
}

// A scope is what the phrase being written may use. A method requests only earlier ones, so programs end.
type scope struct {
	variables []variable
	methods   []method
	result    *shape // of the enclosing method, if a return may stand here
}

type variable struct {
	name    string
	shape   *shape
	mutable bool
}

func (g *generator) leave(outer scope) { g.scope = outer }

// declare adds a variable, and returns it with its annotation.
func (g *generator) declare(prefix string, s *shape, mutable bool) string {
	name := g.Name(prefix)
	g.variables = append(slices.Clip(g.variables), variable{name, s, mutable})
	return name + ": " + s.String()
}

// slips reports whether the slip goes here.
func (g *generator) slips() bool {
	g.untilSlip--
	return g.untilSlip == 0
}

// orSlip returns a type, or at the slip one that is near it.
func (g *generator) orSlip(s *shape) *shape {
	if g.slips() {
		return g.near(s)
	}
	return s
}

const prelude = `dialect "staticTypes"
type Box⟦T⟧ = interface { get → T; same → Self }
type Ordered = interface { <(other: Self) → Boolean }
class box⟦T⟧(item: T) → Box⟦T⟧ { method get → T { item }; method same → Self { self } }
method second⟦T⟧(a: T, b: T) → T { b }
method least⟦T where T <* Ordered⟧(a: T, b: T) → T { if (b < a) then { b } else { a } }
def Refusal: ExceptionKind = Exception.refine "Refusal"`

func (g *generator) program() string {
	lines := []string{prelude}
	add := func(low, high int, line func() string) {
		for range g.Between(low, high) {
			lines = append(lines, gen.Within(g.Chooser, 4, line))
		}
	}
	add(2, 3, g.typeAndClass)
	add(1, 2, g.topLevelMethod)
	add(3, 4, g.temporary)
	add(1, 3, g.statement)
	g.untilSlip = 0
	for _, v := range g.variables {
		lines = append(lines, g.observe(v.name, v.shape, 2)...)
	}
	return strings.Join(lines, "\n") + "\n"
}

// observe requests the methods of a value, and of their results, down to a depth.
func (g *generator) observe(e string, s *shape, depth int) (lines []string) {
	switch {
	case s == number:
		return []string{"print(" + e + " + 1)"}
	case s == text:
		return []string{"print(" + e + ".asUpper)"}
	case s == boolean:
		return []string{"print(" + e + ".not)"}
	case depth == 0:
		return nil
	case s.form == variant:
		return []string{g.cases(e, s, func(v variable) string {
			return strings.Join(append(g.observe(v.name, v.shape, depth-1), "done"), "; ")
		})}
	}
	for _, m := range s.requests() {
		request := gen.Within(g.Chooser, 0, func() string { return e + "." + g.request(m) })
		lines = append(lines, g.observe(request, m.result, depth-1)...)
	}
	return lines
}

func (g *generator) temporary() string {
	s := g.anyShape(2)
	value := g.expr(s)
	if g.OneIn(2) {
		return fmt.Sprintf("var %s := %s", g.declare("v", s, true), value)
	}
	return fmt.Sprintf("def %s = %s", g.declare("d", s, false), value)
}

func (g *generator) statement() string {
	assignable := gen.Where(g.variables, func(v variable) bool { return v.mutable })
	return gen.Choose(g.Chooser, func() string { return "print(" + g.expr(gen.Pick(g.Chooser, number, text)) + ")" },
		gen.Option("", 3, func() string {
			v := gen.Pick(g.Chooser, assignable...)
			return v.name + " := " + g.expr(v.shape)
		}).If(len(assignable) > 0),
		gen.Option("", 2, func() string {
			return fmt.Sprintf("if (%s) then { return %s }", g.expr(boolean), g.expr(g.result))
		}).If(g.result != nil),
		gen.Option("", 2, g.loop),
	)
}

func (g *generator) loop() string {
	defer g.leave(g.scope)
	element := g.anyShape(1)
	collection, each := g.expr(listOf(element)), g.declare("e", g.orSlip(element), false)
	last := g.variables[len(g.variables)-1]
	body := append(g.observe(last.name, last.shape, 1), g.statement())
	return fmt.Sprintf("for (%s) do { %s → %s }", collection, each, strings.Join(body, "; "))
}
