package literal

import (
	"context"
	"slices"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	literalcore "github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/lowering"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	lowercool "github.com/sem-lang/sem/lower/cool"
	lowergrace "github.com/sem-lang/sem/lower/grace"
	lowergroo "github.com/sem-lang/sem/lower/groo"
	lowero "github.com/sem-lang/sem/lower/o"
	lowertard "github.com/sem-lang/sem/lower/tard"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
	checkgrace "github.com/sem-lang/sem/types/grace"
)

// lowerers give the core program for a case, or nil if it fails its checks.
var lowerers = map[string]func(*testing.T, *conformance.Case) *core.Program{
	"cool":  lowerer(lowercool.Lower),
	"grace": lowerer(func(checked *checkgrace.Checked) *core.Program { return lowergrace.Lower(checked, 0) }),
	"groo":  lowerer(lowergroo.Lower),
	"o":     lowerer(lowero.Lower),
	"tard":  lowerer(lowertard.Lower),
}

func lowerer[Checked any](lower func(Checked) *core.Program) func(*testing.T, *conformance.Case) *core.Program {
	return func(t *testing.T, c *conformance.Case) (program *core.Program) {
		_, err := sem.RunChecked(t.Context(), []sem.Source{c.Program}, c.Options(),
			func(_ context.Context, checked Checked, _ sem.Options, _ *sem.Outcome) error {
				program = lower(checked)
				return nil
			})
		if err != nil {
			t.Fatal(err)
		}
		return program
	}
}

// oddities are programs that the suite cannot hold, since its cases are UTF-8.
var oddities = map[string][]*conformance.Case{
	"cool": {
		{Program: sem.Source{Name: "legacy.cl", Text: []byte("class Main { main() : String { \"caf\xe9\" }; };")}},
	},
}

// printedLowerings holds the lowerings that a language's rules print, and notes which have been matched.
type printedLowerings struct {
	byRule  map[*spec.Rule][]*lowering.Alternative
	matched map[*lowering.Alternative]bool
	misfits map[*spec.Rule]int
}

func readLowerings(t *testing.T, definition *language.Definition) *printedLowerings {
	p := &printedLowerings{
		map[*spec.Rule][]*lowering.Alternative{}, map[*lowering.Alternative]bool{}, map[*spec.Rule]int{},
	}
	n := definition.Lowerings()
	eachRule(t, func(rule *notation.Rule) {
		if rule.Language() != definition.Name || rule.Stage() != spec.Evaluation {
			return
		}
		alternatives, err := lowering.Read(n, rule)
		p.byRule[rule.Rule] = alternatives
		if err != nil {
			t.Error(err)
		}
	})
	return p
}

// rulesOf returns the rules that a marked term may turn out to derive.
func rulesOf(mark *core.Mark) map[*spec.Rule]bool {
	if mark.Choose == nil {
		return map[*spec.Rule]bool{mark.Rule: true}
	}
	rules := map[*spec.Rule]bool{}
	for _, course := range []core.Course{{}, {Held: true}, {Abrupt: true}, {Held: true, Abrupt: true}} {
		rules[mark.Choose(course)] = true
	}
	return rules
}

func (p *printedLowerings) check(t *testing.T, mark *core.Mark, phrases []*term.Node) {
	lowered, isAboutAny := literalcore.Phrase(mark.Term), false
	report := func(rule *spec.Rule, fault string) {
		if p.misfits[rule]++; p.misfits[rule] <= 2 && p.byRule[rule] != nil {
			t.Errorf("%s: %s: %s %s", mark.Phrase.Where().Address(), rule.Name(), fault, source.Phrase(mark.Phrase))
		}
	}
	for rule := range rulesOf(mark) {
		isAbout, matches := false, false
		for _, alternative := range p.byRule[rule] {
			for _, phrase := range phrases {
				about, match := alternative.Match(phrase, lowered)
				isAbout, matches = isAbout || about, matches || match
				p.matched[alternative] = p.matched[alternative] || match
			}
		}
		if isAbout && !matches {
			report(rule, "its lowering is not "+source.Abbreviate(showHoles(lowered), 400)+", the term for")
		}
		isAboutAny = isAboutAny || isAbout
	}
	if !isAboutAny {
		report(mark.Rule, "its conclusion does not match")
	}
}

func showHoles(t term.Term) string {
	node, ok := t.(*term.Node)
	switch {
	case !ok:
		return t.String()
	case node.Origin != nil:
		return "⟦" + node.String() + "⟧"
	}
	return node.Form.Spell(node.Parts, showHoles)
}

func TestEveryLoweringIsAsPrinted(t *testing.T) {
	eachLanguage(t, func(t *testing.T, definition *language.Definition) {
		printed := readLowerings(t, definition)
		name := definition.Name
		for _, c := range slices.Concat(suiteOf(t, name), generated(t, name), oddities[name]) {
			program := lowerers[name](t, c)
			if program == nil {
				continue
			}
			index := phrasesOf(definition, c)
			var visit func(core.Term)
			visit = func(lowered core.Term) {
				core.EachPart(lowered, visit)
				switch part := lowered.(type) {
				case *core.Mark:
					// The term of a mark that follows or refines is not its own, but part of the lowering around it.
					if inner, ok := part.Term.(*core.Mark); ok && part.Follows {
						*part = *inner
					} else if !part.Refines {
						printed.check(t, part, index.At(part.Phrase.Where()))
					}
				case *core.Template:
					for _, axiom := range part.Axioms {
						printed.check(t, axiom, index.At(axiom.Phrase.Where()))
					}
				}
			}
			visit(program.Body)
		}
		for rule, alternatives := range printed.byRule {
			for _, alternative := range alternatives {
				if !printed.matched[alternative] {
					t.Errorf("%s: no case is lowered to %s", rule.Name(), alternative.Text)
				}
			}
		}
	})
}
