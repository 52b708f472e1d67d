package sem

import (
	"context"
	"fmt"
	"io"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// A Stage is a form of a program that [Show] can write.
type Stage string

// The stages.
const (
	Tokens    Stage = "tokens"
	AST       Stage = "ast"
	Desugared Stage = "desugared"
	Typed     Stage = "typed"
	Core      Stage = "core"
)

// Show writes one stage of a program. If an earlier stage finds an error, it writes nothing.
func Show(w io.Writer, stage Stage, format spec.Format, sources []Source, options Options) (*Outcome, error) {
	if err := format.OneOf(spec.Text, spec.JSON, spec.DOT, Stanford, Virginia); err != nil {
		return nil, err
	}
	if format == Virginia {
		options, err := InVirginia(sources, options)
		if err != nil {
			return nil, err
		}
		return carryOut(context.Background(), sources, options, func(j *job) error { return j.showVirginia(w, stage) })
	}
	return carryOut(context.Background(), sources, options, func(j *job) error {
		if format == Stanford {
			return j.showStanford(w, stage)
		}
		switch stage {
		case Tokens:
			return j.showTokens(w, format)
		case AST:
			return showTree(w, format, j.compile(parsed).tree, nil)
		case Desugared:
			return j.showDesugared(w, format)
		case Typed:
			return j.showTyped(w, format)
		case Core:
			return j.showCore(w, format)
		}
		return fmt.Errorf("there is no stage named %q; choose tokens, ast, desugared, typed or core", stage)
	})
}

func (j *job) showTokens(w io.Writer, format spec.Format) error {
	list := &spec.Tree{Label: "Tokens"}
	for _, file := range j.files {
		for _, token := range j.lex(file) {
			list.Children = append(list.Children, &spec.Tree{Label: string(token.Kind), Value: token.Source(), Span: spec.RangeOf(token.Span)})
		}
	}
	return list.Write(w, format)
}

// lex returns every token, and reports those that are lexical errors.
func (j *job) lex(file *source.File) syntax.Tokens {
	tokens := j.language.stages.tokens(j, file)
	var errors source.Diagnostics
	for _, token := range tokens {
		if token.Kind == syntax.Invalid {
			errors = append(errors, source.Errorf(source.SyntaxError, token, "%s", token.Value))
		}
	}
	j.report(errors)
	return tokens
}

func showTree(w io.Writer, format spec.Format, tree syntax.Node, typeOf map[source.Located]string) error {
	if tree == nil {
		return nil
	}
	return outline(tree, typeOf).Write(w, format)
}

func (j *job) showDesugared(w io.Writer, format spec.Format) error {
	made := j.compile(desugared)
	if made.tree == nil || !format.IsText() {
		return showTree(w, format, made.tree, nil)
	}
	_, err := io.WriteString(w, made.text())
	return err
}

func (j *job) showTyped(w io.Writer, format spec.Format) error {
	tree, typeOf := j.typedTree()
	return showTree(w, format, tree, typeOf)
}

// typedTree returns the checked tree, or nil if there is none, with the type of each phrase.
func (j *job) typedTree() (syntax.Node, map[source.Located]string) {
	typeOf := map[source.Located]string{}
	j.typed = func(phrase source.Located, t fmt.Stringer) { typeOf[phrase] = t.String() }
	return j.compile(checked).tree, typeOf
}

func (j *job) showCore(w io.Writer, format spec.Format) error {
	program := j.compile(lowered).core
	switch {
	case program == nil:
		return nil
	case format.IsText():
		_, err := io.WriteString(w, core.Print(program))
		return err
	}
	return outline(program.Body, nil).Write(w, format)
}
