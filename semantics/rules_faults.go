package semantics

import (
	"fmt"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// fault is what a rule gives when a premise fails: the run-time error that the language defines, if it defines one.
func (f *frame) fault(at *site, condition core.Condition, name string, subject value) value {
	m := f.m
	wording, defined := m.words.Faults[condition]
	if !defined {
		cause := fmt.Sprintf("%s: %s, %s", condition, name, m.describe(subject))
		return f.halt(at, source.InternalError, "the run is stuck ("+cause+"); this is a bug in sem")
	}
	name = core.SourceName(name)
	message := strings.NewReplacer("{name}", name, "{subject}", m.describe(subject)).Replace(wording)
	f.tracer.note(spec.Violated, message)
	f.tracer.beginAuxiliary(faultRule, "fault", string(condition))
	if m.onFault == nil {
		return f.faultMessage(at, message)
	}
	return f.faultHandled(at, textValue(string(condition)), textValue(message), subject, textValue(name))
}

// wrongKind is the fault of an operand that is not the kind of value named. It passes an abrupt completion on.
func (f *frame) wrongKind(at *site, wanted string, operand value) value {
	if operand.abrupt() {
		return operand
	}
	return f.fault(at, core.WrongKind, wanted, operand)
}

var faultRule = spec.Declare("core/Fault", `
	σ(on-fault) = unset    s′ = message(κ, s, v, σ)
	---
	fault(κ, s, v, σ) ⇓ ⟨raise(s′), σ⟩

	A fault raises its message, in the words of the program's language.`)

func (f *frame) faultMessage(at *site, message string) value {
	return f.raise(textValue(message), f.originAt(at))
}

var faultHandledRule = spec.Declare("core/Fault-Handled", `
	σ(on-fault) = f    s′ = message(κ, s, v, σ)    call(f, κ, s′, v, s, σ) ⇓ ⟨v′, σ′⟩
	---
	fault(κ, s, v, σ) ⇓ ⟨raise(v′), σ′⟩

	Once on-fault has put a function in the store, a fault raises what that function makes of it.`)

func (f *frame) faultHandled(at *site, condition, message, subject, name value) value {
	f.by(faultHandledRule)
	exception := f.applyAside(at, f.m.onFault, condition, message, subject, name)
	if exception.abrupt() {
		return exception
	}
	return f.raise(exception, f.originAt(at))
}
