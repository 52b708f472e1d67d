package main

import (
	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
)

func checkCommand() *cobra.Command {
	var (
		options sem.Options
		engine  engine
		format  errorFormat
		json    bool
	)
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Apply the static judgements, without running the program",
		Example: `  sem check shapes.cl
  sem check --json shapes.cl
  sem check --literal shapes.cl`,
		Args: needs(1, "a source file"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			sources, err := readSources(cmd, paths, options.Language)
			if err == nil {
				err = format.settle(cmd, sources, &options)
			}
			if err != nil {
				return err
			}
			outcome, err := engine.check(cmd.Context(), sources, options)
			switch {
			case err != nil:
				return err
			case json:
				return reportJSON(cmd, outcome)
			}
			return format.report(cmd, outcome)
		},
	}
	addLanguageFlags(cmd, &options)
	addLimitFlags(cmd, &options.Limits)
	engine.addLiteralFlags(cmd)
	format.add(cmd)
	cmd.Flags().BoolVar(&json, "json", false, "print the outcome as one JSON object")
	return cmd
}
