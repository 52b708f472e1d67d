package sem_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const module = "github.com/sem-lang/sem"

// layers says what each package may import from this module. The first pattern that matches a package applies.
var layers = []struct{ packages, mayImport string }{
	{`syntax/source`, `nothing`},
	{`syntax/core`, `syntax/source|spec`},
	{`syntax/syntaxtest`, `syntax(/.*)?|internal/effort`},
	{`spec(/.*)?`, `syntax/source|spec(/.*)?`},
	{`(syntax|desugar)(/.*)?`, `syntax(/.*)?`},
	{`types(/.*)?`, `(syntax|types)(/.*)?|spec`},
	{`lower(/.*)?`, `(syntax|desugar|types|lower)(/.*)?|spec`},
	{`semantics`, `syntax/core|syntax/source|spec|spec/replay`},
	{`internal/(pipeline|show|virginia)`, `(syntax|desugar|types|lower|spec)(/.*)?|semantics|internal/pipeline`},
	{`\.`, `(syntax|spec|internal)(/.*)?|semantics`},
	{`conformance/machine(/.*)?`, `\.|(syntax|desugar|types|conformance/machine)(/.*)?|spec`},
	{`conformance/literal(/.*)?`, `\.|(syntax|desugar|types|spec|conformance/literal)(/.*)?|conformance/machine/host`},
	{`conformance(/.*)?`, `\.|(syntax|desugar|types|lower|spec|conformance)(/.*)?|semantics|internal/virginia`},
	{`cmd/specgen`, `\.|syntax/core|spec|conformance/literal`},
	{`cmd/playground(/.*)?`, `\.|syntax(/source)?|spec(/.*)?|conformance/literal|internal/pipeline|cmd/playground/.*`},
	{`cmd/.*`, `\.|(conformance|spec)(/.*)?|internal/virginia`},
}

func matches(pattern, name string) bool {
	return regexp.MustCompile(`^(` + pattern + `)$`).MatchString(name)
}

func mayImport(importer, imported string) bool {
	for _, layer := range layers {
		if matches(layer.packages, importer) {
			return matches(layer.mayImport, imported)
		}
	}
	return false
}

func TestImportsFollowTheLayers(t *testing.T) {
	err := filepath.WalkDir(".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			rest, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module)
			if imported := path.Clean("./" + rest); ours && !mayImport(path.Dir(filepath.ToSlash(name)), imported) {
				t.Errorf("%s may not import %s", name, imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
