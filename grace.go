package sem

import (
	desugar "github.com/sem-lang/sem/desugar/grace"
	lower "github.com/sem-lang/sem/lower/grace"
	"github.com/sem-lang/sem/lower/grace/library"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/grace"
	"github.com/sem-lang/sem/types/grace/static"
)

func init() {
	languages = append(languages, Language{
		Name: "grace", Extensions: check.Extensions, Editions: []string{"0.8.2", "2017"},
		stages: pipeline[*ast.Module, *check.Checked]{
			ebnf:    ast.EBNF,
			lex:     func(j *job, file *source.File) syntax.Tokens { return ast.Lex(file, graceEdition(j)) },
			parse:   func(j *job) (*ast.Module, source.Diagnostics) { return ast.Parse(j.files[0], graceEdition(j)) },
			desugar: desugar.Desugar,
			print:   ast.Print,
			check: func(j *job, main *ast.Module, watchers types.Watchers) (*check.Checked, source.Diagnostics) {
				program, diagnostics := check.Check(main, graceWorld(j), watchers)
				if diagnostics.HasErrors() {
					return program, diagnostics
				}
				return program, append(diagnostics, static.Check(program, watchers)...)
			},
			lower: func(j *job, program *check.Checked) *core.Program { return lower.Lower(program, j.Seed) },
		},
	})
}

func graceEdition(j *job) ast.Edition {
	if j.Edition == "2017" {
		return ast.Edition2017
	}
	return ast.Current
}

func graceWorld(j *job) check.World {
	world := check.World{Edition: graceEdition(j), Path: j.ModulePath, Read: j.ReadModule, Library: library.Embedded{}}
	if world.Read == nil {
		world.Read = source.ReadFile
	}
	world.Parse = func(file *source.File) (*ast.Module, source.Diagnostics) {
		if !file.Library {
			file.Budget = j.budget
		}
		tree, diagnostics := ast.Parse(file, world.Edition)
		if len(diagnostics) > 0 {
			return nil, diagnostics
		}
		return desugar.Desugar(tree), nil
	}
	return world
}
