package blame

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// watchLimits bound a run that is traced, so only the start of a longer one is seen.
var watchLimits = sem.Limits{Steps: 100_000}

// A trait is that a run used a rule, or used it in some way. The rule for calls
// is in every run, but a call of substr, or one with a block as an argument, is not.
type trait struct {
	rule    *spec.Rule
	premise *spec.Rule // optional
	word    string     // optional: the phrase's operator, or the built-in method that it calls
}

// compareTraits makes ties fall the same way in every run, to the plainer trait.
func compareTraits(a, b trait) int {
	premise := func(t trait) string {
		if t.premise == nil {
			return ""
		}
		return t.premise.Name()
	}
	return cmp.Or(
		cmp.Compare(premise(a), premise(b)),
		cmp.Compare(a.word, b.word),
		cmp.Compare(a.rule.Name(), b.rule.Name()),
	)
}

func (t *Trial) traitSet() map[trait]bool {
	return t.traits.get(func(traits map[trait]bool) {
		observer := spec.View{}.Fold(&traitCollector{traits: traits})
		t.Program.Replay(context.Background(), watchLimits, observer, observer) // The step limit keeps it short.
	})
}

// A traitCollector observes sem's run of a program.
type traitCollector struct {
	traits map[trait]bool
	open   []step
}

type step struct {
	source.Span
	rule     *spec.Rule
	premises []step
}

func (c *traitCollector) Begin(goal spec.Goal) { c.open = append(c.open, step{Span: goal.Span}) }

func (*traitCollector) Note(spec.Note) {}

func (c *traitCollector) End(conclusion spec.Conclusion) {
	last := len(c.open) - 1
	s, rule := c.open[last], conclusion.Rule
	c.open = c.open[:last]
	c.traits[trait{rule: rule}] = true
	c.traits[trait{rule: rule, word: s.word()}] = true
	for _, premise := range s.premises {
		c.traits[trait{rule: rule, premise: premise.rule}] = true
	}
	if last > 0 {
		c.open[last-1].premises = append(c.open[last-1].premises, step{Span: s.Span, rule: rule})
	}
}

// word is the text that follows the leftmost premise. A step that leaves its phrase has none, since it would be the
// program's own name for a routine.
func (s step) word() string {
	const longest = 16
	outside := func(p step) bool { return p.File != s.File || p.Start < s.Start || p.End > s.End }
	if s.File == nil || len(s.premises) == 0 || slices.ContainsFunc(s.premises, outside) {
		return ""
	}
	start, end := slices.MinFunc(s.premises, func(a, b step) int { return a.End - b.End }).End, s.End
	for _, premise := range s.premises {
		if premise.Start >= start && premise.End > start {
			end = min(end, premise.Start)
		}
	}
	if end-start > longest {
		return ""
	}
	return strings.Trim(s.File.Text[start:end], "(){},;. \t\n")
}
