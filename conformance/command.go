package conformance

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/shell"
)

// A Command is an implementation that the shell runs, in a scratch folder that holds the program and its support files.
// An exit status from 1 to 127 is a [Failure]. After a higher one, or a signal, the command has [Crashed].
type Command struct {
	// Line is the command. In it {} stands for the program's path, and {.} for that path without its extension.
	// A relative path before them, as in "./mycool {}", is taken from the current folder.
	Line string
	// Compile, if set, is a command to run before Line, in the same folder. If it fails it has [Refused] the program,
	// and if Line fails that is a run-time error. At a [Stage] before the run, it is run alone.
	Compile string
	// Preset supplies the banners and errors of a well-known runtime.
	Preset Preset
	// Banners match text that the program did not print. Each match is dropped, with the rest of its line.
	Banners []*regexp.Regexp
	// Errors match the messages, on either stream, of a command that fails with status 0.
	// The program's output ends at the first.
	Errors []*regexp.Regexp
	// Phases says that the command has sem's exit statuses, and starts its errors with FILE:LINE,
	// so that both are compared.
	Phases bool
	// PrintsResult says that the command prints a program's final value, if it has one, after its output.
	PrintsResult bool
}

// The paths reach the shell in variables, so that no file's name can be read as a command.
const (
	programVariable = "SEM_PROGRAM"
	stemVariable    = "SEM_STEM"
	editionVariable = "SEM_EDITION"
)

// Check returns an error if the command is not one that the shell can read, or has no place for the program.
func (cmd Command) Check(ctx context.Context) error { return cmd.CheckAt(ctx, "") }

// CheckAt is Check for a command that is to be tested at a stage, which may give it its program as input.
func (cmd Command) CheckAt(ctx context.Context, stage Stage) error {
	first := cmp.Or(cmd.Compile, cmd.Line)
	if !strings.Contains(first, "{}") && !strings.Contains(first, "{.}") && !stage.readsInput() {
		return fmt.Errorf("the command %q has no {} to stand for the program's path", first)
	}
	if _, err := cmd.Preset.Language(); err != nil {
		return err
	}
	return cmp.Or(shell.Check(ctx, scriptOf(cmd.Compile)), shell.Check(ctx, scriptOf(cmd.Line)))
}

func scriptOf(line string) string {
	return shell.Substitute(shell.AnchorPipeline(line), map[string]string{"{}": programVariable, "{.}": stemVariable})
}

// Run implements [Implementation].
func (cmd Command) Run(ctx context.Context, c *Case, limits sem.Limits) (Behaviour, error) {
	b, missing, err := cmd.run(ctx, c, limits)
	if err == nil && missing != nil && !cmd.startsAtAll(ctx, c, limits) {
		return Behaviour{}, missing
	}
	return b, err
}

// A startError says that the shell did not find a command.
type startError struct{ line, complaint string }

func (e *startError) Error() string {
	return fmt.Sprintf("cannot start %q: %s (it runs in a scratch folder, so it may need absolute paths)",
		e.line, oneLine(e.complaint))
}

// startsAtAll tells a missing command from one such as "compile {}; ./a.out" that failed on one program.
func (cmd Command) startsAtAll(ctx context.Context, like *Case, limits sem.Limits) bool {
	return slices.ContainsFunc(simplestPrograms(like), func(simple *Case) bool {
		simple.stage = like.stage
		_, missing, err := cmd.run(ctx, simple, limits)
		return err == nil && missing == nil
	})
}

// run is Run for one attempt. Its second result is set if the shell did not find the command.
func (cmd Command) run(ctx context.Context, c *Case, limits sem.Limits) (Behaviour, *startError, error) {
	w, err := newWorkplace(c)
	defer w.remove()
	if err != nil {
		return Behaviour{}, nil, err
	}
	ctx, cancel := withTimeout(ctx, limits)
	defer cancel()
	if err := w.placeDump(c); err != nil {
		return Behaviour{}, nil, err
	}
	switch {
	case c.stage.isFront():
		return cmd.runPhase(ctx, w, c)
	case cmd.Compile == "":
		exit, err := w.run(ctx, cmd.Line, c.Input)
		return cmd.interpret(exit, c, Failure), missingIn(cmd.Line, exit), err
	}
	exit, err := w.run(ctx, cmd.Compile, "")
	b := cmd.interpretCompiler(exit, c)
	if err != nil || b.Status != sem.OK || c.CheckOnly || c.mustBeRefused() {
		return b, missingIn(cmd.Compile, exit), err
	}
	exit, err = w.run(ctx, cmd.Line, c.Input)
	b = cmd.interpret(exit, c, sem.RuntimeError)
	b.Compiled = true
	if b.Status == Refused {
		b.Status = sem.RuntimeError
	}
	return b, missingIn(cmd.Line, exit), err
}

// runPhase gives one phase of a compiler what the phase before it would, and collects what it makes.
func (cmd Command) runPhase(ctx context.Context, w *workplace, c *Case) (Behaviour, *startError, error) {
	line, input := cmp.Or(cmd.Compile, cmd.Line), ""
	if reads := c.stage.reads; reads != nil && reads.extension == "" {
		input, _ = reads.of(c)
	}
	exit, err := w.run(ctx, line, input)
	b := cmd.interpret(exit, c, Refused)
	if writes := c.stage.writes; writes != nil && writes.extension != "" {
		written, _ := readFile(disk{}, w.stem+writes.extension) // A phase that writes no file has the wrong output.
		b.Output = string(written)
	}
	return b, missingIn(line, exit), err
}

func missingIn(line string, exit shell.Exit) *startError {
	if exit.NotFound() {
		return &startError{line, exit.Stderr}
	}
	return nil
}
