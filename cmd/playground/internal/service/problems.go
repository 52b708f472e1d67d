package service

import (
	"errors"
	"reflect"
	"regexp"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// maxProblems is as many diagnostics as the command shows on a terminal.
const maxProblems = 200

// flagAdvice is how a limit's message names the command's flag for it. A page has no flags.
var flagAdvice = regexp.MustCompile(` \(--[a-z-]+\)`)

// A Problem is a diagnostic, with the whole extent of its phrase.
type Problem struct {
	Kind    source.Kind `json:"kind"`
	Message string      `json:"message"`
	Rule    string      `json:"rule"`
	Range   *spec.Range `json:"range"`
	Stack   []Call      `json:"stack,omitempty"`
	// Missing is where something was left out, if that is before the range. It is then the place to underline.
	Missing *spec.Range `json:"missing,omitempty"`
}

// A Call is a line of a run-time error's stack.
type Call struct {
	Text  string      `json:"text"`
	Range *spec.Range `json:"range"`
}

func answerOf(outcome *sem.Outcome, err error) (Answer, error) {
	if err != nil {
		return Answer{}, err
	}
	answer := Answer{Status: outcome.Status, Result: outcome.Result}
	diagnostics := outcome.Diagnostics
	if len(diagnostics) > maxProblems {
		// The last one may be the error that ended a run, after many warnings.
		diagnostics = slices.Concat(diagnostics[:maxProblems-1], diagnostics[len(diagnostics)-1:])
	}
	for _, d := range slices.Concat(diagnostics, outcome.Caveats) {
		answer.Problems = append(answer.Problems, problemOf(d))
	}
	return answer, nil
}

// Refusal is the answer to a request that could not be carried out.
func Refusal(err error) Answer {
	problem := Problem{Kind: "error", Message: err.Error()}
	if wrongRule, ok := errors.AsType[*literal.RuleError](err); ok {
		problem = problemOf(wrongRule.Diagnostic)
	}
	return Answer{Status: Refused, Problems: []Problem{problem}}
}

func problemOf(d sem.Diagnostic) Problem {
	problem := Problem{Kind: d.Kind, Message: d.Message, Rule: d.Rule, Range: spec.RangeOf(d.Span)}
	problem.Missing = spec.RangeOf(d.Missing)
	if d.Kind == source.LimitError {
		problem.Message = flagAdvice.ReplaceAllString(d.Message, "")
	}
	for _, call := range d.Stack {
		problem.Stack = append(problem.Stack, Call{call.String(), spec.RangeOf(call.Span)})
	}
	return problem
}

func (p Problem) repeats(other Problem) bool { return reflect.DeepEqual(p, other) }
