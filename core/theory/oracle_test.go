package theory_test

// These tests hold the package's short cuts against dense computations with gonum.

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"
	"pgregory.net/rapid"

	"dnehb/core/game"
	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
	"dnehb/core/seek"
	"dnehb/core/theory"
)

func radius(m mat.Matrix) (largest float64) {
	var eigen mat.Eigen
	eigen.Factorize(m, mat.EigenNone)
	for _, value := range eigen.Values(nil) {
		largest = max(largest, cmplx.Abs(value))
	}
	return largest
}

// exactRate is ρ(one period's map)^(1/T), the map being found by running each unit vector through it.
func exactRate(s seek.Setup) float64 {
	m, n := game.Size(s.Game)
	s.Game = game.AffineOf(s.Game).Homogeneous()
	periodMap := mat.NewDense(2*m*n, 2*m*n, nil)
	for e := range 2 * m * n {
		unit := make([]float64, 2*m*n)
		unit[e] = 1
		rows := slices.Collect(slices.Chunk(unit, n))
		s.Start, s.Previous = rows[:m], rows[m:]
		run, image := seek.NewRun(s), []float64{}
		for _, steps := range []int{s.Network.Period() - 1, 1} {
			run.Step(steps)
			var z []float64
			for i := range m {
				z = append(z, run.Guess(i)...)
			}
			image = append(z, image...)
		}
		periodMap.SetCol(e, image)
	}
	return math.Pow(radius(periodMap), 1/float64(s.Network.Period()))
}

func TestMeasuredRateIsTheExactOneAtEveryStepSize(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		s := covered(t, 0.9, math.Pow(10, testkit.Even(-7, -0.3).Draw(t, "alpha")), testkit.Even(0, 0.9).Draw(t, "beta"))
		s, err := s.Freeze(rapid.IntRange(1, 3).Draw(t, "period"))
		testkit.Must(t, err)
		s.Stop.MaxIterations = 100
		a, exact := analyse(t, s), exactRate(setUp(t, s))
		testkit.Near(t, "log rate / exact", []float64{math.Log(*a.Rate) / math.Log(exact)}, []float64{1}, 0.05)
		testkit.Near(t, "ρ(M)", []float64{*a.RhoSharp}, []float64{radius(mat.NewDense(3, 3, slices.Concat(a.M[0][:], a.M[1][:], a.M[2][:])))}, 1e-9)
	})
}

func TestMeasuredRateOfRotationalGames(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		s := covered(t, 0.5, math.Pow(10, testkit.Even(-6, -3).Draw(t, "alpha")), testkit.Even(0, 0.3).Draw(t, "beta"))
		g := s.Game.(scenario.Quadratic)
		last, turn := len(g.B)-1, math.Pow(10, testkit.Even(1, 3.5).Draw(t, "turn"))
		g.A[0][last], g.A[last][0] = turn, -turn
		s, err := s.Freeze(1)
		testkit.Must(t, err)
		s.Stop.MaxIterations = 100
		rate, exact := *analyse(t, s).Rate, exactRate(setUp(t, s))
		testkit.Near(t, "log rate / exact", []float64{math.Log(rate) / math.Log(exact)}, []float64{1}, 0.05)
	})
}

func TestConstantsBeyondTheSizeThatIsSolvedExhaustively(t *testing.T) {
	s := testkit.Parse(t, `{"game":{"firms":150,"markets":12,"decisions":300,"slope":[0.1,1]},"network":{"kind":"cycle"},"algorithm":{"alpha":1}}`)
	setup := setUp(t, s)
	a, err := theory.Analyze(setup, theory.Options{})
	testkit.Must(t, err)
	affine, dense := game.AffineOf(setup.Game), mat.NewSymDense(300, nil)
	for j := range 300 {
		for e := affine.Start[j]; e < affine.Start[j+1]; e++ {
			dense.SetSym(j, int(affine.Column[e]), affine.Value[e])
		}
	}
	var eigen mat.EigenSym
	eigen.Factorize(dense, false)
	testkit.Near(t, "μ and the sharp c", []float64{*a.Mu, *a.CSharp}, []float64{eigen.Values(nil)[0], math.Cos(math.Pi / 150)}, 1e-11)
}

func TestDiameterAndEdgeUtilityFollowTheirDefinitions(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		m := rapid.IntRange(2, 12).Draw(t, "agents")
		s := covered(t, 0.5, 1, 0)
		s.Game, s.Algorithm = scenario.RandomCournot{Firms: m, Markets: 1, Decisions: m, Quadratic: [2]float64{5, 8}}, with(s, 1, 0).Algorithm
		s, err := s.Freeze(1)
		testkit.Must(t, err)
		g := simple.NewDirectedGraph()
		for i := range m {
			senders, _ := setUp(t, s).Network.At(0).Heard(i)
			for _, j := range senders {
				g.SetEdge(g.NewEdge(simple.Node(j), simple.Node(i)))
			}
		}
		d, diameter, utility := path.DijkstraAllPaths(g).Weight, 0, 0
		for edges := g.Edges(); edges.Next(); {
			pairs := 0
			for pair := range int64(m * m) {
				from, to := pair/int64(m), pair%int64(m)
				if diameter = max(diameter, int(d(from, to))); d(from, edges.Edge().From().ID())+1+d(edges.Edge().To().ID(), to) == d(from, to) {
					pairs++
				}
			}
			utility = max(utility, pairs)
		}
		if a := analyse(t, s); *a.Diameter != diameter || *a.EdgeUtility != utility {
			t.Fatalf("D = %d and K = %d, want %d and %d", *a.Diameter, *a.EdgeUtility, diameter, utility)
		}
	})
}
