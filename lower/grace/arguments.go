package grace

import (
	"strings"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
)

// essentials gives, for a type that annotates the library's parameters, the methods that the library will request.
var essentials = map[string]core.String{
	"Function0": "apply", "Function1": "apply(_)", "Function2": "apply(_,_)",
	"Procedure0": "apply", "Procedure1": "apply(_)", "Procedure2": "apply(_,_)",
	"Predicate0": "apply", "Predicate1": "apply(_)",
	"Collection": "do(_)", "Enumerable": "iterator", "Sink": "<<(_)", "Set": "contains(_)",
	"Dictionary": "containsKey(_)", "Binding": "key value", "Point": "x y",
	"Pattern": "matches(_)", "Type": "interfaces",
}

// argumentTest tests an argument against its parameter's annotation. The library asks only for the essentials of a
// type, so that a wrong argument is a TypeError and yet no program waits for the type to be read and made.
func (l *lowerer) argumentTest(annotation ast.Expr, v core.Var) core.Term {
	methods, found := essentials[l.standardName(annotation)]
	switch {
	case !found || annotation.Where().InUserCode():
		return l.test(annotation, v)
	case strings.HasPrefix(string(methods), "apply"):
		return isBlock(v, methods)
	}
	return core.RespondsToAll.Of(v, methods)
}

// isBlock tests for an object that has the given method, or a block of any arity. Programs give such a block where it
// will not be applied, as to do(_) of an empty collection.
func isBlock(v core.Var, apply core.String) core.Term {
	return lower.If(core.RespondsToAll.Of(v, apply), core.Bool(true), core.IsA.Of(v, blockTemplate))
}

// asBlock gives the argument of a control structure that is about to be applied, or raises TypeError.
func asBlock(v core.Var, apply core.String) core.Term {
	return lower.If(isBlock(v, apply), v, std("notABlock", v))
}
