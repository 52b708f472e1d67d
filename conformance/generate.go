package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/recipe"
)

// A Kind is a kind of generated program. None reads input or raises a caveat.
type Kind string

// The kinds.
const (
	WellTyped    Kind = "well-typed"    // runs to its end, and prints as it goes
	Failing      Kind = "failing"       // is well typed, and stops at a run-time error
	IllTyped     Kind = "ill-typed"     // breaks exactly one premise of the static rules
	SyntaxError  Kind = "syntax-error"  // has good tokens, in an order that the grammar forbids
	LexicalError Kind = "lexical-error" // has some text that is no token
)

var flaws = map[Kind]recipe.Flaw{
	WellTyped: recipe.None, Failing: recipe.RuntimeError, IllTyped: recipe.StaticError,
	SyntaxError: recipe.SyntaxError, LexicalError: recipe.LexicalError,
}

// Generate returns a random program, as a case that expects what sem does. The same arguments give the same bytes.
func Generate(language string, seed int64, kind Kind) (*Case, error) {
	return Recipe{Language: language, Kind: kind}.Generate(seed)
}

// A Recipe says what random programs are to be like.
type Recipe struct {
	Language string
	Edition  string // "" for the default one
	Kind     Kind   // "" for WellTyped
	// Portable keeps to what the language's own document decides.
	Portable bool
	// Lexical adds comments, escapes, odd white space, awkward names and other spellings of keywords.
	Lexical bool
	// Without names the features that a program must not use. A feature is one of these:
	//
	//   - A rule, such as cool/eval/Case. A short name means every rule that has it. A typing rule
	//     is then not applied in the checks, and an evaluation rule is not applied in the run.
	//   - Two rules, such as Attr-Init:Case. No step by the first has a premise by the second.
	//   - A typing rule after "!". The premise that an ill-typed program breaks is not one of that rule's.
	//   - A keyword, an operator or a built-in name, such as "<=" or "copy".
	//   - A way of spelling: comments, white-space, escapes, spellings or awkward-names.
	Without []string
}

// ErrUnavoidable is the cause of the error for a recipe whose programs cannot do without the features that it names.
var ErrUnavoidable = recipe.ErrUnavoidable

// Check returns an error if the recipe has an unknown language, kind or feature, or avoids what every program uses.
func (r Recipe) Check() error {
	_, err := r.resolved()
	return err
}

// Generate returns the program for a seed, as a case that expects what sem does.
// The same recipe and seed give the same bytes.
func (r Recipe) Generate(seed int64) (*Case, error) {
	return r.GenerateContext(context.Background(), seed)
}

// GenerateContext is [Recipe.Generate], which gives up when ctx ends. Avoiding a common feature can take seconds.
func (r Recipe) GenerateContext(ctx context.Context, seed int64) (*Case, error) {
	made, err := r.make(ctx, seed, recipe.FullAllowance)
	return made.program, err
}

// Control returns the valid program from which the rejected program for a seed was made.
// For a kind that is not rejected, it is the program itself.
func (r Recipe) Control(seed int64) (*Case, error) {
	made, err := r.make(context.Background(), seed, recipe.FullAllowance)
	return made.control, err
}

// generated is what a recipe made of a seed.
type generated struct {
	program, control *Case
	runs             int // of sem, which count even if no program came of them
}

// make generates a seed's program and its control. The allowance is how many texts sem may run to do so.
func (r Recipe) make(ctx context.Context, seed int64, allowance int) (generated, error) {
	resolved, err := r.resolved()
	if err != nil {
		return generated{}, err
	}
	made, err := resolved.Make(ctx, seed, allowance)
	if errors.Is(err, ErrUnavoidable) {
		err = fmt.Errorf("cannot avoid %s: %w", strings.Join(r.Without, " and "), err)
	}
	if err != nil {
		return generated{runs: made.Runs}, err
	}
	language, _ := sem.LanguageNamed(r.Language)
	caseOf := func(draft recipe.Draft, suffix string) *Case {
		name := fmt.Sprintf("%s-%d%s%s", cmp.Or(r.Kind, WellTyped), seed, suffix, language.Extensions[0])
		return &Case{
			Program:  sem.Source{Name: name, Text: []byte(draft.Text)},
			Language: language.Name, Edition: resolved.Language.Edition, Expectation: expectationOf(draft.Outcome),
		}
	}
	return generated{caseOf(made.Program, ""), caseOf(made.Control, "-control"), made.Runs}, nil
}

func (r Recipe) resolved() (recipe.Recipe, error) {
	language, err := sem.LanguageNamed(r.Language)
	if err == nil {
		_, err = sem.LanguageWithEdition(r.Language, r.Edition)
	}
	if err != nil {
		return recipe.Recipe{}, err
	}
	generator := generatorFor(language.Name).In(r.Edition)
	flaw, known := flaws[cmp.Or(r.Kind, WellTyped)]
	if generator == nil || !known {
		return recipe.Recipe{}, fmt.Errorf("there is no generator of %s programs in %s", r.Kind, language.Name)
	}
	if r.Edition != generator.Edition && r.Edition != language.Editions[0] {
		return recipe.Recipe{}, fmt.Errorf("there is no generator for the edition %s of %s", r.Edition, language.Name)
	}
	avoided, err := recipe.Resolve(generator, r.Without)
	resolved := recipe.Recipe{
		Language: generator, Flaw: flaw, Portable: r.Portable, Lexical: r.Lexical, Avoided: avoided,
	}
	if feature, found := resolved.Unavoidable(); found {
		err = fmt.Errorf("cannot avoid %s: %w", feature, ErrUnavoidable)
	}
	return resolved, err
}

// Features lists, in order, what a program uses, by the names that [Recipe.Without] takes.
// It watches only the start of a long run.
func Features(c *Case) []string {
	generator := generatorFor(c.Language).In(c.Edition)
	if generator == nil {
		return nil
	}
	options := c.Options()
	options.Limits = sem.Limits{Steps: 4 * gen.Limits.Steps, Memory: gen.Limits.Memory}
	return slices.Sorted(maps.Keys(recipe.CensusOf(context.Background(), generator, c.sources(), options)))
}

func generatorFor(language string) *gen.Language {
	for _, generator := range generators {
		if generator.Name == language {
			return generator
		}
	}
	return nil
}
