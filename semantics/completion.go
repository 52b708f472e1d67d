package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A completion says how a term ended. A break or an exception leaves its value in machine.carried.
type completion uint64

const (
	normal completion = iota
	raised
	halted     // by a limit or by exit: nothing catches it, and no cleanup runs
	firstLabel // each label has a number after this
)

func (c completion) result() value { return value{bits: uint64(c)} }

func (v value) completion() completion {
	if v.abrupt() {
		return completion(v.bits)
	}
	return normal
}

func (m *machine) newLabel() completion {
	m.labels++
	return completion(m.labels)
}

func (f *frame) raise(exception value, from *origin) value {
	f.m.carried, f.m.origin = exception, from
	return raised.result()
}

func (f *frame) halt(at *site, kind source.Kind, message string) value {
	f.tracer.note(spec.Violated, message)
	failure := f.originAt(at).diagnostic(kind, message)
	failure.Rule = ""
	f.m.result.Failure = &failure
	return halted.result()
}

// caveat records the first time that the run meets an open point.
func (f *frame) caveat(at *site, message string) {
	if message == "" || f.m.caveated[message] {
		return
	}
	f.m.caveated[message] = true
	f.tracer.note(spec.Caveat, message)
	caveat := f.originAt(at).diagnostic(source.Warning, message)
	caveat.Stack = nil
	f.m.result.Caveats = append(f.m.result.Caveats, caveat)
}

// An origin is the user's part of the call stack at some moment.
type origin struct {
	header
	sites   []*site // innermost first
	omitted int     // the calls beyond those
}

// maxOriginSites keeps raising cheap at any depth.
const maxOriginSites = 20

func (f *frame) originAt(at *site) *origin {
	o := &origin{header: header{shape: originShape}}
	for ; f != nil; at, f = f.from, f.caller {
		if len(o.sites) == maxOriginSites {
			o.omitted = f.depth + 1
			break
		}
		if at.span.InUserCode() {
			o.sites = append(o.sites, at)
		}
	}
	return o
}

func (o *origin) diagnostic(kind source.Kind, message string) source.Diagnostic {
	d := source.Diagnostic{Kind: kind, Message: source.ClipWords(message)}
	if len(o.sites) > 0 {
		d.Span, d.Rule = o.sites[0].span, o.sites[0].rule.Name()
	}
	calls := make([]source.Call, len(o.sites))
	for i, at := range o.sites {
		calls[i] = source.Call{Routine: at.routine.name, Span: at.span}
	}
	d.Stack = source.NewStack(calls, o.omitted)
	return d
}
