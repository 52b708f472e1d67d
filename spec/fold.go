package spec

// Fold returns an observer that passes on the steps of the core and of the library only if the view has them.
// The notes of a folded step go to the step around it, unless they are the core's own.
// If next is a [StateObserver] then so is the result, which passes on every change.
func (v View) Fold(next Observer) Observer {
	f := &folder{view: v, next: next}
	if state, ok := next.(StateObserver); ok {
		return stateFolder{f, state}
	}
	return f
}

type stateFolder struct {
	*folder
	state StateObserver
}

func (f stateFolder) Change(change Change) { f.state.Change(change) }

type folder struct {
	view  View
	next  Observer
	shown []bool // for each open step
}

func (f *folder) Begin(goal Goal) {
	inLibrary := goal.Span.File != nil && goal.Span.File.Library
	shown := (f.view.Core || !goal.Core) && (f.view.Library || !inLibrary)
	if f.shown = append(f.shown, shown); shown {
		f.next.Begin(goal)
	}
}

func (f *folder) Note(note Note) {
	if !note.Core || f.view.Core && f.inShownStep() {
		f.next.Note(note)
	}
}

func (f *folder) End(conclusion Conclusion) {
	if f.inShownStep() {
		f.next.End(conclusion)
	}
	f.shown = f.shown[:len(f.shown)-1]
}

func (f *folder) inShownStep() bool { return len(f.shown) > 0 && f.shown[len(f.shown)-1] }
