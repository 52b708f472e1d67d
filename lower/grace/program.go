// Package grace lowers a checked Grace program to the core.
//
// An object constructor is a template, and a class a fresh method that answers one. Numbers are binary64,
// done is the core's unit, and a block is a function; templates from the library answer requests to them all.
// The specification has no formal rules, so the source rules are sem's own. Their main judgements are
// ρ, S ⊢ e ⇓ v, S′, for a phrase, and S ⊢ o.f(v₁, …, vₙ) ⇓ v, S′, for the code that answers a request.
// In a lowering, ⟦e⟧ is the term for the phrase e, and std.m a request of a method of the library.
package grace

import (
	"math"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/grace"
)

// The library's method fault(_,_,_,_) makes an exception of each fault, and rewords those that mention a value.
var words = &core.Vocabulary{
	Unit: "done", True: "true", False: "false", Float: formatNumber, Set: "set",
	Lookup: "lookup({receiver}, {name}) = {owner}.{name}",
	Faults: map[core.Condition]string{
		core.Unset:        "{name} is read before it has been given a value",
		core.NoMethod:     "no method {name} on {subject}",
		core.Confidential: "the method {name} of {subject} is confidential",
		core.WrongKind:    "expected {name}, but got {subject}",
		core.WrongArity:   "{name} is given the wrong number of arguments",
		core.DeadLabel:    "a block cannot return from a method that has already ended",
		core.OutOfRange:   "index {name}",
	},
}

// formatNumber writes the shortest numeral that reads back as x.
func formatNumber(x float64) string {
	const smallest, largest = 1e-6, 1e21 // beyond these a numeral has an exponent
	switch size := math.Abs(x); {
	case x == 0:
		return "0"
	case math.IsInf(x, 1):
		return "infinity"
	case math.IsInf(x, -1):
		return "-infinity"
	case size < smallest || size >= largest:
		return strings.Replace(strconv.FormatFloat(x, 'e', -1, 64), "e-0", "e-", 1)
	case size < 1<<53 && x == math.Trunc(x):
		return strconv.FormatInt(int64(x), 10)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

type lowerer struct {
	*check.Checked
	seed    int64
	routine *routine // the method being lowered, or nil
	serial  int      // the last number used to make a name unique

	inInterface bool // the signatures of an interface are being lowered
}

// Lower returns the core program that means the same. The seed starts the program's random numbers.
// The library is lowered as the run needs it, so the program is for one run at a time.
func Lower(checked *check.Checked, seed int64) *core.Program {
	l := &lowerer{Checked: checked, seed: seed}
	program := &core.Program{Words: words, Body: l.program()}
	for _, global := range kernelGlobals {
		program.Globals = append(program.Globals, string(global))
	}
	for _, m := range l.Modules {
		program.Globals = append(program.Globals, string(moduleGlobal(m)))
		if m.Defaults != nil {
			program.Globals = append(program.Globals, string(defaultsGlobal(m)))
		}
	}
	return program
}

var programRule = spec.Declare("grace/eval/Program", `
	(M₁, …, Mₙ) = modules(program)    started(Sᵢ₋₁, Mᵢ) ⊢ Mᵢ ⇓ oᵢ, S′ᵢ    Sᵢ = ended(S′ᵢ, Mᵢ, oᵢ)
	---
	S₀ ⊢ program ⇓ done, Sₙ

	Each module runs once, and the main one last. An exception that nothing catches ends the run.
	The first term sets up the library and the standard dialect, and the body of the try has the other modules.
	Lowering: {_; try {…} catch %packet ⇒ raise %packet.asString() from (%packet.origin()ⁱ); unit}
	See: Grace specification, Executing a Module`)

func (l *lowerer) program() core.Term {
	var modules core.Seq
	for _, m := range l.Modules {
		modules = append(modules, l.inDialect(m, l.module(m))...)
	}
	run := &core.Try{Body: modules, Name: string(packet), Handler: raiseAgain(request(packet, "asString"))}
	main := l.Modules[len(l.Modules)-1].Tree
	return lower.MarkStatement(programRule, source.Implied("program", main), core.Seq{l.library(), run, core.Unit{}})
}

var moduleRule = spec.Declare("grace/eval/Module", `
	ρ = dialect-names(S₀, dialect)    (parent₁, …, parentₘ) = parents(s₁, …, sₙ)    ρ, Sⱼ₋₁ ⊢ parentⱼ ⇓ Pⱼ, Sⱼ
	(o, S′₀) = allocate(template(ρ; P₁, …, Pₘ; s₁, …, sₙ), Sₘ)    (I₁, …, Iₖ) = initialisers(P₁, …, Pₘ)
	S′ₕ₋₁ ⊢ Iₕ initialises o, S′ₕ    S″₀ = S′ₖ    within(ρ, o), S″ᵢ₋₁ ⊢ sᵢ ⇓ vᵢ, S″ᵢ
	---
	S₀ ⊢ module { dialect; s₁; …; sₙ } ⇓ o, S″ₙ

	A module is an object. Nothing can inherit from it, so the one object is self throughout its text.
	The other members of the template are as in the rule Object.
	Lowering: new template _ {reuse template _ {initialiser λ(y). %M := y}; …}
	See: Grace specification, Modules`)

func (l *lowerer) module(m *check.Module) core.Term {
	const newborn = "%newborn"
	template := l.template(m.Object, m.Name, l.initialisation(m.Object))
	naming := &core.Lambda{Parameters: []string{newborn}, Body: define(moduleGlobal(m), core.Var(newborn))}
	template.Parents = append([]core.Reuse{{Template: &core.Template{Initialiser: naming}}}, template.Parents...)
	if template.Initialiser != nil {
		template.Initialiser.Name = "module " + m.Name
	}
	return lower.Mark(moduleRule, source.Implied("module "+m.Name, m.Tree), &core.New{Template: template})
}

func moduleGlobal(m *check.Module) core.Var {
	if m.Tree == nil {
		return standard
	}
	return core.Var("%" + m.Name + "#" + strconv.Itoa(m.Number))
}

// reference returns the variable that holds an object, for the code inside it.
func reference(o *check.Object) core.Var {
	if o.Depth == 0 {
		return moduleGlobal(o.Module)
	}
	return core.Var(receiverName(o))
}

func receiverName(o *check.Object) string { return "self#" + strconv.Itoa(o.Depth) }

// A framed phrase is some code, with words around it that say what a step does with the code.
type framed struct {
	before string
	source.Located
	after string
}

func (f framed) Phrase() string {
	room := source.PhraseWidth - len(f.before) - len(f.after)
	return f.before + source.Abbreviate(source.Phrase(f.Located), room) + f.after
}

// unique returns a hidden name that no other declaration has.
func (l *lowerer) unique(name string) string {
	l.serial++
	return "%" + name + "#" + strconv.Itoa(l.serial)
}

func request(receiver core.Term, name string, arguments ...core.Term) *core.Request {
	return &core.Request{Receiver: receiver, Name: name, Arguments: arguments}
}

// inside is a request that a confidential method may answer.
func inside(receiver core.Term, name string, arguments ...core.Term) *core.Request {
	return &core.Request{Receiver: receiver, Name: name, Arguments: arguments, Inside: true}
}

// std requests a helper of the library, whose name has one part.
func std(word string, arguments ...core.Term) core.Term {
	return inside(standard, ast.Canonical(word, len(arguments)), arguments...)
}
