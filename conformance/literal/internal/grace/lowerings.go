package grace

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/lowering"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	calculus "github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
)

// loweringNotation returns the notation of the core terms that the source rules print.
func loweringNotation() *notation.Notation {
	n := lowering.Notation(evaluation, lowering.Holes{Phrases: []string{"e"}})
	n.Variables(core.Terms, "term")
	n.Variables(term.NewSort("argument", expressions, operands), "argument")
	declareLoweredNames(n)
	n.Function(core.Terms, "c", "", notation.Fn1(loweredConstant))
	n.Constant(core.Terms, "0.0", core.Phrase(calculus.Float(0)))
	n.Constant(core.Terms, "1.0", core.Phrase(calculus.Float(1)))
	n.Function(core.Terms, "seed", "In a lowering, the number that starts the run's random numbers.",
		notation.Fn0(func() term.Term { return lowering.Pattern(isConstant) }))
	n.View(core.Terms, "std.helper(term₁, …, termₙ)", "", notation.Fn1(asHelper))
	n.View(core.Terms, "holding(term)",
		"In a lowering, the term, inside a let of a hidden variable for each argument that is no literal block.",
		notation.Fn1(withoutOperands))
	for _, helper := range []struct {
		spelling, definition string
		meaning              notation.Meaning
	}{
		{"constructor(s₁, …, sₙ)", "a template that reuses ⟦parent⟧ for each parent, after %graceObject if none is " +
			"inherited, and has the fields, their accessors, the methods, and an initialiser for the other statements.",
			notation.Fn1(constructor)},
		{"statements(s₁, …, sₙ)", "{⟦s₁⟧; …; ⟦sₙ⟧}, with a let for each temporary.", notation.Fn1(inSequence)},
		{"optional(e)", "⟦e⟧, or unit if e is left out.", notation.Fn1(optional)},
		{"then-done(term)", "{term; unit}, or just the term where its value is not used.", notation.Fn1(thenDone)},
		{"checked(term, T)", "let %subject = term in the check of T, or just the term if T accepts everything.",
			notation.Fn2(checked)},
		{"checked(term)", "the same, for the type of the variable that is assigned to.",
			notation.Fn1(func(value term.Term) term.Term { return checked(value, nil) })},
		{"guarded(T₁, …, Tₙ; term)", "the check of each parameter whose type Tᵢ needs one, and then the term.",
			notation.Fn2(guarded)},
		{"test(T)", "⟦T⟧.matches(y), for the variable y that holds the value. Primitives stand in for the request " +
			"if T is a literal, an interface, Number, String or Boolean, " +
			"and for most of the library's own parameters.", notation.Fn1(test)},
		{"run(argument)", "the body of a literal block, and otherwise y.apply() for the y that holds the argument, " +
			"after a test that y is a block.",
			notation.Fn1(run)},
		{"truth(e)", "the body of a literal block, and otherwise the value of e, which is asked for asCondition " +
			"unless it is sure to be a Boolean.", notation.Fn1(truth)},
		{"otherwise(argument₁, …, argumentₙ)", "unit if n = 0, run(argument₁) if n = 1, and else an elseif part.",
			notation.Fn1(otherwise)},
	} {
		n.Function(core.Terms, helper.spelling, "In a lowering, "+helper.definition, helper.meaning)
	}
	return n
}

func declareLoweredNames(n *notation.Notation) {
	helpers := n.Variables(term.NewSort("helper", term.Names), "helper")
	n.Names(helpers, "unknownType", "sequenceOfArray", "unfinished", "mismatch", "interfaceOf", "typeOf", "typeNamed",
		"laterCondition", "repeatCount", "requireRange")
	n.Names(core.Variables, "%subject", "%packet", "%chosen", "%left", "%next", "%last", "%known", "%table", "%key",
		"%value", "%block", "%Block", "%Self")
	n.Names(core.Labels, "%return")
	n.Names(core.MethodNames, "asString", "origin")
	n.Constant(core.MethodNames, "at-put", term.Name("at(_)put(_)"))
	n.Constant(core.Variables, "self", nameLike(func(y string) bool { return calculus.SourceName(y) == "self" }))
	n.Constant(core.Variables, "%M", nameLike(func(y string) bool {
		return y == "%standard" || calculus.Hidden(y) && calculus.SourceName(y) != y
	}))
	n.Function(core.Variables, "x", "", notation.Fn1(func(x term.Term) term.Term {
		return nameLike(func(y string) bool {
			return y == string(nameOf(x)) || nameOf(x) == ast.Wildcard && calculus.Hidden(y)
		})
	}))
	n.Function(core.Primitives, "primitive(f)", "In a lowering, the primitive that the library's primitive.f names.",
		notation.Fn1(func(term.Term) term.Term { return lowering.Anything }))
	n.Function(core.MethodNames, "f", "", notation.Fn1(nameOf))
	n.Function(core.MethodNames, "%f", "", notation.Fn1(func(f term.Term) term.Term {
		return nameLike(func(y string) bool { return strings.HasPrefix(y, "%"+string(nameOf(f))+"⟦") })
	}))
}

func nameLike(accepts func(string) bool) lowering.Pattern {
	return func(t term.Term) bool {
		y, ok := t.(term.Name)
		return ok && accepts(string(y))
	}
}

// partsLike returns the parts of a core term, if it has the same form as an example and no mark.
func partsLike(example calculus.Term, t term.Term) []term.Term {
	node, ok := t.(*term.Node)
	if !ok || node.Origin != nil || node.Form != core.Phrase(example).(*term.Node).Form {
		return nil
	}
	return node.Parts
}

// Examples of the forms of the core.
var (
	aVariable = calculus.Var("")
	aSequence = calculus.Seq{}
	aLet      = &calculus.Let{Body: aVariable}
	anIf      = &calculus.If{Test: aVariable, Then: aVariable, Else: aVariable}
	aRequest  = &calculus.Request{Receiver: aVariable}
	aTemplate = &calculus.Template{}
)

func is(lowered calculus.Term, t term.Term) bool { return term.Equal(core.Phrase(lowered), t) }

func isConstant(t term.Term) bool { return partsLike(calculus.Unit{}, t) != nil }

func isMarked(t term.Term) bool { return term.OriginOf(t) != nil }

// isFrom reports whether a term is marked as a whole, by a phrase or a part of it.
func isFrom(phrase, t term.Term) bool { return isMarked(t) && lowering.InOrder(phrase)(t) }

// receiverOf returns the receiver of a request with the given name, or nil.
func receiverOf(t term.Term, name term.Name) term.Term {
	if parts := partsLike(aRequest, t); parts != nil && parts[1] == name {
		return parts[0]
	}
	return nil
}

func isOperand(t term.Term) bool {
	parts := partsLike(aVariable, t)
	return parts != nil && strings.HasPrefix(parts[0].String(), "%operand")
}

func loweredConstant(c term.Term) term.Term {
	switch literal := syntaxOf(c).(type) {
	case *ast.Number:
		return core.Phrase(calculus.Float(literal.Value))
	case *ast.String:
		return core.Phrase(calculus.String(literal.Value))
	case *ast.Boolean:
		return core.Phrase(calculus.Bool(literal.Value))
	}
	return nil
}

func asHelper(t term.Term) term.Term {
	parts := partsLike(aRequest, t)
	if parts == nil || !is(calculus.Var("%standard"), parts[0]) {
		return nil
	}
	return term.List{term.Name(ast.Pieces(parts[1].String())[0].Word), parts[2]}
}

func withoutOperands(t term.Term) term.Term {
	if parts := partsLike(aLet, t); parts != nil {
		return term.List{parts[1]}
	}
	return term.List{t}
}

func constructor(body term.List) lowering.Pattern {
	parents := parentsOf(body).(*term.Node).Parts[0].(term.List)
	return func(t term.Term) bool {
		parts := partsLike(aTemplate, t)
		if parts == nil {
			return false
		}
		members := parts[1].(term.List)
		if len(clauses(body, false)) == 0 && len(members) > 0 {
			defaults := partsLike(aVariable, members[0].(*term.Node).Parts[0])
			if defaults == nil || calculus.SourceName(defaults[0].String()) != calculus.SourceName("%graceObject") {
				return false
			}
			members = members[1:]
		}
		reuses := func(parent, member term.Term) bool { return isFrom(parent, member.(*term.Node).Parts[0]) }
		return len(members) >= len(parents) && slices.EqualFunc(parents, members[:len(parents)], reuses)
	}
}

func inSequence(body term.List) lowering.Pattern {
	return func(t term.Term) bool {
		// A fresh method that ends in a request wraps the template, so as to check the object's type.
		isBody := isMarked(t) || partsLike(aSequence, t) != nil || partsLike(aLet, t) != nil ||
			partsLike(aTemplate, t) != nil || is(calculus.Unit{}, t)
		return isBody && lowering.InOrder(body...)(t)
	}
}

func optional(e term.Term) lowering.Pattern {
	return func(t term.Term) bool {
		if e == term.Term(absent) {
			return is(calculus.Unit{}, t)
		}
		return lowering.TermFor(e)(t)
	}
}

func thenDone(effect term.Term) lowering.Pattern {
	return func(t term.Term) bool {
		if parts := partsLike(aSequence, t); parts != nil {
			return term.Equal(term.List{effect, core.Phrase(calculus.Unit{})}, parts[0])
		}
		return term.Equal(effect, t)
	}
}

// checked accepts the term for a value, alone or in the let that checks it against an annotation. The annotation is
// nil if it is not part of the phrase, and then any will do.
func checked(value, annotation term.Term) lowering.Pattern {
	return func(t term.Term) bool {
		parts := partsLike(aLet, t)
		if parts == nil || !isMarked(parts[1]) || annotation != nil && !isFrom(annotation, parts[1]) {
			return term.Equal(value, t)
		}
		return term.Equal(value, parts[0].(term.List)[0].(*term.Node).Parts[1])
	}
}

func guarded(annotations term.List, body term.Term) lowering.Pattern {
	return func(t term.Term) bool {
		if parts := partsLike(aSequence, t); parts != nil {
			all := parts[0].(term.List)
			if last := len(all) - 1; last > 0 && lowering.InOrder(annotations...)(all[:last]) {
				return term.Equal(body, all[last])
			}
		}
		return term.Equal(body, t)
	}
}

func test(pattern term.Term) lowering.Pattern {
	phrase := syntaxOf(pattern)
	return func(t term.Term) bool {
		switch asked := receiverOf(t, "matches(_)"); {
		case asked != nil:
			return isFrom(pattern, asked)
		case isNamed(phrase, "Number", "String", "Boolean"):
			return partsLike(anIf, t) != nil
		case phrase == nil || isA[*ast.Unknown](phrase) || isNamed(phrase, "Object", "Done"):
			return is(calculus.Bool(true), t)
		case isA[*ast.Request](phrase) && !phrase.Where().InUserCode():
			return partsLike(calculus.RespondsToAll.Of(), t) != nil || partsLike(anIf, t) != nil
		}
		return partsLike(calculus.Same.Of(), t) != nil && lowering.InOrder(pattern)(t)
	}
}

func run(argument term.Term) lowering.Pattern {
	return func(t term.Term) bool {
		if isThunk(argument) {
			return isFrom(argument, t)
		}
		checked, ok := receiverOf(t, "apply").(*term.Node) // if y is a block then y else raise TypeError
		return ok && len(checked.Parts) == 3 && isOperand(checked.Parts[1])
	}
}

func truth(e term.Term) lowering.Pattern {
	return func(t term.Term) bool {
		if asked := receiverOf(t, "asCondition"); asked != nil {
			t = asked
		}
		return isFrom(e, t) || isOperand(t)
	}
}

func otherwise(arguments term.List) term.Term {
	switch len(arguments) {
	case 0:
		return core.Phrase(calculus.Unit{})
	case 1:
		return run(arguments[0])
	}
	return lowering.TermFor(arguments[0])
}
