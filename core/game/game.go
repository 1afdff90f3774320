// Package game holds the games that agents play, and central solvers for their
// equilibria. The solvers share no code with the distributed methods.
//
// Products that are added up are written float64(a*b), which stops the compiler
// from fusing them, so that every processor gives the same bits.
package game

// Game is a game among agents who each minimise a cost over their own block of decisions.
type Game interface {
	// Offsets has one entry more than there are agents: agent i owns x[Offsets[i]:Offsets[i+1]].
	Offsets() []int
	// Cost is J_i(x).
	Cost(agent int, x []float64) float64
	// Gradient writes ∇_i J_i(x), which has the length of the agent's block.
	Gradient(agent int, x, gradient []float64) error
	// Equilibrium finds the Nash equilibrium within the box.
	Equilibrium(box Box) ([]float64, error)
}

// Size returns the number of agents and of decisions.
func Size(g Game) (agents, decisions int) {
	offsets := g.Offsets()
	return len(offsets) - 1, offsets[len(offsets)-1]
}

// Map writes F(x), the agents' gradients stacked.
func Map(g Game, x, f []float64) error {
	offsets := g.Offsets()
	for i := range len(offsets) - 1 {
		if err := g.Gradient(i, x, f[offsets[i]:offsets[i+1]]); err != nil {
			return err
		}
	}
	return nil
}

func offsetsOf(sizes []int) []int {
	offsets := make([]int, len(sizes)+1)
	for i, size := range sizes {
		offsets[i+1] = offsets[i] + size
	}
	return offsets
}
