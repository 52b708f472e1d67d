package conformance

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/conformance/internal/message"
)

// A complaint is a line that matches an error pattern.
type complaint struct {
	start    int    // of the message in its stream
	line     string // from there on
	headline string
	status   sem.Status
}

// errorPatterns gives the command's own patterns the status of a failure that says no more.
func (cmd Command) errorPatterns(failure sem.Status) (patterns []errorPattern) {
	if preset := cmd.Preset.entry(); preset != nil {
		patterns = slices.Clone(preset.errors)
	}
	for _, pattern := range cmd.Errors {
		patterns = append(patterns, errorPattern{Regexp: lazy.Of(pattern), status: failure, loose: true})
	}
	return patterns
}

// complaintsIn returns the first match of each pattern, in the order of the text.
// It passes over the lines in the first bytes, which agree with the expected output.
func complaintsIn(text string, agreed int, file string, patterns []errorPattern) (complaints []complaint) {
	patterns, lineStart := slices.Clone(patterns), 0
	for wholeLine := range strings.Lines(text) {
		line := strings.TrimRight(wholeLine, "\r\n")
		patterns = slices.DeleteFunc(patterns, func(pattern errorPattern) bool {
			match := pattern.Compiled().FindStringIndex(line)
			if match == nil || agreed > 0 && lineStart+len(line) <= agreed {
				return false
			}
			// A message may follow the program's last words on their line. If the pattern does not say where it
			// starts, the expected output does.
			before, namesFile := strings.CutSuffix(line[:match[0]], file)
			start := lineStart + len(before)
			if pattern.loose && !namesFile {
				start = max(lineStart, min(agreed, start))
			}
			found := complaint{start, line[start-lineStart:], message.Opening(text[start:]), pattern.status}
			complaints = append(complaints, found)
			return true
		})
		lineStart += len(wholeLine)
	}
	slices.SortStableFunc(complaints, func(a, b complaint) int { return a.start - b.start })
	return complaints
}

// gravest returns a crash if there is one, and otherwise the first complaint, or nil.
func gravest(complaints []complaint) *complaint {
	if len(complaints) == 0 {
		return nil
	}
	crash := slices.IndexFunc(complaints, func(c complaint) bool { return c.status == Crashed })
	return &complaints[max(0, crash)]
}
