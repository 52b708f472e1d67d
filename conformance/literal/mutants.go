package literal

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
)

// A Mutant is the declared rules with one small slip in one of them. Run literally, it is a faulty implementation.
type Mutant struct {
	*Rules
	Rule *spec.Rule
	// Edit says what was done to the rule, on one line.
	Edit string
}

// Mutants returns the slips that could be made in the rules that are run for a language: a premise left out, a
// metavariable put for another of its sort, or two premises taken in the other order. A slip that does not load is
// no mutant.
func Mutants(language string) ([]Mutant, error) {
	definition := definitions()[language]
	if definition == nil || definition.Load == nil {
		return nil, cannotRun(language, spec.Evaluation)
	}
	var mutants []Mutant
	for _, declared := range slices.Concat(runRules(definition, spec.Typing), runRules(definition, spec.Evaluation)) {
		rule, err := parsed(declared)
		if err != nil {
			return nil, err
		}
		for _, e := range slices.Concat(omissions(rule), substitutions(rule), exchanges(rule)) {
			isKnown := slices.ContainsFunc(mutants, func(m Mutant) bool {
				return m.Rule == declared && m.Edit == e.description
			})
			if wrong, err := load(declared.Name(), e.parts); err == nil && !isKnown {
				mutants = append(mutants, Mutant{&Rules{[]*notation.Rule{wrong}, true}, declared, e.description})
			}
		}
	}
	return mutants, nil
}

// An edit is the premises and the conclusion of a rule, after a change.
type edit struct {
	description string
	parts       []string
}

func omissions(rule *notation.Rule) (edits []edit) {
	for i, premise := range rule.Premises {
		edits = append(edits, edit{"without " + premise.Text, slices.Delete(partsOf(rule.Rule), i, i+1)})
	}
	return edits
}

func substitutions(rule *notation.Rule) (edits []edit) {
	var exprs []notation.Expr
	for _, premise := range rule.Premises {
		exprs = append(exprs, premise.Expr)
	}
	exprs = append(exprs, rule.Conclusion)
	all := notation.Variables(&notation.Sequence{Items: exprs})
	for i, expr := range exprs {
		for _, used := range notation.Variables(expr) {
			tried := map[string]bool{used.String(): true}
			for _, other := range all {
				if used.Binds || other.Sort != used.Sort || tried[other.String()] {
					continue
				}
				tried[other.String()] = true
				parts := partsOf(rule.Rule)
				before := parts[i]
				parts[i] = replace(before, []*notation.Variable{used}, []*notation.Variable{other})
				edits = append(edits, edit{parts[i] + "  for  " + before, parts})
			}
		}
	}
	return edits
}

// exchanges swaps neighbouring judgements through which a store passes, and leaves the stores where they are.
func exchanges(rule *notation.Rule) (edits []edit) {
	for i := 1; i < len(rule.Premises); i++ {
		first, second := rule.Premises[i-1], rule.Premises[i]
		if first.Judgement() == nil || second.Judgement() == nil || isIndexed(rule, first) || isIndexed(rule, second) {
			continue
		}
		threaded := threadedSort(first.Judgement(), second.Judgement())
		early, late := ofSort(first.Expr, threaded), ofSort(second.Expr, threaded)
		if len(early) == 0 || len(early) != len(late) {
			continue
		}
		parts := partsOf(rule.Rule)
		parts[i-1], parts[i] = replace(second.Text, late, early), replace(first.Text, early, late)
		edits = append(edits, edit{parts[i-1] + "  before  " + parts[i], parts})
	}
	return edits
}

func isIndexed(rule *notation.Rule, premise *notation.Premise) bool {
	return slices.ContainsFunc(rule.Groups, func(g notation.Group) bool {
		return g.Index != nil && slices.Contains(g.Premises, premise)
	})
}

// threadedSort returns the sort of the last output of one judgement that is an input of the next, or nil.
func threadedSort(first, second *notation.Compound) (sort *term.Sort) {
	inputs := notation.Variables(&notation.Sequence{Items: second.Inputs()})
	for _, output := range notation.Variables(&notation.Sequence{Items: first.Outputs()}) {
		if slices.ContainsFunc(inputs, func(input *notation.Variable) bool { return notation.Same(input, output) }) {
			sort = output.Sort
		}
	}
	return sort
}

func ofSort(e notation.Expr, sort *term.Sort) []*notation.Variable {
	found := slices.DeleteFunc(notation.Variables(e), func(v *notation.Variable) bool { return v.Sort != sort })
	slices.SortFunc(found, func(a, b *notation.Variable) int { return a.Start - b.Start })
	return found
}

// replace puts other metavariables for some occurrences in a text, which are in order.
func replace(text string, occurrences, others []*notation.Variable) string {
	for i, v := range slices.Backward(occurrences) {
		text = text[:v.Start] + others[i].String() + text[v.End:]
	}
	return text
}
