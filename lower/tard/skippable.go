package tard

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/tard"
	check "github.com/sem-lang/sem/types/tard"
)

// The report lets a compiler skip the right operand of && or || once the left
// one has decided the result. A run depends on that if such an operand has an effect or fails.

const skippableCaveat = "the right operand of && or || had an effect or failed " +
	"after the left one had decided the result; the report lets a compiler skip it"

// At run time, skippable is the depth of the innermost right operand that need not be running, or 0.
const skippable = "%skippable"

// skipping describes the right operands around the phrase that is being lowered.
type skipping struct {
	depth          int // how many there are
	conditionDepth int // how many of them are around the innermost condition too
	effects        int // how many phrases so far consult skippable
	// depthOf has the depth of each variable's scope.
	// Skipping an operand cannot affect a variable that lives within it.
	depthOf map[*check.Variable]int
}

func (s *skipping) declare(x *check.Variable) {
	s.depthOf[x] = s.depth
	if x.Outlives {
		s.depthOf[x] = s.conditionDepth
	}
}

func (l *lowerer) condition(test ast.Expr) core.Term {
	defer func(outer int) { l.conditionDepth = outer }(l.conditionDepth)
	l.conditionDepth = l.depth
	return l.expr(test)
}

// connect applies && or || to both operands. The right one is needless when the left one has the decisive value.
func (l *lowerer) connect(e *ast.Binary, operator *core.Primitive, decisive bool) core.Term {
	left, effects := l.expr(e.Left), l.effects
	l.depth++
	right := l.expr(e.Right)
	l.depth--
	if l.effects == effects {
		return operator.Of(left, right)
	}
	var outer core.Term = core.Int(0)
	if l.depth > 0 {
		outer = core.Var(skippable)
	}
	const known = core.Var("%left")
	inner := lower.If(core.Same.Of(known, core.Bool(decisive)), core.Int(l.depth+1), outer)
	return lower.Let(string(known), left, operator.Of(known, lower.Let(skippable, inner, right)))
}

// effect raises the caveat if it runs in a needless operand that lies deeper than what it affects.
func (l *lowerer) effect(affectedDepth int) core.Seq {
	if l.depth <= affectedDepth {
		return nil
	}
	l.effects++
	isNeedless := core.Greater.Of(core.Var(skippable), core.Int(affectedDepth))
	return core.Seq{lower.If(isNeedless, lower.Caveat(skippableCaveat), core.Unit{})}
}

// outwardEffect is effect for input, output and failure.
func (l *lowerer) outwardEffect() core.Seq { return l.effect(0) }

// quotient treats a division as an effect only when it fails.
func (l *lowerer) quotient(dividend, divisor core.Term) core.Term {
	failure := l.outwardEffect()
	if failure == nil {
		return core.CheckedQuot32.Of(dividend, divisor)
	}
	const a, b = core.Var("%a"), core.Var("%b")
	overflows := core.And.Of(core.Same.Of(a, core.Int(minInt)), core.Same.Of(b, core.Int(-1)))
	fails := core.Or.Of(core.Same.Of(b, core.Int(0)), overflows)
	return &core.Let{
		Bindings: []core.Binding{{Name: string(a), Value: dividend}, {Name: string(b), Value: divisor}},
		Body:     core.Seq{lower.If(fails, failure, core.Unit{}), core.CheckedQuot32.Of(a, b)},
	}
}
