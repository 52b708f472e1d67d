package conformance_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
)

func ExampleRunner_Reduce() {
	// This implementation takes <= for <.
	faulty := func(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
		text := bytes.ReplaceAll(sources[0].Text, []byte("<="), []byte("<"))
		return sem.Eval(ctx, []sem.Source{{Name: sources[0].Name, Text: text}}, options)
	}
	program := &conformance.Case{Language: "cool", Program: sem.Source{Name: "square.cl", Text: []byte(`
		class Main inherits IO {
			square(n : Int) : Int { n * n };
			main() : Object { {
				out_int(square(3));
				out_string(if square(2) <= 4 then "small" else "" fi);
			} };
		};`)}}

	runner := conformance.Runner{Implementation: conformance.InProcess(faulty)}
	finding, _, err := runner.Reduce(context.Background(), program)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(finding.Text, finding.Suspects[0])
	// Output:
	// class Main inherits IO {
	//   main() : Object { out_string(if 4 <= 4 then "small" else "" fi) };
	// };
	// cool/eval/Comp
}
