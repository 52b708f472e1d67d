package site

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const (
	module        = "github.com/sem-lang/sem"
	workerPackage = "./cmd/playground/worker"
	webFolder     = "cmd/playground/web"
)

// A build is the making of one site.
type build struct {
	ctx     context.Context
	root    string // of the repository
	goRoot  string
	scratch string
	site    Site

	bundled []string // the files that went into the scripts, from the root
}

// Build makes the site from the clone in which it is run. It installs the packages of the npm lock file if it must.
func Build(ctx context.Context, progress io.Writer) (Site, error) {
	scratch, err := os.MkdirTemp("", "sem-playground")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	b := &build{ctx: ctx, scratch: scratch, site: Site{}}
	if err := b.locate(); err != nil {
		return nil, err
	}
	if _, err := b.run("npm", "ls", "--omit=dev"); err != nil {
		fmt.Fprintln(progress, "Installing CodeMirror and esbuild from npm…")
		if _, err := b.run("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund"); err != nil {
			return nil, err
		}
	}
	fmt.Fprintln(progress, "Compiling sem to WebAssembly…")
	for _, step := range []func() error{b.compile, b.bundle, b.gatherLicences, b.writeIndex} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return b.site, nil
}

// locate finds the repository and Go's own files.
func (b *build) locate() (err error) {
	for _, tool := range []string{"go", "npm"} {
		if _, err := exec.LookPath(tool); err != nil {
			return fmt.Errorf("building the playground needs Go and Node.js, but %s is not on the PATH", tool)
		}
	}
	b.root, err = b.run("go", "list", "-m", "-f", "{{if .Main}}{{.Dir}}{{end}}", module)
	if err != nil || b.root == "" {
		return errors.New("run this in a clone of sem's repository, from which it builds the playground")
	}
	b.goRoot, err = b.run("go", "env", "GOROOT")
	return err
}

// run returns what a tool prints. Go is told to work on WebAssembly.
func (b *build) run(tool string, arguments ...string) (string, error) {
	cmd := exec.CommandContext(b.ctx, tool, arguments...)
	cmd.Dir, cmd.Env = b.root, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	var complaint strings.Builder
	cmd.Stderr = &complaint
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s failed (%w):\n%s", tool, arguments[0], err, complaint.String())
	}
	return strings.TrimSpace(string(output)), nil
}

// compile compresses the binary itself, since many hosts would send it as it is, at five times the size.
func (b *build) compile() error {
	const preemption = "-d=maymorestack=main.preemptOften" // worker/preempt_js.go says what this is for.
	path := filepath.Join(b.scratch, "sem.wasm")
	_, err := b.run("go", "build", "-trimpath", "-ldflags=-s -w", "-o", path,
		// This covers sem and participle, but not Go's own library. Without inlining the binary is a sixth smaller.
		"-gcflags=github.com/...=-l "+preemption,
		// The evaluator keeps its inlining, for speed.
		"-gcflags="+module+"/semantics="+preemption,
		workerPackage)
	if err != nil {
		return err
	}
	binary, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	_, err = writer.Write(binary)
	err = errors.Join(err, writer.Close())
	b.site["sem.wasm.gz"] = compressed.Bytes()
	return err
}

// bundle makes the scripts and the style sheet.
func (b *build) bundle() error {
	reportPath := filepath.Join(b.scratch, "bundle.json")
	_, err := b.run("npm", "exec", "--no", "--", "esbuild",
		webFolder+"/main.js", webFolder+"/worker.js", webFolder+"/main.css", webFolder+"/icon.svg",
		"--bundle", "--minify", "--format=esm", "--target=es2022", "--loader:.svg=copy", "--log-level=warning",
		"--outdir="+b.scratch, "--metafile="+reportPath)
	if err != nil {
		return err
	}
	for _, name := range []string{"main.js", "worker.js", "main.css", "icon.svg"} {
		b.site[name], err = os.ReadFile(filepath.Join(b.scratch, name))
		if err != nil {
			return err
		}
	}
	// Go's side of a worker must be of the same release as the compiler.
	goSupport, err := os.ReadFile(filepath.Join(b.goRoot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return err
	}
	b.site["worker.js"] = slices.Concat(goSupport, b.site["worker.js"])

	text, err := os.ReadFile(reportPath)
	if err != nil {
		return err
	}
	var report struct{ Inputs map[string]struct{} }
	err = json.Unmarshal(text, &report)
	b.bundled = slices.Collect(maps.Keys(report.Inputs))
	return err
}
