package tard

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/tard"
	check "github.com/sem-lang/sem/types/tard"
)

// The report gives a variable no value between its declaration and its first
// assignment. A flag notices a use in between, but only for the variables that may have one.

const unassignedCaveat = " was used without being assigned since its declaration; the report gives it no value there"

// doubts are the uses that some path reaches with no assignment, and their variables.
type doubts struct {
	doubtful map[*ast.Var]bool
	flagged  map[*check.Variable]bool
}

// A flow follows main in the order of evaluation, and knows what is assigned on every path so far.
type flow struct {
	doubts
	variables map[ast.Statement]*check.Variable
	assigned  map[*check.Variable]bool
	trail     []*check.Variable // the keys of assigned, oldest first
}

func findDoubts(checked *check.Checked) doubts {
	f := &flow{
		doubts:    doubts{map[*ast.Var]bool{}, map[*check.Variable]bool{}},
		variables: checked.Variables, assigned: map[*check.Variable]bool{},
	}
	f.follow(checked.Main.Body)
	return f.doubts
}

func (f *flow) follow(e ast.Expr) { syntax.Walk(e, f.visit) }

// visit returns true for a phrase that just evaluates its parts in order.
// One pass is enough for a loop, since a later turn finds no less assigned than the first.
func (f *flow) visit(node syntax.Node) bool {
	switch e := node.(type) {
	case *ast.Var:
		if x := f.variables[e]; !f.assigned[x] {
			f.doubtful[e], f.flagged[x] = true, true
		}
	case *ast.Assign:
		f.follow(e.Value)
		f.assign(f.variables[e.Target])
	case *ast.Read:
		for _, target := range e.Targets {
			f.assign(f.variables[target])
		}
	case *ast.If:
		f.follow(e.Test)
		f.either(e.Then, e.Else)
	case *ast.While:
		f.follow(e.Test)
		f.perhaps(e.Body)
	default:
		return true
	}
	return false
}

func (f *flow) assign(x *check.Variable) {
	if !f.assigned[x] {
		f.assigned[x], f.trail = true, append(f.trail, x)
	}
}

// perhaps follows an expression that may not run. It takes back what that assigned, and returns it.
func (f *flow) perhaps(e ast.Expr) map[*check.Variable]bool {
	before, added := len(f.trail), map[*check.Variable]bool{}
	f.follow(e)
	for _, x := range f.trail[before:] {
		added[x] = true
		delete(f.assigned, x)
	}
	f.trail = f.trail[:before]
	return added
}

func (f *flow) either(then, otherwise ast.Expr) {
	inThen := f.perhaps(then)
	for x := range f.perhaps(otherwise) {
		if inThen[x] {
			f.assign(x)
		}
	}
}

func (l *lowerer) flag(x *check.Variable) string { return "%assigned-" + l.names[x] }

// allocate binds a variable to its default, and then its flag if it has one.
func (l *lowerer) allocate(x *check.Variable) []core.Binding {
	bindings := []core.Binding{{Name: l.names[x], Value: defaults[x.Type]}}
	if l.flagged[x] {
		bindings = append(bindings, core.Binding{Name: l.flag(x)})
	}
	return bindings
}

var defaults = map[ast.Type]core.Const{
	ast.IntType:    core.Int(0),
	ast.BoolType:   core.Bool(false),
	ast.CharType:   core.String("\x00"),
	ast.StringType: core.String(""),
}

// setFlag records whether a variable has been assigned, if any use will ask.
func (l *lowerer) setFlag(x *check.Variable, assigned bool) core.Seq {
	if !l.flagged[x] {
		return nil
	}
	return core.Seq{&core.Assign{Name: l.flag(x), Value: core.Bool(assigned)}}
}

// load is the value of a variable at one of its uses.
func (l *lowerer) load(e *ast.Var) core.Term {
	x := l.Variables[e]
	value := core.Var(l.names[x])
	if !l.doubtful[e] {
		return value
	}
	return lower.If(core.Var(l.flag(x)), value, core.Seq{lower.Caveat(e.Name + unassignedCaveat), value})
}
