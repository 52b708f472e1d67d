package conformance

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/syntax/core"
)

var (
	orderings      = []*core.Primitive{core.Less, core.LessOrEqual, core.Greater, core.GreaterOrEqual}
	floatOrderings = []*core.Primitive{
		core.FloatLess, core.FloatLessOrEqual, core.FloatGreater, core.FloatGreaterOrEqual,
	}
)

// slips leaves out what a language's document leaves open, such as how O rounds and whether Tard's && stops early.
var slips = map[string][]slip{
	"cool": slices.Concat(
		confusions(core.Add32, core.Sub32, core.Mul32, core.Quot32),
		mistaken(orderings[:2], append(orderings, core.Same)...),
		mistaken([]*core.Primitive{core.Quot32}, core.FloorDiv),
		mistaken([]*core.Primitive{core.Same}, core.Differs),
		exchanges(core.Sub32, core.Quot32), omissions(core.Neg32, core.Not),
		reversals(core.Add32, core.Sub32, core.Mul32, core.Quot32, core.Less, core.LessOrEqual, core.Same),
		coolMethodSlips, coolDispatchSlips, dispatchSlips("cool/eval/Dispatch", "self"),
	),
	"grace": slices.Concat(graceMethodSlips(), graceDispatchSlips),
	"groo": slices.Concat(
		confusions(core.Add, core.Sub, core.Mul, core.Quot, core.Rem, core.ShiftLeft, core.ShiftRight),
		confusions(core.FloatAdd, core.FloatSub, core.FloatMul, core.FloatDiv),
		mistaken(orderings, append(orderings, core.Same, core.Differs)...), confusions(floatOrderings...),
		confusions(core.Same, core.Differs), confusions(core.And, core.Or),
		mistaken([]*core.Primitive{core.Quot}, core.FloorDiv), omissions(core.Neg, core.FloatNeg, core.Not),
		exchanges(core.Sub, core.Quot, core.Rem, core.ShiftLeft, core.ShiftRight,
			core.FloatSub, core.FloatDiv, core.Concat),
		reversals(core.Add, core.Sub, core.Mul, core.Quot, core.Rem, core.ShiftLeft, core.ShiftRight, core.Concat),
		reversals(core.FloatAdd, core.FloatSub, core.FloatMul, core.FloatDiv, core.And,
			core.Or, core.Same, core.Differs),
		reversals(orderings...), reversals(floatOrderings...),
		grooSlips, dispatchSlips("groo/eval/CallExpr", "%self′"),
	),
	"o": slices.Concat(
		confusions(core.Add, core.Sub, core.Mul, core.FloorDiv),
		mistaken([]*core.Primitive{core.Less, core.Greater, core.Same}, append(orderings, core.Same, core.Differs)...),
		exchanges(core.Sub, core.FloorDiv), omissions(core.Neg, core.Not),
		reversals(core.Add, core.Sub, core.Mul, core.FloorDiv, core.Less, core.Greater, core.Same),
		dispatchSlips("o/eval/Method-Call", "this"),
		[]slip{
			{"a procedure's arguments right to left", byRule("o/eval/Procedure-Call", argumentsBackwards)},
			{"an initialiser's arguments right to left", byRule("o/eval/New", argumentsBackwards)},
		},
	),
	"tard": slices.Concat(
		confusions(core.Add32, core.Sub32, core.Mul32, core.CheckedQuot32),
		mistaken(orderings, append(orderings, core.Same, core.Differs)...),
		confusions(core.Same, core.Differs), confusions(core.And, core.Or),
		mistaken([]*core.Primitive{core.CheckedQuot32}, core.FloorDiv),
		exchanges(core.Sub32, core.CheckedQuot32), omissions(core.Neg32, core.Not),
		reversals(core.Add32, core.Sub32, core.Mul32, core.CheckedQuot32, core.Same, core.Differs),
		reversals(orderings...),
		[]slip{
			{"write evaluates its argument twice", byRule("tard/eval/Write-One", func(write core.Term) core.Term {
				return core.Seq{write.(*core.Let).Bindings[0].Value, write}
			})},
			{"write goes from right to left", byRule("tard/eval/Write-Many", func(writes core.Term) core.Term {
				slices.Reverse(writes.(core.Seq))
				return writes
			})},
		},
	),
}

// breaking tells a mutation which rule's terms to change.
func breaking(rule string, change mutation) mutation {
	return func(s site) { change(site{s.term, s.in, []string{rule}}) }
}

// byRule changes the terms that derive a rule in the user's own code.
func byRule(rule string, change func(core.Term) core.Term) mutation {
	return func(s site) {
		if mark, ok := s.term.(*core.Mark); ok && mark.Phrase.Where().InUserCode() {
			breaking(rule, marked(change))(s)
		}
	}
}

// operation changes the terms for a source operator that is a primitive. Other uses of the primitive stay right.
func operation(primitive *core.Primitive, change func(*core.Prim) core.Term) mutation {
	return func(s site) {
		mark, ok := s.term.(*core.Mark)
		if !ok || strings.Contains(mark.Rule.Name(), "IsVoid") {
			return
		}
		if p, ok := mark.Term.(*core.Prim); ok && p.Primitive == primitive {
			mark.Term = change(p)
		}
	}
}

// mistaken puts each of some wrong primitives in the place of each right one.
func mistaken(rights []*core.Primitive, wrongs ...*core.Primitive) (slips []slip) {
	for _, right := range rights {
		for _, wrong := range wrongs {
			if wrong != right {
				change := func(p *core.Prim) core.Term { return wrong.Of(p.Arguments...) }
				slips = append(slips, slip{wrong.Name + " for " + right.Name, operation(right, change)})
			}
		}
	}
	return slips
}

func confusions(family ...*core.Primitive) []slip { return mistaken(family, family...) }

func eachOperation(what string, primitives []*core.Primitive, change func(*core.Prim) core.Term) (slips []slip) {
	for _, primitive := range primitives {
		slips = append(slips, slip{primitive.Name + " " + what, operation(primitive, change)})
	}
	return slips
}

// onValues evaluates two operands in order, and then works on their values.
func onValues(result func(p *core.Primitive, a, b core.Term) core.Term) func(*core.Prim) core.Term {
	return func(p *core.Prim) core.Term {
		return lower.Let("%a", p.Arguments[0],
			lower.Let("%b", p.Arguments[1], result(p.Primitive, core.Var("%a"), core.Var("%b"))))
	}
}

func exchanges(primitives ...*core.Primitive) []slip {
	return eachOperation("with its operands exchanged", primitives,
		onValues(func(p *core.Primitive, a, b core.Term) core.Term { return p.Of(b, a) }))
}

func reversals(primitives ...*core.Primitive) []slip {
	return eachOperation("from right to left", primitives, func(p *core.Prim) core.Term {
		return argumentsBackwards(p)
	})
}

func omissions(primitives ...*core.Primitive) []slip {
	return eachOperation("does nothing", primitives, func(p *core.Prim) core.Term { return p.Arguments[0] })
}

// inRequests changes the requests that derive a rule.
func inRequests(rule string, change func(*core.Request)) mutation {
	return byRule(rule, func(term core.Term) core.Term {
		if request, ok := term.(*core.Request); ok {
			change(request)
		}
		return term
	})
}

func dispatchSlips(rule string, self core.Var) []slip {
	return []slip{
		{"a method's arguments right to left", byRule(rule, argumentsBackwards)},
		{"a call on self is bound early", selfBoundEarly(self)},
		{"overrides are ignored", overridesGiveWay},
	}
}

// overridesGiveWay lets the methods of the user's oldest classes and traits win over those of their heirs.
func overridesGiveWay(s site) {
	isUsers := func(parent core.Reuse) bool {
		return !slices.Contains([]core.Term{lower.Class("Object"), lower.Class("IO"), lower.Class("graceObject")},
			parent.Template)
	}
	if t, ok := s.term.(*core.Template); ok && slices.ContainsFunc(t.Parents, isUsers) {
		for i := range t.Methods {
			t.Methods[i].Priority = core.Default
		}
	}
}

func receiverOutOfTurn(r *core.Request) { r.ReceiverLast = !r.ReceiverLast }

var coolDispatchSlips = []slip{
	{"the receiver comes first", inRequests("cool/eval/Dispatch", receiverOutOfTurn)},
	{"a static receiver comes first", byRule("cool/eval/StaticDispatch", func(term core.Term) core.Term {
		request := *term.(*core.Request)
		receiver := request.Receiver
		request.Receiver = core.Var("%receiver")
		return lower.Let("%receiver", receiver, &request)
	})},
	{"the arguments of a static dispatch right to left", byRule("cool/eval/StaticDispatch", argumentsBackwards)},
	{"a static dispatch is dynamic", inRequests("cool/eval/StaticDispatch", func(r *core.Request) { r.Via = nil })},
	{"a static dispatch is to a copy", inRequests("cool/eval/StaticDispatch", func(r *core.Request) {
		r.Receiver = core.Copy.Of(r.Receiver)
	})},
	{"new SELF_TYPE makes the static class", breaking("cool/eval/New", staticSelfType)},
	{"case takes the farthest ancestor", breaking("cool/eval/Case", at(farthestBranch))},
	{"= compares objects by class", operation(core.Same, onValues(func(_ *core.Primitive, a, b core.Term) core.Term {
		isObject := func(v core.Term) core.Term {
			return core.Differs.Of(core.Identity.Of(v), core.Identity.Of(core.Unit{}))
		}
		return lower.If(core.And.Of(isObject(a), isObject(b)),
			core.Same.Of(core.TemplateOf.Of(a), core.TemplateOf.Of(b)), core.Same.Of(a, b))
	}))},
	{"isvoid is true of 0", byRule("cool/eval/IsVoid-True", func(test core.Term) core.Term {
		const v = core.Var("%tested")
		return lower.Let("%tested", test.(*core.Prim).Arguments[0],
			core.Or.Of(lower.IsUnit(v), core.Same.Of(v, core.Int(0))))
	})},
}

// coolMethod gives a built-in method another body, whose variables are self, x and y.
func coolMethod(name, wrong string, arity int, body core.Term) slip {
	lambda := &core.Lambda{Parameters: []string{"self", "x", "y"}[:1+arity], Body: body}
	return slip{name + " " + wrong, func(s site) {
		t, ok := s.term.(*core.Template)
		for i := 0; ok && i < len(t.Methods); i++ {
			if t.Methods[i].Name == name {
				t.Methods[i].Body = lambda
			}
		}
	}}
}

var coolMethodSlips = func() []slip {
	const self, x, y = core.Var("self"), core.Var("x"), core.Var("y")
	isBasic := core.Same.Of(core.Identity.Of(self), core.Identity.Of(core.Unit{}))
	className := core.TemplateName.Of(core.TemplateOf.Of(self))
	return []slip{
		coolMethod("copy", "shares its attributes", 0, self),
		coolMethod("copy", "makes a new object", 0,
			lower.If(isBasic, self, &core.New{Template: core.TemplateOf.Of(self)})),
		coolMethod("type_name", "says Object of a basic value", 0, lower.If(isBasic, core.String("Object"), className)),
		coolMethod("type_name", "says Object of any other", 0, lower.If(isBasic, className, core.String("Object"))),
		coolMethod("out_string", "answers a copy", 1, core.Seq{core.Write.Of(x), core.Copy.Of(self)}),
		coolMethod("out_int", "answers a copy", 1, core.Seq{core.Write.Of(core.Show.Of(x)), core.Copy.Of(self)}),
		coolMethod("out_int", "drops the sign", 1,
			core.Seq{core.Write.Of(core.Show.Of(lower.If(core.Less.Of(x, core.Int(0)), core.Neg32.Of(x), x))), self}),
		coolMethod("length", "counts one more", 0, core.Add32.Of(core.Length.Of(self), core.Int(1))),
		coolMethod("concat", "puts its argument first", 1, core.Concat.Of(x, self)),
		coolMethod("substr", "starts at 0", 2, core.Substring.Of(self, core.Int(0), y)),
		coolMethod("substr", "runs to the end", 2, core.Substring.Of(self, x, core.Sub32.Of(core.Length.Of(self), x))),
		coolMethod("substr", "refuses to start at the end", 2,
			lower.If(core.Same.Of(x, core.Length.Of(self)), lower.Fail(x), core.Substring.Of(self, x, y))),
	}
}()

var grooSlips = []slip{
	{"and stops early", operation(core.And, func(p *core.Prim) core.Term { return shortCircuit(p) })},
	{"or stops early", operation(core.Or, func(p *core.Prim) core.Term {
		return lower.If(p.Arguments[0], core.Bool(true), p.Arguments[1])
	})},
	{"a remainder has the divisor's sign",
		operation(core.Rem, onValues(func(_ *core.Primitive, a, b core.Term) core.Term {
			return core.Sub.Of(a, core.Mul.Of(core.FloorDiv.Of(a, b), b))
		}))},
	{">> rounds toward zero", operation(core.ShiftRight, onValues(func(_ *core.Primitive, a, b core.Term) core.Term {
		return core.Quot.Of(a, core.ShiftLeft.Of(core.Int(1), b))
	}))},
	{"the receiver comes last", inRequests("groo/eval/CallExpr", receiverOutOfTurn)},
	{"an assignment's target comes first", byRule("groo/eval/VarAssignExpr", objectFirst)},
}

// graceConfusions has families of methods with the same parameters. Each is mistaken for the next,
// and the last for the first.
// A name in brackets is never the right one, since The Grace Standard Dialect lacks it or it belongs to another family.
const graceConfusions = `
	+(_) -(_) *(_) /(_) ÷(_) %(_)
	<(_) ≤(_)
	>(_) ≥(_)
	==(_) ≠(_)
	&&(_) ||(_)
	prefix- abs sgn
	prefix< prefix≤
	prefix> prefix≥
	&(_) |(_)
	..(_) downTo(_)
	floor truncated ceiling rounded
	isEven isOdd isInteger isNaN
	sin cos tan atan asin acos
	lg ln log10 exp
	inBase(_) asStringDecimals(_)
	compare(_) [==(_)]
	not [asString]
	prefix! [asString]
	size isEmpty
	ord [size]
	asUpper capitalized asLower trim quoted
	asNumber [size]
	startsWith(_) endsWith(_) contains(_)
	startsWithDigit startsWithLetter startsWithSpace startsWithPeriod
	indexOf(_) lastIndexOf(_)
	indexOf(_)startingAt(_) lastIndexOf(_)startingAt(_)
	indexOf(_)ifAbsent(_) [indexOf(_)startingAt(_)]
	substringFrom(_)to(_) substringFrom(_)size(_)
	substringFrom(_) at(_)
	replace(_)with(_) [indexOf(_)ifAbsent(_)]
	split(_) ++(_)
	first second third fourth fifth last
	indices [reversed]
	reversed reverse
	sorted sort
	sortedBy(_) [do(_)]
	map(_) filter(_)
	anySatisfy(_) allSatisfy(_)
	add(_) addFirst(_) addLast(_) [addFirst(_)]
	addAll(_) addAllFirst(_) removeAll(_)
	at(_)put(_) insert(_)at(_)
	at(_)ifAbsent(_) [indexOf(_)ifAbsent(_)]
	removeFirst removeLast
	remove(_) removeAt(_)
	clear copy
	**(_) --(_)
	isSubset(_) isSuperset(_)
	containsKey(_) containsValue(_)
	removeKey(_) removeValue(_)
	keys values
	key value
	x y length
	dot(_) [distanceTo(_)]`

func graceMethodSlips() (slips []slip) {
	for line := range strings.Lines(graceConfusions) {
		family := strings.Fields(line)
		for i, right := range family {
			wrong := strings.Trim(family[(i+1)%len(family)], "[]")
			if right[0] != '[' {
				slips = append(slips, slip{
					wrong + " for " + right, inRequests("grace/eval/Request", renamed(right, wrong)),
				})
			}
		}
	}
	return slices.Concat(slips, confusions(core.And, core.Or), reversals(core.And, core.Or))
}

var graceDispatchSlips = []slip{
	{"the receiver comes last", inRequests("grace/eval/Request", receiverOutOfTurn)},
	{"arguments right to left", byRule("grace/eval/Request", argumentsBackwards)},
	{"an implicit request's arguments right to left", byRule("grace/eval/Implicit", argumentsBackwards)},
	{"&& always applies its block", byRule("grace/eval/Connective", func(term core.Term) core.Term {
		if choice, ok := term.(*core.If); ok && choice.Else == core.Bool(false) {
			return core.And.Of(choice.Test, choice.Then)
		}
		return term
	})},
	{"overrides are ignored", inUserTemplates(overridesGiveWay)},
	{"exclusions are ignored", inUserTemplates(noExclusions)},
	{"a superclass overrides a trait", inUserTemplates(func(s site) {
		slices.Reverse(s.term.(*core.Template).Parents)
	})},
}

// inUserTemplates changes the objects that the user's code makes, and not those of the library.
func inUserTemplates(change mutation) mutation {
	done := map[*core.Template]bool{}
	return func(s site) {
		mark, ok := s.term.(*core.Mark)
		if !ok || !mark.Phrase.Where().InUserCode() ||
			mark.Rule.Name() != "grace/eval/Object" && mark.Rule.Name() != "grace/eval/Fresh" {
			return
		}
		walk(mark.Term, nil, func(term core.Term, _ *core.Template) {
			if t, ok := term.(*core.Template); ok && !done[t] {
				done[t] = true
				change(site{term: t})
			}
		})
	}
}
