package conformance

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/message"
)

// confirmRejections takes back each pass that is earned by failing, unless controls show that the failure is about the
// program's error. Some valid program must be accepted, and none may fail with the same message.
func (b *bench) confirmRejections(ctx context.Context, trials []*trial) error {
	rejections := gen.Where(trials, func(t *trial) bool {
		return t.result.Verdict == Pass && t.Phase != "" && !t.controlled
	})
	controls := map[string]*controls{}
	var failure error
	for _, t := range rejections {
		if controls[t.Language] == nil {
			controls[t.Language] = controlsAmong(trials, t)
		}
		failure = cmp.Or(failure, controls[t.Language].confirm(ctx, t))
	}
	return failure
}

// controls are the valid programs of one language that the implementation has run.
type controls struct {
	accepted, succeeded bool
	refused             []refusal
	untried             []*Case // simple programs, in case the test has no valid one that is accepted
}

// A refusal is a valid program on which the implementation wrongly failed.
type refusal struct {
	*trial
	message message.Message
}

func controlsAmong(trials []*trial, like *trial) *controls {
	c := &controls{}
	for _, t := range trials {
		if t.Language == like.Language && t.got.Status != "" && (t.Phase == "" || t.Phase == Runtime) {
			c.add(t)
		}
	}
	if !c.succeeded {
		c.untried = simplestPrograms(like.Case)
	}
	return c
}

func (c *controls) add(t *trial) {
	c.accepted = c.accepted || t.wasAccepted()
	c.succeeded = c.succeeded || t.got.Status == sem.OK && t.Phase == ""
	if t.result.Verdict == Fail && t.result.Symptom == FalseError && t.Choice == "" {
		c.refused = append(c.refused, refusal{t, t.message()})
	}
}

// wasAccepted reports whether the implementation has evidently got past its checks of a valid program.
func (t *trial) wasAccepted() bool {
	ran := !t.stage.isFront() && !t.got.MessageInOutput && t.result.agreed > 0
	return t.got.Status == sem.OK || t.got.Compiled || ran
}

func (t *trial) message() message.Message { return message.Of(t.got.Message, t.Program, t.Language) }

// suffice reports whether there is a control for a trial. A run-time error needs a program that runs to its end.
func (c *controls) suffice(t *trial) bool { return c.succeeded || c.accepted && t.mustBeRefused() }

func (c *controls) confirm(ctx context.Context, t *trial) error {
	for !c.suffice(t) && len(c.untried) > 0 {
		control, err := t.bench.judgeCase(ctx, t.bench.begin(c.untried[0]))
		if err != nil {
			t.result.excuse("no valid program has been run, to show that this one's rejection means something")
			return err
		}
		c.untried = c.untried[1:]
		c.add(control)
	}
	if !c.suffice(t) {
		t.result.Verdict = Fail
		t.result.Mismatch = Mismatch{
			Symptom: BlindError, Reason: "it fails, but it fails on every valid program too, so that shows nothing",
			Transcript: t.got.Transcript,
		}
		return nil
	}
	if t.failedControl != nil {
		t.result.excuse("the valid program that it was made from fails too: " + t.failedControl.result.Reason)
		return nil
	}
	if t.Output != nil && t.significant(*t.Output) != "" {
		return nil // It printed all that comes before the error, which is evidence enough.
	}
	own := t.message()
	same := slices.IndexFunc(c.refused, func(r refusal) bool {
		return r.got.Status == t.got.Status && r.message.Same(own)
	})
	if same >= 0 {
		t.result.excuse(fmt.Sprintf("it fails, but with the message that it gives the valid program %s: %s",
			oneLine(c.refused[same].Program.Name), oneLine(c.refused[same].got.Message)))
	}
	return nil
}

// tryOwnControl runs the valid program from which a generated one was made. If the implementation does not accept
// that, what it did with the broken one shows nothing, and [bench.confirmRejections] gives the verdict.
func (t *trial) tryOwnControl(ctx context.Context, valid *Case) error {
	control, err := t.bench.compare(ctx, valid)
	if err != nil {
		return err
	}
	failsAlike := control.got.Status == t.got.Status && control.message().Same(t.message())
	t.controlled = control.wasAccepted() && !failsAlike
	if !t.controlled {
		t.failedControl = control
		t.result.Verdict, t.result.Mismatch = Pass, Mismatch{}
	}
	return nil
}

// simplestPrograms returns the shortest built-in cases that print something and succeed, for a case's edition.
func simplestPrograms(like *Case) (simplest []*Case) {
	for _, c := range shortestCases()[like.Language] {
		copied := *c
		copied.Edition = like.Edition
		simplest = append(simplest, &copied)
	}
	return simplest
}

var shortestCases = sync.OnceValue(func() map[string][]*Case {
	const most = 5
	cases, _ := LoadBuiltIn("") // The suite is embedded, and its own tests show that it loads.
	slices.SortStableFunc(cases, shorterFirst)
	shortest := map[string][]*Case{}
	for _, c := range cases {
		plain := c.Phase == "" && c.Edition == "" && c.Choice == "" && c.Input == "" && c.Result == nil
		if plain && c.Output != nil && *c.Output != "" && len(shortest[c.Language]) < most {
			shortest[c.Language] = append(shortest[c.Language], c)
		}
	}
	return shortest
})
