package theory

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"dnehb/core/game"
	"dnehb/core/internal/field"
	"dnehb/core/internal/trace"
	"dnehb/core/seek"
)

// MaxProofAgents bounds a Proof, which finds a matrix norm at every step.
const MaxProofAgents = 200

// Proof follows a run through the inequality that the theorem rests on: V_(k+1) ≤ M_k V_k.
// V holds the disagreement about the weighted mean ẑ, the distance of ẑ from the equilibrium,
// and the last change of the guesses. M_k is the corrected one, with the sharp c_k.
type Proof struct {
	run    *seek.Run
	game   gameConstants
	shares influence
	// stepNorm is L_α.
	stepNorm, momentum float64

	errors, bounds [3]float64
	violations     int
	curves         [2][3]*trace.Trace
}

// NewProof returns the proof at iteration 0, or says why the inequality does not apply.
func NewProof(s seek.Setup) (*Proof, error) {
	const path = field.Path("scenario")
	affine := game.AffineOf(s.Game)
	switch reasons := outside(s, 1); {
	case len(reasons) > 0:
		return nil, path.Errorf("%s", reasons[0])
	case affine == nil:
		return nil, path.Errorf(notQuadratic)
	case s.Equilibrium == nil:
		return nil, path.Errorf("the game has no equilibrium to measure from")
	case len(s.Alpha) > MaxProofAgents:
		return nil, path.Errorf("it is followed for up to %d agents, as each step needs a matrix norm", MaxProofAgents)
	}
	p := &Proof{run: seek.NewRun(s), game: blockConstantsOf(affine), shares: influence{network: s.Network}}
	if slices.Max(s.Alpha) >= 2/p.game.l1 {
		return nil, path.Errorf("it needs every step size below 2/L₁ = %.3g", 2/p.game.l1)
	}
	for i, alpha := range s.Alpha {
		p.stepNorm = max(p.stepNorm, alpha*math.Hypot(p.game.own[i], p.game.others[i]))
	}
	if s.Described().UsesBeta {
		p.momentum = slices.Max(s.Beta)
	}
	p.restart()
	return p, nil
}

func (p *Proof) restart() {
	const stretches = 128
	p.run.Reset()
	for side := range p.curves {
		for entry := range p.curves[side] {
			p.curves[side][entry] = trace.New(stretches)
		}
	}
	p.errors, p.violations = p.measure(), 0
	p.bounds = p.errors
	p.record()
}

// Seek moves to an iteration, or to the stop. It asks interrupted after each step.
func (p *Proof) Seek(iteration int, interrupted func() bool) {
	if iteration < p.run.Iteration() {
		p.restart()
	}
	for p.run.Iteration() < iteration && p.run.Status() == seek.Running {
		if p.step(); interrupted() {
			return
		}
	}
}

func (p *Proof) step() {
	for entry, row := range p.stepMatrix(p.run.Iteration()) {
		p.bounds[entry] = floats.Dot(row[:], p.errors[:])
	}
	p.run.Step(1)
	p.errors = p.measure()
	// Once the errors are down to rounding, the computed run is no longer the exact one.
	rounding := 1e-13 * (floats.Norm(p.run.Setup().Equilibrium, 2)*float64(len(p.game.own)) + floats.Max(p.errors[:]))
	for entry, value := range p.errors {
		if value > p.bounds[entry]+rounding {
			p.violations++
			break
		}
	}
	p.record()
}

// stepMatrix is M_k.
func (p *Proof) stepMatrix(k int) matrix {
	next, now, alpha := p.shares.at(k+1), p.shares.at(k), p.run.Setup().Alpha
	c, step, beta := sharpContraction(p.run.Graph(), now, next), p.stepNorm, p.momentum
	phi, nextPhi := 1/math.Sqrt(slices.Min(now)), 1/math.Sqrt(slices.Min(next))
	q := 0.0
	for i, share := range next {
		q = max(q, math.Abs(1-share*alpha[i]*p.game.least[i]), math.Abs(1-share*alpha[i]*p.game.own[i]))
	}
	return matrix{
		{(1 + step) * c, step, beta},
		{math.Sqrt2 * step * c, math.Sqrt2*slices.Max(alpha)*p.game.l2 + q, beta},
		{nextPhi*(1+step)*c + phi, nextPhi * step, beta},
	}
}

// measure is V_k.
func (p *Proof) measure() [3]float64 {
	shares, equilibrium := p.Influence(), p.run.Setup().Equilibrium
	mean, disagreement := make([]float64, len(equilibrium)), 0.0
	for i, share := range shares {
		floats.AddScaled(mean, share, p.run.Guess(i))
	}
	for i, share := range shares {
		for j, guess := range p.run.Guess(i) {
			disagreement += share * (guess - mean[j]) * (guess - mean[j])
		}
	}
	return [3]float64{math.Sqrt(disagreement), floats.Distance(mean, equilibrium, 2), p.run.StateDifference()}
}

func (p *Proof) record() {
	for entry := range p.errors {
		p.curves[0][entry].Add(p.errors[entry])
		p.curves[1][entry].Add(p.bounds[entry])
	}
}

// Iteration is k.
func (p *Proof) Iteration() int { return p.run.Iteration() }

// Errors returns V_k, and its bound M_(k−1) V_(k−1), which at k = 0 is V_0 itself.
func (p *Proof) Errors() (errors, bounds [3]float64) { return p.errors, p.bounds }

// Violations counts the steps so far at which an error passed its bound by more than rounding.
func (p *Proof) Violations() int { return p.violations }

// Influence is π_k. It must not be changed.
func (p *Proof) Influence() []float64 { return p.shares.at(p.run.Iteration()) }

// Curves returns an entry of V, and its bound, from the start.
func (p *Proof) Curves(entry int) (errors, bounds []trace.Point) {
	return p.curves[0][entry].Points(), p.curves[1][entry].Points()
}
