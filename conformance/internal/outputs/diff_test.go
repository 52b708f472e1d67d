package outputs

import (
	"strings"
	"testing"
)

func TestDiffShowsInvisibleDifferences(t *testing.T) {
	long := strings.Repeat("é", 200)
	for _, test := range []struct{ want, got, diff string }{
		{"a\nb\nc", "a\nb \nc", "at line 2 of the output (- expected, + actual):\n  \"a\"\n- \"b\"\n+ \"b \"\n"},
		{"a\tb", "a\u00a0b\r", `- "a\tb"` + "\n" + `+ "a\u00a0b\r"`},
		{"é", "e\u0301\x1b\xff", `+ "e\u0301\x1b\xff"`},
		{"a\n\nb", "a\nb", "  \"a\"\n- \"\"\n"},
		{"", "1\n2\n3\n4\n5\n6", "+ \"4\"\n+ … and 2 more lines\n"},
		{long + "x" + long, long + "y" + long, "- …\"" + long[:60] + "x" + long[:62] + "\"…\n"},
	} {
		if diff := Diff(test.want, test.got); !strings.Contains(diff, test.diff) {
			t.Errorf("wanted a diff with\n%s\ngot\n%s", test.diff, diff)
		}
	}
}
