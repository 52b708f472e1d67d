package semantics

import "github.com/sem-lang/sem/syntax/core"

func init() {
	define(map[*core.Primitive]delta{
		core.AnswerWith:   {binary: answerWith},
		core.TemplateOf:   {unary: templateOf},
		core.TemplateName: {unary: templateName},
		core.IsA:          {binary: isA},
		core.Responds:     {binary: responds},
		core.Copy:         {unary: shallowCopy},
		core.Identity:     {unary: identity},
	})
}

// answerWith works once for each kind, since requests remember their answers.
func answerWith(f *frame, at *site, v, t value) value {
	switch {
	case t.template() == nil:
		return f.wrongKind(at, aTemplate, t)
	case f.m.templateOf(v) != nil:
		return f.wrongKind(at, "a value with no template", v)
	}
	f.m.builtIn[v.head.shape] = t.template()
	if v.isInt() || v.big() != nil { // Integers are one kind, though they have two shapes.
		f.m.builtIn[intShape], f.m.builtIn[bigShape] = t.template(), t.template()
	}
	return unit
}

func templateOf(f *frame, at *site, v value) value {
	t := f.m.templateOf(v)
	if t == nil {
		return f.wrongKind(at, "a value with a template", v)
	}
	return t.value()
}

func templateName(f *frame, at *site, t value) value {
	if t.template() == nil {
		return f.wrongKind(at, aTemplate, t)
	}
	return f.newText(t.template().name())
}

func isA(f *frame, at *site, v, t value) value {
	if t.template() == nil {
		return f.wrongKind(at, aTemplate, t)
	}
	own := f.m.templateOf(v)
	return boolValue(own != nil && own.includes(t.template()))
}

func responds(f *frame, at *site, v, name value) value {
	if !name.isText() {
		return f.wrongKind(at, aString, name)
	}
	t := f.m.templateOf(v)
	return boolValue(t != nil && t.layout.answers(name.text().s))
}

func shallowCopy(f *frame, at *site, v value) value {
	o := v.object()
	if o == nil {
		return v
	}
	duplicate := f.m.newObject(o.template, o.fields)
	if f.tracer != nil {
		f.tracer.created(at, duplicate)
	}
	return duplicate.value()
}

func identity(_ *frame, _ *site, v value) value {
	if o := v.object(); o != nil {
		return intValue(int64(o.identity))
	}
	return intValue(0)
}
