package derivation

import (
	"bufio"
	"fmt"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/source"
)

// A camera keeps the changes to the state, and when the run has ended draws the state at one visit to the view's lines.
//
// A visit is a selected step that is no premise of another in the same call. Its picture is taken after the last
// change that those lines make themselves, and not at its end: a let on one line may have a body of many.
// If the view selects nothing then the whole run is the visit, and nothing is marked.
type camera struct {
	out     *bufio.Writer
	options Options
	scales  *scales
	changes []replay.Change
	steps   []bool // for each open step, whether the view covers it
	search  search

	calls  []filmedCall
	visits int
	chosen *visit
	failed bool   // the run is unwinding
	reason string // the last premise that failed
}

// A filmedCall is a call in progress.
type filmedCall struct {
	visit *visit // that in progress in this call, if any
	depth int    // of the open steps around the call
}

type visit struct {
	number     int
	step       occurrence
	depth      int // of the open steps around it
	start, end int // in the changes
	result     replay.Value
	failure    string
	outdated   bool // other lines have changed the state since end
}

func (c *camera) Begin(g spec.Goal) {
	c.search.count(g, c.options.View)
	covered, current := c.options.Covers(g), &c.calls[len(c.calls)-1].visit
	if covered && *current == nil && !c.failed && (c.options.Selects() || c.visits == 0) {
		c.visits++
		step, now := occurrence{g.Span, g.Context.Phrase()}, len(c.changes)
		*current = &visit{number: c.visits, step: step, depth: len(c.steps), start: now, end: now}
		if c.options.Visit == 0 || c.options.Visit == c.visits {
			c.chosen = *current
		}
	}
	c.steps = append(c.steps, covered)
}

func (c *camera) Note(n spec.Note) {
	if n.Kind == spec.Violated {
		c.reason = n.Text
	}
}

func (c *camera) End(conclusion spec.Conclusion) {
	if conclusion.Status == spec.Failed && !c.failed {
		c.fail()
	}
	c.steps = c.steps[:len(c.steps)-1]
	current := &c.calls[len(c.calls)-1].visit
	v := *current
	if v == nil || v.depth != len(c.steps) {
		return
	}
	*current = nil
	if valued, ok := conclusion.Result.(replay.Valued); ok && v == c.chosen && !v.outdated && c.options.Selects() {
		v.result = valued.Value()
	}
}

// isOnItsLines reports whether one of the calls is in a visit, and the view covers the call's innermost step.
func (c *camera) isOnItsLines(call int) bool {
	depth := len(c.steps)
	if call+1 < len(c.calls) {
		depth = c.calls[call+1].depth
	}
	return c.calls[call].visit != nil && c.steps[depth-1]
}

// fail ends the visits that lead to the failure at that moment, with all the calls in progress.
func (c *camera) fail() {
	c.failed = true
	for i, call := range c.calls {
		if c.isOnItsLines(i) {
			call.visit.end, call.visit.failure = len(c.changes), c.reason
		}
	}
}

func (c *camera) Change(change replay.Change) {
	if change.Status == spec.Failed && !c.failed {
		c.fail()
	}
	switch change.Kind {
	case replay.Called:
		c.calls = append(c.calls, filmedCall{depth: len(c.steps)})
	case replay.Returned:
		c.calls = c.calls[:len(c.calls)-1]
	default:
	}
	if c.failed {
		return
	}
	c.changes = append(c.changes, change)
	c.scales.add(changeWeight(change))
	innermost := len(c.calls) - 1
	switch v := c.calls[innermost].visit; {
	case change.Kind == replay.Released:
	case !c.options.Selects():
		if c.chosen != nil && change.Kind != replay.Returned { // The last calls to end hold what the run has built.
			c.chosen.end = len(c.changes)
		}
	case c.isOnItsLines(innermost):
		v.end, v.outdated = len(c.changes), false
	case v != nil:
		v.outdated = true
	}
}

func (c *camera) finish() {
	if c.search.steps == 0 {
		return
	}
	p := picture{Remarks: c.remarks()}
	if v := c.chosen; v != nil {
		if !c.options.Selects() {
			v.start = v.end
		}
		p.Phrase, p.Span, p.Failure = v.step.phrase, spec.RangeOf(v.step.span), v.failure
		p.Visit, p.Visits = v.number, c.visits
		p.fill(replayed(c.changes[:v.end], v.start), v.result, c.options.All)
	}
	p.write(c.out, c.options)
}

func (c *camera) remarks() []string {
	flags := selection(c.options.View)
	switch {
	case !c.options.Selects():
		return nil
	case c.visits == 0:
		return c.search.remarks(c.options.View)
	case c.chosen == nil:
		return []string{fmt.Sprintf("%s has only %s.", flags, source.Count(c.visits, "visit"))}
	case c.visits > 1:
		const remark = "This is visit %d of %d to %s; --visit chooses another."
		return []string{fmt.Sprintf(remark, c.chosen.number, c.visits, flags)}
	}
	return nil
}
