package main

import (
	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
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
  sem trace --literal --line 4 order.cl
  sem trace --in Main.fact --depth 2 fact.cl
  sem trace --calls --watch next list.cl
  sem trace --store --line 30 --format dot list.cl | dot -Tpdf > list.pdf
  sem trace --line 12 --format latex answer.groo > answer.tex
  sem trace --format html answer.groo > answer.html`,
		Args: needs(1, "a source file"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			sources, err := readSources(cmd, paths, options.Language)
			if err != nil {
				return err
			}
			options.Stdin, trace.Colour = cmd.InOrStdin(), takesColour(cmd.OutOrStdout())
			showPrompts(cmd, &options, trace)
			outcome, err := engine.trace(cmd.Context(), cmd.OutOrStdout(), sources, options, trace)
			if err != nil {
				return err
			}
			return report(cmd, outcome)
		},
	}
	addLanguageFlags(cmd, &options)
	addRunFlags(cmd, &options)
	addViewFlags(cmd, &trace.View)
	addStateFlags(cmd, &trace.View)
	engine.addMachineFlag(cmd)
	engine.addLiteralFlags(cmd)
	cmd.Flags().BoolVar(&trace.Types, "types", false, "show the typing derivation")
	cmd.Flags().StringVar((*string)(&trace.Format), "format", "text", "text, json, latex, dot or html")
	cmd.Flags().BoolVar(&trace.Fragment, "fragment", false,
		"with --format latex, write a part for a slide or an article")
	cmd.Flags().Var(blanks{&trace.Blank}, "blank", "make an exercise, with these `parts` to fill in: rules,results")
	return cmd
}

// addViewFlags adds the flags that say what to show of a derivation.
func addViewFlags(cmd *cobra.Command, view *spec.View) {
	flags := cmd.Flags()
	flags.BoolVar(&view.Core, "core", false, "also show the steps of the core calculus")
	flags.BoolVar(&view.Library, "library", false, "also show the steps inside the language's library")
	flags.BoolVar(&view.All, "all", false, "do not abbreviate long loops, large values or long documents")
	flags.Var(lines{&view.Lines}, "line", "only the phrases that start on these `lines`: 12, 12-20 or main.cl:12")
	flags.StringVar(&view.In, "in", "", "only the runs of this `method` or procedure")
	flags.StringVar(&view.Rule, "rule", "", "only the applications of this `rule`, each with its premises")
	flags.Var(count[int]{&view.Depth}, "depth", "only `N` levels of premises")
}

// addStateFlags adds the flags that ask about the state of a run.
func addStateFlags(cmd *cobra.Command, view *spec.View) {
	flags := cmd.Flags()
	flags.BoolVar(&view.Calls, "calls", false, "show only the calls, with their arguments and results")
	flags.StringVar(&view.Watch, "watch", "", "list every write to the variables or fields with these `names`")
	flags.BoolVar(&view.Store, "store", false, "draw the calls in progress and their objects, at --line or at the end")
	flags.Var(count[int]{&view.Visit}, "visit", "with --store, draw visit `N` to the line, and not the last")
}
