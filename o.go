package sem

import (
	desugar "github.com/sem-lang/sem/desugar/o"
	lower "github.com/sem-lang/sem/lower/o"
	ast "github.com/sem-lang/sem/syntax/o"
	check "github.com/sem-lang/sem/types/o"
)

func init() {
	languages = append(languages, Language{
		Name: "o", Extensions: []string{".olang"},
		stages: plainPipeline(ast.EBNF, ast.Lex, ast.Parse, desugar.Desugar, ast.Print, check.Check, lower.Lower),
	})
}
