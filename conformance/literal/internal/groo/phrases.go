package groo

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
)

// These functions turn a tree into the forms of syntax.go. A list has the place in the source of its first item.

// anonymous is the routine of every anonymous function. That of a method is Class.method.
const anonymous = "anonymous function"

// list joins items that ε ends. The spelling of an item is given the rest of the list.
func list[Item source.Located](all []Item, spelling func(Item, *term.Node) *term.Node) *term.Node {
	rest := end(all[len(all)-1])
	for _, item := range slices.Backward(all) {
		rest = spelling(item, rest).From(item)
	}
	return rest
}

// series joins items that commas separate. An item gives its parts and two forms, of which the second is for the last.
// With no items, the list is an ε after the given phrase.
func series[Item source.Located](
	all []Item, after source.Located, spelling func(Item) (followed, last *notation.Form, parts term.List),
) *term.Node {
	rest := end(after)
	for i, item := range slices.Backward(all) {
		followed, last, parts := spelling(item)
		if i == len(all)-1 {
			rest = last.Of(parts...).From(item)
		} else {
			rest = followed.Of(append(parts, rest)...).From(item)
		}
	}
	return rest
}

func end(after source.Located) *term.Node { return empty.Of().From(ast.Empty(after)) }

func name(n syntax.Name) term.Name { return term.Name(n.Text) }

func declsPhrase(decls []ast.Decl) *term.Node {
	return list(decls, func(decl ast.Decl, rest *term.Node) *term.Node {
		if enum, ok := decl.(*ast.Enum); ok {
			return enumDecl.Of(name(enum.Name), list(enum.Labels, labelSpelling), rest)
		}
		c := decl.(*ast.Class)
		var parent term.Term = empty.Of()
		if c.Parent != nil {
			parent = name(*c.Parent)
		}
		return classDecl.Of(name(c.Name), parent, membersPhrase(c), rest)
	})
}

func labelSpelling(label *ast.Label, rest *term.Node) *term.Node {
	if label.Value == nil {
		return unassignedLabel.Of(name(label.Name), rest)
	}
	return assignedLabel.Of(name(label.Name), integerNumeral(label.Value), rest)
}

func integerNumeral(n *ast.Int) numeral { return numeral{n.Digits, term.Integer(n.Value())} }

func membersPhrase(c *ast.Class) *term.Node {
	return list(c.Members, func(member ast.Member, rest *term.Node) *term.Node {
		if m, ok := member.(*ast.Method); ok {
			body := blockPhrase(m.Body).BodyOf(c.Name.Text + "." + m.Name.Text)
			return method.Of(typePhrase(m.Result), name(m.Name), parametersPhrase(m.Params, m.Name), body, rest)
		}
		f := member.(*ast.Field)
		if f.Init == nil {
			return field.Of(typePhrase(f.Type), name(f.Name), rest)
		}
		return initialisedField.Of(typePhrase(f.Type), name(f.Name), phrase(f.Init), rest)
	})
}

func parametersPhrase(params []*ast.Param, heading source.Located) *term.Node {
	return series(params, heading, func(p *ast.Param) (_, _ *notation.Form, _ term.List) {
		return parameter, lastParameter, term.List{typePhrase(p.Type), name(p.Name)}
	})
}

func typePhrase(annotation ast.Type) term.Term {
	switch t := annotation.(type) {
	case *ast.SimpleType:
		return simpleType.Of(term.Name(t.Name)).From(t)
	case *ast.TupleType:
		return tupleType.Of(term.ListOf(t.Elements, typePhrase)).From(t)
	case *ast.FunctionType:
		return functionType.Of(typePhrase(t.From), typePhrase(t.To)).From(t)
	}
	panic(fmt.Sprintf("no form for %T", annotation))
}

func blockPhrase(body []ast.Stmt) *term.Node { return list(body, statementSpelling) }

func statementSpelling(stmt ast.Stmt, rest *term.Node) *term.Node {
	switch s := stmt.(type) {
	case *ast.DeclStmt:
		return declStmt.Of(series(s.Decls, s, variableSpelling), rest)
	case *ast.ExprStmt:
		return exprStmt.Of(phrase(s.Expr), rest)
	case *ast.If:
		if s.Else == nil {
			return ifStmt.Of(phrase(s.Test), blockPhrase(s.Then), rest)
		}
		return ifElseStmt.Of(phrase(s.Test), blockPhrase(s.Then), blockPhrase(s.Else), rest)
	case *ast.While:
		return whileStmt.Of(phrase(s.Test), blockPhrase(s.Body), rest)
	case *ast.Return:
		if s.Value == nil {
			return bareReturnStmt.Of(rest)
		}
		return returnStmt.Of(phrase(s.Value), rest)
	}
	panic(fmt.Sprintf("no form for %T", stmt))
}

func variableSpelling(d *ast.VarDecl) (followed, last *notation.Form, parts term.List) {
	if d.Init == nil {
		return uninitialised, lastUninitialised, term.List{name(d.Name)}
	}
	return initialised, lastInitialised, term.List{name(d.Name), phrase(d.Init)}
}

func argumentSpelling(e ast.Expr) (followed, last *notation.Form, parts term.List) {
	return argument, lastArgument, term.List{phrase(e)}
}

func accessPhrase(ve ast.Expr) *term.Node {
	if e, ok := ve.(*ast.Attribute); ok {
		return attributeAccess.Of(phrase(e.Object), name(e.Name)).From(e)
	}
	return varAccess.Of(term.Name(ve.(*ast.Var).Name)).From(ve)
}

func phrase(e ast.Expr) *term.Node { return spelling(e).From(e) }

func spelling(expr ast.Expr) *term.Node {
	switch e := expr.(type) {
	case *ast.Var, *ast.Attribute:
		return varExpr.Of(accessPhrase(e))
	case *ast.Assign:
		return assignExpr.Of(accessPhrase(e.Target), phrase(e.Value))
	case *ast.Binary:
		return binaryExpr.Of(phrase(e.Left), name(e.Operator), phrase(e.Right))
	case *ast.Unary:
		return unaryExpr.Of(name(e.Operator), phrase(e.Operand))
	case *ast.Call:
		return callExpr.Of(phrase(e.Callee), series(e.Args, e, argumentSpelling))
	case *ast.Function:
		body := blockPhrase(e.Body).BodyOf(anonymous)
		return anonymExpr.Of(parametersPhrase(e.Params, e.Result), typePhrase(e.Result), body)
	case *ast.Paren:
		return parenExpr.Of(phrase(e.Inner))
	case *ast.Int:
		return numExpr.Of(integerNumeral(e))
	case *ast.Float:
		return numExpr.Of(numeral{e.Digits, float(e.Value())})
	case *ast.String:
		return stringLiteral.Of(term.Text(e.Value))
	case *ast.Bool:
		return truth(e.Value)
	}
	panic(fmt.Sprintf("no form for %T", expr))
}
