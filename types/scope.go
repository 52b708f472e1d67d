package types

import (
	"fmt"
	"iter"

	"github.com/sem-lang/sem/spec"
)

// A Scope maps names to what is known of them, with inner declarations hiding outer ones. Its zero value is empty.
type Scope[Entry any] struct {
	declared []declaration[Entry]
	latest   map[string]int // one more than the index of each name's innermost declaration
}

type declaration[Entry any] struct {
	name  string
	entry Entry
	hides int // what latest held for the name before
}

// A Level is a point in a scope's history.
type Level int

// Open starts a block.
func (s *Scope[Entry]) Open() Level { return Level(len(s.declared)) }

// Close forgets what has been declared since a block was opened.
func (s *Scope[Entry]) Close(block Level) {
	for i := len(s.declared) - 1; i >= int(block); i-- {
		s.latest[s.declared[i].name] = s.declared[i].hides
	}
	s.declared = s.declared[:block]
}

// Declare adds a name to the innermost block.
func (s *Scope[Entry]) Declare(name string, entry Entry) {
	if s.latest == nil {
		s.latest = map[string]int{}
	}
	s.declared = append(s.declared, declaration[Entry]{name, entry, s.latest[name]})
	s.latest[name] = len(s.declared)
}

// Lookup finds the innermost declaration of a name.
func (s *Scope[Entry]) Lookup(name string) (entry Entry, found bool) {
	if i := s.latest[name]; i > 0 {
		return s.declared[i-1].entry, true
	}
	return entry, false
}

// DeclaredSince reports whether a name has been declared since a block was opened.
func (s *Scope[Entry]) DeclaredSince(block Level, name string) bool {
	return s.latest[name] > int(block)
}

// Names yields the names in scope.
func (s *Scope[Entry]) Names() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, d := range s.declared {
			if !yield(d.name) {
				return
			}
		}
	}
}

// Bindings lists the innermost variables of a scope, for a derivation.
func Bindings[Entry fmt.Stringer](s *Scope[Entry]) []spec.Binding {
	const maxShown = 40
	var bindings []spec.Binding
	for i := max(0, len(s.declared)-maxShown); i < len(s.declared); i++ {
		if d := s.declared[i]; s.latest[d.name] == i+1 {
			bindings = append(bindings, spec.Binding{Name: d.name, Value: d.entry.String()})
		}
	}
	return bindings
}
