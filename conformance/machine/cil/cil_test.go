package cil_test

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/machine"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/internal/saved"
)

var programs = flag.Int64("programs", effort.Pick[int64](1, 12),
	"how many generated programs of each kind run under Mono")

// mono compiles a program, assembles it in a folder of its own, and runs it.
type mono struct{ folder string }

func (m mono) Run(ctx context.Context, c *conformance.Case, _ sem.Limits) (conformance.Behaviour, error) {
	var code bytes.Buffer
	outcome, err := machine.Compile(&code, []sem.Source{c.Program}, c.Options())
	if err != nil {
		return conformance.Behaviour{}, err
	}
	if outcome.Status != sem.OK {
		return conformance.Behaviour{Status: outcome.Status}, nil
	}
	executable, err := m.assemble(ctx, code.Bytes())
	if err != nil {
		return conformance.Behaviour{}, fmt.Errorf("%s: %w", c.Program.Name, err)
	}
	return execute(ctx, executable, c.Options().Stdin)
}

func (m mono) assemble(ctx context.Context, code []byte) (executable string, err error) {
	folder, err := os.MkdirTemp(m.folder, "")
	if err != nil {
		return "", err
	}
	if err := os.WriteFile(filepath.Join(folder, "p.il"), code, 0o600); err != nil {
		return "", err
	}
	ilasm := exec.CommandContext(ctx, "ilasm", "-quiet", "p.il")
	ilasm.Dir = folder
	if said, err := ilasm.CombinedOutput(); err != nil {
		return "", fmt.Errorf("ilasm: %w: %s", err, said)
	}
	return filepath.Join(folder, "p.exe"), nil
}

// execute takes only status 1 as a run-time error, and not if Mono found fault with the code itself.
func execute(ctx context.Context, executable string, input io.Reader) (conformance.Behaviour, error) {
	var message strings.Builder
	run := exec.CommandContext(ctx, "mono", executable)
	run.Dir, run.Stdin, run.Stderr = filepath.Dir(executable), input, &message
	output, err := run.Output()
	b := conformance.Behaviour{Status: sem.OK, Output: string(output), Message: message.String()}
	if exit, failed := errors.AsType[*exec.ExitError](err); failed {
		b.Status = sem.RuntimeError
		if exit.ExitCode() != 1 || strings.Contains(b.Message, "Invalid IL") {
			b.Status = sem.InternalError
		}
		return b, nil
	}
	return b, err
}

func requirePassUnderMono(t *testing.T, cases []*conformance.Case) {
	t.Helper()
	for _, tool := range []string{"ilasm", "mono"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is missing: install Mono (Debian: mono-devel)", tool)
		}
	}
	report, err := conformance.Runner{Implementation: mono{t.TempDir()}}.Conform(t.Context(), cases)
	if err != nil {
		t.Fatal(err)
	}
	for _, result := range report.Results {
		if result.Verdict != conformance.Pass {
			t.Errorf("%+v", result)
		}
	}
}

func TestSuitePassesUnderMono(t *testing.T) {
	cases, err := conformance.LoadBuiltIn("tard")
	if err != nil {
		t.Fatal(err)
	}
	requirePassUnderMono(t, effort.Sample(cases, 16))
}

func TestMonoAgreesWithTheRules(t *testing.T) {
	var cases []*conformance.Case
	for seed := range *programs {
		for _, kind := range []conformance.Kind{conformance.WellTyped, conformance.Failing} {
			c, err := conformance.Generate("tard", seed, kind)
			if err != nil {
				t.Fatal(err)
			}
			cases = append(cases, c)
		}
	}
	requirePassUnderMono(t, cases)
}

func TestInputIsDecodedUnderMono(t *testing.T) {
	program := []byte("void main() { int n; string s; read(n, s); write(n + 1, s); }")
	var cases []*conformance.Case
	for way, save := range effort.Entries(saved.UnicodeWays(), 4) {
		cases = append(cases, &conformance.Case{
			Program: sem.Source{Name: way + ".tard", Text: program}, Input: save("41\ncafé\n"),
			Expectation: conformance.Expectation{Output: new("42\ncafé\n")},
		})
	}
	requirePassUnderMono(t, cases)
}

func compile(t *testing.T, statements string) (string, *sem.Outcome) {
	t.Helper()
	var code strings.Builder
	program := sem.Source{Name: "p.tard", Text: []byte("void main() {" + statements + "}")}
	outcome, err := machine.Compile(&code, []sem.Source{program}, sem.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return code.String(), outcome
}

func TestStringsStayText(t *testing.T) {
	code, _ := compile(t, "write(\"\\042\nret // \\\");")
	if want := `    ldstr "\042\012ret // \134"` + "\n"; !strings.Contains(code, want) {
		t.Errorf("wanted %q in\n%s", want, code)
	}
}

func TestTooManyVariables(t *testing.T) {
	var declarations strings.Builder
	for i := range 1 << 15 {
		fmt.Fprintf(&declarations, "int v%d;", i)
	}
	if code, outcome := compile(t, declarations.String()); code != "" || outcome.Status != sem.Limit {
		t.Errorf("got %d bytes of code and %+v", len(code), outcome)
	}
}
