package cool

import (
	"strings"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// basicValues has the basic classes answer for the built-in values. No class answers for void.
func basicValues() core.Term {
	return core.Seq{
		core.AnswerWith.Of(core.Int(0), lower.Class("Int")),
		core.AnswerWith.Of(core.String(""), lower.Class("String")),
		core.AnswerWith.Of(core.Bool(false), lower.Class("Bool")),
	}
}

var basicRule = spec.Declare("cool/eval/Basic", `
	vᵢ = S₁(E(xᵢ))    basic(f, so, S₁; v₁, …, vₙ) = (v, S₂)
	---
	so, S₁, E ⊢ built-in f(x₁, …, xₙ) : v, S₂

	The body of a basic class's method does what the library's table says, which may be a run-time error.
	Lowering: library(f)
	See: Cool manual 8`)

// basicMethods defines the methods of the manual's section 8.
func (l *lowerer) basicMethods(class string) []core.Method {
	const x, s, i, length = core.Var("x"), core.Var("s"), core.Var("i"), core.Var("l")
	library := source.Span{File: &source.File{Name: "basic classes", Library: true}}
	method := func(name string, body core.Term, formals ...string) core.Method {
		phrase := source.Implied("built-in "+name+"("+strings.Join(formals, ", ")+")", library)
		marked := lower.Mark(basicRule, phrase, body)
		if own := virginiaMethods[name]; own != nil && l.isVirginia() {
			marked = own(phrase)
		}
		return core.Method{Name: name, Body: &core.Lambda{
			Name: class + "." + name, Parameters: append([]string{ast.Self}, formals...), Body: marked,
		}}
	}
	switch class {
	case ast.Object:
		return []core.Method{
			method("abort", lower.Fail(core.String("abort called from class "), className(self))),
			method("type_name", className(self)),
			method("copy", core.Copy.Of(self)),
		}
	case "IO":
		return []core.Method{
			method("out_string", core.Seq{core.Write.Of(x), self}, "x"),
			method("out_int", core.Seq{core.Write.Of(core.Show.Of(x)), self}, "x"),
			method("in_string", inString()),
			method("in_int", inInt()),
		}
	case "String":
		return []core.Method{
			method("length", core.Length.Of(self)),
			method("concat", core.Concat.Of(self, s), "s"),
			method("substr", core.Substring.Of(self, i, length), "i", "l"),
		}
	}
	return nil
}

func className(v core.Term) core.Term { return core.TemplateName.Of(core.TemplateOf.Of(v)) }

// inString reads a line, up to any NUL in it.
func inString() core.Term {
	const line, nul = core.Var("line"), core.Var("nul")
	return lower.Let("line", core.ReadLine.Of(),
		lower.If(lower.IsUnit(line), core.Seq{lower.Caveat(endOfLineCaveat), core.String("")},
			lower.Let("nul", core.IndexOf.Of(line, core.String("\x00")),
				lower.If(core.Less.Of(nul, core.Int(0)), keepingReturn(line),
					core.Substring.Of(line, core.Int(0), nul)))))
}

// keepingReturn gives a line as it is, with a caveat if it ends in CR.
func keepingReturn(line core.Var) core.Term {
	trimmed := core.TrimSuffix.Of(line, core.String("\r"))
	endsInReturn := core.Less.Of(core.Length.Of(trimmed), core.Length.Of(line))
	return lower.If(endsInReturn, core.Seq{lower.Caveat(returnCaveat), line}, line)
}

func inInt() core.Term {
	return withNumberRead(core.Seq{lower.Caveat(noDigitsCaveat), core.Int(0)}, core.Wrap32.Of(core.Var("n")))
}

// withNumberRead reads a line. If that starts with a number, the term goes on with some, in which the variable n holds
// the number. Otherwise it goes on with none.
func withNumberRead(none, some core.Term) core.Term {
	const line, n = core.Var("line"), core.Var("n")
	return lower.Let("line", core.ReadLine.Of(),
		lower.Let("n", lower.If(lower.IsUnit(line), line, core.LeadingInteger.Of(line)),
			lower.If(lower.IsUnit(n), none, some)))
}
