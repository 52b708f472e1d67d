package engine

import (
	"reflect"
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax/source"
)

// A Meter holds a run to its limits. Each method reports whether the run may go on.
type Meter interface {
	// Step counts a turn of a loop.
	Step() bool
	// Call counts a call that is made while depth others are in progress.
	Call(depth int) bool
	// Reserve counts memory that the run may have taken. The meter can ask [Run.Memory] what it really holds.
	Reserve(bytes int64) bool
}

const (
	// segmentGoals is how many goals, one inside another, share a Go stack. An overflow of that could not be recovered.
	segmentGoals = 2000
	// goalsPerReport is how many goals are begun between two reports to the meter.
	goalsPerReport = 64
	// goalsPerStep makes a step of a long stretch with no call or loop, so that a step limit stops any rules at all.
	goalsPerStep = 1 << 16

	// These are the bytes that a goal in progress and an entry of a store take, roughly.
	goalBytes  = 4000
	entryBytes = 160
)

// progress is where a run has got to.
type progress struct {
	here    source.Call
	callers []source.Call
	latest  Goal
	open    int // goals, one inside another
	deepest int // the most that have been open
	goals   int // since the last step
	begun   int

	released []*application
}

// derive returns the outputs of a goal. Unless that fails, the run is then back where it was.
func (r *Run) derive(goal Goal) (outputs []term.Term, err error) {
	here, callers := r.here, len(r.callers)
	r.open++
	if r.open%segmentGoals == 0 {
		outputs, err = r.deriveOnNewStack(goal)
	} else {
		outputs, err = r.deriveInTurn(goal)
	}
	r.open--
	if err == nil {
		r.here, r.callers = here, r.callers[:callers]
	}
	return outputs, err
}

func (r *Run) deriveOnNewStack(goal Goal) (outputs []term.Term, err error) {
	var rethrow func()
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() {
			if bug := recover(); bug != nil {
				rethrow = func() { panic(bug) }
			}
		}()
		outputs, err = r.deriveInTurn(goal)
	}()
	<-done
	if rethrow != nil {
		rethrow()
	}
	return outputs, err
}

// arrive moves the run to a goal, and reports whether it may go on. The goal may be the next turn of a loop.
func (r *Run) arrive(goal Goal, isTurn bool) bool {
	r.latest = goal
	r.begun++
	r.goals++
	if r.begun%goalsPerReport == 0 {
		deeper := max(0, r.open-r.deepest)
		r.deepest += deeper
		if !r.Meter.Reserve(int64(goalsPerReport*entryBytes + deeper*goalBytes)) {
			return false
		}
	}
	if isTurn || r.goals == goalsPerStep {
		r.goals = 0
		if !r.Meter.Step() {
			return false
		}
	}
	origin := term.OriginOf(goal.Subject())
	if origin == nil {
		return true
	}
	if origin.Routine != "" && !isTurn {
		r.goals = 0
		if !r.Meter.Call(len(r.callers)) {
			return false
		}
		r.callers, r.here.Routine = append(r.callers, r.here), origin.Routine
	}
	r.here.Span = origin.Phrase.Where()
	return true
}

// Here returns the phrase that the run has reached, and the routine that holds it.
func (r *Run) Here() source.Call { return r.here }

// Calls yields the place that each call in progress has reached, innermost first.
func (r *Run) Calls(yield func(source.Call) bool) {
	if !yield(r.here) {
		return
	}
	for _, call := range slices.Backward(r.callers) {
		if !yield(call) {
			return
		}
	}
}

// Memory estimates the bytes that the run holds: its goals in progress, and the maps of the latest.
func (r *Run) Memory() int64 {
	scales := scales{bytes: int64(r.open) * goalBytes, weighed: map[uintptr]bool{}}
	for _, input := range r.latest.Inputs {
		if m, ok := input.(*term.Map); ok {
			for entry := range m.All {
				scales.bytes += entryBytes
				scales.add(entry.Value)
			}
		}
	}
	return scales.bytes
}

// scales weigh the large values of a store, each once however many locations hold it.
type scales struct {
	bytes   int64
	weighed map[uintptr]bool
}

func (s *scales) add(t term.Term) {
	switch t := t.(type) {
	case term.Text:
		s.addOnce(reflect.ValueOf(t), len(t))
	case term.Big:
		s.addOnce(reflect.ValueOf(t.Int), t.BitLen()/8)
	case term.List:
		s.addOnce(reflect.ValueOf(t), len(t)*entryBytes/2)
	case *term.Node:
		if t.Origin == nil {
			for _, part := range t.Parts {
				s.add(part)
			}
		}
	}
}

func (s *scales) addOnce(value reflect.Value, bytes int) {
	if bytes > entryBytes && !s.weighed[value.Pointer()] {
		s.weighed[value.Pointer()] = true
		s.bytes += int64(bytes)
	}
}
