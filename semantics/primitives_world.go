package semantics

import (
	"io"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.Write:      {unary: write},
		core.WriteError: {unary: writeError},
		core.ReadLine:   {general: readLine},
		core.Caveat:     {unary: caveat},
		core.Here:       {general: here},
		core.OnFault:    {unary: onFault},
		core.Exit:       {general: exit},
	})
}

func write(f *frame, at *site, s value) value {
	if !s.isText() {
		return f.wrongKind(at, aString, s)
	}
	// The output may be kept in memory, so it counts against the limit.
	if !f.reserve(at, int64(len(s.text().s))) {
		return halted.result()
	}
	f.tracer.note(spec.Wrote, s.text().s)
	if _, err := f.m.output.WriteString(s.text().s); err != nil {
		return halted.result()
	}
	return unit
}

// writeError keeps the two streams in order. Nothing depends on this one, so a failure to write is not the program's.
func writeError(f *frame, at *site, s value) value {
	if !s.isText() {
		return f.wrongKind(at, aString, s)
	}
	f.m.flush()
	if f.m.errors != nil {
		_, _ = io.WriteString(f.m.errors, s.text().s)
	}
	return unit
}

func readLine(f *frame, at *site, _ []value) value {
	f.m.flush()
	mayGoOn := true
	line, err := f.m.input.ReadLine(func(bytes int) bool {
		mayGoOn = f.poll(at, 0) && f.reserve(at, int64(bytes))
		return mayGoOn
	})
	switch {
	case err != nil:
		f.m.result.StreamError = err
		return halted.result()
	case !mayGoOn:
		return halted.result()
	case line == "":
		return unit
	}
	f.tracer.note(spec.Read, line)
	return textValue(strings.TrimSuffix(line, "\n"))
}

func caveat(f *frame, at *site, s value) value {
	if !s.isText() {
		return f.wrongKind(at, aString, s)
	}
	f.caveat(at, s.text().s)
	return unit
}

func here(f *frame, at *site, _ []value) value {
	f.m.allocated(thingSize + valueSize*maxOriginSites)
	return f.originAt(at).value()
}

// faultArity counts the parameters of a function that makes exceptions: condition, message, subject and name.
const faultArity = 4

func onFault(f *frame, at *site, handler value) value {
	if fn := handler.function(); fn == nil || fn.code.arity != faultArity {
		return f.wrongKind(at, aFunction, handler)
	}
	f.m.onFault = handler.function()
	return unit
}

func exit(*frame, *site, []value) value { return halted.result() }
