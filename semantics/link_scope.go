package semantics

import (
	"fmt"

	"github.com/sem-lang/sem/syntax/core"
)

// A variable is what the linker knows of a name.
type variable struct {
	slot        int
	inCell      bool
	global      *cell
	label       completion // if the name is a label's
	startsUnset bool

	name     string
	owner    *scope
	previous *variable // the one declared before it in the same procedure, and still in scope
	hidden   bool      // left out of source-level traces
	receiver bool
}

// A scope is a procedure that is being linked.
type scope struct {
	code     *procedure
	captures *captures
	free     int       // the first slot not in use
	latest   *variable // the innermost variable in scope
	reported bool      // it is the program's own, so a trace tells of its calls and variables
}

// captures are the outer variables that a function, or the members of a template, use.
type captures struct {
	outer     *scope
	variables []*variable
	places    []place // where the outer scope finds each
	indexes   map[*variable]int
}

// reserve takes some slots. They are given back when the term being linked is done.
func (s *scope) reserve(count int) (first int) {
	first = s.free
	s.free += count
	s.code.size = max(s.code.size, s.free)
	return first
}

// locate finds a variable from this scope, capturing it on the way in if it is an outer one.
func (s *scope) locate(x *variable) place {
	if x.global != nil {
		return place{global: x.global}
	}
	if x.owner == s {
		return place{index: x.slot}
	}
	c := s.captures
	index, known := c.indexes[x]
	if !known {
		if c.indexes == nil {
			c.indexes = map[*variable]int{}
		}
		index = len(c.places)
		c.indexes[x] = index
		c.variables, c.places = append(c.variables, x), append(c.places, c.outer.locate(x))
	}
	return place{index: index, closed: true}
}

// declare brings a variable into scope. A trace names every location, so there every variable has a cell.
func (l *linker) declare(b binder) *variable {
	s := l.scope
	x := &variable{
		slot: s.reserve(1), inCell: l.cells[b] || l.m.tracer != nil,
		name: *b, owner: s, previous: s.latest, hidden: core.Hidden(*b) || !l.mark.span.InUserCode(),
	}
	s.latest = x
	l.visible[x.name] = append(l.visible[x.name], x)
	return x
}

// forget ends the scope of the variables declared after the given one.
func (l *linker) forget(after *variable) {
	for s := l.scope; s.latest != after; s.latest = s.latest.previous {
		stack := l.visible[s.latest.name]
		l.visible[s.latest.name] = stack[:len(stack)-1]
	}
}

func (l *linker) resolve(name string) *variable {
	if stack := l.visible[name]; len(stack) > 0 {
		return stack[len(stack)-1]
	}
	if x, ok := l.globals[name]; ok {
		return x
	}
	panic(fmt.Sprintf("the core term has the free variable %s, near %s", name, l.mark.span.Address()))
}
