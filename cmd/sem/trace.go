package main

import (
	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
)

func traceCommand() *cobra.Command {
	var trace sem.TraceOptions
	var engine engine
	options := sem.Options{Limits: sem.Limits{Steps: sem.DefaultTraceSteps}}
	cmd := &cobra.Command{
		Use:   "trace FILE...",
		Short: "Show the derivation of a program's result, or of its type",
		Example: `  sem trace hello.cl
  sem trace --types shapes.cl
  sem trace --core --format json answer.groo`,
		Args: needs(1, "a source file"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			sources, err := readSources(cmd, paths, options.Language)
			if err != nil {
				return err
			}
			options.Stdin = cmd.InOrStdin()
			outcome, err := engine.trace(cmd.Context(), cmd.OutOrStdout(), sources, options, trace)
			if err != nil {
				return err
			}
			return report(cmd, outcome)
		},
	}
	addLanguageFlags(cmd, &options)
	addRunFlags(cmd, &options)
	engine.addFlag(cmd)
	cmd.Flags().BoolVar(&trace.Types, "types", false, "show the typing derivation")
	cmd.Flags().BoolVar(&trace.Core, "core", false, "also show the steps of the core calculus")
	cmd.Flags().BoolVar(&trace.Library, "library", false, "also show the steps inside the language's library")
	cmd.Flags().StringVar((*string)(&trace.Format), "format", "text", "text or json")
	return cmd
}
