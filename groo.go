package sem

import (
	desugar "github.com/sem-lang/sem/desugar/groo"
	lower "github.com/sem-lang/sem/lower/groo"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

func init() {
	languages = append(languages, Language{
		Name: "groo", Extensions: []string{".groo"},
		stages: plainPipeline(ast.EBNF, ast.Lex, ast.Parse, desugar.Desugar, ast.Print, check.Check, lower.Lower),
	})
}
