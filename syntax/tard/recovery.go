package tard

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// maxOpening bounds the made-up text that leads a parse back into nested blocks.
const maxOpening = 100

// boundaries finds the functions, and the statements of those whose braces balance.
func boundaries(tokens syntax.Tokens) []syntax.Boundary {
	var found []syntax.Boundary
	start := 0
	for i := 1; i <= len(tokens); i++ {
		if i == len(tokens) || tokens.OneOf(i, typeNames...) && tokens.Match(i+1, "Id", "(") {
			found = append(found, statementBoundaries(tokens[:i], start)...)
			start = i
			if i < len(tokens) && tokens.Match(i-1, "}") {
				found = append(found, syntax.Boundary{Index: i})
			}
		}
	}
	return found
}

// An openBlock is what a scan knows of a block, and of the statement that it has reached there.
type openBlock struct {
	opening     []string // nil if the parse cannot resume in this block
	parentheses int
	pendingIfs  int // how many may still take an else
}

func statementBoundaries(tokens syntax.Tokens, start int) []syntax.Boundary {
	var found []syntax.Boundary
	var blocks []*openBlock
	for i := start; i < len(tokens); i++ {
		switch depth := len(blocks); {
		case tokens.Match(i, "{") && depth == 0:
			blocks = append(blocks, &openBlock{opening: strings.Fields("void Id ( ) {")})
		case tokens.Match(i, "{"):
			blocks = append(blocks, blocks[depth-1].inner())
		case tokens.Match(i, "}") && depth == 0:
			return nil
		case tokens.Match(i, "}"):
			blocks = blocks[:depth-1]
		case depth > 0 && blocks[depth-1].endsStatement(tokens, i):
			found = append(found, blocks[depth-1].nextStatement(tokens, i+1)...)
		}
	}
	if len(blocks) > 0 {
		return nil
	}
	return found
}

func (b *openBlock) inner() *openBlock {
	if b.opening == nil || b.parentheses > 0 || len(b.opening)+b.pendingIfs > maxOpening {
		return &openBlock{}
	}
	ifs := slices.Repeat([]string{"if", "(", "true", ")"}, b.pendingIfs)
	return &openBlock{opening: slices.Concat(b.opening, ifs, []string{"{"})}
}

// nextStatement finds the statement at an index, after any comments, if a parse can resume there.
func (b *openBlock) nextStatement(tokens syntax.Tokens, i int) []syntax.Boundary {
	for tokens.Match(i, string(syntax.Invalid)) && tokens[i].Value == noComments {
		i++
	}
	if b.opening == nil || !tokens.OneOf(i, statementStarts...) {
		return nil
	}
	return []syntax.Boundary{{Index: i, Opening: b.opening}}
}

// endsStatement takes in one token. Within parentheses, a ; counts only at the end of a line.
func (b *openBlock) endsStatement(tokens syntax.Tokens, i int) bool {
	switch {
	case tokens.Match(i, "("):
		b.parentheses++
	case tokens.Match(i, ")"):
		b.parentheses--
	case tokens.Match(i, "if"):
		b.pendingIfs++
	case tokens.Match(i, "else"):
		b.pendingIfs = max(b.pendingIfs-1, 0)
	case tokens.Match(i, ";", "else"):
	case tokens.Match(i, ";") && (b.parentheses <= 0 || tokens.BeginsLine(i+1)):
		b.parentheses, b.pendingIfs = 0, 0
		return true
	}
	return false
}
