package spec

import "github.com/sem-lang/sem/syntax/source"

// Fold returns an observer that passes on the steps of the core and of the library only if the view has them.
// The notes of a folded step go to the step around it, unless they are the core's own.
// A step ends with a note of how many steps of the library it has lost.
func (v View) Fold(next Observer) Observer { return &folder{view: v, next: next} }

type folder struct {
	view View
	next Observer
	open []foldedStep
}

type foldedStep struct {
	shown bool
	owner int // the index of the innermost source step that is shown, which may be this one, or -1
	lost  int // the library's source steps that this one owns
}

func (f *folder) Begin(goal Goal) {
	inLibrary := goal.Span.File != nil && goal.Span.File.Library
	shown := (f.view.Core || !goal.Core) && (f.view.Library || !inLibrary)
	step := foldedStep{shown: shown, owner: -1}
	if shown && !goal.Core {
		step.owner = len(f.open)
	} else if len(f.open) > 0 {
		step.owner = f.open[len(f.open)-1].owner
	}
	f.open = append(f.open, step)
	if shown {
		f.next.Begin(goal)
	} else if !goal.Core && step.owner >= 0 {
		f.open[step.owner].lost++
	}
}

func (f *folder) Note(note Note) {
	if !note.Core || f.view.Core && f.inShownStep() {
		f.next.Note(note)
	}
}

func (f *folder) End(conclusion Conclusion) {
	step := f.open[len(f.open)-1]
	if step.lost > 0 {
		f.next.Note(Note{Kind: Folded, Steps: step.lost, Text: source.Count(step.lost, "step") + " in the library"})
	}
	if step.shown {
		f.next.End(conclusion)
	}
	f.open = f.open[:len(f.open)-1]
}

func (f *folder) inShownStep() bool { return len(f.open) > 0 && f.open[len(f.open)-1].shown }
