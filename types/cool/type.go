package cool

import (
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// A Type is a class C, or SELF_TYPE_C.
type Type struct {
	class  *types.Class
	isSelf bool
}

// unknown is the type of a phrase whose error has been reported. It satisfies every premise.
var unknown Type

func (t Type) String() string {
	switch {
	case t == unknown:
		return "?"
	case t.isSelf:
		return ast.SelfType
	}
	return t.class.Name
}

func (c *checker) selfType() Type { return Type{c.class, true} }

// inClass reads a declared SELF_TYPE as that of the current class, which may be an heir of the declaring one.
func (c *checker) inClass(t Type) Type {
	if t.isSelf {
		return c.selfType()
	}
	return t
}

// conforms is t ≤ u (manual 4 and 4.1).
func (t Type) conforms(u Type) bool {
	switch {
	case t == unknown || u == unknown:
		return true
	case u.isSelf:
		return t.isSelf
	}
	return t.class.Extends(u.class) || t.class.Broken
}

// join is t ⊔ u, the least type to which both conform (manual 7.5).
func (t Type) join(u Type) Type {
	switch {
	case t == u:
		return t
	case t == unknown || u == unknown || t.class.Broken || u.class.Broken:
		return unknown
	}
	return Type{class: t.class.Join(u.class)}
}

// requireConforms is the premise actual ≤ declared, where actual is the type of e. The role says what was declared.
func (c *checker) requireConforms(at source.Located, e ast.Expr, actual, declared Type, role string) {
	if !actual.conforms(declared) {
		c.Fail(at, "%s does not conform to %s%s%s", actual, declared, role, c.whyType(e))
	} else if actual != unknown && declared != unknown {
		c.Holds("%s ≤ %s", actual, declared)
	}
}

// expect is the premise O, M, C ⊢ e : wanted, for a part e of some whole.
func (c *checker) expect(whole, e ast.Expr, wanted Type, role string) {
	c.requireType(whole, e, c.expr(e), wanted, role, "")
}

func (c *checker) requireType(whole, e ast.Expr, actual, wanted Type, role, hint string) {
	if actual != wanted && actual != unknown {
		c.Fail(c.blame(e, whole), "%s must be %s, not %s%s%s", role, wanted, actual, c.whyType(e), hint)
	}
}

// resolve gives the type that a name denotes in the current class.
func (c *checker) resolve(name syntax.Name) Type {
	if name.Text == ast.SelfType {
		return c.selfType()
	}
	return Type{class: c.RequireClass(c.Classes, name)}
}

// resolveClass is resolve for the places where SELF_TYPE is not allowed (manual 4.1).
func (c *checker) resolveClass(name syntax.Name, role string) Type {
	if !c.Require(name.Text != ast.SelfType, name, "SELF_TYPE cannot be %s", role) {
		return unknown
	}
	return c.resolve(name)
}
