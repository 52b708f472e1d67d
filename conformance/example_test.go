package conformance_test

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/spec"
)

func TestExamplesPointAtTheirRule(t *testing.T) {
	phrases := map[string]string{"cool/eval/Case": "case", "cool/type/Isvoid": "isvoid", "core/While-True": "while"}
	for name, phrase := range phrases {
		rule, _ := spec.Lookup(name)
		example, err := conformance.ExampleOf(t.Context(), rule)
		if err != nil || example == nil {
			t.Fatalf("%s: got %v, %v", name, example, err)
		}
		_, line, _ := strings.Cut(example.String(), "▸")
		if line, _, _ = strings.Cut(line, "\n"); !strings.Contains(strings.ToLower(line), phrase) {
			t.Errorf("%s: got\n%s", name, example)
		}
	}
}
