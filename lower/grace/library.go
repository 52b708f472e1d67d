package grace

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

// The library is written in Grace. Unlike a program, it may use the core's primitives, and each of its methods is
// lowered only when it is first requested.

// primitiveRequest is an implicit request, whose holder is built in.
func (l *lowerer) primitiveRequest(e *ast.Request) core.Term {
	return lower.Mark(implicitRule, e, l.primitive(e))
}

// primitive lowers primitive.someName(…). Raising and the seed are not in the core's table.
func (l *lowerer) primitive(e *ast.Request) core.Term {
	arguments := l.exprs(e.Arguments)
	switch word := ast.Pieces(e.Name.Text)[0].Word; word {
	case "raise":
		return &core.Raise{Value: arguments[0], Origin: arguments[1]}
	case "seed":
		return core.Float(l.seed)
	default:
		return primitiveNamed(hyphenated(word)).Of(arguments...)
	}
}

func hyphenated(word string) string {
	var name strings.Builder
	for _, r := range word {
		if unicode.IsUpper(r) {
			name.WriteByte('-')
		}
		name.WriteRune(unicode.ToLower(r))
	}
	return name.String()
}

func primitiveNamed(name string) *core.Primitive {
	p := core.PrimitiveNamed(name)
	if p == nil {
		panic("the library names the primitive " + name + ", which the core does not have")
	}
	return p
}

// deferred is the body of a library method, which is parsed, checked and lowered at its first request.
func (l *lowerer) deferred(d *check.Declaration, lambda func() *core.Lambda) core.MethodBody {
	if d.Outline.Primitive != "" {
		return primitiveNamed(d.Outline.Primitive)
	}
	return &core.Deferred{Load: func() *core.Lambda {
		if diagnostics := l.Complete(d); len(diagnostics) > 0 {
			panic(fmt.Sprintf("the library breaks a static rule: %v", diagnostics[0]))
		}
		return lambda()
	}}
}
