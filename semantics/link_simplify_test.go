package semantics

import (
	"testing"

	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// The random terms of conformance/literal seldom reach these corners of the simplified nodes.

func TestASimplifiedNodeReportsItsFirstUnsetOperand(t *testing.T) {
	const set, first, second = core.Var("set"), core.Var("first"), core.Var("second")
	request := func(receiver, argument core.Term) core.Term {
		return &core.Request{Receiver: receiver, Name: "m", Arguments: []core.Term{argument}}
	}
	for _, c := range []struct {
		term core.Term
		want core.Var
	}{
		{core.Add.Of(first, second), first},
		{core.Add.Of(set, second), second},
		{core.Add.Of(first, core.Int(1)), first},
		{request(first, second), first},
		{request(set, second), second},
		{request(first, core.Int(1)), first},
	} {
		// The first let leaves values in the slots that the second then takes.
		program := core.Seq{
			bind("a", core.Int(1), bind("b", core.Int(2), bind("c", core.Int(3), core.Unit{}))),
			bind(string(set), core.Int(1), bind(string(first), nil, bind(string(second), nil, c.term))),
		}
		if failure := evaluate(t, program).Failure; failure == nil || failure.Message != string(c.want)+" is unset" {
			t.Errorf("%s: got %v", core.Summary(c.term), failure)
		}
	}
}

func TestANotThatIsMergedIntoATestIsStillBlamed(t *testing.T) {
	file := &source.File{Name: "test", Text: "test not"}
	mark := func(phrase string, start int, term core.Term) core.Term {
		span := source.Span{File: file, Start: start, End: start + len(phrase)}
		return &core.Mark{Phrase: span, Rule: primRule, Term: term}
	}
	negation := mark("not", len("test "), core.Not.Of(core.Int(1)))
	for _, term := range []core.Term{
		&core.If{Test: negation, Then: core.Unit{}, Else: core.Unit{}},
		&core.While{Test: negation, Body: core.Unit{}},
	} {
		if failure := evaluate(t, mark("test", 0, term)).Failure; failure == nil || failure.Span.Source() != "not" {
			t.Errorf("%s: got %v", core.Summary(term), failure)
		}
	}
}

func TestALongChainOfLetsBindsEveryVariable(t *testing.T) {
	const sum, length = core.Var("sum"), 100
	var chain core.Term = sum
	for range length {
		chain = bind(string(sum), core.Add.Of(sum, core.Int(1)), chain)
	}
	if got := evaluate(t, bind(string(sum), core.Int(0), chain)).Value; got != "100" {
		t.Errorf("got %q", got)
	}
}
