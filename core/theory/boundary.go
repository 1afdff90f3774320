package theory

import (
	"math"
	"slices"

	"dnehb/core/game"
	"dnehb/core/seek"
)

// Boundary measures where dne-hb really starts to diverge on the setup's game and network, when
// all agents have the same parameters. It returns points (α, β), α rising: for each α the largest
// stable β, to within 0.004. It is empty when no step size is stable. progress may be nil.
func Boundary(s seek.Setup, progress func(fraction float64)) ([][2]float64, error) {
	a, err := game.Linearise(s.Game, s.Reference())
	if err != nil {
		return nil, errUndefined(err)
	}
	dynamics := errorDynamics(s, a)
	dynamics.Method = seek.HeavyBall
	iterations := affordable(dynamics) / 8
	stable := func(alpha, beta float64) bool {
		m := len(dynamics.Start)
		dynamics.Alpha, dynamics.Beta = slices.Repeat([]float64{alpha}, m), slices.Repeat([]float64{beta}, m)
		return probe(dynamics, [][][]float64{dynamics.Start}, iterations, 25, ignore).total() < 0.5
	}

	edge := [][2]float64{}
	low, high := math.Log(1e-4/a.Curvature()), math.Log(100/a.Curvature())
	if math.IsNaN(low) || math.IsInf(low, 0) {
		return edge, nil
	}
	reached := bisect(low, high, 12, func(logAlpha float64) bool { return stable(math.Exp(logAlpha), 0) })
	if reached == low {
		return edge, nil
	}
	shares := []float64{1e-16, 1e-6, 1e-4, 1e-3, 0.003, 0.01, 0.03, 0.06, 0.12, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9, 0.98}
	for i, share := range shares {
		alpha := share * math.Exp(reached)
		edge = append(edge, [2]float64{alpha, bisect(0, 1, 8, func(beta float64) bool { return stable(alpha, beta) })})
		if progress != nil {
			progress(float64(i+1) / float64(len(shares)))
		}
	}
	return append(edge, [2]float64{math.Exp(reached), 0}), nil
}

func ignore(float64) {}
