package blame

import (
	"cmp"
	"context"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
)

// A Bench is what an inquiry needs of the test that it serves.
type Bench interface {
	// Suite returns the valid built-in cases of a witness's language and edition, the same ones each time.
	Suite(ctx context.Context, witness *Trial) ([]*Trial, error)
	// Each does n pieces of work in parallel.
	Each(ctx context.Context, n int, work func(ctx context.Context, i int) error) error
	// Reducing is told how many of its [MaxRuns] a reduction has used.
	Reducing(runs int)
}

// An Inquiry gathers the findings of one test. It is not safe for concurrent use.
type Inquiry struct {
	Bench  Bench
	Limits sem.Limits // on sem's runs

	findings          []*Finding
	agreed, disagreed []*Trial
}

// A Finding is a group of witnesses that seem to show one bug.
type Finding struct {
	Witness  *Trial   // the first
	Runs     int      // of the implementation, to reduce it
	Suspects []string // the names of the rules likeliest to be broken, in that order
	// Blamed are the features that the bug seems to need, the likeliest first. It has none if it hides no other bug.
	Blamed []string

	witnesses []rated
	formerly  []string // each feature that has been blamed first
}

// A rated witness has a rating for each of its features.
type rated struct {
	*Trial
	ratings map[string]float64
}

// maxEvidence is how many of the programs on which both agree, and of the others, are kept as evidence.
const maxEvidence = 100

// Note keeps a trial as evidence.
func (q *Inquiry) Note(t *Trial) {
	if t.Standing == Agrees && len(q.agreed) < maxEvidence {
		q.agreed = append(q.agreed, t)
	} else if t.Standing == Differs {
		q.disagreed = append(q.disagreed[max(0, len(q.disagreed)+1-maxEvidence):], t)
	}
}

// Resembled returns the finding whose bug a failing program probably shows, or nil.
func (q *Inquiry) Resembled(t *Trial) *Finding {
	for _, f := range q.findings {
		if f.isResembledBy(t) {
			return f
		}
	}
	return nil
}

// enoughWitnesses is the number after which one more adds little.
const enoughWitnesses = 4

func (f *Finding) isResembledBy(t *Trial) bool {
	symptom := f.Witness.Symptom
	switch {
	case t.Language != f.Witness.Language:
		return false
	case sameOversight(f.Witness, t):
		return true
	case !f.hasSymptom(t.Symptom):
		return false
	case len(f.formerly) == 0, symptom.namesItsCause() && len(f.witnesses) >= enoughWitnesses:
		return true
	}
	return slices.ContainsFunc(f.formerly, func(feature string) bool { return t.featureSet()[feature] })
}

// IsDoubtful reports whether a program that resembles the finding might well show another bug, so that it is worth
// a reduction if there is no cheaper way to tell.
func (f *Finding) IsDoubtful() bool {
	symptom := f.Witness.Symptom
	return symptom.hidesOthers() && !symptom.namesItsCause() && symptom.Way != NoAnswer &&
		len(f.witnesses) < enoughWitnesses
}

func (f *Finding) hasSymptom(symptom Symptom) bool {
	return slices.ContainsFunc(f.witnesses, func(w rated) bool { return w.Symptom.Same(symptom) })
}

// sameOversight reports whether two failures are about one check of sem's, however the implementation then went wrong,
// or are one crash in reporting any error. sem may word one premise in several ways, which then begin alike.
func sameOversight(a, b *Trial) bool {
	first, second := a.Symptom, b.Symptom
	if !first.Complaint.SaysSomething() || !second.Complaint.SaysSomething() {
		return false
	}
	rule := a.firstError().Rule
	return first.Complaint.Same(second.Complaint) ||
		rule != "" && rule == b.firstError().Rule && first.Complaint.Topic() == second.Complaint.Topic() ||
		first.Way == Crash && second.Way == Crash && first.Message.Same(second.Message)
}

// Examine reduces a failing program, and returns the finding that its witness joins or starts.
// If ctx ends, it returns that error with a finding for the smallest program so far, which has no suspects.
func (q *Inquiry) Examine(ctx context.Context, t *Trial) (*Finding, error) {
	r := q.reduce(ctx, t)
	fresh := &Finding{Witness: r.witness, Runs: len(r.tried) - 1}
	if err := cmp.Or(context.Cause(ctx), r.err); err != nil {
		return fresh, err
	}
	neighbours, err := q.neighbours(ctx, r.witness)
	if err != nil {
		return fresh, err
	}
	// A program that another finding accounts for says nothing about this witness.
	unexplained := gen.Where(q.disagreed, func(other *Trial) bool { return other == t || q.Resembled(other) == nil })
	evidence := [][]*Trial{r.tried, slices.Concat(q.agreed, unexplained), append(neighbours, r.witness)}
	witness := rateFeatures(r.witness, evidence)
	for _, f := range q.findings {
		if f.takesIn(witness) {
			f.add(witness)
			return f, nil
		}
	}
	fresh.add(witness)
	if r.witness.Symptom.Way != Misread {
		fresh.Suspects = suspects(ctx, r.witness, evidence)
	}
	q.findings = append(q.findings, fresh)
	return fresh, nil
}

func rateFeatures(witness *Trial, evidence [][]*Trial) rated {
	ratings := map[string]float64{}
	if witness.Symptom.hidesOthers() {
		rate := rater(evidence, witness.Symptom, (*Trial).featureSet)
		for feature := range witness.featureSet() {
			ratings[feature] = rate(feature)
		}
	}
	return rated{witness, ratings}
}

// takesIn reports whether a new witness shows the finding's bug.
func (f *Finding) takesIn(w rated) bool {
	switch {
	case w.Language != f.Witness.Language:
		return false
	case sameOversight(f.Witness, w.Trial), f.hasSymptom(w.Symptom) && w.Symptom.namesItsCause():
		return true
	case len(f.Blamed) == 0 || len(w.ratings) == 0:
		return false
	}
	hasTheirs := w.featureSet()[f.Blamed[0]]
	_, theyHaveIts := sharedRatings(f.witnesses)[bestFirst(w.ratings)[0]]
	if f.hasSymptom(w.Symptom) {
		return hasTheirs || theyHaveIts
	}
	return hasTheirs && theyHaveIts // One bug in a code generator has many symptoms.
}

// add blames the features that all the witnesses share. If they share no telling one, the bug shows in more than
// one place, and the newest witness decides.
func (f *Finding) add(w rated) {
	const (
		leastShare = 0.75 // of the best rating
		maxBlamed  = 5
	)
	f.witnesses = append(f.witnesses, w)
	if len(w.ratings) == 0 {
		return
	}
	least := leastShare * w.ratings[bestFirst(w.ratings)[0]]
	telling := func(feature string) bool { return w.ratings[feature] >= least }
	blamed := gen.Where(bestFirst(sharedRatings(f.witnesses)), telling)
	if len(blamed) == 0 {
		blamed = gen.Where(bestFirst(w.ratings), telling)
	}
	f.Blamed = blamed[:min(len(blamed), maxBlamed)]
	f.formerly = append(f.formerly, blamed[0])
}

// sharedRatings adds up the ratings of the features that every witness has.
func sharedRatings(witnesses []rated) map[string]float64 {
	sums, counts := map[string]float64{}, map[string]int{}
	for _, w := range witnesses {
		for feature, rating := range w.ratings {
			sums[feature] += rating
			counts[feature]++
		}
	}
	for feature, count := range counts {
		if count < len(witnesses) {
			delete(sums, feature)
		}
	}
	return sums
}
