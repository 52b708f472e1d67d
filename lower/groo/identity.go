package groo

import (
	"fmt"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/syntax/core"
	check "github.com/sem-lang/sem/types/groo"
)

// In groo two functions are equal if they have the same code and environment; in the core, only if they
// were made together. So each function is made at most once for an environment, and then remembered.

// An environment describes the env of the phrase that is being lowered. Its newest location sets an env apart from all
// others, so whatever remembers a function must be made together with that location.
type environment struct {
	innermost *core.Let // the let that makes the newest location; nil if env has only the object
	// revisited says that a loop, or a function with no parameters, can come here again with the same env.
	revisited bool
}

// oncePerEnvironment gives the same function each time that it is evaluated in the same env.
func (l *lowerer) oncePerEnvironment(function *core.Lambda) core.Term {
	if !l.env.revisited {
		return function
	}
	l.memos++
	memo := fmt.Sprintf("%%function.%d", l.memos)
	if let := l.env.innermost; let != nil {
		let.Bindings = append(let.Bindings, core.Binding{Name: memo, Value: core.Unit{}})
		return remembered(core.Var(memo), &core.Assign{Name: memo, Value: function})
	}
	l.addField(l.class, core.FieldDeclaration{Name: memo, Default: core.Unit{}})
	return oncePerObject(memo, function)
}

func oncePerObject(memo string, function *core.Lambda) core.Term {
	return remembered(&core.Field{Object: self, Name: memo}, &core.SetField{Object: self, Name: memo, Value: function})
}

func remembered(read, write core.Term) core.Term { return lower.If(lower.IsUnit(read), write, read) }

// boundMethod is an object's method as a value. A hidden method gives it, as a function that makes the request.
func (l *lowerer) boundMethod(object core.Term, method *check.Variable) core.Term {
	hidden := "%method." + method.Name
	if !l.bound[method] {
		l.bound[method] = true
		body := oncePerObject(hidden, requester(method.Name, len(method.Type.(*check.Function).Params)))
		l.addField(method.Owner, core.FieldDeclaration{Name: hidden, Default: core.Unit{}})
		getter := &core.Lambda{Parameters: []string{string(self)}, Body: body}
		l.addMethod(method.Owner, core.Method{Name: hidden, Body: getter})
	}
	return &core.Request{Receiver: object, Name: hidden}
}

func requester(method string, arity int) *core.Lambda {
	request := &core.Request{Receiver: self, Name: method}
	function := &core.Lambda{Name: "method " + method, Body: request}
	for i := range arity {
		name := fmt.Sprintf("%%%d", i+1)
		function.Parameters = append(function.Parameters, name)
		request.Arguments = append(request.Arguments, core.Var(name))
	}
	return function
}
