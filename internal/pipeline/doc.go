// Package pipeline takes a program through the stages of its language, within the limits that a caller sets:
//
//	source → surface tree → desugared tree → checked tree → core term → outcome
//
// [Languages] is the one table that joins each language's packages under syntax, desugar, types and lower.
// Nothing else knows which packages make up a language.
//
// A [Request] says what to read, and how. [CarryOut] makes a [Job] of it and gives that to a piece of work, which asks
// the job for the stages that it needs. A stage that finds an error adds it to the job's [Record], and the stages after
// it do not run. So a fault of the program is never a Go error.
//
// One context and one memory limit cover all of a job. Before the run they are enforced by a [source.Budget], which
// stops a stage by a panic that the job recovers. The budget is lifted when the run begins, since an evaluator keeps
// to the limits by itself. Any other panic is a bug in sem, and is recorded as an internal error.
package pipeline
