package recipe

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A feature is named in one of five ways:
//
//	cool/eval/Case                      a step of the checks or of the run is by that rule
//	cool/type/Attr-Init:cool/type/Case  a step by the first rule has a premise by the second
//	!cool/type/Dispatch                 the program breaks a premise of that rule
//	copy                                the text has that word
//	comments                            the text is spelt in that way
const (
	premiseSign = ":"
	brokenSign  = "!"
)

// A Census has the places at which a program uses each of its features.
type Census map[string][]source.Span

// CensusOf checks and runs a program to see what it uses.
func CensusOf(ctx context.Context, language *gen.Language, sources []sem.Source, options sem.Options) Census {
	census := Census{}
	for _, s := range sources {
		if file, err := source.Decode(s.Name, s.Text); err == nil {
			language.EachFeature(file.Text, census.add)
		}
	}
	options.Observer = spec.View{}.Fold(&ruleCounter{Census: census})
	options.TypeObserver = spec.View{}.Fold(&ruleCounter{Census: census})
	outcome, err := sem.Eval(ctx, sources, options)
	if err == nil && outcome.Status == sem.StaticError {
		first, _ := source.Diagnostics(outcome.Diagnostics).FirstError()
		census.add(brokenSign+first.Rule, source.Span{})
	}
	return census
}

func (c Census) add(feature string, at source.Span) { c[feature] = append(c[feature], at) }

// A ruleCounter observes a derivation, and adds its rules to a census.
type ruleCounter struct {
	Census
	open []step
}

type step struct {
	source.Span
	rule     string
	premises []step
}

func (r *ruleCounter) Begin(goal spec.Goal) { r.open = append(r.open, step{Span: goal.Span}) }

func (*ruleCounter) Note(spec.Note) {}

func (r *ruleCounter) End(conclusion spec.Conclusion) {
	last := len(r.open) - 1
	s, rule := r.open[last], conclusion.Rule.Name()
	r.open = r.open[:last]
	r.add(rule, s.Span)
	for _, premise := range s.premises {
		r.add(rule+premiseSign+premise.rule, premise.Span)
	}
	if last > 0 {
		r.open[last-1].premises = append(r.open[last-1].premises, step{Span: s.Span, rule: rule})
	}
}

// Resolve returns the features that some names mean. A rule's name may be short, and may then mean several.
func Resolve(language *gen.Language, names []string) (map[string]bool, error) {
	features := map[string]bool{}
	for _, name := range names {
		meant, err := resolve(language, name)
		if err != nil {
			return nil, err
		}
		for _, feature := range meant {
			features[feature] = true
		}
	}
	return features, nil
}

func resolve(language *gen.Language, name string) ([]string, error) {
	if slices.Contains(gen.Spellings, name) {
		return []string{name}, nil
	}
	if word, found := wordNamed(language, name); found {
		return []string{word}, nil
	}
	if rule, broken := strings.CutPrefix(name, brokenSign); broken {
		rules, err := rulesNamed(language, rule)
		return syntax.Map(rules, func(rule string) string { return brokenSign + rule }), err
	}
	outer, inner, nested := strings.Cut(name, premiseSign)
	rules, err := rulesNamed(language, outer)
	if err != nil || !nested {
		return rules, err
	}
	premises, err := rulesNamed(language, inner)
	var pairs []string
	for _, rule := range rules {
		for _, premise := range premises {
			pairs = append(pairs, rule+premiseSign+premise)
		}
	}
	return pairs, err
}

// wordNamed lets Case mean Cool's rules of that name, though the keyword may be written so too.
func wordNamed(language *gen.Language, name string) (string, bool) {
	tokens := language.Tokens(name)
	if len(tokens) == 0 || tokens[0].Source() != name || !language.IsWord(tokens[0]) {
		return "", false
	}
	isRule := slices.ContainsFunc(rulesOf(language), func(rule *spec.Rule) bool { return rule.ShortName() == name })
	return tokens[0].Text, tokens[0].Text == name || !isRule
}

func rulesOf(language *gen.Language) []*spec.Rule {
	return gen.Where(spec.Rules(), func(rule *spec.Rule) bool {
		return rule.Language() == language.Name && rule.HoldsIn(language.Edition)
	})
}

func rulesNamed(language *gen.Language, name string) ([]string, error) {
	if found := spec.Matching(name, rulesOf(language)); len(found) > 0 {
		return syntax.Map(found, (*spec.Rule).Name), nil
	}
	_, err := spec.Find(name, rulesOf(language))
	return nil, fmt.Errorf("in %s, %w", language.Name, err)
}

// Unavoidable returns an avoided feature that even the language's least programs all use, if there is one.
func (r Recipe) Unavoidable() (feature string, found bool) {
	var common []string
	for feature := range r.Avoided {
		common = append(common, feature)
	}
	for _, text := range r.Language.Least {
		if len(common) > 0 {
			census := CensusOf(context.Background(), r.Language, sourcesOf(text), r.options())
			common = gen.Where(common, func(feature string) bool { return census[feature] != nil })
		}
	}
	if len(common) == 0 {
		return "", false
	}
	return slices.Min(common), true
}
