package semantics

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

// A linker turns terms into nodes for one run.
type linker struct {
	m       *machine
	globals map[string]*variable
	visible map[string][]*variable
	cells   map[binder]bool
	scope   *scope
	mark    site // the source phrase that the current term is part of
	nesting int
	main    *core.Lambda // the program, if that is what is being linked
}

func link(m *machine, program *core.Program) *procedure {
	globals := make(map[string]*variable, len(program.Globals))
	for _, name := range program.Globals {
		location := newCell(unset)
		globals[name] = &variable{
			name: name, hidden: core.Hidden(name),
			inCell: true, global: location, startsUnset: true,
		}
		m.globals = append(m.globals, location)
	}
	main := &core.Lambda{Body: program.Body}
	l := newLinker(m, globals, main)
	l.main = main
	return l.procedure(main, &captures{}, false)
}

// newLinker prepares to link a term whose only free variables are globals.
func newLinker(m *machine, globals map[string]*variable, closed core.Term) *linker {
	s := sharing{visible: map[string][]*usage{}, cells: map[binder]bool{}}
	s.visit(closed)
	return &linker{m: m, globals: globals, visible: map[string][]*variable{}, cells: s.cells}
}

func (l *linker) site() *site {
	return &site{routine: l.scope.code, span: l.mark.span, rule: l.mark.rule}
}

// link links a term. In a traced run it wraps the node as a step, and otherwise it simplifies the node.
func (l *linker) link(term core.Term) node {
	if mark, ok := term.(*core.Mark); ok {
		return l.marked(mark)
	}
	free, latest := l.scope.free, l.scope.latest
	l.nesting++
	if l.nesting%levelsPerSlot == 0 {
		l.scope.reserve(1) // This slot is never used. It stands for the Go stack that the nesting takes.
	}
	linked, rule := l.form(term)
	l.nesting--
	l.forget(latest)
	l.scope.free = free
	if l.m.tracer == nil {
		return simplified(linked)
	}
	return l.observe(linked, rule, term)
}

func (l *linker) marked(mark *core.Mark) node {
	outer := l.mark
	if !mark.Refines {
		l.mark = site{span: mark.Phrase.Where(), rule: mark.Rule}
	}
	linked := l.observe(l.link(mark.Term), mark.Rule, mark)
	l.mark = outer
	return linked
}

// form returns a term's node, and the rule that it applies unless it says otherwise as it runs.
func (l *linker) form(term core.Term) (node, *spec.Rule) {
	switch t := term.(type) {
	case core.Const:
		return &constant{constantValue(t)}, constRule
	case core.Var:
		return l.read(l.resolve(string(t))), varRule
	case *core.Assign:
		return l.assign(t), assignRule
	case *core.Let:
		return l.let(t), letRule
	case core.Seq:
		return l.sequence(t), seqRule
	case *core.If:
		return &conditional{l.link(t.Test), l.premise(t.Then), l.premise(t.Else), l.site()}, ifTrueRule
	case *core.While:
		return l.loop(t), whileTrueRule
	case *core.Lambda:
		return l.lambda(t), lambdaRule
	case *core.Apply:
		operands, window := l.window(append([]core.Term{t.Function}, t.Arguments...))
		return &application{operands, window, l.site()}, applyRule
	case *core.Prim:
		return l.prim(t), primRule
	case *core.Label:
		return l.label(t), labelPassRule
	case *core.Break:
		return l.breakTo(t), breakRule
	case *core.Raise:
		if t.Origin != nil {
			return &raiseFrom{l.link(t.Value), l.link(t.Origin), l.site()}, raiseFromRule
		}
		return &raise{l.link(t.Value), l.site()}, raiseRule
	case *core.Try:
		body, exception := l.link(t.Body), l.declare(&t.Name)
		return &try{body, l.link(t.Handler), exception}, tryPassRule
	case *core.Finally:
		return &finally{l.link(t.Body), l.link(t.Cleanup)}, finallyRule
	case *core.Template:
		return l.template(t), templateRule
	case *core.New:
		return &construction{l.link(t.Template), l.scope.reserve(1), l.site()}, newRule
	case *core.Field:
		return &fieldRead{l.premise(t.Object), fieldSite{name: t.Name}, l.site()}, fieldRule
	case *core.SetField:
		return &fieldWrite{l.premise(t.Value), l.premise(t.Object), fieldSite{name: t.Name}, l.site()}, setFieldRule
	case *core.Request:
		return l.request(t), requestRule
	}
	panic(fmt.Sprintf("no rule evaluates %T, near %s", term, l.mark.span.Address()))
}

func (l *linker) premise(term core.Term) premise { return premiseOf(l.link(term)) }

func (l *linker) optional(term core.Term) node {
	if term == nil {
		return nil
	}
	return l.link(term)
}

// window links terms whose values go to consecutive slots.
func (l *linker) window(terms []core.Term) (operands []operand, first int) {
	first = l.scope.reserve(len(terms))
	operands = make([]operand, len(terms))
	for i, term := range terms {
		operands[i] = operand{l.premise(term), first + i}
	}
	return operands, first
}

func (l *linker) read(x *variable) node {
	var at *site
	if x.startsUnset { // No other read can fail.
		at = l.site()
	}
	switch where := l.scope.locate(x); {
	case x.inCell:
		return &cellVar{where, x.name, at}
	case where.closed:
		return &closedVar{where.index}
	default:
		return &slotVar{where.index, x.name, at}
	}
}

func (l *linker) assign(t *core.Assign) node {
	x := l.resolve(t.Name)
	if x.inCell {
		return &cellAssign{l.link(t.Value), l.scope.locate(x), x}
	}
	return &slotAssign{l.premise(t.Value), x.slot}
}

func (l *linker) let(t *core.Let) node {
	e := &let{}
	// The mark around a let says whether the user wrote it. A method's outermost let has none, so look inside that.
	usersOwn := l.mark.span.File == nil && l.isUserCode(t)
	for i, b := range t.Bindings {
		initial := l.optional(b.Value)
		x := l.declare(&t.Bindings[i].Name)
		x.startsUnset = initial == nil
		x.hidden = x.hidden && (core.Hidden(x.name) || !usersOwn)
		e.bindings = append(e.bindings, binding{x, premiseOf(initial)})
	}
	e.body = l.link(t.Body)
	return e
}

func (l *linker) sequence(terms core.Seq) node {
	e := &sequence{last: premiseOf(&constant{unit})}
	for i, term := range terms {
		if i > 0 {
			e.earlier = append(e.earlier, statement{e.last.node, noSlot})
		}
		e.last = l.premise(term)
	}
	return e
}

func (l *linker) loop(t *core.While) node {
	at := l.site()
	return &loop{test: l.link(t.Test), body: []statement{{l.link(t.Body), noSlot}}, testAt: at, at: at}
}

func (l *linker) lambda(t *core.Lambda) node {
	c := &captures{outer: l.scope}
	code := l.procedure(t, c, false)
	return &lambda{functionShape + shape(min(code.arity, maxShapedArity)), code, c.places}
}

// procedure links the body of a function or a method, or the program itself.
func (l *linker) procedure(t *core.Lambda, c *captures, isMethod bool) *procedure {
	outer := l.scope
	code, isProgram, isUsers := &procedure{name: t.Name, captures: c}, t == l.main, l.isUserCode(t.Body)
	l.scope = &scope{code: code, captures: c, reported: isProgram || isUsers && t.Name != ""}
	if !isMethod {
		l.scope.reserve(1)
	}
	var parameters []*variable
	for i := range t.Parameters {
		x := l.declare(&t.Parameters[i])
		x.receiver = isMethod && i == 0
		x.hidden = core.Hidden(x.name) || !isUsers
		parameters = append(parameters, x)
	}
	code.arity = l.scope.free - 1
	code.body = l.link(t.Body)
	parameters = slices.DeleteFunc(parameters, func(x *variable) bool { return !x.inCell })
	if len(parameters) > 0 {
		code.body = &cellParameters{parameters, code.body}
	}
	if l.m.tracer != nil && !isProgram { // The program alone is not run by the rule Call.
		code.body = &calling{l.scope, parameters, code.body}
	}
	l.forget(nil)
	l.scope = outer
	return code
}

// isUserCode reports whether the user wrote a function's body, going by the first mark in it or else the one around it.
func (l *linker) isUserCode(body core.Term) bool {
	if l.m.tracer == nil {
		return false
	}
	if mark := firstMark(body); mark != nil {
		return mark.Phrase.Where().InUserCode()
	}
	return l.mark.span.InUserCode()
}

func firstMark(term core.Term) (first *core.Mark) {
	if mark, ok := term.(*core.Mark); ok {
		return mark
	}
	core.EachPart(term, func(part core.Term) {
		if first == nil {
			first = firstMark(part)
		}
	})
	return first
}

func (l *linker) prim(t *core.Prim) node {
	if !t.Primitive.Accepts(len(t.Arguments)) {
		panic(fmt.Sprintf("%s cannot take %d operands", t.Primitive.Name, len(t.Arguments)))
	}
	switch d := l.delta(t.Primitive); {
	case d.unary != nil:
		return &unaryPrim{l.premise(t.Arguments[0]), d.unary, t.Primitive, l.site()}
	case d.binary != nil:
		return &binaryPrim{l.premise(t.Arguments[0]), l.premise(t.Arguments[1]), d.binary, l.site()}
	default:
		operands, window := l.window(t.Arguments)
		return &generalPrim{operands, window, d.general, l.site()}
	}
}

func (l *linker) label(t *core.Label) node {
	x := l.declare(&t.Name)
	x.label, x.inCell = l.m.newLabel(), l.cells[&t.Name]
	e := &label{body: l.link(t.Body), number: x.label}
	if x.inCell {
		e.escapes = x
	}
	return e
}

func (l *linker) breakTo(t *core.Break) node {
	x := l.resolve(t.Label)
	e := &breakTo{value: l.premise(t.Value), number: x.label, at: l.site()}
	if x.inCell {
		e.escaping = new(l.scope.locate(x))
	}
	return e
}
