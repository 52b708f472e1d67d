package conformance

import (
	"fmt"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/syntax/source"
)

// A Preset names a well-known runtime whose banners and error messages sem can read.
type Preset string

// The presets.
const (
	Spim  Preset = "spim"  // spim 6.5 or 8 with Stanford's Cool runtime, with or without its garbage collector
	OLang Preset = "olang" // the original implementation of O
	// Virginia is the reference of that edition of Cool, and any implementation that reports errors as it does.
	Virginia Preset = "virginia"
)

// A preset says how to read what one runtime prints.
type preset struct {
	name     Preset
	language string
	edition  string // "" for the default one
	// sign matches a text that only this runtime prints, so that a report can suggest the preset.
	sign *lazy.Regexp
	// noise matches what the runtime adds to the program's output. Exactly the matches are dropped.
	noise *lazy.Regexp
	// errors match its error messages, on either stream.
	errors []errorPattern
	// running matches the output once the program has been started. A command that fails before that has refused
	// the program. If it is nil, every refusal is among the errors.
	running *lazy.Regexp
	// heading, if set, matches the part of an error that must be as [virginia.Error.Heading] has it.
	heading *lazy.Regexp
}

// An errorPattern matches a line that reports a failure, and says of which kind.
type errorPattern struct {
	*lazy.Regexp
	status sem.Status
	loose  bool // a match need not be at the start of its message
}

// opens makes a pattern that matches the start of a message.
func opens(status sem.Status, pattern string) errorPattern {
	return errorPattern{Regexp: lazy.Compile(pattern), status: status}
}

var spimBanner = lazy.Compile(`(?m)^SPIM Version `)

var virginiaHeading = lazy.Compile(`ERROR: \d+: (Lexer|Parser|Type-Check|Exception)`)

var presets = []*preset{
	{
		name: Spim, language: "cool", sign: spimBanner, running: spimBanner,
		noise: lazy.Compile(`(?m)^SPIM Version .*\n((Copyright|All Rights Reserved|See the file README).*\n)*|` +
			`^Loaded: .*\n|^The following symbols are undefined:\n(.+\n)*\n|` +
			`(GenGC initialized( in test mode)?\.|(Increasing heap|Garbage collecting |Major |Minor )\.\.\.)\n|` +
			`COOL program successfully executed\n(Stats -- .*\n(\s+#.*\n)*)?`),
		errors: []errorPattern{
			// These are faults in the generated code, which no Cool program may cause.
			opens(Crashed, `  Exception (4|5|6|7|8|10) |^\s*(Bad|Unaligned) (stack )?address|^spim: \(parser\)|`+
				`^Instruction references undefined symbol|^Attempt to execute non-instruction at 0x[0-7]|`+
				`^Unknown system call|Object\.copy: Invalid object size|GC bug!|GenGC: `),
			opens(sem.Limit, `^Can't expand (data|stack) segment| Stack overflow detected`),
			opens(sem.RuntimeError, `Abort called from class|No match in case statement|(Index|Length) to substr|`+
				`  Exception \d+ |^Exception occurred at PC=`),
			{lazy.Compile(`:\d+(: Dispatch to void|Match on void in case)`), sem.RuntimeError, true},
			opens(Refused, `^Cannot open file: `),
		},
	},
	{
		name: OLang, language: "o", sign: lazy.Compile(`(Lexical|Parse) error: "input"|Compilation error: `),
		errors: []errorPattern{opens(Refused, `^(Lexical|Parse|Compilation) error: `)},
	},
	{
		name: Virginia, language: "cool", edition: "virginia", sign: virginiaHeading,
		heading: lazy.Compile(`^(` + virginiaHeading.String() + `|abort$)`),
		errors: []errorPattern{
			opens(sem.SyntaxError, `ERROR: \d+: (Lexer|Parser)`),
			opens(sem.StaticError, `ERROR: \d+: Type-Check`),
			opens(sem.RuntimeError, `ERROR: \d+: Exception|abort$`),
		},
	},
}

// entry returns nil for the empty Preset, and for an unknown one.
func (p Preset) entry() *preset {
	for _, entry := range presets {
		if entry.name == p {
			return entry
		}
	}
	return nil
}

// Language returns the language that the preset's runtime is for, or "" for the empty Preset.
func (p Preset) Language() (string, error) {
	if entry := p.entry(); entry != nil {
		return entry.language, nil
	}
	if p == "" {
		return "", nil
	}
	var names []string
	for _, entry := range presets {
		names = append(names, string(entry.name))
	}
	return "", fmt.Errorf("there is no preset named %q; choose %s", string(p), source.List(names, "or"))
}

// Edition returns the edition that the preset's runtime is for, or "" if that is its language's default one.
func (p Preset) Edition() string {
	if entry := p.entry(); entry != nil {
		return entry.edition
	}
	return ""
}

// failureAfter says what a status other than 0 means, when no error pattern matches.
func (p *preset) failureAfter(stdout string) sem.Status {
	if p.running != nil && !p.running.MatchString(stdout) {
		return Refused
	}
	return sem.RuntimeError
}
