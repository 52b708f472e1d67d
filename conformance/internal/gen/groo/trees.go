package groo

import (
	"strconv"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

// A phrase is an expression with its static type, which may be below the one that was asked for.
type phrase struct {
	ast.Expr
	static check.Type
}

func name(text string) syntax.Name { return syntax.Name{Text: text} }
func named(text string) ast.Expr   { return &ast.Var{Name: text} }
func numeral(n int) *ast.Int       { return &ast.Int{Digits: strconv.Itoa(n)} }

func dot(object ast.Expr, member string) ast.Expr {
	return &ast.Attribute{Object: object, Name: name(member)}
}

func call(callee ast.Expr, args ...ast.Expr) ast.Expr { return &ast.Call{Callee: callee, Args: args} }
func assign(target, value ast.Expr) ast.Expr          { return &ast.Assign{Target: target, Value: value} }
func construct(class check.Class) phrase              { return phrase{call(named(class.Name)), class} }

func unary(operator string, operand ast.Expr) ast.Expr {
	return &ast.Unary{Operator: name(operator), Operand: operand}
}

func binary(left ast.Expr, operator string, right ast.Expr) ast.Expr {
	return &ast.Binary{Left: left, Operator: name(operator), Right: right}
}

func annotation(t check.Type) ast.Type {
	f, ok := t.(*check.Function)
	if !ok {
		return &ast.SimpleType{Name: t.String()}
	}
	var from ast.Type = &ast.TupleType{Elements: syntax.Map(f.Params, annotation)}
	switch len(f.Params) {
	case 0:
		from = annotation(check.Void)
	case 1:
		from = annotation(f.Params[0])
	}
	return &ast.FunctionType{From: from, To: annotation(f.Result)}
}

func isFunction(t check.Type) bool {
	_, is := t.(*check.Function)
	return is
}
