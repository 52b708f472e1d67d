package show

import (
	"fmt"
	"io"
	"strings"

	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/syntax/cool"
)

func (j job) showVirginia(w io.Writer, stage string) error {
	var sections []cool.Map
	switch stage {
	case Tokens:
		return j.showVirginiaTokens(w)
	case AST:
		if program, parsed := j.Compile(pipeline.Desugared).Tree.(*cool.Program); parsed {
			return cool.WriteVirginiaTree(w, program, nil)
		}
		return nil
	case Typed:
		sections = []cool.Map{cool.ClassMap, cool.ImplementationMap, cool.ParentMap}
	case ClassMap, ImplementationMap, ParentMap:
		sections = []cool.Map{cool.Map(strings.ReplaceAll(stage, "-", "_"))}
	default:
		return fmt.Errorf("the format virginia has no stage named %q; choose tokens, ast or typed", stage)
	}
	tree, typeOf := j.typedTree()
	program, checked := tree.(*cool.Program)
	if !checked {
		return nil
	}
	if stage == ClassMap {
		typeOf = nil // The courses ask for this map before their students' checkers give types.
	}
	for _, section := range sections {
		if err := cool.WriteVirginiaMap(w, section, program, typeOf); err != nil || stage != Typed {
			return err
		}
	}
	return cool.WriteVirginiaTree(w, program, typeOf)
}

func (j job) showVirginiaTokens(w io.Writer) error {
	tokens := j.lex(j.Files[len(j.Files)-1])
	if j.Failed() {
		return nil
	}
	return cool.WriteVirginiaTokens(w, tokens)
}
