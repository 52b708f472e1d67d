package grace

import (
	"strconv"

	"github.com/sem-lang/sem/syntax/core"
	check "github.com/sem-lang/sem/types/grace"
)

// inDialect surrounds the term of a module with what its dialect provides: default methods, and hooks.
func (l *lowerer) inDialect(m *check.Module, module core.Term) (terms core.Seq) {
	if m.Defaults != nil {
		trait := request(moduleGlobal(m.Dialect), check.DefaultsName)
		trait.AsTemplate = true
		terms = append(terms, define(defaultsGlobal(m), std("valueOf", &core.Lambda{Body: trait})))
	}
	if !m.HasHooks {
		return append(terms, module)
	}
	dialect := moduleGlobal(m.Dialect)
	start, end := std("startModule", core.String(m.Name), dialect), std("endModule", moduleGlobal(m), dialect)
	return append(terms, start, module, end)
}

// defaultsGlobal holds the template that gives the objects of a module their default methods.
func defaultsGlobal(m *check.Module) core.Var {
	if m.Defaults == nil {
		return graceObject
	}
	return graceObject + core.Var("#"+strconv.Itoa(m.Number))
}
