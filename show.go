package sem

import (
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/internal/show"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/cool"
)

// A Stage is a form of a program that [Show] can write.
type Stage string

// The stages, which are named tokens, ast, desugared, typed and core.
const (
	Tokens    Stage = show.Tokens
	AST       Stage = show.AST
	Desugared Stage = show.Desugared
	Typed     Stage = show.Typed
	Core      Stage = show.Core
)

// These stages are single sections of a .cl-type file. Only the format [Virginia] has them.
const (
	ClassMap          Stage = show.ClassMap
	ImplementationMap Stage = show.ImplementationMap
	ParentMap         Stage = show.ParentMap
)

// Stanford is the format in which the lexer, parser and semant of Stanford's Cool compiler print their results.
// [Show] takes it for the stages Tokens, AST and Typed of a Cool program.
const Stanford spec.Format = show.Stanford

// Virginia is the format of the .cl-lex, .cl-ast and .cl-type files of Cool's edition virginia, which it implies.
// [Show] takes it for the stages Tokens, AST and Typed, and for the three maps.
const Virginia spec.Format = show.Virginia

// Show writes one stage of a program. If an earlier stage finds an error, it writes nothing.
func Show(w io.Writer, stage Stage, format spec.Format, sources []Source, options Options) (*Outcome, error) {
	err := format.OneOf(spec.Text, spec.JSON, spec.DOT, Stanford, Virginia)
	if format == Virginia {
		options, err = InVirginia(sources, options)
	}
	if err != nil {
		return nil, err
	}
	return carryOut(context.Background(), sources, options, func(j *pipeline.Job, _ *Outcome) error {
		return show.Stage(w, j, string(stage), format)
	})
}

// InVirginia returns options that read a program in Cool's edition virginia, or an error if they ask for another.
func InVirginia(sources []Source, options Options) (Options, error) {
	language, err := LanguageFor(sources, options)
	options.Edition = cmp.Or(options.Edition, string(cool.Virginia))
	if err == nil && (language.Name != "cool" || options.Edition != string(cool.Virginia)) {
		err = errors.New("the format virginia is only for the edition virginia of cool")
	}
	return options, err
}
