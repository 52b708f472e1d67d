package pipeline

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

func lexGrace(j *Job, file *source.File) syntax.Tokens { return ast.Lex(file, graceEdition(j)) }

func parseGrace(j *Job) (*ast.Module, source.Diagnostics) {
	library.Prepare()
	return ast.Parse(j.Files[0], graceEdition(j))
}

// checkGrace loads the modules that the main one needs, and then checks the static types of those that ask for it.
func checkGrace(j *Job, main *ast.Module, watchers types.Watchers) (*check.Checked, source.Diagnostics) {
	program, diagnostics := check.Check(main, graceWorld(j), watchers)
	if diagnostics.HasErrors() {
		return program, diagnostics
	}
	return program, append(diagnostics, static.Check(program, watchers)...)
}

func lowerGrace(j *Job, program *check.Checked) *core.Program { return lower.Lower(program, j.Seed) }

func graceEdition(j *Job) ast.Edition {
	if j.Edition == "2017" {
		return ast.Edition2017
	}
	return ast.Current
}

// graceWorld says how the checker finds and reads the modules that a program imports.
func graceWorld(j *Job) check.World {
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
