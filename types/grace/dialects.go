package grace

import (
	"slices"

	ast "github.com/sem-lang/sem/syntax/grace"
)

// The names that the documents give a meaning in a dialect.
const (
	DefaultsName = "graceObject"
	hooksName    = "thisDialect"

	// Bundle is the module whose trait open passes on every public attribute of standard.
	Bundle = "standardBundle"
)

// lookUpInDialect finds a name that no scope of a module has. The library sees the confidential names of standard too.
func (p *Checked) lookUpInDialect(name string, m *Module) Target {
	for _, dialect := range p.dialects(m) {
		if d := p.dialectAttribute(dialect, name); d != nil && d.Public {
			return p.unbundled(Target{d, dialect.Object})
		}
	}
	family := ControlFamily(name)
	if !m.hasStandard() && !p.isUniversal(name) && !p.hasBundled(family, m) {
		return Target{}
	}
	if family != "" {
		return p.control(name)
	}
	if d := p.Standard.scope.names[name]; d != nil && (d.Public || m.library) {
		return Target{d, p.Standard}
	}
	return Target{}
}

func (p *Checked) control(name string) Target {
	return Target{&Declaration{Name: name, Kind: Control, scope: p.Standard.scope}, p.Standard}
}

// dialects lists the dialects that a module sees, but for standard. One of the library passes on its own dialect.
func (p *Checked) dialects(m *Module) (seen []*Module) {
	for dialect := m.Dialect; dialect != nil && dialect.Object != p.Standard; dialect = dialect.Dialect {
		seen = append(seen, dialect)
		if !dialect.library {
			break
		}
	}
	return seen
}

// dialectAttribute is [Checked.Attribute], but declares a variadic method of the library when it is first requested.
func (p *Checked) dialectAttribute(dialect *Module, name string) *Declaration {
	if d := p.Attribute(dialect.Object, name); d != nil || !dialect.library {
		return d
	}
	if outline := p.world.Library.Variadic(dialect.Name, name); outline != nil {
		return dialect.Object.scope.add(new(outline.declaration()))
	}
	return nil
}

// HasLibraryDialect reports whether the module is written in the library's dialect of a name.
func (m *Module) HasLibraryDialect(name string) bool {
	return m.Dialect != nil && m.Dialect.library && m.Dialect.Name == name
}

// hasStandard reports whether a module sees the standard dialect, as it does through any dialect of the library.
func (m *Module) hasStandard() bool { return m.library || m.Dialect != nil && m.Dialect.library }

// isUniversal reports whether a name of standard is in every dialect.
func (p *Checked) isUniversal(name string) bool {
	return name == "done" || name == "print(_)" && p.Edition == ast.Edition2017
}

func (p *Checked) dialectNames(m *Module) (names []string) {
	for _, dialect := range p.dialects(m) {
		names = append(names, p.AttributeNames(dialect.Object)...)
	}
	if m.hasStandard() {
		names = slices.Concat(names, p.AttributeNames(p.Standard), CommonControls)
	}
	return slices.DeleteFunc(names, func(name string) bool { return p.lookUpInDialect(name, m).Declaration == nil })
}

// isBundled reports whether a declaration is one by which the bundle passes on an attribute of standard.
func (p *Checked) isBundled(d *Declaration) bool {
	if d == nil || d.Kind == Alias {
		return false
	}
	owner := d.scope.self
	return owner.Depth == 1 && owner.Module.library && owner.Module.Name == Bundle
}

// unbundled makes standard itself the target, if the holder is a module that would only pass the request on to it.
// That is safe because a module has no heir which could override the method.
func (p *Checked) unbundled(t Target) Target {
	switch {
	case t.Holder.Depth > 0 || !p.isBundled(t.Declaration):
		return t
	case ControlFamily(t.Name) != "":
		return p.control(t.Name)
	}
	return Target{p.Standard.scope.names[t.Name], p.Standard}
}

// hasBundled reports whether a module or its dialect has the first of a family of control structures from the bundle.
// The bundle can list only a few of each family, and the others go with that one.
func (p *Checked) hasBundled(family string, m *Module) bool {
	if family == "" {
		return false
	}
	inFamily := func(name string) bool { return ControlFamily(name) == family }
	first := CommonControls[slices.IndexFunc(CommonControls, inFamily)]
	return m.Object != nil && p.isBundled(p.Attribute(m.Object, first)) ||
		m.Dialect != nil && p.isBundled(p.Attribute(m.Dialect.Object, first))
}

// takeHooksAndDefaults notes whether a user's dialect has a thisDialect, and a graceObject of its own.
func (c *checker) takeHooksAndDefaults(m *Module, at *ast.Dialect) {
	m.HasHooks = c.lookUpInDialect(hooksName, m).Declaration != nil
	defaults := c.lookUpInDialect(DefaultsName, m)
	if defaults.Declaration == nil || defaults.Holder == c.Standard {
		return
	}
	trait := c.yields(defaults.Declaration)
	if trait.object == nil || trait.stale != "" || !trait.object.isStateless() {
		c.Warn(at, "the %s of this dialect is not a trait, so objects get the usual default methods", DefaultsName)
		return
	}
	m.Defaults = trait.object
	c.bequeath(trait.object)
	for _, name := range c.AttributeNames(trait.object) {
		if d := c.Attribute(trait.object, name); d != nil && !d.Required {
			d.isDialectDefault = true
			c.defaultNames = append(c.defaultNames, name)
		}
	}
}

// defaultOf finds the default method of a name for the objects of a module, or nil.
func (p *Checked) defaultOf(m *Module, name string) *Declaration {
	if m.Defaults != nil {
		return p.Attribute(m.Defaults, name)
	}
	return p.Defaults.scope.names[name]
}

// OutrankedDefaults lists the default methods of a trait that give way to another method in an object that uses it.
// It lists only those that a dialect declares, since the standard ones give way wherever they are.
func (p *Checked) OutrankedDefaults(heir *Object, parent *Parent) (names []string) {
	for _, name := range p.defaultNames {
		d := p.Offered(parent, name)
		if parent.Use && p.isDefault(d) && p.reusedAttribute(heir, name) != d && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}
