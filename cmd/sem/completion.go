package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// addCompletions teaches the shell the languages, stages and rules, and which files are programs.
func addCompletions(root *cobra.Command) {
	var languages, extensions []string
	for _, language := range sem.Languages() {
		languages = append(languages, language.Name)
		for _, extension := range language.Extensions {
			extensions = append(extensions, strings.TrimPrefix(extension, "."))
		}
	}
	programs := cobra.FixedCompletions(extensions, cobra.ShellCompDirectiveFilterFileExt)
	languageNames := cobra.FixedCompletions(languages, cobra.ShellCompDirectiveNoFileComp)
	for _, cmd := range root.Commands() {
		// This fails only for a command that has no such flag.
		_ = cmd.RegisterFlagCompletionFunc("lang", languageNames)
		switch cmd.Name() {
		case "eval", "check", "trace", "compile", "reduce":
			cmd.ValidArgsFunction = programs
		case "show":
			cmd.ValidArgsFunction = stageThen(programs)
		case "rules":
			cmd.ValidArgsFunction = ruleNames
		}
	}
}

func stageThen(rest cobra.CompletionFunc) cobra.CompletionFunc {
	return func(cmd *cobra.Command, args []string, prefix string) ([]string, cobra.ShellCompDirective) {
		if len(args) > 0 {
			return rest(cmd, args, prefix)
		}
		stages := []string{
			string(sem.Tokens), string(sem.AST), string(sem.Desugared), string(sem.Typed), string(sem.Core),
		}
		return stages, cobra.ShellCompDirectiveNoFileComp
	}
}

func ruleNames(_ *cobra.Command, _ []string, prefix string) (names []string, _ cobra.ShellCompDirective) {
	for _, rule := range spec.Rules() {
		if strings.HasPrefix(rule.Name(), prefix) {
			names = append(names, rule.Name())
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
