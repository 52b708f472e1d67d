package vroom

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/groo"
)

// An allocation says where each variable is kept, and how large each frame is (section 11.5.1).
type allocation struct {
	*check.Checked
	slots        map[*check.Variable]slot
	frames       map[ast.Stmt]*scope // by the first statement of the block
	classes      map[*types.Class]*class
	constructors []*check.Variable // the top-level vtable

	innermost *scope
	occupied  int // the level of the innermost frame that has a variable in scope
}

// Frames are chained from the top-level one, through an object, to those of methods and blocks.
const (
	topLevel = iota
	objectLevel
)

// A slot is an offset among the references, the values or the vtable of the frame at a level.
type slot struct{ level, offset int }

// A size counts the references and the values of a frame, or of a list of arguments.
type size struct{ refs, vals int }

type scope struct {
	size
	level int
}

type class struct {
	scope
	methods []*check.Variable // the vtable
	// initialiser is the nearest class, from this one up, that gives a field a value.
	initialiser *types.Class
	isResumed   bool // the constructor of an heir runs this class's initialisers
}

// isReference reports whether a type's values are on the heap. An enum has one value, which needs no memory.
func isReference(t check.Type) bool {
	switch t.(type) {
	case check.Class, *check.Function:
		return true
	}
	return t == check.String
}

// add makes room for a variable of a type, and returns its offset.
func (s *size) add(t check.Type) int {
	count := &s.vals
	if isReference(t) {
		count = &s.refs
	}
	*count++
	return *count - 1
}

func newAllocation(program *check.Checked) *allocation {
	a := &allocation{
		Checked: program, slots: map[*check.Variable]slot{},
		frames: map[ast.Stmt]*scope{}, classes: map[*types.Class]*class{},
	}
	for _, decl := range program.Program.Decls {
		if v := a.Declared[decl]; v.Kind == check.Constructor {
			a.slots[v], a.constructors = slot{topLevel, len(a.constructors)}, append(a.constructors, v)
		}
	}
	return a
}

// allocateClass lays out a class. Its parent must have been laid out, since the parent's offsets hold in it too.
func (a *allocation) allocateClass(declared *types.Class) *class {
	c := &class{scope: scope{level: objectLevel}}
	if parent := a.classes[declared.Parent]; parent != nil {
		c.size, c.methods, c.initialiser = parent.size, slices.Clone(parent.methods), parent.initialiser
	}
	if c.initialiser != nil {
		a.classes[c.initialiser].isResumed = true
	}
	a.classes[declared], a.innermost, a.occupied = c, &c.scope, objectLevel
	for _, member := range a.Declaration(declared).Members {
		switch m := member.(type) {
		case *ast.Field:
			a.declare(m, m.Init)
			if m.Init != nil {
				c.initialiser = declared
			}
		case *ast.Method:
			a.method(c, a.Declared[m])
			a.block(objectLevel, m.Params, m.Body)
		}
	}
	return c
}

// method gives an overriding method the entry of the one that it overrides.
func (a *allocation) method(c *class, v *check.Variable) {
	if parent := v.Owner.Parent; parent != nil && a.Member(parent, v.Name) != nil {
		a.slots[v] = a.slots[a.Member(parent, v.Name)]
		c.methods[a.slots[v].offset] = v
	} else {
		a.slots[v], c.methods = slot{objectLevel, len(c.methods)}, append(c.methods, v)
	}
}

// declare allocates a variable, which its own initialiser cannot see unless it is a field.
func (a *allocation) declare(declaration syntax.Node, initialiser ast.Expr) {
	if initialiser != nil {
		a.visit(initialiser)
	}
	v := a.Declared[declaration]
	a.slots[v], a.occupied = slot{a.innermost.level, a.innermost.add(v.Type)}, a.innermost.level
}

// block allocates a frame inside the one at a level. Parameters come first in it.
func (a *allocation) block(inside int, params []*ast.Param, body []ast.Stmt) {
	if len(body) == 0 {
		return
	}
	outer, occupied := a.innermost, a.occupied
	a.innermost = &scope{level: inside + 1}
	a.frames[body[0]] = a.innermost
	for _, param := range params {
		a.declare(param, nil)
	}
	for _, stmt := range body {
		a.visit(stmt)
	}
	a.innermost, a.occupied = outer, occupied
}

// visit finds the declarations and blocks in a phrase. An anonymous function closes over no frame
// that adds nothing to its environment, so that equal environments are the same frame.
func (a *allocation) visit(phrase syntax.Node) {
	syntax.Walk(phrase, func(node syntax.Node) bool {
		switch n := node.(type) {
		case *ast.VarDecl:
			a.declare(n, n.Init)
		case *ast.If:
			a.visit(n.Test)
			a.block(a.innermost.level, nil, n.Then)
			a.block(a.innermost.level, nil, n.Else)
		case *ast.While:
			a.visit(n.Test)
			a.block(a.innermost.level, nil, n.Body)
		case *ast.Function:
			a.block(a.occupied, n.Params, n.Body)
		default:
			return true
		}
		return false
	})
}
