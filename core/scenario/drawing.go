package scenario

import (
	"math"

	"dnehb/core/internal/field"
	"dnehb/core/network"
	"dnehb/core/scenario/internal/layout"
)

// Drawing is what a written-out network may say of its agents. It never changes a run.
type Drawing struct {
	// Names stand where the game has none of its own.
	Names []string `json:"names,omitempty"`
	// Positions has each agent's x and y, in any unit, with y upwards.
	Positions [][2]float64 `json:"positions,omitempty"`
}

func drawingOf(n Network) Drawing {
	switch n := n.(type) {
	case Sequence:
		return n.Drawing
	case Matrices:
		return n.Drawing
	}
	return Drawing{}
}

func (d Drawing) validate(p field.Path, agents int) error {
	if d.Names != nil && len(d.Names) != agents {
		return p.Dot("names").Length(len(d.Names), agents, "agent")
	} else if d.Positions != nil && len(d.Positions) != agents {
		return p.Dot("positions").Length(len(d.Positions), agents, "agent")
	}
	drawable := field.Range{Allows: func(x float64) bool { return math.Abs(x) <= 1e100 }, Words: "a number from -1e100 to 1e100"}
	for i, position := range d.Positions {
		if err := p.Dot("positions").At(i).Numbers(position[:], 2, "axis", drawable); err != nil {
			return err
		}
	}
	return nil
}

// Layout places the agents so that the network's shape shows, the same on every machine: x and y, in any unit, with y upwards.
// It is nil where a circle shows it best, and for agents that move.
func (s Scenario) Layout() ([][2]float64, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	agents, _ := s.Game.Size()
	generated, isGenerated := s.Network.(Generated)
	switch given := drawingOf(s.Network).Positions; {
	case given != nil:
		return given, nil
	case generated.Kind == network.Grid:
		return network.GridPositions(agents), nil
	case isGenerated && generated.Kind != network.Clusters && generated.Kind != network.SmallWorld && generated.Kind != network.Preferential:
		return nil, nil
	case isGenerated:
		generated.ExtraEdgeProbability = 0 // over time they join all with all
		s.Network = generated
	}
	return layout.Of(s.Network.build(agents, uint64(s.Seed))), nil
}
