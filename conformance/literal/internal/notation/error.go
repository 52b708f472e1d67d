package notation

import "fmt"

// An Error says what is wrong with a rule, and where.
type Error struct {
	// Part counts the premises before the one that is wrong. The conclusion comes after them all.
	Part    int
	Offset  int // in bytes, within that part
	Message string
}

func (e *Error) Error() string { return e.Message }

func errorAt(offset int, format string, args ...any) *Error {
	return &Error{Offset: offset, Message: fmt.Sprintf(format, args...)}
}

func (e *Error) in(part int) *Error {
	e.Part = part
	return e
}
