package machine

import (
	"context"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/machine/cil"
	"github.com/sem-lang/sem/conformance/machine/host"
	"github.com/sem-lang/sem/conformance/machine/o"
	"github.com/sem-lang/sem/conformance/machine/vroom"
	"github.com/sem-lang/sem/syntax/source"
)

// targets holds the machine of each language that has one.
var targets = map[string]target{
	"groo": newTarget("VROOM", vroom.Generate),
	"o":    newTarget("the O machine", o.Generate),
	"tard": newTarget("CIL", cil.Compile),
}

// A listing is compiled code. If it is also a [host.Program], sem can run it.
type listing interface{ Listing() string }

// A target is a machine, with the compiler for it.
type target struct {
	name    string
	runs    bool
	compile func(context.Context, []sem.Source, sem.Options, sem.BackEnd[listing]) (*sem.Outcome, error)
}

// newTarget takes a code generator, whose diagnostics say where a program is too large for the machine.
func newTarget[Checked any, Code listing](name string, generate func(Checked) (Code, source.Diagnostics)) target {
	_, runs := listing(*new(Code)).(host.Program)
	compile := func(
		ctx context.Context, sources []sem.Source, options sem.Options, use sem.BackEnd[listing],
	) (*sem.Outcome, error) {
		backEnd := func(ctx context.Context, program Checked, options sem.Options, outcome *sem.Outcome) error {
			code, diagnostics := generate(program)
			outcome.Diagnostics = append(outcome.Diagnostics, diagnostics...)
			if diagnostics.HasErrors() {
				return nil
			}
			return use(ctx, code, options, outcome)
		}
		return sem.RunChecked(ctx, sources, options, backEnd)
	}
	return target{name, runs, compile}
}
