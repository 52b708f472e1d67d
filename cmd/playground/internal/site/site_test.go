package site

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/cmd/playground/internal/service"
)

func version(text string) Site { return Site{indexName: []byte(text), "main.js": []byte(text)} }

func put(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

func contents(t *testing.T, folder string) map[string]string {
	t.Helper()
	entries, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	found := map[string]string{}
	for _, entry := range entries {
		text, _ := os.ReadFile(filepath.Join(folder, entry.Name())) // A folder has no text.
		found[entry.Name()] = string(text)
	}
	return found
}

func TestWriteReplacesItsOwnFilesAndKeepsOthers(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new", "site")
	if err := version("one").Write(folder); err != nil {
		t.Fatal(err)
	}
	put(t, filepath.Join(folder, "notes.txt"), "mine")
	if err := version("two").Write(folder); err != nil {
		t.Fatal(err)
	}
	got := contents(t, folder)
	delete(got, ledgerName)
	if diff := cmp.Diff(map[string]string{indexName: "two", "main.js": "two", "notes.txt": "mine"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestWriteDestroysNothing(t *testing.T) {
	for name, prepare := range map[string]func(t *testing.T, folder, script string) error{
		"a user's file": func(_ *testing.T, _, script string) error {
			return os.WriteFile(script, []byte("mine"), 0o644)
		},
		"a user's file with the ledger's name": func(_ *testing.T, folder, _ string) error {
			return os.WriteFile(filepath.Join(folder, ledgerName), []byte("mine"), 0o644)
		},
		"a built file that was edited": func(t *testing.T, folder, script string) error {
			defer put(t, script, "edited")
			return version("one").Write(folder)
		},
		"a folder": func(_ *testing.T, _, script string) error { return os.Mkdir(script, 0o755) },
		"a link": func(t *testing.T, folder, script string) error {
			if err := os.Symlink(filepath.Join(folder, "elsewhere"), script); err != nil {
				t.Skip(err)
			}
			return nil
		},
	} {
		t.Run(name, func(t *testing.T) {
			folder := t.TempDir()
			if err := prepare(t, folder, filepath.Join(folder, "main.js")); err != nil {
				t.Fatal(err)
			}
			before := contents(t, folder)
			err := version("two").Write(folder)
			if err == nil || !strings.Contains(err.Error(), "nothing was written") {
				t.Errorf("the error is %v", err)
			}
			if diff := cmp.Diff(before, contents(t, folder)); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestServesOnlyItsOwnFiles(t *testing.T) {
	for path, want := range map[string]int{"/": 200, "/main.js?1": 200, "/site.go": 404, "/../site/site.go": 404} {
		recorder := httptest.NewRecorder()
		version("one").ServeHTTP(recorder, httptest.NewRequest(http.MethodGet, path, nil))
		if recorder.Code != want {
			t.Errorf("%s gives %d, want %d", path, recorder.Code, want)
		}
	}
}

func TestPolicyAllowsNoInlineCodeAndNoOtherHost(t *testing.T) {
	for _, laxity := range []string{"'unsafe-inline'", "'unsafe-eval'", "*", ":"} {
		if strings.Contains(policy(), laxity) {
			t.Errorf("the policy has %s: %s", laxity, policy())
		}
	}
}

// A user types a name and a number, and keeps what is printed.
type user struct {
	io.Reader
	printed strings.Builder
}

func (u *user) Show(_ service.Stream, text []byte) { u.printed.Write(text) }

func run(t *testing.T, files []file) (service.Answer, string) {
	request := service.Request{Task: service.Run}
	for _, f := range files {
		request.Files = append(request.Files, sem.Source{Name: f.Name, Text: []byte(f.Text)})
	}
	u := &user{Reader: strings.NewReader("Ada\n7\n")}
	answer := service.Serve(t.Context(), request, service.Limits{Output: 1000}, u)
	return answer, u.printed.String()
}

func readCatalogue(t *testing.T) catalogue {
	t.Helper()
	c, err := newCatalogue(os.DirFS("../../../../examples"))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestEachExampleDoesWhatItsTitleSays(t *testing.T) {
	failing := map[string]sem.Status{
		"Find the static error": sem.StaticError, "Find the run-time error": sem.RuntimeError,
	}
	for _, l := range readCatalogue(t).Languages {
		if l.Title == "" || len(l.Examples) == 0 {
			t.Errorf("%s is not among the offers", l.Name)
		}
		for _, e := range l.Examples {
			want, fails := failing[e.Title]
			if !fails {
				want = sem.OK
			}
			if answer, _ := run(t, e.Files); answer.Status != want {
				t.Errorf("%s: %s gives %+v, want %s", l.Name, e.Title, answer, want)
			}
		}
	}
}

func TestRulesThatAreCopiedButNotEditedChangeNothing(t *testing.T) {
	c := readCatalogue(t)
	for _, l := range c.Languages {
		copied := file{Name: "mine.rules"}
		for _, r := range c.Rules {
			if strings.HasPrefix(r.Name, l.Name+"/") && r.Source != "" {
				copied.Text += r.Source + "\n"
			}
		}
		if (copied.Text == "") != (l.Name == "grace") {
			t.Errorf("the rules of %s that can be edited are %q", l.Name, copied.Text)
		}
		if copied.Text == "" {
			continue
		}
		program := l.Examples[0].Files
		_, want := run(t, program)
		if answer, got := run(t, append(program, copied)); answer.Status != sem.OK || got != want {
			t.Errorf("by copies of its rules, %s gives %+v and %q, want %q", l.Name, answer, got, want)
		}
	}
}
