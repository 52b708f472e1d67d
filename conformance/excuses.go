package conformance

import (
	"context"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// excuse makes a result inconclusive.
func (r *Result) excuse(reason string) { r.Verdict, r.Reason = Inconclusive, reason }

// excuseAfter makes a failure inconclusive if the run had raised a caveat by the time that it went wrong.
func (t *trial) excuseAfter(first caveat) {
	if first.text != "" && first.after <= t.result.agreed {
		t.result.excuse("after a caveat: " + oneLine(first.text))
	}
}

// shortRun bounds a run that sem only watches, and one that any implementation should finish in time.
var shortRun = sem.Limits{Steps: 100_000, Timeout: DefaultTimeout}

// A caveat is the first open point that a run meets. It observes the run to find that.
type caveat struct {
	text  string // "" if there is none
	after int    // bytes of output
}

// firstCaveat watches only the start of a long run.
func firstCaveat(ctx context.Context, c *Case) (first caveat) {
	_, _ = reference{spec.View{}.Fold(&first)}.Run(ctx, c, shortRun) // The reference returns no error.
	return first
}

func (*caveat) Begin(spec.Goal)     {}
func (*caveat) End(spec.Conclusion) {}

func (c *caveat) Note(note spec.Note) {
	switch {
	case c.text != "":
	case note.Kind == spec.Wrote:
		c.after += len(note.Text)
	case note.Kind == spec.Caveat:
		c.text = note.Text
	}
}
