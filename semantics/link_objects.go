package semantics

import (
	"slices"

	"github.com/sem-lang/sem/syntax/core"
)

func (l *linker) template(t *core.Template) node {
	parents := make([]premise, len(t.Parents))
	for i, parent := range t.Parents {
		parents[i] = l.premise(parent.Template)
	}
	own := &declarations{Template: t, methods: make(map[string]*method, len(t.Methods)), defaulted: map[string]bool{}}
	for _, field := range t.Fields {
		own.defaulted[field.Name] = field.Default != nil
	}
	c := &captures{outer: l.scope}
	own.captures, own.inLibrary = c, !l.mark.span.InUserCode()
	for _, declared := range t.Methods {
		own.methods[declared.Name] = l.method(declared, own, c)
	}
	if t.Initialiser != nil {
		own.initialiser = l.method(core.Method{Body: t.Initialiser}, own, c)
		own.initialiser.code.initialises = true
	}
	own.axioms = l.axioms(t.Axioms)
	own.closes = len(c.places) > 0
	return &templateTerm{parents: parents, declarations: own, captures: c.places, at: l.site()}
}

func (l *linker) method(declared core.Method, layer *declarations, c *captures) *method {
	m := &method{confidential: declared.Confidential, priority: declared.Priority, layer: layer}
	if declared.Fresh {
		m.kind = freshMethod
	}
	if primitive := wrappedPrimitive(declared); primitive != nil && l.m.tracer == nil {
		declared.Body = primitive
	}
	switch body := declared.Body.(type) {
	case *core.Lambda:
		m.code = l.member(body, c)
		if field, ok := layer.getterOf(m.code); ok && !declared.Fresh {
			m.kind, m.field = readerMethod, field
		}
	case *core.Deferred:
		m.load = func() *procedure {
			loaded := body.Load()
			return newLinker(l.m, l.globals, loaded).procedure(loaded, &captures{}, true)
		}
	case *core.Primitive:
		m.kind, m.primitive, m.delta = primitiveMethod, body, l.delta(body)
	case core.Reader:
		m.kind, m.field = readerMethod, string(body)
	case core.Writer:
		m.kind, m.field = writerMethod, string(body)
	case core.Applier:
		m.kind = applierMethod
	}
	return m
}

// wrappedPrimitive recognises a library's method that is a primitive in all but name: λ(x₀, …, xₙ). p(x₀, …, xₙ).
// The function is there only so that a trace has a step to show.
func wrappedPrimitive(declared core.Method) *core.Primitive {
	function, ok := declared.Body.(*core.Lambda)
	if !ok || declared.Fresh {
		return nil
	}
	mark, ok := function.Body.(*core.Mark)
	if !ok || mark.Phrase.Where().InUserCode() {
		return nil
	}
	call, ok := mark.Term.(*core.Prim)
	passesOn := func(operand core.Term, parameter string) bool { return operand == core.Term(core.Var(parameter)) }
	if !ok || !slices.EqualFunc(call.Arguments, function.Parameters, passesOn) {
		return nil
	}
	return call.Primitive
}

// getterOf recognises a method that is a reader in all but name: λ(self). self→x, for a field that is never unset.
func (d *declarations) getterOf(code *procedure) (field string, ok bool) {
	read, isRead := code.body.(*fieldRead)
	if !isRead || code.arity != 0 || read.object.slot != 0 {
		return "", false
	}
	return read.field.name, d.defaulted[read.field.name]
}

// member links the body of a method. A term in it that has no mark around it belongs to no source phrase, so a fault
// there is blamed on the request.
func (l *linker) member(body *core.Lambda, c *captures) *procedure {
	outer := l.mark
	l.mark = site{}
	code := l.procedure(body, c, true)
	l.mark = outer
	return code
}

func (l *linker) request(t *core.Request) node {
	operands, window := l.window(append([]core.Term{t.Receiver}, t.Arguments...))
	shared := request{
		window: window, arguments: len(t.Arguments), at: l.site(),
		name: t.Name, inside: t.Inside, asTemplate: t.AsTemplate,
	}
	rule := findRule
	switch {
	case t.Via != nil:
		rule, operands, shared.via = findViaRule, withReceiverLast(operands), &viaSite{template: l.link(t.Via)}
	case t.ReceiverLast:
		rule, operands = findLastRule, withReceiverLast(operands)
	}
	var linked node
	switch {
	case len(operands) == 1:
		linked = &unaryRequest{operands[0].premise, shared}
	case len(operands) == 2 && rule == findRule:
		linked = &binaryRequest{receiver: operands[0].premise, argument: operands[1].premise, request: shared}
	case len(operands) == 2:
		linked = &binaryRequestLast{argument: operands[0].premise, receiver: operands[1].premise, request: shared}
	case len(operands) == 3 && rule == findRule:
		linked = &ternaryRequest{operands[0].premise, operands[1].premise, operands[2].premise, shared}
	default:
		linked = &generalRequest{operands, shared}
	}
	return l.observeFinding(linked, rule)
}
