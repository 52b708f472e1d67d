// Package blame turns many disagreements between an implementation and sem into a few findings, one for each bug.
//
// # Terms
//
// A trial is one program, with what sem did and the verdict on what the implementation did. The symptom of a trial
// that fails is the first thing that went wrong, with the implementation's own message. A witness is a failing
// program that has been reduced until nothing more can be taken out without changing its symptom. A finding is a
// group of witnesses that seem to show one bug.
//
// A feature is something that a program has and that a generator can leave out: a rule, an operator, a built-in
// method, or one rule directly within another. A trait is the like for a run: that a rule was applied, perhaps to
// some operator or with some premise. Features say what to stop generating, and traits say which rule to suspect.
// A mark is either. A spectrum counts how many failing and how many passing programs have each mark.
//
// A journal is a record of what a witness printed, and of the steps in which it did. If the implementation printed
// the same things in another order, the journal shows which rule's premises were out of turn (order.go).
//
// # Method
//
// An [Inquiry] is shown every trial, and examines the failing ones, the smallest first.
//
//  1. A program that has a finding's symptom and the feature blamed for it resembles that finding, and is not reduced.
//     A campaign generates it again without the feature, to see whether it then still fails. Where that cannot be
//     done, the blame must first be confirmed by a message or by three witnesses.
//  2. Any other is reduced (reduction.go). A candidate must stay as fit as the program was, and keep its symptom,
//     so that the reduction cannot drift to another bug.
//  3. Each feature and trait of the witness is rated by how well it tells failing programs from passing ones, by the
//     phi coefficient (spectrum.go). There are three bodies of evidence, which count equally: the candidates of the
//     reduction, which differ little; all the programs compared; and the witness's neighbours, which are the cases of
//     the built-in suite that are most like it (neighbours.go).
//  4. The witness joins a finding if it has that finding's message, or if one feature is telling for both.
//     Otherwise it starts a finding, whose suspects are the rules of its best traits (suspects.go).
//  5. The best feature that all of a finding's witnesses share is blamed, and later programs are generated without
//     it. If that was too narrow the bug comes back, and the second witness corrects the choice.
//
// If the only cases of the suite that have the witness's message are marked as resting on a choice of sem's, the
// witness is taken to rest on it too. All such witnesses of one choice are one finding, and nothing is left out for it.
//
// A missed error needs less. Such a program breaks one premise, which sem names, so that is its symptom and its
// cause. It hides no other bug, and nothing has to be left out for it.
package blame

import (
	"context"
	"sync"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/message"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Program is a text in its surroundings: its input, its modules and the stage under test.
type Program interface {
	// Replay has sem run the program again, with the observer of its evaluation and that of its checks.
	// Either may be nil.
	Replay(ctx context.Context, limits sem.Limits, evaluation, checks spec.Observer) sem.Status
	// Vary has sem run another text in the same surroundings. It returns nil if that text cannot be a fair test.
	Vary(ctx context.Context, text string, limits sem.Limits) *Trial
	// Try has the implementation run the program.
	Try(ctx context.Context) (Verdict, error)
	// Features lists the features that can matter at the stage under test.
	Features() []string
}

// A Trial is a program that sem has run, and that the implementation has run if there is a verdict.
type Trial struct {
	Program  Program
	Text     string
	Language *gen.Language
	Outcome  *sem.Outcome // sem's
	Choice   string       // of sem's, on which a case of the suite rests
	Verdict

	traits   lazySet[trait]
	features lazySet[string]
}

// A Verdict compares the implementation's run with sem's.
type Verdict struct {
	Standing Standing
	Symptom  Symptom
	Agreed   int    // how many bytes of output were right
	Printed  string // by the implementation, if that differs but is as long
}

// A Standing says whether the two runs agree.
type Standing int

// The standings.
const (
	Untried Standing = iota
	Agrees
	Differs
	Undecided // the language's definition allows both
)

// A Symptom is the first thing that went wrong in a run.
type Symptom struct {
	Way Way
	// Message is the implementation's, if it failed.
	Message message.Message
	// Complaint is sem's message, if the symptom is about an error that sem found.
	Complaint message.Message
}

// A Way is a kind of symptom.
type Way int

// The ways.
const (
	WrongOutput Way = iota + 1
	WrongResult
	FalseError
	MissedError
	WrongError
	Crash
	NoAnswer
	Misread // the command's output has been misunderstood, whatever the program; Message says how to mend that
)

// Same reports whether two symptoms are alike in every part.
func (s Symptom) Same(other Symptom) bool {
	return s.Way == other.Way && s.Message.Same(other.Message) && s.Complaint.Same(other.Complaint)
}

// namesItsCause reports whether all programs with the symptom can be taken to show one bug. That cannot be said of
// a wrong answer, or of a message as bare as "Segmentation fault".
func (s Symptom) namesItsCause() bool {
	return s.Complaint.SaysSomething() || s.Message.SaysSomething() && s.Way != Crash && s.Way != NoAnswer
}

// hidesOthers reports whether the bug may keep a program from showing another.
func (s Symptom) hidesOthers() bool { return s.Way != Misread && !s.Complaint.SaysSomething() }

func (t *Trial) shows(symptom Symptom) bool { return t.Standing == Differs && t.Symptom.Same(symptom) }

func (t *Trial) firstError() sem.Diagnostic {
	first, _ := source.Diagnostics(t.Outcome.Diagnostics).FirstError()
	return first
}

func (t *Trial) featureSet() map[string]bool {
	return t.features.get(func(features map[string]bool) {
		for _, feature := range t.Program.Features() {
			features[feature] = true
		}
	})
}

// A lazySet is filled when it is first needed, since that takes a run of the program.
type lazySet[Member comparable] struct {
	once    sync.Once
	members map[Member]bool
}

func (s *lazySet[Member]) get(fill func(map[Member]bool)) map[Member]bool {
	s.once.Do(func() {
		s.members = map[Member]bool{}
		fill(s.members)
	})
	return s.members
}
