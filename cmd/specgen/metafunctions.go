package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/spec"
)

// metafunctionTable defines what the rules of a language's typing or evaluation name.
// It leaves out what is named only by the rules of another page.
func (p *page) metafunctionTable(language string, stage spec.Stage) (string, error) {
	all := literal.Metafunctions(language, stage)
	if len(all) == 0 {
		return "", fmt.Errorf("there are no metafunctions for %s %s; the stage is type or eval", language, stage)
	}
	here, elsewhere := p.ruleTexts(language, stage)
	table := "| Written | Means |\n|---|---|\n"
	for _, m := range all {
		name, _, _ := strings.Cut(m.Spelling, "(")
		use := regexp.MustCompile(`(^|[^\w-])` + regexp.QuoteMeta(name) + `\(`)
		if use.MatchString(here) || !use.MatchString(elsewhere) {
			table += fmt.Sprintf("| `%s` | %s |\n", strings.ReplaceAll(m.Spelling, "|", `\|`), prose(m.Definition))
		}
	}
	return table, nil
}

// ruleTexts joins the texts of a stage's rules that the page shows, and of those that it does not.
func (p *page) ruleTexts(language string, stage spec.Stage) (here, elsewhere string) {
	shown := slices.Clone(p.rules)
	for line := range strings.Lines(p.text) {
		for _, word := range marker(line) {
			shown = append(shown, p.rulesNamed(word)...)
		}
	}
	for _, rule := range spec.Rules() {
		switch {
		case rule.Language() != language || rule.Stage() != stage:
		case slices.Contains(shown, rule):
			here += rule.Source()
		default:
			elsewhere += rule.Source()
		}
	}
	return here, elsewhere
}
