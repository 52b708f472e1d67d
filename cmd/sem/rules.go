package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/latex"
)

type rulesFlags struct {
	language string
	edition  string
	format   spec.Format
	fragment bool
}

func rulesCommand() *cobra.Command {
	var flags rulesFlags
	cmd := &cobra.Command{
		Use:   "rules [NAME]",
		Short: "List the rules, or show one with a program that uses it",
		Example: `  sem rules --lang cool
  sem rules cool/type/Assign
  sem rules while-true
  sem rules cool/eval/Dispatch --format source > mine.rules
  sem rules --lang groo --format latex > groo.tex`,
		Args: cobra.MaximumNArgs(1),
		RunE: flags.run,
	}
	cmd.Flags().StringVar(&flags.language, "lang", "", "only the rules of this `language`, or of the core")
	cmd.Flags().StringVar(&flags.edition, "edition", "", "only the rules that hold in this `variant` of the language")
	cmd.Flags().StringVar((*string)(&flags.format), "format", "text",
		"text, json, latex, or source for a file that --rules can read")
	cmd.Flags().BoolVar(&flags.fragment, "fragment", false,
		"with --format latex, write a part for a slide or an article")
	return cmd
}

func (f *rulesFlags) run(cmd *cobra.Command, names []string) error {
	if err := f.format.OneOf(spec.Text, spec.JSON, spec.LaTeX, spec.Source); err != nil {
		return err
	}
	if f.fragment && f.format != spec.LaTeX {
		return errors.New("--fragment needs --format latex")
	}
	rules, err := rulesOf(f.language)
	if err == nil && f.edition != "" {
		rules, err = f.inEdition(rules)
	}
	if err != nil {
		return err
	}
	if len(names) == 0 {
		return f.list(cmd.OutOrStdout(), rules)
	}
	rule, err := spec.Find(names[0], rules)
	if err != nil {
		return err
	}
	return f.show(cmd, rule)
}

// rulesOf returns all the rules if no language is named.
func rulesOf(language string) ([]*spec.Rule, error) {
	if language == "" {
		return spec.Rules(), nil
	}
	if _, err := sem.LanguageNamed(language); err != nil && !strings.EqualFold(language, "core") {
		return nil, fmt.Errorf("%w, or core for the core calculus", err)
	}
	isForeign := func(r *spec.Rule) bool { return !strings.EqualFold(r.Language(), language) }
	return slices.DeleteFunc(spec.Rules(), isForeign), nil
}

// inEdition keeps the rules of the edition. That tells the language, if none is named.
func (f *rulesFlags) inEdition(rules []*spec.Rule) ([]*spec.Rule, error) {
	language, err := sem.LanguageWithEdition(f.language, f.edition)
	return slices.DeleteFunc(rules, func(r *spec.Rule) bool {
		return r.Language() != language.Name || !r.HoldsIn(f.edition)
	}), err
}

func (f *rulesFlags) list(w io.Writer, rules []*spec.Rule) error {
	switch f.format {
	case spec.JSON:
		return printJSON(w, rules)
	case spec.LaTeX:
		return f.typeset(w, strings.TrimSuffix("Rules: "+f.language, ": "), rules)
	case spec.Source:
		return writeSources(w, rules)
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, rule := range rules {
		fmt.Fprintf(table, "%s\t%s\n", rule.Name(), rule.Definition().Conclusion)
	}
	return table.Flush()
}

func (f *rulesFlags) typeset(w io.Writer, title string, rules []*spec.Rule) error {
	if f.fragment {
		return latex.WriteRuleFragments(w, rules)
	}
	return latex.WriteRules(w, title, rules)
}

func writeSources(w io.Writer, rules []*spec.Rule) error {
	var sources []string
	for _, rule := range rules {
		sources = append(sources, rule.Source())
	}
	_, err := io.WriteString(w, strings.Join(sources, "\n"))
	return err
}

func (f *rulesFlags) show(cmd *cobra.Command, rule *spec.Rule) error {
	switch f.format {
	case spec.LaTeX:
		return f.typeset(cmd.OutOrStdout(), rule.ShortName(), []*spec.Rule{rule})
	case spec.Source:
		return writeSources(cmd.OutOrStdout(), []*spec.Rule{rule})
	}
	example, err := conformance.ExampleOf(cmd.Context(), rule)
	switch {
	case err != nil:
		return err
	case f.format == spec.JSON:
		return printJSON(cmd.OutOrStdout(), struct {
			spec.Description
			Example *conformance.Example `json:"example,omitempty"`
		}{rule.Description(), example})
	}
	text := rule.Entry()
	if example != nil {
		text += "\n" + example.String()
	}
	_, err = io.WriteString(cmd.OutOrStdout(), text)
	return err
}
