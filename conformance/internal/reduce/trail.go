package reduce

import (
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// An extent is a span of the program, whichever parse it comes from.
type extent struct{ start, end int }

func extentOf(s source.Span) extent { return extent{s.Start, s.End} }

// A trail observes sem's run of a program, up to where the outputs part.
type trail struct {
	left    int          // bytes of output before that point
	file    *source.File // the program's own
	open    []extent     // zero for a step in another file
	starts  []int        // of the phrases evaluated, sorted when the run is over
	values  map[extent]string
	callees map[extent]extent // for a call, the first phrase evaluated outside it
}

func (r *reducer) watch() *trail {
	t := &trail{values: map[extent]string{}, callees: map[extent]extent{}}
	r.Watch(func(agreed int) spec.Observer {
		t.left = agreed
		return spec.View{}.Fold(t)
	})
	slices.Sort(t.starts)
	return t
}

func (t *trail) Begin(goal spec.Goal) {
	var here extent
	if t.file == nil {
		t.file = goal.Span.File
	}
	if goal.Span.File == t.file && t.left >= 0 {
		here = extentOf(goal.Span)
		t.starts = append(t.starts, here.start)
		t.noteCall(here)
	}
	t.open = append(t.open, here)
}

func (t *trail) noteCall(here extent) {
	if len(t.open) == 0 {
		return
	}
	caller := t.open[len(t.open)-1]
	if _, known := t.callees[caller]; !known && (here.start < caller.start || here.end > caller.end) {
		t.callees[caller] = here
	}
}

func (t *trail) Note(note spec.Note) {
	if note.Kind == spec.Wrote {
		t.left -= len(note.Text)
	}
}

func (t *trail) End(conclusion spec.Conclusion) {
	last := len(t.open) - 1
	if conclusion.Status == spec.Derived && conclusion.Result != nil {
		t.values[t.open[last]] = conclusion.Result.String()
	}
	t.open = t.open[:last]
}

// reached reports whether any phrase in a span was evaluated.
func (t *trail) reached(s source.Span) bool {
	i, _ := slices.BinarySearch(t.starts, s.Start)
	return i < len(t.starts) && t.starts[i] < s.End
}
