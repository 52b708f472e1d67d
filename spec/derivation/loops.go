package derivation

import (
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	longLoop   = 12   // a loop with more turns is abbreviated
	firstTurns = 3    // to these, its last whole turn, and what ends it
	turnBudget = 2000 // the steps of a later turn that are held in full
	maxRecent  = 64   // the premises among which a repetition is sought
)

// loops leaves out the middle turns of long loops. It holds each later turn back
// until the next begins, since it may be the last one, or the one that fails.
//
// A loop shows as a phrase that comes again among the premises of a step. Either each turn
// continues with the next, as in a while loop, or a library method applies a block again and again.
type loops struct {
	out  sink    // the next stage, or the recorder of a turn
	open []level // the first is around the roots
}

// A level is what is known of the premises of an open step.
type level struct {
	recent    []occurrence
	continued bool // the latest premise continues with the next
	loop      *loop
}

// reset keeps the level's memory for reuse.
func (l *level) reset() { *l = level{recent: l.recent[:0]} }

type occurrence struct {
	span   source.Span
	phrase string
}

type loop struct {
	head    occurrence // starts each turn
	chained bool       // each turn is one step, which continues with the next
	turns   int
	outer   sink
	omitted omission
	held    []*recorder
	// The parameters of a block are bound before its first step, but belong to the turn that it starts.
	bindings []part
}

func (l *loops) level() *level { return &l.open[len(l.open)-1] }

func (l *loops) begin(g goal) {
	level, here := l.level(), occurrence{g.Span, g.phrase}
	if level.loop != nil && level.loop.chained && (here != level.loop.head || g.separate) {
		l.release()
	}
	level.continued = level.continued && !g.separate
	if level.loop == nil {
		l.lookForLoop(here, !g.Core && len(l.open) > 1)
	}
	if level.loop != nil && here == level.loop.head {
		l.turn(level.loop)
	}
	l.passBindings()
	l.out.begin(g)
	l.push()
}

func (l *loops) push() {
	l.open = slices.Grow(l.open, 1)[:len(l.open)+1]
	l.level().reset()
}

func (l *loops) lookForLoop(here occurrence, mayBeBlock bool) {
	level := l.level()
	chained := level.continued && len(level.recent) > 0 && level.recent[len(level.recent)-1] == here
	if chained || mayBeBlock && slices.Contains(level.recent, here) {
		level.loop = &loop{head: here, chained: chained, turns: 1, outer: l.out}
		return
	}
	if len(level.recent) == maxRecent {
		level.recent = slices.Delete(level.recent, 0, maxRecent/2)
	}
	level.recent = append(level.recent, here)
}

func (l *loops) turn(loop *loop) {
	if loop.turns++; loop.turns <= firstTurns {
		return
	}
	for loop.turns > longLoop+1 && len(loop.held) > 1 {
		loop.omitted.add(loop.held[0].root.inside)
		loop.omitted.turns++
		loop.held = slices.Delete(loop.held, 0, 1)
	}
	next := &recorder{budget: turnBudget}
	l.out, loop.held = next, append(loop.held, next)
}

func (l *loops) note(n note) {
	if loop := l.level().loop; loop != nil && n.Kind == spec.Bound && len(loop.bindings) < latestParts {
		loop.bindings = append(loop.bindings, n)
		return
	}
	l.passBindings()
	l.out.note(n)
}

func (l *loops) passBindings() {
	if loop := l.level().loop; loop != nil {
		resend(loop.bindings, l.out)
		loop.bindings = loop.bindings[:0]
	}
}

func (l *loops) omit(o omission) {
	l.release()
	l.out.omit(o)
}

func (l *loops) end(c conclusion) {
	l.release()
	l.open = l.open[:len(l.open)-1]
	l.out.end(c)
	level := l.level()
	if level.continued = c.status == spec.Continues; level.loop != nil && level.loop.chained && !level.continued {
		l.release()
	}
}

// release ends the loop, if any, among the premises of the innermost step.
func (l *loops) release() {
	level := l.level()
	loop := level.loop
	if loop == nil {
		return
	}
	l.passBindings()
	l.out = loop.outer
	level.reset()
	if loop.omitted.turns > 0 {
		l.out.omit(loop.omitted)
	}
	for _, turn := range loop.held {
		resend(turn.root.parts, l.out)
	}
}
