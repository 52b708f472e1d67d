package conformance

import (
	"context"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
)

// A write is a piece of output, with the steps that were in progress, outermost first.
type write struct {
	text   string
	within []*step
}

// A journal observes the writes of a small program.
type journal struct {
	open   []*step
	writes []write
}

func (j *journal) Begin(spec.Goal) { j.open = append(j.open, &step{}) }

func (j *journal) End(conclusion spec.Conclusion) {
	last := len(j.open) - 1
	j.open[last].rule, j.open = conclusion.Rule, j.open[:last]
}

func (j *journal) Note(note spec.Note) {
	const maxWrites = 100
	if note.Kind == spec.Wrote && note.Text != "" && len(j.writes) < maxWrites {
		j.writes = append(j.writes, write{note.Text, slices.Clone(j.open)})
	}
}

// misordered returns a rule if the implementation printed the right things in the wrong
// order: that of the innermost step which holds both the write that was due and the one that came.
func misordered(ctx context.Context, witness *trial) *spec.Rule {
	sorted := func(text string) []byte { return slices.Sorted(slices.Values([]byte(text))) }
	if witness.printed == "" || !slices.Equal(sorted(witness.printed), sorted(witness.outcome.Stdout)) {
		return nil
	}
	j, rest := &journal{}, witness.printed
	_, _ = reference{spec.View{}.Fold(j)}.Run(ctx, witness.Case, profileLimits)
	for i, due := range j.writes {
		var found bool
		if rest, found = strings.CutPrefix(rest, due.text); found {
			continue
		}
		if came := slices.IndexFunc(j.writes[i:], func(w write) bool { return strings.HasPrefix(rest, w.text) }); came >= 0 {
			return innermostShared(due.within, j.writes[i+came].within)
		}
		break
	}
	return nil
}

func innermostShared(a, b []*step) (rule *spec.Rule) {
	for i := 0; i < min(len(a), len(b)) && a[i] == b[i]; i++ {
		rule = a[i].rule
	}
	return rule
}
