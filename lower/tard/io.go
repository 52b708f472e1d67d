package tard

import (
	"math"
	"slices"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
	ast "github.com/sem-lang/sem/syntax/tard"
)

const minInt, maxInt = math.MinInt32, math.MaxInt32

var writeOneRule = spec.Declare("tard/eval/Write-One", `
	⟨e, σ⟩ ⇓ ⟨v, σ₁⟩    σ₂ = put-line(σ₁, text(v))
	---
	⟨write(e), σ⟩ ⇓ ⟨v, σ₂⟩

	A write prints a value on a line of its own, a bool as True or False, and has that value.
	Lowering: let %v = ⟦e⟧ in {…; write(concat(shown(%v), "\n")); %v}
	See: Tard report 4.10 and 5.1.8`)

func (l *lowerer) writeOne(phrase source.Located, e ast.Expr) core.Term {
	output := core.Write.Of(core.Concat.Of(text(held, l.Types[e]), core.String("\n")))
	return lower.Mark(writeOneRule, phrase, lower.Let(string(held), l.expr(e), append(l.outwardEffect(), output, held)))
}

func text(v core.Term, t ast.Type) core.Term {
	switch t {
	case ast.BoolType:
		return lower.If(v, core.String("True"), core.String("False"))
	case ast.IntType:
		return core.Show.Of(v)
	default:
		return v
	}
}

var writeManyRule = spec.Declare("tard/eval/Write-Many", `
	n > 1    ⟨write(eᵢ), σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩
	---
	⟨write(e₁, …, eₙ), σ₀⟩ ⇓ ⟨void, σₙ⟩

	Each argument is printed before the next is evaluated.
	Lowering: {⟦write(e₁)⟧; …; ⟦write(eₙ)⟧}
	See: Tard report 4.10 and 5.1.8`)

func (l *lowerer) writeMany(e *ast.Write) core.Term {
	var writes core.Seq
	for _, argument := range e.Arguments {
		writes = append(writes, l.writeOne(alone{"write", argument}, argument))
	}
	return l.mark(writeManyRule, e, writes)
}

// An alone is one argument of a read or a write, shown as if it were the only one.
type alone struct {
	keyword string
	source.Located
}

func (a alone) Phrase() string { return a.keyword + "(" + source.Phrase(a.Located) + ")" }

var readOneRule = spec.Declare("tard/eval/Read-One", `
	take-line(σ) = (line, σ₁)    v = value(type(x), line)
	---
	⟨read(x), σ⟩ ⇓ ⟨v, σ₁[x ↦ v]⟩

	A read takes one line, stores the value that it spells, and has that value. At the end of the input only a string
	has one.
	Lowering: {…; x := let %line = read-line() in parsed(%line)}, or
	{…; {x := let %line = read-line() in parsed(%line); _; x}}
	See: Tard report 4.10 and 5.1.7`)

func (l *lowerer) readOne(phrase source.Located, target *ast.Var) core.Term {
	x := l.Variables[target]
	value := lower.Let(string(line), core.ReadLine.Of(),
		lower.If(lower.IsUnit(line), atEndOfInput(x.Name.Text, x.Type),
			lower.Let(string(line), core.TrimSuffix.Of(line, core.String("\r")), valueOfLine(x.Name.Text, x.Type))))
	return lower.Mark(readOneRule, phrase, slices.Concat(l.outwardEffect(), core.Seq{l.store(x, value)}))
}

var readManyRule = spec.Declare("tard/eval/Read-Many", `
	n > 1    ⟨read(xᵢ), σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩
	---
	⟨read(x₁, …, xₙ), σ₀⟩ ⇓ ⟨void, σₙ⟩

	Each variable in turn takes a line.
	Lowering: {⟦read(x₁)⟧; …; ⟦read(xₙ)⟧}
	See: Tard report 4.10 and 5.1.7`)

func (l *lowerer) readMany(e *ast.Read) core.Term {
	var reads core.Seq
	for _, target := range e.Targets {
		reads = append(reads, l.readOne(alone{"read", target}, target))
	}
	return l.mark(readManyRule, e, reads)
}

const line, number = core.Var("%line"), core.Var("%n")

// spellings says what a line must hold.
var spellings = map[ast.Type]string{
	ast.IntType:  "a 32-bit integer",
	ast.BoolType: "true, false or an integer",
	ast.CharType: "one character or its code",
}

// needs starts the message for a read that fails.
func needs(name string, t ast.Type) string { return "read needs " + spellings[t] + " for " + name }

func atEndOfInput(name string, t ast.Type) core.Term {
	if t == ast.StringType {
		return core.String("")
	}
	return lower.Fail(core.String(needs(name, t) + ", but the input has ended"))
}

// valueOfLine is value(T, line).
func valueOfLine(name string, t ast.Type) core.Term {
	junk := lower.Fail(core.String(needs(name, t)+", but the line is "), core.Describe.Of(line))
	switch t {
	case ast.IntType:
		return ifNumber(number, junk, junk)
	case ast.BoolType:
		isTrue, isFalse := core.Same.Of(line, core.String("true")), core.Same.Of(line, core.String("false"))
		return ifNumber(core.Differs.Of(number, core.Int(0)), lower.If(core.Or.Of(isTrue, isFalse), isTrue, junk), junk)
	case ast.CharType:
		return ifNumber(character(number), lower.If(isCharacter(line), line, junk), junk)
	default:
		return line
	}
}

// ifNumber chooses by whether the line spells a number, and whether that fits 32 bits.
func ifNumber(fitting, noNumber, tooLarge core.Term) core.Term {
	fits := core.And.Of(core.LessOrEqual.Of(core.Int(minInt), number), core.LessOrEqual.Of(number, core.Int(maxInt)))
	return lower.Let(string(number), core.ParseInteger.Of(line),
		lower.If(lower.IsUnit(number), noNumber, lower.If(fits, fitting, tooLarge)))
}

// A char has 16 bits, which take at most three bytes of UTF-8.
const charCodes, maxCharBytes = 1 << 16, 3

// character is the char whose code is the low 16 bits of an int. Subtracting minInt keeps those bits, and makes the
// dividend positive.
func character(code core.Term) core.Term {
	return core.Character.Of(core.Rem.Of(core.Sub.Of(code, core.Int(minInt)), core.Int(charCodes)))
}

func isCharacter(s core.Term) core.Term {
	isOne := core.Same.Of(core.TextSize.Of(s), core.Float(1))
	return core.And.Of(isOne, core.LessOrEqual.Of(core.Length.Of(s), core.Int(maxCharBytes)))
}
