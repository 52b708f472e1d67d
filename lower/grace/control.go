package grace

import (
	"slices"
	"strconv"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

// Grace's control structures are methods that take blocks. Where a request is known to reach the standard
// dialect, it is lowered to the core's own control, and the body of each literal block is put in its place.

// control lowers a request of a control structure. It returns nil for any other request.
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
	case name == "while(_)do(_)" && isLiteralBlock(e.Arguments[0], 0) && isLiteralBlock(e.Arguments[1], 0):
		return l.loop(e)
	case name == "repeat(_)times(_)" && isLiteralBlock(e.Arguments[1], 0):
		return l.repetition(e)
	case name == "for(_)do(_)" && l.isRange(e.Arguments[0]) && isLiteralBlock(e.Arguments[1], 1):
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

func isLiteralBlock(e ast.Expr, arity int) bool { return literalBlock(e, arity) != nil }

// isBuiltIn reports whether an expression requests one of some methods, which the user's objects do not declare.
func (l *lowerer) isBuiltIn(expr ast.Expr, names ...string) bool {
	e, ok := expr.(*ast.Request)
	if !ok || e.Receiver == nil || len(e.TypeArguments) > 0 {
		return false
	}
	return slices.Contains(names, e.Name.Text) && !l.UserMethods[e.Name.Text]
}

// isRange reports whether an expression is sure to give a range. In the library every .. is, whatever the program
// declares: the library asks only numbers for ranges, and a range's own do(_) is written with the rule For-Range.
func (l *lowerer) isRange(expr ast.Expr) bool {
	e, ok := expr.(*ast.Request)
	return ok && e.Name.Text == "..(_)" && !e.InUserCode() || l.isBuiltIn(expr, "..(_)")
}

// isBoolean reports whether an expression is sure to give a Boolean, if it gives anything.
func (l *lowerer) isBoolean(e ast.Expr) bool {
	_, isLiteral := e.(*ast.Boolean)
	return isLiteral || l.isBuiltIn(e, predicates...)
}

// predicates are the methods that give a Boolean on every built-in object that has them.
var predicates = []string{"<(_)", "≤(_)", ">(_)", "≥(_)", "==(_)", "≠(_)", "&&(_)", "||(_)", "prefix!", "not"}

// asCondition is the confidential method by which a Boolean gives itself, and a block its result.
const asCondition = "asCondition"

// predicateAsCondition lets any object that has apply be a condition, as a block may, since types are structural.
func predicateAsCondition() core.Method {
	parameters, self := placeholders(1)
	body := &core.Lambda{Parameters: parameters, Body: request(self[0], "apply")}
	return core.Method{Name: asCondition, Body: body, Confidential: true, Priority: core.Default}
}

// condition lowers what may be a Boolean or a block that gives one. If other operands are to be evaluated between the
// expression and its test, held takes its value. Otherwise held is nil.
func (l *lowerer) condition(e ast.Expr, held *operands) core.Term {
	if block := literalBlock(e, 0); block != nil {
		return l.inlined(block)
	}
	term := l.expr(e)
	if held != nil {
		term = held.hold(term)
	}
	if l.isBoolean(e) {
		return term
	}
	return inside(term, asCondition)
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
		return l.inlined(block)
	}
	return request(asBlock(held.hold(l.expr(e)), "apply"), "apply")
}

var ifTrueRule = spec.Declare("grace/eval/If-True", `
	ρ, S ⊢ e₀ ⇓ b₀, S₀    ρ, Sᵢ₋₁ ⊢ eᵢ ⇓ bᵢ, Sᵢ    Sₙ ⊢ b₀.asCondition ⇓ true, S′    S′ ⊢ b₁.apply ⇓ v, S″
	---
	ρ, S ⊢ if (e₀) then e₁ else e₂ … eₙ ⇓ v, S″

	All the arguments are evaluated first, in order; e₂ … eₙ are those of the elseif and else parts. A condition is
	a Boolean, or a block that gives one.
	Lowering: holding(if truth(e₀) then run(e₁) else otherwise(e₂, …, eₙ))
	See: standard dialect, Conditional`)

var ifFalseRule = spec.Declare("grace/eval/If-False", `
	ρ, S ⊢ e₀ ⇓ b₀, S₀    ρ, Sᵢ₋₁ ⊢ eᵢ ⇓ bᵢ, Sᵢ    Sₙ ⊢ b₀.asCondition ⇓ false, S′
	S′ ⊢ rest(b₂, …, bₙ).apply ⇓ v, S″
	---
	ρ, S ⊢ if (e₀) then e₁ else e₂ … eₙ ⇓ v, S″

	With no elseif part and no else part, the value is done.
	Lowering: holding(if truth(e₀) then run(e₁) else otherwise(e₂, …, eₙ))
	See: standard dialect, Conditional`)

func (l *lowerer) conditional(e *ast.Request) core.Term {
	var held operands
	var test core.Term
	if slices.ContainsFunc(e.Arguments[1:], func(a ast.Expr) bool { return !isLiteralBlock(a, 0) }) {
		test = l.condition(e.Arguments[0], &held)
	} else {
		test = l.condition(e.Arguments[0], nil)
	}
	term := lower.If(test, l.run(e.Arguments[1], &held), l.rest(e.Arguments[2:], &held))
	return lower.MarkTest(ifTrueRule, ifFalseRule, e, held.around(term))
}

var elseifTrueRule = spec.Declare("grace/eval/Elseif-True", `
	S ⊢ b₁.apply ⇓ true, S′    S′ ⊢ b₂.apply ⇓ v, S″
	---
	S ⊢ elseif(b₁, …, bₙ).apply ⇓ v, S″

	The condition of an elseif part is a block, which runs only if all the earlier conditions are false.
	Lowering: if run(b₁) then run(b₂) else otherwise(b₃, …, bₙ), or
	if std.laterCondition(_) then run(b₂) else otherwise(b₃, …, bₙ)
	See: standard dialect, Conditional`)

var elseifFalseRule = spec.Declare("grace/eval/Elseif-False", `
	S ⊢ b₁.apply ⇓ false, S′    S′ ⊢ rest(b₃, …, bₙ).apply ⇓ v, S″
	---
	S ⊢ elseif(b₁, …, bₙ).apply ⇓ v, S″

	A false condition passes on to the parts after it.
	Lowering: if run(b₁) then run(b₂) else otherwise(b₃, …, bₙ), or
	if std.laterCondition(_) then run(b₂) else otherwise(b₃, …, bₙ)
	See: standard dialect, Conditional`)

// rest lowers the arguments of a conditional that come after a then part.
func (l *lowerer) rest(arguments []ast.Expr, held *operands) core.Term {
	switch len(arguments) {
	case 0:
		return core.Unit{}
	case 1:
		return l.run(arguments[0], held)
	}
	var test core.Term
	if block := literalBlock(arguments[0], 0); block != nil {
		test = l.inlined(block)
	} else {
		test = std("laterCondition", held.hold(l.expr(arguments[0])))
	}
	term := lower.If(test, l.run(arguments[1], held), l.rest(arguments[2:], held))
	return lower.MarkTest(elseifTrueRule, elseifFalseRule, framed{"elseif ", arguments[0], " then …"}, term)
}

var whileTrueRule = spec.Declare("grace/eval/While-True", `
	ρ, S ⊢ e₁ ⇓ b₁, S₁    ρ, S₁ ⊢ e₂ ⇓ b₂, S₂    S₂ ⊢ b₁.apply ⇓ true, S₃    S₃ ⊢ b₂.apply ⇓ v, S₄
	ρ, S₄ ⊢ while e₁ do e₂ ⇓ done, S₅
	---
	ρ, S ⊢ while e₁ do e₂ ⇓ done, S₅

	Both arguments are literal blocks. With others, while(_)do(_) is a method of the library that applies them in
	this way.
	Lowering: while run(e₁) do run(e₂)
	See: standard dialect, Unbounded Loops`)

var whileFalseRule = spec.Declare("grace/eval/While-False", `
	ρ, S ⊢ e₁ ⇓ b₁, S₁    ρ, S₁ ⊢ e₂ ⇓ b₂, S₂    S₂ ⊢ b₁.apply ⇓ false, S₃
	---
	ρ, S ⊢ while e₁ do e₂ ⇓ done, S₃

	A false condition ends the loop.
	Lowering: while run(e₁) do run(e₂)
	See: standard dialect, Unbounded Loops`)

func (l *lowerer) loop(e *ast.Request) core.Term {
	loop := &core.While{Test: l.run(e.Arguments[0], nil), Body: discarded(l.run(e.Arguments[1], nil))}
	return lower.MarkTest(whileTrueRule, whileFalseRule, e, loop)
}

var repeatRule = spec.Declare("grace/eval/Repeat", `
	ρ, S ⊢ e₁ ⇓ w, S′    ρ, S′ ⊢ e₂ ⇓ b, S₀    n = turns(w) else error "TypeError"    Sᵢ₋₁ ⊢ b.apply ⇓ vᵢ, Sᵢ
	---
	ρ, S ⊢ repeat (e₁) times e₂ ⇓ done, Sₙ

	The last argument is a literal block. With another, repeat(_)times(_) is a method of the library that applies it
	in this way.
	Lowering: let %left = std.repeatCount(⟦e₁⟧) in
	while float-greater(%left, 0.0) do {run(e₂); %left := float-sub(%left, 1.0)}
	See: standard dialect, Bounded Loops`)

func (l *lowerer) repetition(e *ast.Request) core.Term {
	const left = core.Var("%left")
	step := &core.Assign{Name: string(left), Value: core.FloatSub.Of(left, core.Float(1))}
	count := std("repeatCount", l.expr(e.Arguments[0]))
	turn := discarded(l.run(e.Arguments[1], nil))
	loop := &core.While{Test: core.FloatGreater.Of(left, core.Float(0)), Body: core.Seq{turn, step}}
	return lower.Mark(repeatRule, e, lower.Let(string(left), count, loop))
}

var forRule = spec.Declare("grace/eval/For-Range", `
	ρ, S ⊢ e₁ ⇓ o₁, S′    ρ, S′ ⊢ e₂ ⇓ o₂, S″    (w₁, …, wₙ) = range(o₁, o₂)    ρ, S″ ⊢ e₃ ⇓ b, S₀
	Sᵢ₋₁ ⊢ b.apply(wᵢ) ⇓ vᵢ, Sᵢ
	---
	ρ, S ⊢ for (e₁..e₂) do e₃ ⇓ done, Sₙ

	This is what the library's for(_)do(_) does with a range. The rule applies if e₃ is a literal block, and no object
	of the program declares the operator itself.
	Lowering: let %next = ⟦e₁⟧, %last = ⟦e₂⟧ in
	{std.requireRange(%next, %last); while float-less-eq(%next, %last) do {⟦e₃⟧; %next := float-add(%next, 1.0)}}
	See: standard dialect, Iteration and for loops`)

func (l *lowerer) countingLoop(e *ast.Request) core.Term {
	const next, last = core.Var("%next"), core.Var("%last")
	bounds, block := e.Arguments[0].(*ast.Request), e.Arguments[1].(*ast.Block)
	body := l.withParameterChecks(block.Parameters, discarded(l.body(block.Body)))
	turn := discarded(applied(block, lower.Let(parameterNames(block.Parameters)[0], next, body)))
	step := &core.Assign{Name: string(next), Value: core.FloatAdd.Of(next, core.Float(1))}
	loop := &core.While{Test: core.FloatLessOrEqual.Of(next, last), Body: core.Seq{turn, step}}
	return lower.Mark(forRule, e, &core.Let{
		Bindings: []core.Binding{
			{Name: string(next), Value: l.expr(bounds.Receiver)},
			{Name: string(last), Value: l.expr(bounds.Arguments[0])},
		},
		Body: core.Seq{std("requireRange", next, last), loop},
	})
}

var connectiveRule = spec.Declare("grace/eval/Connective", `
	ρ, S ⊢ e₁ ⇓ p, S₁    ρ, S₁ ⊢ e₂ ⇓ b, S₂
	(q, S₃) = (p, S₂) if settles(p, op)    S₂ ⊢ b.asCondition ⇓ q, S₃ if ¬settles(p, op)
	---
	ρ, S ⊢ e₁ op e₂ ⇓ q, S₃

	This is what a Boolean does with && and ||. The rule applies if e₁ is a comparison or a connective that no object
	of the program declares, and e₂ is another or a literal block.
	Lowering: if ⟦e₁⟧ then ⟦e₂⟧ else false, or if ⟦e₁⟧ then true else ⟦e₂⟧, or and(⟦e₁⟧, ⟦e₂⟧), or or(⟦e₁⟧, ⟦e₂⟧)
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
			return l.inlined(block)
		}
	}
	return lower.If(l.inlined(block), core.Bool(true), core.Bool(false))
}
