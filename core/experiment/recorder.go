package experiment

import (
	"math"

	"dnehb/core/internal/trace"
	"dnehb/core/seek"
)

// recorder keeps the curve that a batch asks for, if any.
type recorder struct {
	measure Measure
	// extremes is nil for a ladder.
	extremes *trace.Trace
	rungs    []Point
}

func newRecorder(b Batch) *recorder {
	if b.Curve == "" || b.Ladder {
		return &recorder{measure: b.Curve}
	}
	return &recorder{measure: b.Curve, extremes: trace.New(errorStretches)}
}

// record notes where the run stands, and says after how many iterations it should be called again.
func (r *recorder) record(run *seek.Run) (wait int) {
	if r.measure == "" {
		return math.MaxInt32
	}
	value := min(r.measure.Of(run), math.MaxFloat64) // JSON has no infinity
	if r.extremes != nil {
		r.extremes.Add(value)
		return 1
	}
	r.rungs = append(r.rungs, Point{Iteration: run.Iteration(), Value: value})
	return 1 + run.Iteration()/32
}

func (r *recorder) points() []Point {
	if r.extremes != nil {
		return r.extremes.Points()
	}
	return r.rungs
}
