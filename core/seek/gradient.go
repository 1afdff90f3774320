package seek

import "dnehb/core/network"

// generalGradient serves games whose gradient is not affine. It works out ∇_i J_i(v_i)
// before the step, and hands that to the kernel as a constant.
type generalGradient struct {
	// mixOnly makes the kernel write the rows v_i: it has no momentum and no gradient.
	mixOnly operands
	mixed   []float64
}

func newGeneralGradient(r *Run) *generalGradient {
	r.operands.start = make([]int32, r.decisions+1)
	r.operands.constant = make([]float64, r.decisions)
	mixOnly := r.operands
	mixOnly.beta, mixOnly.constant = make([]float64, r.agents), make([]float64, r.decisions)
	return &generalGradient{mixOnly: mixOnly, mixed: make([]float64, len(r.z))}
}

func (g *generalGradient) evaluate(r *Run, graph *network.Graph) error {
	r.kernel(&g.mixOnly, graph, r.z, g.mixed)
	blocks := r.operands.blocks
	for i := range r.agents {
		v := g.mixed[i*r.width:][:r.decisions]
		if err := r.phase.Game.Gradient(i, v, r.operands.constant[blocks[i]:blocks[i+1]]); err != nil {
			return err
		}
	}
	return nil
}
