package static

import (
	"strings"

	"github.com/sem-lang/sem/syntax/source"
	names "github.com/sem-lang/sem/types/grace"
)

// maxWidth is the most characters in which a type is shown. Its whole text may be exponentially long.
const maxWidth = 80

// String writes the type as an annotation would, where one could.
func (t *Type) String() string {
	var p printer
	p.print(t)
	return source.Abbreviate(p.String(), maxWidth)
}

type printer struct{ strings.Builder }

var operators = map[kind]string{variantKind: " | ", intersectionKind: " & ", unionKind: " + ", differenceKind: " - "}

func (p *printer) print(t *Type) {
	const bytesPerCharacter = 4
	if p.Len() > bytesPerCharacter*maxWidth {
		return
	}
	switch t.kind {
	case unknownKind:
		p.WriteString("Unknown")
	case noneKind:
		p.WriteString("None")
	case variableKind:
		p.WriteString(t.site.name)
	case namedKind:
		p.WriteString(t.site.name)
		if own := t.parts[len(t.parts)-len(t.site.declaration.TypeParameters):]; len(own) > 0 {
			p.list("⟦", own, ", ", "⟧")
		}
	case interfaceKind:
		p.methods("interface", t.site.order)
	case objectKind, interiorKind:
		p.object(t.site.object)
	case blockKind:
		last := len(t.parts) - 1
		if last == 0 {
			p.list("{ → ", t.parts, "", " }")
			return
		}
		p.list("{ ", t.parts[:last], ", ", " → ")
		p.list("", t.parts[last:], "", " }")
	case matchingKind:
		p.print(t.parts[0])
	default:
		p.operation(t)
	}
}

func (p *printer) list(opening string, items []*Type, separator, closing string) {
	p.WriteString(opening)
	for i, item := range items {
		if i > 0 {
			p.WriteString(separator)
		}
		p.print(item)
	}
	p.WriteString(closing)
}

func (p *printer) operation(t *Type) {
	for i, part := range t.parts {
		if i > 0 {
			p.WriteString(operators[t.kind])
		}
		if operators[part.kind] != "" && (part.kind != t.kind || i > 0) {
			p.list("(", []*Type{part}, "", ")")
		} else {
			p.print(part)
		}
	}
}

func (p *printer) methods(keyword string, all []string) {
	p.WriteString(keyword + " { " + strings.Join(all[:min(len(all), maxWidth)], "; ") + " }")
}

// object shows the public attributes that the constructor declares, and an ellipsis for those that it reuses.
func (p *printer) object(o *names.Object) {
	if o.Depth == 0 {
		p.WriteString("module " + o.Module.Name)
		return
	}
	var public []string
	for _, d := range o.Declarations() {
		if d.Public {
			public = append(public, d.Name)
		}
	}
	if len(o.Parents) > 0 {
		public = append(public, "…")
	}
	p.methods("object", public)
}

// String writes the signature with no name.
func (s *signature) String() string {
	var p printer
	if len(s.parameters) > 0 {
		p.list("(", s.parameters, ", ", ") ")
	}
	p.list("→ ", []*Type{s.result}, "", "")
	return source.Abbreviate(p.String(), maxWidth)
}
