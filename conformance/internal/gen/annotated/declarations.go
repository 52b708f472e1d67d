package annotated

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// typeAndClass declares an interface, and the class that makes its objects. It may extend an earlier interface, by &
// or by repeating its methods, and the class may then inherit the earlier class.
func (g *generator) typeAndClass() string {
	s := &shape{form: declared, name: g.Name("Kind")}
	if len(g.interfaces) > 0 && !g.OneIn(3) {
		s.parent = gen.Pick(g.Chooser, g.interfaces...)
		s.methods = slices.Clone(s.parent.methods)
	}
	inherited := len(s.methods)
	s.methods = append(s.methods, gen.Several(g.Chooser, 1, 2, func() method { return g.newMethod("m") })...)
	if g.OneIn(3) {
		s.methods = append(s.methods, method{name: g.Name("again"), result: s})
	}
	definition := interfaceOf(s.methods)
	if s.parent != nil && g.OneIn(2) {
		definition = s.parent.name + " & " + interfaceOf(s.methods[inherited:])
	}
	class := fmt.Sprintf("class %s → %s { %s }", classOf(s), s, g.classBody(s, inherited))
	g.interfaces = append(g.interfaces, s)
	return fmt.Sprintf("type %s = %s\n%s", s, definition, class)
}

func classOf(s *shape) string { return "new" + s.name }

func (g *generator) newMethod(prefix string) method {
	parameters := gen.Several(g.Chooser, 0, 2, func() *shape { return g.anyShape(1) })
	return method{g.Name(prefix), parameters, g.anyShape(1)}
}

func interfaceOf(methods []method) string {
	var signatures []string
	for _, m := range methods {
		var parameters []string
		for _, p := range m.parameters {
			parameters = append(parameters, "_: "+p.String())
		}
		signatures = append(signatures, m.name+bracketed(parameters)+" → "+m.result.String())
	}
	return "interface { " + strings.Join(signatures, "; ") + " }"
}

func bracketed(items []string) string {
	if len(items) == 0 {
		return ""
	}
	return "(" + strings.Join(items, ", ") + ")"
}

// classBody keeps to the signatures of the interface, so that an heir need only conform to those.
func (g *generator) classBody(s *shape, inherited int) string {
	defer g.leave(g.scope)
	var members []string
	inherits := s.parent != nil && !g.OneIn(3)
	if inherits {
		members = append(members, "inherit "+classOf(s.parent))
	}
	if g.OneIn(2) {
		members = append(members, g.temporary())
	}
	for i, m := range s.methods {
		if i >= inherited || !inherits || g.OneIn(3) {
			members = append(members, g.methodOf(s, m))
		}
	}
	return strings.Join(members, "; ")
}

// objectLiteral gives the methods signatures that conform to the interface's, and need not be the same.
func (g *generator) objectLiteral(s *shape) string {
	defer g.leave(g.scope)
	g.result = nil
	var members []string
	for _, m := range s.methods {
		if len(m.parameters) == 0 && !isRecursive(m) && g.OneIn(3) {
			members = append(members, g.field(m))
			continue
		}
		refined := method{name: m.name, result: m.result}
		for _, p := range m.parameters {
			refined.parameters = append(refined.parameters, g.wider(p))
		}
		if !isRecursive(m) {
			refined.result = g.narrower(m.result)
		}
		members = append(members, g.methodOf(s, refined))
	}
	return "(object { " + strings.Join(members, "; ") + " })"
}

func (g *generator) field(m method) string {
	visibility := " is public"
	if g.slips() {
		visibility = ""
	}
	return fmt.Sprintf("def %s: %s%s = %s", m.name, m.result, visibility, g.expr(m.result))
}

func isRecursive(m method) bool { return strings.HasPrefix(m.name, "again") }

func (g *generator) methodOf(s *shape, m method) string {
	switch {
	case g.slips():
		return g.method(method{g.Name("other") + s.name, m.parameters, number})
	case isRecursive(m):
		return fmt.Sprintf("method %s → %s { self }", m.name, m.result)
	}
	return g.method(m)
}

func (g *generator) method(m method) string {
	defer g.leave(g.scope)
	var parameters, body []string
	for _, p := range m.parameters {
		parameters = append(parameters, g.declare("p", g.orSlip(p), false))
	}
	g.result = g.orSlip(m.result)
	if g.OneIn(3) {
		body = append(body, g.statement())
	}
	body = append(body, g.expr(g.result))
	return fmt.Sprintf("method %s%s → %s { %s }", m.name, bracketed(parameters), g.result, strings.Join(body, "; "))
}

func (g *generator) topLevelMethod() string {
	m := g.newMethod("f")
	declaration := g.method(m)
	g.methods = append(g.methods, m)
	return declaration
}
