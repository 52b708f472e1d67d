// Package cil compiles Tard to the assembly language of .NET, after the templates of the Tard report's chapter 5.
//
// The code of an expression pushes its value, or nothing if it is void. Mono's ilasm assembles the result.
package cil

import (
	_ "embed"
	"fmt"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
	ast "github.com/sem-lang/sem/syntax/tard"
	check "github.com/sem-lang/sem/types/tard"
)

// maxSlots is the most locals, and the deepest stack, that Mono allows a method.
const maxSlots = 1<<15 - 1

//go:embed runtime.il
var runtime string

var typeNames = map[ast.Type]string{
	ast.VoidType: "void", ast.BoolType: "bool", ast.CharType: "char", ast.IntType: "int32", ast.StringType: "string",
}

// Code is the text of an assembly.
type Code string

// Listing returns the text.
func (c Code) Listing() string { return string(c) }

// Compile translates every function to a static method of the class Program.
func Compile(program *check.Checked) (Code, source.Diagnostics) {
	var text strings.Builder
	text.WriteString(".assembly extern mscorlib {}\n.assembly Tard {}\n\n")
	text.WriteString(".class abstract sealed Program extends [mscorlib]System.Object\n{\n")
	for _, f := range program.Program.Functions {
		m := newMethod(program, f)
		m.expr(f.Body, f.Result != ast.VoidType)
		m.emit(0, "ret")
		if max(len(m.locals), m.maxStack) > maxSlots {
			return "", source.Diagnostics{source.Errorf(source.LimitError, f.Name,
				"%s needs more than the limit of %d variables or pending operands in one CIL method", f.Name, maxSlots)}
		}
		m.writeTo(&text)
	}
	return Code(text.String() + "}\n\n" + runtime), nil
}

// A method is the code of one function, as it is made.
type method struct {
	*check.Checked
	function *ast.Function
	locals   map[*check.Variable]string

	body            strings.Builder
	stack, maxStack int
	labels          int
}

// newMethod numbers the variables, where the report's nesting depths would confuse those of neighbouring blocks.
func newMethod(program *check.Checked, f *ast.Function) *method {
	m := &method{Checked: program, function: f, locals: map[*check.Variable]string{}}
	for i, x := range program.Locals[f] {
		m.locals[x] = fmt.Sprintf("'%s_%d'", x.Name, i)
	}
	return m
}

// writeTo writes the whole method. It quotes every name, since that may be a word of the assembler's.
func (m *method) writeTo(text *strings.Builder) {
	fmt.Fprintf(text, "  .method static public %s '%s'() cil managed\n  {\n",
		typeNames[m.function.Result], m.function.Name)
	fmt.Fprintf(text, "    .maxstack %d\n", m.maxStack)
	var locals []string
	for _, x := range m.Locals[m.function] {
		locals = append(locals, typeNames[x.Type]+" "+m.locals[x])
	}
	if len(locals) > 0 {
		fmt.Fprintf(text, "    .locals init (\n      %s)\n", strings.Join(locals, ",\n      "))
	}
	fmt.Fprintf(text, "%s  }\n", m.body.String())
}

// emit adds an instruction that changes the height of the stack by so much.
func (m *method) emit(growth int, words ...string) {
	m.stack += growth
	m.maxStack = max(m.maxStack, m.stack)
	m.body.WriteString("    " + strings.Join(words, " ") + "\n")
}

// labelPair returns two new labels for one phrase.
func (m *method) labelPair(first, second string) (string, string) {
	m.labels++
	return fmt.Sprint(first, "_", m.labels), fmt.Sprint(second, "_", m.labels)
}

func (m *method) place(label string) { m.body.WriteString("  " + label + ":\n") }

// quote writes in octal whatever the assembler might not take as itself. No literal holds a code above \777.
func quote(s string) string {
	var text strings.Builder
	for _, r := range s {
		if r < ' ' || r > '~' || r == '"' || r == '\\' {
			fmt.Fprintf(&text, `\%03o`, r)
		} else {
			text.WriteRune(r)
		}
	}
	return `"` + text.String() + `"`
}
