package conformance

import (
	"context"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// profileLimits keep watching cheap. A longer run is known by its start.
var profileLimits = sem.Limits{Steps: 100_000, Timeout: DefaultTimeout}

// A trait is that a run used a rule, or used it in some way. The rule for calls
// is in every run, but a call of substr, or one with a block as an argument, is not.
type trait struct {
	rule    *spec.Rule
	premise *spec.Rule // optional
	word    string     // optional: the phrase's operator, or the built-in method that it calls
}

// A profile is what an observer learnt from sem's run of a program.
type profile struct {
	traits map[trait]bool
	open   []step

	long   bool   // the run did not end within profileLimits
	caveat string // the first
	safe   int    // bytes of output before it
}

type step struct {
	source.Span
	rule     *spec.Rule
	premises []step
}

func profileOf(ctx context.Context, c *Case) *profile {
	p := &profile{traits: map[trait]bool{}}
	b, _ := reference{spec.View{}.Fold(p)}.Run(ctx, c, profileLimits)
	p.long = b.Status == sem.Limit || b.Status == Runaway
	return p
}

func (p *profile) Begin(goal spec.Goal) { p.open = append(p.open, step{Span: goal.Span}) }

func (p *profile) End(conclusion spec.Conclusion) {
	last := len(p.open) - 1
	s, rule := p.open[last], conclusion.Rule
	p.traits[trait{rule: rule}], p.traits[trait{rule: rule, word: s.word()}] = true, true
	for _, premise := range s.premises {
		p.traits[trait{rule: rule, premise: premise.rule}] = true
	}
	if p.open = p.open[:last]; last > 0 {
		p.open[last-1].premises = append(p.open[last-1].premises, step{Span: s.Span, rule: rule})
	}
}

// word is the text that follows the leftmost premise. A step that leaves its phrase has none, since it would be the program's own name for a routine.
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

func (p *profile) Note(note spec.Note) {
	switch {
	case p.caveat != "":
	case note.Kind == spec.Wrote:
		p.safe += len(note.Text)
	case note.Kind == spec.Caveat:
		p.caveat = note.Text
	}
}

// excuse makes a difference inconclusive unless it comes before a caveat that the run is known to raise.
func (p *profile) excuse(result *Result, caveat string) {
	if p.safe <= result.agreed {
		result.excuse("after a caveat: " + oneLine(caveat))
	}
}
