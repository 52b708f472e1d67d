package message

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/syntax/source"
)

var (
	alarm = lazy.Compile(`(?i)error|exception|panic|fatal|fault\b|abort|assert|fail|undefined|undeclared|` +
		`unexpected|illegal|invalid|cannot|can't|not (found|defined|declared|implemented|supported)|unsupported`)
	// aside is a line that may hold such a word and is still not the error: a warning, a line of a stack trace or
	// of quoted code, or a closing remark.
	aside = lazy.Compile(`(?i)\bwarning\b|^\s+(at|File|from|raise|throw) |^\s*\d* \||\b(0|no) errors|` +
		`^Compilation halted|^\s*\d+ errors?\b`)
	shellsReport = lazy.Compile(`(?m)(^|: line \d+: +\d+ )(Segmentation fault|Bus error|Illegal instruction)|` +
		`\(core dumped\)`)
)

// Alarm returns the word that makes a line look like an error message, or "".
func Alarm(line string) string {
	if aside.MatchString(line) {
		return ""
	}
	return alarm.FindString(line)
}

// ReportsCrash reports whether a shell has said that a signal killed a process. The status of a pipeline or of a
// wrapper script does not show that.
func ReportsCrash(stderr string) bool { return shellsReport.MatchString(stderr) }

// Headline returns the line of a failed command's text that most likely says why, and whether it looks like an error.
func Headline(text string) (headline string, alarming bool) {
	lines := linesOf(text)
	if len(lines) == 0 {
		return "", false
	}
	if slices.Contains(lines, "Traceback (most recent call last):") { // Python puts the error last.
		return strings.TrimSpace(lines[len(lines)-1]), true
	}
	first := slices.IndexFunc(lines, func(line string) bool { return Alarm(line) != "" })
	if first >= 0 {
		return sentence(lines[first:]), true
	}
	first = slices.IndexFunc(lines, func(line string) bool { return !aside.MatchString(line) })
	return sentence(lines[max(0, first):]), false
}

// Opening returns the first line of a text, as a headline.
func Opening(text string) string { return sentence(linesOf(text)) }

// sentence is the first line, with the next if the first ends in a colon.
func sentence(lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	first := strings.TrimSpace(lines[0])
	if strings.HasSuffix(first, ":") && len(lines) > 1 {
		return first + " " + strings.TrimSpace(lines[1])
	}
	return first
}

// linesOf returns the lines that are not blank. Of a flood it returns only the two ends, and cuts long lines short.
func linesOf(text string) (lines []string) {
	const endBytes, lineWidth = 32 << 10, 400
	if len(text) > 2*endBytes {
		text = text[:endBytes] + "\n" + text[len(text)-endBytes:]
	}
	for line := range strings.Lines(colour.ReplaceAllString(text, "")) {
		if strings.TrimSpace(line) != "" {
			line = strings.TrimRight(line, " \t\r\n")
			lines = append(lines, line[:min(len(line), lineWidth)])
		}
	}
	return lines
}

var colour = lazy.Compile(`\x1b\[[0-9;]*[mK]`)

// Excerpt gives the first and the last lines of a stream, each after the stream's name.
func Excerpt(stream, text string) string {
	const head, tail, width = 3, 4, 160
	lines := linesOf(text)
	if len(lines) > head+tail+1 {
		lines = slices.Concat(lines[:head], []string{"…"}, lines[len(lines)-tail:])
	}
	var excerpt strings.Builder
	for _, line := range lines {
		if characters := []rune(line); len(characters) > width {
			line = string(characters[:width]) + "…"
		}
		fmt.Fprintf(&excerpt, "%s: %s\n", stream, source.Visible(line))
	}
	return excerpt.String()
}
