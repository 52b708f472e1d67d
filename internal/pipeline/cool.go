package pipeline

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

func lexCool(j *Job, file *source.File) syntax.Tokens { return cool.EditionNamed(j.Edition).Lex(file) }

func parseCool(j *Job) (*cool.Program, source.Diagnostics) {
	return cool.EditionNamed(j.Edition).Parse(j.Files...)
}

// IsVirginia reports whether the program is read in Cool's edition virginia.
func (j *Job) IsVirginia() bool { return cool.EditionNamed(j.Edition) == cool.Virginia }
