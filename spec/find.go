package spec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// Find returns the one rule among some that a name means. The name may be in brackets, in any
// letter case, and without its language or stage. The error lists the rules that it may have meant.
func Find(name string, among []*Rule) (*Rule, error) {
	name = strings.Trim(name, "[]")
	found := Matching(name, among)
	if len(found) == 1 {
		return found[0], nil
	}
	if len(found) > 1 {
		return nil, fmt.Errorf("%d rules are named %s; choose %s", len(found), name, listNames(found))
	}
	if near := nearMatches(name, among); len(near) > 0 {
		return nil, fmt.Errorf("there is no rule named %q; did you mean %s?", name, listNames(near))
	}
	return nil, fmt.Errorf("there is no rule named %q; sem rules lists them", name)
}

// Matching returns the rules that a name may mean. If it spells some in the right case, it means only those.
// The name of a rule that is not among them also means any that stand in its place.
func Matching(name string, among []*Rule) []*Rule {
	parts := strings.Split(strings.Trim(name, "[]"), "/")
	matching := func(same func(a, b string) bool) []*Rule {
		return filter(among, func(r *Rule) bool {
			replaced := r.Replaces()
			standsIn := replaced != nil && replaced.answersTo(parts, same) && !slices.Contains(among, replaced)
			return standsIn || r.answersTo(parts, same)
		})
	}
	found := matching(func(a, b string) bool { return a == b })
	if len(found) == 0 {
		found = matching(strings.EqualFold)
	}
	// The core's names have no stage, so a name that has one means a language's rule if it can.
	ofLanguages := filter(found, func(r *Rule) bool { return r.Language() != "core" })
	if len(parts) > 1 && len(ofLanguages) > 0 {
		return ofLanguages
	}
	return found
}

func (r *Rule) answersTo(parts []string, same func(a, b string) bool) bool {
	last := len(parts) - 1
	foreign := func(part string) bool { return !same(part, r.Language()) && !same(part, string(r.Stage())) }
	return same(parts[last], r.ShortName()) && !slices.ContainsFunc(parts[:last], foreign)
}

// nearMatches finds the rules whose short names hold the name's, or are a slip away from it.
// It keeps to the name's language if it can.
func nearMatches(name string, among []*Rule) []*Rule {
	const mostMatches = 8
	folder, short := "", strings.ToLower(name)
	if slash := strings.LastIndexByte(short, '/'); slash >= 0 {
		folder, short = short[:slash+1], short[slash+1:]
	}
	near := filter(among, func(r *Rule) bool {
		_, slip := source.Nearest(short, slices.Values([]string{r.ShortName()}))
		return slip || len(short) > 1 && strings.Contains(strings.ToLower(r.ShortName()), short)
	})
	if nearer := filter(near, func(r *Rule) bool { return strings.HasPrefix(r.name, folder) }); len(nearer) > 0 {
		near = nearer
	}
	return near[:min(len(near), mostMatches)]
}

func filter(rules []*Rule, keep func(*Rule) bool) []*Rule {
	return slices.DeleteFunc(slices.Clone(rules), func(r *Rule) bool { return !keep(r) })
}

func listNames(rules []*Rule) string {
	var names []string
	for _, rule := range rules {
		names = append(names, rule.name)
	}
	return source.List(names, "or")
}
