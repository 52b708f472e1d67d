package syntax

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sem-lang/sem/syntax/source"
)

const (
	// maxSyntaxErrors is where a parse gives up: by then the file is probably not in this language.
	maxSyntaxErrors = 20
	// maxTokens keeps the parse of the densest files within the default memory limit.
	maxTokens = 1_500_000
	// The parse holds more than any later stage: at most so much for a token, and for a level of nesting.
	bytesPerToken = 1 << 10
	bytesPerLevel = 8 << 10
	// briefParse is a number of tokens whose parse takes too little time to be worth interrupting.
	briefParse = 5000
)

var tooManyTokens = fmt.Sprintf("the source is longer than the size limit of %d tokens", maxTokens)

// Participle takes a longer list than this variable allows for a syntax error, and has no option in its place.
func init() { participle.MaxIterations = max(participle.MaxIterations, 2*maxTokens) }

// A Grammar runs the participle grammar whose start symbol is the struct Start.
// The grammar must be left-factored or use lookahead guards, since the parser never backtracks.
type Grammar[Start any] struct {
	// Literals are the keywords and symbols that the grammar quotes, in the order in which a message lists them.
	Literals []string
	// Classes are the kinds of token that the grammar names.
	Classes []Class
	// Sets are the choices among terminals that the grammar names.
	Sets []Set
	// Phrases shorten the lists of what was expected.
	Phrases []Phrase
	// Nesting gives the token at an index its role in the bound on nesting.
	Nesting func(tokens Tokens, i int) Role
	// Boundaries finds where parsing can resume after an error. It may be nil.
	Boundaries func(Tokens) []Boundary
	// Advise may explain a common mistake at an unexpected token, or return "". It may be nil.
	Advise func(tokens Tokens, i int) string
	// AdviseOnStray does the same for a token that the lexer has rejected.
	AdviseOnStray func(tokens Tokens, i int) string
	// Terminator is the sign that ends a declaration or a statement, if it is apt to be left out at the end of a line.
	Terminator string

	buildOnce sync.Once
	parser    *participle.Parser[Start]
	symbols   *symbols
}

// A Class is a kind of token with the words that errors use for it, such as "a type name".
type Class struct {
	Kind        Kind
	Description string
}

// A Set names a choice among terminals, which participle then makes in one step. A terminal is in at most one set.
// A grammar can still match a set's keywords and symbols one by one, but not its classes.
type Set struct {
	Name      string
	Terminals []string
}

// A Phrase stands for a set of terminals, each a token's text or kind, when all of them are expected.
// One with no description hides them, unless nothing else is expected.
type Phrase struct {
	Description string
	Terminals   []string
}

func (p Phrase) has(terminal string) bool { return slices.Contains(p.Terminals, terminal) }

// A Boundary is the start of a declaration.
type Boundary struct {
	Index   int
	Opening []string // terminals that lead a fresh parse to such a declaration, as "class Type {" leads to a member
}

// Parse parses one file's tokens. If there are errors it returns no parse, and as many errors as it can tell apart.
func (g *Grammar[Start]) Parse(file *source.File, tokens Tokens) (*Start, source.Diagnostics) {
	at, depth := deepest(tokens, g.Nesting)
	if depth > maxChain {
		return nil, source.Diagnostics{source.Errorf(source.LimitError, at,
			"the source nests deeper than the nesting limit of %d levels or %d chained operators",
			MaxNesting, maxChain)}
	}
	if len(tokens) > maxTokens {
		return nil, source.Diagnostics{source.Errorf(source.LimitError, tokens[maxTokens], "%s", tooManyTokens)}
	}
	at.Spend(int64(depth / levelWeight * bytesPerLevel))
	parse, stop := g.run(tokens, Boundary{}, len(tokens), nil)
	if parse != nil {
		return parse, nil
	}
	return nil, g.diagnose(file, tokens, stop)
}

// diagnose reports the error at stop, and goes on from the next boundary.
func (g *Grammar[Start]) diagnose(file *source.File, tokens Tokens, stop int) source.Diagnostics {
	boundaries := []Boundary{{}}
	if g.Boundaries != nil {
		boundaries = append(boundaries, g.Boundaries(tokens)...)
	}
	var diagnostics source.Diagnostics
	for {
		passed := slices.IndexFunc(boundaries, func(b Boundary) bool { return b.Index >= max(stop, 1) })
		if passed < 0 {
			passed = len(boundaries)
		}
		diagnostics = append(diagnostics, g.reword(file, tokens, stop, boundaries[:passed]))
		boundaries = boundaries[max(passed, 1):]
		if len(boundaries) == 0 || len(diagnostics) == maxSyntaxErrors {
			return diagnostics
		}
		parse, next := g.run(tokens, boundaries[0], len(tokens), nil)
		if parse != nil || next <= stop {
			return diagnostics
		}
		stop = next
	}
}

// run parses from a boundary up to an index, and then some further terminals.
// It returns the parse, or else the index of the token that it stopped at.
func (g *Grammar[Start]) run(tokens Tokens, from Boundary, end int, further []string) (parse *Start, stop int) {
	g.buildOnce.Do(g.build)
	input := &stream{next: from.Index - len(from.Opening), symbols: g.symbols,
		opening: from.Opening, tokens: tokens[from.Index:end], further: further}
	parse, err := g.parseStream(input)
	if err == nil {
		return parse, 0
	}
	if failure, ok := errors.AsType[participle.Error](err); ok {
		return nil, failure.Position().Offset
	}
	panic(fmt.Errorf("the parser failed without a position: %w", err))
}

// parseStream waits for participle, which cannot be interrupted, only until the time is up.
func (g *Grammar[Start]) parseStream(input *stream) (*Start, error) {
	var (
		parse *Start
		err   error
	)
	work := func() {
		var peeker *lexer.PeekingLexer
		if peeker, err = lexer.Upgrade(input); err == nil {
			parse, err = g.parser.ParseFromLexer(peeker)
		}
	}
	if len(input.tokens) > briefParse {
		input.tokens[0].Await(work)
	} else {
		work()
	}
	return parse, err
}

func (g *Grammar[Start]) build() {
	g.symbols = newSymbols(g.Classes, g.Sets)
	g.parser = participle.MustBuild[Start](participle.Lexer(g.symbols), participle.UseLookahead(0))
}
