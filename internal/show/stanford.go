package show

import (
	"errors"
	"fmt"
	"io"

	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

func (j job) showStanford(w io.Writer, stage string) error {
	if j.Language.Name != "cool" {
		return fmt.Errorf("the format stanford is for cool, but this program is in %s; choose text, json or dot",
			j.Language.Name)
	}
	if j.IsVirginia() {
		return errors.New("the format stanford is not for the edition virginia; choose text, json, dot or virginia")
	}
	switch stage {
	case Tokens:
		return j.showStanfordTokens(w)
	case AST:
		return showStanfordTree(w, j.Compile(pipeline.Desugared).Tree, nil)
	case Typed:
		tree, typeOf := j.typedTree()
		return showStanfordTree(w, tree, typeOf)
	default:
		return fmt.Errorf("the format stanford has no stage named %q; choose tokens, ast or typed", stage)
	}
}

func (j job) showStanfordTokens(w io.Writer) error {
	for _, file := range j.Files {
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
