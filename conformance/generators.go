package conformance

import (
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/gen/cool"
	"github.com/sem-lang/sem/conformance/internal/gen/grace"
	"github.com/sem-lang/sem/conformance/internal/gen/groo"
	"github.com/sem-lang/sem/conformance/internal/gen/o"
	"github.com/sem-lang/sem/conformance/internal/gen/tard"
)

// generators has each language's generator and trees.
var generators = []*gen.Language{
	&cool.Language,
	&grace.Language,
	&groo.Language,
	&o.Language,
	&tard.Language,
}
