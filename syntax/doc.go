// Package syntax holds what the five front ends share.
//
//	text ─lexer→ tokens ─participle→ parse ─builder→ surface tree ─printer→ text
//
// Each language's package has the same files. lexer.go is written by hand on a [Scanner]. grammar.go is a set of
// participle structs, and parse.go the [Grammar] that runs them. build.go turns those structs, the parse, into the
// surface tree of ast.go, which is all that later stages see. print.go writes a tree out with a [Printer].
//
// # Terms
//
// A terminal is the name by which a grammar knows a token: the text of a keyword or a symbol, which is a literal, or
// else the token's [Kind], which is a [Class]. A [Set] names a choice among terminals. A lexical error is a token too,
// of the kind [Invalid], which no grammar matches.
//
// # Errors
//
// The parser never backtracks, so it stops at the first token that cannot go on the program. The Grammar then finds
// what was expected by trying each terminal at that place, and shortens the list by the language's phrases (see
// [Phrase]). The language's advice.go may add a guess at what was meant. To find further errors, the Grammar starts a
// fresh parse at the next [Boundary] that the language's recovery.go has found, after some made-up tokens that lead
// the parser back into the right production.
//
// # Writing a quick grammar
//
// Participle allocates for each struct that it enters, each capture, and each alternative or option that it tries.
// That is the largest part of a program's time to load, so the productions for expressions keep to four habits.
//
//   - A choice among terminals is a Set, and a common alternative comes before a rare one.
//   - Operators are read as a flat list, which [Operators] groups by a table of precedence.
//   - A production that begins another is embedded in it, so that participle reads the two as one struct.
//   - A token is not captured if it has a fixed place in a phrase or beside one, since the [Extent] leads to it.
package syntax
