package source

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
)

// A Kind classifies a diagnostic. Its text is what users read.
type Kind string

// The kinds of diagnostic.
const (
	SyntaxError   Kind = "syntax error"
	StaticError   Kind = "static error"
	RuntimeError  Kind = "runtime error"
	LimitError    Kind = "limit error"
	InternalError Kind = "internal error"
	Warning       Kind = "warning"
)

// A Diagnostic tells the user about one fault at one place.
type Diagnostic struct {
	Kind    Kind
	Span    Span
	Rule    string // the rule whose premise failed, if there is one
	Message string
	Stack   Stack // for a fault in a run
	// Missing, if it is set, is where something was left out, on an earlier line than the fault is noticed on.
	Missing Span
}

// A Stack lists the calls in progress, innermost first.
type Stack []Call

// A Call is one activation in a stack, or a count of activations left out.
type Call struct {
	Routine string
	Span    Span // the place that the routine had reached
	Omitted int
}

// Errorf makes a diagnostic that names no rule. It clips each word or string that is very long.
func Errorf(kind Kind, at Located, format string, args ...any) Diagnostic {
	clipped := slices.Clone(args)
	for i, arg := range args {
		if text, isText := arg.(string); isText {
			clipped[i] = clip(text)
		}
	}
	return Diagnostic{Kind: kind, Span: at.Where(), Message: ClipWords(fmt.Sprintf(format, clipped...))}
}

// MarshalJSON gives the place as a file, a line and a column.
func (d Diagnostic) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		place
		Kind    Kind   `json:"kind"`
		Rule    string `json:"rule"`
		Message string `json:"message"`
		Stack   Stack  `json:"stack,omitempty"`
	}{placeOf(d.Span), d.Kind, d.Rule, d.Message, d.Stack})
}

// MarshalJSON gives the place as a file, a line and a column.
func (c Call) MarshalJSON() ([]byte, error) {
	if c.Omitted > 0 {
		return json.Marshal(map[string]int{"omitted": c.Omitted})
	}
	return json.Marshal(struct {
		Routine string `json:"routine"`
		place
	}{c.Routine, placeOf(c.Span)})
}

type place struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

func placeOf(s Span) place {
	position := s.Position()
	return place{s.FileName(), position.Line, position.Column}
}

// Diagnostics is what a stage has to say about a program.
type Diagnostics []Diagnostic

// FirstError returns the first diagnostic that is not a warning.
func (ds Diagnostics) FirstError() (Diagnostic, bool) {
	for _, d := range ds {
		if d.Kind != Warning {
			return d, true
		}
	}
	return Diagnostic{}, false
}

// HasErrors reports whether any diagnostic is more than a warning.
func (ds Diagnostics) HasErrors() bool {
	_, found := ds.FirstError()
	return found
}

// Sort puts the diagnostics in source order. Files come in the order given, and others before them by name.
func (ds Diagnostics) Sort(files []*File) {
	slices.SortStableFunc(ds, func(a, b Diagnostic) int {
		return cmp.Or(
			cmp.Compare(slices.Index(files, a.Span.File), slices.Index(files, b.Span.File)),
			cmp.Compare(a.Span.FileName(), b.Span.FileName()),
			cmp.Compare(a.Span.Start, b.Span.Start),
		)
	})
}
