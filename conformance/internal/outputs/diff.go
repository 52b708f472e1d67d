// Package outputs finds and shows where two programs' outputs part.
package outputs

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax/source"
)

const (
	contextLines = 2
	shownLines   = 4   // of each side
	shownBytes   = 120 // of a line
)

// CommonPrefix returns how many bytes two texts share at their start.
func CommonPrefix(a, b string) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

// Diff shows where two outputs first part. Whatever follows a wrong line is seldom worth reading.
func Diff(expected, actual string) string {
	want, got := linesOf(expected), linesOf(actual)
	first := 0
	for first < min(len(want), len(got)) && want[first] == got[first] {
		first++
	}
	context := want[max(0, first-contextLines):first]
	want, got = withoutCommonEnd(want[first:], got[first:])
	column := 0
	if len(want) > 0 && len(got) > 0 {
		column = CommonPrefix(want[0], got[0])
	}
	return fmt.Sprintf("at line %d of the output (- expected, + actual):\n", first+1) +
		showLines(" ", context, 0) + showLines("-", want, column) + showLines("+", got, column)
}

func linesOf(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(text, "\n")
}

func withoutCommonEnd(a, b []string) ([]string, []string) {
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return a, b
}

func showLines(sign string, lines []string, column int) string {
	var text strings.Builder
	for _, line := range lines[:min(len(lines), shownLines)] {
		fmt.Fprintln(&text, sign, window(line, column))
		column = 0
	}
	if more := len(lines) - shownLines; more > 0 {
		fmt.Fprintf(&text, "%s … and %s\n", sign, source.Count(more, "more line"))
	}
	return text.String()
}

// window quotes the part of a line around a column.
func window(line string, column int) string {
	boundary := func(i int) int {
		for least := max(0, i-utf8.UTFMax); i > least && i < len(line) && !utf8.RuneStart(line[i]); {
			i--
		}
		return max(0, min(i, len(line)))
	}
	start := boundary(min(column-shownBytes/2, len(line)-shownBytes))
	end := boundary(start + shownBytes + utf8.UTFMax)
	text := quote(line[start:end])
	if start > 0 {
		text = "…" + text
	}
	if end < len(line) {
		text += "…"
	}
	return text
}

// quote shows spaces at the ends, control characters, and accents that are written apart from their letters.
func quote(text string) string {
	if strings.ContainsFunc(text, unicode.IsMark) {
		return strconv.QuoteToASCII(text)
	}
	return strconv.Quote(text)
}
