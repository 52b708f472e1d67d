package derivation

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
)

// A report answers a question about the state, in place of a derivation.
type report interface {
	replay.Observer
	finish()
}

// stateFlag returns a flag that asks about the state, or "" if the options have none.
func (o Options) stateFlag() string {
	switch {
	case o.Store:
		return "--store"
	case o.Watch != "":
		return "--watch"
	case o.Calls:
		return "--calls"
	}
	return ""
}

// checkStateFlags refuses what does not go with a question about the state.
func (o Options) checkStateFlags() error {
	flag := o.stateFlag()
	switch {
	case o.Visit != 0 && (!o.Store || !o.Selects()):
		return errors.New("--visit chooses the moment of a picture, so it needs --store, and --line or --in")
	case flag == "":
		return nil
	case o.Stage == spec.Typing:
		return fmt.Errorf("%s is about a run, so leave out --types", flag)
	case o.Literal:
		return fmt.Errorf("%s does not apply to --literal, whose judgements define each environment and store", flag)
	case o.Core || o.Library || o.Rule != "":
		return fmt.Errorf("%s shows the program's own state, so leave out --core, --library and --rule", flag)
	case o.Blank.Rules:
		return fmt.Errorf("%s leaves no rule to choose, so --blank takes only results", flag)
	case o.Store && (o.Calls || o.Watch != ""):
		return errors.New("--store shows one moment, and --calls and --watch the whole run, so choose one")
	case o.Depth > 0 && !o.showsCalls():
		return fmt.Errorf("%s shows no premises, so --depth does not apply", flag)
	case o.Store && o.Format == spec.HTML:
		return errors.New("every HTML page has a picture of the state at each step, so leave out --store")
	case o.Store && o.Format == spec.LaTeX:
		return errors.New("--store has no LaTeX: use --format dot, and include what dot -Tpdf makes of it")
	}
	return nil
}

// showsCalls reports whether the document is the tree of calls. In a format for trees, watched writes are shown in it.
func (o Options) showsCalls() bool {
	return o.Calls || o.Watch != "" && cmp.Or(o.Format, spec.Text) != spec.Text && o.Format != spec.JSON
}

// newReport returns nil if the document is a derivation.
func (d *Writer) newReport() report {
	switch o := d.options; {
	case o.Store:
		return &camera{out: d.out, options: o, scales: o.scales(), calls: make([]filmedCall, 1)}
	case o.Watch != "" && !o.showsCalls():
		return newWriteList(d.out, o)
	}
	return nil
}
