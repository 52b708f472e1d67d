package vroom

import (
	"strconv"

	"github.com/sem-lang/sem/syntax/core"
	check "github.com/sem-lang/sem/types/groo"
)

// These pop a value, and return its text as output or as the program's result.

func (m *machine) popIntText() string    { return strconv.Itoa(int(m.vals.pop())) }
func (m *machine) popFloatText() string  { return core.FormatFloat(m.vals.pop().float()) }
func (m *machine) popStringText() string { return string(m.heap.bytes(m.refs.pop())) }

func (m *machine) popBoolText() string {
	if m.vals.pop() == 0 {
		return "False"
	}
	return "True"
}

func (m *machine) popObjectText() string { return "<" + m.code.classes[m.heap.tag(m.refs.pop())] + ">" }

func (m *machine) popFunctionText() string {
	return "<" + m.code.functions[m.heap.tag(m.refs.pop())] + ">"
}

// resultOf returns what pops the result of a main of the given type, or nil if it has none.
func resultOf(main check.Type) func(*machine) string {
	switch t := main.(*check.Function).Result.(type) {
	case check.Class:
		return (*machine).popObjectText
	case *check.Function:
		return (*machine).popFunctionText
	case *check.Enum:
		return func(*machine) string { return "<" + t.Name + ">" }
	default:
		return map[check.Type]func(*machine) string{
			check.Int: (*machine).popIntText, check.Float: (*machine).popFloatText,
			check.Bool: (*machine).popBoolText, check.String: (*machine).popStringText,
		}[t]
	}
}
