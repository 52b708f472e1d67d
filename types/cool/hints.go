package cool

import (
	"fmt"
	"slices"

	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

// For the mistakes that beginners make, the checker says more than which premise has failed. No verdict depends on it.

// hintForName explains a name that other languages build in, or returns "".
func hintForName(name string) string {
	switch name {
	case "void", "null", "nil", "none", "nullptr":
		return "; " + ast.NoNameForVoid
	case "return":
		return "; " + ast.NoReturn
	case "super":
		return "; a parent's method is reached by a static dispatch, as in self@Parent.f()"
	case "this":
		return "; the current object is self"
	}
	return ""
}

// whyType says where the type of an expression comes from, if that is a join of branches or a loop, or returns "".
func (c *checker) whyType(expr ast.Expr) string {
	line := expr.Where().Position().Line
	switch e := expr.(type) {
	case *ast.Block:
		return c.whyType(e.Body[len(e.Body)-1])
	case *ast.Let:
		return c.whyType(e.Body)
	case *ast.While:
		return fmt.Sprintf("; its value is that of the loop on line %d, and a loop has the type Object", line)
	case *ast.If:
		return c.whyJoin(fmt.Sprintf("the if on line %d", line), e.Then, e.Else)
	case *ast.Case:
		var bodies []ast.Expr
		for _, branch := range e.Branches {
			bodies = append(bodies, branch.Body)
		}
		return c.whyJoin(fmt.Sprintf("the case on line %d", line), bodies...)
	}
	return ""
}

func (c *checker) whyJoin(name string, branches ...ast.Expr) string {
	var distinct []string
	join := c.branchTypes[branches[0]]
	for _, branch := range branches {
		t := c.branchTypes[branch]
		join = join.join(t)
		if !slices.Contains(distinct, t.String()) {
			distinct = append(distinct, t.String())
		}
	}
	// A branch that has the whole type by itself may have a reason of its own.
	for _, branch := range branches {
		if why := c.whyType(branch); why != "" && c.branchTypes[branch] == join {
			return why
		}
	}
	if len(distinct) < 2 {
		return ""
	}
	return fmt.Sprintf("; the branches of %s have the types %s, whose join is %s",
		name, source.List(distinct, "and"), join)
}

// warnOfLostComparison looks at an expression whose value is thrown away for an = that was meant to assign.
func (c *checker) warnOfLostComparison(expr ast.Expr) {
	switch e := expr.(type) {
	case *ast.Binary:
		if x, ok := e.Left.(*ast.Var); ok && e.Operator.Text == "=" && x.Name != ast.Self {
			c.Warn(e, "this comparison's value is thrown away; assignment is written <-")
		}
	case *ast.Block:
		c.warnOfLostComparison(e.Body[len(e.Body)-1])
	case *ast.Let:
		c.warnOfLostComparison(e.Body)
	case *ast.If:
		c.warnOfLostComparison(e.Then)
		c.warnOfLostComparison(e.Else)
	case *ast.Case:
		for _, branch := range e.Branches {
			c.warnOfLostComparison(branch.Body)
		}
	}
}

// addsStrings reports whether a + was meant to join strings. If so it fails the rule Arith, but only once for a whole
// chain such as a + b + c.
func (c *checker) addsStrings(e *ast.Binary, left, right Type) bool {
	isReported := c.concatenations[e.Left] || c.concatenations[e.Right]
	if e.Operator.Text != "+" || !isReported && left != c.text && right != c.text {
		return false
	}
	c.concatenations[e] = true
	if !isReported {
		wrong, t := e.Left, left
		if left == c.integer || left == unknown {
			wrong, t = e.Right, right
		}
		c.Fail(c.blame(wrong, e),
			"an operand of + must be Int, not %s; strings are joined by concat, as in a.concat(b)", t)
	}
	return true
}
