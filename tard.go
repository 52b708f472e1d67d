package sem

import (
	desugar "github.com/sem-lang/sem/desugar/tard"
	lower "github.com/sem-lang/sem/lower/tard"
	ast "github.com/sem-lang/sem/syntax/tard"
	check "github.com/sem-lang/sem/types/tard"
)

func init() {
	languages = append(languages, Language{
		Name: "tard", Extensions: []string{".tard"},
		stages: plainPipeline(ast.EBNF, ast.Lex, ast.Parse, desugar.Desugar, ast.Print, check.Check, lower.Lower),
	})
}
