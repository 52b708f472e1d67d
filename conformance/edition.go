package conformance

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/virginia"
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

// compareHeading holds an error of Cool's edition virginia to the phase and the line that sem gives it, as the courses
// hold it to their reference's. If a program has several type errors, any of them will do.
func (t *trial) compareHeading(ctx context.Context, got Behaviour) Mismatch {
	if t.outcome == nil {
		t.outcome, _ = t.semsOutcome(ctx, t.bench.limits())
	}
	if t.Edition != "virginia" || t.outcome == nil || !t.allows(t.outcome.Status) {
		return Mismatch{}
	}
	var headings []string
	for _, d := range t.outcome.Diagnostics {
		e, isError := virginia.ErrorOf(d)
		if !isError || len(headings) > 0 && t.outcome.Status != sem.StaticError {
			continue
		}
		if len(headings) == 0 && e.Line != 0 {
			e.Line = cmp.Or(t.Line, e.Line) // A case has the last word.
		}
		headings = append(headings, e.Heading())
	}
	if len(headings) == 0 || slices.Contains(headings, got.Heading) {
		return Mismatch{}
	}
	return Mismatch{Symptom: WrongError, Reason: fmt.Sprintf("expected %s, got %s", headings[0], oneLine(got.Message))}
}
