package literal

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A RuleError says where and why a file of rules is wrong.
type RuleError struct{ sem.Diagnostic }

func (e *RuleError) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.Span.FileName(), e.Span.Position().Line, e.Span.Position().Column, e.Message)
}

func ruleError(at source.Span, format string, args ...any) error {
	return &RuleError{source.Errorf(source.SyntaxError, at, format, args...)}
}

// ReadRules reads a file of rules that replace the declared ones of the same names. A fault in it is a *RuleError.
//
// A rule is as [spec.Rule.Source] gives it: its name, its premises, a line of dashes and its conclusion. Premises on
// one line are three spaces or a tab apart. The word new before a full name adds a rule. A line that starts with # is
// a comment. The language, which may be "", is that of the rules whose names do not give theirs.
func ReadRules(saved sem.Source, language string) (*Rules, error) {
	file, err := source.Decode(saved.Name, saved.Text)
	if err != nil {
		return nil, err
	}
	lines := linesOf(file)
	if len(lines) == 0 {
		return nil, ruleError(source.Span{File: file},
			"there is no rule here; sem rules NAME --format source prints one to edit")
	}
	rules := &Rules{}
	for len(lines) > 0 {
		var written writtenRule
		written, lines, err = cutRule(lines)
		if err != nil {
			return nil, err
		}
		if err := rules.add(written, language); err != nil {
			return nil, err
		}
	}
	return rules, nil
}

// A writtenRule is where the parts of a rule are in a file.
type writtenRule struct {
	name       source.Span
	premises   []source.Span
	conclusion source.Span
}

// linesOf returns the lines that are neither blank nor comments, without the spaces around them.
func linesOf(file *source.File) []source.Span {
	var lines []source.Span
	start := 0
	for line := range strings.Lines(file.Text) {
		text := strings.TrimSpace(line)
		if text != "" && text[0] != '#' {
			indent := strings.Index(line, text)
			lines = append(lines, source.Span{File: file, Start: start + indent, End: start + indent + len(text)})
		}
		start += len(line)
	}
	return lines
}

// cutRule takes the first rule from some lines.
func cutRule(lines []source.Span) (rule writtenRule, rest []source.Span, err error) {
	isBar := regexp.MustCompile(`^(-{3,}|[─—–]+)$`)
	isName := regexp.MustCompile(`^(new\s+)?\w+/\w+/\S+$`)
	onePremise := regexp.MustCompile(`\S+( {1,2}\S+)*`)
	rule.name = lines[0]
	bar := 1 + slices.IndexFunc(lines[1:], func(line source.Span) bool {
		return isBar.MatchString(line.Source()) || isName.MatchString(line.Source())
	})
	words := strings.Fields(strings.TrimPrefix(rule.name.Source(), "new "))
	switch {
	case len(words) > 1 || isBar.MatchString(rule.name.Source()):
		return rule, nil, ruleError(rule.name,
			"a rule starts with its name, on a line of its own, and its conclusion is one line")
	case bar == 0 || !isBar.MatchString(lines[bar].Source()):
		return rule, nil, ruleError(rule.name, "this rule has no line of dashes, ---, before its conclusion")
	case bar == len(lines)-1:
		return rule, nil, ruleError(lines[bar], "this rule has no conclusion")
	}
	for _, line := range lines[1:bar] {
		for _, at := range onePremise.FindAllStringIndex(line.Source(), -1) {
			premise := source.Span{File: line.File, Start: line.Start + at[0], End: line.Start + at[1]}
			rule.premises = append(rule.premises, premise)
		}
	}
	rule.conclusion = lines[bar+1]
	return rule, lines[bar+2:], nil
}

func (r *Rules) add(written writtenRule, language string) error {
	parts := append(slices.Clone(written.premises), written.conclusion)
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = part.Source()
	}
	// All the rules of a language can be printed to a file and read back, though some of them are not run.
	declared, found := spec.Lookup(written.name.Source())
	if found && !Runs(declared) && slices.Equal(texts, partsOf(declared)) {
		return nil
	}
	name, err := fullName(written.name.Source(), language)
	if err != nil {
		return ruleError(written.name, "%v", err)
	}
	if slices.ContainsFunc(r.replacements, func(rule *notation.Rule) bool { return rule.Name() == name }) {
		return ruleError(written.name,
			"%s is given twice; to split a rule in two, put the word new before a new name", name)
	}
	rule, fault := load(name, texts)
	if fault != nil {
		at := parts[fault.Part]
		at.Start = min(at.Start+fault.Offset, at.End)
		return ruleError(at, "%s", fault.Message)
	}
	r.replacements = append(r.replacements, rule)
	return nil
}

// load parses the rule that has the given premises and, last, the given conclusion.
func load(name string, parts []string) (*notation.Rule, *notation.Error) {
	last := len(parts) - 1
	rule := spec.NewRule(name, parts[:last], parts[last])
	return notationOf(rule).Load(rule)
}

// fullName returns the name of the rule that a heading replaces or adds. The rule must be one that can be run.
func fullName(heading, language string) (string, error) {
	name, isNew := strings.CutPrefix(heading, "new ")
	rule := spec.NewRule(strings.TrimSpace(name), nil, "")
	if !isNew {
		var err error
		if rule, err = spec.Find(name, rulesFor(name, language)); err != nil {
			return "", err
		}
	} else if _, declared := spec.Lookup(rule.Name()); declared {
		return "", fmt.Errorf("%s is not new; leave that word out to replace it", rule.Name())
	} else if !regexp.MustCompile(`^\w+/(type|eval)/[^/\s]+$`).MatchString(rule.Name()) {
		return "", fmt.Errorf("a new rule needs a full name, such as cool/eval/%s", rule.ShortName())
	}
	definition := definitions()[rule.Language()]
	switch {
	case definition == nil || definition.Load == nil || !definition.Stage(rule.Stage()).Run:
		return "", cannotRun(rule.Language(), rule.Stage())
	case !definition.Runs(rule):
		return "", fmt.Errorf("%s cannot be replaced: "+
			"the typing rules that are run are those for a routine and its body", rule.Name())
	}
	return rule.Name(), nil
}

// rulesFor returns the rules that a name may mean: those of the language, if it has one of that name.
func rulesFor(name, language string) []*spec.Rule {
	own := slices.DeleteFunc(spec.Rules(), func(rule *spec.Rule) bool { return rule.Language() != language })
	if len(spec.Matching(name, own)) > 0 {
		return own
	}
	return spec.Rules()
}
