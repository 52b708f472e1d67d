package lowering

import (
	"fmt"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
)

// An Alternative is one of the terms that a rule prints as its lowering.
type Alternative struct {
	Text string
	// pair is an axiom whose two inputs are the rule's phrase and the term.
	pair *notation.Rule
}

// Read parses a rule's lowering in the notation of its language's lowerings.
func Read(n *notation.Notation, rule *notation.Rule) ([]*Alternative, error) {
	layout := rule.Conclusion.Form.Layout()
	sort, text := layout.Holes[layout.Inputs[layout.Subject]].Sort, rule.Definition().Conclusion
	pattern, premise := rule.Phrase()
	if code, ok := pattern.(*notation.Compound); ok && premise != nil {
		sort, text = code.Form.Sort(), premise.Text
	}
	phrase := text[pattern.Where().Start:pattern.Where().End]
	pairs := notation.New(n)
	pairs.Variables(sort, "phrase")
	pairs.Variables(core.Terms, "lowered")
	pairs.Judgement("phrase ⟼ lowered", "phrase")
	var alternatives []*Alternative
	for text := range strings.SplitSeq(rule.Definition().Lowering, ", or ") {
		pair, err := pairs.Load(spec.NewRule(rule.Name(), nil, phrase+" ⟼ "+text))
		if err != nil {
			return nil, fmt.Errorf("%s, in the lowering %s: %w", rule.Name(), text, err)
		}
		alternatives = append(alternatives, &Alternative{text, pair})
	}
	return alternatives, nil
}

// Match reports whether the rule is about a phrase, and whether a core term is then this lowering of it.
func (a *Alternative) Match(phrase, lowered term.Term) (isAbout, matches bool) {
	known, inputs := engine.NewBindings(a.pair, nil), a.pair.Conclusion.Inputs()
	isAbout = known.Match(inputs[0], phrase)
	return isAbout, isAbout && known.Match(inputs[1], lowered)
}
