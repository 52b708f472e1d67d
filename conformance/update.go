package conformance

import (
	"context"
	"fmt"
	"os"
	"path"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax/source"
)

// Update writes what sem does with each program, from [LoadPrograms], as its expectation. A case that
// passes is left alone. A file that has to change is first kept under a new name, as NAME.out.old.
// With an error it still returns the report, in which a program that it did not reach has no verdict.
func (r Runner) Update(ctx context.Context, programs []*Case) (*Report, error) {
	report, clashes := &Report{Results: make([]Result, len(programs))}, sharedStems(programs)
	return report, r.each(ctx, "updating", len(programs), func(ctx context.Context, i int) (err error) {
		if c := programs[i]; clashes[c.stem()] > 1 {
			report.Results[i] = notUpdated(c, "another program would share its files")
		} else {
			report.Results[i], err = r.update(ctx, c)
		}
		return err
	})
}

func sharedStems(programs []*Case) map[string]int {
	counts := map[string]int{}
	for _, c := range programs {
		counts[c.stem()]++
	}
	return counts
}

func notUpdated(c *Case, reason string) Result {
	return Result{Name: c.Program.Name, Verdict: Fail, Mismatch: Mismatch{Reason: "not updated: " + oneLine(reason)}}
}

func (r Runner) update(ctx context.Context, c *Case) (Result, error) {
	if c.files != (disk{}) {
		return Result{}, fmt.Errorf("%s is not on disk, so it cannot be updated", c.Program.Name)
	}
	if c.isSet() {
		if got, _ := (reference{}).Run(ctx, c, r.limits()); c.Compare(got).Symptom == "" {
			return resultOf(c, Mismatch{}), nil
		}
	}
	outcome, err := InProcess(sem.Eval).outcome(ctx, c, r.limits())
	switch {
	case ctx.Err() != nil:
		return Result{}, ctx.Err()
	case err != nil:
		return notUpdated(c, err.Error()), nil
	case outcome.Status == sem.Limit || outcome.Status == sem.InternalError:
		return notUpdated(c, firstError(outcome).Message), nil
	}
	return c.record(outcome)
}

func (c *Case) record(outcome *sem.Outcome) (Result, error) {
	expected := expectationOf(outcome)
	if c.Result != nil {
		expected.Result = outcome.Result
	}
	wanted := expected.sidecars()
	if c.spoofax {
		wanted = sidecars{}
		if outcome.Status == sem.OK {
			wanted[spoofaxFile] = outcome.Stdout
		}
	}
	changes, err := c.replaceSidecars(wanted)
	reason := source.List(changes, "and")
	if outcome.Status != sem.OK {
		reason += "; it must now give " + behaviourOf(outcome).describe()
	}
	if len(outcome.Caveats) > 0 {
		reason += "; beware: " + outcome.Caveats[0].Message
	}
	return Result{Name: c.Program.Name, Verdict: Updated, Mismatch: Mismatch{Reason: source.Visible(reason)}}, err
}

// replaceSidecars writes the wanted files, keeps any that they replace, and returns a phrase for each change.
func (c *Case) replaceSidecars(wanted sidecars) (changes []string, err error) {
	found, err := c.sidecarsOnFile()
	if err != nil {
		return nil, err
	}
	for _, extension := range expectationFiles {
		old, there := found[extension]
		text, needed := wanted[extension]
		name := c.sidecarName(extension)
		if there && needed && old == text {
			continue
		}
		if there {
			kept := unusedName(name + ".old")
			if err := os.Rename(name, kept); err != nil {
				return nil, err
			}
			changes = append(changes, "kept "+path.Base(kept))
		}
		if needed {
			if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
				return nil, err
			}
			changes = append(changes, "wrote "+path.Base(name))
		}
	}
	return changes, nil
}

func unusedName(base string) string {
	for n, name := 2, base; ; n, name = n+1, fmt.Sprint(base, n) {
		if _, err := os.Lstat(name); err != nil {
			return name
		}
	}
}
