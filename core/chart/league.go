package chart

import (
	"math"
	"slices"

	"github.com/go-echarts/go-echarts/v2/opts"

	"dnehb/core/experiment"
	"dnehb/core/internal/field"
	"dnehb/core/scenario"
)

// League draws each entry's median distance, with a band for the middle 80% of its runs.
// One that fails, or has too few runs, is faint and has no band.
func League(result experiment.LeagueResult, style Style) Option {
	entries := slices.DeleteFunc(slices.Clone(result.Entries), func(e experiment.Entry) bool { return len(e.Curve) == 0 })
	var algorithms []scenario.Algorithm
	var medians, bands, ranked []points
	start, longest := 0.0, 0
	for _, e := range entries {
		each := 1.0
		if style.Against.counted() {
			each = map[Effort]float64{NumbersSent: e.SentEach, Gradients: e.GradientsEach}[style.Against]
		}
		var median, low, high points
		for _, s := range e.Curve {
			x := each * float64(s.Iteration)
			median, low, high = append(median, [2]float64{x, s.Median}), append(low, [2]float64{x, s.Low}), append(high, [2]float64{x, s.High})
		}
		slices.Reverse(low)
		algorithms, medians, bands = append(algorithms, e.Algorithm), append(medians, median), append(bands, slices.Concat(high, low, high[:1]))
		// One that fails, or takes ten times as long as the middle one, must not squash the rest.
		if last, middle := e.Curve[len(e.Curve)-1], entries[len(entries)/2].Curve; e.Failure == "" && last.Iteration <= 10*middle[len(middle)-1].Iteration || ranked == nil {
			ranked, longest = append(ranked, median), max(longest, last.Iteration)
		}
		start = max(start, e.Curve[0].Median)
	}
	y := logAxis("distance to equilibrium", ranked...).cutAt(100 * start)
	p, pens := newPlot(style, style.Against.axis(longest, ranked), y), pensFor(algorithms)
	for i, e := range entries {
		switch {
		case e.Failure != "":
			p.doubtful(e.Title+" (fails)", pens[i], medians[i])
		case e.TooFew(e.Trials):
			p.doubtful(e.Title, pens[i], medians[i])
		default:
			band := p.curve(e.Title, pen{pens[i].colour, "solid", 0}, bands[i])
			band.LineStyle.Opacity, band.AreaStyle = opts.Float(0), &opts.AreaStyle{Color: style.colour(pens[i].colour), Opacity: opts.Float(0.16)}
			p.listed(e.Title, pens[i], medians[i])
		}
	}
	// A legend's key is that of the first series of its name.
	slices.Reverse(p.series)
	return p.option("")
}

// RobustnessData is a sweep, and whether to draw its Floors in place of its iterations.
type RobustnessData struct {
	experiment.RobustnessResult
	Floors bool `json:"floors"`
}

// Validate checks that a result which has been outside the program has a summary for each value.
func (d RobustnessData) Validate() error {
	if len(d.Values) == 0 || slices.ContainsFunc(d.Results, func(row []experiment.Summary) bool { return len(row) != len(d.Values) }) {
		return field.Path("result").Errorf("it is not a sweep: it needs values, and in each row a summary for each")
	}
	return nil
}

var settingNames = map[string]string{
	"loss": "chance that a message is lost", "burst": "length of a burst of loss", "delay": "delay, in iterations", "jitter": "jitter, in iterations",
	"quantum": "rounding step", "noise": "noise on messages", "gradientNoise": "noise on gradients", "asleep": "chance that an agent sleeps",
}

// Robustness draws each method's iterations or floor against a setting of the channel. A ring on top marks the first value at which it breaks.
// Means of too few runs are on a faint line only.
func Robustness(d RobustnessData, style Style) Option {
	var algorithms []scenario.Algorithm
	curves, solid, breaks := make([]points, len(d.Results)), make([]points, len(d.Results)), make([]points, len(d.Results))
	scant := make([]bool, len(d.Results))
	for a, row := range d.Results {
		algorithms = append(algorithms, row[0].Algorithm)
		for v, s := range row {
			point, runs := [2]float64{d.Values[v], math.NaN()}, 0
			switch {
			case s.Arrived()+s.Settled < s.Trials:
				breaks[a] = append(breaks[a], point)
			case d.Floors && s.MeanFloor != nil:
				point[1], runs = 100**s.MeanFloor, s.Settled
			case !d.Floors && s.Settled == 0 && s.MeanIterations != nil:
				point[1], runs = *s.MeanIterations, s.Arrived()
			}
			if curves[a] = append(curves[a], point); runs > 0 && s.TooFew(runs) {
				point[1], scant[a] = math.NaN(), true
			}
			solid[a] = append(solid[a], point)
		}
	}
	x := spanning(settingNames[d.Setting], 0, slices.Clone(d.Values)...)
	if d.Values[0] > 0 && d.Values[len(d.Values)-1] >= 100*d.Values[0] {
		x = logAround(x.name, 1.001*d.Values[0], 0.999*d.Values[len(d.Values)-1])
	}
	p := newPlot(style, x, logAxis(map[bool]string{false: "iterations needed", true: "floor, in % off"}[d.Floors], curves...))
	names, pens := labels(algorithms), pensFor(algorithms)
	for a, curve := range curves {
		if !slices.ContainsFunc(slices.Delete(slices.Clone(algorithms), a, a+1), func(other scenario.Algorithm) bool { return other.Label() == algorithms[a].Label() }) {
			names[a] = algorithms[a].Label()
		}
		series := p.listed(names[a], pens[a], solid[a])
		if series.Symbol, series.SymbolSize = "circle", style.scaled(5); breaks[a] != nil {
			p.rings(names[a], pens[a].colour, 8+4*(a%5), points{{breaks[a][0][0], p.y.high}})
		}
		if scant[a] {
			series = p.doubtful(names[a], pens[a], curve)
			series.Symbol, series.SymbolSize = "circle", style.scaled(3)
		}
	}
	return p.option("item")
}
