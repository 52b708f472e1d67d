package core

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/semantics"
	ast "github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// This file and the next are δ, written from the tables of spec/core.md. Only scalars are left to the evaluator.

// These are the keys of a store's streams.
const (
	input       = term.Name("input")
	output      = term.Name("output")
	errorStream = term.Name("errors")
)

// These end a run.
const (
	exited = term.Failure("exit")
	// needsMarks is for origin-calls, whose result is made of the marks that the calculus does not see.
	needsMarks = term.Failure("the run asks for places in the source")
)

// A delta is the primitives of one run.
type delta struct {
	*program
	calculator *semantics.Calculator
	// store is the one that a primitive is given, and then the one that it leaves.
	store *term.Map
}

// A meaning gives a primitive's result, or else the goal of its fault.
type meaning func(d *delta, v term.List) term.Term

var meanings = map[*ast.Primitive]meaning{}

func (d *delta) apply(name term.Name, operands term.List, store *term.Map) term.Term {
	d.store = store
	var result term.Term
	if p := ast.PrimitiveNamed(string(name)); meanings[p] != nil {
		result = d.attempt(meanings[p], operands)
	} else {
		result = d.calculate(p, operands)
	}
	switch result.(type) {
	case engine.Goal, term.Failure:
		return result
	}
	return answer.Of(result, d.store)
}

// attempt lets a meaning leave at its first fault, by a panic with the fault's goal.
func (d *delta) attempt(m meaning, operands term.List) (result term.Term) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case engine.Goal:
			result = reason
		default:
			panic(reason)
		}
	}()
	return m(d, operands)
}

func (d *delta) require(holds bool, condition ast.Condition, name string, subject term.Term) {
	if !holds {
		panic(fault(condition, name, subject, d.store))
	}
}

// kindNames are how a fault names the sort that was wanted.
var kindNames = map[*term.Sort]string{
	term.Truths: "a Boolean", term.Integers: "an integer", floats: "a number", term.Texts: "a string",
	functions: "a function", templates: "a template", origins: "an origin", arrays: "an array", tables: "a table",
}

// misfit is the convention that a premise which asks for one kind of value, and gets another, meets wrong-kind.
func misfit(wanted *term.Sort, outputs []term.Term) (engine.Goal, bool) {
	return fault(ast.WrongKind, kindNames[wanted], outputs[0], outputs[1].(*term.Map)), kindNames[wanted] != ""
}

func (d *delta) operand(sort *term.Sort, v term.Term) term.Term {
	_, isBig := v.(term.Big)
	d.require(v.Sort() == sort && !isBig, ast.WrongKind, kindNames[sort], v)
	return v
}

func (d *delta) text(v term.Term) string    { return string(d.operand(term.Texts, v).(term.Text)) }
func (d *delta) number(v term.Term) float64 { return float64(d.operand(floats, v).(float)) }
func (d *delta) integer(v term.Term) int    { return int(d.operand(term.Integers, v).(term.Int)) }

func (d *delta) set(key, content term.Term) term.Term {
	d.store = d.store.With(key, content)
	return unit
}

func (d *delta) allocate(content term.Term) term.Location {
	location := d.store.Unused()
	d.set(location, content)
	return location
}

// calculate shows the calculator unit in place of an operand that is no scalar, which is just as wrong.
func (d *delta) calculate(p *ast.Primitive, operands term.List) term.Term {
	scalars := make([]ast.Const, len(operands))
	for i, v := range operands {
		scalars[i] = scalarOf(v)
	}
	result, met := d.calculator.Apply(p, scalars)
	switch {
	case met == nil && result == nil:
		return term.Failure("a result is too large")
	case met == nil:
		return constantValue(result)
	}
	subject := constantValue(met.Subject)
	blamed := slices.IndexFunc(scalars, func(c ast.Const) bool { return term.Equal(constantValue(c), subject) })
	return fault(met.Condition, met.Name, operands[blamed], d.store)
}

func scalarOf(v term.Term) ast.Const {
	switch v := v.(type) {
	case term.Bool:
		return ast.Bool(v)
	case term.Int:
		return ast.Int(v)
	case term.Big:
		return ast.BigInt{Value: new(big.Int).Set(v.Int)}
	case float:
		return ast.Float(v)
	case term.Text:
		return ast.String(v)
	}
	return ast.Unit{}
}

func (d *delta) describe(v term.Term, store *term.Map) string {
	d.store = store
	if Constants.Includes(v.Sort()) {
		return string(d.calculate(ast.Describe, term.List{v}).(term.Text))
	}
	switch parts := v.(*term.Node).Parts; v.Sort() {
	case objects:
		return layerOf(parts[1]).name.String() + "#" + parts[0].String()
	case arrays:
		return "<array of " + strconv.Itoa(len(d.elements(v))) + ">"
	case tables:
		return "<table of " + strconv.Itoa(len(d.elements(parts[0]))) + ">"
	case functions:
		return "<" + string(d.nameOf(v.(*term.Node))) + ">"
	case templates:
		return "<template " + layerOf(v).name.String() + ">"
	}
	return "<origin>"
}

func (d *delta) show(v term.Term) string {
	switch {
	case Constants.Includes(v.Sort()):
		return string(d.calculate(ast.Show, term.List{v}).(term.Text))
	case v.Sort() == objects:
		return "<" + layerOf(templateOf(v, d.store)).name.String() + ">"
	}
	return d.describe(v, d.store)
}

// same compares numbers as numbers, and what is in the store by its identity, which is its first part.
func same(v, w term.Term) bool {
	if x, ok := v.(float); ok {
		y, ok := w.(float)
		return ok && x == y
	}
	if Constants.Includes(v.Sort()) || v.Sort() != w.Sort() {
		return term.Equal(v, w)
	}
	return term.Equal(v.(*term.Node).Parts[0], w.(*term.Node).Parts[0])
}

func (d *delta) write(stream term.Name, s term.Term) term.Term {
	return d.set(stream, d.store.Get(stream).(term.Text)+term.Text(d.text(s)))
}

func (d *delta) responds(v term.Term, name string) bool {
	t, ok := templateOf(v, d.store).(*term.Node)
	return ok && bool(d.isPublic(t, term.Name(name)))
}

func (d *delta) methodNames(v term.Term) (names []string) {
	t := templateOf(v, d.store)
	if t == nil {
		return nil
	}
	for _, l := range layers(t) {
		for _, declaration := range l.declarations {
			if m, ok := methodOf(declaration); ok && !ast.Hidden(string(m.name)) && d.responds(v, string(m.name)) {
				names = append(names, string(m.name))
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (d *delta) copyOf(v term.Term) term.Term {
	parts, ok := object.Parts(v)
	if !ok {
		return v
	}
	fields := term.EmptyMap(environments)
	for _, f := range parts[2].(*term.Map).Entries() {
		fields = fields.With(f.Key, d.allocate(d.store.Get(f.Value)))
	}
	number := d.store.Get(objectCount).(term.Int) + 1
	d.set(objectCount, number)
	return object.Of(number, parts[1], fields)
}

func (d *delta) nearestMethod(v term.Term, name string) term.Term {
	names := d.methodNames(v)
	word, _, _ := strings.Cut(name, "(")
	for _, other := range names {
		if before, _, _ := strings.Cut(other, "("); before == word {
			return term.Text(other)
		}
	}
	if nearest, found := source.Nearest(name, slices.Values(names)); found && len([]rune(word)) > 2 {
		return term.Text(nearest)
	}
	return unit
}

func text(s string) term.Term { return term.Text(s) }

func define(part map[*ast.Primitive]meaning) {
	for p, m := range part {
		meanings[p] = m
	}
}

// Any values, and the world.
func init() {
	define(map[*ast.Primitive]meaning{
		ast.Same:       func(_ *delta, v term.List) term.Term { return term.Bool(same(v[0], v[1])) },
		ast.Differs:    func(_ *delta, v term.List) term.Term { return term.Bool(!same(v[0], v[1])) },
		ast.Show:       func(d *delta, v term.List) term.Term { return text(d.show(v[0])) },
		ast.Describe:   func(d *delta, v term.List) term.Term { return text(d.describe(v[0], d.store)) },
		ast.Write:      func(d *delta, v term.List) term.Term { return d.write(output, v[0]) },
		ast.WriteError: func(d *delta, v term.List) term.Term { return d.write(errorStream, v[0]) },
		ast.ReadLine: func(d *delta, _ term.List) term.Term {
			left := string(d.store.Get(input).(term.Text))
			if left == "" {
				return unit
			}
			line, rest, _ := strings.Cut(left, "\n")
			d.set(input, text(rest))
			return text(line)
		},
		ast.Caveat: func(d *delta, v term.List) term.Term {
			d.text(v[0])
			return unit
		},
		ast.Here: func(d *delta, _ term.List) term.Term { return origin.Of(d.allocate(unit)) },
		ast.OriginCalls: func(d *delta, v term.List) term.Term {
			d.operand(origins, v[0])
			return needsMarks
		},
		ast.OnFault: func(d *delta, v term.List) term.Term {
			d.require(arity(d.operand(functions, v[0]).(*term.Node)) == 4, ast.WrongKind, "a function", v[0])
			return d.set(faultHandler, v[0])
		},
		ast.Exit: func(*delta, term.List) term.Term { return exited },
	})
}

// Objects and templates.
func init() {
	define(map[*ast.Primitive]meaning{
		ast.AnswerWith: func(d *delta, v term.List) term.Term {
			t := d.operand(templates, v[1])
			d.require(templateOf(v[0], d.store) == nil, ast.WrongKind, "a value with no template", v[0])
			return d.set(kindOf(v[0]), t)
		},
		ast.TemplateOf: func(d *delta, v term.List) term.Term {
			t := templateOf(v[0], d.store)
			d.require(t != nil, ast.WrongKind, "a value with a template", v[0])
			return t
		},
		ast.TemplateName: func(d *delta, v term.List) term.Term {
			return text(layerOf(d.operand(templates, v[0])).name.String())
		},
		ast.IsA: func(d *delta, v term.List) term.Term {
			own, wanted := templateOf(v[0], d.store), d.operand(templates, v[1])
			return own != nil && hasLayer(wanted, own)
		},
		ast.Responds: func(d *delta, v term.List) term.Term { return term.Bool(d.responds(v[0], d.text(v[1]))) },
		ast.RespondsToAll: func(d *delta, v term.List) term.Term {
			lacks := func(name string) bool { return !d.responds(v[0], name) }
			return term.Bool(!slices.ContainsFunc(strings.Fields(d.text(v[1])), lacks))
		},
		ast.MethodNames: func(d *delta, v term.List) term.Term {
			return d.newArray(term.ListOf(d.methodNames(v[0]), text))
		},
		ast.NearestMethod: func(d *delta, v term.List) term.Term { return d.nearestMethod(v[0], d.text(v[1])) },
		ast.Copy:          func(d *delta, v term.List) term.Term { return d.copyOf(v[0]) },
		ast.Identity: func(_ *delta, v term.List) term.Term {
			if parts, ok := object.Parts(v[0]); ok {
				return parts[0]
			}
			return term.Int(0)
		},
		ast.Perform: func(d *delta, v term.List) term.Term {
			asking := &ast.Request{Receiver: ast.Var("x"), Name: d.text(v[1])}
			function := closure.Of(d.store.Unused(), term.List{name("x")}, Phrase(asking), term.EmptyMap(environments))
			return engine.NewGoal(calls, function, v[:1], d.store)
		},
	})
}
