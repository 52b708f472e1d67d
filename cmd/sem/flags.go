package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
)

// addLanguageFlags adds the flags that say how to read a program.
func addLanguageFlags(cmd *cobra.Command, options *sem.Options) {
	cmd.Flags().StringVar(&options.Language, "lang", "",
		"the `language`, whatever the extension: cool, grace, groo, o or tard")
	cmd.Flags().StringVar(&options.Edition, "edition", "",
		"a `variant` of the language, such as virginia for Cool or 2017 for Grace")
	options.ModulePath = filepath.SplitList(os.Getenv("GRACE_MODULE_PATH"))
}

// addRunFlags adds the flags that bound a run. The limits start as the command's defaults.
func addRunFlags(cmd *cobra.Command, options *sem.Options) {
	flags, limits := cmd.Flags(), &options.Limits
	flags.Var(count[int64]{&limits.Steps}, "max-steps", "stop after `N` calls and turns of loops")
	flags.Var(count[int]{&limits.Depth}, "max-depth", "stop at `N` calls in progress (default 1000000)")
	addLimitFlags(cmd, limits)
	flags.Int64Var(&options.Seed, "seed", 0, "the `number` that a program's random numbers start from")
}

// addLimitFlags adds the limits that cover every stage, for a command that works on one program.
func addLimitFlags(cmd *cobra.Command, limits *sem.Limits) {
	limits.WholeHeap = true
	cmd.Flags().Var(size{&limits.Memory}, "max-memory", "stop at this `size`, such as 512MiB (default 2GiB)")
	cmd.Flags().Var(duration{&limits.Timeout}, "timeout", "stop after this `time`, such as 2s or 500ms")
}

// needs is a check of a command's arguments that says what is missing.
func needs(least int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least {
			return fmt.Errorf("%s needs %s; see %s --help", cmd.Name(), what, cmd.CommandPath())
		}
		return nil
	}
}
