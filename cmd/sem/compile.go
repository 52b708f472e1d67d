package main

import (
	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/machine"
)

func compileCommand() *cobra.Command {
	var options sem.Options
	cmd := &cobra.Command{
		Use:   "compile FILE",
		Short: "Print a program's machine code: gril for groo, the O machine's for O, CIL for Tard",
		Example: `  sem compile factorial.olang
  sem compile answer.groo
  sem compile hello.tard > hello.il && ilasm hello.il && mono hello.exe`,
		Args: needs(1, "a source file"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			sources, err := readSources(cmd, paths, options.Language)
			if err != nil {
				return err
			}
			outcome, err := machine.Compile(cmd.OutOrStdout(), sources, options)
			if err != nil {
				return err
			}
			return report(cmd, outcome)
		},
	}
	addLanguageFlags(cmd, &options)
	addLimitFlags(cmd, &options.Limits)
	return cmd
}
