package conformance

import (
	"context"
	"fmt"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// profileLimits keep watching cheap. A longer run is known by its start.
var profileLimits = sem.Limits{Steps: 100_000, Timeout: DefaultTimeout}

// A profile is what an observer learnt from sem's run of a program.
type profile struct {
	long     bool   // the run did not end within profileLimits
	written  int    // bytes of output
	caveat   string // the first
	caveatAt int    // how much had been written by then
}

func profileOf(ctx context.Context, c *Case) *profile {
	p := &profile{}
	b, _ := reference{p}.Run(ctx, c, profileLimits)
	p.long = b.Status == sem.Limit || b.Status == Runaway
	return p
}

func (*profile) Begin(spec.Goal)     {}
func (*profile) End(spec.Conclusion) {}

func (p *profile) Note(note spec.Note) {
	switch {
	case note.Kind == spec.Wrote:
		p.written += len(note.Text)
	case note.Kind == spec.Caveat && p.caveat == "":
		p.caveat, p.caveatAt = note.Text, p.written
	}
}

// excuseCaveat makes a difference inconclusive if it comes after a caveat.
func (p *profile) excuseCaveat(result *Result) {
	if p.caveat != "" && p.caveatAt <= result.agreed {
		result.excuse(fmt.Sprint("after a caveat: ", p.caveat))
	}
}
