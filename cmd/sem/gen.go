package main

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
)

// seriesFlags say which programs to generate.
type seriesFlags struct {
	language          string
	seed              int64
	count             int
	illTyped, failing bool

	syntaxError, lexicalError bool
}

func (f *seriesFlags) add(cmd *cobra.Command) {
	cmd.Flags().Int64Var(&f.seed, "seed", 1, "the `number` of the first program")
	cmd.Flags().BoolVar(&f.illTyped, "ill-typed", false,
		"break exactly one premise of the static rules in each program")
	cmd.Flags().BoolVar(&f.failing, "failing", false, "make each program stop at a run-time error")
	cmd.Flags().BoolVar(&f.syntaxError, "syntax-error", false, "put a syntax error in each program")
	cmd.Flags().BoolVar(&f.lexicalError, "lexical-error", false, "put a lexical error in each program")
	cmd.MarkFlagsMutuallyExclusive("ill-typed", "failing", "syntax-error", "lexical-error")
}

func (f *seriesFlags) kind(usual conformance.Kind) conformance.Kind {
	switch {
	case f.illTyped:
		return conformance.IllTyped
	case f.failing:
		return conformance.Failing
	case f.syntaxError:
		return conformance.SyntaxError
	case f.lexicalError:
		return conformance.LexicalError
	}
	return usual
}

var errNoLanguage = errors.New("name the language to generate with --lang: cool, grace, groo, o or tard")

type genFlags struct {
	seriesFlags
	recipe conformance.Recipe
	out    string
}

func genCommand() *cobra.Command {
	flags := genFlags{seriesFlags: seriesFlags{count: 1}}
	cmd := &cobra.Command{
		Use:   "gen --lang LANGUAGE",
		Short: "Write random well-typed programs",
		Long: `Write random programs that are well typed, read no input, terminate, raise no
caveat, and print as they go. The same seed gives the same program.`,
		Example: `  sem gen --lang cool --seed 7 > random.cl
  sem gen --lang tard --count 100 --out cases
  sem gen --lang groo --ill-typed
  sem gen --lang cool --portable --lexical --without Case --without copy`,
		Args: cobra.NoArgs,
		RunE: flags.run,
	}
	flags.add(cmd)
	cmd.Flags().StringVar(&flags.language, "lang", "", "the `language`: cool, grace, groo, o or tard")
	cmd.Flags().StringVar(&flags.recipe.Edition, "edition", "", "a `variant` of the language: virginia, for Cool")
	cmd.Flags().Var(count[int]{&flags.count}, "count", "write `N` programs, from consecutive seeds")
	cmd.Flags().StringVar(&flags.out, "out", "", "save the programs in this `folder`, as cases")
	cmd.Flags().BoolVar(&flags.recipe.Portable, "portable", false, "use only what the language's own document decides")
	cmd.Flags().BoolVar(&flags.recipe.Lexical, "lexical", false,
		"add comments, escapes, odd white space, awkward names and other spellings")
	cmd.Flags().StringArrayVar(&flags.recipe.Without, "without", nil,
		"do not use this `rule`, keyword, operator or built-in name; may be repeated")
	return cmd
}

func (f *genFlags) run(cmd *cobra.Command, _ []string) error {
	if owner, unknown := sem.LanguageWithEdition("", f.recipe.Edition); unknown == nil {
		f.language = cmp.Or(f.language, owner.Name)
	}
	switch {
	case f.language == "":
		return errNoLanguage
	case f.count > 1 && f.out == "":
		return errors.New("several programs need a folder; name one with --out")
	}
	f.recipe.Language, f.recipe.Kind = f.language, f.kind(conformance.WellTyped)
	for i := 0; i < f.count && cmd.Context().Err() == nil; i++ {
		c, err := f.recipe.GenerateContext(cmd.Context(), f.seed+int64(i))
		if err == nil && f.out == "" {
			_, err = cmd.OutOrStdout().Write(c.Program.Text)
		} else if err == nil {
			err = c.Save(f.out)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
