package core

import "fmt"

func objectNotation(term Term) form {
	switch t := term.(type) {
	case *Template:
		return templateNotation(t)
	case *New:
		return form{text("new "), sub(t.Template)}
	case *Field:
		return append(receiverNotation(t.Object), text("→", t.Name))
	case *SetField:
		return append(receiverNotation(t.Object), text("→", t.Name, " := "), sub(t.Value))
	case *Request:
		return requestNotation(t)
	}
	panic(fmt.Sprintf("core: no notation for %T", term))
}

// receiverNotation brackets the terms that would otherwise seem to take in what follows them.
func receiverNotation(t Term) form {
	switch Unmarked(t).(type) {
	case *Assign, *SetField, *Lambda, *Break, *Raise, *New:
		return form{text("("), sub(t), text(")")}
	}
	return form{sub(t)}
}

func requestNotation(t *Request) form {
	f := receiverNotation(t.Receiver)
	if t.Via != nil {
		f = append(f, text("@"), sub(t.Via))
	}
	f = append(append(f, text(".", t.Name)), argumentNotation(t.Arguments)...)
	return append(f, text(when(t.ReceiverLast, "ˡ"), when(t.Inside, "ⁱ"), when(t.AsTemplate, "ᵗ")))
}

func when(condition bool, words string) string {
	if condition {
		return words
	}
	return ""
}

func templateNotation(t *Template) form {
	var members []form
	for _, parent := range t.Parents {
		members = append(members, reuseNotation(parent))
	}
	for _, field := range t.Fields {
		member := form{text("field ", field.Name)}
		if field.Default != nil {
			member = append(member, text(" = "), sub(field.Default))
		}
		members = append(members, member)
	}
	for _, method := range t.Methods {
		members = append(members, methodNotation(method))
	}
	if t.Initialiser != nil {
		members = append(members, form{text("initialiser "), sub(t.Initialiser)})
	}
	f := form{text("template ", t.Name, " {"), {indent: 1}}
	for _, member := range members {
		f = append(f, space, part{group: member}, text(";"))
	}
	return append(f, outdent, text("}"))
}

func reuseNotation(parent Reuse) form {
	f := form{text("reuse "), sub(parent.Template)}
	for _, alias := range parent.Aliases {
		f = append(f, text(" alias ", alias.New, " = ", alias.Old))
	}
	for _, name := range parent.Excludes {
		f = append(f, text(" exclude ", name))
	}
	return f
}

func methodNotation(m Method) form {
	heading := text(when(m.Confidential, "confidential "), when(m.Fresh, "fresh "),
		when(m.Priority == Default, "default "), when(m.Priority == Required, "required "), "method ", m.Name, " = ")
	switch body := m.Body.(type) {
	case *Lambda:
		return form{heading, sub(body)}
	case *Primitive:
		return form{heading, text("primitive ", body.Name)}
	case Reader:
		return form{heading, text("reader ", string(body))}
	case Writer:
		return form{heading, text("writer ", string(body))}
	case Applier:
		return form{heading, text("applier")}
	}
	return form{heading, text("(library)")}
}
