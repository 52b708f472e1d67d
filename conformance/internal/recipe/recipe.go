// Package recipe turns a generator's texts into programs that meet a caller's demands.
//
// Each attempt at a program goes through up to four steps, and sem runs it after each:
//
//  1. The language's generator writes it, leaving out the topics that entail an avoided feature.
//  2. Whatever phrases still use an avoided feature are cut out of its tree.
//  3. It is spelt in other ways, if lexical variety is wanted.
//  4. It is spoilt, if it is to have a lexical or a syntax error.
//
// The result is a draft. The first draft for a seed that ends as intended, and depends on nothing that the
// language leaves open, is the program. Its control is the same attempt made without the fault.
//
// Steps 1 and 2 are called steering. Cutting takes one run of sem for each text that it tries, and some features are
// so common that it would try hundreds. So each draft may take only a few runs, a draft that needs more is followed
// by a smaller one, and the caller gives an allowance of runs for the whole program. The allowance decides only
// whether a seed gives a program, and never which.
package recipe

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
)

// A Flaw is what is to be wrong with a program.
type Flaw int

// The flaws.
const (
	None Flaw = iota
	RuntimeError
	StaticError
	SyntaxError
	LexicalError
)

// Status is how a program with the flaw ends.
func (f Flaw) Status() sem.Status {
	return [...]sem.Status{sem.OK, sem.RuntimeError, sem.StaticError, sem.SyntaxError, sem.SyntaxError}[f]
}

// A Recipe says what programs to make.
type Recipe struct {
	Language *gen.Language
	Flaw     Flaw
	Portable bool
	Lexical  bool
	Avoided  map[string]bool // features, as [Resolve] gives them
}

// A Draft is one attempt at a program, and what became of it.
type Draft struct {
	Text    string
	Fault   string // what was done wrong on purpose
	Outcome *sem.Outcome
	Fit     bool // it meets the recipe
}

// A Result is what was made of a seed.
type Result struct {
	Program Draft
	Control Draft // the program itself, if that passes its checks
	Runs    int   // of sem, whether or not a program came of them
}

// ErrUnavoidable says that every attempt used a feature that was to be avoided.
var ErrUnavoidable = errors.New("no generated program can do without it")

// FullAllowance is enough runs for any seed that is not steered, and for nearly any that can be.
const FullAllowance = 600

const (
	maxAttempts = 60
	maxOutput   = 8 << 10
)

// Make returns the program for a seed. The allowance is how many texts sem may run to find it.
func (r Recipe) Make(ctx context.Context, seed int64, allowance int) (Result, error) {
	m := &maker{Recipe: r, ctx: ctx, allowance: allowance}
	for attempt := 0; attempt < maxAttempts && m.err == nil; attempt++ {
		order := m.order(seed, attempt)
		program := m.draft(order)
		control := program
		if program.Fit && r.Flaw >= StaticError {
			control = m.sound(order)
		}
		if control.Fit && m.err == nil {
			return Result{program, control, m.runs}, nil
		}
	}
	switch {
	case m.err != nil:
	case len(r.Avoided) > 0:
		m.err = ErrUnavoidable
	default:
		m.err = fmt.Errorf("seed %d gives no %s program whose outcome is %s", seed, r.Language.Name, r.Flaw.Status())
	}
	return Result{Runs: m.runs}, m.err
}

// FirstDraft returns the first attempt for a seed, whether or not it is fit.
func (r Recipe) FirstDraft(ctx context.Context, seed int64) (Draft, error) {
	m := &maker{Recipe: r, ctx: ctx, allowance: FullAllowance}
	draft := m.draft(m.order(seed, 0))
	return draft, m.err
}

// A maker follows a recipe for one seed, and counts its work. Once it has an error, no draft is fit.
type maker struct {
	Recipe
	ctx             context.Context
	runs, allowance int
	abandoned       int // drafts that could not be steered
	err             error
}

// spend reports whether sem may run one more text, and counts that run.
func (m *maker) spend() bool {
	m.err = cmp.Or(m.err, context.Cause(m.ctx))
	if m.err == nil && m.runs >= m.allowance {
		m.err = ErrUnavoidable
	}
	if m.err == nil {
		m.runs++
	}
	return m.err == nil
}

func (m *maker) order(seed int64, attempt int) gen.Order {
	return gen.Order{
		Seed: seed, Attempt: attempt, Aim: m.Flaw.Status(), Portable: m.Portable,
		Avoided: m.Avoided, Halvings: min(m.abandoned, maxHalvings),
	}
}

func (m *maker) draft(order gen.Order) Draft {
	switch m.Flaw {
	case None:
		return m.sound(order)
	case SyntaxError:
		return m.spoilt(order, m.Language.Garble)
	case LexicalError:
		return m.spoilt(order, m.Language.Misspell)
	}
	text, fault := m.Language.Faulty(order)
	draft := m.finish(text, order, m.Flaw)
	draft.Fault = fault
	return draft
}

func (m *maker) sound(order gen.Order) Draft { return m.finish(m.Language.Sound(order), order, None) }

func (m *maker) spoilt(order gen.Order, spoil func(string, gen.Order) (text, fault string)) Draft {
	draft := m.sound(order)
	if !draft.Fit {
		return draft
	}
	text, fault := spoil(draft.Text, order)
	draft = m.run(text, m.Flaw)
	draft.Fault, draft.Fit = fault, draft.Fit && m.avoids(text)
	return draft
}

// finish steers and respells a generator's text.
func (m *maker) finish(text string, order gen.Order, flaw Flaw) Draft {
	draft := m.run(text, flaw)
	if draft.Fit && len(m.Avoided) > 0 {
		draft = m.steer(draft, order, flaw)
	}
	if draft.Fit && m.Lexical {
		draft = m.run(m.Language.Respell(draft.Text, order), flaw)
		draft.Fit = draft.Fit && m.avoids(draft.Text)
	}
	return draft
}

func (m *maker) run(text string, flaw Flaw) Draft {
	draft := Draft{Text: text}
	if m.spend() {
		var err error
		draft.Outcome, err = sem.Eval(m.ctx, sourcesOf(text), m.options())
		m.err = cmp.Or(context.Cause(m.ctx), err)
		draft.Fit = m.err == nil && m.endsAsIntended(text, draft.Outcome, flaw)
	}
	return draft
}

func (r Recipe) options() sem.Options {
	return sem.Options{Language: r.Language.Name, Edition: r.Language.Edition, Limits: gen.Limits}
}

func sourcesOf(text string) []sem.Source { return []sem.Source{{Name: "draft", Text: []byte(text)}} }

func (r Recipe) endsAsIntended(text string, o *sem.Outcome, flaw Flaw) bool {
	switch {
	case o.Status != flaw.Status() || len(o.Caveats) > 0 || len(o.Stdout) > maxOutput:
		return false
	case r.Portable && r.Language.OpenOutput != nil && r.Language.OpenOutput.MatchString(o.Stdout):
		return false
	case flaw == None:
		return len(o.Diagnostics) == 0 && o.Stdout != ""
	case flaw == SyntaxError || flaw == LexicalError:
		isInvalid := func(token syntax.Token) bool { return token.Kind == syntax.Invalid }
		return slices.ContainsFunc(r.Language.Tokens(text), isInvalid) == (flaw == LexicalError)
	}
	return len(o.Diagnostics) == 1
}
