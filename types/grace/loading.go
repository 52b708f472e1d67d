package grace

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// Extension usually ends the name of a module's file.
const Extension = ".grace"

// Extensions are all that may, in the order in which they are tried.
var Extensions = []string{Extension, ".grc"}

func withoutExtension(name string) string {
	if extension := filepath.Ext(name); slices.Contains(Extensions, extension) {
		return strings.TrimSuffix(name, extension)
	}
	return name
}

// A World is where a program's modules come from.
type World struct {
	Edition ast.Edition
	Path    []string // the folders to search after the importer's own
	Read    func(path string) ([]byte, error)
	// Parse gives a file's desugared tree.
	Parse   func(*source.File) (*ast.Module, source.Diagnostics)
	Library Library
}

// A Library is the built-in code.
type Library interface {
	// Standard outlines the standard dialect.
	Standard() []*Outline
	// Values outlines the methods of a kind of built-in value; those of "object" are the default methods.
	Values(kind string) []*Outline
	// Module outlines the methods and types of a module, and parses the rest of it.
	Module(name string) (outlines []*Outline, rest *ast.Module, found bool)
	// Modules lists the names that Module knows.
	Modules() []string
	// Variadic outlines a module's method that has any number of parameters, or gives nil if the name is of none.
	Variadic(module, name string) *Outline
}

// An Outline is what the first line of a method or a type says. The rest waits until a program needs it.
type Outline struct {
	Name                      string
	Kind                      Kind
	TypeParameters            int
	Confidential, Once, Fresh bool
	Primitive                 string // the primitive that is the whole method, if one is
	Parse                     func() ast.Statement
}

func (p *Checked) loadStandard() {
	standard := &Module{Name: "standard", library: true}
	standard.Object = p.newObject(&Object{Module: standard}, nil, p.world.Library.Standard())
	p.Standard = standard.Object
	if p.Edition == ast.Edition2017 {
		p.Defaults = p.Values("object", "object2017")
	} else {
		p.Defaults = p.Values("object")
	}
}

// Values returns an object that holds the methods of some kinds of built-in value. It lies inside the standard dialect.
func (p *Checked) Values(kinds ...string) *Object {
	var outlines []*Outline
	for _, kind := range kinds {
		outlines = append(outlines, p.world.Library.Values(kind)...)
	}
	return p.newObject(&Object{Module: p.Standard.Module, Outer: p.Standard, Depth: 1}, p.Standard.scope, outlines)
}

func (c *checker) find(path *ast.String) *Module {
	name := withoutExtension(path.Value)
	if name == "standard" || name == "standardGrace" && c.Edition == ast.Edition2017 {
		return c.Standard.Module
	}
	for _, file := range c.candidates(name, path.File) {
		if m, found := c.read(file, path); found {
			return m
		}
	}
	if m := c.libraryModule(name); m != nil {
		return m
	}
	if reason := whyAbsent(name); reason != "" {
		c.Fail(path, "sem does not have the module %q: %s", name, reason)
		return nil
	}
	c.Fail(path, "there is no module %q beside this file, on GRACE_MODULE_PATH or in the library%s",
		name, c.Suggest(name, slices.Values(c.world.Library.Modules()), slices.Values([]string{"standard"})))
	return nil
}

// candidates lists the files that may hold a module. The library imports only itself.
func (c *checker) candidates(name string, importer *source.File) (files []string) {
	folders := append([]string{filepath.Dir(importer.Name)}, c.world.Path...)
	switch {
	case importer.Library:
		return nil
	case filepath.IsAbs(name):
		folders = []string{""}
	}
	for _, folder := range folders {
		for _, extension := range Extensions {
			files = append(files, filepath.Join(folder, name+extension))
		}
	}
	return files
}

// read parses the module in a file, once, and reports whether the file is there. If it cannot be decoded or parsed,
// the module is broken.
func (c *checker) read(path string, at source.Located) (*Module, bool) {
	if m := c.loaded[path]; m != nil {
		return m, true
	}
	data, err := c.world.Read(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, false
	}
	var file *source.File
	if err == nil {
		file, err = source.Decode(path, data)
	}
	c.loaded[path] = &Module{broken: true}
	if err != nil {
		c.Fail(at, "%v", err)
	} else if tree, diagnostics := c.world.Parse(file); len(diagnostics) > 0 {
		c.Diagnostics = append(c.Diagnostics, diagnostics...)
	} else {
		c.loaded[path] = userModule(tree)
	}
	return c.loaded[path], true
}

func (p *Checked) libraryModule(name string) *Module {
	key := "library:" + name
	if p.loaded[key] == nil {
		if outlines, rest, found := p.world.Library.Module(name); found {
			p.loaded[key] = &Module{Name: name, Tree: rest, outlines: outlines, library: true}
		}
	}
	return p.loaded[key]
}

// whyAbsent explains a module that minigrace has and sem never will, or gives "".
func whyAbsent(module string) string {
	switch module {
	case "objectdraw", "rtobjectdraw", "stobjectdraw", "objectdrawBundle", "graphix", "simplegraphics", "animation",
		"timer", "turtle", "logo", "dom":
		return "graphics and events need a web browser, and sem has only the standard streams"
	case "ast", "lexer", "parser", "xmodule", "errormessages", "identifierresolution", "identifierKinds", "dialect",
		"compiler", "genjs", "buildinfo", "util", "mirror", "mirrors", "intrinsic", "unicode", "stringMap", "fastDict":
		return "it is a part of the compiler minigrace, not of the language or its documented library"
	case "curl", "unixFilePath":
		return "sem gives a program no files and no network, only the standard streams"
	}
	return ""
}
