package core

// EachPart calls visit on each immediate subterm of a term. A [Deferred] method is not among them.
func EachPart(term Term, visit func(Term)) {
	each := func(parts ...Term) {
		for _, part := range parts {
			if part != nil {
				visit(part)
			}
		}
	}
	switch t := term.(type) {
	case *Assign:
		each(t.Value)
	case *Let:
		for _, binding := range t.Bindings {
			each(binding.Value)
		}
		each(t.Body)
	case Seq:
		each(t...)
	case *If:
		each(t.Test, t.Then, t.Else)
	case *While:
		each(t.Test, t.Body)
	case *Lambda:
		each(t.Body)
	case *Apply:
		each(t.Function)
		each(t.Arguments...)
	case *Prim:
		each(t.Arguments...)
	case *Label:
		each(t.Body)
	case *Break:
		each(t.Value)
	case *Raise:
		each(t.Value, t.Origin)
	case *Try:
		each(t.Body, t.Handler)
	case *Finally:
		each(t.Body, t.Cleanup)
	case *Template:
		eachTemplatePart(t, visit)
	case *New:
		each(t.Template)
	case *Field:
		each(t.Object)
	case *SetField:
		each(t.Value, t.Object)
	case *Request:
		each(t.Receiver, t.Via)
		each(t.Arguments...)
	case *Mark:
		each(t.Term)
	}
}

func eachTemplatePart(t *Template, visit func(Term)) {
	for _, parent := range t.Parents {
		visit(parent.Template)
	}
	for _, method := range t.Methods {
		if body, ok := method.Body.(*Lambda); ok {
			visit(body)
		}
	}
	if t.Initialiser != nil {
		visit(t.Initialiser)
	}
}
