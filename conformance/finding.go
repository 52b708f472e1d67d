package conformance

import (
	"cmp"
	"context"
	"fmt"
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
	Alike    []string `json:"alike"`    // that were not reduced, but resemble this witness more than any other
	Runs     int      `json:"runs"`     // of the implementation, to reduce the witness
}

// String lays the finding out as a text report does.
func (f *Finding) String() string {
	text := f.Reason + "\n\n" + indent("    ", f.Text) + "\n" + indent("  ", f.Diff)
	if len(f.Suspects) > 0 {
		text += "  suspects: " + strings.Join(f.Suspects, ", ") + "\n"
	}
	text += fmt.Sprintf("  reduced in %s from: %s\n", source.Count(f.Runs, "run"), someOf(f.Programs))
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

// A clue is one reduced disagreement.
type clue struct {
	*trial // of the witness
	origin string
	runs   int
	scores scores
}

// maxInvestigated is how many of the smallest disagreements are grouped. Any others are only listed.
const maxInvestigated = 500

// investigate reduces disagreements, those least like any witness so far first, and groups them.
func (r Runner) investigate(ctx context.Context, trials []*trial) ([]*Finding, error) {
	trials = gen.Where(trials, func(t *trial) bool { return t != nil })
	waiting := gen.Where(trials, func(t *trial) bool { return t.Verdict == Fail })
	slices.SortStableFunc(waiting, bySize)
	waiting = waiting[:min(len(waiting), max(maxInvestigated, r.Reductions))]
	trials = slices.Concat(waiting, gen.Where(trials, func(t *trial) bool { return t.Verdict == Pass }))
	limit := min(len(waiting), cmp.Or(r.Reductions, DefaultReductions))
	if limit <= 0 {
		return nil, nil
	}
	var clues []*clue
	suite := controls{r, map[string][]*trial{}}
	for done := r.counter("reducing", limit); len(clues) < limit; done() {
		next := leastExplained(waiting, clues)
		if next == nil {
			break
		}
		o := r.reduce(ctx, next)
		if err := cmp.Or(o.err, context.Cause(ctx)); err != nil {
			return nil, err
		}
		cases, err := suite.about(ctx, o.witness)
		if err != nil {
			return nil, err
		}
		clues = append(clues, &clue{o.witness, next.Name, len(o.tried) - 1, score(ctx, o.witness, o.tried, trials, append(cases, o.witness))})
		waiting = slices.DeleteFunc(waiting, func(t *trial) bool { return t == next })
	}
	return findingsOf(group(clues), waiting), nil
}

func bySize(a, b *trial) int { return len(a.Program.Text) - len(b.Program.Text) }

// leastExplained passes over the runs that give no answer once there is one such witness, as each would take minutes to reduce.
func leastExplained(waiting []*trial, clues []*clue) *trial {
	if slices.ContainsFunc(clues, func(c *clue) bool { return c.Symptom == NoAnswer }) {
		waiting = gen.Where(waiting, func(t *trial) bool { return t.Symptom != NoAnswer })
	}
	var least *trial
	lowest := 0.0
	for _, t := range waiting {
		likeness := 0.0
		for _, c := range clues {
			likeness = max(likeness, c.likeness(t))
		}
		if least == nil || likeness < lowest {
			least, lowest = t, likeness
		}
	}
	return least
}

// likeness is 4 if a program has the witness's symptom, 2 more if it has the likeliest cause, and up to 1 more for its other traits.
func (c *clue) likeness(t *trial) float64 {
	own, traits, shared := c.profile().traits, t.profile().traits, 0
	for trait := range own {
		if traits[trait] {
			shared++
		}
	}
	if t.Symptom == c.Symptom {
		shared += 4 * len(own)
	}
	if traits[c.scores.cause] {
		shared += 2 * len(own)
	}
	return float64(shared) / float64(max(1, len(own)))
}

// group puts each witness with the smallest that explains it.
func group(clues []*clue) (groups [][]*clue) {
	slices.SortStableFunc(clues, func(a, b *clue) int { return bySize(a.trial, b.trial) })
	for _, c := range clues {
		if i := slices.IndexFunc(groups, func(g []*clue) bool { return g[0].explains(c) }); i >= 0 {
			groups[i] = append(groups[i], c)
		} else {
			groups = append(groups, []*clue{c})
		}
	}
	return groups
}

// explains reports whether another witness has this one's likeliest cause, or could not be reduced without it.
func (c *clue) explains(other *clue) bool {
	return c.Language == other.Language && c.Symptom == other.Symptom && (c.scores.cause == other.scores.cause || other.profile().traits[c.scores.cause])
}

func findingsOf(groups [][]*clue, unreduced []*trial) []*Finding {
	var findings []*Finding
	var leaders []*clue
	for _, g := range groups {
		c := g[0]
		f := &Finding{Witness: named(c.trial), Text: string(c.Program.Text), Mismatch: c.Mismatch, Suspects: suspects(g), Alike: []string{}, Runs: c.runs}
		for _, member := range g {
			f.Programs = append(f.Programs, member.origin)
		}
		findings, leaders = append(findings, f), append(leaders, c)
	}
	for _, t := range unreduced {
		nearest := slices.MaxFunc(leaders, func(a, b *clue) int { return cmp.Compare(a.likeness(t), b.likeness(t)) })
		f := findings[slices.Index(leaders, nearest)]
		f.Alike = append(f.Alike, t.Name)
	}
	return findings
}
