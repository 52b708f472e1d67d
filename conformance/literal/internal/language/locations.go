package language

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// Locations declares newloc(S), and newloc(S, n) with its result (l₁, …, lₙ). It takes the notation's metavariables
// for a store and a location. Its n must be an integer.
func Locations(n *notation.Notation, store, location string) {
	const most = 1 << 24 // far more than any list of parameters or fields
	tuples := term.NewSort("list of locations")
	tuple := n.Form(tuples, "("+location+"₁, …, "+location+"ₙ)")
	n.Function(term.Locations, "newloc("+store+")", "A location that "+store+" does not use.",
		notation.Fn1((*term.Map).Unused))
	n.Function(tuples, "newloc("+store+", n)", "As many as n different locations that "+store+" does not use.",
		notation.Fn2(func(s *term.Map, count term.Int) term.Term {
			if count < 0 || count > most {
				return nil
			}
			// The last location is the lowest, and so the one that a rule takes again if it allocates from a stale
			// store. That slip would not show on the first, which may be an object's own and never be read.
			locations := make(term.List, count)
			for i := range locations {
				locations[i] = s.Unused() + term.Location(len(locations)-1-i)
			}
			return tuple.Of(locations)
		}))
}
