package groo

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/types"
)

// block derives dt, dv ⊢ ⟨S⟩ : ok. The flag is impRet: the end of the block is the end of the function.
func (c *checker) block(body []ast.Stmt, implicitReturn bool) {
	defer c.locals.Close(c.locals.Open())
	returned := false
	for i, stmt := range body {
		rest := body[i+1:]
		c.stmt(stmt, rest)
		if isReturn(stmt) && !returned && len(rest) > 0 {
			c.Warn(rest[0], "this statement follows a return, so it can never run")
			returned = true
		}
	}
	if last := body[len(body)-1]; !isReturn(last) {
		c.emptyStmt(last, implicitReturn && !returned)
	}
}

func isReturn(stmt ast.Stmt) bool {
	_, ok := stmt.(*ast.Return)
	return ok
}

func (c *checker) stmt(stmt ast.Stmt, rest []ast.Stmt) {
	switch s := stmt.(type) {
	case *ast.DeclStmt:
		c.declStmt(s)
	case *ast.ExprStmt:
		c.exprStmt(s)
	case *ast.If:
		if s.Else == nil {
			c.ifStmt(s)
		} else {
			c.ifElseStmt(s)
		}
	case *ast.While:
		c.whileStmt(s)
	case *ast.Return:
		if s.Value == nil {
			c.bareReturnStmt(s, rest)
		} else {
			c.returnStmt(s, rest)
		}
	}
}

var declStmtRule = spec.Declare("groo/type/DeclStmt", `
	dt, dv ⊢ ⟨d⟩ : ok    dt, dv_d(d, S, dt, dv) ⊢ ⟨S⟩ : ok
	---
	dt, dv ⊢ ⟨var d; S⟩ : ok

	The variables are in scope in the rest of the block.
	See: groo report, table 6.6`)

func (c *checker) declStmt(s *ast.DeclStmt) {
	step := c.Apply(declStmtRule, s)
	for i, d := range s.Decls {
		isLast := i == len(s.Decls)-1
		if d.Init != nil {
			c.initialisedVar(d, isLast)
		} else {
			c.uninitialisedVar(d, isLast)
		}
	}
	step.Continue()
}

var varDecl1Rule = spec.Declare("groo/type/VarDecl-1", `
	dt, dv ⊢ ⟨e⟩ : T    id ∉ D(dv)    dt, dv[id ↦ ({Read, Write}, T)] ⊢ ⟨d⟩ : ok
	---
	dt, dv ⊢ ⟨id = e, d⟩ : ok

	A variable has a new name and the type of its initialiser. The declarations after it can use it.
	See: groo report, table 6.7`)

var varDecl2Rule = spec.Declare("groo/type/VarDecl-2", `
	dt, dv ⊢ ⟨e⟩ : T    id ∉ D(dv)
	---
	dt, dv ⊢ ⟨id = e⟩ : ok

	A variable has a new name and the type of its initialiser, in which it is not yet in scope.
	See: groo report, table 6.7`)

func (c *checker) initialisedVar(d *ast.VarDecl, isLast bool) {
	c.listStep(d, isLast, varDecl1Rule, varDecl2Rule, func() { c.bindLocal(d, c.expr(d.Init)) })
}

var varDecl3Rule = spec.Declare("groo/type/VarDecl-3", `
	id ∉ D(dv)    T = inferred(id)    dt, dv[id ↦ ({Read, Write}, T)] ⊢ ⟨d⟩ : ok
	---
	dt, dv ⊢ ⟨id, d⟩ : ok

	A variable with no initialiser takes its type from the first assignment to it.
	See: groo report, table 6.7 and section 6.5.7`)

var varDecl4Rule = spec.Declare("groo/type/VarDecl-4", `
	id ∉ D(dv)
	---
	dt, dv ⊢ ⟨id⟩ : ok

	The last variable too can wait for an assignment to give it a type.
	See: groo report, table 6.7 and section 6.5.7`)

func (c *checker) uninitialisedVar(d *ast.VarDecl, isLast bool) {
	c.listStep(d, isLast, varDecl3Rule, varDecl4Rule, func() { c.bindLocal(d, c.inferredType(d)) })
}

func (c *checker) bindLocal(d *ast.VarDecl, t Type) {
	c.bind(d.Name, &Variable{Name: d.Name.Text, Kind: Local, Type: t, Declaration: d})
}

var exprStmtRule = spec.Declare("groo/type/ExprStmt", `
	dt, dv ⊢ ⟨e⟩ : T    dt, dv ⊢ ⟨S⟩ : ok
	---
	dt, dv ⊢ ⟨e; S⟩ : ok

	An expression of any type can be a statement.
	See: groo report, table 6.6`)

func (c *checker) exprStmt(s *ast.ExprStmt) {
	step := c.Apply(exprStmtRule, s)
	c.expr(s.Expr)
	step.Continue()
}

var ifStmtRule = spec.Declare("groo/type/IfStmt", `
	dt, dv ⊢ ⟨e⟩ : bool    dt, dv[impRet ↦ False] ⊢ ⟨S₁⟩ : ok    dt, dv ⊢ ⟨S₂⟩ : ok
	---
	dt, dv ⊢ ⟨if e: S₁; S₂⟩ : ok

	The test is a bool. The branch need not return, and its variables end with it.
	See: groo report, table 6.6`)

func (c *checker) ifStmt(s *ast.If) {
	step := c.Apply(ifStmtRule, s)
	c.test(s.Test)
	c.block(s.Then, false)
	step.Continue()
}

var ifElseStmtRule = spec.Declare("groo/type/IfElseStmt", `
	dt, dv ⊢ ⟨e⟩ : bool    dv′ = dv[impRet ↦ False]
	dt, dv′ ⊢ ⟨S₁⟩ : ok    dt, dv′ ⊢ ⟨S₂⟩ : ok    dt, dv ⊢ ⟨S₃⟩ : ok
	---
	dt, dv ⊢ ⟨if e: S₁ else: S₂; S₃⟩ : ok

	What follows is checked as if neither branch returned.
	See: groo report, table 6.6`)

func (c *checker) ifElseStmt(s *ast.If) {
	step := c.Apply(ifElseStmtRule, s)
	c.test(s.Test)
	c.block(s.Then, false)
	c.block(s.Else, false)
	step.Continue()
}

var whileStmtRule = spec.Declare("groo/type/WhileStmt", `
	dt, dv ⊢ ⟨e⟩ : bool    dt, dv[impRet ↦ False] ⊢ ⟨S₁⟩ : ok    dt, dv ⊢ ⟨S₂⟩ : ok
	---
	dt, dv ⊢ ⟨while e: S₁; S₂⟩ : ok

	The test is a bool. The body need not return, and its variables end with it.
	See: groo report, table 6.6`)

func (c *checker) whileStmt(s *ast.While) {
	step := c.Apply(whileStmtRule, s)
	c.test(s.Test)
	c.block(s.Body, false)
	step.Continue()
}

func (c *checker) test(e ast.Expr) {
	t := c.expr(e)
	c.Require(Conforms(t, Bool), e, "a test must be bool, not %s", t)
}

var returnStmtRule = spec.Declare("groo/type/ReturnStmt", `
	dt, dv ⊢ ⟨e⟩ : T    T ≤ dv(T_ret)    dt, dv[impRet ↦ False] ⊢ ⟨S⟩ : ok if S ≠ ε
	---
	dt, dv ⊢ ⟨return e; S⟩ : ok

	The value conforms to the result type of the innermost function. Any statements after it are checked, though
	they cannot run, and need not return.
	See: groo report, table 6.6`)

func (c *checker) returnStmt(s *ast.Return, rest []ast.Stmt) {
	step := c.Apply(returnStmtRule, s)
	c.requireConforms(s.Value, c.expr(s.Value), c.function.result, "the result type of "+c.function.name)
	endReturn(step, rest)
}

// endReturn ends the step of a return. The rest of the block, if there is any, is its last premise.
func endReturn(step types.Step[Type], rest []ast.Stmt) {
	if len(rest) > 0 {
		step.Continue()
	} else {
		step.Done()
	}
}

var bareReturnStmtRule = spec.Declare("groo/type/BareReturnStmt", `
	dv(T_ret) = void    dt, dv[impRet ↦ False] ⊢ ⟨S⟩ : ok if S ≠ ε
	---
	dt, dv ⊢ ⟨return; S⟩ : ok

	Only a void function can return without a value.`)

func (c *checker) bareReturnStmt(s *ast.Return, rest []ast.Stmt) {
	step := c.Apply(bareReturnStmtRule, s)
	c.Require(Conforms(Void, c.function.result), s,
		"this return needs a value, since the result type of %s is %s", c.function.name, c.function.result)
	endReturn(step, rest)
}

var emptyStmtRule = spec.Declare("groo/type/EmptyStmt", `
	dv(T_ret) = void or dv(impRet) = False
	---
	dt, dv ⊢ ⟨ε⟩ : ok

	Only a void function can reach its end, so any other has a return at its top level.
	See: groo report, table 6.6`)

func (c *checker) emptyStmt(last ast.Stmt, implicitReturn bool) {
	step := c.Apply(emptyStmtRule, ast.Empty(last))
	f := c.function
	c.Require(!implicitReturn || Conforms(Void, f.result), f.heading,
		"%s has the result type %s, so it must end with a return that is outside any if or while", f.name, f.result)
	step.Done()
}
