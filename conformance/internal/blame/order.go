package blame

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

// A journal observes a small program, and records its writes in order.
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
func misordered(ctx context.Context, witness *Trial) *spec.Rule {
	sorted := func(text string) []byte { return slices.Sorted(slices.Values([]byte(text))) }
	if witness.Printed == "" || !slices.Equal(sorted(witness.Printed), sorted(witness.Outcome.Stdout)) {
		return nil
	}
	j, rest := &journal{}, witness.Printed
	witness.Program.Replay(ctx, watchLimits, spec.View{}.Fold(j), nil)
	for i, due := range j.writes {
		if strings.HasPrefix(rest, due.text) {
			rest = rest[len(due.text):]
			continue
		}
		came := slices.IndexFunc(j.writes[i:], func(w write) bool { return strings.HasPrefix(rest, w.text) })
		if came >= 0 {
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
