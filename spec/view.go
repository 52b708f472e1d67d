package spec

// A View selects the steps of a derivation that are shown. The zero View shows the source-level steps of the user's own code.
type View struct {
	Core    bool // also the steps of the core calculus
	Library bool // also the steps inside the language's library
}

// Select returns an observer that passes on what the view shows. The notes of a hidden step go to the shown step around it.
func (v View) Select(next Observer) Observer { return &selection{view: v, next: next} }

type selection struct {
	view  View
	next  Observer
	shown []bool // for each open step
}

func (s *selection) Begin(goal Goal) {
	inLibrary := goal.Span.File != nil && goal.Span.File.Library
	shown := (s.view.Core || !goal.Core) && (s.view.Library || !inLibrary)
	if s.shown = append(s.shown, shown); shown {
		s.next.Begin(goal)
	}
}

func (s *selection) Note(note Note) {
	if s.view.Core || !note.Core {
		s.next.Note(note)
	}
}

func (s *selection) End(conclusion Conclusion) {
	last := len(s.shown) - 1
	if s.shown[last] {
		s.next.End(conclusion)
	}
	s.shown = s.shown[:last]
}
