// Package library holds Grace's built-in code, which is written in Grace.
//
// The files of standard/ are together the standard dialect. Each file of values/ has the methods of a kind of
// built-in value, and each file of modules/ is a module that a program may import. In all of them,
// primitive.someName(…) applies the core's primitive some-name, and a method with the annotation
// primitive "some-name" is that primitive.
//
// Parsing it all would take far longer than most programs run. So a file is only outlined, from the first line
// of each top-level declaration, and a declaration is parsed when a program first needs it.
// Both are kept for later runs.
package library

import (
	"embed"
	"io"
	"io/fs"
	"path"
	"strings"
	"sync"

	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

//go:embed */*.grace
var files embed.FS

// Embedded is the library. It is safe for concurrent use.
type Embedded struct{}

// outlined gives each file's outline by its path.
var outlined = sync.OnceValue(func() map[string]func() *outline {
	all := map[string]func() *outline{}
	for _, name := range list("*") {
		all[name] = sync.OnceValue(func() *outline { return outlineText(name, read(name)) })
	}
	return all
})

// read copies a file once, where ReadFile and a conversion would copy it twice.
// The name came from the same files, so nothing can fail.
func read(name string) string {
	file, _ := files.Open(name)
	info, _ := file.Stat()
	var text strings.Builder
	text.Grow(int(info.Size()))
	_, _ = io.CopyBuffer(&text, file, make([]byte, 512))
	return text.String()
}

func list(folder string) []string {
	names, _ := fs.Glob(files, folder+"/*") // The pattern is well formed.
	return names
}

var standard = sync.OnceValue(func() (declarations []*check.Outline) {
	for _, name := range list("standard") {
		declarations = append(declarations, outlined()[name]().declarations...)
	}
	return declarations
})

// Prepare starts to outline, on another goroutine, what every program needs. That takes less time than
// building Grace's parser, which the caller can do meanwhile.
func Prepare() { prepare() }

var prepare = sync.OnceFunc(func() {
	go func() {
		standard()
		for _, name := range list("values") {
			outlined()[name]()
		}
	}()
})

// Standard outlines the standard dialect.
func (Embedded) Standard() []*check.Outline { return standard() }

// Values outlines the methods of a kind of built-in value.
func (Embedded) Values(kind string) []*check.Outline {
	return outlined()["values/"+kind+check.Extension]().declarations
}

// Module outlines the methods and types of a module, and parses the rest of it.
func (Embedded) Module(name string) (declarations []*check.Outline, rest *ast.Module, found bool) {
	file, found := outlined()["modules/"+name+check.Extension]
	if name == check.Bundle {
		file, found = bundle, true
	}
	if !found {
		return nil, nil, false
	}
	return file().declarations, file().rest(), true
}

// Modules lists the names that Module knows.
func (Embedded) Modules() (names []string) {
	for _, name := range list("modules") {
		names = append(names, strings.TrimSuffix(path.Base(name), check.Extension))
	}
	return append(names, check.Bundle)
}
