package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
)

// maxShownDiagnostics keeps the first errors on the screen. JSON has them all.
const maxShownDiagnostics = 200

// report prints an outcome's diagnostics, and returns its status as the command's.
func report(cmd *cobra.Command, outcome *sem.Outcome) error {
	stderr := cmd.ErrOrStderr()
	colour := takesColour(stderr)
	shown := outcome.Diagnostics[:min(len(outcome.Diagnostics), maxShownDiagnostics)]
	for _, d := range shown {
		fmt.Fprint(stderr, d.Render(colour))
	}
	if more := len(outcome.Diagnostics) - len(shown); more > 0 {
		fmt.Fprintf(stderr, "sem: and %d more; --json lists them all\n", more)
	}
	for _, caveat := range outcome.Caveats {
		fmt.Fprint(stderr, caveat.Render(colour))
	}
	return exitStatus(outcome.Status.ExitCode())
}

// reportJSON prints an outcome as one object. The program's output, which escapes can make six times as long,
// is encoded a piece at a time.
func reportJSON(cmd *cobra.Command, outcome *sem.Outcome) error {
	const field, pieceSize = `"stdout": "`, 64 << 10
	var frame strings.Builder
	silent := *outcome
	silent.Stdout = ""
	if err := printJSON(&frame, silent); err != nil {
		return err
	}
	before, after, _ := strings.Cut(frame.String(), field)
	w := bufio.NewWriter(cmd.OutOrStdout())
	w.WriteString(before + field)
	for rest := outcome.Stdout; rest != ""; {
		end := characterBoundary(rest, pieceSize)
		w.WriteString(escapeJSON(rest[:end]))
		rest = rest[end:]
	}
	w.WriteString(after)
	return cmp.Or[error](w.Flush(), exitStatus(outcome.Status.ExitCode()))
}

// characterBoundary finds where to cut text, at or just after an offset, so as to split no character.
func characterBoundary(text string, offset int) int {
	end := min(offset, len(text))
	for end < min(offset+utf8.UTFMax, len(text)) && !utf8.RuneStart(text[end]) {
		end++
	}
	return end
}

func escapeJSON(text string) string {
	var quoted strings.Builder
	_ = printJSON(&quoted, text) // Any string can be encoded, and a Builder takes it.
	return strings.TrimSuffix(strings.TrimPrefix(quoted.String(), `"`), "\"\n")
}

func printJSON[Value any](w io.Writer, value Value) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
