package spec

import (
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// A View says what to show of a derivation. The zero View shows the source-level steps of the user's own code.
type View struct {
	Core    bool // also the steps of the core calculus
	Library bool // also the steps inside the language's library
	All     bool // abbreviate no loop, value or long derivation

	// These select steps, each of which is shown with its premises. A step must meet all that are set.
	Lines Lines  // where its phrase starts
	In    string // the method or procedure that holds its phrase, with or without its class
	Rule  string // the rule that derives it, by a name that [Find] knows

	// Depth is the number of levels of premises to show. Zero means all, or one if Rule is set.
	Depth int

	// These ask about the state of a run, in place of its derivation. Lines and In select within them.
	Calls bool   // only the calls, with their arguments and results
	Watch string // every write to the variables and fields with these names, which commas separate
	Store bool   // a picture of the state at the selected lines, or else at the failure or the end
	Visit int    // which visit to those lines to draw, from 1; zero means the last
}

// Selects reports whether the view picks some steps, rather than the whole derivation.
func (v View) Selects() bool { return v.Lines != Lines{} || v.In != "" || v.Rule != "" }

// Covers reports whether a goal lies in the lines and the routine that the view selects.
func (v View) Covers(goal Goal) bool {
	return (v.Lines == Lines{} || v.Lines.hold(goal.Span)) && (v.In == "" || namesRoutine(v.In, goal.Routine))
}

// namesRoutine lets a name leave out the class before it and the parameters after it.
func namesRoutine(name, routine string) bool {
	stem, _, _ := strings.Cut(routine, "(")
	return routine == name || stem == name || strings.HasSuffix(routine, "."+name) || strings.HasSuffix(stem, "."+name)
}

// Lines are a range of lines, in the named file or in any. The zero Lines is no range.
type Lines struct {
	File        string
	First, Last int
}

// ParseLines reads 12, 12-20 or main.cl:12.
func ParseLines(text string) (Lines, error) {
	colon := strings.LastIndexByte(text, ':')
	from, to, isRange := strings.Cut(text[colon+1:], "-")
	if !isRange {
		to = from
	}
	first, firstErr := strconv.Atoi(from)
	last, lastErr := strconv.Atoi(to)
	if firstErr != nil || lastErr != nil || first < 1 || last < first {
		return Lines{}, errors.New("give a line such as 12, 12-20 or main.cl:12")
	}
	return Lines{text[:max(colon, 0)], first, last}, nil
}

// String gives the form that ParseLines reads.
func (l Lines) String() string {
	text := strconv.Itoa(l.First)
	switch {
	case l == Lines{}:
		return ""
	case l.Last > l.First:
		text = fmt.Sprintf("%d-%d", l.First, l.Last)
	}
	if l.File != "" {
		return l.File + ":" + text
	}
	return text
}

func (l Lines) hold(span source.Span) bool {
	if !span.InUserCode() || l.File != "" && l.File != span.File.Name && l.File != filepath.Base(span.File.Name) {
		return false
	}
	line := span.File.LineOf(span.Start)
	return l.First <= line && line <= max(l.First, l.Last)
}
