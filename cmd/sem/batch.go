package main

import (
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/spec"
)

// reportFlags are those of the commands that run many programs.
type reportFlags struct {
	runnerFlags
	format spec.Format
	shard  conformance.Shard
	known  string
	text   conformance.TextOptions
}

func (f *reportFlags) add(cmd *cobra.Command) {
	f.runnerFlags.add(cmd)
	flags := cmd.Flags()
	flags.StringVar((*string)(&f.format), "format", "text", "text, json, junit or tap")
	flags.BoolVar(&f.text.All, "all", false, "list every failure, and not only the smallest with each cause")
	flags.BoolVar(&f.runner.Portable, "portable", false, "only programs that the language's own document decides")
	flags.StringArrayVar(&f.runner.Without, "without", nil,
		"only programs that do not use this `rule`, operator or built-in name; repeatable")
	flags.VarP(count[int]{&f.runner.Jobs}, "jobs", "j", "run `N` programs at once (default one for each processor)")
	flags.Func("shard", "do only part `I/N` of the work, such as 2/4", func(text string) (err error) {
		f.shard, err = conformance.ParseShard(text)
		return err
	})
}

// A work is a test, done by a runner whose progress a meter shows.
type work func(conformance.Runner, *meter) (*conformance.Report, error)

// test prints the report of some work, even if that was interrupted, and returns status 1 if a program failed.
func (f *reportFlags) test(cmd *cobra.Command, do work) error {
	if err := conformance.CheckFormat(f.format); err != nil {
		return err
	}
	runner, progress, err := f.prepare(cmd)
	if err != nil {
		return err
	}
	report, err := do(runner, progress)
	progress.stop()
	if err != nil && (report == nil || cmd.Context().Err() == nil) {
		return err
	}
	report.Interrupted = err != nil
	report.Results = slices.DeleteFunc(report.Results, func(r conformance.Result) bool { return r.Verdict == "" })
	if err := f.write(cmd.OutOrStdout(), report); err != nil || report.Count(conformance.Fail) == 0 {
		return err
	}
	return exitStatus(1)
}

func (f *reportFlags) write(w io.Writer, report *conformance.Report) error {
	if f.format.IsText() {
		return report.WriteText(w, f.text)
	}
	return report.Write(w, f.format)
}

func readKnownFailures(path string) (conformance.KnownFailures, error) {
	if path == "" {
		return nil, nil
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the known failures: %w", err)
	}
	known, err := conformance.ParseKnownFailures(string(text))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return known, nil
}
