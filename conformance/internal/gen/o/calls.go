package o

import (
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
)

// A callee is a routine as some call can reach it.
type callee struct {
	*routine
	receiver string     // with its dot; "" for a procedure
	rivals   []*routine // all that overloading could choose among
}

func methodsOf(x variable) []callee {
	all := x.declared.allMethods()
	return syntax.Map(all, func(m *routine) callee { return callee{m, x.name + ".", all} })
}

// callees lists what the phrase being written may call.
func (g *generator) callees() []callee {
	all := syntax.Map(g.procedures, func(p *routine) callee { return callee{routine: p, rivals: g.procedures} })
	for _, x := range g.scope {
		all = append(all, methodsOf(x)...)
	}
	return gen.Where(all, func(c callee) bool { return c.rank < g.rank })
}

func (g *generator) calleesGiving(t *class) []callee {
	return gen.Where(g.callees(), func(c callee) bool { return c.result == t })
}

func applicable(s, t []*class) bool { return slices.EqualFunc(s, t, (*class).subtypeOf) }

// chosenFor reports whether the callee is the most specific of the overloads that take the arguments.
func (c callee) chosenFor(arguments []*class) bool {
	return !slices.ContainsFunc(c.rivals, func(r *routine) bool {
		return r.name == c.name && applicable(arguments, r.parameters) && !applicable(c.parameters, r.parameters)
	})
}

func (c callee) call(arguments []string) string { return c.receiver + c.name + actuals(arguments) }

func actuals(arguments []string) string { return "(" + strings.Join(arguments, ", ") + ")" }

// call passes subtypes of the parameters' types, unless they would choose another overload.
func (g *generator) call(c callee) string {
	sequence := syntax.Map(c.parameters, g.subtype)
	if !c.chosenFor(sequence) {
		sequence = c.parameters
	}
	kind := "a procedure"
	if c.receiver != "" {
		kind = "a method"
	}
	arguments := g.arguments(kind, sequence)
	if c.recursive && len(arguments) > 0 {
		arguments[0] = strconv.Itoa(g.Below(3))
	}
	if g.Breaks(kind + " exists") {
		return c.receiver + "missing" + actuals(arguments)
	}
	return c.call(arguments)
}

func (g *generator) instantiation(c *class) string {
	arguments := actuals(g.arguments("an initialiser", c.parameters))
	if g.Breaks("an instantiated class exists") {
		return "Missing" + arguments
	}
	return c.name + arguments
}

func (g *generator) arguments(kind string, sequence []*class) []string {
	arguments := syntax.Map(sequence, func(t *class) string {
		if g.Breaks("an argument fits " + kind) {
			return g.misfit(t)
		}
		return g.exactly(t)
	})
	if g.Breaks(kind + " gets as many arguments as it takes") {
		return gen.Pick(g.Chooser, append(arguments, "0"), arguments[:max(0, len(arguments)-1)])
	}
	return arguments
}

// invoke writes commands that make a call and show its result.
func (g *generator) invoke(c callee) string { return g.use(g.call(c), c.result) }

func (g *generator) use(call string, result *class) string {
	switch {
	case result == nothing && g.Breaks("a call in an expression has a result"):
		return printed(call)
	case result == nothing, g.Breaks("CALL takes a call without a result"):
		return "CALL " + call
	case result == integer:
		return printed(call)
	}
	x := variable{name: g.Word("v"), declared: result}
	g.declare(x)
	return sequence(result.String(), x.name, x.name, ":=", call, g.show(x))
}
