package term

import "slices"

// A Sort is a set of terms, over which some metavariables range.
type Sort struct {
	Name     string
	includes []*Sort
}

// The sorts of the atoms. A language's own sorts include them: its variables and its classes are both Names.
var (
	Names     = NewSort("name")
	Integers  = NewSort("integer")
	Texts     = NewSort("string")
	Truths    = NewSort("truth value")
	Locations = NewSort("location")
	// Opaque is the sort of the terms for which no metavariable stands.
	Opaque = NewSort("term")
)

// NewSort returns a sort that holds the terms of the included sorts, and those of the forms declared for it.
func NewSort(name string, includes ...*Sort) *Sort { return &Sort{name, includes} }

// Includes reports whether every term of the other sort belongs to this one.
func (s *Sort) Includes(other *Sort) bool {
	if s == other {
		return true
	}
	for _, included := range s.includes {
		if included.Includes(other) {
			return true
		}
	}
	return false
}

// Overlaps reports whether some term can belong to both sorts.
func (s *Sort) Overlaps(other *Sort) bool {
	return other.Includes(s) || slices.ContainsFunc(s.includes, other.Overlaps)
}
