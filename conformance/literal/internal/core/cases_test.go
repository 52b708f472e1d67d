package core

import (
	"math/big"
	"testing"

	ast "github.com/sem-lang/sem/syntax/core"
)

// These are corners that no language reaches. Each expectation is worked out from spec/core.md.
func TestCorners(t *testing.T) {
	with := func(x string, value ast.Term, body ...ast.Term) ast.Term {
		return &ast.Let{Bindings: []ast.Binding{{Name: x, Value: value}}, Body: ast.Seq(body)}
	}
	having := func(body ast.MethodBody) *ast.Template {
		fields := []ast.FieldDeclaration{{Name: "x", Default: ast.Int(7)}}
		return &ast.Template{Name: "T", Fields: fields, Methods: []ast.Method{{Name: "m", Body: body}}}
	}
	giving := func(value ast.Term) *ast.Template { return having(&ast.Lambda{Parameters: []string{"o"}, Body: value}) }
	ask := func(receiver ast.Term, arguments ...ast.Term) ast.Term {
		return &ast.Request{Receiver: receiver, Name: "m", Arguments: arguments}
	}
	instance := func(t ast.Term) ast.Term { return &ast.New{Template: t} }
	heir := func(parents ...ast.Reuse) ast.Term { return instance(&ast.Template{Name: "Heir", Parents: parents}) }
	applied := func(f ast.Var, argument ast.Term) ast.Term {
		return &ast.Apply{Function: f, Arguments: []ast.Term{argument}}
	}
	// twins evaluates one term twice, to the templates A and B, whose method gives 1 and 2.
	twins := func(body ast.Term) ast.Term {
		maker := &ast.Lambda{Parameters: []string{"n"}, Body: giving(ast.Var("n"))}
		return with("f", maker, with("A", applied("f", ast.Int(1)), with("B", applied("f", ast.Int(2)), body)))
	}
	a, b := ast.Var("A"), ast.Var("B")
	ofBoth := heir(ast.Reuse{Template: a}, ast.Reuse{Template: b})
	askVia := &ast.Lambda{Parameters: []string{"T"}, Body: &ast.Request{Receiver: ofBoth, Via: ast.Var("T"), Name: "m"}}
	freshThree := giving(ast.Int(3))
	freshThree.Methods[0].Fresh = true
	// late gives integers their template only when it is evaluated, and then gives a value.
	late := func(t, value ast.Term) ast.Term { return ast.Seq{ast.AnswerWith.Of(ast.Int(0), t), value} }
	huge := ast.BigInt{Value: new(big.Int).Lsh(big.NewInt(1), 64)}
	words := &ast.Vocabulary{Unit: "unit", True: "true", False: "false", Faults: map[ast.Condition]string{
		ast.NoField: "no field {name}", ast.NoMethod: "no method {name}", ast.WrongKind: "not {name}",
	}}
	for _, c := range []struct {
		name string
		body ast.Term
		want string
	}{
		{"a reader of a missing field", ask(instance(having(ast.Reader("y")))), "error no field y"},
		{"a writer of a missing field", ask(instance(having(ast.Writer("y"))), ast.Int(1)), "error no field y"},
		{"a reader of an integer", ast.Seq{ast.AnswerWith.Of(ast.Int(0), having(ast.Reader("x"))), ask(ast.Int(1))},
			"error no field x"},
		{"integers are one kind", ast.Seq{ast.AnswerWith.Of(ast.Int(0), giving(ast.Int(5))), ask(huge)}, "value 5"},
		{"the method is found after the arguments", ask(ast.Int(9), late(having(ast.Sub), ast.Int(1))), "value 8"},
		{"the method is found after a last receiver",
			&ast.Request{Receiver: late(giving(ast.Int(5)), ast.Int(1)), Name: "m", ReceiverLast: true}, "value 5"},
		{"the method is found after the template that is named",
			twins(&ast.Request{Receiver: ast.Int(1), Via: late(a, a), Name: "m"}), "value 1"},
		{"is-a its own template", twins(ast.IsA.Of(instance(a), a)), "value true"},
		{"is-a a twin", twins(ast.IsA.Of(instance(a), b)), "value false"},
		{"via a twin", twins(&ast.Request{Receiver: instance(a), Via: b, Name: "m"}), "error no method m"},
		{"via the second of two twins",
			twins(&ast.Request{Receiver: ofBoth, Via: b, Name: "m"}), "value 2"},
		{"one request via each twin in turn",
			twins(with("ask", askVia, ast.Sub.Of(applied("ask", b), applied("ask", a)))), "value 1"},
		{"an alias of nothing hides nothing",
			ask(heir(ast.Reuse{Template: giving(ast.Int(4)), Aliases: []ast.Alias{{New: "m", Old: "none"}}})),
			"value 4"},
		{"a parent is checked before the next is evaluated",
			heir(ast.Reuse{Template: ast.Int(1)}, ast.Reuse{Template: &ast.Raise{Value: ast.Int(2)}}),
			"error not a template"},
		{"a fresh method gives no template", ask(instance(freshThree)), "value 3"},
		{"position 1 is not from 1.5 on",
			ast.ArrayLength.Of(ast.ElementsFrom.Of(ast.ArrayOf.Of(huge, huge), ast.Float(1.5), ast.Float(2))),
			"value 1"},
		{"an origin that is none", &ast.Raise{Value: ast.Int(1), Origin: ast.Int(2)}, "error not an origin"},
	} {
		got := trial{name: c.name, program: &ast.Program{Body: c.body, Words: words}}.expect(t, *mostSteps)
		if got.Ending != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got.Ending, c.want)
		}
		if _, err := got.check(arranged()); err != nil {
			t.Errorf("%s: %v", c.name, err)
		}
	}
}
