package library

import (
	"fmt"
	"strconv"
	"strings"
	"sync"

	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

// Two parts of the library are too regular to be kept as text: standardBundle, and the methods of beginningStudent
// that take any number of arguments. Each only passes a request on to standard.

// bundle is the module whose trait open has every public attribute of standard.
var bundle = sync.OnceValue(func() *outline {
	var text strings.Builder
	text.WriteString("import \"standard\" as standard\ntrait open {\n")
	for _, d := range standard() {
		heading := spell(d.Name, d.TypeParameters)
		switch {
		case d.Confidential:
		case d.Kind == check.Type:
			fmt.Fprintf(&text, "    type %s = standard.%[1]s\n", heading)
		default:
			fmt.Fprintf(&text, "    method %s { standard.%[1]s }\n", heading)
		}
	}
	// A control structure is no method of standard, and inside the trait its name means the trait's own method.
	// So the request goes by way of a method outside.
	var outside strings.Builder
	for _, name := range check.CommonControls {
		fmt.Fprintf(&text, "    method %s { standard_%[1]s }\n", spell(name, 0))
		fmt.Fprintf(&outside, "method standard_%s is confidential { %[1]s }\n", spell(name, 0))
	}
	text.WriteString("}\n" + outside.String())
	return outlineText("modules/"+check.Bundle+check.Extension, text.String())
})

// collections gives the number of type parameters of each variadic method.
var collections = map[string]int{"list": 1, "sequence": 1, "set": 1, "dictionary": 2}

// Variadic outlines list(_,…,_) and its kin, for beginningStudent.
func (Embedded) Variadic(module, name string) *check.Outline {
	if module != "beginningStudent" {
		return nil
	}
	pieces := ast.Pieces(name)
	word, arity := pieces[0].Word, pieces[0].Arity
	if len(pieces) > 1 || arity == 0 || collections[word] == 0 {
		return nil
	}
	heading := spell(name, collections[word])
	text := fmt.Sprintf("method %s { standard.%s [%s] }\n", heading, word, numbered("x", 0, arity))
	return outlineText("modules/"+module+check.Extension, text).declarations[0]
}

// spell writes a canonical name with names for its parameters, which makes both a heading and a request.
func spell(name string, typeParameters int) string {
	var parts []string
	given := 0
	for i, piece := range ast.Pieces(name) {
		part := piece.Word
		if i == 0 && typeParameters > 0 {
			part += "⟦" + numbered("T", 0, typeParameters) + "⟧"
		}
		if piece.Arity > 0 {
			part += "(" + numbered("x", given, piece.Arity) + ")"
		}
		parts, given = append(parts, part), given+piece.Arity
	}
	return strings.Join(parts, " ")
}

func numbered(stem string, first, count int) string {
	names := make([]string, count)
	for i := range names {
		names[i] = stem + strconv.Itoa(first+i)
	}
	return strings.Join(names, ", ")
}
