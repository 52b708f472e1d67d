package conformance

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/sem-lang/sem/conformance/internal/blame"
	"github.com/sem-lang/sem/conformance/internal/gen"
)

var errNoImplementation = errors.New("there is no implementation to compare with sem")

// batchSize is how many programs are compared before their disagreements are examined.
// It does not depend on the number of jobs, so that a campaign can be repeated on any machine.
const batchSize = 32

// A comparison runs programs in batches, and examines each batch's disagreements before it makes the next.
//
// A program that only shows a bug already found is made again without that bug's feature. That leaves all other
// programs whole. But once a bug has spoilt a third of the programs, every later one is made without its feature.
type comparison struct {
	*bench
	supply     supply
	inquiry    *blame.Inquiry
	entries    []entry // one for each program of the supply
	begun      int     // how many of them have been in a batch
	findings   []*Finding
	published  map[*blame.Finding]*Finding // nil for a known bug, and for one that only controls show
	reductions int                         // how many more may be made
	avoided    []string                    // the features that every program is now made without
}

// An entry is a program's trial, and its place among the findings.
type entry struct {
	*trial
	evidence *blame.Trial   // its own, or that of its control if that has failed
	finding  *blame.Finding // nil if the program does not fail, or has not been examined
	reduced  bool
	without  []string // the features that it was made without
}

func (b *bench) diff(ctx context.Context, supply supply, knownBugs []*Case) (*Report, error) {
	if b.Implementation == nil {
		return nil, errNoImplementation
	}
	c := &comparison{
		bench: b, supply: supply, entries: make([]entry, supply.count()), published: map[*blame.Finding]*Finding{},
		inquiry:    &blame.Inquiry{Bench: blameBench{b, map[string][]*blame.Trial{}}, Limits: b.limits()},
		reductions: max(0, cmp.Or(b.Reductions, DefaultReductions)),
	}
	err := c.learn(ctx, knownBugs)
	if err == nil {
		err = c.compareAll(ctx)
	}
	if ctx.Err() != nil {
		c.keepUnexamined(ctx)
	}
	report, err := b.report(ctx, c.assignPrograms(), err)
	report.Findings = c.findings
	return report, err
}

// learn examines the programs that are known to fail, so that their bugs are avoided and not reported.
func (c *comparison) learn(ctx context.Context, knownBugs []*Case) error {
	if c.reductions == 0 {
		return nil
	}
	trials := make([]*trial, len(knownBugs))
	err := c.each(ctx, "trying known failures", len(knownBugs), func(ctx context.Context, i int) (err error) {
		trials[i], err = c.compare(ctx, knownBugs[i])
		return err
	})
	if err != nil {
		return err
	}
	for _, t := range slices.SortedStableFunc(slices.Values(trials), bySize) {
		evidence := t.forBlame()
		if t.result.Verdict != Fail || c.inquiry.Resembled(evidence) != nil {
			continue
		}
		finding, err := c.inquiry.Examine(ctx, evidence)
		if err != nil {
			return err
		}
		c.published[finding] = nil
		c.chooseFeature(ctx, finding)
		c.avoided = union(c.avoided, finding.Avoided)
	}
	return nil
}

func (c *comparison) compareAll(ctx context.Context) error {
	queue := make([]int, len(c.entries))
	for i := range queue {
		queue[i] = i
	}
	for len(queue) > 0 {
		size := min(len(queue), batchSize)
		failing, err := c.compareBatch(ctx, queue[:size], len(c.entries)-len(queue))
		if err != nil {
			return err
		}
		queue = queue[size:]
		for _, i := range failing {
			if err := c.place(ctx, &c.entries[i]); err != nil {
				return err
			}
		}
		c.avoidCommonBugs()
		again := gen.Where(failing, func(i int) bool { return c.entries[i].steer() })
		queue = slices.Concat(again, queue)
	}
	return nil
}

// steer adds the features that are avoided for a program's finding to those that it is made without. It reports
// whether any is new, and so whether the program is to be made again, since its bug may be hiding another.
func (e *entry) steer() bool {
	if e.finding == nil || e.reduced && e.failedControl == nil {
		return false
	}
	before := len(e.without)
	e.without = union(e.without, e.finding.Avoided)
	return len(e.without) > before
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// avoidCommonBugs steers all later programs away from each bug that a third of those so far have shown.
func (c *comparison) avoidCommonBugs() {
	spoilt, tried := map[*blame.Finding]int{}, 0
	for _, e := range c.entries {
		if e.trial != nil {
			spoilt[e.finding]++
			tried++
		}
	}
	for finding, count := range spoilt {
		if finding != nil && 3*count >= tried {
			c.avoided = union(c.avoided, finding.Avoided)
		}
	}
}

// startBatch settles what each program of a batch is to be made without.
func (c *comparison) startBatch(batch []int) {
	steered := 0
	for _, i := range batch {
		e := &c.entries[i]
		e.without = union(e.without, c.avoided)
		if len(e.without) > 0 {
			steered++
		}
	}
	c.begun = max(c.begun, slices.Max(batch)+1)
	c.supply.startBatch(c.begun, steered)
}

// compareBatch returns the programs that fail, the smallest first. One that is tried again and passes keeps its first
// trial.
func (c *comparison) compareBatch(ctx context.Context, batch []int, done int) (failing []int, err error) {
	c.startBatch(batch)
	var lock sync.Mutex
	quiet, trials := c.Runner, make([]*trial, len(batch))
	quiet.Progress = nil
	err = quiet.each(ctx, "", len(batch), func(ctx context.Context, j int) (err error) {
		trials[j], err = c.supply.compare(ctx, batch[j], c.entries[batch[j]].without)
		lock.Lock()
		defer lock.Unlock()
		done++
		if c.Progress != nil && err == nil {
			c.Progress("comparing", done, len(c.entries))
		}
		return err
	})
	for j, t := range trials {
		if t == nil {
			continue
		}
		subject := cmp.Or(t.failedControl, t)
		e := &c.entries[batch[j]]
		fresh := entry{trial: t, evidence: subject.forBlame(), without: e.without}
		c.inquiry.Note(fresh.evidence)
		if c.fails(subject) {
			failing = append(failing, batch[j])
		}
		if c.fails(subject) || e.trial == nil || e.failedControl != nil {
			*e = fresh
		}
	}
	slices.SortStableFunc(failing, func(i, j int) int { return bySize(c.entries[i].trial, c.entries[j].trial) })
	return failing, err
}

// place gives a failing program to the finding that it resembles, or else examines it.
func (c *comparison) place(ctx context.Context, e *entry) error {
	e.finding = c.inquiry.Resembled(e.evidence)
	if e.finding != nil {
		return nil
	}
	return c.examine(ctx, e)
}

func (c *comparison) examine(ctx context.Context, e *entry) error {
	if c.reductions == 0 {
		return nil
	}
	c.reductions--
	finding, err := c.inquiry.Examine(ctx, e.evidence)
	if err != nil && ctx.Err() == nil {
		return err
	}
	e.finding, e.reduced = finding, true
	published, seen := c.published[finding]
	isNews := !seen && e.failedControl == nil
	if isNews {
		published = newFinding(finding, e.Program.Name)
		c.findings = append(c.findings, published)
	}
	c.published[finding] = published
	c.chooseFeature(ctx, finding)
	if published != nil {
		published.Avoided = slices.Clone(finding.Avoided)
	}
	if isNews && c.Found != nil {
		c.Found(published)
	}
	return err
}

// keepUnexamined makes a finding of the smallest program with each new symptom, as it is, when there is no time left to
// reduce it.
func (c *comparison) keepUnexamined(ended context.Context) {
	var (
		symptoms []blame.Symptom
		waiting  []*entry
	)
	for finding := range c.published {
		symptoms = append(symptoms, finding.Witness.Symptom)
	}
	for i := range c.entries {
		if e := &c.entries[i]; e.trial != nil && e.finding == nil && c.fails(e.trial) {
			waiting = append(waiting, e)
		}
	}
	slices.SortStableFunc(waiting, func(a, b *entry) int { return bySize(a.trial, b.trial) })
	for _, e := range waiting {
		if !slices.ContainsFunc(symptoms, e.evidence.Symptom.Same) {
			symptoms = append(symptoms, e.evidence.Symptom)
			_ = c.examine(ended, e) // The error is the interruption.
		}
	}
}

func (c *comparison) fails(t *trial) bool {
	return t.result.Verdict == Fail && !c.Known.Has(t.Program.Name)
}

// chooseFeature adds to a finding's avoided features the likeliest that the supply can do without.
func (c *comparison) chooseFeature(ctx context.Context, finding *blame.Finding) {
	for _, feature := range finding.Blamed {
		if slices.Contains(finding.Avoided, feature) {
			return
		}
		if c.supply.canAvoid(ctx, feature) {
			finding.Avoided = append(finding.Avoided, feature)
			return
		}
	}
}

// assignPrograms lists each failing program in its finding, and returns all the trials.
func (c *comparison) assignPrograms() (trials []*trial) {
	for _, e := range c.entries {
		trials = append(trials, e.trial)
		if e.finding == nil || e.failedControl != nil {
			continue
		}
		f := c.published[e.finding]
		switch name := e.Program.Name; {
		case f == nil:
			e.result.Verdict = KnownFailure
			continue
		case !e.reduced:
			f.Alike = append(f.Alike, name)
		case name != f.Programs[0]:
			f.Programs = append(f.Programs, name)
		}
		e.result.Cause = f.Programs[0]
	}
	return trials
}
