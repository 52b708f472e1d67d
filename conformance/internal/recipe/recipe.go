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
package recipe

import (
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

	cuts int // how many texts were tried to steer it
}

// ErrUnavoidable says that every attempt used a feature that was to be avoided.
var ErrUnavoidable = errors.New("no generated program can do without it")

const (
	maxAttempts = 60
	maxOutput   = 8 << 10
)

// Make returns the program for a seed, and its control. A program that passes its checks has none.
func (r Recipe) Make(seed int64) (program, control Draft, err error) {
	for attempt, cuts := 0, 0; attempt < maxAttempts && cuts < 3*maxCuts; attempt++ {
		program, err = r.Draft(seed, attempt)
		cuts += program.cuts
		if err != nil || program.Fit && r.Flaw < StaticError {
			return program, program, err
		}
		if !program.Fit {
			continue
		}
		control, err = r.sound(r.order(seed, attempt))
		cuts += control.cuts
		if err != nil || control.Fit {
			return program, control, err
		}
	}
	if len(r.Avoided) > 0 {
		return Draft{}, Draft{}, ErrUnavoidable
	}
	return Draft{}, Draft{}, fmt.Errorf("seed %d gives no %s program whose outcome is %s",
		seed, r.Language.Name, r.Flaw.Status())
}

func (r Recipe) order(seed int64, attempt int) gen.Order {
	return gen.Order{Seed: seed, Attempt: attempt, Aim: r.Flaw.Status(), Portable: r.Portable, Avoided: r.Avoided}
}

// Draft makes one attempt.
func (r Recipe) Draft(seed int64, attempt int) (Draft, error) {
	order := r.order(seed, attempt)
	switch r.Flaw {
	case None:
		return r.sound(order)
	case SyntaxError:
		return r.spoilt(order, r.Language.Garble)
	case LexicalError:
		return r.spoilt(order, r.Language.Misspell)
	}
	text, fault := r.Language.Faulty(order)
	draft, err := r.finish(text, order, r.Flaw)
	draft.Fault = fault
	return draft, err
}

func (r Recipe) sound(order gen.Order) (Draft, error) {
	return r.finish(r.Language.Sound(order), order, None)
}

func (r Recipe) spoilt(order gen.Order, spoil func(string, gen.Order) (text, fault string)) (Draft, error) {
	draft, err := r.sound(order)
	if err != nil || !draft.Fit {
		return draft, err
	}
	text, fault := spoil(draft.Text, order)
	draft, err = r.run(text, r.Flaw)
	draft.Fault, draft.Fit = fault, draft.Fit && r.avoids(text)
	return draft, err
}

// finish steers and respells a generator's text.
func (r Recipe) finish(text string, order gen.Order, flaw Flaw) (Draft, error) {
	draft, err := r.run(text, flaw)
	if err == nil && draft.Fit && len(r.Avoided) > 0 {
		draft = r.steer(draft, flaw)
	}
	if err == nil && draft.Fit && r.Lexical {
		draft, err = r.run(r.Language.Respell(draft.Text, order), flaw)
		draft.Fit = draft.Fit && r.avoids(draft.Text)
	}
	return draft, err
}

func (r Recipe) run(text string, flaw Flaw) (Draft, error) {
	outcome, err := sem.Eval(context.Background(), sourcesOf(text), r.options())
	return Draft{Text: text, Outcome: outcome, Fit: err == nil && r.endsAsIntended(text, outcome, flaw)}, err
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
