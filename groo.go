package sem

import (
	desugar "github.com/sem-lang/sem/desugar/groo"
	lower "github.com/sem-lang/sem/lower/groo"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/groo"
)

func init() {
	languages = append(languages, Language{
		Name: "groo", Extensions: []string{".groo"},
		stages: pipeline[*ast.Program, *check.Checked]{
			ebnf:    ast.EBNF,
			lex:     func(_ *job, file *source.File) syntax.Tokens { return ast.Lex(file) },
			parse:   func(j *job) (*ast.Program, source.Diagnostics) { return ast.Parse(j.files[0]) },
			desugar: desugar.Desugar,
			print:   ast.Print,
			check: func(_ *job, program *ast.Program, watchers types.Watchers) (*check.Checked, source.Diagnostics) {
				return check.Check(program, watchers)
			},
			lower: func(_ *job, program *check.Checked) *core.Program { return lower.Lower(program) },
		},
	})
}
