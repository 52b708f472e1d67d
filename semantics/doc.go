// Package semantics evaluates the core calculus by big-step environment-store rules.
//
// The judgement is ρ ⊢ ⟨e, σ⟩ ⇓ ⟨r, σ′⟩: in the environment ρ and the store σ, the term e gives the result r and leaves
// the store σ′. A result is a value v or an abrupt completion. One convention covers all the rules: a premise that asks
// for a value and gets an abrupt completion ends the rule with that completion. So such a premise is written
//
//	v := e.left.eval(f)
//	if v.abrupt() {
//		return v
//	}
//
// where e is the term and the frame f is ρ. A premise that asks for one kind of value leaves that test to wrongKind.
// Go's heap is σ. The files rules_*.go hold one function for each rule, under its text, and primitives_*.go one for
// each primitive.
//
// # Linking
//
// The rules look names up in ρ, but which declaration a name means never changes. So before a run the linker
// (link*.go) turns each term into a node, whose eval method is its rule, and gives each variable a place:
//
//   - A slot of the frame, for a parameter or a local variable. A frame is the environment of one call.
//   - An element of a closure, for a variable of an outer function. A function or a template copies the variables that
//     it uses, its captures, when it is made.
//   - A cell, which is a location on the heap, for a global and for a variable that is both captured and assigned. The
//     slot and the closures then hold the cell, and so share the variable.
//
// A node that can fail or call has a site, which says where in the source to put the blame.
//
// # Windows
//
// The slots of all the calls in progress lie end to end. For each call in a function's body the linker sets aside a
// window: some consecutive slots, above those in use. The caller evaluates the operands into the window, and the
// callee's frame starts there. So the operands are already its parameters, and a call copies and allocates nothing.
//
//	caller:  self  x  y  f  a  b
//	callee:              f  a  b  its variables  its windows
//
// # Shapes
//
// Every value has a shape, a small number. Values of one shape answer requests alike and have their fields in the same
// places. Each built-in kind of value has a shape of its own. An object has the shape of its template's layout, which
// all the templates share that one term makes from parents of the same layouts (layout.go). A request or a field access
// looks its name up once for each shape that it meets, and remembers the answer.
//
// # Traces
//
// There is one evaluator. To trace a run, the linker wraps each node in one that reports to an observer (trace*.go).
// It then also leaves out its short cuts: every variable has a cell, no axiom is applied in place (premise.go), no node
// is simplified (link_simplify.go), and no request remembers its method. So the tests of conformance/literal hold both
// kinds of run to the text of the rules.
package semantics
