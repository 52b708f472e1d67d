package main

import (
	"go/ast"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem/spec"
)

const module = "../.."

func definition(t *testing.T) []*page {
	t.Helper()
	pages, err := readPages(filepath.Join(module, "spec"))
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func TestPagesAreFresh(t *testing.T) {
	for _, p := range definition(t) {
		if p.fresh != p.text {
			t.Errorf("%s is stale; run go generate ./spec/...", p.path)
		}
	}
}

func TestEveryRuleIsOnAPage(t *testing.T) {
	pages := definition(t)
	for _, rule := range spec.Rules() {
		if !slices.ContainsFunc(pages, func(p *page) bool { return slices.Contains(p.rules, rule) }) {
			t.Errorf("%s is on no page; name it in a marker of spec/%s.md", rule.Name(), rule.Language())
		}
	}
}

func TestLinksLeadToFiles(t *testing.T) {
	code, link := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`|\\\\."), regexp.MustCompile(`\[[^\]]*\]\(([^)#:]+)[)#]`)
	for _, p := range definition(t) {
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(p.text, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(p.path), match[1])); err != nil {
				t.Errorf("%s: %v", p.path, err)
			}
		}
	}
}

func TestRulesAreWellFormed(t *testing.T) {
	name := regexp.MustCompile(`^(core|[a-z]+/(type|eval))/[^/\s]+$`)
	rules := spec.Rules()
	for i, rule := range rules {
		switch d := rule.Definition(); {
		case !name.MatchString(rule.Name()):
			t.Errorf("%q is not core/NAME, LANGUAGE/type/NAME or LANGUAGE/eval/NAME", rule.Name())
		case i > 0 && rules[i-1].Name() == rule.Name():
			t.Errorf("%s is declared twice", rule.Name())
		case d.Conclusion == "" || d.Explanation == "":
			t.Errorf("%s lacks a conclusion or an explanation", rule.Name())
		case d.Lowering == "" && rule.Stage() == spec.Evaluation && rule.Language() != "core":
			t.Errorf("%s does not give its lowering", rule.Name())
		}
	}
}

func TestEveryRuleHasAFunction(t *testing.T) {
	implemented := map[string]bool{}
	err := filepath.WalkDir(module, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		files := token.NewFileSet()
		all, err := declarations(files, path)
		for _, name := range implementedRules(files, all) {
			implemented[name] = true
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range spec.Rules() {
		if !implemented[rule.Name()] {
			t.Errorf("%s must be declared directly above its function, and used", rule.Name())
		}
	}
}

// implementedRules names the rules that are used, and that only other rules part from the function below them.
func implementedRules(files *token.FileSet, all []ast.Decl) (names []string) {
	mentions := map[string]int{}
	for _, declaration := range all {
		for node := range ast.Preorder(declaration) {
			if identifier, ok := node.(*ast.Ident); ok {
				mentions[identifier.Name]++
			}
		}
	}
	var function ast.Decl
	for _, declaration := range slices.Backward(all) {
		group, ok := declaration.(*ast.GenDecl)
		switch {
		case !ok:
			function = declaration
		case function == nil || files.File(function.Pos()) != files.File(group.Pos()) ||
			len(namesPassedTo("spec.Declare", group)) == 0:
			function = nil
		default:
			names = append(names, usedRules(group, mentions)...)
		}
	}
	return names
}

func usedRules(group *ast.GenDecl, mentions map[string]int) (names []string) {
	for _, variable := range group.Specs {
		if mentions[variable.(*ast.ValueSpec).Names[0].Name] > 1 {
			names = append(names, namesPassedTo("spec.Declare", variable)...)
		}
	}
	return names
}

func TestFaultyMarkers(t *testing.T) {
	for text, want := range map[string]string{
		"<!-- rules core/Nothing -->\n<!-- end -->\n":          "p.md:1: there is no rule named core/Nothing",
		"\n<!-- rules core/Var -->\n":                          "p.md:2: this marker has no <!-- end -->",
		"<!-- rules core/Var -->\n<!-- rules core/Const -->\n": "p.md:1: this marker has no <!-- end -->",
		"<!-- rule core/Var -->\n<!-- end -->\n":               "p.md:1: a marker is one of",
		"<!-- grammar cobol -->\n<!-- end -->\n":               `p.md:1: there is no language named "cobol"`,
	} {
		if err := (&page{path: "p.md", text: text}).splice(); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestUpdateReplacesOnlyTheGeneratedPart(t *testing.T) {
	path := filepath.Join(t.TempDir(), "p.md")
	const before, after = "Before.\n<!-- rules core/If-True core/If-* -->\n", "<!-- end -->\nAfter.\n"
	if err := os.WriteFile(path, []byte(before+"stale\n"+after), 0o644); err != nil {
		t.Fatal(err)
	}
	if err := update(filepath.Dir(path)); err != nil {
		t.Fatal(err)
	}
	ifTrue, _ := spec.Lookup("core/If-True")
	ifFalse, _ := spec.Lookup("core/If-False")
	if got, _ := os.ReadFile(path); string(got) != before+"\n"+ruleEntry(ifTrue)+ruleEntry(ifFalse)+after {
		t.Errorf("got\n%s", got)
	}
}

func TestGrammarLayout(t *testing.T) {
	got, err := layOutGrammar(`List = (Item ("," Item)*)? .
Item = ((?= <id> "=") <id> "=" Item) | ("if" Item "then" Item "else" Item) | (~";" (<id> | <number>)) .`)
	const want = `List = (Item ("," Item)*)?
Item = (?= <id> "=") <id> "=" Item
     | "if" Item "then" Item "else" Item
     | ~";" (<id> | <number>)
`
	if err != nil || got != want {
		t.Errorf("got %v\n%s", err, got)
	}
}
