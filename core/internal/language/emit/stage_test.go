package emit

import (
	"testing"

	"dnehb/core/internal/rule"
)

// Whether modules compute the right thing is tested where they can run, in web/test/api/kernel.test.js.
func TestTheNextGuessesGoOverTheLastOnlyOnceThoseAreRead(t *testing.T) {
	for text, want := range map[string]bool{
		"v = mix(z)\nz' = clip(v + beta*(z - last(z)) - alpha*grad(v))": true,
		"v = mix(z + beta*(z - last(z)))\nz' = clip(v - alpha*grad(v))": true,
		"v = mix(z)\nz' = v + beta*own(z - last(z)) - alpha*grad(v)":    false,
		"z' = mix(last(z))": false,
	} {
		r, err := rule.Parse("rule", text)
		if err != nil {
			t.Fatal(err)
		}
		if got := Compile(r, Target{Shape: rule.Shape{Agents: 3, Decisions: 5}, Bounded: true, Gradients: FromMatrix}); got.Overwrites[rule.Z] != want || !got.Alone {
			t.Errorf("%q: overwrites %v, alone %v", text, got.Overwrites, got.Alone)
		}
	}
}
