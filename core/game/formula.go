package game

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"dnehb/core/game/internal/nash"
	"dnehb/core/internal/formula"
)

// Formula is a game whose costs were typed as mathematics. Package scenario makes one.
// It is not safe for concurrent use.
type Formula struct {
	players []string
	offsets []int
	costs   []formula.Cost
	// quadratic is not nil when the costs turn out to be quadratic.
	quadratic *Affine
}

// NewFormula takes each player's name, for errors, and its compiled cost.
func NewFormula(players []string, sizes []int, costs []formula.Cost) *Formula {
	g := &Formula{players: players, offsets: offsetsOf(sizes), costs: costs}
	affine, origin := newAffine(sizes, 0), make([]float64, g.offsets[len(sizes)])
	for i, cost := range costs {
		constants := make([]float64, sizes[i])
		if cost.Rows == nil || cost.Gradient.Run(origin, constants) != nil {
			return g
		}
		for d, row := range cost.Rows {
			for _, entry := range row {
				affine.put(entry.Column, entry.Value)
			}
			affine.endRow(constants[d])
		}
	}
	g.quadratic = &affine
	return g
}

func (g *Formula) affine() *Affine { return g.quadratic }

// Offsets implements Game.
func (g *Formula) Offsets() []int { return g.offsets }

// Cost implements Game. It is NaN outside the formula's domain.
func (g *Formula) Cost(agent int, x []float64) float64 {
	var cost [1]float64
	if !g.costs[agent].Value.Try(x, cost[:]) {
		return math.NaN()
	}
	return cost[0]
}

// Gradient implements Game. Its error names the player, and the term that is outside its domain.
func (g *Formula) Gradient(agent int, x, gradient []float64) error {
	if err := g.costs[agent].Gradient.Run(x, gradient); err != nil {
		return fmt.Errorf("in the %s of %s, %w", map[bool]string{false: "cost", true: "payoff"}[g.costs[agent].Payoff], g.players[agent], err)
	}
	return nil
}

// Equilibrium implements Game. There may be others; Solve gives them.
func (g *Formula) Equilibrium(box Box) ([]float64, error) { return firstEquilibrium(g, box) }

// EquilibriumNear is the equilibrium that Newton's method reaches from x, or nil.
func (g *Formula) EquilibriumNear(box Box, x []float64) []float64 {
	near, _ := Examine(g, box).Near(x, nil)
	return near
}

// Concave names a player whose cost curves downwards in all of its variables, as a profit does, wherever
// it is tried: at the equilibrium or, if that is nil, about 1, and with its own variables smaller and larger.
// It is empty when there is none.
func (g *Formula) Concave(box Box, equilibrium []float64) string {
	_, n := Size(g)
	centre := slices.Clone(equilibrium)
	for j := len(centre); j < n; j++ {
		centre = append(centre, box.Clip(j, 1))
	}
	for i, name := range g.players {
		// Staying on its lower bounds is what a player with a truly concave cost does.
		own := centre[g.offsets[i]:g.offsets[i+1]]
		if idle := equilibrium != nil && box.Bounded() && slices.Equal(own, box.Lower[g.offsets[i]:g.offsets[i+1]]); !idle && !nash.OnKink(examined(g), i, centre) && g.concaveAbout(box, i, centre) {
			return name
		}
	}
	return ""
}

func (g *Formula) concaveAbout(box Box, agent int, centre []float64) (concave bool) {
	x, first, end := slices.Clone(centre), g.offsets[agent], g.offsets[agent+1]
	for _, factor := range []float64{1, 0.01, 0.3, 3, 100} {
		for j := first; j < end; j++ {
			x[j] = box.Clip(j, factor*cmp.Or(centre[j], slices.Max(centre), 1))
		}
		_, rows, defined := jacobianRows(g, agent, x)
		for j := first; j < end && defined; j++ {
			if concave = rows[(j-first)*len(x)+j] < 0; !concave {
				return false
			}
		}
	}
	return concave
}

// Gradients has each player's program, for a compiler. It is nil for a nil game.
func (g *Formula) Gradients() (programs []*formula.Program) {
	for i := 0; g != nil && i < len(g.costs); i++ {
		programs = append(programs, g.costs[i].Gradient)
	}
	return programs
}
