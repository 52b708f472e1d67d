package o

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/o"
)

// maxTableCells bounds the fields and methods of all classes together, inherited ones included.
// Each takes code, so a deep hierarchy's code grows with the square of its source.
const maxTableCells = 1 << 21

// A generator follows the code layouts of section 7.1.
type generator struct {
	*check.Checked
	code Code

	classes   map[string]*class
	fields    map[*check.Field]int
	methods   map[*check.Routine]int
	entries   map[*check.Routine]*label
	variables map[*check.Variable]int

	routine string // the name of the one being generated
	inScope int    // the number of its variables that are in scope
}

// A class is an entry of the class table, with what it inherits.
type class struct {
	*check.Class
	id     int
	fields []*check.Field
	table  methodTable
}

// Generate translates a program. It numbers every member first, so that code may refer to what comes later.
func Generate(program *check.Checked) (*Code, source.Diagnostics) {
	g := &generator{
		Checked: program, classes: map[string]*class{}, fields: map[*check.Field]int{},
		methods: map[*check.Routine]int{}, entries: map[*check.Routine]*label{},
		variables: map[*check.Variable]int{},
	}
	cells := 0
	for _, c := range program.Hierarchy.Ordered {
		laidOut := g.layOut(program.Classes[c.Name])
		cells += len(laidOut.fields) + len(laidOut.table.entries)
		if cells > maxTableCells {
			return nil, source.Diagnostics{source.Errorf(source.LimitError, laidOut.Declaration.Name,
				"the classes have more than the O machine's limit of %d fields and methods, "+
					"counting those that they inherit", maxTableCells)}
		}
	}
	g.program(program.Program)
	return &g.code, nil
}

// layOut puts a class's new fields and methods after its parent's.
func (g *generator) layOut(declared *check.Class) *class {
	c := &class{Class: declared}
	if declared.Parent != nil {
		parent := g.classes[declared.Parent.Name]
		c.fields = slices.Clone(parent.fields)
		c.table = methodTable{slices.Clone(parent.table.entries), slices.Clone(parent.table.order)}
	}
	for _, field := range declared.Fields {
		g.fields[field] = len(c.fields)
		c.fields = append(c.fields, field)
	}
	g.addMethods(&c.table, declared.Methods)
	g.classes[declared.Name] = c
	return c
}

// addMethods numbers some methods. One that overrides takes the number of the one that it overrides.
func (g *generator) addMethods(table *methodTable, methods []*check.Routine) {
	var latest []int
	isOwn := map[int]bool{}
	for _, method := range methods {
		id, overrides := g.methods[method.Overrides]
		if !overrides {
			id, table.entries = len(table.entries), append(table.entries, nil)
		}
		g.methods[method], table.entries[id] = id, g.entry(method)
		latest, isOwn[id] = append(latest, id), true
	}
	slices.Reverse(latest)
	table.order = slices.Concat(latest, slices.DeleteFunc(table.order, func(id int) bool { return isOwn[id] }))
}

func (g *generator) entry(r *check.Routine) *label {
	if g.entries[r] == nil {
		g.entries[r] = new(label)
	}
	return g.entries[r]
}

func (g *generator) emit(instructions ...instruction) {
	g.code.instructions = append(g.code.instructions, instructions...)
}

// emitFor emits an instruction that may fail, or that a call may return to, with the phrase to blame.
func (g *generator) emitFor(phrase source.Located, i instruction) {
	g.code.places.Mark(len(g.code.instructions), g.routine, phrase)
	g.emit(i)
}

// place makes a label stand for the next instruction.
func (g *generator) place(l *label) { l.address = len(g.code.instructions) }

// program is listing 7.2, but for the order of the method tables, which is that of the thesis's implementation.
func (g *generator) program(p *ast.Program) {
	for id, declaration := range p.Classes {
		g.classes[declaration.Name.Text].id = id
		g.class(g.classes[declaration.Name.Text])
	}
	for _, procedure := range g.Procedures {
		g.procedure(procedure, nil)
	}
	g.routine, g.inScope, g.code.classes = "", 0, len(p.Classes)
	g.allocateFrame(p.Main, 0)
	for id, declaration := range slices.Backward(p.Classes) {
		g.emit(createMethodTable{id, &g.classes[declaration.Name.Text].table})
	}
	g.command(p.Main)
	g.emit(halt{})
}

// class is listing 7.5.
func (g *generator) class(c *class) {
	g.procedure(c.Init, c)
	for _, method := range c.Methods {
		g.procedure(method, nil)
	}
}

// procedure is listings 7.8 and 7.11. It is given the class if it is that class's initialiser.
func (g *generator) procedure(r *check.Routine, made *class) {
	end := new(label)
	g.emit(jump{end})
	g.place(g.entry(r))
	for _, subprocedure := range r.Subprocedures {
		g.procedure(subprocedure, nil)
	}
	g.prologue(r)
	if made != nil {
		g.allocateObject(made, g.variables[r.Result])
	}
	g.command(r.Body)
	if r.Result != nil {
		g.emit(loadStack{g.variables[r.Yields]})
	}
	g.emit(returnFrom{hasValue: r.Result != nil})
	g.place(end)
}

// prologue completes the frame, which starts with the receiver and the arguments.
func (g *generator) prologue(r *check.Routine) {
	g.routine, g.inScope = r.Name, 0
	if r.Receiver != nil {
		g.declare(r.Receiver)
	}
	for _, parameter := range r.Parameters {
		g.declare(parameter)
	}
	if r.Result == nil {
		g.allocateFrame(r.Body, 0)
		return
	}
	g.allocateFrame(r.Body, 1)
	slot := g.declare(r.Result)
	if r.Result.Type.Class != nil { // An integer has its initial value from the allocation.
		g.emit(initialValue(r.Result.Type), storeStack{slot})
	}
}

func (g *generator) allocateFrame(body ast.Command, results int) {
	g.code.places.Mark(len(g.code.instructions), g.routine, body)
	for range results + declarations(body) {
		g.emit(pushInt{})
	}
}

// declarations counts the declarations in a command. Each adds a slot to the frame, even though blocks that follow one
// another reuse the same slots.
func declarations(command ast.Command) (count int) {
	syntax.Walk(command, func(node syntax.Node) bool {
		if _, declares := node.(*ast.Declaration); declares {
			count++
		}
		_, isCommand := node.(ast.Command)
		return isCommand
	})
	return count
}

func (g *generator) declare(x *check.Variable) (slot int) {
	g.variables[x] = g.inScope
	g.inScope++
	return g.variables[x]
}

func (g *generator) allocateObject(c *class, this int) {
	g.emitFor(c.Declaration.Name, allocateHeap{len(c.fields), c.id})
	g.emit(storeStack{this})
	for index, field := range slices.Backward(c.fields) {
		g.emit(loadStack{this}, initialValue(field.Type), storeHeap{index})
	}
}

func initialValue(t check.Type) pushInt {
	if t.Class != nil {
		return pushInt{word{small: null}}
	}
	return pushInt{}
}
