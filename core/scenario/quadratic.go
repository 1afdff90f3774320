package scenario

import (
	"dnehb/core/game"
	"dnehb/core/internal/field"
)

// Quadratic is the game with F(x) = Ax + b.
type Quadratic struct {
	Kind kindOf[Quadratic] `json:"kind"`
	// Sizes has each agent's number of decisions.
	Sizes []int       `json:"sizes" field:"required"`
	A     [][]float64 `json:"A" field:"required"`
	B     []float64   `json:"b" field:"required"`
	Bounds
}

func (Quadratic) kindName() string { return "quadratic" }

// Size implements Game.
func (g Quadratic) Size() (agents, decisions int) {
	for _, size := range g.Sizes {
		decisions += size
	}
	return len(g.Sizes), decisions
}

func (g Quadratic) validate(p field.Path) error {
	sizes := p.Dot("sizes")
	for i, size := range g.Sizes {
		if size < 1 || size > MaxDecisions {
			return sizes.At(i).Count(size, 1, MaxDecisions)
		}
	}
	m, n := g.Size()
	if err := field.First(
		validateSize(sizes, sizes, m, n),
		validateMatrix(p.Dot("A"), g.A, n, n, "decision", "decision", field.Finite),
		p.Dot("b").Numbers(g.B, n, "decision", field.Finite),
	); err != nil {
		return err
	}
	first := 0
	for _, size := range g.Sizes {
		if err := validateOwnBlock(p.Dot("A"), g.A, first, first+size); err != nil {
			return err
		}
		first += size
	}
	return nil
}

func (g Quadratic) build(uint64) game.Game { return game.NewQuadratic(g.Sizes, g.A, g.B) }
