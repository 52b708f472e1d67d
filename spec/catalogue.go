package spec

//go:generate go run ../cmd/specgen

import (
	"cmp"
	"slices"
)

// catalogue is written only while packages initialise.
var catalogue []*Rule

// Declare adds a rule to the catalogue. Call it to initialise a package-level variable.
//
// The text has the premises, in rows and at least three spaces apart; a line of
// three dashes; the conclusion; an empty line; and a sentence of explanation.
// Lines that start "Lowering: ", "Edition: " and "See: " may follow, in that order. The second is for a rule that only
// one edition of the language has, and may name the rule that it replaces: "Edition: virginia, in place of Main".
func Declare(name, text string) *Rule {
	rule := &Rule{name: name, text: text}
	rule.readEdition()
	catalogue = append(catalogue, rule)
	return rule
}

// Rules returns the catalogue, ordered by name.
func Rules() []*Rule {
	return slices.SortedFunc(slices.Values(catalogue), func(a, b *Rule) int { return cmp.Compare(a.name, b.name) })
}

// Lookup returns the rule with the given full name.
func Lookup(name string) (*Rule, bool) {
	i := slices.IndexFunc(catalogue, func(r *Rule) bool { return r.name == name })
	if i < 0 {
		return nil, false
	}
	return catalogue[i], true
}
