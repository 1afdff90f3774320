package chart

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/go-echarts/go-echarts/v2/opts"

	"dnehb/core/experiment"
	"dnehb/core/network"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

func algorithmsOf(summaries []experiment.Summary) []scenario.Algorithm {
	algorithms := make([]scenario.Algorithm, len(summaries))
	for i, s := range summaries {
		algorithms[i] = s.Algorithm
	}
	return algorithms
}

// Histogram draws how many iterations the converged runs of each algorithm took. Too few of them get only an outline.
func Histogram(result experiment.TrialsResult, style Style) Option {
	algorithms := algorithmsOf(result.Results)
	p := newPlot(style, axis{name: "iterations needed"}, axis{name: "runs"})
	names, pens := labels(algorithms), pensFor(algorithms)
	for i, s := range result.Results {
		var outline points
		if h := s.Histogram; h != nil {
			edge := func(bin int) float64 { return float64(h.Start + bin*h.Width) }
			outline = points{{edge(0), 0}}
			for bin, count := range h.Counts {
				outline = append(outline, [2]float64{edge(bin), float64(count)}, [2]float64{edge(bin + 1), float64(count)})
			}
			outline = append(outline, [2]float64{edge(len(h.Counts)), 0})
		}
		if pens[i].width = 1.5; s.TooFew(s.Arrived()) {
			p.doubtful(fmt.Sprintf("%s (%d of %d runs)", names[i], s.Arrived(), s.Trials), pens[i], outline)
		} else {
			p.listed(names[i], pens[i], outline).AreaStyle = &opts.AreaStyle{Opacity: opts.Float(0.3)}
		}
		if s.Published != nil {
			p.guide("paper", "insideEndTop", opts.MarkLineNameXAxisItem{XAxis: s.Published.MeanIterations})
		}
	}
	return p.option("")
}

// Networks draws each algorithm's mean on each network. A mean is drawn only where every
// run converged: the mean of the lucky runs would flatter a method. With too few trials, the marks are hollow.
func Networks(result experiment.TrialsResult, style Style) Option {
	names := labels(algorithmsOf(result.Results))
	y := axis{name: "network"}
	var series []string
	longest := 1.0
	means, few, failed := map[string]points{}, map[string]bool{}, map[int][]string{}
	for i, s := range result.Results {
		if row := networkLabel(s.Network); !slices.Contains(y.categories, row) {
			y.categories = append(y.categories, row)
		}
		if !slices.Contains(series, names[i]) {
			series = append(series, names[i])
		}
		if row := slices.Index(y.categories, networkLabel(s.Network)); s.MeanIterations != nil && s.Arrived() == s.Trials {
			means[names[i]] = append(means[names[i]], [2]float64{*s.MeanIterations, float64(row)})
			few[names[i]] = few[names[i]] || s.TooFew(s.Trials)
			longest = max(longest, *s.MeanIterations)
		} else if s.Arrived() < s.Trials {
			failed[row] = append(failed[row], names[i])
		}
	}
	p := newPlot(style, axis{name: "mean iterations, where every run converged", high: iterationAxis(int(longest)).high}, y)
	pens := pensFor(algorithmsOf(result.Results[:len(series)]))
	symbols := map[string]string{"solid": "circle", "dashed": "diamond", "dotted": "triangle"}
	for i, name := range series {
		p.legend = append(p.legend, name)
		marks := p.dots(name, pens[i].colour, 11, means[name])
		if marks.Symbol = symbols[pens[i].dash]; few[name] {
			marks.ItemStyle = p.hollow(pens[i].colour)
		}
	}
	for row := range y.categories {
		if failing := failed[row]; failing != nil {
			p.note(strings.Join(failing, ", ")+" failed", muted, "left", [2]float64{p.x.high, float64(row)})
		}
	}
	return p.option("item")
}

func networkLabel(n scenario.Network) string {
	generated, ok := n.(scenario.Generated)
	if !ok {
		return "your own"
	}
	adjective := map[network.Kind]string{network.Cycle: "fixed ", network.Star: "moving "}[generated.Kind]
	noun := map[network.Kind]string{network.Moving: " agents"}[generated.Kind]
	label := adjective + strings.ReplaceAll(string(generated.Kind), "-", " ") + noun + ", " + string(generated.Weights)
	if generated.Undirected {
		label += ", both ways"
	}
	if generated.ExtraEdgeProbability > 0 {
		label += fmt.Sprintf(", +%.3g", generated.ExtraEdgeProbability)
	}
	return label
}

// Curves draws an error under several algorithms.
func Curves(result experiment.CurvesResult, style Style) Option {
	// A diverging run leaves through the top, and does not squash the others.
	const mostGrowth = 100
	algorithms, curves := make([]scenario.Algorithm, len(result.Curves)), make([]points, len(result.Curves))
	longest, start := 0, 0.0
	for i, c := range result.Curves {
		algorithms[i], curves[i], longest = c.Algorithm, ofMeasure(c.Points, result.Measure), max(longest, c.Iterations)
		if style.Against.counted() {
			against(curves[i], evenly(c.Iterations, map[Effort]float64{NumbersSent: c.NumbersSent, Gradients: c.Gradients}[style.Against]))
		}
		for _, p := range c.Points[:min(3, len(c.Points))] {
			start = max(start, p.Value)
		}
	}
	y := logAxis(measureNames[result.Measure], curves...).cutAt(mostGrowth * start)
	p := newPlot(style, style.Against.axis(longest, curves), y)
	names, pens := labels(algorithms), pensFor(algorithms)
	for i, c := range result.Curves {
		name := names[i]
		if last := algorithms[len(algorithms)-1]; c.Algorithm.SameMethod(last) && len(slices.CompactFunc(slices.Clone(algorithms), scenario.Algorithm.SameMethod)) <= 2 {
			name = strings.TrimPrefix(name, last.Label()+", ") // a sweep of one method, perhaps beside another
		}
		if c.Status == seek.Diverged {
			name += " (diverges)"
		} else if c.Early {
			name += " (stops early)"
		}
		pens[i].width = 2
		p.listed(name, pens[i], curves[i])
		if c.Status == seek.Converged && len(curves[i]) > 0 && name != names[i] {
			lowest := slices.MinFunc(curves[i][len(curves[i])/2:], func(a, b [2]float64) int { return cmp.Compare(a[1], b[1]) })
			p.note(strings.TrimPrefix(name, "β = "), ink, "bottom", lowest)
		}
	}
	return p.option("")
}
