package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/spec"
)

// ruleListing shows the named rules.
// A name that ends in * stands for the rules that start so and that the page does not name.
func (p *page) ruleListing(names []string) (string, error) {
	var listing strings.Builder
	for _, name := range names {
		rules := p.rulesNamed(name)
		if len(rules) == 0 && !strings.HasSuffix(name, "*") {
			return "", fmt.Errorf("there is no rule named %s", name)
		}
		for _, rule := range rules {
			p.rules = append(p.rules, rule)
			listing.WriteString(ruleEntry(rule))
		}
	}
	return listing.String(), nil
}

func (p *page) rulesNamed(name string) []*spec.Rule {
	prefix, open := strings.CutSuffix(name, "*")
	if !open {
		return slices.DeleteFunc(spec.Rules(), func(r *spec.Rule) bool { return r.Name() != name })
	}
	var named []string
	for line := range strings.Lines(p.text) {
		named = append(named, marker(line)...)
	}
	return slices.DeleteFunc(spec.Rules(), func(r *spec.Rule) bool {
		return !strings.HasPrefix(r.Name(), prefix) || slices.Contains(named, r.Name()) || slices.Contains(p.rules, r)
	})
}

func ruleEntry(rule *spec.Rule) string {
	d := rule.Definition()
	sentence, figure := prose(d.Explanation), rule.Figure()
	if d.Reference != "" {
		sentence += " *(" + prose(d.Reference) + ")*"
	}
	if note := rule.EditionNote(); note != "" {
		sentence += " " + prose(note)
	}
	if !literal.Runs(rule) {
		sentence += " Checked for shape only."
	}
	if d.Lowering != "" {
		figure += "\nLowering: " + d.Lowering
	}
	return fmt.Sprintf("**`%s`** %s\n\n%s", rule.Name(), sentence, codeBlock("text", figure))
}
