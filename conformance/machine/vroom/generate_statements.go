package vroom

import (
	"fmt"

	ast "github.com/sem-lang/sem/syntax/groo"
)

func (g *generator) statements(body []ast.Stmt) {
	for _, stmt := range body {
		g.execute(stmt)
	}
}

func (g *generator) execute(stmt ast.Stmt) {
	switch s := stmt.(type) {
	case *ast.DeclStmt:
		g.declStmt(s)
	case *ast.ExprStmt:
		g.exprStmt(s)
	case *ast.If:
		g.ifStmt(s)
	case *ast.While:
		g.whileStmt(s)
	case *ast.Return:
		g.returnStmt(s)
	default:
		panic(fmt.Sprintf("no code template for %T", stmt))
	}
}

func (g *generator) enterFrame(body []ast.Stmt) {
	s := g.frames[body[0]]
	g.emitSized(frame, s.size)
	g.level = s.level
}

// nested executes a block in a frame of its own.
func (g *generator) nested(body []ast.Stmt) {
	if len(body) > 0 {
		g.enterFrame(body)
		g.statements(body)
		g.emit(pop)
		g.level--
	}
}

// declStmt needs no code for a variable without an initialiser: its frame is new, so it is unset.
func (g *generator) declStmt(s *ast.DeclStmt) {
	for _, d := range s.Decls {
		if d.Init != nil {
			g.pushFrame(g.level)
			g.evaluate(d.Init)
			g.store(g.Declared[d])
		}
	}
}

func (g *generator) exprStmt(s *ast.ExprStmt) {
	if assignment, ok := s.Expr.(*ast.Assign); ok {
		g.evaluate(assignment.Value)
		g.storeIn(assignment.Target)
		return
	}
	g.evaluate(s.Expr)
	g.emit(choose(g.Types[s.Expr], epopR, epopV))
}

// whileStmt is template 5.
func (g *generator) whileStmt(s *ast.While) {
	body, test := new(label), new(label)
	g.mark(s)
	g.emitTo(jump, test)
	g.place(body)
	g.nested(s.Body)
	g.place(test)
	g.evaluate(s.Test)
	g.mark(s)
	g.emitTo(condjump, body)
}

// ifStmt is template 6.
func (g *generator) ifStmt(s *ast.If) {
	then, end := new(label), new(label)
	g.evaluate(s.Test)
	g.mark(s)
	g.emitTo(condjump, then)
	g.nested(s.Else)
	g.emitTo(jump, end)
	g.place(then)
	g.nested(s.Then)
	g.place(end)
}

// returnStmt is template 7. The value of type void is the word 0.
func (g *generator) returnStmt(s *ast.Return) {
	if s.Value == nil {
		g.emitWord(0)
		g.emitSized(returnV, g.params)
		return
	}
	g.evaluate(s.Value)
	g.emitSized(choose(g.Types[s.Value], returnR, returnV), g.params)
}
