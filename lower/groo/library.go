package groo

import "github.com/sem-lang/sem/syntax/core"

// write is the body of prints, printi, printf and printb, which differ only in their types.
func write(value core.Term) core.Term { return core.Write.Of(core.Show.Of(value)) }

// libraryFunction is one of them as a value.
func (l *lowerer) libraryFunction(name string) core.Term {
	const parameter = "%1"
	global := "%library." + name
	l.library[global] = &core.Lambda{Name: name, Parameters: []string{parameter}, Body: write(core.Var(parameter))}
	return core.Var(global)
}
