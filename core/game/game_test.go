package game_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/diff/fd"
	"pgregory.net/rapid"

	"dnehb/core/game"
	"dnehb/core/internal/testkit"
)

func TestTextbookDuopoly(t *testing.T) {
	firm := game.Firm{Markets: []int{0}, Diagonal: []float64{0.5}, Linear: []float64{2}}
	g := game.NewCournot([]game.Market{{Intercept: 14, Slope: 1}}, []game.Firm{firm, firm})
	x, err := g.Equilibrium(game.Box{})
	testkit.Must(t, err)
	// 14 − 2x − y = x + 2 gives 3 each, at the price 8, for 24 − 4.5 − 6.
	testkit.Near(t, "quantities, price and profits", slices.Concat(x, g.Prices(x), g.Profits(x)), []float64{3, 3, 8, 13.5, 13.5}, 1e-13)
}

func TestGradientIsTheSlopeOfTheCost(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		setup, err := testkit.Scenario(t).Setup()
		testkit.Must(t, err)
		g, x := setup.Game, setup.Start[0]
		f := make([]float64, len(x))
		testkit.Must(t, game.Map(g, x, f))
		for i, end := range g.Offsets()[1:] {
			slopes := fd.Gradient(nil, func(x []float64) float64 { return g.Cost(i, x) }, x, &fd.Settings{Formula: fd.Central})
			testkit.Near(t, "gradient", f[g.Offsets()[i]:end], slopes[g.Offsets()[i]:end], 1e-7)
		}
	})
}

func TestEquilibriumIsAFixedPointWithinAnyBox(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		setup, err := testkit.Scenario(t).Setup()
		testkit.Must(t, err)
		n := len(setup.Equilibrium)
		box := game.Box{Lower: testkit.Numbers(t, n, -1, 1), Upper: testkit.Numbers(t, n, -0.2, 1.5)}
		for j, lower := range box.Lower {
			box.Upper[j] = max(box.Upper[j], lower)
		}
		for _, box := range []game.Box{{}, box} {
			x, err := setup.Game.Equilibrium(box)
			testkit.Must(t, err)
			image := make([]float64, n)
			testkit.Must(t, game.Map(setup.Game, x, image))
			for j, f := range image {
				image[j] = box.Clip(j, x[j]-f)
			}
			testkit.Near(t, "clip(x − F(x))", image, x, 1e-11)
		}
	})
}

func TestUnlikeUnitsAreNotSingular(t *testing.T) {
	x, err := game.NewQuadratic([]int{1, 1}, [][]float64{{1e-10, 0}, {0, 1e10}}, []float64{-2e-10, -3e10}).Equilibrium(game.Box{})
	testkit.Must(t, err)
	testkit.Near(t, "equilibrium", x, []float64{2, 3}, 1e-14)
}

func TestDrawServesEveryMarketAndNoneTwice(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		d := game.CournotDraw{Firms: rapid.IntRange(2, 12).Draw(t, "firms"), Markets: rapid.IntRange(1, 12).Draw(t, "markets"), Quadratic: [2]float64{5, 8}}
		d.Decisions = rapid.IntRange(max(d.Firms, d.Markets), d.Firms*d.Markets).Draw(t, "decisions")
		served, pairs := map[int]bool{}, map[[2]int]bool{}
		g := d.Draw(rapid.Uint64().Draw(t, "seed"))
		for i, firm := range g.Firms {
			if len(firm.Markets) == 0 || slices.Min(firm.Diagonal) < 5 || slices.Max(firm.Diagonal) > 8 {
				t.Fatalf("firm %d is %+v", i, firm)
			}
			for _, h := range firm.Markets {
				served[h], pairs[[2]int{i, h}] = true, true
			}
		}
		if _, n := game.Size(g); n != d.Decisions || len(pairs) != n || len(served) != d.Markets {
			t.Fatalf("%d decisions, %d distinct, in %d markets", n, len(pairs), len(served))
		}
	})
}
