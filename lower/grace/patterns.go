package grace

import (
	"fmt"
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
			arms[i] = arm{
				test:   matching(block, l.test(block.Parameters[0].Type, v)),
				action: applied(block, lower.Let(parameterNames(block.Parameters)[0], v, l.body(block.Body))),
			}
		} else {
			operand := held.hold(l.expr(e))
			arms[i] = arm{request(operand, "matches(_)", v), request(asBlock(operand, "apply(_)"), "apply(_)", v)}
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
	n := len(e.Arguments)
	if strings.HasSuffix(e.Name.Text, ending) {
		return e.Arguments[1 : n-1], e.Arguments[n-1]
	}
	return e.Arguments[1:], nil
}

var matchRule = spec.Declare("grace/eval/Match", `
	ρ, S ⊢ e ⇓ v, S₀    ρ, Sᵢ₋₁ ⊢ eᵢ ⇓ bᵢ, Sᵢ    ρ, Sₙ ⊢ e′ ⇓ b, S′₀
	k = some(n)    S′ₕ₋₁ ⊢ bₕ.matches(v) ⇓ pₕ, S′ₕ    j = chosen(n; p₁, …, pₖ) else error "MatchError"
	S′ₖ ⊢ bare(bⱼ).apply(v) ⇓ w, S″ if j ≠ 0    S′ₖ ⊢ b.apply ⇓ w, S″ if j = 0
	---
	ρ, S ⊢ match (e) case e₁ … eₙ else e′ ⇓ w, S″

	Two matching cases raise MatchError, and so does an else part that is left out. In the 2017 edition the first
	matching case wins.
	Where two cases could match, each test sets %chosen, and a chain of ifs on that picks the body.
	Lowering: let %subject = ⟦e⟧, … in if _ then _ else _, or
	let %subject = ⟦e⟧, … in let %chosen = 0.0 in {…; if same(%chosen, 1.0) then _ else _}
	See: Grace specification, Match ... case ... else`)

func (l *lowerer) match(e *ast.Request) core.Term {
	held := operands{{Name: string(subject), Value: l.expr(e.Arguments[0])}}
	cases, last := split(e, "else(_)")
	arms, otherwise := l.arms(cases, subject, &held), std("noCase", subject)
	if last != nil {
		otherwise = l.run(last, &held)
	}
	choose := onlyOf
	if l.Edition == ast.Edition2017 || len(arms) == 1 {
		choose = firstOf
	}
	mark := lower.Mark(matchRule, e, held.around(choose(arms, otherwise)))
	mark.Condition = func(_ string, failed int) string {
		return fmt.Sprintf("case %d of %d matches", failed+1, len(arms))
	}
	return mark
}

// onlyOf makes every test, and takes the one arm whose test holds.
func onlyOf(arms []arm, otherwise core.Term) core.Term {
	const chosen, none = core.Var("%chosen"), core.Float(0)
	var tests core.Seq
	for i, a := range arms {
		number := core.Float(i + 1)
		choose := &core.Assign{Name: string(chosen), Value: number}
		chooseIfFirst := lower.If(core.Same.Of(chosen, none), choose, std("twoCases", subject, chosen, number))
		tests = append(tests, lower.If(a.test, chooseIfFirst, core.Unit{}))
		arms[i].test = core.Same.Of(chosen, number)
	}
	return lower.Let(string(chosen), none, append(tests, firstOf(arms, otherwise)))
}

// packet holds the exception that has been caught.
const packet = core.Var("%packet")

var tryRule = spec.Declare("grace/eval/Try", `
	ρ, S ⊢ e ⇓ b, S₀    ρ, Sᵢ₋₁ ⊢ eᵢ ⇓ bᵢ, Sᵢ    ρ, Sₙ ⊢ e′ ⇓ b′, S′    S′ ⊢ b.apply ⇓ r, S′₀
	k = some(n)    S′ₕ₋₁ ⊢ bₕ.matches(packet(r)) ⇓ rₕ, S′ₕ    p = caught(r, n; r₁, …, rₖ)
	S′ₖ ⊢ bare(bₖ).apply(packet(r)) ⇓ r′, S″ if p    (r′, S″) = (uncaught(r, r₁, …, rₖ), S′ₖ) if ¬p
	S″ ⊢ b′.apply ⇓ v, S″₁
	---
	ρ, S ⊢ try e catch e₁ … eₙ finally e′ ⇓ r′, S″₁

	The first catch block that matches an exception handles it. The finally block runs however the rest ends, by a
	return too. If it raises or returns, that takes the place of r′.
	The handler is a chain of ifs, which ends by raising the exception again.
	Lowering: holding(try run(e) catch %packet ⇒ if _ then _ else _), or holding(try run(e) finally run(e′)), or
	holding(try (try run(e) catch %packet ⇒ if _ then _ else _) finally run(e′))
	See: Grace specification, Catching Exceptions & Final Actions`)

func (l *lowerer) try(e *ast.Request) core.Term {
	var held operands
	term := l.run(e.Arguments[0], &held)
	catches, last := split(e, "finally(_)")
	if len(catches) > 0 {
		handler := firstOf(l.arms(catches, packet, &held), raiseAgain(packet))
		term = &core.Try{Body: term, Name: string(packet), Handler: handler}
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
