// Package spec says what a rule is, keeps the catalogue of rules, and says how a derivation is observed.
//
// A rule is declared once, by [Declare], directly above the function that
// implements it. Listings, typeset forms, traces and coverage all come from that
// value. The checkers and the evaluator report the rules that they apply to an
// [Observer]. Package derivation has the observer that shows them, and package latex typesets rules.
//
// The catalogue holds the rules of the packages that a program links. Importing
// the root package, sem, links them all.
package spec

import (
	"regexp"
	"strings"
)

// A Rule is one inference rule.
//
// Its name is core/NAME for the core calculus, LANGUAGE/type/NAME for a static
// judgement, and LANGUAGE/eval/NAME for a source rule.
type Rule struct {
	name string
	text string
	// edition is set on a rule that only one edition of its language has, and replaces if that stands for another.
	edition, replaces string
}

// NewRule returns a rule that is not in the catalogue, such as a variant of one that is.
func NewRule(name string, premises []string, conclusion string) *Rule {
	return &Rule{name: name, text: strings.Join(premises, "\n") + "\n---\n" + conclusion}
}

// Name returns the rule's full name, such as cool/type/Assign.
func (r *Rule) Name() string { return r.name }

// ShortName returns the name that the defining document uses, such as Assign.
func (r *Rule) ShortName() string { return r.name[strings.LastIndexByte(r.name, '/')+1:] }

// Language returns the first part of the name: a language, or core.
func (r *Rule) Language() string {
	language, _, _ := strings.Cut(r.name, "/")
	return language
}

// A Stage is the kind of judgement that a rule derives.
type Stage string

// The stages that have rules.
const (
	Typing     Stage = "type"
	Evaluation Stage = "eval"
)

// Stage returns the middle part of the name. The core's rules are all for evaluation.
func (r *Rule) Stage() Stage {
	if parts := strings.Split(r.name, "/"); len(parts) == 3 {
		return Stage(parts[1])
	}
	return Evaluation
}

// A Definition is a rule's declaration, taken apart.
type Definition struct {
	Premises    [][]string // in rows, as they are laid out
	Conclusion  string
	Explanation string
	Lowering    string // for a source rule, the core term that derives it
	Reference   string // the place in the defining document; "" for a rule of sem's own
}

// Definition parses the rule's declaration. That waits until it is asked for, to keep start-up short.
func (r *Rule) Definition() Definition {
	var d Definition
	figure, prose, _ := strings.Cut(strings.TrimSpace(r.text), "\n\n")
	premises, conclusion, _ := strings.Cut(figure, "---\n")
	gap := regexp.MustCompile(` {3,}`)
	for row := range strings.Lines(strings.TrimSpace(premises)) {
		d.Premises = append(d.Premises, gap.Split(strings.TrimSpace(row), -1))
	}
	prose, reference, _ := strings.Cut(prose, "\tSee: ")
	prose, _, _ = strings.Cut(prose, editionHeading)
	explanation, lowering, _ := strings.Cut(prose, "\tLowering: ")
	d.Conclusion, d.Explanation = oneLine(conclusion), oneLine(explanation)
	d.Lowering, d.Reference = oneLine(lowering), oneLine(reference)
	return d
}

// Source returns the rule as it is declared: its name, its premises, three dashes and its conclusion.
func (r *Rule) Source() string {
	d := r.Definition()
	text := r.name + "\n"
	for _, row := range d.Premises {
		text += strings.Join(row, "    ") + "\n"
	}
	return text + "---\n" + d.Conclusion + "\n"
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
