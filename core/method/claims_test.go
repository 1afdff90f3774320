package method_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"dnehb/core/internal/testkit"
	"dnehb/core/method"
	"dnehb/core/seek"
)

func read(t *testing.T, file string) string {
	t.Helper()
	text, err := os.ReadFile(file)
	testkit.Must(t, err)
	return string(text)
}

func TestTheManualCitesWhatTheLibraryDoes(t *testing.T) {
	rows := strings.Split(read(t, "../../docs/methods.md"), "\n| `")
	for _, m := range method.Library() {
		at := slices.IndexFunc(rows, func(row string) bool {
			names, _, _ := strings.Cut(row, " | ")
			return strings.Contains("`"+names, "`"+m.Name+"`") && strings.Count(row, " | ") >= 2
		})
		if at < 0 {
			t.Fatalf("%s has no row", m.Name)
		}
		proved := map[bool]string{false: m.Proved, true: "we know no proof"}[m.Proved == ""]
		for _, claim := range append(regexp.MustCompile(`arXiv:[\d.]+|doi \S+`).FindAllString(m.Source, -1), proved) {
			if !strings.Contains(strings.ToLower(rows[at]), strings.ToLower(strings.ReplaceAll(claim, "’", "'"))) {
				t.Errorf("the row of %s lacks %q", m.Name, claim)
			}
		}
	}
}

func TestExtragradientSettlesTwoPlayersWhoCircleButNotSix(t *testing.T) {
	two := `{"game":{"kind":"formula","players":[{"vars":["x"],"cost":"x*(y-1)"},{"vars":["y"],"payoff":"(x-1)*y"}]},
		"stop":{"rule":"distance"},"algorithm":{"name":"extragradient","alpha":0.3}}`
	for text, want := range map[string]seek.Status{two: seek.Converged, read(t, "testdata/extragradient-diverges.json"): seek.Diverged} {
		state, err := testkit.Parse(t, text).Run()
		if testkit.Must(t, err); state.Status != want {
			t.Errorf("%s after %d iterations, want %s", state.Status, state.Iteration, want)
		}
	}
}

func TestRelayNeedsOnlyGraphsThatConnectTogether(t *testing.T) {
	for network, want := range map[string][]method.Assumption{
		`{"kind":"intermittent"}`: nil, `{"kind":"sequence","graphs":[[[0,1],[1,0]]]}`: {method.Jointly},
	} {
		setup, err := testkit.Parse(t, `{"algorithm":{"name":"relay"},"network":`+network+`}`).Setup()
		if testkit.Must(t, err); !slices.Equal(setup.Unmet(), want) {
			t.Errorf("%s: %v, want %v", network, setup.Unmet(), want)
		}
	}
}
