package recipe

import (
	"context"
	"maps"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/reduce"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// maxCuts bounds the texts that sem is asked about while one draft is steered.
const maxCuts = 300

// steer cuts out of a draft the phrases that use an avoided feature.
func (r Recipe) steer(draft Draft, flaw Flaw) Draft {
	s := &steering{Recipe: r, flaw: flaw, original: draft.Outcome}
	text, clean := reduce.Cut(draft.Text, r.Language, s)
	if text != draft.Text {
		draft, _ = r.run(text, flaw) // It has run before.
	}
	draft.Fit, draft.cuts = draft.Fit && clean, s.asked
	return draft
}

// avoids reports whether a program uses none of the avoided features.
func (r Recipe) avoids(text string) bool { return len(r.Avoided) == 0 || len(r.unwanted(text)) == 0 }

func (r Recipe) unwanted(text string) (places []source.Span) {
	census := CensusOf(r.Language, sourcesOf(text), r.options())
	for _, feature := range slices.Sorted(maps.Keys(r.Avoided)) {
		places = append(places, census[feature]...)
	}
	return places
}

// A steering judges the cuts that are made in one draft. They must leave it ending as it did.
type steering struct {
	Recipe
	flaw     Flaw
	original *sem.Outcome
	asked    int
}

func (s *steering) Unwanted(text string) []source.Span { return s.unwanted(text) }

func (s *steering) Admits(text string) bool {
	s.asked++
	draft, err := s.run(text, s.flaw)
	if err != nil || !draft.Fit {
		return false
	}
	return s.flaw == None || draft.Outcome.Diagnostics[0].Message == s.original.Diagnostics[0].Message
}

func (s *steering) Observe(text string, observer spec.Observer) {
	options := s.options()
	options.Observer = observer
	_, _ = sem.Eval(context.Background(), sourcesOf(text), options) // It has run before.
}

func (s *steering) Exhausted() bool { return s.asked >= maxCuts }
