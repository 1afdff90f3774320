package chart

import (
	"sort"

	"dnehb/core/experiment"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

var measureNames = map[experiment.Measure]string{
	experiment.ConsensusError:  "consensus error",
	experiment.Distance:        "distance to equilibrium",
	experiment.Residual:        "gradient residual",
	experiment.StateDifference: "change in the guesses",
}

// Errors draws a valid measure for each method of a comparison, on a log scale.
func Errors(c *experiment.Comparison, measure experiment.Measure, style Style) Option {
	curves := make([]points, len(c.Entrants))
	for i, e := range c.Entrants {
		curves[i] = overIterations(e.ErrorCurve(measure))
	}
	p := newPlot(style, iterationAxis(c.Iteration()), logAxis(measureNames[measure], curves...))
	for i, e := range c.Entrants {
		p.listed(entrantTitle(e.Algorithm, i == 0), pens[e.Algorithm.Name], curves[i])
	}
	if stop := c.Scenario.Stop; measure.Ends(stop.Rule) && stop.Tolerance > p.y.low && stop.Tolerance < p.y.high {
		p.level("tolerance", stop.Tolerance)
	}
	return p.option("axis")
}

func entrantTitle(a scenario.Algorithm, leads bool) string {
	if a.Name == seek.Perron && !leads {
		return "Perron (α/m)"
	}
	return a.Name.Title()
}

// Actions draws the lead method's actions, each heading for a dot at its equilibrium value.
func Actions(c *experiment.Comparison, names scenario.Names, style Style) Option {
	lead, setup := c.Entrants[0], c.Lead().Setup()
	x := iterationAxis(c.Lead().Iteration())
	if c.Lead().Status() != seek.Running {
		x.high = float64(max(1, c.Lead().Iteration()))
	}
	p := newPlot(style, x, axis{name: "action"})
	if len(names.Markets) > 0 {
		p.y.name = "quantity sold"
	}
	for i, j := range lead.Followed {
		owner := sort.SearchInts(setup.Game.Offsets(), j+1) - 1
		hue := hues[owner%len(hues)]
		p.curve(names.Decisions[j], pen{hue, "solid", 1.2}, overIterations(lead.ActionCurve(i)))
		p.dots(names.Decisions[j]+", at equilibrium", hue, 6, points{{x.high, setup.Equilibrium[j]}})
	}
	return p.option("item")
}
