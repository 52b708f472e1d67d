package tard

import (
	"testing"

	"github.com/sem-lang/sem/syntax/syntaxtest"
)

func TestEveryLiteralIsListed(t *testing.T) { syntaxtest.CheckLiterals(t, grammar) }
