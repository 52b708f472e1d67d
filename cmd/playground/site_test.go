package main

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"github.com/sem-lang/sem/cmd/playground/internal/site"
	"github.com/sem-lang/sem/internal/effort"
)

var buildOnce = sync.OnceValues(func() (site.Site, error) { return site.Build(context.Background(), io.Discard) })

// built is the real site. A test installs nothing, so it skips if the build would have to.
func built(t testing.TB) site.Site {
	t.Helper()
	effort.LongOnly(t)
	if _, err := exec.LookPath("npm"); err != nil {
		t.Skip("npm is not on the PATH")
	}
	if _, err := os.Stat("../../node_modules/esbuild"); err != nil {
		t.Skip("the npm packages are not installed; run npm ci --ignore-scripts")
	}
	s, err := buildOnce()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// host serves the site from a sub-folder, with some headers for sem's binary. It returns the page's address.
func host(t testing.TB, headers map[string]string) string {
	t.Helper()
	const folder = "/~lecturer/sem"
	files := http.StripPrefix(folder, built(t))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !strings.HasPrefix(r.URL.Path, folder+"/") {
			t.Errorf("the page asked for %s, which is outside its folder", r.URL)
		}
		if strings.Contains(r.URL.Path, ".wasm") {
			for name, value := range headers {
				w.Header().Set(name, value)
			}
		}
		files.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL + folder + "/"
}

func TestSize(t *testing.T) {
	const most = 4_500_000
	var compressed bytes.Buffer
	for _, content := range built(t) {
		writer := gzip.NewWriter(&compressed)
		_, _ = writer.Write(content) // A buffer takes everything.
		_ = writer.Close()
	}
	t.Logf("the site is %d bytes when gzipped", compressed.Len())
	if compressed.Len() > most {
		t.Errorf("that is more than %d", most)
	}
}

func TestLicences(t *testing.T) {
	licences := string(built(t)["licences.txt"])
	for _, name := range []string{
		"sem", "Go", "github.com/alecthomas/participle/v2", "golang.org/x/text", "@codemirror/view", "style-mod",
	} {
		_, after, _ := strings.Cut(licences, "==== "+name+" ====")
		notice, _, _ := strings.Cut(after, "====")
		if !strings.Contains(notice, "Copyright") {
			t.Errorf("the licence of %s is %q", name, notice)
		}
	}
}

func TestLockFileNamesNoRegistry(t *testing.T) {
	lock, err := os.ReadFile("../../package-lock.json")
	if err != nil || bytes.Contains(lock, []byte(`"resolved"`)) {
		t.Errorf("the lock file says where a package came from, or cannot be read (%v)", err)
	}
}
