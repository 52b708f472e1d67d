package pipeline

import (
	desugarcool "github.com/sem-lang/sem/desugar/cool"
	desugargrace "github.com/sem-lang/sem/desugar/grace"
	desugargroo "github.com/sem-lang/sem/desugar/groo"
	desugaro "github.com/sem-lang/sem/desugar/o"
	desugartard "github.com/sem-lang/sem/desugar/tard"
	lowercool "github.com/sem-lang/sem/lower/cool"
	lowergroo "github.com/sem-lang/sem/lower/groo"
	lowero "github.com/sem-lang/sem/lower/o"
	lowertard "github.com/sem-lang/sem/lower/tard"
	"github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/tard"
	checkcool "github.com/sem-lang/sem/types/cool"
	checkgrace "github.com/sem-lang/sem/types/grace"
	checkgroo "github.com/sem-lang/sem/types/groo"
	checko "github.com/sem-lang/sem/types/o"
	checktard "github.com/sem-lang/sem/types/tard"
)

// A Language is a row of the table. Package sem says what the exported fields mean.
type Language struct {
	Name         string
	Extensions   []string
	Editions     []string
	SeveralFiles bool

	stages frontEnd
}

// Languages are the languages, ordered by name.
var Languages = []*Language{
	{
		Name: "cool", Extensions: []string{".cl", ".cool"}, SeveralFiles: true,
		Editions: []string{"stanford", string(cool.Virginia)},
		stages: stages[*cool.Program, *checkcool.Checked]{
			ebnf:    cool.EBNF,
			lex:     lexCool,
			parse:   parseCool,
			desugar: desugarcool.Desugar,
			print:   cool.Print,
			check:   plainChecker(checkcool.Check),
			lower:   plainLowering(lowercool.Lower),
		},
	},
	{
		Name: "grace", Extensions: checkgrace.Extensions, Editions: []string{"0.8.2", "2017"},
		stages: stages[*grace.Module, *checkgrace.Checked]{
			ebnf:    grace.EBNF,
			lex:     lexGrace,
			parse:   parseGrace,
			desugar: desugargrace.Desugar,
			print:   grace.Print,
			check:   checkGrace,
			lower:   lowerGrace,
		},
	},
	{
		Name: "groo", Extensions: []string{".groo"},
		stages: stages[*groo.Program, *checkgroo.Checked]{
			ebnf:    groo.EBNF,
			lex:     plainLexer(groo.Lex),
			parse:   plainParser(groo.Parse),
			desugar: desugargroo.Desugar,
			print:   groo.Print,
			check:   plainChecker(checkgroo.Check),
			lower:   plainLowering(lowergroo.Lower),
		},
	},
	{
		Name: "o", Extensions: []string{".olang"},
		stages: stages[*o.Program, *checko.Checked]{
			ebnf:    o.EBNF,
			lex:     plainLexer(o.Lex),
			parse:   plainParser(o.Parse),
			desugar: desugaro.Desugar,
			print:   o.Print,
			check:   plainChecker(checko.Check),
			lower:   plainLowering(lowero.Lower),
		},
	},
	{
		Name: "tard", Extensions: []string{".tard"},
		stages: stages[*tard.Program, *checktard.Checked]{
			ebnf:    tard.EBNF,
			lex:     plainLexer(tard.Lex),
			parse:   plainParser(tard.Parse),
			desugar: desugartard.Desugar,
			print:   tard.Print,
			check:   plainChecker(checktard.Check),
			lower:   plainLowering(lowertard.Lower),
		},
	},
}

// EBNF returns the grammar that the language's parser runs.
func (l *Language) EBNF() string { return l.stages.grammar() }
