package groo

import (
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// A variable with no initialiser has the type of its first assignment (report 6.5.7). A loop or a
// recursive function can use it earlier in the text than that, so the checker first rehearses the
// member in silence. A rehearsal passes over an assignment whose own type it does not know yet.
type inference struct {
	inferred   map[syntax.Node]Type // for each such variable that is assigned at all
	rehearsing bool
	learnt     bool // the rehearsal has found a type, which may unlock another
}

// maxRehearsals keeps checking linear. Each one follows one more link of a chain such as x = y; y = z; z = 0.
const maxRehearsals = 50

func (c *checker) inferTypes(member ast.Member) {
	if !hasUninitialised(member) {
		return
	}
	judge := c.Judge
	defer judge.Poll(member.Where()) // A limit that stops a rehearsal must end this judge's steps too.
	c.inference = inference{inferred: map[syntax.Node]Type{}, rehearsing: true, learnt: true}
	for round := 0; c.learnt && round < maxRehearsals; round++ {
		c.Judge, c.learnt = types.Judge[Type]{Diagnostics: judge.Diagnostics}, false
		c.member(member)
	}
	c.Judge, c.rehearsing = judge, false
}

func hasUninitialised(member ast.Member) (found bool) {
	syntax.Walk(member, func(node syntax.Node) bool {
		found = found || isUninitialised(node)
		return !found
	})
	return found
}

func isUninitialised(declaration syntax.Node) bool {
	d, ok := declaration.(*ast.VarDecl)
	return ok && d.Init == nil
}

func (c *checker) inferredType(d *ast.VarDecl) Type {
	if t := c.inferred[d]; t != nil {
		return t
	}
	return Unknown
}

// infer learns from an assignment, if its target still needs a type.
func (c *checker) infer(e *ast.Assign, target *Variable, assigned Type) {
	switch {
	case target.Type != Unknown || !isUninitialised(target.Declaration):
	case c.rehearsing:
		target.Type, c.inferred[target.Declaration] = assigned, assigned
		c.learnt = c.learnt || assigned != Unknown
	case assigned != Unknown:
		c.Diagnostics = append(c.Diagnostics, source.Errorf(source.LimitError, e.Target,
			"the type of %s waits on more than %d later assignments; give it an initialiser",
			target.Name, maxRehearsals))
	}
}

func (c *checker) neverAssigned(v *Variable) bool {
	return isUninitialised(v.Declaration) && c.inferred[v.Declaration] == nil
}
