package sem

import (
	desugar "github.com/sem-lang/sem/desugar/cool"
	lower "github.com/sem-lang/sem/lower/cool"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/cool"
)

func init() {
	languages = append(languages, Language{
		Name: "cool", Extensions: []string{".cl", ".cool"}, SeveralFiles: true,
		Editions: []string{"stanford", string(ast.Virginia)},
		stages: pipeline[*ast.Program, *check.Checked]{
			ebnf:    ast.EBNF,
			lex:     func(j *job, file *source.File) syntax.Tokens { return coolEdition(j).Lex(file) },
			parse:   func(j *job) (*ast.Program, source.Diagnostics) { return coolEdition(j).Parse(j.files...) },
			desugar: desugar.Desugar,
			print:   ast.Print,
			check: func(_ *job, program *ast.Program, watchers types.Watchers) (*check.Checked, source.Diagnostics) {
				return check.Check(program, watchers)
			},
			lower: func(_ *job, program *check.Checked) *core.Program { return lower.Lower(program) },
		},
	})
}

func coolEdition(j *job) ast.Edition { return ast.EditionNamed(j.Edition) }

func (j *job) isVirginia() bool { return coolEdition(j) == ast.Virginia }
