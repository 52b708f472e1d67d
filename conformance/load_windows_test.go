package conformance

import "testing"

func TestAPathKeepsItsDriveOrShare(t *testing.T) {
	for name, want := range map[string]string{
		`tests\a.cl`:                `tests/a.cl`,
		`C:\tests\..\a.cl`:          `C:/a.cl`,
		`\\server\share`:            `\\server\share/`,
		`\\server\share\tests\a.cl`: `\\server\share/tests/a.cl`,
		`//server/share/tests/`:     `\\server\share/tests`,
	} {
		if got := slashed(name); got != want {
			t.Errorf("%s is spelt %s, want %s", name, got, want)
		}
	}
}
