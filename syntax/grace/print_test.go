package grace_test

import (
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	desugar "github.com/sem-lang/sem/desugar/grace"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// trees makes random surface trees, with no regard for their meaning.
type trees struct {
	*rand.Rand
	depth int
}

func pick[T any](r *trees, items ...T) T { return items[r.IntN(len(items))] }

func some[T any](r *trees, least int, build func() T) []T {
	return syntax.Map(make([]int, least+r.IntN(3)), func(int) T { return build() })
}

func maybe[T any](r *trees, build func() T) (none T) {
	if r.IntN(3) == 0 {
		return build()
	}
	return none
}

// nested chooses a form, and the first if the tree is deep enough.
func nested[T any](r *trees, forms ...func() T) T {
	r.depth++
	defer func() { r.depth-- }()
	if r.IntN(5) < r.depth-1 {
		return forms[0]()
	}
	return pick(r, forms...)()
}

func (r *trees) flip() bool { return r.IntN(2) == 0 }

func (r *trees) name() syntax.Name {
	return syntax.Name{Text: pick(r, "a", "e1", "x'", "T", "é", "prefixed")}
}

func (r *trees) operator() syntax.Name {
	return syntax.Name{Text: pick(r, "+", "-", "*", "/", "&&", "..", "::", "≤", ":=:", "¬")}
}

func (r *trees) text() *grace.String {
	return &grace.String{Value: pick(r, "", "a", "{\"}\\", "\n\t\x01", "‹›//", "\u2028\u00a0")}
}

func (r *trees) body() []grace.Statement { return some(r, 0, r.statement) }

func (r *trees) statement() grace.Statement {
	type statement = grace.Statement
	return nested(r,
		func() statement { return r.expr() },
		func() statement { return &grace.Assign{Receiver: maybe(r, r.expr), Name: r.name(), Value: r.expr()} },
		func() statement { return &grace.Return{Value: maybe(r, r.expr)} },
		func() statement { return &grace.Dialect{Path: r.text()} },
		func() statement { return &grace.Import{Path: r.text(), Name: r.name(), Annotations: r.annotations()} },
		func() statement {
			return &grace.Variable{
				Constant: r.flip(), Name: r.name(), Type: maybe(r, r.typeExpr),
				Annotations: r.annotations(), Value: r.expr(),
			}
		},
		func() statement {
			return &grace.Method{Once: r.flip(), Signature: r.signature(), Annotations: r.annotations(), Body: r.body()}
		},
		func() statement {
			return &grace.Class{Once: r.flip(), Trait: r.flip(), Signature: r.signature(), Body: r.body()}
		},
		func() statement {
			return &grace.TypeDeclaration{
				Name: r.name(), Generics: maybe(r, r.generics), Annotations: r.annotations(), Value: r.typeExpr(),
			}
		},
		func() statement {
			aliases := some(r, 0, func() *grace.Alias { return &grace.Alias{New: r.signature(), Old: r.signature()} })
			return &grace.Reuse{Use: r.flip(), Parent: r.expr(), Aliases: aliases, Excludes: some(r, 0, r.signature)}
		},
	)
}

func (r *trees) annotations() grace.Annotations {
	return some(r, 0, func() *grace.Annotation {
		since := &grace.Annotation{Name: "since(_)", Arguments: []grace.Expr{r.text()}}
		return pick(r, &grace.Annotation{Name: "public"}, since)
	})
}

func (r *trees) generics() grace.Generics {
	return grace.Generics{TypeParameters: some(r, 1, r.name), Conditions: some(r, 0, func() *grace.Condition {
		return &grace.Condition{Name: r.name(), Relation: pick(r, "<:", "*>"), Bound: r.typeExpr()}
	})}
}

func (r *trees) signature() *grace.Signature {
	s := &grace.Signature{Generics: maybe(r, r.generics), Result: maybe(r, r.typeExpr)}
	s.Name.Text = pick(r, "a", "a(_)", "a(_,_)b(_)", "a:=(_)", "+(_)", "::(_)", "prefix-")
	for _, piece := range grace.Pieces(s.Name.Text) {
		for range piece.Arity {
			s.Parameters = append(s.Parameters, &grace.Parameter{Name: r.name(), Type: maybe(r, r.typeExpr)})
		}
	}
	return s
}

func (r *trees) identifier() grace.Expr { return &grace.Named{Parts: []*grace.Part{{Word: r.name()}}} }

func (r *trees) types() []grace.Expr {
	return maybe(r, func() []grace.Expr { return some(r, 1, r.typeExpr) })
}

func (r *trees) typeExpr() grace.Expr {
	return nested(r, r.identifier,
		func() grace.Expr {
			return pick[grace.Expr](r, &grace.Unknown{}, &grace.SelfType{}, &grace.Outer{Depth: 2})
		},
		func() grace.Expr { return &grace.Interface{Signatures: some(r, 0, r.signature)} },
		func() grace.Expr {
			return &grace.Binary{Left: r.typeExpr(), Operator: r.operator(), Right: r.typeExpr()}
		},
		func() grace.Expr {
			return &grace.Named{
				Receiver: maybe(r, r.typeExpr), TypeArguments: r.types(), Parts: []*grace.Part{{Word: r.name()}},
			}
		},
	)
}

func (r *trees) atom() grace.Expr {
	return pick[grace.Expr](r, r.identifier(), r.text(),
		&grace.Number{Text: "1", Value: 1}, &grace.Number{Text: "0xa", Value: 10},
		&grace.Boolean{Value: true}, &grace.Self{}, &grace.Ellipsis{})
}

func (r *trees) expr() grace.Expr {
	return nested(r, r.atom, r.typeExpr, r.request, r.block,
		func() grace.Expr {
			return &grace.Binary{Left: r.expr(), Operator: r.operator(), TypeArguments: r.types(), Right: r.expr()}
		},
		func() grace.Expr {
			return &grace.Prefix{Operator: r.operator(), TypeArguments: r.types(), Operand: r.expr()}
		},
		func() grace.Expr { return &grace.Sequence{Elements: some(r, 0, r.expr)} },
		func() grace.Expr { return &grace.Object{Annotations: r.annotations(), Body: r.body()} },
		func() grace.Expr {
			hole := func() *grace.Hole { return &grace.Hole{Value: r.expr(), Text: r.text()} }
			return &grace.Interpolation{Head: r.text(), Holes: some(r, 1, hole)}
		},
	)
}

func (r *trees) request() grace.Expr {
	part := func() *grace.Part { return &grace.Part{Word: r.name(), Arguments: some(r, 1, r.expr)} }
	return &grace.Named{Receiver: maybe(r, r.expr), TypeArguments: r.types(), Parts: some(r, 1, part)}
}

func (r *trees) block() grace.Expr {
	parameter := func() *grace.Parameter {
		if r.flip() {
			return &grace.Parameter{Type: r.expr()}
		}
		return &grace.Parameter{Name: r.name(), Type: maybe(r, r.expr)}
	}
	return &grace.Block{Parameters: some(r, 0, parameter), Body: r.body()}
}

func requireRoundTrips(t *testing.T, stage func(*grace.Module) *grace.Module, options ...cmp.Option) {
	options = append(options, cmpopts.IgnoreTypes(source.Span{}))
	for seed := range uint64(400) {
		r := &trees{Rand: rand.New(rand.NewPCG(seed, 1))}
		tree := stage(&grace.Module{Edition: pick(r, grace.Current, grace.Edition2017), Body: some(r, 1, r.statement)})
		text := grace.Print(tree)
		again, errors := parse(text, tree.Edition)
		if again == nil {
			t.Fatalf("seed %d: %v\n%s", seed, syntax.Map(errors, describe), text)
		}
		if diff := cmp.Diff(tree, stage(again), options...); diff != "" {
			t.Fatalf("seed %d (-printed +parsed):\n%s\n%s", seed, diff, text)
		}
	}
}

func TestPrintedTreesParseToThemselves(t *testing.T) {
	requireRoundTrips(t, func(m *grace.Module) *grace.Module { return m })
}

func TestPrintedDesugaredTreesDesugarToThemselves(t *testing.T) {
	requireRoundTrips(t, desugar.Desugar, cmpopts.IgnoreFields(grace.Object{}, "Trait"))
}
