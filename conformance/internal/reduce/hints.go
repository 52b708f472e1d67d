package reduce

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/groo"
)

// hints are what reflection cannot tell about a language.
type hints struct {
	optional []string    // the parts of nodes that may be left out, as Type.Field
	literals []string    // simple expressions to try in the place of others
	frame    string      // a program with %s where an expression can go, for parsing literals
	void     syntax.Node // the result type of a routine that needs no return, if others do
}

var hintsFor = map[string]hints{
	"cool": {
		optional: []string{"Class.Parent", "Attribute.Init", "Binding.Init", "Dispatch.Static", "Dispatch.Receiver"},
		literals: []string{"0", "true", `""`, "self"},
		frame:    "class A { a : A <- %s; };",
	},
	"grace": {
		optional: []string{
			"Variable.Type", "Variable.Value", "Parameter.Type", "Signature.Result",
			"Return.Value", "Named.Receiver", "Assign.Receiver",
		},
		literals: []string{"0", "true", `""`},
		frame:    "def a = %s",
	},
	"groo": {
		optional: []string{"Class.Parent", "Field.Init", "Label.Value", "VarDecl.Init", "Return.Value"},
		literals: []string{"0", "True", `""`, "0.0"},
		frame:    "class A:\n    A a = %s\n",
		void:     &groo.SimpleType{Name: "void"},
	},
	"o": {
		optional: []string{"Class.Parent", "Procedure.Result"},
		literals: []string{"0"},
		frame:    "DO PRINTI %s",
	},
	"tard": {
		literals: []string{"0", "true", `""`, "'a'"},
		frame:    "void main() { %s; }",
	},
}
