package recipe

import (
	"context"
	"maps"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/reduce"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	// firstDraftRuns is how many runs of sem may go on steering a draft of full size. It doubles as the drafts halve.
	firstDraftRuns = 20
	maxHalvings    = 3
)

// steer cuts out of a draft the phrases that use an avoided feature.
func (m *maker) steer(draft Draft, order gen.Order, flaw Flaw) Draft {
	s := &steering{maker: m, flaw: flaw, original: draft.Outcome, until: m.runs + firstDraftRuns<<order.Halvings}
	text, clean := reduce.Cut(draft.Text, m.Language, s)
	if !clean {
		m.abandoned++
		draft.Fit = false
	} else if text != draft.Text {
		draft = m.run(text, flaw)
	}
	return draft
}

// avoids reports whether a program uses none of the avoided features.
func (m *maker) avoids(text string) bool { return len(m.Avoided) == 0 || len(m.Unwanted(text)) == 0 }

// Unwanted returns the places at which a program uses an avoided feature.
func (m *maker) Unwanted(text string) (places []source.Span) {
	if !m.spend() {
		return []source.Span{{}} // No phrase has this empty place, so it cannot be cut and the draft is given up.
	}
	census := CensusOf(m.ctx, m.Language, sourcesOf(text), m.options())
	m.err = context.Cause(m.ctx)
	for _, feature := range slices.Sorted(maps.Keys(m.Avoided)) {
		places = append(places, census[feature]...)
	}
	return places
}

// A steering judges the cuts that are made in one draft. They must leave it ending as it did.
type steering struct {
	*maker
	flaw     Flaw
	original *sem.Outcome
	until    int // the count of runs at which the draft is given up
}

func (s *steering) Admits(text string) bool {
	draft := s.run(text, s.flaw)
	return draft.Fit && (s.flaw == None || draft.Outcome.Diagnostics[0].Message == s.original.Diagnostics[0].Message)
}

func (s *steering) Observe(text string, observer spec.Observer) {
	if s.spend() {
		options := s.options()
		options.Observer = observer
		_, _ = sem.Eval(s.ctx, sourcesOf(text), options) // It has run before, and the next spend sees an interruption.
	}
}

func (s *steering) Exhausted() bool { return s.runs >= s.until || s.err != nil }
