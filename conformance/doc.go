// Package conformance tests implementations of the five languages against their definitions.
//
// A [Case] is a program with what is expected of it. Cases come from the built-in suite ([BuiltIn]), from folders
// ([LoadPaths]) or from [Generate]. An [Implementation] runs them: a shell [Command], or a Go function ([InProcess]).
// A [Runner] judges it against the cases' expectations ([Runner.Conform]), or against sem itself ([Runner.Diff] and
// [Runner.Hunt]), in which case it shrinks each disagreement and names the rules likeliest to be broken.
//
// # Terms
//
//   - A test is one call of a Runner's method. Its bench holds the settings, and what it has learnt of the
//     implementation's speed.
//   - A trial is one program in a test, with its expectation, what the implementation did, and the verdict so far.
//   - The [Symptom] of a trial that fails is the first thing that went wrong.
//   - A control is a valid program that is run beside an invalid one. A rejection counts only if the implementation
//     accepts a control, since it might otherwise be rejecting everything.
//   - To excuse a trial is to make it [Inconclusive], because the language's document or the evidence does not decide.
//   - A comparison is a test against sem itself. A [Campaign] is one whose programs are generated. To steer it is to
//     generate them without a feature that a bug already found seems to need.
//   - A witness is a failing program that has been reduced, and a [Finding] is the witnesses of one bug.
//
// # Design
//
// A program goes through five steps. Each uses only what the earlier ones give.
//
//  1. Supplying makes a Case: from files (load.go, sidecars.go, pairing.go, modules.go), or from a seed (generate.go,
//     series.go, and the internal packages gen and recipe).
//  2. Running makes a [Behaviour] of what the implementation does, and gives no verdict (implementation.go,
//     command.go, workplace.go, interpret.go, complaints.go, preset.go, and the internal packages shell and message).
//  3. Judging makes a [Result]. It compares the Behaviour with the expectation (mismatch.go, trial.go), and then checks
//     that verdict against other evidence (excuses.go, controls.go).
//  4. Blaming groups the failures. The internal package blame does that, knowing nothing of cases or commands, and
//     explains its method and its own terms. blaming.go presents trials to it, comparison.go makes its findings public
//     and steers by them, and causes.go groups the failures that are not reduced.
//  5. Reporting writes a [Report] or a [Survey] (report.go, text.go, formats.go, survey_formats.go, survey_page.go).
package conformance
