package grace

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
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

// A Module is a file, or a module of the library.
type Module struct {
	Name    string
	Number  int
	Tree    *ast.Module // nil for the standard dialect
	Object  *Object
	Dialect *Module // nil for none

	Defaults *Object // the dialect's own graceObject, or nil
	HasHooks bool    // the dialect has a thisDialect

	outlines []*Outline
	library  bool
	broken   bool // it could not be read, or its dialect could not, so its names are unknown
}

func userModule(tree *ast.Module) *Module {
	return &Module{Name: withoutExtension(filepath.Base(tree.FileName())), Tree: tree}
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

var moduleRule = spec.Declare("grace/type/Module", `
	⊢ dialect ⇒ M    (path₁, …, pathₖ) = imports(s₁, …, sₙ)    ⊢ load pathₕ ⇒ Mₕ
	Γ′ = public(M), attributes(s₁, …, sₙ)    Γ′ ⊢ sᵢ    Γ′ ⊢ uses(s₁, …, sₙ) combine    allows(M; s₁, …, sₙ)
	---
	⊢ module { dialect; s₁; …; sₙ }

	A module is the body of an object constructor, inside a scope that holds the public attributes of its dialect.
	With no dialect statement, that is standard. An empty main module is legal, and gets a warning.
	See: Grace specification, Modules and Dialects`)

func (c *checker) module(m *Module) {
	step := c.Apply(moduleRule, wholeModule{m.Tree.Span, m.Name})
	if len(c.loading) == 0 && strings.TrimSpace(m.Tree.File.Text) == "" {
		c.Warn(source.Span{File: m.Tree.File}, "the file is empty: it holds no program text")
	}
	c.loading = append(c.loading, m)
	c.loaded[filepath.Clean(m.Tree.FileName())] = m
	m.Object, m.Dialect = c.newObject(&Object{Module: m, Body: m.Tree.Body}, nil, m.outlines), c.Standard.Module
	for i, statement := range m.Tree.Body {
		if s, ok := statement.(*ast.Dialect); ok && i == 0 {
			c.dialect(m, s)
			m.Object.Body = m.Tree.Body[1:]
		} else if s, ok := statement.(*ast.Import); ok {
			c.Declared[s].Module = c.load(s.Path)
		}
	}
	c.objectBody(m.Object)
	c.restrictions(m)
	c.loading = c.loading[:len(c.loading)-1]
	c.Modules = append(c.Modules, m)
	m.Number = len(c.Modules)
	step.Done()
}

type wholeModule struct {
	source.Span
	name string
}

func (m wholeModule) Phrase() string { return "module " + m.name }

var dialectRule = spec.Declare("grace/type/Dialect", `
	first(path)    M = nothing if none(path)    ⊢ load path ⇒ M if ¬none(path)
	---
	⊢ dialect path ⇒ M

	A module has one dialect, which is loaded like any other module.
	See: Grace specification, Dialects`)

func (c *checker) dialect(m *Module, s *ast.Dialect) {
	step := c.Apply(dialectRule, s)
	if m.Dialect = nil; s.Path.Value != "none" {
		m.Dialect = c.load(s.Path)
		m.broken = m.Dialect == nil
	}
	if m.Dialect != nil && !m.Dialect.library {
		c.takeHooksAndDefaults(m, s)
	}
	step.Done()
}

func (c *checker) misplacedDialect(s *ast.Dialect) {
	step := c.Apply(dialectRule, s)
	c.Fail(s, "a module can have only one dialect statement, and it must come first")
	step.Done()
}

var importRule = spec.Declare("grace/type/Import", `
	top-level(Γ)    Γ ⊢ declare x    Γ ⊢ is aⱼ    Γ ⊢ T
	---
	Γ ⊢ import path as x : T is a₁, …, aₘ

	An import gives a module a nickname. The rule Module has already loaded it.
	See: Grace specification, Importing Modules`)

func (c *checker) importStatement(s *ast.Import) {
	step := c.Apply(importRule, s)
	c.Require(c.scope.isObject && c.scope.self.Depth == 0, s, "an import belongs at the top level of a module")
	c.declaration(s.Name)
	c.annotations(s.Annotations)
	c.expr(s.Type)
	step.Done()
}

var loadRule = spec.Declare("grace/type/Load", `
	M = find(path)    ¬loading(M)    ⊢ M if unchecked(M)
	---
	⊢ load path ⇒ M

	A module is checked once, however often it is imported. It may not depend on itself.
	See: Grace specification, Executing a Module`)

// load returns nil if the module cannot be had.
func (c *checker) load(path *ast.String) *Module {
	step := c.Apply(loadRule, path)
	defer step.Done()
	m := c.find(path)
	if i := slices.Index(c.loading, m); i >= 0 {
		var names []string
		for _, link := range c.loading[i:] {
			names = append(names, link.Name)
		}
		c.Fail(path, "the modules depend on one another in a cycle: %s → %s", strings.Join(names, " → "), m.Name)
		return nil
	}
	switch {
	case m == nil || m.Tree == nil && m.broken:
		return nil
	case m.Object == nil && m.library:
		quiet := &checker{Checked: c.Checked}
		quiet.module(m)
		c.Diagnostics = append(c.Diagnostics, quiet.Diagnostics...)
	case m.Object == nil:
		c.module(m)
	}
	return m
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

// read reports whether a file is there, even if it cannot be used.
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
