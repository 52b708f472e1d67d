package types

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// The languages with classes have these premises in common.

// HeadingOf returns the heading of a class, which may name no parent.
func HeadingOf(name syntax.Name, parent *syntax.Name) Heading {
	if parent == nil {
		return Heading{Name: name.Text}
	}
	return Heading{Name: name.Text, Parent: parent.Text}
}

// RequireClass is the premise that a name is a class's. It returns the class, or nil.
func (j *Judge[Type]) RequireClass(classes *Hierarchy, name syntax.Name) *Class {
	class := classes.Class(name.Text)
	if class == nil {
		j.Fail(name, "there is no class named %s%s", name, j.Suggest(name.Text, classes.Names()))
	}
	return class
}

// RequireFirst is the premise that no class before this declaration has its name.
func (j *Judge[Type]) RequireFirst(name syntax.Name, declaration, first source.Located) bool {
	if declaration != first {
		j.Fail(name, "the class %s is already defined at %s", name, first.Where().Address())
	}
	return declaration == first
}

// RequireAcyclic is the premise that a class is not its own ancestor. It fails once for each cycle.
func (j *Judge[Type]) RequireAcyclic(class *Class, parent syntax.Name) bool {
	return j.Require(class.Cycle == "", parent, "%s inherits from itself: %s", class.Name, class.Cycle)
}

// RequireDistinct is the premise that the parameters of a routine have different names.
func (j *Judge[Type]) RequireDistinct(routine string, parameters []syntax.Name) {
	seen := map[string]bool{}
	for _, name := range parameters {
		j.Require(!seen[name.Text], name, "%s already has a parameter named %s", routine, name)
		seen[name.Text] = true
	}
}
