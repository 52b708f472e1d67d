package main

import (
	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

func showCommand() *cobra.Command {
	var (
		options         sem.Options
		format, section string
	)
	cmd := &cobra.Command{
		Use:   "show tokens|ast|desugared|typed|core FILE...",
		Short: "Show a program at one stage of the pipeline",
		Example: `  sem show desugared shapes.cl
  sem show typed --format stanford shapes.cl
  sem show typed --format virginia --map class shapes.cl
  sem show core answer.groo
  sem show ast --format dot hello.cl | dot -Tsvg > hello.svg`,
		Args: needs(2, "a stage (tokens, ast, desugared, typed or core) and a source file"),
		RunE: func(cmd *cobra.Command, args []string) error {
			sources, err := readSources(cmd, args[1:], options.Language)
			stage := sem.Stage(args[0])
			if section != "" && !cmd.Flags().Changed("format") {
				format = string(sem.Virginia)
			}
			if section != "" && err == nil {
				stage, err = mapStage(section, stage, spec.Format(format))
			}
			if err != nil {
				return err
			}
			outcome, err := sem.Show(cmd.OutOrStdout(), stage, spec.Format(format), sources, options)
			if err != nil {
				return err
			}
			return report(cmd, outcome)
		},
	}
	addLanguageFlags(cmd, &options)
	addLimitFlags(cmd, &options.Limits)
	cmd.Flags().StringVar(&format, "format", "text",
		"text, json or dot; or stanford or virginia, for Cool's tokens, ast and typed")
	cmd.Flags().StringVar(&section, "map", "",
		"only this `section` of the format virginia: class, implementation or parent")
	return cmd
}
