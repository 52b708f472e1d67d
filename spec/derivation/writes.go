package derivation

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/source"
)

// A writeList writes each watched write as it happens, with the phrase and the call that made it.
type writeList struct {
	out     *bufio.Writer
	options Options
	watch   *watch
	steps   []occurrence // the open steps of the program's own
	calls   []replay.Change
	file    *source.File // of the last line of text
	listed  int
	started bool
}

// A listedWrite is a write as JSON gives it.
type listedWrite struct {
	write
	Phrase string      `json:"phrase"`
	Call   string      `json:"call"`
	Span   *spec.Range `json:"span"`
}

func newWriteList(out *bufio.Writer, options Options) *writeList {
	program := replay.Change{Label: programLabel}
	return &writeList{out: out, options: options, watch: newWatch(options.Watch), calls: []replay.Change{program}}
}

func (l *writeList) Begin(g spec.Goal) {
	l.steps, l.started = append(l.steps, occurrence{g.Span, g.Context.Phrase()}), true
}

func (l *writeList) Note(spec.Note)      {}
func (l *writeList) End(spec.Conclusion) { l.steps = l.steps[:len(l.steps)-1] }

func (l *writeList) Change(c replay.Change) {
	if c.Kind == replay.Called {
		l.calls = append(l.calls, c)
	}
	if c.Kind == replay.Returned {
		l.calls = l.calls[:len(l.calls)-1]
	}
	for _, w := range l.watch.pick(c) {
		step, call := l.steps[len(l.steps)-1], l.calls[len(l.calls)-1]
		if l.options.Covers(spec.Goal{Span: step.span, Routine: call.Label}) {
			l.list(listedWrite{w, step.phrase, callPhrase(call), spec.RangeOf(step.span)}, step.span.File)
		}
	}
}

func (l *writeList) list(w listedWrite, file *source.File) {
	if l.listed == 0 {
		l.open()
	}
	switch l.options.Format {
	case spec.JSON:
		if l.listed > 0 {
			l.out.WriteByte(',')
		}
		fmt.Fprintf(l.out, "\n%s", quote.JSON(w))
	default:
		if l.file != file {
			l.file = file
			fmt.Fprintf(l.out, "── %s\n", source.Visible(file.Name))
		}
		const phraseWidth = 24
		phrase := shorten(w.Phrase, phraseWidth)
		line := fmt.Sprintf("%4d  %-32s  %-*s  in %s", w.Span.Line, w.write, phraseWidth, phrase, w.Call)
		l.out.WriteString(source.Visible(line) + "\n")
	}
	l.listed++
}

func (l *writeList) open() {
	if l.options.Format == spec.JSON {
		fmt.Fprintf(l.out, `{"watch":%s,"writes":[`, quote.JSON(l.watch.names))
	}
}

func (l *writeList) finish() {
	if !l.started {
		return
	}
	remarks := []string{l.watch.remark()}
	if l.options.Selects() && l.watch.writes > 0 {
		remarks = append(remarks, fmt.Sprintf("%s selects %d of them.", selection(l.options.View), l.listed))
	}
	if l.listed == 0 {
		l.open()
	}
	if l.options.Format == spec.JSON {
		fmt.Fprintf(l.out, "],\"remarks\":%s}\n", quote.JSON(remarks))
		return
	}
	if l.listed > 0 {
		l.out.WriteByte('\n')
	}
	l.out.WriteString(source.Visible(strings.Join(remarks, " ")) + "\n")
}
