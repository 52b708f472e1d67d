package grace

import (
	"slices"
	"strconv"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/grace"
)

// Grace's control structures are methods that take blocks. Where a request is known to reach the standard
// dialect, it is lowered to the core's own control, and the body of each literal block is put in its place.

// control returns nil for a request that is not such a one.
func (l *lowerer) control(e *ast.Request) core.Term {
	switch l.family(e) {
	case check.IfFamily:
		return l.conditional(e)
	case check.MatchFamily:
		return l.match(e)
	case check.TryFamily:
		return l.try(e)
	}
	switch name := l.standardName(e); {
	case name == "while(_)do(_)" && literalBlock(e.Arguments[0], 0) != nil && literalBlock(e.Arguments[1], 0) != nil:
		return l.loop(e)
	case name == "repeat(_)times(_)" && literalBlock(e.Arguments[1], 0) != nil:
		return l.repetition(e)
	case name == "for(_)do(_)" && l.isRange(e.Arguments[0]) && literalBlock(e.Arguments[1], 1) != nil:
		return l.countingLoop(e)
	case (e.Name.Text == "&&(_)" || e.Name.Text == "||(_)") && len(e.TypeArguments) == 0 && l.isBoolean(e.Receiver):
		return l.connective(e)
	}
	return nil
}

func (l *lowerer) family(e *ast.Request) string {
	if target := l.Targets[e]; target.Declaration != nil && target.Kind == check.Control {
		return check.ControlFamily(target.Name)
	}
	return ""
}

// literalBlock returns an expression if it is a block with so many parameters.
func literalBlock(e ast.Expr, arity int) *ast.Block {
	if block, ok := e.(*ast.Block); ok && len(block.Parameters) == arity {
		return block
	}
	return nil
}

// isBuiltIn reports whether an expression requests one of some methods, which the user's objects do not declare.
func (l *lowerer) isBuiltIn(expr ast.Expr, names ...string) bool {
	e, ok := expr.(*ast.Request)
	return ok && e.Receiver != nil && len(e.TypeArguments) == 0 && slices.Contains(names, e.Name.Text) && !l.UserMethods[e.Name.Text]
}

// isRange reports whether an expression is sure to give a range. The library asks only numbers for one, and its ranges rely on For-Range.
func (l *lowerer) isRange(expr ast.Expr) bool {
	e, ok := expr.(*ast.Request)
	return ok && e.Name.Text == "..(_)" && !e.InUserCode() || l.isBuiltIn(expr, "..(_)")
}

// isBoolean reports whether an expression is sure to give a Boolean, if it gives anything.
func (l *lowerer) isBoolean(e ast.Expr) bool {
	_, isLiteral := e.(*ast.Boolean)
	return isLiteral || l.isBuiltIn(e, "<(_)", "≤(_)", ">(_)", "≥(_)", "==(_)", "≠(_)", "&&(_)", "||(_)", "prefix!", "not")
}

// asCondition is the confidential method by which a Boolean gives itself, and a block its result.
const asCondition = "asCondition"

// condition lowers what may be a Boolean or a block that gives one.
func (l *lowerer) condition(e ast.Expr) core.Term {
	if block := literalBlock(e, 0); block != nil {
		return l.body(block.Body)
	} else if l.isBoolean(e) {
		return l.expr(e)
	}
	return inside(l.expr(e), asCondition)
}

// operands are the arguments of a control structure that are not literal blocks. They are evaluated first, in order.
type operands []core.Binding

func (o *operands) hold(term core.Term) core.Var {
	name := "%operand" + strconv.Itoa(len(*o))
	*o = append(*o, core.Binding{Name: name, Value: term})
	return core.Var(name)
}

func (o operands) around(body core.Term) core.Term {
	if len(o) == 0 {
		return body
	}
	return &core.Let{Bindings: o, Body: body}
}

// run returns the term that applies an argument, which should be a block with no parameters.
func (l *lowerer) run(e ast.Expr, held *operands) core.Term {
	if block := literalBlock(e, 0); block != nil {
		return l.body(block.Body)
	}
	return request(held.hold(l.expr(e)), "apply")
}

var ifTrueRule = spec.Declare("grace/eval/If-True", `
	ρ ⊢ c ⇓ true    ρ ⊢ b₁.apply ⇓ v
	---
	ρ ⊢ if (c) then b₁ else b₂ ⇓ v

	A condition is a Boolean, or a block that gives one. Arguments that are not literal blocks are evaluated first, in order.
	Lowering: if ⟦c⟧ then ⟦the body of b₁⟧ else ⟦the body of b₂⟧
	See: standard dialect, Conditional`)

var ifFalseRule = spec.Declare("grace/eval/If-False", `
	ρ ⊢ c ⇓ false    ρ ⊢ b₂.apply ⇓ v
	---
	ρ ⊢ if (c) then b₁ else b₂ ⇓ v

	An elseif part is a conditional in place of b₂, and with no else part the value is done.
	Lowering: as for If-True
	See: standard dialect, Conditional`)

func (l *lowerer) conditional(e *ast.Request) core.Term {
	var held operands
	parts := []core.Term{l.condition(e.Arguments[0])}
	if slices.ContainsFunc(e.Arguments[1:], func(a ast.Expr) bool { return literalBlock(a, 0) == nil }) {
		parts[0] = held.hold(parts[0])
	}
	for i, argument := range e.Arguments[1:] {
		if isCondition := i%2 == 1 && i+2 < len(e.Arguments); isCondition && literalBlock(argument, 0) == nil {
			parts = append(parts, std("laterCondition", held.hold(l.expr(argument))))
		} else {
			parts = append(parts, l.run(argument, &held))
		}
	}
	if len(parts)%2 == 0 {
		parts = append(parts, core.Unit{})
	}
	term := parts[len(parts)-1]
	for i := len(parts) - 3; i > 0; i -= 2 {
		phrase := source.Implied("elseif "+source.Phrase(e.Arguments[i])+" then …", e.Arguments[i])
		term = lower.MarkTest(ifTrueRule, ifFalseRule, phrase, lower.If(parts[i], parts[i+1], term))
	}
	return lower.MarkTest(ifTrueRule, ifFalseRule, e, held.around(lower.If(parts[0], parts[1], term)))
}

var whileTrueRule = spec.Declare("grace/eval/While-True", `
	ρ ⊢ c ⇓ true    ρ ⊢ s ⇓ v    ρ ⊢ while { c } do { s } ⇓ done
	---
	ρ ⊢ while { c } do { s } ⇓ done

	Each turn has new temporaries. With other arguments, while(_)do(_) is a method of the library that applies them in this way.
	Lowering: while ⟦c⟧ do ⟦s⟧
	See: standard dialect, Unbounded Loops`)

var whileFalseRule = spec.Declare("grace/eval/While-False", `
	ρ ⊢ c ⇓ false
	---
	ρ ⊢ while { c } do { s } ⇓ done

	A false condition ends the loop.
	Lowering: as for While-True
	See: standard dialect, Unbounded Loops`)

func (l *lowerer) loop(e *ast.Request) core.Term {
	loop := &core.While{Test: l.run(e.Arguments[0], nil), Body: discarded(l.run(e.Arguments[1], nil))}
	return lower.MarkTest(whileTrueRule, whileFalseRule, e, loop)
}

var repeatRule = spec.Declare("grace/eval/Repeat", `
	ρ ⊢ e ⇓ n    n is a number    ρ ⊢ s ⇓ vᵢ, for i = 1, …, ⌈n⌉
	---
	ρ ⊢ repeat (e) times { s } ⇓ done

	Each turn has new temporaries. With another argument, repeat(_)times(_) is a method of the library that applies it in this way.
	Lowering: let %left = std.repeatCount(⟦e⟧) in while %left > 0 do {⟦s⟧; %left := %left − 1}
	See: standard dialect, Bounded Loops`)

func (l *lowerer) repetition(e *ast.Request) core.Term {
	const left = core.Var("%left")
	step := &core.Assign{Name: string(left), Value: core.FloatSub.Of(left, core.Float(1))}
	return lower.Mark(repeatRule, e, lower.Let(string(left), std("repeatCount", l.expr(e.Arguments[0])),
		&core.While{Test: core.FloatGreater.Of(left, core.Float(0)), Body: core.Seq{discarded(l.run(e.Arguments[1], nil)), step}}))
}

var forRule = spec.Declare("grace/eval/For-Range", `
	ρ ⊢ e₁ ⇓ m    ρ ⊢ e₂ ⇓ n    m..n is a range    ρ[x ↦ i] ⊢ i : T and s ⇓ vᵢ, for i = m, …, n
	---
	ρ ⊢ for (e₁..e₂) do { x : T → s } ⇓ done

	This is what the library's for(_)do(_) does with a range. The rule applies if no object of the program declares the operator itself.
	Lowering: let %next = ⟦e₁⟧, %last = ⟦e₂⟧ in {std.requireRange(%next, %last); while %next ≤ %last do {let x = %next in ⟦s⟧; %next := %next + 1}}
	See: standard dialect, Iteration and for loops`)

func (l *lowerer) countingLoop(e *ast.Request) core.Term {
	const next, last = core.Var("%next"), core.Var("%last")
	bounds, block := e.Arguments[0].(*ast.Request), e.Arguments[1].(*ast.Block)
	turn := lower.Let(parameterNames(block.Parameters)[0], next, l.withParameterChecks(block.Parameters, discarded(l.body(block.Body))))
	step := &core.Assign{Name: string(next), Value: core.FloatAdd.Of(next, core.Float(1))}
	return lower.Mark(forRule, e, &core.Let{
		Bindings: []core.Binding{{Name: string(next), Value: l.expr(bounds.Receiver)}, {Name: string(last), Value: l.expr(bounds.Arguments[0])}},
		Body:     core.Seq{std("requireRange", next, last), &core.While{Test: core.FloatLessOrEqual.Of(next, last), Body: core.Seq{turn, step}}},
	})
}

var connectiveRule = spec.Declare("grace/eval/Connective", `
	ρ ⊢ e₁ ⇓ p    ρ ⊢ e₂ ⇓ w    q = p if that settles the result, and otherwise w, or w.apply if w is a block
	---
	ρ ⊢ e₁ && e₂, or e₁ || e₂ ⇓ q

	This is what a Boolean does with these requests. The rule applies if e₁ is a comparison or a connective that no object of the program declares.
	Lowering: if ⟦e₁⟧ then ⟦the body of e₂⟧ else false, for && with a literal block; and(⟦e₁⟧, ⟦e₂⟧) for two comparisons; likewise for ||
	See: standard dialect, Booleans`)

func (l *lowerer) connective(e *ast.Request) core.Term {
	isAnd, right := e.Name.Text == "&&(_)", e.Arguments[0]
	var term core.Term
	switch block := literalBlock(right, 0); {
	case block != nil && isAnd:
		term = lower.If(l.expr(e.Receiver), l.truth(block), core.Bool(false))
	case block != nil:
		term = lower.If(l.expr(e.Receiver), core.Bool(true), l.truth(block))
	case !l.isBoolean(right):
		return nil
	case isAnd:
		term = core.And.Of(l.expr(e.Receiver), l.expr(right))
	default:
		term = core.Or.Of(l.expr(e.Receiver), l.expr(right))
	}
	return lower.Mark(connectiveRule, e, term)
}

// truth runs a block that must give a Boolean.
func (l *lowerer) truth(block *ast.Block) core.Term {
	if len(block.Body) == 1 {
		if e, ok := block.Body[0].(ast.Expr); ok && l.isBoolean(e) {
			return l.expr(e)
		}
	}
	return lower.If(l.body(block.Body), core.Bool(true), core.Bool(false))
}
