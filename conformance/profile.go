package conformance

import (
	"context"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// profileLimits keep watching cheap. A longer run is known by its start.
var profileLimits = sem.Limits{Steps: 100_000, Timeout: DefaultTimeout}

// A trait is that a run used a rule, or used it with another as a premise. Rules
// such as that for calls are in every run, but their combinations are not.
type trait struct{ rule, premise *spec.Rule }

// A profile is what an observer learnt from sem's run of a program.
type profile struct {
	traits map[trait]bool
	open   [][]*spec.Rule // for each open step, the rules of its premises so far

	long   bool   // the run did not end within profileLimits
	caveat string // the first
	safe   int    // bytes of output before it
}

func profileOf(ctx context.Context, c *Case) *profile {
	p := &profile{traits: map[trait]bool{}, open: [][]*spec.Rule{nil}}
	b, _ := reference{spec.View{}.Select(p)}.Run(ctx, c, profileLimits)
	p.long = b.Status == sem.Limit || b.Status == Runaway
	return p
}

func (p *profile) Begin(spec.Goal) { p.open = append(p.open, nil) }

func (p *profile) End(conclusion spec.Conclusion) {
	last := len(p.open) - 1
	p.traits[trait{rule: conclusion.Rule}] = true
	for _, premise := range p.open[last] {
		p.traits[trait{conclusion.Rule, premise}] = true
	}
	if p.open = p.open[:last]; conclusion.Status != spec.Continues {
		p.open[last-1] = append(p.open[last-1], conclusion.Rule)
	}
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
