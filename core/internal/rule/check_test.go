package rule

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"dnehb/core/internal/field"
	"dnehb/core/internal/language/ops"
)

func TestErrorsGiveTheLineTheColumnAndTheCause(t *testing.T) {
	var manyStates string
	for s := range MaxStates {
		manyStates += fmt.Sprintf("state s%d = 0\n", s)
	}
	for _, c := range []struct {
		text         string
		line, column int
		words        string
	}{
		{"", 1, 1, "no line that gives z'"}, {"# only\nv = mix(z)", 2, 11, "no line that gives z'"},
		{"z' = mixx(z)", 1, 6, `did you mean "mix"`}, {"z' = z - alpa*z", 1, 10, `did you mean "alpha"`},
		{"z' = z - z(k-1)", 1, 10, "last(z)"}, {"z' = mix(z, z)", 1, 11, "takes one value"}, {"param step = 1\nz' = stp*z", 2, 6, `mean "step"`},
		{"z' = v\nv = z", 1, 6, "before line 2"}, {"z = mix(z)", 1, 1, "write z' ="}, {"z' = z\r\nz' = z", 2, 1, "second time"},
		{"y' = z", 1, 1, "not a state"}, {"state y = 0\nz' = z", 1, 7, "no next value"}, {"state y = 0\nz' = y'\ny' = y", 2, 6, "before line 3"},
		{"state y = 2*mix(z)", 1, 13, "may not use an exchange"}, {"v = mix(z)\nstate y = v", 2, 11, "may not use an exchange"},
		{"z' = z + me", 1, 6, "together with a roster"}, {"z' = me", 1, 1, "z is a row"}, {"z' = grad(me)", 1, 6, "takes a row"},
		{"z' = z*mine(z)", 1, 8, "takes a roster"}, {"z' = prox(z, z)", 1, 6, "must be a scalar"}, {"z' = last(2z)", 1, 6, "name of a state"},
		{"state s = 0\ns' = s + me\nz' = z + s", 3, 6, "together with a roster"},
		{"z' = min(z)", 1, 11, "two values"}, {"z' = 0,5z", 1, 7, "with a point"}, {"z' = mix", 1, 6, "needs brackets"},
		{"z' = (z", 1, 6, "never closed"}, {"z' =", 1, 5, "ends where"}, {"z' z", 1, 4, "equals sign"}, {"z' == z", 1, 5, "one equals sign"}, {"= z", 1, 1, "starts with a name"},
		{"z' = z/0", 1, 6, "no finite value"}, {"z' = 1/2z", 1, 9, "could mean"}, {"z' = e^-k z", 1, 6, "could mean"},
		{"param c = x", 1, 11, "a number"}, {"param c = 1 in 2..3", 1, 16, "outside"}, {"param c = 1 in 3..0", 1, 16, "low number"},
		{"param c = 1 in 0...3", 1, 16, "a range"}, {"param c = inf", 1, 11, "a number"}, {"param α = 1", 1, 7, "always a parameter"}, {"param", 1, 6, "a name should follow"},
		{"m = 2", 1, 1, "meaning in every rule"}, {"v = 1\nv = 2", 2, 1, "at line 1"},
		{manyStates, 16, 7, "limit of 16 states"}, {"z' = z" + strings.Repeat("+mix(z)", 17), 1, 120, "limit of 16 exchanges"},
		{"z' = " + strings.Repeat("(", 201) + "z", 1, 206, "limit of 200"}, {strings.Repeat(" ", MaxLength+1), 0, 0, "the limit is 10,000"},
	} {
		_, err := Parse("rule", c.text)
		if bad, ok := errors.AsType[*field.Error](err); !ok || bad.Line != c.line || bad.Column != c.column || !strings.Contains(bad.Reason, c.words) {
			t.Errorf("%.40q: got %v; want %q at line %d, column %d", c.text, err, c.words, c.line, c.column)
		}
	}
}

func TestCountsKindsAndLinearity(t *testing.T) {
	for _, c := range []struct {
		text                    string
		sent, gradients, stages int
		linear                  bool
	}{
		{"v = mix(z)\nz' = clip(v + β(z − last(z)) − α·grad(v))", 10, 1, 1, true},
		{"z' = mix(z) + mix(z) - grad(z) - grad(z)", 20, 2, 1, true},
		{"unused = heard(grad(z))\nz' = z", 10, 1, 1, true},
		{"state g = grad(z)\ng' = g\nz' = relay(z) - g", 13, 0, 1, true},
		{"state w = 1\nw' = push(w)\nz' = push(w*z)/w'", 11, 0, 2, true},
		{"state u = 0\nu' = mix(u) + me\nz' = z/mine(u')", 3, 0, 1, true},
		{"z' = mix(mix(mix(z))) + 1", 30, 0, 3, false},
		{"z' = z - grad(z)/(k + 1)", 0, 1, 1, false},
		{"state s = 0\ns' = s + norm(z)\nz' = z/s'", 0, 0, 1, false},
		{"z' = z - sign(grad(z))", 0, 1, 1, false},
	} {
		r, err := Parse("rule", c.text)
		if err != nil {
			t.Fatal(err)
		}
		if sent := r.NumbersSent(3, 10); sent != c.sent || r.Gradients != c.gradients || len(r.Plan.Stages) != c.stages || r.Linear != c.linear {
			t.Errorf("%q sends %d, with %d gradients in %d stages; linear: %v", c.text, sent, r.Gradients, len(r.Plan.Stages), r.Linear)
		}
	}
}

func TestANewWordGivesWayToARulesName(t *testing.T) {
	words["fresh"], words["given"] = ops.Sin, ops.Degree
	defer func() { delete(words, "fresh"); delete(words, "given") }()
	plain, _ := Parse("rule", "param c = 2\nv = mix(z)\nz' = c*(v)")
	for _, text := range []string{"param fresh = 2\ngiven = mix(z)\nz' = fresh(given)", "param given = 2\nfresh = mix(z)\nz' = given*fresh"} {
		if r, err := Parse("rule", text); err != nil || r.Key != plain.Key {
			t.Errorf("%q is another rule now: %v", text, err)
		}
	}
	if r, err := Parse("rule", "z' = given*z"); err != nil || !r.Reads(ops.Degree) {
		t.Errorf("the word is not there where no line declares it: %v", err)
	}
}
