package seek

import (
	"maps"
	"math"
	"sort"

	"dnehb/core/game"
	"dnehb/core/network"
)

// Phase is what holds from an iteration on, until the next phase begins.
type Phase struct {
	From        int
	Game        game.Game
	Equilibrium []float64
	// Multipliers are those of the Equilibrium.
	Multipliers []float64
	// Alpha and Beta, when not nil, stand in for the setup's.
	Alpha, Beta []float64
	// Parameters stand in for those of the setup's that they name.
	Parameters map[string][]float64
	Outage     network.Outage
	// Stalled agents are asleep.
	Stalled []int
}

// PhaseAt returns what holds for step k, with all parameters filled in, and when that next changes.
func (s Setup) PhaseAt(k int) (phase Phase, until int) {
	phase, until = Phase{Game: s.Game, Equilibrium: s.Equilibrium}, math.MaxInt
	if len(s.Multipliers) > 0 {
		phase.Multipliers = s.Multipliers[0]
	}
	next := sort.Search(len(s.Phases), func(p int) bool { return s.Phases[p].From > k })
	if next > 0 {
		phase = s.Phases[next-1]
	}
	if next < len(s.Phases) {
		until = s.Phases[next].From
	}
	if phase.Alpha == nil {
		phase.Alpha = s.Alpha
	}
	if phase.Beta == nil {
		phase.Beta = s.Beta
	}
	changed := phase.Parameters
	if phase.Parameters = s.Parameters; changed != nil {
		phase.Parameters = map[string][]float64{}
		maps.Copy(phase.Parameters, s.Parameters)
		maps.Copy(phase.Parameters, changed)
	}
	return phase, until
}
