package grace

import "github.com/sem-lang/sem/syntax/source"

// The type checker of the package static asks these questions of a program that has passed.

// At returns the place of the name that the declaration declares.
func (d *Declaration) At() source.Span { return d.at }

// Owner returns the innermost object around the declaration, which for an attribute is the object that declares it.
func (d *Declaration) Owner() *Object { return d.scope.self }

// HasLibraryDialect reports whether the module is written in the library's dialect of a name.
func (m *Module) HasLibraryDialect(name string) bool {
	return m.Dialect != nil && m.Dialect.library && m.Dialect.Name == name
}

// Attribute finds the declaration that answers a name in an object, or nil.
func (p *Checked) Attribute(o *Object, name string) *Declaration { return p.attribute(o, name) }

// Offered finds the attribute that an inherit or use clause brings in under a name, or nil.
func (p *Checked) Offered(parent *Parent, name string) *Declaration { return p.offered(parent, name) }

// AttributeNames lists, in order, the names that an object and its ancestors declare. Some may have been excluded.
func (p *Checked) AttributeNames(o *Object) []string { return p.attributeNames(o) }
