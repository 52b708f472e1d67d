package spec

import (
	"slices"
	"strings"
)

const (
	editionHeading = "\tEdition: "
	inPlaceOf      = ", in place of "
)

func (r *Rule) readEdition() {
	_, line, _ := strings.Cut(r.text, editionHeading)
	line, _, _ = strings.Cut(line, "\n")
	edition, replaced, replaces := strings.Cut(line, inPlaceOf)
	r.edition = edition
	if replaces {
		r.replaces = strings.TrimSuffix(r.name, r.ShortName()) + replaced
	}
}

// Edition returns the one edition of its language that has the rule, or "" if it is a rule of the default edition.
// Those hold in the other editions too, unless they are replaced there.
func (r *Rule) Edition() string { return r.edition }

// Replaces returns the rule in whose place an edition has this one, or nil.
func (r *Rule) Replaces() *Rule {
	if r.replaces == "" {
		return nil
	}
	replaced, _ := Lookup(r.replaces)
	return replaced
}

// Replacements returns the rules that other editions have in this one's place.
func (r *Rule) Replacements() []*Rule {
	return filter(Rules(), func(other *Rule) bool { return other.replaces == r.name })
}

// HoldsIn reports whether an edition of the rule's language has the rule. The default edition may be given as "".
func (r *Rule) HoldsIn(edition string) bool {
	if r.edition != "" || edition == "" {
		return r.edition == edition
	}
	replacesIt := func(other *Rule) bool { return other.edition == edition && other.replaces == r.name }
	return !slices.ContainsFunc(catalogue, replacesIt)
}

// EditionNote says in a sentence how the rule differs between editions, or is "" if it does not.
func (r *Rule) EditionNote() string {
	replacements := r.Replacements()
	switch {
	case r.replaces != "":
		return "Only the edition " + r.edition + " has this rule" + inPlaceOf + r.replaces + "."
	case r.edition != "":
		return "Only the edition " + r.edition + " has this rule."
	case len(replacements) > 0:
		return "The edition " + replacements[0].edition + " has " + listNames(replacements) + " in its place."
	}
	return ""
}
