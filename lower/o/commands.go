package o

import (
	"fmt"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/o"
)

// command is ⟦c⟧.
func (l *lowerer) command(command ast.Command) core.Term {
	switch c := command.(type) {
	case *ast.Declaration:
		return l.declare(c)
	case *ast.Assign:
		if f, ok := c.Target.(*ast.Field); ok {
			return l.assignField(c, f)
		}
		return l.assign(c)
	case *ast.CallCommand:
		return l.callCommand(c)
	case *ast.Read:
		return l.read(c)
	case *ast.Block:
		return l.block(c)
	case *ast.If:
		return l.conditional(c)
	case *ast.While:
		return l.loop(c)
	case *ast.PrintInteger:
		return l.printInteger(c)
	case *ast.PrintString:
		if c.Newline {
			return printLine(c)
		}
		return printString(c)
	case *ast.Error:
		return errorStop(c)
	}
	panic(fmt.Sprintf("no lowering for %T", command))
}

// nameOf gives the core's name for the variable that a phrase declares or uses.
func (l *lowerer) nameOf(phrase syntax.Node) string { return variableName(l.Variables[phrase]) }

var declareRule = spec.Declare("o/eval/Declare", `
	ℓ = newloc(σ)
	---
	ρ ⊢ ⟨τ x, σ⟩ ⇓ ⟨ρ[x ↦ ℓ], σ[ℓ ↦ default(τ)]⟩

	A declaration makes a new variable each time that it runs. It makes no object.
	In the core, the enclosing block has already bound x.
	Lowering: x := initial(τ)
	See: O thesis 3.2`)

func (l *lowerer) declare(d *ast.Declaration) core.Term {
	return lower.MarkStatement(declareRule, d, &core.Assign{Name: l.nameOf(d), Value: defaultOf(l.Variables[d].Type)})
}

var assignRule = spec.Declare("o/eval/Assign", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨v, σ₁⟩    ρ(x) = ℓ
	---
	ρ ⊢ ⟨x := e, σ⟩ ⇓ ⟨ρ, σ₁[ℓ ↦ v]⟩

	An assignment copies an integer or an address, never an object.
	Lowering: x := ⟦e⟧
	See: O thesis 3.2 and 3.4`)

func (l *lowerer) assign(c *ast.Assign) core.Term {
	return lower.MarkStatement(assignRule, c, &core.Assign{Name: l.nameOf(c.Target), Value: l.expression(c.Value)})
}

var assignFieldRule = spec.Declare("o/eval/Assign-Field", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨v, σ₁⟩    σ₁(ρ(o)) = C(F) else error "the object is null"    F(f) = ℓ
	---
	ρ ⊢ ⟨o.f := e, σ⟩ ⇓ ⟨ρ, σ₁[ℓ ↦ v]⟩

	The value comes first. Only then is a null o a run-time error.
	Lowering: o→f := ⟦e⟧
	See: O thesis 7.1.5.1`)

func (l *lowerer) assignField(c *ast.Assign, f *ast.Field) core.Term {
	object := core.Var(l.nameOf(f.Object))
	store := &core.SetField{Object: object, Name: fieldName(l.Fields[f]), Value: l.expression(c.Value)}
	return lower.MarkStatement(assignFieldRule, c, store)
}

var callRule = spec.Declare("o/eval/Call", `
	ρ ⊢ ⟨call, σ⟩ ⇓ ⟨v, σ₁⟩
	---
	ρ ⊢ ⟨CALL call, σ⟩ ⇓ ⟨ρ, σ₁⟩

	A procedure or method without RETURNS runs for its effects. Its v means nothing, and no trace shows it.
	Lowering: ⟦call⟧
	See: O thesis 3.3`)

func (l *lowerer) callCommand(c *ast.CallCommand) core.Term {
	return lower.MarkStatement(callRule, c, l.factor(c.Call))
}

var readRule = spec.Declare("o/eval/Read", `
	(s, σ₁) = read-line(σ) else error "READ needs an integer, but the input has ended"
	n = integer(s) else error "READ needs an integer, but the line is not one"    ρ(x) = ℓ
	---
	ρ ⊢ ⟨READ x, σ⟩ ⇓ ⟨ρ, σ₁[ℓ ↦ n]⟩

	READ takes a whole line. The integer may have a sign, and blanks around it.
	Lowering: let %line = read-line() in if same(%line, unit) then raise _ else
	let %n = parse-integer(%line) in if same(%n, unit) then raise _ else x := %n
	See: O thesis 3.2`)

func (l *lowerer) read(c *ast.Read) core.Term {
	const line, n = core.Var("%line"), core.Var("%n")
	ended := lower.Fail(core.String("READ needs an integer, but the input has ended"))
	malformed := lower.Fail(core.String(`READ needs an integer, but the line is "`), line, core.String(`"`))
	return lower.MarkStatement(readRule, c,
		lower.Let(string(line), core.ReadLine.Of(), lower.If(lower.IsUnit(line), ended,
			lower.Let(string(n), core.ParseInteger.Of(line), lower.If(lower.IsUnit(n), malformed,
				&core.Assign{Name: l.nameOf(c.Target), Value: n})))))
}

var blockRule = spec.Declare("o/eval/Block", `
	ρᵢ₋₁ ⊢ ⟨cᵢ, σᵢ₋₁⟩ ⇓ ⟨ρᵢ, σᵢ⟩
	---
	ρ₀ ⊢ ⟨{ c₁ … cₙ }, σ₀⟩ ⇓ ⟨ρ₀, σₙ⟩

	The commands run in order, and the variables that they declare end with the block.
	In the core those variables are y₁, …, yₖ, and a lone command that declares none needs no braces.
	Lowering: let y₁, …, yₖ in {⟦c₁⟧; …; ⟦cₙ⟧}, or {⟦c₁⟧; …; ⟦cₙ⟧}, or ⟦c₁⟧
	See: O thesis 3.2`)

func (l *lowerer) block(c *ast.Block) core.Term {
	return lower.MarkStatement(blockRule, c, l.scope(c.Body))
}

// scope lowers commands, and any terms after them, under a location for each variable that they declare.
func (l *lowerer) scope(commands []ast.Command, after ...core.Term) core.Term {
	var bindings []core.Binding
	for _, c := range commands {
		if d, ok := c.(*ast.Declaration); ok {
			bindings = append(bindings, core.Binding{Name: l.nameOf(d)})
		}
	}
	terms := append(syntax.Map(commands, l.command), after...)
	switch {
	case len(bindings) > 0:
		return &core.Let{Bindings: bindings, Body: core.Seq(terms)}
	case len(terms) > 1:
		return core.Seq(terms)
	}
	return terms[0]
}

var ifTrueRule = spec.Declare("o/eval/If-True", `
	ρ ⊢ ⟨b, σ⟩ ⇓ ⟨true, σ₁⟩    ρ ⊢ ⟨c, σ₁⟩ ⇓ ⟨ρ′, σ₂⟩
	---
	ρ ⊢ ⟨IF b THEN c, σ⟩ ⇓ ⟨ρ, σ₂⟩

	A true condition lets the body run.
	Lowering: if ⟦b⟧ then ⟦c⟧ else unit
	See: O thesis 3.2`)

var ifFalseRule = spec.Declare("o/eval/If-False", `
	ρ ⊢ ⟨b, σ⟩ ⇓ ⟨false, σ₁⟩
	---
	ρ ⊢ ⟨IF b THEN c, σ⟩ ⇓ ⟨ρ, σ₁⟩

	A false condition skips the body. There is no other branch.
	Lowering: if ⟦b⟧ then ⟦c⟧ else unit
	See: O thesis 3.2`)

func (l *lowerer) conditional(c *ast.If) core.Term {
	choice := lower.If(l.condition(c.Test), l.command(c.Body), core.Unit{})
	return statement(lower.MarkTest(ifTrueRule, ifFalseRule, c, choice))
}

var whileTrueRule = spec.Declare("o/eval/While-True", `
	ρ ⊢ ⟨b, σ⟩ ⇓ ⟨true, σ₁⟩    ρ ⊢ ⟨c, σ₁⟩ ⇓ ⟨ρ′, σ₂⟩    ρ ⊢ ⟨WHILE b DO c, σ₂⟩ ⇓ ⟨ρ, σ₃⟩
	---
	ρ ⊢ ⟨WHILE b DO c, σ⟩ ⇓ ⟨ρ, σ₃⟩

	After a true condition the body runs, and then the whole loop again.
	Lowering: while ⟦b⟧ do ⟦c⟧
	See: O thesis 3.2`)

var whileFalseRule = spec.Declare("o/eval/While-False", `
	ρ ⊢ ⟨b, σ⟩ ⇓ ⟨false, σ₁⟩
	---
	ρ ⊢ ⟨WHILE b DO c, σ⟩ ⇓ ⟨ρ, σ₁⟩

	A false condition ends the loop.
	Lowering: while ⟦b⟧ do ⟦c⟧
	See: O thesis 3.2`)

func (l *lowerer) loop(c *ast.While) core.Term {
	loop := &core.While{Test: l.condition(c.Test), Body: l.command(c.Body)}
	return statement(lower.MarkTest(whileTrueRule, whileFalseRule, c, loop))
}

func statement(m *core.Mark) *core.Mark {
	m.Statement = true
	return m
}

var printIntegerRule = spec.Declare("o/eval/Print-Integer", `
	ρ ⊢ ⟨e, σ⟩ ⇓ ⟨n, σ₁⟩    σ₂ = write(σ₁, decimal(n))
	---
	ρ ⊢ ⟨PRINTI e, σ⟩ ⇓ ⟨ρ, σ₂⟩

	Nothing is written before or after the number, apart from a minus sign.
	Lowering: write(show(⟦e⟧))
	See: O thesis 3.2`)

func (l *lowerer) printInteger(c *ast.PrintInteger) core.Term {
	return lower.MarkStatement(printIntegerRule, c, core.Write.Of(core.Show.Of(l.expression(c.Value))))
}

var printStringRule = spec.Declare("o/eval/Print-String", `
	σ₁ = write(σ, s)
	---
	ρ ⊢ ⟨PRINTS s, σ⟩ ⇓ ⟨ρ, σ₁⟩

	A string is written exactly as it stands between its quotes.
	Lowering: write(s)
	See: O thesis 3.2`)

func printString(c *ast.PrintString) core.Term {
	return lower.MarkStatement(printStringRule, c, core.Write.Of(core.String(c.Text)))
}

var printLineRule = spec.Declare("o/eval/Print-Line", `
	σ₁ = write(σ, s)    σ₂ = write(σ₁, newline)
	---
	ρ ⊢ ⟨PRINTLNS s, σ⟩ ⇓ ⟨ρ, σ₂⟩

	This is PRINTS with the end of a line.
	Lowering: write(line(s))
	See: O thesis 3.2`)

func printLine(c *ast.PrintString) core.Term {
	return lower.MarkStatement(printLineRule, c, core.Write.Of(core.String(c.Text+"\n")))
}

var errorRule = spec.Declare("o/eval/Error", `
	---
	ρ ⊢ ⟨ERROR, σ⟩ ⇓ error "the program stopped at ERROR"

	The whole program stops, with a run-time error. So does any phrase that has an error as a premise.
	Lowering: raise "the program stopped at ERROR"
	See: O thesis 3.2`)

func errorStop(c *ast.Error) core.Term {
	return lower.MarkStatement(errorRule, c, lower.Fail(core.String("the program stopped at ERROR")))
}
