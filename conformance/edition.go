package conformance

import (
	"cmp"
	"context"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// LoadEdition returns the built-in cases of one edition of a language, with those that [LoadShared] gives.
func LoadEdition(ctx context.Context, language, edition string) ([]*Case, error) {
	named, _ := sem.LanguageNamed(language)
	usual := cmp.Or(named.Editions...)
	cases, err := LoadBuiltIn(language)
	cases = slices.DeleteFunc(cases, func(c *Case) bool { return cmp.Or(c.Edition, usual) != cmp.Or(edition, usual) })
	if err != nil || edition == "" {
		return cases, err
	}
	shared, err := LoadShared(ctx, edition)
	return append(shared, cases...), err
}

// LoadShared returns the built-in cases of a language's default edition that hold in another edition too, as cases of
// that one. A case holds if the other edition's rules give what it expects. An edition with no rules of its own
// shares none, since nothing then says how far the two agree.
func LoadShared(ctx context.Context, edition string) ([]*Case, error) {
	language, err := sem.LanguageWithEdition("", edition)
	if err != nil || !slices.ContainsFunc(spec.Rules(), func(r *spec.Rule) bool { return r.Edition() == edition }) {
		return nil, err
	}
	cases, err := LoadBuiltIn(language.Name)
	var shared []*Case
	for _, c := range cases {
		if c.Edition != "" {
			continue
		}
		c.Edition, c.Choice = edition, "" // The choice was made for the default edition.
		got, _ := reference{}.Run(ctx, c, sem.Limits{Steps: DefaultSteps})
		if c.Compare(got).Symptom == "" {
			shared = append(shared, c)
		}
	}
	return shared, err
}
