package conformance

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/conformance/internal/message"
	"github.com/sem-lang/sem/conformance/internal/shell"
)

// crashStatus is the least exit status that stands for a signal, or on Windows for an exception.
const crashStatus = 128

// searchedBytes is how much of a text is searched for a sign that is only helpful.
const searchedBytes = 16 << 10

func startOf(text string, bytes int) string { return text[:min(len(text), bytes)] }

// interpret says what a command's exit and its two streams mean. The status is that of a failure which says no more.
func (cmd Command) interpret(exit shell.Exit, c *Case, failure sem.Status) Behaviour {
	expected := c.Expectation
	if exit.Stopped != nil { // Reading all of a flood would take seconds.
		most := len(*cmp.Or(expected.Output, new(""))) + searchedBytes
		exit.Stdout, exit.Stderr = startOf(exit.Stdout, most), startOf(exit.Stderr, searchedBytes)
	}
	stdout, stderr := expected.decoded(exit.Stdout), expected.decoded(exit.Stderr)
	if preset := cmd.Preset.entry(); preset != nil && failure == Failure {
		failure = preset.failureAfter(stdout)
	}
	stdout = cmd.withoutBanners(stdout)
	agreed := expected.agreedIn(stdout)
	patterns := cmd.errorPatterns(failure)
	onStdout := complaintsIn(stdout, agreed, c.baseName(), patterns)
	complaint := gravest(slices.Concat(onStdout, complaintsIn(stderr, 0, c.baseName(), patterns)))

	b := Behaviour{Status: cmd.statusOf(exit, complaint, failure), Output: stdout}
	b.Transcript = message.Excerpt("stderr", stderr)
	if len(onStdout) > 0 {
		b.Output = stdout[:onStdout[0].start]
		b.Transcript = message.Excerpt("stdout", stdout[len(b.Output):]) + b.Transcript
	}
	switch {
	case b.Status == sem.OK && cmd.PrintsResult:
		b.Output, b.Result = splitAtResult(stdout, expected)
	case b.Status == sem.OK:
	case errors.Is(exit.Stopped, shell.ErrTooMuchOutput):
		b.Message = errTooMuchOutput.Error()
	case exit.Stopped != nil:
		b.Message = exit.Stopped.Error()
	case complaint != nil && (!crashed(exit) || complaint.status == Crashed):
		b.Message = complaint.headline
		if preset := cmd.Preset.entry(); preset != nil && preset.heading != nil {
			b.Heading = preset.heading.FindString(complaint.line)
		}
	default:
		b.explain(exit, stderr, stdout[wordStart(stdout, min(agreed, len(b.Output))):len(b.Output)])
	}
	if cmd.Phases && exit.Code > 0 && slices.Contains(statusesOf[Any], b.Status) {
		b.Line = errorLine(stderr)
	}
	return b
}

// interpretCompiler is interpret for the command that only compiles. Nothing that it prints is the program's output.
func (cmd Command) interpretCompiler(exit shell.Exit, c *Case) Behaviour {
	cmd.PrintsResult = false
	b := cmd.interpret(exit, &Case{Program: c.Program}, Refused)
	if !b.MessageInOutput {
		b.Transcript = message.Excerpt("stdout", b.Output) + b.Transcript
	}
	b.Output, b.MessageInOutput, b.Compiled = "", false, b.Status == sem.OK
	if b.Status == sem.RuntimeError {
		b.Status = Refused
	}
	return b
}

func (cmd Command) statusOf(exit shell.Exit, complaint *complaint, failure sem.Status) sem.Status {
	switch {
	case exit.Stopped != nil:
		return Runaway
	case crashed(exit):
		return Crashed
	case exit.Code == sem.Limit.ExitCode() && (cmd.Phases || strings.Contains(exit.Stderr, "limit error: ")):
		return sem.Limit
	case exit.Code != 0 && cmd.Phases:
		return statusOfCode(exit.Code)
	case complaint != nil:
		return complaint.status
	case exit.Code != 0:
		return failure
	}
	return sem.OK
}

func crashed(exit shell.Exit) bool {
	return exit.Code < 0 || exit.Code >= crashStatus && !exit.NotFound() || message.ReportsCrash(exit.Stderr)
}

// explain finds the message of a failure that no pattern has matched. It is on standard error, unless only what
// follows the right output looks like an error, or nothing else was printed at all.
func (b *Behaviour) explain(exit shell.Exit, stderr, unexpected string) {
	headline, alarming := message.Headline(stderr)
	other, otherAlarming := message.Headline(unexpected)
	alone := headline == "" && other != "" && unexpected == b.Output && b.Status != Crashed
	if !alarming && (otherAlarming || alone) {
		headline, b.MessageInOutput = other, true
		b.Transcript = message.Excerpt("stdout", unexpected) + b.Transcript
	}
	b.Message = strings.TrimSpace(fmt.Sprintf("%s (%s)", headline, exit.State()))
}

// wordStart moves an offset back to the start of its word, if a message only happens to begin as the output would.
func wordStart(text string, offset int) int {
	if offset < len(text) && unicode.IsLower(rune(text[offset])) {
		return len(strings.TrimRightFunc(text[:offset], unicode.IsLetter))
	}
	return offset
}

func (cmd Command) withoutBanners(output string) string {
	if preset := cmd.Preset.entry(); preset != nil && preset.noise != nil {
		output = preset.noise.ReplaceAllString(output, "")
	}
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

// splitAtResult takes what follows the expected output as the final value, or the last line if any output will do.
func splitAtResult(text string, expected Expectation) (output string, result *string) {
	if expected.Output == nil {
		lastLine := strings.LastIndex(strings.TrimRight(text, "\r\n"), "\n") + 1
		return text[:lastLine], new(strings.TrimSpace(text[lastLine:]))
	}
	output = strings.TrimRight(expected.decoded(*expected.Output), "\n")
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

var placeOfMessage = lazy.Compile(`(?m)^.*?:(\d+):(?:\d+:)? ?(warning)?`)

func errorLine(messages string) int {
	for _, match := range placeOfMessage.Compiled().FindAllStringSubmatch(messages, -1) {
		if line, err := strconv.Atoi(match[1]); err == nil && match[2] == "" {
			return line
		}
	}
	return 0
}
