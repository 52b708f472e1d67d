package literal

import (
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/sem-lang/sem/conformance/literal/internal/cool"
	"github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/grace"
	"github.com/sem-lang/sem/conformance/literal/internal/groo"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/o"
	"github.com/sem-lang/sem/conformance/literal/internal/tard"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// definitions is the table of languages, with the core, by name.
var definitions = sync.OnceValue(func() map[string]*language.Definition {
	byName := map[string]*language.Definition{}
	for _, definition := range []*language.Definition{
		core.Definition(),
		cool.Definition(),
		grace.Definition(),
		groo.Definition(),
		tard.Definition(),
		o.Definition(),
	} {
		byName[definition.Name] = definition
	}
	return byName
})

// Runs reports whether a rule is run from its text. Those that are not are checked for shape. The core's rules are
// run only by sem's own tests.
func Runs(rule *spec.Rule) bool {
	definition := definitions()[rule.Language()]
	return definition != nil && definition.Runs(rule)
}

// Checks reports whether [Rules.Check] takes programs in a language.
func Checks(name string) bool { return definitions()[name] != nil && definitions()[name].Typing.Run }

// A Metafunction is a function or a relation that rules name, with its definition in words.
type Metafunction struct{ Spelling, Definition string }

// Metafunctions returns the metafunctions that a language's rules name at one stage.
func Metafunctions(name string, stage spec.Stage) (all []Metafunction) {
	definition := definitions()[name]
	if definition == nil || definition.Stage(stage).Notation == nil {
		return nil
	}
	n := definition.Stage(stage).Notation
	if stage == spec.Evaluation && definition.Lowerings != nil {
		n = notation.New(n, definition.Lowerings())
	}
	for _, form := range n.Forms() {
		if form.Definition != "" {
			all = append(all, Metafunction{form.String(), form.Definition})
		}
	}
	return all
}

func cannotRun(name string, stage spec.Stage) error {
	kind := map[spec.Stage]string{spec.Typing: "typing", spec.Evaluation: "evaluation"}[stage]
	return fmt.Errorf("--literal cannot run the %s rules of %s; "+
		"it runs the evaluation rules of %s, and the typing rules of %s",
		kind, name, languagesThatRun(spec.Evaluation), languagesThatRun(spec.Typing))
}

func languagesThatRun(stage spec.Stage) string {
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(definitions())), func(name string) bool {
		return definitions()[name].Load == nil || !definitions()[name].Stage(stage).Run
	})
	return source.List(names, "and")
}
