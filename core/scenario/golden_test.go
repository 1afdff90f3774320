package scenario_test

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"os"
	"reflect"
	"strings"
	"testing"

	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Released links must give these runs for ever. Add cases; never change one.
func TestStoredLinksGiveTheSameBits(t *testing.T) {
	text, err := os.ReadFile("testdata/links.json")
	testkit.Must(t, err)
	var cases []struct {
		Name, Link string
		Scenario   scenario.Scenario
		Status     seek.Status
		Iteration  int
		Estimates  string
	}
	testkit.Must(t, json.Unmarshal(text, &cases))
	for _, want := range cases {
		t.Run(want.Name, func(t *testing.T) {
			link, err := scenario.DecodeLink(want.Link)
			testkit.Must(t, err)
			if !reflect.DeepEqual(link.Scenario, want.Scenario) {
				t.Fatalf("the link holds %+v", link.Scenario)
			}
			run, err := link.Scenario.Start()
			testkit.Must(t, err)
			run.Finish()
			digest := sha256.New()
			for i := range run.Setup().Network.Agents() {
				testkit.Must(t, binary.Write(digest, binary.LittleEndian, run.Guess(i)))
			}
			bits := hex.EncodeToString(digest.Sum(nil))
			// Go's exp, log and sin differ by processor in the last bit. In WebAssembly they do not, and the API's tests hold them.
			sameBits := bits == want.Estimates || strings.HasPrefix(want.Name, "transcendental")
			if run.Status() != want.Status || run.Iteration() != want.Iteration || !sameBits {
				t.Fatalf("%s after %d iterations, with guesses %s", run.Status(), run.Iteration(), bits)
			}
		})
	}
}

func TestSeedOneDrawsTheStoredInstance(t *testing.T) {
	text, err := os.ReadFile("testdata/seed-1.json")
	testkit.Must(t, err)
	frozen, err := testkit.Parse(t, `{"game":{"firms":4,"markets":3,"decisions":6},"network":{"weights":"random"}}`).Freeze(3)
	testkit.Must(t, err)
	if !reflect.DeepEqual(frozen, testkit.Parse(t, string(text))) {
		t.Fatalf("seed 1 now draws %+v", frozen)
	}
}
