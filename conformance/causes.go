package conformance

import (
	"cmp"
	"context"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/blame"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
)

// A cause is what several results have in common, so that a report can give them as one entry.
type cause struct {
	verdict Verdict
	words   string
	symptom blame.Symptom
}

// An overview says whether all the results are so bad that their details do not tell causes apart.
type overview struct{ refusesNothing, passesNothing bool }

func overviewOf(trials []*trial) overview {
	const fewest = 5 // invalid programs, below which accepting them all says little
	o, invalid := overview{true, true}, 0
	for _, t := range trials {
		if t.mustBeRefused() {
			invalid++
		}
		ran := (t.got.Status == sem.OK || t.got.Status == sem.RuntimeError) && t.result.Hint == ""
		o.refusesNothing = o.refusesNothing && (ran || !t.mustBeRefused())
		o.passesNothing = o.passesNothing && !t.result.Verdict.isPass()
	}
	o.refusesNothing = o.refusesNothing && invalid >= fewest
	return o
}

// groupByCause names, in each result that shares its cause with others, the smallest program with that cause.
// It passes over the programs that belong to findings.
func groupByCause(ctx context.Context, trials []*trial) {
	overall := overviewOf(trials)
	var (
		causes []cause
		groups [][]*trial
		alone  []*trial
	)
	for _, t := range trials {
		if t.result.Verdict != Fail && t.result.Verdict != Inconclusive || t.result.Cause != "" {
			continue
		}
		if overall.refusesNothing && t.mustBeRefused() && t.result.Symptom == MissedError {
			t.result.Hint = "it accepts every invalid program; if it reports errors but exits with 0, add --error"
		}
		own, known := t.cause(overall)
		i := slices.IndexFunc(causes, func(c cause) bool {
			return c.verdict == own.verdict && c.words == own.words && c.symptom.Same(own.symptom)
		})
		switch {
		case !known:
			alone = append(alone, t)
		case i >= 0:
			groups[i] = append(groups[i], t)
		default:
			causes, groups = append(causes, own), append(groups, []*trial{t})
		}
	}
	for _, group := range groups {
		nameCause(group, "")
	}
	if ctx.Err() == nil {
		groupByRule(alone, gen.Where(trials, func(t *trial) bool { return t.result.Verdict == Pass }))
	}
}

// cause says what a failure may share with others. It is unknown for a wrong answer, since only the rules that the
// program uses tell one wrong answer from another.
func (t *trial) cause(overall overview) (c cause, known bool) {
	c.verdict = t.result.Verdict
	switch symptom := t.result.Symptom; {
	case c.verdict == Inconclusive && t.failedControl != nil:
		c.symptom = t.failedControl.symptom()
	case c.verdict == Inconclusive || symptom == BlindError:
		c.words = t.result.Reason
	case t.result.Hint != "":
		c.words = t.result.Hint
	case symptom == WrongOutput && t.got.Output == "" && t.result.agreed == 0:
		c.words = "it prints nothing"
	case symptom == Crash, symptom == WrongError && overall.refusesNothing:
		c.symptom = blame.Symptom{Way: ways[symptom], Message: t.message()}
	case t.Choice != "" && !overall.passesNothing:
		c.words = t.Choice
	case symptom == WrongOutput || symptom == WrongResult:
		return c, false
	default:
		c.symptom = t.symptom()
	}
	return c, true
}

// groupByRule groups the wrong answers that use a rule which few of the passing programs use.
func groupByRule(wrong, passed []*trial) {
	const maxPassed = 500 // sem runs each again.
	if len(passed) == 0 {
		return
	}
	passed = gen.Where(passed, func(t *trial) bool { return !t.mustBeRefused() })
	passed = passed[:min(len(passed), maxPassed)]
	clusters := blame.Clusters(syntax.Map(wrong, (*trial).forBlame), syntax.Map(passed, (*trial).forBlame))
	for _, cluster := range clusters {
		nameCause(syntax.Map(cluster.Trials, trialOf), cluster.Rule)
	}
}

func nameCause(group []*trial, suspect string) {
	if len(group) < 2 {
		return
	}
	smallest := slices.MinFunc(group, func(a, b *trial) int { // One that rests on a choice would be a poor example.
		return cmp.Or(emptyFirst(a.Choice, b.Choice), bySize(a, b))
	})
	for _, t := range group {
		t.result.Cause, t.result.Suspect = smallest.Program.Name, suspect
	}
}

func bySize(a, b *trial) int { return shorterFirst(a.Case, b.Case) }
