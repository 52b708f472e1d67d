package library

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

// The outline reads headings without the parser, so the two must be shown to agree.
func TestOutlinesAgreeWithTheParser(t *testing.T) {
	for name, file := range outlined() {
		t.Run(name, func(t *testing.T) {
			for _, d := range file().declarations {
				got := *d
				got.Parse = nil
				if diff := cmp.Diff(outlineOf(d.Parse()), got); diff != "" {
					t.Errorf("%s (-parsed +outlined):\n%s", d.Name, diff)
				}
			}
			if rest := file().rest().Body; len(rest) > 0 && !strings.HasPrefix(name, "modules/") {
				t.Errorf("only a module may have this at its top level: %s", rest[0].Where().Source())
			}
		})
	}
}

func outlineOf(statement ast.Statement) check.Outline {
	if t, ok := statement.(*ast.TypeDeclaration); ok {
		return check.Outline{
			Name: t.Name.Text, Kind: check.Type, TypeParameters: len(t.TypeParameters),
			Confidential: t.Annotations.Has(ast.Confidential),
		}
	}
	m := statement.(*ast.Method)
	o := check.Outline{
		Name: m.Signature.Name.Text, Kind: check.Method, TypeParameters: len(m.Signature.TypeParameters), Once: m.Once,
		Confidential: m.Annotations.Has(ast.Confidential),
		Fresh:        strings.HasPrefix(m.Source(), "class") || strings.HasPrefix(m.Source(), "trait"),
	}
	for _, label := range m.Annotations {
		if label.Name == "primitive(_)" {
			o.Primitive = label.Arguments[0].(*ast.String).Value
		}
	}
	return o
}

func TestStandardDeclaresEachNameOnce(t *testing.T) {
	seen := map[string]bool{}
	for _, d := range standard() {
		if seen[d.Name] {
			t.Errorf("%s is declared twice", d.Name)
		}
		seen[d.Name] = true
	}
}
