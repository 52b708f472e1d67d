package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/sem-lang/sem"
)

// maxShownDiagnostics keeps the first errors on the screen. JSON has them all.
const maxShownDiagnostics = 200

// readSources reads the files of a program. The path - is standard input.
func readSources(cmd *cobra.Command, paths []string, language string) ([]sem.Source, error) {
	sources := make([]sem.Source, len(paths))
	for i, path := range paths {
		var err error
		switch {
		case path != "-":
			sources[i], err = sem.ReadSource(path)
		case language == "":
			err = errors.New("standard input has no extension, so name its language with --lang")
		default:
			sources[i], err = sem.ReadSourceFrom("<stdin>", cmd.InOrStdin())
		}
		if err != nil {
			return nil, err
		}
	}
	return sources, nil
}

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

// reportJSON prints an outcome as one object.
func reportJSON(cmd *cobra.Command, outcome *sem.Outcome) error {
	if err := printJSON(cmd.OutOrStdout(), outcome); err != nil {
		return err
	}
	return exitStatus(outcome.Status.ExitCode())
}

func printJSON[Value any](w io.Writer, value Value) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

func takesColour(w io.Writer) bool {
	return isTerminal(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
