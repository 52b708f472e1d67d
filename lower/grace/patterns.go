package grace

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
)

// An arm is a case or a catch: the test of its pattern, and what it does with a value that has passed.
type arm struct{ test, action core.Term }

func (l *lowerer) arms(blocks []ast.Expr, v core.Var, held *operands) []arm {
	arms := make([]arm, len(blocks))
	for i, e := range blocks {
		if block := literalBlock(e, 1); block != nil {
			arms[i] = arm{l.test(block.Parameters[0].Type, v), lower.Let(parameterNames(block.Parameters)[0], v, l.body(block.Body))}
		} else {
			operand := held.hold(l.expr(e))
			arms[i] = arm{request(operand, "matches(_)", v), request(operand, "apply(_)", v)}
		}
	}
	return arms
}

// firstOf takes the first arm whose test holds.
func firstOf(arms []arm, otherwise core.Term) core.Term {
	for _, a := range slices.Backward(arms) {
		otherwise = lower.If(a.test, a.action, otherwise)
	}
	return otherwise
}

// split takes off the last argument of a request, if its name ends in a given part.
func split(e *ast.Request, ending string) (middle []ast.Expr, last ast.Expr) {
	if n := len(e.Arguments); strings.HasSuffix(e.Name.Text, ending) {
		return e.Arguments[1 : n-1], e.Arguments[n-1]
	}
	return e.Arguments[1:], nil
}

var matchRule = spec.Declare("grace/eval/Match", `
	ρ ⊢ e ⇓ v    bᵢ.matches(v) ⇓ pᵢ    only pⱼ is true, and bⱼ.apply(v) ⇓ w; or none is, and b.apply ⇓ w
	---
	ρ ⊢ match (e) case b₁ … case bₙ else b ⇓ w

	Two matching cases raise MatchError, and so does none if there is no else part. In the 2017 edition the first matching case wins.
	Lowering: let %subject = ⟦e⟧, %chosen = 0 in {each test, which sets %chosen; a chain of ifs on %chosen}
	See: Grace specification, Match ... case ... else`)

func (l *lowerer) match(e *ast.Request) core.Term {
	held := operands{{Name: string(subject), Value: l.expr(e.Arguments[0])}}
	cases, last := split(e, "else(_)")
	arms, otherwise := l.arms(cases, subject, &held), std("noCase", subject)
	if last != nil {
		otherwise = l.run(last, &held)
	}
	if l.Edition == ast.Edition2017 || len(arms) == 1 {
		return lower.Mark(matchRule, e, held.around(firstOf(arms, otherwise)))
	}
	return lower.Mark(matchRule, e, held.around(onlyOf(arms, otherwise)))
}

// onlyOf makes every test, and takes the one arm whose test holds.
func onlyOf(arms []arm, otherwise core.Term) core.Term {
	const chosen, none = core.Var("%chosen"), core.Float(0)
	var tests core.Seq
	for i, a := range arms {
		number := core.Float(i + 1)
		choose := lower.If(core.Same.Of(chosen, none), &core.Assign{Name: string(chosen), Value: number}, std("twoCases", subject, chosen, number))
		tests, arms[i].test = append(tests, lower.If(a.test, choose, core.Unit{})), core.Same.Of(chosen, number)
	}
	return lower.Let(string(chosen), none, append(tests, firstOf(arms, otherwise)))
}

// packet holds the exception that has been caught.
const packet = core.Var("%packet")

var tryRule = spec.Declare("grace/eval/Try", `
	ρ ⊢ b.apply ⇓ r₁    if r₁ = raise x and cⱼ is the first that matches x, cⱼ.apply(x) ⇓ r; otherwise r = r₁    f.apply ⇓ v
	---
	ρ ⊢ try b catch c₁ … catch cₙ finally f ⇓ r

	The finally block runs however the rest ends, by a return too. If it raises or returns, that takes the place of r.
	Lowering: try (try ⟦the body of b⟧ catch %packet ⇒ a chain of ifs that ends by raising it again) finally ⟦the body of f⟧
	See: Grace specification, Catching Exceptions & Final Actions`)

func (l *lowerer) try(e *ast.Request) core.Term {
	var held operands
	term := l.run(e.Arguments[0], &held)
	catches, last := split(e, "finally(_)")
	if len(catches) > 0 {
		term = &core.Try{Body: term, Name: string(packet), Handler: firstOf(l.arms(catches, packet, &held), raiseAgain(packet))}
	}
	if last != nil {
		term = &core.Finally{Body: term, Cleanup: l.run(last, &held)}
	}
	return lower.Mark(tryRule, e, held.around(term))
}

// raiseAgain raises a value from the place where the caught exception was first raised.
func raiseAgain(value core.Term) core.Term {
	return &core.Raise{Value: value, Origin: inside(packet, "origin")}
}
