package seek

import (
	"math"

	"dnehb/core/game"
	"dnehb/core/internal/language/ops"
	"dnehb/core/internal/rule"
)

// guesses reads the agents' rows from a machine.
type guesses struct {
	machine *rule.Machine
	shared  *game.Shared
	// columns counts the decisions and the multipliers, and width is the room that they take.
	agents, decisions, columns, width int
	// For each entry of a point, columnOf has its column, and own the place in z where its owner has it.
	columnOf, own []int
	owned         []float64
}

func newGuesses(m *rule.Machine, shared *game.Shared) guesses {
	g := guesses{machine: m, shared: shared, agents: m.Agents, decisions: m.Decisions - shared.Count(), columns: m.Decisions, width: m.Width(ops.Row)}
	g.columnOf, g.own, g.owned = make([]int, g.columns), make([]int, g.columns), make([]float64, g.columns)
	order := []int(nil)
	if shared != nil {
		order = shared.Order()
	}
	for i, end := range m.Offsets[1:] {
		for column := m.Offsets[i]; column < end; column++ {
			place := column
			if order != nil {
				place = order[column]
			}
			g.columnOf[place], g.own[place] = column, i*g.width+column
		}
	}
	return g
}

// z and previous are z^k and z^(k−1): a padded row for each agent.
func (g *guesses) z() []float64 {
	z, _ := g.machine.State(rule.Z)
	return z
}

func (g *guesses) previous() []float64 {
	_, previous := g.machine.State(rule.Z)
	return previous
}

func (g *guesses) row(agent int) []float64 { return g.z()[agent*g.width:][:g.columns] }

func (g *guesses) pointOf(row []float64) []float64 {
	if g.shared == nil {
		return row
	}
	point := make([]float64, g.columns)
	for place, column := range g.columnOf {
		point[place] = row[column]
	}
	return point
}

// Guess is z_i, without the multipliers. It must not be changed, and holds until the run moves.
func (g *guesses) Guess(agent int) []float64 { return g.WholeGuess(agent)[:g.decisions] }

// WholeGuess is Guess, and then the agent's guess of each multiplier.
func (g *guesses) WholeGuess(agent int) []float64 { return g.pointOf(g.row(agent)) }

// Actions is x, the agents' own blocks. It holds until the run moves.
func (g *guesses) Actions() []float64 { return g.point()[:g.decisions:g.decisions] }

// Multipliers are their keepers'. They hold until the run moves.
func (g *guesses) Multipliers() []float64 { return g.point()[g.decisions:] }

func (g *guesses) point() []float64 {
	z := g.z()
	for j, place := range g.own {
		g.owned[j] = z[place]
	}
	return g.owned
}

func (g *guesses) largestGuess() (size float64) {
	for i := range g.agents {
		size = max(size, largest(g.row(i)))
	}
	return size
}

// extremes returns the places in z of a column's highest and lowest guess.
func (g *guesses) extremes(column int) (high, low int) {
	z, width := g.z(), g.width
	high, low = column, column
	highest, lowest := z[column], z[column]
	for place := column + width; place < len(z); place += width {
		if guess := z[place]; guess > highest {
			high, highest = place, guess
		} else if guess < lowest {
			low, lowest = place, guess
		}
	}
	return high, low
}

// Disagreements has each agent's distance from the mean of all agents' guesses.
func (g *guesses) Disagreements() []float64 {
	mean, distances := g.meanGuess(), make([]float64, g.agents)
	for i := range distances {
		distances[i] = separation(g.Guess(i), mean)
	}
	return distances
}

func (g *guesses) meanGuess() []float64 {
	mean := make([]float64, g.decisions)
	for i := range g.agents {
		for j, guess := range g.Guess(i) {
			mean[j] += guess / float64(g.agents)
		}
	}
	return mean
}

// StateDifference is that of Measures.
func (g *guesses) StateDifference() float64 {
	z, previous, sum := g.z(), g.previous(), 0.0
	for row := 0; row < len(z); row += g.width {
		sum = addSquaredGaps(sum, z[row:][:g.columns], previous[row:])
	}
	return orInfinite(math.Sqrt(sum))
}
