package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem/spec"
)

func rulesCommand() *cobra.Command {
	var language, format string
	cmd := &cobra.Command{
		Use:   "rules [NAME]",
		Short: "List the rules, or show one",
		Example: `  sem rules --lang cool
  sem rules cool/type/Assign`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, names []string) error {
			rules := slices.DeleteFunc(spec.Rules(), func(r *spec.Rule) bool {
				return language != "" && r.Language() != language || len(names) > 0 && r.Name() != names[0]
			})
			if format == string(spec.JSON) {
				return printJSON(cmd.OutOrStdout(), rules)
			}
			for _, rule := range rules {
				if fmt.Fprintln(cmd.OutOrStdout(), rule.Name()); len(names) > 0 {
					fmt.Fprint(cmd.OutOrStdout(), rule.Figure())
				}
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&language, "lang", "", "only the rules of this `language`, or of the core")
	cmd.Flags().StringVar(&format, "format", "text", "text or json")
	return cmd
}
