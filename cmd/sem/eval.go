package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
)

type evalFlags struct {
	options      sem.Options
	engine       engine
	format       errorFormat
	result, json bool
}

func evalCommand() *cobra.Command {
	var flags evalFlags
	cmd := &cobra.Command{
		Use:   "eval FILE...",
		Short: "Check a program and run it",
		Example: `  sem eval hello.cl
  sem eval list.cl main.cl < input.txt
  sem eval --result answer.groo
  sem eval --json --timeout 2s loop.grace
  sem eval --literal --rules receiver-first.rules order.cl`,
		Args: needs(1, "a source file"),
		RunE: flags.run,
	}
	addLanguageFlags(cmd, &flags.options)
	addRunFlags(cmd, &flags.options)
	flags.engine.addMachineFlag(cmd)
	flags.format.add(cmd)
	flags.engine.addLiteralFlags(cmd)
	cmd.Flags().BoolVar(&flags.result, "result", false, "also print the program's final value")
	cmd.Flags().BoolVar(&flags.json, "json", false, "print the outcome as one JSON object")
	return cmd
}

func (f *evalFlags) run(cmd *cobra.Command, paths []string) error {
	sources, err := readSources(cmd, paths, f.options.Language)
	if err == nil {
		err = f.format.settle(cmd, sources, &f.options)
	}
	if err != nil {
		return err
	}
	if !f.engine.literal {
		tuneCollectorForOneRun()
	}
	output := &lineTracker{Writer: cmd.OutOrStdout()}
	f.options.Stdin, f.options.Stderr = cmd.InOrStdin(), cmd.ErrOrStderr()
	if !f.json {
		f.options.Stdout = output
	}
	outcome, err := f.engine.eval(cmd.Context(), sources, f.options)
	switch {
	case err != nil:
		return err
	case f.json:
		return reportJSON(cmd, outcome)
	case f.result && outcome.Result != nil:
		output.endLine(output)
		fmt.Fprintln(output, *outcome.Result)
	}
	hasReport := f.format.IsText() && len(outcome.Diagnostics)+len(outcome.Caveats) > 0
	if hasReport && isTerminal(output.Writer) && isTerminal(cmd.ErrOrStderr()) {
		output.endLine(cmd.ErrOrStderr())
	}
	return f.format.report(cmd, outcome)
}

// A lineTracker knows whether the program's output stops in the middle of a line.
type lineTracker struct {
	io.Writer
	midLine bool
}

func (t *lineTracker) Write(p []byte) (int, error) {
	if len(p) > 0 {
		t.midLine = p[len(p)-1] != '\n'
	}
	return t.Writer.Write(p)
}

// endLine lets what w prints next start a line.
func (t *lineTracker) endLine(w io.Writer) {
	if t.midLine {
		fmt.Fprintln(w)
	}
}
