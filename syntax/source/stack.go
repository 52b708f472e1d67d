package source

import "slices"

// NewStack lists the innermost calls of a run, and counts those beyond them.
// It folds a recursion, and leaves out code that is in no routine.
func NewStack(calls []Call, beyond int) Stack {
	const shownRepeats = 3
	var stack Stack
	for i, call := range calls {
		switch {
		case i >= shownRepeats && !slices.ContainsFunc(calls[i-shownRepeats:i], func(c Call) bool { return c != call }):
			stack = stack.omit(1)
		case call.Routine != "":
			call.Routine = clip(call.Routine)
			stack = append(stack, call)
		}
	}
	return stack.omit(beyond)
}

func (s Stack) omit(calls int) Stack {
	if calls == 0 {
		return s
	}
	if len(s) == 0 || s[len(s)-1].Omitted == 0 {
		s = append(s, Call{})
	}
	s[len(s)-1].Omitted += calls
	return s
}
