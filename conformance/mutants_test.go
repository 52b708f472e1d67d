package conformance

import (
	"context"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/lower"
	lowercool "github.com/sem-lang/sem/lower/cool"
	lowergrace "github.com/sem-lang/sem/lower/grace"
	lowergroo "github.com/sem-lang/sem/lower/groo"
	lowero "github.com/sem-lang/sem/lower/o"
	lowertard "github.com/sem-lang/sem/lower/tard"
	"github.com/sem-lang/sem/semantics"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/types/grace"
)

// A mutant is an implementation with one fault. It is sem with each program's core term changed,
// or with some errors ignored.
type mutant struct {
	name  string
	rules []string // those that it breaks, without the language
	run   func(language string, rules []string) InProcess
}

func evaluating(name, rules string, change mutation) mutant {
	return mutant{name, strings.Fields(rules), func(language string, rules []string) InProcess {
		return frontEnds[language].mutating(func(program *core.Program) {
			walk(program.Body, nil, func(term core.Term, in *core.Template) { change(site{term, in, rules}) })
		})
	}}
}

// overlooking makes a mutant that accepts a program whose only errors say some words.
func overlooking(name, rules, words string) mutant {
	return mutant{name, strings.Fields(rules), func(_ string, rules []string) InProcess {
		return func(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
			outcome, err := sem.Eval(ctx, sources, options)
			noticed := func(d sem.Diagnostic) bool {
				return !slices.Contains(rules, d.Rule) || !strings.Contains(d.Message, words)
			}
			if err == nil && outcome.Status == sem.StaticError && !slices.ContainsFunc(outcome.Diagnostics, noticed) {
				outcome = sem.NewOutcome()
			}
			return outcome, err
		}
	}}
}

var mutants = map[string][]mutant{
	"cool": {
		evaluating("receiver before arguments", "eval/Dispatch", at(func(r *core.Request) { r.ReceiverLast = false })),
		evaluating("arguments right to left", "eval/Dispatch", marked(argumentsBackwards)),
		evaluating("less for less or equal", "eval/Comp", swap(core.LessOrEqual, core.Less)),
		evaluating("static for dynamic dispatch", "eval/Dispatch", selfBoundEarly("self")),
		evaluating("dynamic for static dispatch", "eval/StaticDispatch", at(func(r *core.Request) { r.Via = nil })),
		evaluating("initialisers last to first", "eval/New", initialisersBackwards),
		evaluating("new SELF_TYPE makes the static class", "eval/New", staticSelfType),
		evaluating("case takes the farthest ancestor", "eval/Case", at(farthestBranch)),
		evaluating("division by zero gives zero", "eval/Arith", marked(divisionByZeroIsZero)),
		overlooking("arguments are not checked", "type/Dispatch", "the type of parameter"),
		overlooking("overrides are not checked", "type/Method-Signature", "same signature"),
	},
	"grace": {
		evaluating("less for less or equal", "eval/Request", at(renamed("≤(_)", "<(_)"))),
		evaluating("receiver after arguments", "eval/Request", at(func(r *core.Request) { r.ReceiverLast = true })),
		evaluating("arguments right to left", "eval/Implicit", marked(argumentsBackwards)),
		evaluating("finally runs only after success", "eval/Try", at(cleanupAsLastStatement)),
		evaluating("once methods run every time", "eval/Once-First eval/Once-Again",
			at(func(i *core.If) { i.Else = i.Then })),
		evaluating("exclusions are ignored", "eval/Reuse", noExclusions),
		overlooking("a def can be assigned to", "type/Assign", "is declared with def"),
	},
	"groo": {
		evaluating("and stops early", "eval/BinaryExpr", marked(shortCircuit)),
		evaluating("division rounds down", "eval/BinaryExpr", swap(core.Quot, core.FloorDiv)),
		evaluating("arguments right to left", "eval/CallExpr eval/SeqArgParam", marked(argumentsBackwards)),
		evaluating("static for dynamic dispatch", "eval/CallExpr eval/VarAccess", selfBoundEarly("%self′")),
		evaluating("initialisers last to first", "eval/FieldMemberExt eval/ConstructExpr", initialisersBackwards),
		evaluating("target before value", "eval/VarAssignExpr", marked(objectFirst)),
		overlooking("methods can be assigned to", "type/AssignExpr", "read-only"),
	},
	"o": {
		evaluating("greater or equal for greater", "eval/Greater", swap(core.Greater, core.GreaterOrEqual)),
		evaluating("operands right to left", "eval/Subtract", marked(argumentsBackwards)),
		evaluating("arguments right to left", "eval/Procedure-Call", marked(argumentsBackwards)),
		evaluating("static for dynamic dispatch", "eval/Method-Call", selfBoundEarly("this")),
		evaluating("a loop runs at least once", "eval/While-True eval/While-False", marked(bodyFirst)),
		overlooking("results of overrides are not checked", "type/Override", "is not a subtype"),
	},
	"tard": {
		evaluating("greater for greater or equal", "eval/Compare", swap(core.GreaterOrEqual, core.Greater)),
		evaluating("division rounds down", "eval/Divide", swap(core.CheckedQuot32, core.FloorDiv)),
		evaluating("operands right to left", "eval/Arith", marked(argumentsBackwards)),
		evaluating("writes last to first", "eval/Write-Many", at(slices.Reverse[core.Seq])),
		evaluating("a loop runs at least once", "eval/While-True eval/While-False", marked(bodyFirst)),
		overlooking("a block may declare a name twice", "type/Declaration", "already declares"),
	},
}

// A frontEnd checks a program, and hands on a function that makes a new core term for it at each call.
type frontEnd func([]sem.Source, sem.Options, backEnd) (*sem.Outcome, error)

type backEnd func(toCore func() *core.Program, outcome *sem.Outcome) error

var frontEnds = map[string]frontEnd{
	"cool": frontEndOf(lowercool.Lower), "groo": frontEndOf(lowergroo.Lower),
	"o": frontEndOf(lowero.Lower), "tard": frontEndOf(lowertard.Lower),
	"grace": frontEndOf(func(checked *grace.Checked) *core.Program { return lowergrace.Lower(checked, 0) }),
}

func frontEndOf[Checked any](toCore func(Checked) *core.Program) frontEnd {
	return func(sources []sem.Source, options sem.Options, use backEnd) (*sem.Outcome, error) {
		return sem.WithChecked(sources, options, func(checked Checked, outcome *sem.Outcome) error {
			return use(func() *core.Program { return toCore(checked) }, outcome)
		})
	}
}

// mutating is the implementation that changes each core term before it runs.
func (f frontEnd) mutating(mutate func(*core.Program)) InProcess {
	return func(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
		return f(sources, options, func(toCore func() *core.Program, outcome *sem.Outcome) error {
			program := toCore()
			mutate(program)
			run := semantics.Run(ctx, program, semantics.Config{
				Input: options.Stdin, Output: options.Stdout, Limits: options.Limits,
			})
			if run.HasValue {
				outcome.Result = &run.Value
			}
			if run.Failure != nil {
				outcome.Diagnostics = append(outcome.Diagnostics, *run.Failure)
			}
			return run.StreamError
		})
	}
}

// A mutation may change a term in place.
type mutation func(site)

type site struct {
	term  core.Term
	in    *core.Template // the innermost around it
	rules []string
}

// walk visits a term after its parts, so that it never meets what a mutation has made.
func walk(term core.Term, in *core.Template, visit func(core.Term, *core.Template)) {
	if template, ok := term.(*core.Template); ok {
		in = template
	}
	core.EachPart(term, func(part core.Term) { walk(part, in, visit) })
	visit(term, in)
}

// marked changes the terms that derive the mutant's rules.
func marked(change func(core.Term) core.Term) mutation {
	return func(s site) {
		if mark, ok := s.term.(*core.Mark); ok && slices.Contains(s.rules, mark.Rule.Name()) {
			mark.Term = change(mark.Term)
		}
	}
}

// at changes in place those of them that have one form.
func at[Form core.Term](change func(Form)) mutation {
	return marked(func(term core.Term) core.Term {
		if form, ok := term.(Form); ok {
			change(form)
		}
		return term
	})
}

func swap(right, wrong *core.Primitive) mutation {
	return at(func(p *core.Prim) {
		if p.Primitive == right {
			p.Primitive = wrong
		}
	})
}

func argumentsBackwards(term core.Term) core.Term {
	var arguments []core.Term
	switch t := term.(type) {
	case *core.Request:
		arguments = t.Arguments
	case *core.Apply:
		arguments = t.Arguments
	case *core.Prim:
		arguments = t.Arguments
	}
	for i := 0; len(arguments) > 1 && i < len(arguments); i++ {
		name := "%early" + strings.Repeat("′", i)
		term, arguments[i] = lower.Let(name, arguments[i], term), core.Var(name)
	}
	return term
}

func selfBoundEarly(self core.Var) mutation {
	return func(s site) {
		if r, ok := s.term.(*core.Request); ok && s.in != nil && r.Via == nil && core.Unmarked(r.Receiver) == self {
			r.Via = lower.Class(s.in.Name)
		}
	}
}

func initialisersBackwards(s site) {
	if t, ok := s.term.(*core.Template); ok && t.Initialiser != nil {
		slices.Reverse(t.Initialiser.Body.(core.Seq))
	}
}

func staticSelfType(s site) {
	at(func(n *core.New) {
		if _, dynamic := n.Template.(*core.Prim); dynamic {
			n.Template = lower.Class(s.in.Name)
		}
	})(s)
}

// farthestBranch reverses the tests of a case. The last If is not one, but tells the two errors apart.
func farthestBranch(let *core.Let) {
	var tests []*core.If
	for test, ok := let.Body.(*core.If); ok; test, ok = test.Else.(*core.If) {
		tests = append(tests, test)
	}
	for i, j := 0, len(tests)-2; i < j; i, j = i+1, j-1 {
		a, b := tests[i], tests[j]
		a.Test, a.Then, b.Test, b.Then = b.Test, b.Then, a.Test, a.Then
	}
}

func divisionByZeroIsZero(term core.Term) core.Term {
	const a, b = core.Var("%a"), core.Var("%b")
	if p := term.(*core.Prim); p.Primitive == core.Quot32 {
		return lower.Let("%a", p.Arguments[0],
			lower.Let("%b", p.Arguments[1], lower.If(core.Same.Of(b, core.Int(0)), b, core.Quot32.Of(a, b))))
	}
	return term
}

func shortCircuit(term core.Term) core.Term {
	if p := term.(*core.Prim); p.Primitive == core.And {
		return lower.If(p.Arguments[0], p.Arguments[1], core.Bool(false))
	}
	return term
}

func objectFirst(term core.Term) core.Term {
	if set, ok := term.(*core.SetField); ok {
		return lower.Let("%target", set.Object, &core.SetField{
			Object: core.Var("%target"), Name: set.Name, Value: set.Value,
		})
	}
	return term
}

func bodyFirst(term core.Term) core.Term {
	loop := term.(*core.While)
	return &core.While{Test: core.Seq{loop.Body, loop.Test}, Body: core.Unit{}}
}

func renamed(right, wrong string) func(*core.Request) {
	return func(r *core.Request) {
		if r.Name == right {
			r.Name = wrong
		}
	}
}

func cleanupAsLastStatement(f *core.Finally) {
	f.Body, f.Cleanup = lower.Let("%value", f.Body, core.Seq{f.Cleanup, core.Var("%value")}), core.Unit{}
}

func noExclusions(s site) {
	if t, ok := s.term.(*core.Template); ok {
		for i := range t.Parents {
			t.Parents[i].Excludes = nil
		}
	}
}
