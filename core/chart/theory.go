package chart

import (
	"slices"

	"github.com/go-echarts/go-echarts/v2/opts"

	"dnehb/core/experiment"
	"dnehb/core/theory"
)

// RangeData is what the chart of ranges shows: parts of a theory.Analysis, and a theory.Boundary if it is known.
type RangeData struct {
	Parameters     [2]float64    `json:"parameters" field:"required"`
	PublishedRange *theory.Range `json:"publishedRange"`
	CertifiedRange *theory.Range `json:"certifiedRange"`
	Boundary       [][2]float64  `json:"boundary"`
}

// Ranges draws the published range, the certified one and the true boundary, on log axes.
func Ranges(a RangeData, style Style) Option {
	boundary := a.Boundary
	// Each axis reaches from well below the smallest limit to beyond the largest.
	alphas, betas := []float64{a.Parameters[0] / 3, 2 * a.Parameters[0]}, []float64{0.01, max(1, a.Parameters[1]), a.Parameters[1]}
	for _, r := range []*theory.Range{a.PublishedRange, a.CertifiedRange} {
		if r != nil {
			alphas, betas = append(alphas, r.AlphaLimit/10, r.AlphaLimit), append(betas, r.BetaLimit/10)
		}
	}
	if len(boundary) > 0 {
		wall := boundary[len(boundary)-1][0]
		alphas = append(alphas, wall/100, 1.5*wall)
		for _, point := range boundary {
			alphas = append(alphas, max(wall, point[0]))
		}
	}
	p := newPlot(style, logAround("step size α", alphas...), logAround("momentum β", betas...))
	// β = 0 has no place on a log axis, so the bottom edge stands for it.
	onAxes := func(edge points) points {
		edge = slices.Clone(edge)
		for i, point := range edge {
			edge[i] = [2]float64{max(point[0], p.x.low), max(point[1], p.y.low)}
		}
		return edge
	}
	region := func(name string, pen pen, edge points, opacity float32) {
		p.listed(name, pen, onAxes(edge)).AreaStyle = &opts.AreaStyle{Opacity: opts.Float(opacity), Origin: "start"}
	}
	if len(boundary) > 0 {
		region("really stable (measured)", pen{muted, "solid", 2}, boundary, 0.1)
	}
	if a.CertifiedRange != nil && a.PublishedRange != nil {
		region("certified (corrected)", pen{hues[4], "solid", 2}, a.CertifiedRange.Edge, 0.3)
		region("Theorem 1 as published", pen{hues[3], "dashed", 2}, a.PublishedRange.Edge, 0.3)
	}
	label, position := "this run", "bottom"
	if a.Parameters[1] < 10*p.y.low {
		position = "top"
	}
	if a.Parameters[1] == 0 {
		label += " (β = 0)"
	}
	p.dots(label, ink, 10, onAxes(points{a.Parameters})).Label = p.label(ink, position)
	return p.option("")
}

// Proof draws the three errors of the proof, each under its one-step bound.
func Proof(proof *theory.Proof, style Style) Option {
	names := [3]string{"disagreement", "distance of the mean", "change in the guesses"}
	colours := [3]shade{hues[3], hues[4], muted}
	like := [3]experiment.Measure{experiment.ConsensusError, experiment.Distance, experiment.StateDifference}
	var errors, bounds [3]points
	for entry := range names {
		value, bound := proof.Curves(entry)
		errors[entry], bounds[entry] = ofMeasure(value, like[entry]), ofMeasure(bound, like[entry])
	}
	p := newPlot(style, iterationAxis(proof.Iteration()), logAxis("error, and its bound", append(errors[:], bounds[:]...)...))
	for entry, name := range names {
		p.listed(name, pen{colours[entry], "solid", 2}, errors[entry])
		p.curve("bound on the "+name, pen{colours[entry], "dashed", 1.2}, bounds[entry])
	}
	return p.option("axis")
}
