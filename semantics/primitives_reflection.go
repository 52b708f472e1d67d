package semantics

import (
	"maps"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

func init() {
	define(map[*core.Primitive]delta{
		core.RespondsToAll: {binary: respondsToAll},
		core.MethodNames:   {unary: methodNames},
		core.NearestMethod: {binary: nearestMethod},
		core.Perform:       {binary: perform},
		core.OriginCalls:   {unary: originCalls},
	})
}

func respondsToAll(f *frame, at *site, v, names value) value {
	t := f.m.templateOf(v)
	switch {
	case !names.isText():
		return f.wrongKind(at, aString, names)
	case t == nil:
		return boolValue(strings.TrimSpace(names.text().s) == "")
	}
	return boolValue(t.layout.answersAll(names.text().s))
}

// answersAll remembers its verdicts, since a program asks the same few questions again and again.
func (l *layout) answersAll(names string) bool {
	verdict, known := l.verdicts[names]
	if !known {
		verdict = !slices.ContainsFunc(strings.Fields(names), func(name string) bool { return !l.answers(name) })
		if l.verdicts == nil {
			l.verdicts = map[string]bool{}
		}
		l.verdicts[names] = verdict
	}
	return verdict
}

func (l *layout) answers(name string) bool {
	m := l.member(name)
	return m != nil && !m.confidential
}

func (m *machine) publicNames(v value) []string {
	t := m.templateOf(v)
	if t == nil {
		return nil
	}
	declared := map[string]*method{}
	t.layout.collectMethods(declared)
	isPrivate := func(name string) bool { return core.Hidden(name) || !t.layout.answers(name) }
	return slices.DeleteFunc(slices.Sorted(maps.Keys(declared)), isPrivate)
}

func (l *layout) collectMethods(into map[string]*method) {
	maps.Copy(into, l.own.methods)
	for _, parent := range l.parents {
		parent.collectMethods(into)
	}
}

func methodNames(f *frame, at *site, v value) value {
	var names []value
	for _, name := range f.m.publicNames(v) {
		names = append(names, f.newText(name))
	}
	return arrayOf(f, at, names)
}

// nearestMethod prefers a name that differs only from its first bracket on, and otherwise looks for a misspelling.
func nearestMethod(f *frame, at *site, v, name value) value {
	if !name.isText() {
		return f.wrongKind(at, aString, name)
	}
	names := f.m.publicNames(v)
	word, _, _ := strings.Cut(name.text().s, "(")
	for _, candidate := range names {
		if candidate == word || strings.HasPrefix(candidate, word+"(") {
			return f.newText(candidate)
		}
	}
	const shortestWord = 3 // Any two operators are nearly alike.
	if len([]rune(word)) < shortestWord {
		return unit
	}
	if nearest, found := source.Nearest(name.text().s, slices.Values(names)); found {
		return f.newText(nearest)
	}
	return unit
}

// perform applies λ(receiver). receiver.m(), so that the rules for requests do the work.
func perform(f *frame, at *site, v, name value) value {
	if !name.isText() {
		return f.wrongKind(at, aString, name)
	}
	const receiver = "%receiver"
	body := &core.Request{Receiver: core.Var(receiver), Name: name.text().s}
	term := &core.Lambda{Parameters: []string{receiver}, Body: body}
	code := newLinker(f.m, nil, term).procedure(term, &captures{}, false)
	return f.applyAside(at, &function{header: header{shape: functionShape + 1}, code: code}, v)
}

func originCalls(f *frame, at *site, o value) value {
	if o.origin() == nil {
		return f.wrongKind(at, anOrigin, o)
	}
	var calls []value
	for _, call := range o.origin().sites {
		line := intValue(int64(call.span.Position().Line))
		routine, file := f.newText(call.routine.name), f.newText(call.span.FileName())
		calls = append(calls, arrayOf(f, at, []value{routine, file, line}))
	}
	return arrayOf(f, at, calls)
}
