package conformance

import (
	"regexp"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	"github.com/sem-lang/sem/types/cool"
	"github.com/sem-lang/sem/types/groo"
	"github.com/sem-lang/sem/types/o"
)

// eachProgram tests generated programs that pass their checks, some of which fail at run time.
func eachProgram(t *testing.T, language string, test func(*Case)) {
	for seed := range *programs {
		c := generate(t, language, seed, inTurn(usualKinds, seed))
		test(c)
		if t.Failed() {
			t.Fatalf("that was %s:\n%s", c.Program.Name, c.Program.Text)
		}
	}
}

func requireBehaviour(t *testing.T, c *Case, run reference) {
	t.Helper()
	got, _ := run.Run(t.Context(), c, sem.Limits{})
	if m := c.Compare(got); m.Symptom != "" {
		t.Errorf("%s\n%s", m.Reason, m.Diff)
	}
}

func TestGeneratedProgramsBehaveTheSameDesugared(t *testing.T) {
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		eachProgram(t, language.Name, func(c *Case) {
			var text strings.Builder
			if _, err := sem.Show(&text, sem.Desugared, spec.Text, c.sources(), c.Options()); err != nil {
				t.Fatal(err)
			}
			desugared := *c
			desugared.Program.Text, desugared.Line = []byte(text.String()), 0
			requireBehaviour(t, &desugared, reference{})
		})
	})
}

func TestGeneratedProgramsBehaveTheSameTraced(t *testing.T) {
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		eachProgram(t, language.Name, func(c *Case) {
			all := newConclusions()
			requireBehaviour(t, c, reference{all})
			if len(all.open) > 0 {
				t.Errorf("%d steps were never concluded", len(all.open))
			}
		})
	})
}

// conclusions observes the types or the values that each phrase is given.
type conclusions struct {
	of   map[phrase]map[string]bool
	open []spec.Goal
}

type phrase struct {
	start, end int
	text       string
}

func newConclusions() *conclusions { return &conclusions{of: map[phrase]map[string]bool{}} }

func (c *conclusions) Begin(goal spec.Goal) { c.open = append(c.open, goal) }
func (*conclusions) Note(spec.Note)         {}

func (c *conclusions) End(conclusion spec.Conclusion) {
	goal := c.open[len(c.open)-1]
	c.open = c.open[:len(c.open)-1]
	if conclusion.Result == nil {
		return
	}
	result, key := conclusion.Result.String(), phrase{goal.Span.Start, goal.Span.End, goal.Span.Source()}
	if conclusion.Status == spec.Derived && !goal.Core && goal.Span.InUserCode() {
		if result == "SELF_TYPE" && goal.Routine != "" { // It is bounded by the class of the feature.
			result, _, _ = strings.Cut(goal.Routine, ".")
		}
		if c.of[key] == nil {
			c.of[key] = map[string]bool{}
		}
		c.of[key][result] = true
	}
}

// A typing says which values, as a trace shows them, belong to the types of a language.
type typing struct {
	// decoration matches what a derivation writes around a type's name.
	decoration *regexp.Regexp
	// basic has a pattern for the values of each type that is not a class. The type is a pattern too.
	basic map[string]string
	null  string // belongs to every class
	// location matches what a variable gives before it is read, where the rules have such a step.
	location *regexp.Regexp
	classes  func(*testing.T, *Case) *types.Hierarchy
}

func hierarchy[Checked any](of func(Checked) *types.Hierarchy) func(*testing.T, *Case) *types.Hierarchy {
	return func(t *testing.T, c *Case) (classes *types.Hierarchy) {
		if _, err := sem.WithChecked(c.sources(), c.Options(), func(checked Checked, _ *sem.Outcome) error {
			classes = of(checked)
			return nil
		}); err != nil {
			t.Fatal(err)
		}
		return classes
	}
}

const integer, quoted, truth = `-?\d+|<integer .*`, `".*`, `(?i:true|false)`

// Grace has no static types.
var typings = map[string]typing{
	"cool": {
		decoration: regexp.MustCompile(`^$`),
		basic:      map[string]string{"Int": integer, "String": quoted, "Bool": truth, "Object": `.*`},
		null:       "void",
		classes:    hierarchy(func(c *cool.Checked) *types.Hierarchy { return c.Classes }),
	},
	"groo": {
		decoration: regexp.MustCompile(`^\(\{Read(?:, Write)?\}, (.*)\)$`),
		basic: map[string]string{
			"int": integer, "float": `-?\d.*[.e].*|.*(?i:inf|nan).*`, "string": quoted, "bool": truth,
			"void": `void`, ".* -> .*": `<.*>`,
		},
		location: regexp.MustCompile(`^(ℓ\d+|\w+#\d+\.\w+)$`),
		classes:  hierarchy(func(c *groo.Checked) *types.Hierarchy { return c.Classes }),
	},
	"o": {
		decoration: regexp.MustCompile(`Just |OBJ `),
		basic:      map[string]string{"INT": integer, "BOOL": truth},
		null:       "null",
		classes:    hierarchy(func(c *o.Checked) *types.Hierarchy { return c.Hierarchy }),
	},
	"tard": {
		decoration: regexp.MustCompile(`^$`),
		basic:      map[string]string{"int": integer, "bool": truth, "string": quoted, "char": `"(.|\\.+)"`},
		classes:    func(*testing.T, *Case) *types.Hierarchy { return types.NewHierarchy(nil, "") },
	},
}

// membership returns a test of whether a value has a type.
func (ty typing) membership() func(classes *types.Hierarchy, value, static string) bool {
	whole := func(pattern string) *regexp.Regexp { return regexp.MustCompile(`^(?:` + pattern + `)$`) }
	basic := map[*regexp.Regexp]*regexp.Regexp{}
	for name, values := range ty.basic {
		basic[whole(name)] = whole(values)
	}
	return func(classes *types.Hierarchy, value, static string) bool {
		static = ty.decoration.ReplaceAllString(static, "$1")
		for name, values := range basic {
			if name.MatchString(static) {
				return values.MatchString(value)
			}
		}
		name, _, _ := strings.Cut(value, "#")
		class, bound := classes.Class(name), classes.Class(static)
		return name == static || bound != nil && (value == ty.null || class != nil && class.Extends(bound))
	}
}

func TestGeneratedValuesConformToTheirStaticTypes(t *testing.T) {
	for language, typing := range typings {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			has, compared := typing.membership(), 0
			eachProgram(t, language, func(c *Case) {
				statics, values := newConclusions(), newConclusions()
				options, classes := c.Options(), typing.classes(t, c)
				options.TypeObserver, options.Observer = statics, values
				if _, err := sem.Eval(t.Context(), c.sources(), options); err != nil {
					t.Fatal(err)
				}
				for phrase, some := range values.of {
					for static := range statics.of[phrase] {
						for value := range some {
							if typing.location != nil && typing.location.MatchString(value) {
								continue
							}
							compared++
							if !has(classes, value, static) {
								t.Errorf("%s has the type %s, but gave %s",
									source.Abbreviate(phrase.text, 60), static, value)
							}
						}
					}
				}
			})
			t.Log(compared, "values compared")
			if compared < int(*programs) {
				t.Error("too few phrases have both a type and a value")
			}
		})
	}
}
