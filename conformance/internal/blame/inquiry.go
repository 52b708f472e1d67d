package blame

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
)

// A Bench is what an inquiry needs of the test that it serves.
type Bench interface {
	// Suite returns the built-in cases of a witness's language and edition, the same ones each time.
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
	Choice   string   // of sem's, if the witness seems to rest on one
	// Blamed are the features that the bug seems to need, the likeliest first. It has none if it hides no other bug.
	Blamed []string
	// Avoided are those that programs are now generated without. The caller adds to them.
	Avoided []string

	witnesses []rated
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
const enoughWitnesses = 3

// isResembledBy reports whether a failing program probably shows the finding's bug. It is wary, since a program that
// is wrongly taken for a duplicate hides its own bug. A blamed feature is trusted if it is avoided, because the program
// is then tried again without it, or if several witnesses share it.
func (f *Finding) isResembledBy(t *Trial) bool {
	symptom, confirmed := f.Witness.Symptom, len(f.witnesses) >= enoughWitnesses
	has := func(feature string) bool { return t.featureSet()[feature] }
	switch {
	case t.Language != f.Witness.Language:
		return false
	case sameOversight(f.Witness, t):
		return true
	case !f.hasSymptom(t.Symptom):
		return false
	case f.Choice != "", len(f.Blamed) == 0, slices.ContainsFunc(f.Avoided, has):
		return true
	case symptom.namesItsCause():
		return confirmed || has(f.Blamed[0])
	}
	// A hang is too slow to reduce again and again.
	return (confirmed || symptom.Way == NoAnswer) && has(f.Blamed[0])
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
	suite, err := q.Bench.Suite(ctx, r.witness)
	if err != nil {
		return fresh, err
	}
	if fresh.Choice, err = q.choiceBehind(ctx, r.witness, suite); err != nil {
		return fresh, err
	}
	neighbours, err := q.neighbours(ctx, r.witness, suite)
	if err != nil {
		return fresh, err
	}
	// A program that another finding accounts for says nothing about this witness.
	unexplained := gen.Where(q.disagreed, func(other *Trial) bool { return other == t || q.Resembled(other) == nil })
	evidence := [][]*Trial{r.tried, slices.Concat(q.agreed, unexplained), append(neighbours, r.witness)}
	if err := q.watch(ctx, r.witness, slices.Concat(evidence...)); err != nil {
		return fresh, err
	}
	witness := rateFeatures(r.witness, evidence, neighbours)
	// The bug does not need a feature that only the reduction brought in.
	maps.DeleteFunc(witness.ratings, func(feature string, _ float64) bool { return !t.featureSet()[feature] })
	if fresh.Choice != "" {
		clear(witness.ratings) // No feature stands for a choice, and leaving one out would hide too much.
	}
	for _, f := range q.findings {
		if f.takesIn(witness) || fresh.Choice != "" && fresh.Choice == f.Choice {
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

// watch fills in the features and the traits of the trials that bear on a witness. That takes traced runs, which are
// made here so that they are parallel and can be interrupted.
func (q *Inquiry) watch(ctx context.Context, witness *Trial, trials []*Trial) error {
	if !witness.Symptom.hidesOthers() {
		return nil // The symptom names its cause, so nothing is rated.
	}
	trials = gen.Where(trials, func(t *Trial) bool { return t.Standing == Agrees || t.shows(witness.Symptom) })
	return q.Bench.Each(ctx, len(trials), func(_ context.Context, i int) error {
		trials[i].featureSet()
		trials[i].traitSet()
		return nil
	})
}

// rateFeatures rates each feature of a witness, and discounts it by the share of the passing cases that have it.
// A witness needs a way to print its wrong answer as much as it needs the feature at fault, and only that share tells
// the two apart.
func rateFeatures(witness *Trial, evidence [][]*Trial, cases []*Trial) rated {
	ratings := map[string]float64{}
	if !witness.Symptom.hidesOthers() {
		return rated{witness, ratings}
	}
	rate := rater(evidence, witness.Symptom, (*Trial).featureSet)
	suite := spectrumOf(cases, witness.Symptom, (*Trial).featureSet)
	for feature := range witness.featureSet() {
		ratings[feature] = rate(feature) * (1 - suite.passed[feature]/(suite.passes+1))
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
	// One bug in a code generator has many symptoms, but the evidence must then be stronger.
	share := 0.9
	if f.hasSymptom(w.Symptom) {
		share = 0.7
	}
	theirs := telling(sharedRatings(f.witnesses), share)
	return slices.ContainsFunc(telling(w.ratings, share), func(feature string) bool {
		return slices.Contains(theirs, feature)
	})
}

// telling returns the features whose rating is at least a share of the best, the best first.
func telling(ratings map[string]float64, share float64) []string {
	ranked := bestFirst(ratings)
	return gen.Where(ranked, func(feature string) bool { return ratings[feature] >= share*ratings[ranked[0]] })
}

// add takes in a witness, and blames the features that all the witnesses share. If they share no telling one, the bug
// shows in more than one place, and the newest witness decides.
func (f *Finding) add(w rated) {
	const share, maxBlamed = 0.7, 5
	f.witnesses = append(f.witnesses, w)
	own := telling(w.ratings, share)
	blamed := gen.Where(bestFirst(sharedRatings(f.witnesses)), func(feature string) bool {
		return slices.Contains(own, feature)
	})
	if len(blamed) == 0 {
		blamed = own
	}
	f.Blamed = blamed[:min(len(blamed), maxBlamed)]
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
