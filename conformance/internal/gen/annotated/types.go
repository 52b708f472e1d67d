package annotated

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// A shape is a type, as the generator knows it.
type shape struct {
	form  form
	name  string
	parts []*shape

	methods []method // of an interface, with those of its parent
	parent  *shape   // an interface to which this one conforms
}

type form int

const (
	basic    form = iota
	declared      // an interface
	box           // covariant
	list          // invariant
	function      // the parts are a parameter and a result
	variant       // of a basic type and another type, so that a match can tell them apart
)

type method struct {
	name       string
	parameters []*shape
	result     *shape
}

var (
	number  = &shape{name: "Number"}
	text    = &shape{name: "String"}
	boolean = &shape{name: "Boolean"}
)

func boxOf(s *shape) *shape  { return &shape{form: box, name: "Box", parts: []*shape{s}} }
func listOf(s *shape) *shape { return &shape{form: list, name: "List", parts: []*shape{s}} }

func functionOf(parameter, result *shape) *shape {
	return &shape{form: function, name: "Function1", parts: []*shape{parameter, result}}
}

func (s *shape) String() string {
	var parts []string
	for _, part := range s.parts {
		parts = append(parts, part.String())
	}
	switch {
	case s.form == variant:
		return strings.Join(parts, " | ")
	case len(parts) > 0:
		return s.name + "⟦" + strings.Join(parts, ", ") + "⟧"
	}
	return s.name
}

// requests lists some methods that a value of the type answers.
func (s *shape) requests() []method {
	switch s.form {
	case box:
		return []method{{name: "get", result: s.parts[0]}, {name: "same", result: s}}
	case list:
		return []method{{name: "first", result: s.parts[0]}, {name: "size", result: number}}
	case function:
		return []method{{"apply", s.parts[:1], s.parts[1]}}
	default:
		return s.methods
	}
}

// conforms is true only where conformance follows from how the two types were made.
func (s *shape) conforms(to *shape) bool {
	switch {
	case s.String() == to.String():
		return true
	case s.form == variant:
		return s.parts[0].conforms(to) && s.parts[1].conforms(to)
	case to.form == variant:
		return slices.ContainsFunc(to.parts, s.conforms)
	case s.form == box && to.form == box:
		return s.parts[0].conforms(to.parts[0])
	case s.form == function && to.form == function:
		return to.parts[0].conforms(s.parts[0]) && s.parts[1].conforms(to.parts[1])
	}
	return s.parent != nil && s.parent.conforms(to)
}

func (g *generator) anyShape(depth int) *shape {
	if depth == 0 {
		return gen.Pick(g.Chooser, append([]*shape{number, text, boolean}, g.interfaces...)...)
	}
	switch g.Below(8) {
	case 0:
		return boxOf(g.anyShape(depth - 1))
	case 1:
		return listOf(g.anyShape(depth - 1))
	case 2:
		return functionOf(g.anyShape(depth-1), g.anyShape(depth-1))
	case 3:
		return g.withAnother(g.anyShape(depth - 1))
	}
	return g.anyShape(0)
}

// withAnother makes a variant of a type, unless it is one.
func (g *generator) withAnother(s *shape) *shape {
	if s.form == variant {
		return s
	}
	others := gen.Where([]*shape{number, text, boolean}, func(other *shape) bool { return other != s })
	return &shape{form: variant, parts: []*shape{gen.Pick(g.Chooser, others...), s}}
}

// narrower returns a type that conforms to the given one.
func (g *generator) narrower(s *shape) *shape {
	switch s.form {
	case variant:
		return g.narrower(gen.Pick(g.Chooser, s.parts...))
	case box:
		return boxOf(g.narrower(s.parts[0]))
	case function:
		return functionOf(g.wider(s.parts[0]), g.narrower(s.parts[1]))
	default:
		heirs := gen.Where(g.interfaces, func(other *shape) bool { return other.conforms(s) })
		return gen.Pick(g.Chooser, append(heirs, s)...)
	}
}

// wider returns a type to which the given one conforms.
func (g *generator) wider(s *shape) *shape {
	switch {
	case s.parent != nil && g.OneIn(2):
		return s.parent
	case g.OneIn(2):
		return g.withAnother(s)
	}
	return s
}

// near returns a type that a careless checker might take for the given one.
func (g *generator) near(s *shape) *shape {
	switch {
	case s.form != variant && len(s.parts) > 0:
		changed, i := *s, g.Below(len(s.parts))
		changed.parts = slices.Clone(s.parts)
		changed.parts[i] = g.near(s.parts[i])
		return &changed
	case g.OneIn(3):
		return g.narrower(s)
	}
	switch {
	case g.OneIn(3):
		return g.anyShape(0)
	case s.parent != nil:
		return s.parent
	}
	return g.withAnother(s)
}
