package experiment

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// Standing is an entry's place by one measure.
type Standing struct {
	// Rank counts from 1. Tied entries share one.
	Rank int     `json:"rank"`
	Tied bool    `json:"tied"`
	Mean float64 `json:"mean"`
	// Interval is the mean's 95% confidence interval; nil for one trial.
	Interval *[2]float64 `json:"interval"`
}

// meanWithin gives the mean and its 95% confidence interval, from Student's t. That is nil for fewer than two values.
func meanWithin(sample []float64) (float64, *[2]float64) {
	mean, deviation := stat.MeanStdDev(sample, nil)
	if n := float64(len(sample)); n > 1 {
		half := distuv.StudentsT{Sigma: 1, Nu: n - 1}.Quantile(0.975) * stat.StdErr(deviation, n)
		return mean, &[2]float64{mean - half, mean + half}
	}
	return mean, nil
}

func (e *Entry) sample(measure string) (values []float64) {
	for _, o := range e.outcomes {
		value := map[string]float64{"iterations": float64(o.Iterations), "numbersSent": o.NumbersSent, "gradients": o.Gradients + o.Responses}[measure]
		if e.Floored {
			value = cmp.Or(o.LateError, o.Off)
		}
		values = append(values, value)
	}
	return values
}

// class puts those that arrive first, then those with a floor, and then those that fail.
func (e *Entry) class() int {
	return map[bool]int{true: 2}[e.Failure != ""] + map[bool]int{true: 1}[e.Floored]
}

// rank leaves the entries in the order of their iterations. An entry ties with the first of its rank
// unless their difference, seed by seed, is above 0 with 95% confidence.
func rank(entries []Entry) {
	for _, measure := range []string{"gradients", "numbersSent", "iterations"} {
		for _, e := range entries {
			if e.Failure == "" {
				mean, interval := meanWithin(e.sample(measure))
				e.Standings[measure] = Standing{Mean: mean, Interval: interval}
			}
		}
		slices.SortStableFunc(entries, func(a, b Entry) int {
			return cmp.Or(a.class()-b.class(), cmp.Compare(a.Standings[measure].Mean, b.Standings[measure].Mean), b.Arrived()-a.Arrived())
		})
		for first, i := 0, 0; i < len(entries) && entries[i].Failure == ""; i++ {
			gaps := entries[i].sample(measure)
			floats.Sub(gaps, entries[first].sample(measure))
			least, interval := meanWithin(gaps)
			if interval != nil {
				least = interval[0]
			}
			if entries[i].class() != entries[first].class() || least > 1e-9*entries[i].Standings[measure].Mean { // beyond rounding error
				first = i
			}
			for _, e := range []Entry{entries[first], entries[i]} {
				standing := e.Standings[measure]
				standing.Rank, standing.Tied = first+1, first != i
				e.Standings[measure] = standing
			}
		}
	}
}

// Spread is the median of a measure over some runs, and the band that holds the middle 80% of them.
type Spread struct {
	Iteration int     `json:"iteration"`
	Low       float64 `json:"low"`
	Median    float64 `json:"median"`
	High      float64 `json:"high"`
}

// spreadOf goes up the ladder of the median run. A run that has stopped keeps its last value.
func spreadOf(outcomes []*Outcome) []Spread {
	spread, values := []Spread{}, make([]float64, len(outcomes))
	if len(outcomes) == 0 {
		return spread
	}
	byLength := slices.SortedStableFunc(slices.Values(outcomes), func(a, b *Outcome) int { return a.Iterations - b.Iterations })
	for _, rung := range byLength[len(outcomes)/2].Curve {
		k := rung.Iteration
		for i, o := range outcomes {
			values[i] = ValueAt(o.Curve, float64(k))
		}
		slices.Sort(values)
		at := func(share float64) float64 { return values[int(math.Round(share*float64(len(values)-1)))] }
		spread = append(spread, Spread{k, at(0.1), at(0.5), at(0.9)})
	}
	return spread
}
