package core

import (
	"testing"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

func TestATermIsWhatItsNotationSays(t *testing.T) {
	n := notation.New(Phrases)
	n.Names(Variables, "a")
	n.Names(MethodNames, "get", "old")
	n.Names(TemplateNames, "Box")
	a := ast.Var("a")
	for text, phrase := range map[string]ast.Term{
		`same(a, unit)`:           ast.Same.Of(a, ast.Unit{}),
		`less-eq(1, 2)`:           ast.LessOrEqual.Of(ast.Int(1), ast.Int(2)),
		`if true then "s" else a`: &ast.If{Test: ast.Bool(true), Then: ast.String("s"), Else: a},
		`let a in {a := 1; a→a}`: &ast.Let{
			Bindings: []ast.Binding{{Name: "a"}},
			Body:     ast.Seq{&ast.Assign{Name: "a", Value: ast.Int(1)}, &ast.Field{Object: a, Name: "a"}},
		},
		`apply(λ(). {})`: &ast.Apply{Function: &ast.Lambda{Body: ast.Seq{}}},
		`a.get()`:        &ast.Request{Receiver: a, Name: "get"},
		`a@a.get(1)ˡⁱ`: &ast.Request{
			Receiver: a, Via: a, Name: "get", Arguments: []ast.Term{ast.Int(1)}, ReceiverLast: true, Inside: true,
		},
		`template Box {…}`: &ast.Template{Name: "Box", Fields: []ast.FieldDeclaration{{Name: "a"}}},
		`template Box {reuse a alias old = get; field a; confidential method get = reader a}`: &ast.Template{
			Name:    "Box",
			Parents: []ast.Reuse{{Template: a, Aliases: []ast.Alias{{New: "old", Old: "get"}}}},
			Fields:  []ast.FieldDeclaration{{Name: "a"}},
			Methods: []ast.Method{{Name: "get", Body: ast.Reader("a"), Confidential: true}},
		},
	} {
		pattern, err := n.Parse(text, Terms)
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		if bindings := engine.NewBindings(&notation.Rule{}, nil); !bindings.Match(pattern, Phrase(phrase)) {
			t.Errorf("%s does not match %s", text, Phrase(phrase))
		}
	}
}

func TestTheOutermostMarkIsTheOrigin(t *testing.T) {
	outer, inner := source.Implied("outer", source.Span{}), source.Implied("inner", source.Span{})
	marked := &ast.Mark{Phrase: outer, Term: &ast.Mark{Phrase: inner, Term: ast.Unit{}}}
	if origin := term.OriginOf(Phrase(marked)); origin == nil || origin.Phrase != outer {
		t.Errorf("the origin is %v", origin)
	}
}
