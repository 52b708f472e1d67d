package grace

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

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
	c.beginModule(m)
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
	c.endModule(m)
	step.Done()
}

// beginModule gives a module its object and the standard dialect, and records that it is being loaded.
func (c *checker) beginModule(m *Module) {
	if len(c.loading) == 0 && strings.TrimSpace(m.Tree.File.Text) == "" {
		c.Warn(source.Span{File: m.Tree.File}, "the file is empty: it holds no program text")
	}
	c.loading = append(c.loading, m)
	c.loaded[filepath.Clean(m.Tree.FileName())] = m
	m.Object, m.Dialect = c.newObject(&Object{Module: m, Body: m.Tree.Body}, nil, m.outlines), c.Standard.Module
}

// endModule gives a module its place in the order of initialisation.
func (c *checker) endModule(m *Module) {
	c.loading = c.loading[:len(c.loading)-1]
	c.Modules = append(c.Modules, m)
	m.Number = len(c.Modules)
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
	m.Dialect = nil
	if s.Path.Value != "none" {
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
		names := syntax.Map(c.loading[i:], func(link *Module) string { return link.Name })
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
