package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/shell"
)

// A Command is an implementation that the shell runs, in a scratch folder that holds the program and its support files.
// Any exit status but 0 is a [Failure].
type Command struct {
	// Line is the command. In it {} stands for the program's path, and {.} for that path without its extension.
	// A relative path before them, as in "./mycool {}", is taken from the current folder.
	Line string
	// Banners match text that the program did not print. Each match is dropped, with the rest of its line.
	Banners []*regexp.Regexp
	// Errors match the messages, on either stream, of a command that fails with status 0. The program's output ends at the first.
	Errors []*regexp.Regexp
	// Phases says that the command has sem's exit statuses, and starts its errors with FILE:LINE, so that both are compared.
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
func (cmd Command) Check(ctx context.Context) error {
	if !strings.Contains(cmd.Line, "{}") && !strings.Contains(cmd.Line, "{.}") {
		return fmt.Errorf("the command %q has no {} to stand for the program's path", cmd.Line)
	}
	return shell.Check(ctx, cmd.script())
}

func (cmd Command) script() string {
	var pairs []string
	for _, mark := range []string{`"`, `'`, ""} {
		pairs = append(pairs, mark+"{}"+mark, shell.Variable(programVariable), mark+"{.}"+mark, shell.Variable(stemVariable))
	}
	return strings.NewReplacer(pairs...).Replace(shell.Anchor(cmd.Line))
}

// Run implements [Implementation].
func (cmd Command) Run(ctx context.Context, c *Case, limits sem.Limits) (Behaviour, error) {
	exit, err := cmd.start(ctx, c, limits)
	if err == nil && exit.NotFound() && !cmd.startsAtAll(ctx, c.Language, limits) {
		err = fmt.Errorf("cannot start %q: %s (it runs in a scratch folder, so it may need absolute paths)", cmd.Line, oneLine(exit.Stderr))
	}
	if err != nil {
		return Behaviour{}, err
	}
	return cmd.interpret(exit, c.Expectation), nil
}

// startsAtAll tells a missing command from one such as "compile {}; ./a.out" that failed on one program.
func (cmd Command) startsAtAll(ctx context.Context, language string, limits sem.Limits) bool {
	cases, _ := LoadBuiltIn(language)
	cases = slices.DeleteFunc(cases, func(c *Case) bool { return c.Phase != "" || c.Output == nil || c.Edition != "" })
	if len(cases) == 0 {
		return false
	}
	simplest := slices.MinFunc(cases, func(a, b *Case) int { return len(a.Program.Text) - len(b.Program.Text) })
	exit, err := cmd.start(ctx, simplest, limits)
	return err == nil && !exit.NotFound()
}

func (cmd Command) start(ctx context.Context, c *Case, limits sem.Limits) (exit shell.Exit, err error) {
	scratch, err := os.MkdirTemp("", "sem-")
	if err == nil {
		defer func() { _ = os.RemoveAll(scratch) }() // What the command has made may not be ours to remove.
		scratch, err = filepath.Abs(scratch)
	}
	files, name, unread := c.bundle(c.support)
	if err = cmp.Or(err, unread); err == nil {
		err = files.write(scratch)
	}
	if err != nil {
		return exit, err
	}
	ctx, cancel := withTimeout(ctx, limits)
	defer cancel()
	program := filepath.Join(scratch, name)
	exit, err = shell.Run(ctx, shell.Job{
		Script: cmd.script(), Folder: filepath.Dir(program), Input: c.Input, MaxOutput: MaxOutput,
		Environment: []string{programVariable + "=" + program, stemVariable + "=" + filepath.Join(scratch, stemOf(name)), editionVariable + "=" + c.Edition},
	})
	// The scratch folder's name would make each report different.
	hide := strings.NewReplacer(filepath.Dir(program)+string(filepath.Separator), "")
	exit.Stdout, exit.Stderr = hide.Replace(exit.Stdout), hide.Replace(exit.Stderr)
	return exit, err
}

func (cmd Command) interpret(exit shell.Exit, expected Expectation) Behaviour {
	output, complaint := cmd.splitAtError(cmd.withoutBanners(exit.Stdout), expected)
	_, warning := cmd.splitAtError(exit.Stderr, Expectation{})
	b := Behaviour{Status: Failure, Output: output, Message: cmp.Or(complaint, warning, exit.Summary())}
	switch {
	case errors.Is(exit.Stopped, shell.ErrTooMuchOutput):
		b.Status, b.Message = Runaway, errTooMuchOutput.Error()
	case exit.Stopped != nil:
		b.Status, b.Message = Runaway, exit.Stopped.Error()
	case exit.Code == sem.Limit.ExitCode() && (cmd.Phases || strings.Contains(exit.Stderr, "limit error: ")):
		b.Status = sem.Limit
	case exit.Code != 0 && cmd.Phases:
		b.Status, b.Line = statusOfCode(exit.Code), errorLine(exit.Stderr)
	case exit.Code == 0 && complaint+warning == "":
		b.Status, b.Message = sem.OK, ""
		if cmd.PrintsResult {
			b.Output, b.Result = splitAtResult(output, expected)
		}
	}
	return b
}

func (cmd Command) withoutBanners(output string) string {
	for _, banner := range cmd.Banners {
		var kept strings.Builder
		for line := range strings.Lines(output) {
			if match := banner.FindStringIndex(strings.TrimRight(line, "\r\n")); match != nil {
				line = line[:match[0]]
			}
			kept.WriteString(line)
		}
		output = kept.String()
	}
	return output
}

// splitAtError finds the first line that reports an error. A message may follow the program's
// last words on their line, and the pattern need not match its start, so the expected output says where it does start.
func (cmd Command) splitAtError(text string, expected Expectation) (output, message string) {
	start := 0
	for line := range strings.Lines(text) {
		line, next := strings.TrimRight(line, "\r\n"), start+len(line)
		for _, pattern := range cmd.Errors {
			if match := pattern.FindStringIndex(line); match != nil {
				end := start
				if expected.Output != nil {
					end = max(start, commonPrefix(*expected.Output, text[:start+match[0]]))
				}
				return text[:end], cmp.Or(text[end:start+len(line)], "an error")
			}
		}
		start = next
	}
	return text, ""
}

// splitAtResult takes what follows the expected output as the final value.
func splitAtResult(text string, expected Expectation) (output string, result *string) {
	if expected.Output == nil {
		return text, nil
	}
	output = strings.TrimRight(*expected.Output, "\n")
	if rest, found := strings.CutPrefix(text, output); found {
		return output, new(strings.TrimSpace(rest))
	}
	return text, nil
}

func statusOfCode(code int) sem.Status {
	for _, status := range statusesOf[Any] {
		if status.ExitCode() == code {
			return status
		}
	}
	return sem.InternalError
}

func errorLine(messages string) int {
	for _, match := range regexp.MustCompile(`(?m)^.*?:(\d+):(?:\d+:)? ?(warning)?`).FindAllStringSubmatch(messages, -1) {
		if line, err := strconv.Atoi(match[1]); err == nil && match[2] == "" {
			return line
		}
	}
	return 0
}
