// Package derivation shows derivations as text, JSON, LaTeX, DOT and HTML.
//
// # Stages
//
// A [Writer] observes a run, and passes its steps down a line of stages. Each stage is a sink, which takes the start
// of a step, then its parts, then its conclusion. A part is a premise, a note, or an omission. A stage that leaves
// steps out puts an omission in their place, so that no step loses premises without saying so. In order, they are:
//
//	intake      copies what the observer is only lent, so that later stages may keep it
//	focus       keeps the steps that --line and --in select
//	depthLimit  leaves out what lies below --depth
//	instances   keeps the applications of --rule, in place of the two before
//	loops       leaves out the middle turns of long loops
//	recursion   outlines what lies very deep, in text
//	weighed     counts the memory of a document that is held until the run ends
//	bounded     keeps such a document to a size that its reader can open
//	tally       counts what was left out, for the remarks at the end
//	blanking    takes the answers out of an exercise
//	naming      defines each environment and store of a literal derivation where it first shows
//	renderer    writes the format
//
// For text and JSON, no stage holds more than a fixed part of each open step. So those formats stream, in memory that
// does not grow with the run's length.
//
// # The state
//
// A picture of the state comes from the changes that a [replay.Observer] is told: those to calls, to variables, and to
// the boxes (objects, collections and closures) to which values refer. A history keeps the changes in order. An instant
// is a position in it, and each step knows the instants at which it begins and ends. Replaying the history as far as an
// instant gives the state there.
//
// A view may ask about the state alone. For --calls, a callTree stands before the intake. For --watch and --store, a
// report replaces the whole line of stages: a writeList lists the writes to some names, and a camera takes one picture.
package derivation
