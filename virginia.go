package sem

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

// Virginia is the format of the .cl-lex, .cl-ast and .cl-type files of Cool's edition virginia, which it implies.
// [Show] takes it for the stages Tokens, AST and Typed, and for the three maps.
const Virginia spec.Format = "virginia"

// These stages are single sections of a .cl-type file. Only the format [Virginia] has them.
const (
	ClassMap          Stage = "class-map"
	ImplementationMap Stage = "implementation-map"
	ParentMap         Stage = "parent-map"
)

// InVirginia returns options that read a program in Cool's edition virginia, or an error if they ask for another.
func InVirginia(sources []Source, options Options) (Options, error) {
	language, err := LanguageFor(sources, options)
	options.Edition = cmp.Or(options.Edition, string(cool.Virginia))
	if err == nil && (language.Name != "cool" || options.Edition != string(cool.Virginia)) {
		err = fmt.Errorf("the format virginia is only for the edition virginia of cool")
	}
	return options, err
}

func (j *job) showVirginia(w io.Writer, stage Stage) error {
	var sections []cool.Map
	switch stage {
	case Tokens:
		return j.showVirginiaTokens(w)
	case AST:
		if program, parsed := j.compile(desugared).tree.(*cool.Program); parsed {
			return cool.WriteVirginiaTree(w, program, nil)
		}
		return nil
	case Typed:
		sections = []cool.Map{cool.ClassMap, cool.ImplementationMap, cool.ParentMap}
	case ClassMap, ImplementationMap, ParentMap:
		sections = []cool.Map{cool.Map(strings.ReplaceAll(string(stage), "-", "_"))}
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

func (j *job) showVirginiaTokens(w io.Writer) error {
	tokens := j.lex(j.files[len(j.files)-1])
	if j.outcome.Status != OK {
		return nil
	}
	return cool.WriteVirginiaTokens(w, tokens)
}

// A VirginiaError is an error as the reference of Cool's edition virginia reports it.
type VirginiaError struct {
	Line    int    // 0 for an error that the reference does not place
	Phase   string // Lexer, Parser, Type-Check or Exception; "" for a call of abort
	Message string
}

// Heading is the part of the report that the courses compare.
func (e VirginiaError) Heading() string {
	if e.Phase == "" {
		return "abort"
	}
	return fmt.Sprintf("ERROR: %d: %s", e.Line, e.Phase)
}

// String is the line that is printed, without its newline.
func (e VirginiaError) String() string {
	if e.Phase == "" {
		return e.Heading()
	}
	return e.Heading() + ": " + source.Visible(e.Message)
}

// VirginiaErrorOf puts a diagnostic of that edition in its reference's terms. It is false for a warning or a limit.
func VirginiaErrorOf(d Diagnostic) (VirginiaError, bool) {
	e := VirginiaError{Line: d.Span.Position().Line, Message: d.Message}
	switch d.Kind {
	case source.SyntaxError:
		e.Phase = "Parser"
		if _, found := cool.LexicalError(cool.Virginia.Lex(&source.File{Text: d.Span.File.Text})); found {
			e.Phase = "Lexer"
		}
	case source.StaticError:
		e.Phase = "Type-Check"
		if d.Rule == "cool/type/Main-Virginia" || strings.Contains(d.Message, " inherits from itself") {
			e.Line = 0
		}
	case source.RuntimeError:
		e.Phase = "Exception"
		if strings.HasPrefix(d.Message, "abort ") {
			e.Phase = ""
		} else if strings.HasPrefix(d.Message, "substr") {
			e.Line = 0
		}
	default:
		return VirginiaError{}, false
	}
	return e, true
}
