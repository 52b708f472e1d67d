package conformance

import (
	"errors"
	"flag"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/recipe"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

var everyRule = flag.Bool("every-rule", false,
	"generate programs without each rule in turn, and print what is unavoidable")

// cooked has a func() (*Case, error) for each recipe and seed, since many tests look at the same programs.
var cooked sync.Map

// cook returns a generated program, which the caller must not change.
func cook(t *testing.T, r Recipe, seed int64) *Case {
	t.Helper()
	key := fmt.Sprintf("%+v, seed %d", r, seed)
	once, _ := cooked.LoadOrStore(key, sync.OnceValues(func() (*Case, error) { return r.Generate(seed) }))
	c, err := once.(func() (*Case, error))()
	if err != nil {
		t.Fatalf("%s: %v", key, err)
	}
	return c
}

// Each of these features is in nearly every program, so throwing drafts away would not be enough.
func TestARecipeSteersAwayFromCommonFeatures(t *testing.T) {
	tests := []struct{ language, without, absent string }{
		{"cool", "Let let", `\blet\b`},
		{"cool", "type/If", `\bif\b`},
		{"cool", "Arith copy", ` [-+*/] |copy`},
		{"cool", "Attr-Init", `(?m)^  \w+ : \w+ <-`},
		{"grace", "type/Object", `\b(object|class|trait)\b`},
		{"grace", "+", `\s\+\s`},
		{"groo", "type/BinaryExpr", ` [-+*/%<>] `},
		{"o", "type/Assign-Field", `\.\w+ :=`},
		{"o", "Procedure IF", `PROCEDURE|IF`},
		{"tard", "type/Assign", ` = `},
	}
	for _, test := range effort.Sample(tests, 3) {
		t.Run(test.language+"/"+test.without, func(t *testing.T) {
			t.Parallel()
			c := cook(t, Recipe{Language: test.language, Without: strings.Fields(test.without)}, 1)
			code := regexp.MustCompile(`"(\\.|[^"])*"`).ReplaceAllString(string(c.Program.Text), `""`)
			if regexp.MustCompile(test.absent).MatchString(code) || strings.Count(code, "\n") < 10 {
				t.Errorf("wanted a whole program that does not match %s, got\n%s", test.absent, c.Program.Text)
			}
		})
	}
}

func TestARecipeAvoidsEachRuleOrSaysThatItCannot(t *testing.T) {
	if !*everyRule {
		t.Skip("this is long; give -every-rule")
	}
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		isOwn := func(r *spec.Rule) bool { return r.Language() == language.Name && r.HoldsIn("") }
		for _, rule := range gen.Where(spec.Rules(), isOwn) {
			c, err := Recipe{Language: language.Name, Without: []string{rule.Name()}}.Generate(*firstSeed)
			switch {
			case errors.Is(err, ErrUnavoidable):
				t.Log(err)
			case err != nil || slices.Contains(Features(c), rule.Name()):
				t.Errorf("%s is not avoided: %v", rule.Name(), err)
			}
		}
	})
}

func TestARecipeSaysWhatIsWrongWithIt(t *testing.T) {
	for without, want := range map[string]string{
		"Cse": "did you mean", "Case:Cse": "did you mean", "tard/eval/Var": "no rule named", "": "no rule named",
		"Dispatch": "cannot avoid cool/eval/Dispatch", "class": "cannot avoid class",
	} {
		err := Recipe{Language: "cool", Without: []string{without}}.Check()
		if err == nil || !strings.Contains(err.Error(), want) ||
			errors.Is(err, ErrUnavoidable) != strings.Contains(want, "avoid") {
			t.Errorf("without %q: wanted %q, got %v", without, want, err)
		}
	}
}

func TestFeaturesNameRulesWordsAndSpellings(t *testing.T) {
	const program = `CLASS Main { a : Int <- let b : Int in b; (* c *)
		main() : Int { if true then 0 else copy() fi }; };`
	features := Features(&Case{Program: sem.Source{Name: "p.cl", Text: []byte(program)}, Language: "cool"})
	for feature, want := range map[string]bool{
		"cool/type/If": true, "cool/type/Attr-Init:cool/type/Let-No-Init": true, "!cool/type/Method": true,
		"copy": true, "<-": true, "comments": true, "spellings": true,
		"cool/eval/Let": false, "cool/type/Method:cool/type/Let-No-Init": false, "escapes": false, "b": false,
	} {
		if slices.Contains(features, feature) != want {
			t.Errorf("%s should be a feature: %t; they are %q", feature, want, features)
		}
	}
}

func TestTopicsEntailOnlyWhatExists(t *testing.T) {
	for _, language := range generators {
		for topic, entailed := range language.Entails {
			if _, err := recipe.Resolve(language, strings.Fields(entailed)); err != nil {
				t.Errorf("%s: %v", topic, err)
			}
		}
	}
}

// Names do not count here, since a Cool program prints those of its classes.
func TestRespellingKeepsTheMeaning(t *testing.T) {
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		for seed := range max(1, *programs/8) {
			r := Recipe{Language: language.Name, Without: []string{gen.AwkwardNames}}
			plain := cook(t, r, seed)
			r.Lexical = true
			respelt := cook(t, r, seed)
			if *respelt.Output != *plain.Output || slices.Equal(respelt.Program.Text, plain.Program.Text) {
				t.Errorf("seed %d is not another spelling of one program:\n%s", seed, respelt.Program.Text)
			}
		}
	})
}

// sem reports one error for an unknown class however often it is used, so the count of errors cannot show this.
func TestDefiningAnUnknownClassMendsTheProgram(t *testing.T) {
	for name, mend := range map[string]*strings.Replacer{
		"cool": strings.NewReplacer("class Main ", "class Missing { }; class Main "),
		"groo": strings.NewReplacer("class MainClass", "class Missing:\n  int missing\nclass MainClass"),
		"o": strings.NewReplacer("USING [\n  CLASS", "USING [ CLASS Missing() INIT ERROR CLASS",
			"USING [\n  PROC", "USING [ CLASS Missing() INIT ERROR PROC"),
	} {
		language, mended, wanted := generatorFor(name), 0, max(1, int(*programs/8))
		for seed := int64(0); mended < wanted && seed < int64(100*wanted); seed++ {
			text, fault := language.Faulty(gen.Order{Seed: seed, Aim: sem.StaticError})
			if !regexp.MustCompile(`(type|'s class|parent|superclass) exists`).MatchString(fault) {
				continue
			}
			mended++
			outcome, err := sem.Check([]sem.Source{{Text: []byte(mend.Replace(text))}}, sem.Options{Language: name})
			if err != nil || outcome.Status != sem.OK {
				t.Errorf("%s, seed %d, where %s: %v %v", name, seed, fault, outcome.Diagnostics, err)
			}
		}
		if mended == 0 {
			t.Errorf("no %s program has an unknown class", name)
		}
	}
}

func TestAControlIsValidAndLikeItsProgram(t *testing.T) {
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		for _, kind := range effort.Sample([]Kind{IllTyped, SyntaxError, LexicalError}, 3) {
			r := Recipe{Language: language.Name, Kind: kind}
			program := cook(t, r, 1)
			control, err := r.Control(1)
			if err != nil || control.Phase != "" || program.Phase == "" {
				t.Fatalf("a %s program has the phase %q and the control %+v: %v", kind, program.Phase, control, err)
			}
			lines := strings.Split(string(program.Program.Text), "\n")
			shared := gen.Where(lines, func(line string) bool {
				return strings.Contains(string(control.Program.Text), line)
			})
			if 2*len(shared) < len(lines) {
				t.Errorf("a %s program has only %d of its %d lines from its control", kind, len(shared), len(lines))
			}
		}
	})
}

func TestPortableProgramsLackWhatIsLeftOpen(t *testing.T) {
	for name, open := range map[string]string{
		"cool": `/ ~1\b|\b0\d`, "groo": `print[ifb]|<<|>>`,
		"tard": `\d{10}|"[a-zA-Z ]*\\[nt1]`, "grace": `\}\.n\d|\[\[`,
	} {
		language := generatorFor(name)
		for seed := range 2 * *programs {
			text := language.Sound(gen.Order{Seed: seed, Aim: sem.OK, Portable: true})
			if found := regexp.MustCompile(open).FindString(text); found != "" {
				t.Errorf("%s, seed %d, has %s", name, seed, found)
			}
		}
	}
}
