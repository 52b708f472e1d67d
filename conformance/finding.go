package conformance

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax/source"
)

// DefaultReductions is the most disagreements that a comparison reduces, unless its Runner says otherwise.
const DefaultReductions = 10

// A Finding is a group of disagreements that seem to have one cause.
type Finding struct {
	Witness  *Case    `json:"-"`       // the smallest program found, expecting what sem does
	Text     string   `json:"witness"` // of that program
	Mismatch          // of the implementation's run of it
	Suspects []string `json:"suspects"` // the names of the rules likeliest to be broken, in that order
	Programs []string `json:"programs"` // that were reduced to this witness, or to a like one
	Alike    []string `json:"alike"`    // that were not reduced, but have the symptom and most resemble this witness
	Runs     int      `json:"runs"`     // of the implementation, to reduce the witness

	traits map[trait]bool
}

func (f *Finding) String() string {
	text := f.Reason + "\n\n" + indent("    ", f.Text) + "\n" + indent("  ", f.Diff)
	if len(f.Suspects) > 0 {
		text += "  suspects: " + strings.Join(f.Suspects, ", ") + "\n"
	}
	text += "  reduced from: " + someOf(f.Programs) + "\n"
	if len(f.Alike) > 0 {
		text += "  alike, not reduced: " + someOf(f.Alike) + "\n"
	}
	return text
}

func someOf(names []string) string {
	const shown = 10
	if len(names) > shown {
		names = append(slices.Clone(names[:shown]), fmt.Sprint(len(names)-shown, " more"))
	}
	return source.Visible(source.List(names, "and"))
}

// investigate reduces disagreements, those least like any finding first, and groups them.
func (r Runner) investigate(ctx context.Context, trials []*trial) (findings findings, err error) {
	trials = gen.Where(trials, func(t *trial) bool { return t != nil })
	waiting := gen.Where(trials, func(t *trial) bool { return t.Verdict == Fail })
	slices.SortStableFunc(waiting, func(a, b *trial) int { return len(a.Program.Text) - len(b.Program.Text) })
	limit := min(len(waiting), cmp.Or(r.Reductions, DefaultReductions))
	if limit <= 0 {
		return nil, nil
	}
	done := r.counter("reducing", limit)
	for ; limit > 0 && len(waiting) > 0; limit-- {
		next := findings.leastExplained(waiting)
		reduced := r.reduce(ctx, next)
		if err := cmp.Or(reduced.err, context.Cause(ctx)); err != nil {
			return nil, err
		}
		findings.add(reduced.finding(trials))
		waiting = slices.DeleteFunc(waiting, func(t *trial) bool {
			return t == next || t.Symptom == NoAnswer && reduced.witness.Symptom == NoAnswer && findings.attach(t) // Each would take minutes.
		})
		done()
	}
	for _, t := range waiting {
		findings.attach(t)
	}
	return findings, nil
}

func (o *reduction) finding(others []*trial) *Finding {
	w := o.witness
	return &Finding{
		Witness: named(w), Text: string(w.Program.Text), Mismatch: w.Mismatch, Suspects: suspects(w, o.tried, others),
		Programs: []string{o.original.Name}, Alike: []string{}, Runs: len(o.tried) - 1, traits: w.profile().traits,
	}
}

type findings []*Finding

// add keeps the shorter witness of two that have the same symptom, and the same first suspect or the same text.
func (fs *findings) add(f *Finding) {
	i := slices.IndexFunc(*fs, func(old *Finding) bool {
		return old.Symptom == f.Symptom && (cmp.Or(old.Suspects...) == cmp.Or(f.Suspects...) || maps.Equal(old.traits, f.traits))
	})
	if i < 0 {
		*fs = append(*fs, f)
		return
	}
	old := (*fs)[i]
	programs, alike := append(old.Programs, f.Programs...), old.Alike
	if len(f.Text) < len(old.Text) {
		*old = *f
	}
	old.Programs, old.Alike = programs, alike
}

// resemblance is the share of a witness's traits that a program has, and 1 more if it has the symptom too.
func (f *Finding) resemblance(t *trial) (score float64) {
	shared := 0
	for trait := range f.traits {
		if t.profile().traits[trait] {
			shared++
		}
	}
	if score = float64(shared) / float64(len(f.traits)+1); t.Symptom == f.Symptom {
		score++
	}
	return score
}

func (fs findings) nearest(t *trial) *Finding {
	return slices.MaxFunc(fs, func(a, b *Finding) int { return cmp.Compare(a.resemblance(t), b.resemblance(t)) })
}

func (fs findings) leastExplained(waiting []*trial) *trial {
	if len(fs) == 0 {
		return waiting[0]
	}
	return slices.MinFunc(waiting, func(a, b *trial) int { return cmp.Compare(fs.nearest(a).resemblance(a), fs.nearest(b).resemblance(b)) })
}

func (fs findings) attach(t *trial) bool {
	f := fs.nearest(t)
	f.Alike = append(f.Alike, t.Name)
	return true
}
