package sem

import (
	"errors"
	"fmt"
	"io"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

// Stanford is the format in which the lexer, parser and semant of Stanford's Cool compiler print their results.
// [Show] takes it for the stages Tokens, AST and Typed of a Cool program.
const Stanford spec.Format = "stanford"

func (j *job) showStanford(w io.Writer, stage Stage) error {
	if j.language.Name != "cool" {
		return fmt.Errorf("the format stanford is for cool, but this program is in %s; choose text, json or dot", j.language.Name)
	}
	if j.isVirginia() {
		return errors.New("the format stanford is not for the edition virginia; choose text, json, dot or virginia")
	}
	switch stage {
	case Tokens:
		return j.showStanfordTokens(w)
	case AST:
		return showStanfordTree(w, j.compile(desugared).tree, nil)
	case Typed:
		tree, typeOf := j.typedTree()
		return showStanfordTree(w, tree, typeOf)
	default:
		return fmt.Errorf("the format stanford has no stage named %q; choose tokens, ast or typed", stage)
	}
}

func (j *job) showStanfordTokens(w io.Writer) error {
	for _, file := range j.files {
		if err := cool.WriteStanfordTokens(w, file, j.lex(file)); err != nil {
			return err
		}
	}
	return nil
}

func showStanfordTree(w io.Writer, tree syntax.Node, typeOf map[source.Located]string) error {
	if program, parsed := tree.(*cool.Program); parsed {
		return cool.WriteStanfordTree(w, program, typeOf)
	}
	return nil
}
