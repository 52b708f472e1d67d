package lower

import (
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/types"
)

// Class returns the global variable that holds a class's template.
func Class(name string) core.Var { return core.Var("%" + name) }

// Classes lowers a hierarchy in which each class is a template made once. It returns the globals, and the
// term that defines them, parents first. The members function gives a template with the class's own members.
func Classes(hierarchy *types.Hierarchy, members func(*types.Class) *core.Template) ([]string, core.Seq) {
	var globals []string
	var definitions core.Seq
	for _, class := range hierarchy.Ordered {
		template := members(class)
		template.Name = class.Name
		if class.Parent != nil {
			template.Parents = []core.Reuse{{Template: Class(class.Parent.Name)}}
		}
		global := string(Class(class.Name))
		globals = append(globals, global)
		definitions = append(definitions, &core.Assign{Name: global, Value: template})
	}
	return globals, definitions
}
