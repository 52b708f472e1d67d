package grace_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem/desugar/grace"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

func desugared(t *testing.T, text string) *ast.Module {
	t.Helper()
	module, errors := ast.Parse(&source.File{Text: text}, ast.Current)
	if module == nil {
		t.Fatal(errors)
	}
	return grace.Desugar(module)
}

func TestRewrites(t *testing.T) {
	for text, want := range map[string]string{
		`"a{b}{c}d"`:                   `"a" ++ b.asString ++ c.asString ++ "d"`,
		"{ 0 → a }":                    "{ _: 0 → a }",
		"class c { var x }":            "method c is public { object { var x is confidential } }",
		"trait t is confidential { }":  "method t is confidential { object { } }",
		"trait t { var x }":            "trait t is public { var x is confidential }",
		"class c is abstract":          "method c is abstract, public",
		"def x is public = 1":          "def x is readable = 1",
		"var x is public":              "var x is readable, writable",
		"var x is writeable":           "var x is writable",
		`import "m" as m`:              `import "m" as m is confidential`,
		"type T = Unknown":             "type T is public = Unknown",
		"method m is public { var x }": "method m is public { var x }",
	} {
		if got := strings.Join(strings.Fields(ast.Print(desugared(t, text))), " "); got != want {
			t.Errorf("%s became %s, not %s", text, got, want)
		}
	}
}

func TestRequestsHaveCanonicalNamesAndTheirOwnText(t *testing.T) {
	var got []string
	syntax.Walk(desugared(t, `self.x := -(1).at 2 put(3, 4) <= 5`), func(node syntax.Node) bool {
		if request, ok := node.(*ast.Request); ok {
			got = append(got, request.Name.Text+"  "+request.Source())
		}
		return true
	})
	want := []string{
		"x:=(_)  self.x := -(1).at 2 put(3, 4) <= 5",
		"≤(_)  -(1).at 2 put(3, 4) <= 5",
		"prefix-  -(1).at 2 put(3, 4)",
		"at(_)put(_,_)  (1).at 2 put(3, 4)",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestEachPartOfAnInterpolationShowsAPhraseWithItsValue(t *testing.T) {
	var got []string
	syntax.Walk(desugared(t, `"a{x}b{y + 1}{z}"`).Body[0], func(node syntax.Node) bool {
		if e, ok := node.(ast.Expr); ok {
			got = append(got, source.Phrase(e))
		}
		return true
	})
	want := []string{
		`"a{x}b{y + 1}{z}"`, `"a{x}b{y + 1}"`, `"a{x}b"`, `"a{x}"`, `"a"`, `x.asString`, `x`, `"b"`,
		`(y + 1).asString`, `y + 1`, `y`, `1`, `z.asString`, `z`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
