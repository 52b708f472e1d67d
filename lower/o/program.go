// Package o lowers a checked O program to the core.
//
// A class is a template, and null is the core's unit. A procedure or initialiser sees no variable
// but its own, so each is a global function, however deeply it is nested. A method is named by its
// whole signature, which leaves only dynamic binding to the run.
//
// The thesis defines a run by machine code, so the source rules are ours. Their judgements are
// ρ ⊢ ⟨e, σ⟩ ⇓ ⟨v, σ′⟩ for expressions and conditions, and ρ ⊢ ⟨c, σ⟩ ⇓ ⟨ρ′, σ′⟩ for commands.
// The store σ also holds the input and the output. In a lowering, ⟦e⟧ is the term for the phrase e.
package o

import (
	"strconv"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/o"
)

var words = &core.Vocabulary{
	Unit: "null", True: "true", False: "false",
	Lookup: "method({class}, {name}) = {owner}.{name}",
	Faults: map[core.Condition]string{
		core.NoMethod:       "the receiver of {name} is null",
		core.NoField:        "the object whose field {name} is wanted is null",
		core.DivisionByZero: "division by zero",
	},
	Caveats: map[core.Condition]string{
		core.RoundedDown: "a negative quotient was rounded down, as the original O compiler does; " +
			"the thesis says that it is truncated",
	},
}

type lowerer struct {
	*check.Checked
	globals     []string
	definitions core.Seq
	functions   map[*check.Routine]core.Var // the global of each procedure and initialiser
	namesakes   map[string]int              // how many of those have each name
}

// Lower returns the core program that means the same.
func Lower(checked *check.Checked) *core.Program {
	l := &lowerer{Checked: checked, functions: map[*check.Routine]core.Var{}, namesakes: map[string]int{}}
	body := l.program(checked.Program)
	return &core.Program{Globals: l.globals, Body: body, Words: words}
}

var programRule = spec.Declare("o/eval/Program", `
	[] ⊢ ⟨c, σ⟩ ⇓ ⟨ρ, σ₁⟩
	---
	⟨USING [ … ] DO c, σ⟩ ⇓ σ₁

	The main command starts with no variables, and a store that holds only the input. A program has no final value.
	In the core, each yᵢ is the global variable of a class, an initialiser or a procedure.
	Lowering: {y₁ := _; …; yₙ := _; ⟦c⟧; unit}
	See: O thesis 3.2 and 7.1.1`)

func (l *lowerer) program(p *ast.Program) core.Term {
	globals, classes := lower.Classes(l.Hierarchy, l.class)
	l.globals, l.definitions = append(l.globals, globals...), append(l.definitions, classes...)
	l.define(l.Procedures)
	main := l.command(p.Main)
	return lower.MarkStatement(programRule, source.Implied("program", p), append(l.definitions, main, core.Unit{}))
}

func (l *lowerer) class(node *types.Class) *core.Template {
	class := l.Classes[node.Name]
	l.defineAs(class.Init, l.lambda(class.Init, &core.New{Template: lower.Class(class.Name)}))
	return &core.Template{
		Fields: syntax.Map(class.Fields, fieldDeclaration), Methods: syntax.Map(class.Methods, l.method),
	}
}

func fieldDeclaration(f *check.Field) core.FieldDeclaration {
	return core.FieldDeclaration{Name: fieldName(f), Default: defaultOf(f.Type)}
}

func (l *lowerer) method(m *check.Routine) core.Method {
	return core.Method{Name: m.Signature, Body: l.routine(m)}
}

func (l *lowerer) define(procedures []*check.Routine) {
	for _, p := range procedures {
		l.defineAs(p, l.routine(p))
	}
}

func (l *lowerer) defineAs(r *check.Routine, function core.Term) {
	l.definitions = append(l.definitions, &core.Assign{Name: string(l.function(r)), Value: function})
}

// function returns the global that holds a procedure or initialiser.
func (l *lowerer) function(r *check.Routine) core.Var {
	if _, named := l.functions[r]; !named {
		global := numbered("%"+r.Name, l.namesakes[r.Name])
		l.namesakes[r.Name]++
		l.functions[r], l.globals = core.Var(global), append(l.globals, global)
	}
	return l.functions[r]
}

// routine lowers a procedure or method, whose return parameter starts at its default.
func (l *lowerer) routine(r *check.Routine) *core.Lambda {
	l.define(r.Subprocedures)
	if r.Result == nil {
		return l.lambda(r, nil)
	}
	return l.lambda(r, defaultOf(r.Result.Type))
}

// lambda is λ(x₁, …, xₙ). let r = initial in {⟦c⟧; r}, with a receiver before the parameters.
func (l *lowerer) lambda(r *check.Routine, initial core.Term) *core.Lambda {
	function := &core.Lambda{Name: r.Name, Parameters: syntax.Map(r.Parameters, variableName)}
	if r.Receiver != nil {
		function.Parameters = append([]string{variableName(r.Receiver)}, function.Parameters...)
	}
	body := []ast.Command{r.Body}
	if r.Result == nil {
		function.Body = l.scope(body, core.Unit{})
	} else {
		function.Body = lower.Let(variableName(r.Result), initial, l.scope(body, core.Var(variableName(r.Yields))))
	}
	return function
}

// variableName keeps a variable apart from those that it shadows, so that its location can exist before
// its declaration runs.
func variableName(x *check.Variable) string { return numbered(x.Name, x.Shadows) }

func numbered(name string, earlier int) string {
	if earlier == 0 {
		return name
	}
	return name + "#" + strconv.Itoa(earlier+1)
}

func fieldName(f *check.Field) string {
	if f.Hides {
		return f.Name + "#" + f.Owner.Name
	}
	return f.Name
}

// defaultOf is default(τ): 0 or null.
func defaultOf(t check.Type) core.Const {
	if t.Class == nil {
		return core.Int(0)
	}
	return core.Unit{}
}
