package vroom

import (
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/groo"
)

// maxVtableEntries bounds all vtables together: in a deep hierarchy they grow with the square of the source.
const maxVtableEntries = 1 << 21

// A generator follows the code templates of section 11.5.
type generator struct {
	*allocation
	assembler
	entries  map[*check.Variable]*label // of constructors, methods and the library
	resumes  map[*types.Class]*label    // where an heir's constructor runs a class's initialisers
	borrowed []*check.Variable          // the library functions that are used as values

	level  int // of the frame that F will be
	params size
}

// Generate translates a program to gril.
func Generate(program *check.Checked) (*Code, source.Diagnostics) {
	code := Code{classes: map[int]string{}, functions: map[int]string{}, variables: map[int]string{}}
	g := &generator{
		allocation: newAllocation(program),
		assembler:  assembler{code: code, patches: map[int]*label{}},
		entries:    map[*check.Variable]*label{}, resumes: map[*types.Class]*label{},
	}
	entries := 0
	for _, c := range program.Classes.Ordered {
		entries += len(g.allocateClass(c).methods)
		if entries > maxVtableEntries {
			return nil, source.Diagnostics{source.Errorf(source.LimitError, program.Declaration(c).Name,
				"the classes have more than VROOM's limit of %d methods, counting those that they inherit",
				maxVtableEntries)}
		}
	}
	g.program()
	return g.finish()
}

func labelOf[Key comparable](labels map[Key]*label, key Key) *label {
	if labels[key] == nil {
		labels[key] = new(label)
	}
	return labels[key]
}

func (g *generator) entry(v *check.Variable) *label { return labelOf(g.entries, v) }

// begin makes the next instruction the entry of a function, which has one name in a call stack and one as a value.
func (g *generator) begin(entry *label, routine, value string, heading source.Located) {
	g.place(entry)
	g.routine, g.code.functions[entry.address] = routine, value
	g.mark(heading)
}

// program is template 1.
func (g *generator) program() {
	mainClass := g.Classes.Class(check.MainClass)
	main := g.Member(mainClass, check.Main)
	top, start := new(label), new(label)
	g.mark(g.Declaration(mainClass).Name)
	g.emitAddress(top)
	g.emitTo(jump, start)
	top.address = g.emitVtable(syntax.Map(g.constructors, g.entry))
	g.place(start)
	g.pushFrame(topLevel)
	g.load(g.Globals[check.MainClass])
	g.emit(call)
	g.load(main)
	g.emit(call, halt)
	g.code.result = resultOf(main.Type)
	for _, constructor := range g.constructors {
		g.class(g.Classes.Class(constructor.Name))
	}
	for _, v := range g.borrowed {
		g.libraryFunction(v)
	}
}

// class is template 2.
func (g *generator) class(declared *types.Class) {
	c, declaration := g.classes[declared], g.Declaration(declared)
	g.mark(declaration.Name)
	table := g.emitVtable(syntax.Map(c.methods, g.entry))
	g.code.classes[table] = declared.Name
	g.begin(g.entry(g.Declared[declaration]), declared.Name+"()", "constructor "+declared.Name, declaration.Name)
	g.emitWord(table)
	g.emitSized(newObject, c.size)
	g.initialisers(declared)
	for _, member := range declaration.Members {
		if m, isMethod := member.(*ast.Method); isMethod {
			g.begin(g.entry(g.Declared[m]), declared.Name+"."+m.Name.Text, "method "+m.Name.Text, m.Name)
			g.function(m.Params, m.Body)
		}
	}
}

// initialisers completes a constructor. The object is both F and the top of the reference stack.
func (g *generator) initialisers(declared *types.Class) {
	start := new(label)
	g.place(start)
	if parent := g.classes[declared.Parent]; parent != nil && parent.initialiser != nil {
		g.emit(dupR)
		g.emitTo(cfunc, labelOf(g.resumes, parent.initialiser))
		g.emit(call, epopR)
	}
	for _, member := range g.Declaration(declared).Members {
		if f, isField := member.(*ast.Field); isField && f.Init != nil {
			g.field(f)
		}
	}
	g.emit(returnR)
	if g.classes[declared].isResumed {
		g.place(labelOf(g.resumes, declared))
		g.emit(pushF)
		g.emitTo(jump, start)
	}
}

// field is template 3.
func (g *generator) field(f *ast.Field) {
	g.level = objectLevel
	g.emit(dupR)
	g.evaluate(f.Init)
	g.store(g.Declared[f])
}

// function is template 4, with a return for a body that can reach its end.
func (g *generator) function(params []*ast.Param, body []ast.Stmt) {
	level, outer := g.level, g.params
	g.params = size{}
	for _, param := range params {
		g.params.add(g.Declared[param].Type)
	}
	g.enterFrame(body)
	g.emitSized(argload, g.params)
	g.statements(body)
	if _, returns := body[len(body)-1].(*ast.Return); !returns {
		g.returnStmt(&ast.Return{})
	}
	g.level, g.params = level, outer
}

// libraryFunction wraps a printing instruction in a function.
func (g *generator) libraryFunction(v *check.Variable) {
	printed := v.Type.(*check.Function).Params[0]
	var params size
	params.add(printed)
	g.begin(g.entry(v), v.Name, v.Name, source.Span{})
	g.emitSized(frame, params)
	g.emitSized(argload, params)
	g.emit(pushF, choose(printed, eloadattrR, eloadattrV), printers[v.Name])
	g.emitSized(returnV, params)
}

// choose picks the instruction for the stack on which a type is kept.
func choose(t check.Type, forReference, forValue opcode) opcode {
	if isReference(t) {
		return forReference
	}
	return forValue
}

// pushFrame pushes the enclosing frame of a level. One instruction reaches only maxDepth frames out.
func (g *generator) pushFrame(level int) {
	distance := g.level - level
	g.emitWith(pushF, min(distance, maxDepth))
	for rest := distance - maxDepth; rest > 0; rest -= maxDepth {
		g.emitWith(outer, min(rest, maxDepth))
	}
}

// load replaces the frame on top of the stack by the value of one of its variables.
func (g *generator) load(v *check.Variable) {
	if v.Kind == check.Method || v.Kind == check.Constructor {
		g.emitWith(cmeth, g.slots[v].offset)
		return
	}
	g.emitWith(choose(v.Type, eloadattrR, eloadattrV), g.slots[v].offset)
	g.code.variables[len(g.code.bytes)] = v.Name
}

func (g *generator) store(v *check.Variable) {
	g.emitWith(choose(v.Type, estoreR, estoreV), g.slots[v].offset)
}
