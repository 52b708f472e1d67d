package semantics

import "github.com/sem-lang/sem/syntax/core"

// A binder identifies a variable's declaration: it points at the name in the term.
type binder *string

// sharing finds the variables that need a cell: those that a function or a
// template captures and that can change. A label counts as changing, since it dies.
type sharing struct {
	visible map[string][]*usage
	level   int // the number of functions around the term
	cells   map[binder]bool
}

type usage struct {
	binder            binder
	level             int
	captured, changes bool
}

func (s *sharing) visit(term core.Term) {
	switch t := term.(type) {
	case core.Var:
		s.use(string(t), false)
	case *core.Assign:
		s.use(t.Name, true)
		s.visit(t.Value)
	case *core.Break:
		s.use(t.Label, true)
		s.visit(t.Value)
	case *core.Let:
		s.visitLet(t)
	case *core.Lambda:
		s.visitLambda(t)
	case *core.Label:
		s.enter(&t.Name)
		s.visit(t.Body)
		s.leave(t.Name)
	case *core.Try:
		s.visit(t.Body)
		s.enter(&t.Name)
		s.visit(t.Handler)
		s.leave(t.Name)
	default:
		core.EachPart(t, s.visit)
	}
}

func (s *sharing) visitLet(t *core.Let) {
	for i, b := range t.Bindings {
		if b.Value != nil {
			s.visit(b.Value)
		}
		s.enter(&t.Bindings[i].Name).changes = b.Value == nil
	}
	s.visit(t.Body)
	for _, b := range t.Bindings {
		s.leave(b.Name)
	}
}

func (s *sharing) visitLambda(t *core.Lambda) {
	s.level++
	for i := range t.Parameters {
		s.enter(&t.Parameters[i])
	}
	s.visit(t.Body)
	for _, name := range t.Parameters {
		s.leave(name)
	}
	s.level--
}

func (s *sharing) enter(b binder) *usage {
	u := &usage{binder: b, level: s.level}
	s.visible[*b] = append(s.visible[*b], u)
	return u
}

func (s *sharing) leave(name string) {
	stack := s.visible[name]
	if u := stack[len(stack)-1]; u.captured && u.changes {
		s.cells[u.binder] = true
	}
	s.visible[name] = stack[:len(stack)-1]
}

func (s *sharing) use(name string, changes bool) {
	if stack := s.visible[name]; len(stack) > 0 {
		u := stack[len(stack)-1]
		u.captured, u.changes = u.captured || u.level < s.level, u.changes || changes
	}
}
