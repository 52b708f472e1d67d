package static

import (
	ast "github.com/sem-lang/sem/syntax/grace"
	names "github.com/sem-lang/sem/types/grace"
)

// A library gives the types of the standard dialect. The dialect's own code has few annotations, since each would be
// checked as it ran. So the types are those of the same names in its class signatures, which never runs.
type library struct {
	described *names.Object // what that class makes
	hasRead   map[*names.Declaration]bool
}

func (u *universe) openLibrary() {
	u.hasRead = map[*names.Declaration]bool{}
	class := u.read(u.Attribute(u.Standard, "signatures")).(*ast.Method)
	u.described = u.Objects[names.Result(class)]
}

// read returns the text of a declaration. If that is the library's, it is first parsed and indexed.
func (u *universe) read(d *names.Declaration) ast.Statement {
	if d.InLibrary() && !u.hasRead[d] {
		u.hasRead[d] = true
		u.Complete(d)
		u.enter(d.Node, nil)
	}
	return d.Node
}

// description returns the declaration whose annotations give the type of another. Outside standard, that is itself.
func (u *universe) description(d *names.Declaration) *names.Declaration {
	if d.Owner() != u.Standard {
		return d
	}
	if twin := u.Attribute(u.described, d.Name); twin != nil && twin.Owner() == u.described {
		return twin
	}
	return d
}

// standard returns a type that the standard dialect or its signatures declare.
func (u *universe) standard(name string, arguments ...*Type) *Type {
	d := u.Attribute(u.described, name)
	if d == nil {
		d = u.Attribute(u.Standard, name)
	}
	return u.build(namedKind, u.sites[u.read(d)], arguments...)
}

// isStandard reports whether a declaration is the standard dialect's of a name.
func (u *universe) isStandard(d *names.Declaration, name string) bool {
	return d != nil && d.Name == name && d.Owner() == u.Standard
}

// isReusedFromStandard reports whether a declaration is in graceObject, or in a trait or a class of the dialect.
func (u *universe) isReusedFromStandard(d *names.Declaration) bool {
	owner := d.Owner()
	return owner.Module == u.Standard.Module && owner != u.Standard && owner != u.described
}
