package groo

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/groo"
)

var libraryExprRule = spec.Declare("groo/eval/LibraryExpr", `
	env ⊢ ⟨e, sto⟩ →e ⟨built-in id(type id′), sto₁⟩    env ⊢ ⟨type id′, arg, {}, sto₁⟩ →pa ⟨env′, sto′⟩
	v = sto′(env′(id′))
	---
	env ⊢ ⟨e(arg), sto⟩ →e ⟨void, write(v, sto′)⟩

	A function of the library takes its one argument as any other does, and writes it.
	Unless e names the function, the call is lowered as for CallExpr.
	Lowering: {⟦e⟧; write(show(⟦arg⟧))}`)

func (l *lowerer) libraryExpr(e *ast.Call) core.Term {
	return lower.Mark(libraryExprRule, e, core.Seq{l.callee(e, core.Unit{}), write(l.args(e.Args)[0])})
}

// write is the body of prints, printi, printf and printb, which differ only in their types.
func write(value core.Term) core.Term { return core.Write.Of(core.Show.Of(value)) }

// libraryFunction lowers the name of a library function that is used as a value, and not called.
func (l *lowerer) libraryFunction(name string, at ast.Expr) core.Term {
	const parameter = "%1"
	global := "%library." + name
	body := refine(libraryExprRule, at, write(core.Var(parameter)))
	l.library[global] = &core.Lambda{Name: name, Parameters: []string{parameter}, Body: body}
	return core.Var(global)
}
