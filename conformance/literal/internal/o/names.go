package o

import (
	"math/big"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
)

// names has what typing and evaluation share: names, constants and types.
var names = notation.New()

var (
	classNames     = names.Variables(term.NewSort("class name", term.Names), "C", "U")
	variableNames  = names.Variables(term.NewSort("variable", term.Names), "x", "o", "r")
	fieldNames     = names.Variables(term.NewSort("field", term.Names), "f")
	methodNames    = names.Variables(term.NewSort("method name", term.Names), "m")
	procedureNames = names.Variables(term.NewSort("procedure name", term.Names), "p")
	types          = names.Variables(term.NewSort("type"), "τ", "υ")
	_              = names.Variables(term.Integers, "n")
	_              = names.Variables(term.Texts, "s")

	integerType = names.Form(types, "INT")
	objectType  = names.Form(types, "OBJ C")
	nothingType = names.Form(types, "Nothing")

	_ = names.Names(variableNames, ast.This)
)

// unnamed is the return parameter of a routine without RETURNS. No program can write it.
const unnamed = term.Name("_")

func nameOf(name syntax.Name) term.Name { return term.Name(name.Text) }

func typeOf(d *ast.Declaration) term.Term {
	if d.Class == nil {
		return integerType.Of()
	}
	return objectType.Of(nameOf(*d.Class))
}

// returnParameter gives the τ and the r of RETURNS τ r. A routine without one is read as if it had RETURNS Nothing _.
func returnParameter(d *ast.Declaration) (term.Term, term.Name) {
	if d == nil {
		return nothingType.Of(), unnamed
	}
	return typeOf(d), nameOf(d.Name)
}

func valueOf(constant *ast.Integer) term.Term {
	n, _ := new(big.Int).SetString(constant.Digits, 10)
	return term.Integer(n)
}
