package syntax

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
)

// EBNF returns the grammar in participle's notation, with a production for each of its sets.
func (g *Grammar[Start]) EBNF() string {
	g.buildOnce.Do(g.build)
	text := nameEmbedded(g.parser.String(), reflect.TypeFor[Start]())
	for _, set := range g.Sets {
		text = strings.ReplaceAll(text, reference(set.Name), set.Name)
		text += fmt.Sprintf("\n%s = %s .", set.Name, strings.Join(Map(set.Terminals, g.spell), " | "))
	}
	return text
}

// reference is how participle writes a type of token.
func reference(name string) string { return "<" + strings.ToLower(name) + ">" }

func (g *Grammar[Start]) spell(terminal string) string {
	if _, isClass := g.classOf(terminal); isClass {
		return reference(terminal)
	}
	return strconv.Quote(terminal)
}

// nameEmbedded puts the name of an embedded production where participle has written out its body.
func nameEmbedded(text string, start reflect.Type) string {
	embedded := map[string][]string{}
	findEmbedded(start, embedded)
	lines, bodies := strings.Split(text, "\n"), map[string]string{}
	for _, line := range lines {
		name, body, _ := strings.Cut(line, " = ")
		bodies[name] = strings.TrimSuffix(body, " .")
	}
	for i, line := range lines {
		name, _, _ := strings.Cut(line, " = ")
		for _, inner := range embedded[name] {
			if body, isProduction := bodies[inner]; isProduction {
				lines[i] = strings.Replace(lines[i], body, inner, 1)
			}
		}
	}
	return strings.Join(lines, "\n")
}

// findEmbedded records, for each struct that a type leads to, the structs that it embeds.
func findEmbedded(t reflect.Type, embedded map[string][]string) {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return
	}
	name := productionName(t)
	if _, seen := embedded[name]; seen {
		return
	}
	embedded[name] = nil
	for field := range t.Fields() {
		if field.Anonymous {
			embedded[name] = append(embedded[name], productionName(field.Type))
		}
		findEmbedded(field.Type, embedded)
	}
}

func productionName(t reflect.Type) string { return strings.ToUpper(t.Name()[:1]) + t.Name()[1:] }
