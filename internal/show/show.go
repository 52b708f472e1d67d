// Package show writes one stage of a program: as an outline in text, JSON or DOT, or as a course's own tools dump it.
package show

import (
	"fmt"
	"io"

	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// The names of the stages. Only Virginia's format has the three maps.
const (
	Tokens            = "tokens"
	AST               = "ast"
	Desugared         = "desugared"
	Typed             = "typed"
	Core              = "core"
	ClassMap          = "class-map"
	ImplementationMap = "implementation-map"
	ParentMap         = "parent-map"
)

// The formats of the courses' dumps.
const (
	Stanford spec.Format = "stanford"
	Virginia spec.Format = "virginia"
)

// A job is one whose program is to be shown.
type job struct{ *pipeline.Job }

// Stage writes one stage of a job's program. If an earlier stage finds an error, it writes nothing.
func Stage(w io.Writer, of *pipeline.Job, stage string, format spec.Format) error {
	j := job{of}
	switch format {
	case Stanford:
		return j.showStanford(w, stage)
	case Virginia:
		return j.showVirginia(w, stage)
	}
	switch stage {
	case Tokens:
		return j.showTokens(w, format)
	case AST:
		return showTree(w, format, j.Compile(pipeline.Parsed).Tree, nil)
	case Desugared:
		return j.showDesugared(w, format)
	case Typed:
		return j.showTyped(w, format)
	case Core:
		return j.showCore(w, format)
	}
	return fmt.Errorf("there is no stage named %q; choose tokens, ast, desugared, typed or core", stage)
}

func (j job) showTokens(w io.Writer, format spec.Format) error {
	list := &spec.Tree{Label: "Tokens"}
	for _, file := range j.Files {
		for _, token := range j.lex(file) {
			leaf := &spec.Tree{Label: string(token.Kind), Value: token.Source(), Span: spec.RangeOf(token.Span)}
			list.Children = append(list.Children, leaf)
		}
	}
	return list.Write(w, format)
}

// lex returns every token, and reports those that are lexical errors.
func (j job) lex(file *source.File) syntax.Tokens {
	tokens := j.Tokens(file)
	var errors source.Diagnostics
	for _, token := range tokens {
		if token.Kind == syntax.Invalid {
			errors = append(errors, source.Errorf(source.SyntaxError, token, "%s", token.Value))
		}
	}
	j.Report(errors)
	return tokens
}

func showTree(w io.Writer, format spec.Format, tree syntax.Node, typeOf map[source.Located]string) error {
	if tree == nil {
		return nil
	}
	return outline(tree, typeOf).Write(w, format)
}

func (j job) showDesugared(w io.Writer, format spec.Format) error {
	made := j.Compile(pipeline.Desugared)
	if made.Tree == nil || !format.IsText() {
		return showTree(w, format, made.Tree, nil)
	}
	_, err := io.WriteString(w, made.Text())
	return err
}

func (j job) showTyped(w io.Writer, format spec.Format) error {
	tree, typeOf := j.typedTree()
	return showTree(w, format, tree, typeOf)
}

// typedTree returns the checked tree, or nil if there is none, with the type of each phrase.
func (j job) typedTree() (syntax.Node, map[source.Located]string) {
	typeOf := map[source.Located]string{}
	j.Typed = func(phrase source.Located, t fmt.Stringer) { typeOf[phrase] = t.String() }
	return j.Compile(pipeline.Checked).Tree, typeOf
}

func (j job) showCore(w io.Writer, format spec.Format) error {
	program := j.Compile(pipeline.Lowered).Core
	switch {
	case program == nil:
		return nil
	case format.IsText():
		_, err := io.WriteString(w, core.Print(program))
		return err
	}
	return outline(program.Body, nil).Write(w, format)
}
