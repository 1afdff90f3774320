package chart

import (
	"math"
	"slices"

	"dnehb/core/experiment"
	"dnehb/core/game"
	"dnehb/core/internal/round"
	"dnehb/core/scenario"
)

const samples = 80

// spanning is an axis with round ends that holds the values with room around them.
func spanning(name string, room float64, values ...float64) axis {
	values = slices.DeleteFunc(values, func(value float64) bool { return !(math.Abs(value) <= 1e14) })
	if len(values) == 0 {
		values = []float64{0}
	}
	low, high := slices.Min(values), slices.Max(values)
	margin := room * max(high-low, 0.5*max(-low, high), 0.2)
	unit := float64(round.Up(1e3*(high-low+2*margin)/6)) / 1e3
	return axis{name: name, low: math.Floor((low-margin)/unit) * unit, high: math.Ceil((high+margin)/unit) * unit}
}

// across lists evenly spaced values of a decision, within the axis and the box.
func across(a axis, box game.Box, decision int) []float64 {
	low, high := box.Clip(decision, a.low), box.Clip(decision, a.high)
	values := make([]float64, samples+1)
	for i := range values {
		values[i] = low + (high-low)*float64(i)/samples
	}
	return values
}

// Cost draws the owner's cost along one decision, with the others held where the lead method has them.
func Cost(c *experiment.Comparison, names scenario.Names, options LiveOptions) Option {
	g, box, j := c.Lead().Phase().Game, c.Lead().Setup().Box, options.Decision
	x, agent := slices.Clone(c.Lead().Actions()), game.Owner(g, j)
	now, best := x[j], game.BestResponse(g, box, x, j)
	at := func(value float64) [2]float64 {
		x[j] = value
		return [2]float64{value, g.Cost(agent, x)}
	}
	p := newPlot(options.Style, spanning(names.Decisions[j], 0.8, now, best), axis{name: "cost"})
	var curve points
	for _, value := range across(p.x, box, j) {
		curve = append(curve, at(value))
	}
	p.curve("cost", pen{muted, "solid", 2}, curve)
	p.legend = []string{"where it is", "its best response"}
	p.dots("its best response", hues[4], 16, points{at(best)}).Symbol = "diamond"
	p.dots("where it is", pens[c.Scenario.Algorithm.Name].colour, 9, points{at(now)})
	return p.option("item")
}

// Plane draws a two-decision game: both best-response curves, which cross at the equilibrium, and each method's path.
func Plane(c *experiment.Comparison, names scenario.Names, style Style) Option {
	phase, box := c.Lead().Phase(), c.Lead().Setup().Box
	path, goal := c.Entrants[0].Path(), phase.Equilibrium
	if goal == nil {
		goal = c.Lead().Actions()
	}
	// The axes hold the goal and the lead's path, but do not follow one that runs away.
	away := func(x [2]float64) float64 { return math.Hypot(x[0]-goal[0], x[1]-goal[1]) }
	var axes [2]axis
	for j := range axes {
		values := []float64{goal[j]}
		for _, x := range path {
			if away(x) <= 3*away(path[0]) {
				values = append(values, x[j])
			}
		}
		axes[j] = spanning(names.Decisions[j], 0.25, values...)
	}
	p := newPlot(style, axes[0], axes[1])
	for j, colour := range []shade{hues[3], hues[4]} {
		var curve points
		for _, other := range across(axes[1-j], box, 1-j) {
			x := [2]float64(goal)
			x[1-j] = other
			x[j] = game.BestResponse(phase.Game, box, x[:], j)
			curve = append(curve, x)
		}
		p.listed(names.Agents[j]+"’s best response", pen{colour, "solid", 1.5}, curve)
	}
	for i, e := range slices.Backward(c.Entrants) {
		path, pen := e.Path(), pens[e.Algorithm.Name]
		title := entrantTitle(e.Algorithm, i == 0)
		p.listed(title, pen, path)
		p.dots(title, pen.colour, 8, path[len(path)-1:])
	}
	return p.option("item")
}
