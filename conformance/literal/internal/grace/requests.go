package grace

import (
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

func (r *reader) request(e *ast.Request) *term.Node {
	f, types, arguments := namePhrase(e.Name), term.ListOf(e.TypeArguments, r.expr), term.ListOf(e.Arguments, r.expr)
	if check.IsPrimitive(e) {
		return implicit.Of(f, types, arguments)
	}
	if e.Receiver != nil {
		receiver := r.expr(e.Receiver)
		if e.Name.Text == "&&(_)" || e.Name.Text == "||(_)" {
			r.also(connective.Of(receiver, term.Name(e.Name.Text), arguments[0]), e)
		}
		return request.Of(receiver, f, types, arguments)
	}
	if assignee, assigns := ast.Assignee(e.Name.Text); assigns {
		r.assignments = append(r.assignments, e)
		r.also(implicit.Of(f, types, arguments), e)
		return assignment.Of(name.Of(term.Name(assignee)), arguments[0])
	}
	if len(arguments) == 0 {
		r.also(variable.Of(f), e)
	}
	if len(arguments) == 0 && len(types) > 0 { // A check may leave out the arguments of a type.
		r.also(implicit.Of(f, term.List{}, arguments), e)
	}
	if structure := r.control(e.Name.Text, arguments); structure != nil {
		r.also(structure, e)
	}
	return implicit.Of(f, types, arguments)
}

// control reads a request as the control structure of that name, or returns nil.
func (r *reader) control(name string, arguments term.List) *term.Node {
	switch family := check.ControlFamily(name); {
	case family == check.IfFamily:
		r.elseifParts(arguments[2:])
		return conditional.Of(arguments[0], arguments[1], arguments[2:])
	case family == check.MatchFamily:
		return match.Of(r.arms(arguments, strings.HasSuffix(name, "else(_)"))...)
	case family == check.TryFamily:
		return try.Of(r.arms(arguments, strings.HasSuffix(name, "finally(_)"))...)
	case name == "while(_)do(_)":
		return loop.Of(arguments...)
	case name == "repeat(_)times(_)":
		return repetition.Of(arguments...)
	case name == "for(_)do(_)":
		if parts, ok := request.Parts(arguments[0]); ok && nameOf(parts[1]) == "..(_)" {
			return forRange.Of(parts[0], parts[3].(term.List)[0], arguments[1])
		}
	}
	return nil
}

// isThunk reports whether a phrase is a literal block with no parameters.
func isThunk(e term.Term) bool {
	literal, ok := syntaxOf(e).(*ast.Block)
	return ok && len(literal.Parameters) == 0
}

// elseifParts reads each elseif part, with the parts after it, at the place of its condition.
func (r *reader) elseifParts(arguments term.List) {
	operands := term.ListOf(arguments, func(e term.Term) term.Term {
		if isThunk(e) {
			return e
		}
		return held
	})
	for i := 0; i+1 < len(arguments); i += 2 {
		r.also(elseif.Of(operands[i:]), syntaxOf(arguments[i]))
	}
}

// arms returns the first argument of a match or a try, its cases or catches, and its last part. It reads each literal
// block among the cases also without its pattern.
func (r *reader) arms(arguments term.List, hasLast bool) []term.Term {
	middle, last := arguments[1:], term.Term(absent)
	if hasLast {
		middle, last = middle[:len(middle)-1], middle[len(middle)-1]
	}
	for _, arm := range middle {
		if literal, ok := syntaxOf(arm).(*ast.Block); ok && len(literal.Parameters) == 1 {
			bare := parameter.Of(namePhrase(literal.Parameters[0].Name), absent)
			r.also(block.Of(term.List{bare}, arm.(*term.Node).Parts[1]), literal)
		}
	}
	return []term.Term{arguments[0], middle, last}
}
