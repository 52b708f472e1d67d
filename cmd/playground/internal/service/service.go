// Package service is sem as the playground's page sees it: it answers one request about one program.
//
// The page sends a [Request] to a worker as JSON, and gets an [Answer]. Only a run says anything in between: it
// writes to a [Terminal] as it goes, and reads from it too unless the request has the input.
//
// A program is a list of files. One whose name ends in .rules replaces some of the language's rules, and the program
// is then run by the rules' text. Of the rest, Cool takes all as one program. Any other language starts from the
// first, and the others are the modules that it may import.
//
// Nothing here needs a browser. Command worker joins this package to one.
package service

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/derivation"
	"github.com/sem-lang/sem/syntax/source"
)

// A Task is what a request asks for.
type Task string

// The tasks. Decode and Colour are about the first file alone.
const (
	Decode     Task = "decode" // turns the bytes of a saved file into text
	Colour     Task = "colour"
	Check      Task = "check"
	Run        Task = "run"
	Evaluation Task = "evaluation" // makes the explorer's page for the derivation
	Typing     Task = "typing"
	Desugared  Task = "desugared"
	Core       Task = "core"
)

// A Request is a task and its program. web/protocol.js has the same types.
type Request struct {
	Task    Task         `json:"task"`
	Files   []sem.Source `json:"files"`
	Edition string       `json:"edition"`
	Input   []byte       `json:"input"`
	Seed    int64        `json:"seed"`
	// Patient lifts the time limit, and allows deeper calls and longer derivations.
	Patient bool `json:"patient"`

	// These are for a derivation, and are written as the flags of sem trace are.
	Literal bool   `json:"literal"`
	Blank   string `json:"blank"`
	Lines   string `json:"lines"`
}

// An Answer is what became of a request.
type Answer struct {
	Status   sem.Status `json:"status"`
	Problems []Problem  `json:"problems"`
	Result   *string    `json:"result,omitempty"`
	Text     string     `json:"text"` // a decoded file, a stage or a page
	Colours  []Stretch  `json:"colours,omitempty"`
	// Starved says that a traced program read past the end of its input.
	Starved bool `json:"starved,omitempty"`
}

// Refused is the status of a request that could not be carried out. The command exits with 2 for it.
const Refused sem.Status = "refused"

// Limits bound the work on a request.
type Limits struct {
	sem.Limits
	Output     int   // bytes that a run may print
	TraceSteps int64 // calls and turns of loops in a derivation
}

// Limits returns those for a request in a browser. They are lower than the command's, since a tab has less memory and
// its reader less patience. A worker does nothing but serve, so the limit on memory is on its whole heap.
func (r Request) Limits() Limits {
	limits := Limits{
		Limits: sem.Limits{Depth: 25_000, Memory: Memory, Timeout: 10 * time.Second, WholeHeap: true},
		Output: 512 << 10, TraceSteps: 10_000,
	}
	if r.Patient {
		limits.Depth, limits.Timeout, limits.TraceSteps = 250_000, 0, sem.DefaultTraceSteps
	}
	return limits
}

// Memory is the most bytes that the work on a request in a browser may hold.
const Memory = 256 << 20

// Serve carries out a request. Only a run uses the terminal.
func Serve(ctx context.Context, request Request, limits Limits, terminal Terminal) Answer {
	answer, err := carryOut(ctx, request, limits, terminal)
	if err != nil {
		return Refusal(err)
	}
	return answer
}

func carryOut(ctx context.Context, request Request, limits Limits, terminal Terminal) (Answer, error) {
	switch {
	case len(request.Files) == 0:
		return Answer{}, errors.New("the program has no file")
	case request.Task == Decode:
		return decode(request.Files[0])
	case request.Task == Colour:
		colours, err := colour(ctx, request.Files[0], request.Edition, limits.Limits)
		return Answer{Status: sem.OK, Colours: colours}, err
	}
	p, err := newProgram(request, limits.Limits)
	if err != nil {
		return Answer{}, err
	}
	switch request.Task {
	case Check:
		return p.check(ctx)
	case Run:
		return p.run(ctx, request.Input, limits.Output, terminal)
	case Evaluation, Typing:
		p.options.Limits.Steps = limits.TraceSteps
		return p.explore(ctx, request)
	case Desugared:
		return p.showDesugared(ctx)
	case Core:
		return p.showCore()
	}
	return Answer{}, fmt.Errorf("there is no task named %q", request.Task)
}

func decode(saved sem.Source) (Answer, error) {
	file, err := source.Decode(saved.Name, saved.Text)
	if err != nil {
		return Answer{}, err
	}
	return Answer{Status: sem.OK, Text: file.Text}, nil
}

func (p *program) show(stage sem.Stage) (Answer, error) {
	var text strings.Builder
	answer, err := answerOf(sem.Show(&text, stage, spec.Text, p.sources, p.options))
	answer.Text = text.String()
	return answer, err
}

// showDesugared colours the text too, since it is a program of the same language.
func (p *program) showDesugared(ctx context.Context) (Answer, error) {
	answer, err := p.show(sem.Desugared)
	if err != nil {
		return answer, err
	}
	desugared := sem.Source{Name: p.sources[0].Name, Text: []byte(answer.Text)}
	answer.Colours, err = colour(ctx, desugared, p.options.Edition, p.options.Limits)
	return answer, err
}

func (p *program) showCore() (Answer, error) {
	answer, err := p.show(sem.Core)
	answer.Colours = colourMatches(corePattern, answer.Text)
	return answer, err
}

// explore makes the page of sem trace --format html.
func (p *program) explore(ctx context.Context, request Request) (Answer, error) {
	how, err := request.traceOptions()
	if err != nil {
		return Answer{}, err
	}
	trace := sem.Trace
	if request.Literal || p.hasChangedRules(how.Types) {
		trace = p.rules.Trace
	}
	var page strings.Builder
	var end inputEnd
	p.options.Stdin = io.MultiReader(bytes.NewReader(request.Input), &end)
	answer, err := answerOf(trace(ctx, &page, p.sources, p.options, how))
	answer.Text, answer.Starved = page.String(), end.reached.Load()
	return answer, err
}

func (r Request) traceOptions() (how sem.TraceOptions, err error) {
	how = sem.TraceOptions{Format: spec.HTML, Types: r.Task == Typing}
	if r.Blank != "" {
		how.Blank, err = derivation.ParseBlanks(r.Blank)
	}
	if r.Lines != "" && err == nil {
		how.Lines, err = spec.ParseLines(r.Lines)
	}
	return how, err
}
