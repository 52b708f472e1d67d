package grace

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	desugar "github.com/sem-lang/sem/desugar/grace"
	"github.com/sem-lang/sem/lower/grace/library"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/grace"
)

// A run meets only the part of the library that it requests. This test checks and lowers all of it.
func TestWholeLibraryLowers(t *testing.T) {
	var text strings.Builder
	for i, name := range (library.Embedded{}).Modules() {
		fmt.Fprintf(&text, "import %q as module%d\n", name, i)
	}
	tree, _ := ast.Parse(&source.File{Name: "all.grace", Text: text.String()}, ast.Current)
	noFile := func(string) ([]byte, error) { return nil, fs.ErrNotExist }
	world := check.World{Edition: ast.Edition2017, Library: library.Embedded{}, Read: noFile}
	checked, diagnostics := check.Check(desugar.Desugar(tree), world, types.Watchers{})
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	loadAll(t, Lower(checked, 0).Body)
}

func loadAll(t *testing.T, term core.Term) {
	switch e := term.(type) {
	case *core.Template:
		for _, m := range e.Methods {
			if body, ok := m.Body.(*core.Deferred); ok {
				load(t, body)
			}
		}
	case *core.Prim:
		if !e.Primitive.Accepts(len(e.Arguments)) {
			t.Errorf("%s is given %d operands", e.Primitive.Name, len(e.Arguments))
		}
	}
	core.EachPart(term, func(part core.Term) { loadAll(t, part) })
}

func load(t *testing.T, body *core.Deferred) {
	defer func() {
		if problem := recover(); problem != nil {
			t.Error(problem)
		}
	}()
	loadAll(t, body.Load())
}
