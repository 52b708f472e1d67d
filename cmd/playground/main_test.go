package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/sem-lang/sem/cmd/playground/internal/site"
)

func execute(ctx context.Context, out io.Writer, arguments ...string) error {
	cmd := command(func(context.Context, io.Writer) (site.Site, error) {
		return site.Site{"index.html": []byte("the page")}, nil
	})
	cmd.SetArgs(arguments)
	cmd.SetOut(out)
	return cmd.ExecuteContext(ctx)
}

func TestServesOnLoopbackUntilInterrupted(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	reader, writer := io.Pipe()
	ended := make(chan error, 1)
	go func() {
		ended <- execute(ctx, writer, "--port", "0")
		_ = writer.Close()
	}()
	line, _ := bufio.NewReader(reader).ReadString('\n')
	address := regexp.MustCompile(`http://127\.0\.0\.1:(\d+)/`).FindStringSubmatch(line)
	if address == nil {
		t.Fatalf("it says %q", line)
	}
	response, err := http.Get(address[0])
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	if page, err := io.ReadAll(response.Body); err != nil || string(page) != "the page" {
		t.Errorf("it serves %q (%v)", page, err)
	}
	if err := execute(ctx, io.Discard, "--port", address[1]); err == nil || !strings.Contains(err.Error(), "--port") {
		t.Errorf("a second server on that port gives %v", err)
	}
	interrupt()
	if err := <-ended; err != nil {
		t.Error(err)
	}
}

func TestOut(t *testing.T) {
	folder := t.TempDir()
	if err := execute(t.Context(), io.Discard, "--out", folder); err != nil {
		t.Fatal(err)
	}
	if page, err := os.ReadFile(filepath.Join(folder, "index.html")); err != nil || string(page) != "the page" {
		t.Errorf("it wrote %q (%v)", page, err)
	}
	for _, wrong := range [][]string{{"--out", ""}, {folder}, {"--out", folder, "--port", "1"}, {"--port", "70000"}} {
		if execute(t.Context(), io.Discard, wrong...) == nil {
			t.Errorf("%q is accepted", wrong)
		}
	}
}
