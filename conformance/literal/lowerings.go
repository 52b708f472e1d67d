package literal

import (
	"github.com/sem-lang/sem/conformance/literal/internal/cool"
	"github.com/sem-lang/sem/conformance/literal/internal/grace"
	"github.com/sem-lang/sem/conformance/literal/internal/groo"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/o"
	"github.com/sem-lang/sem/conformance/literal/internal/tard"
)

// loweringNotations make the notation of each language's lowerings. Only the pages and the tests need them.
var loweringNotations = map[string]func() *notation.Notation{
	"cool":  cool.Lowerings,
	"grace": grace.Lowerings,
	"groo":  groo.Lowerings,
	"o":     o.Lowerings,
	"tard":  tard.Lowerings,
}
