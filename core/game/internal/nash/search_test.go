package nash_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dnehb/core/internal/testkit"
)

// pieces are parts of a cost in a player's own x and another's y, each as text and as Go that shares nothing with the lab.
var pieces = []struct {
	text  string
	value func(x, y float64) float64
}{
	{"x^2", func(x, _ float64) float64 { return x * x }},
	{"x*y", func(x, y float64) float64 { return x * y }},
	{"(x^2 - 1)^2/4", func(x, _ float64) float64 { return (x*x - 1) * (x*x - 1) / 4 }},
	{"sin(3x + y)", func(x, y float64) float64 { return math.Sin(3*x + y) }},
	{"exp(-(x - y)^2)", func(x, y float64) float64 { return math.Exp(-(x - y) * (x - y)) }},
	{"|x - 0.5|", func(x, _ float64) float64 { return math.Abs(x - 0.5) }},
	{"|x + y|", func(x, y float64) float64 { return math.Abs(x + y) }},
	{"min(x, y, 1)", func(x, y float64) float64 { return min(x, y, 1) }},
	{"x*(1 - x - y)^+", func(x, y float64) float64 { return x * max(0, 1-x-y) }},
}

func TestNoPlayerGainsAtAPointThatIsCalledAnEquilibrium(t *testing.T) {
	testkit.Slow(t)
	const reach, steps = 2.0, 4000
	games, solved := 0, 0
	testkit.Check(t, func(t *rapid.T) {
		count := rapid.IntRange(2, 3).Draw(t, "players")
		var players []string
		var costs []func(x, y float64) float64
		for i := range count {
			chosen := rapid.SliceOfN(rapid.IntRange(0, len(pieces)-1), 3, 3).Draw(t, "pieces")
			weights, text := testkit.Numbers(t, 4, -2, 2), "0"
			for p, piece := range chosen {
				weights[p] = math.Round(4*weights[p]) / 4 // so that slopes often tie
				text += fmt.Sprintf(" + %v*(%s)", weights[p], pieces[piece].text)
			}
			text = strings.NewReplacer("exp", "exp", "x", fmt.Sprint("v", i), "y", fmt.Sprint("v", (i+1)%count)).Replace(text)
			players = append(players, fmt.Sprintf(`{"vars":["v%d"],"cost":"%s + %.1f*v%[1]d"}`, i, text, math.Round(weights[3])))
			costs = append(costs, func(x, y float64) float64 {
				cost := math.Round(weights[3]) * x
				for p, piece := range chosen {
					cost += weights[p] * pieces[piece].value(x, y)
				}
				return cost
			})
		}
		setup, err := testkit.Parse(t, `{"game":{"kind":"formula","lower":-2,"upper":2,"players":[`+strings.Join(players, ",")+`]}}`).Setup()
		testkit.Must(t, err)
		games, solved = games+1, solved+min(1, len(setup.Equilibria))
		for _, x := range setup.Equilibria {
			if slices.Max(x) > reach || slices.Min(x) < -reach {
				t.Fatalf("%v is outside the bounds", x)
			}
			for i, cost := range costs {
				for step, other := 0, x[(i+1)%count]; step <= steps; step++ {
					if move := reach * (2*float64(step)/steps - 1); cost(move, other) < cost(x[i], other)-1e-9 {
						t.Fatalf("at %v, player %d gains by moving to %v: %s", x, i, move, players)
					}
				}
			}
		}
	})
	if 2*solved < games {
		t.Errorf("only %d of %d games had an equilibrium to check", solved, games)
	}
}
