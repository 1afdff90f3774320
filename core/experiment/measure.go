// Package experiment runs scenarios side by side and in bulk.
package experiment

import (
	"sort"

	"dnehb/core/internal/field"
	"dnehb/core/internal/trace"
	"dnehb/core/seek"
)

// Point is a value at an iteration.
type Point = trace.Point

// Measure names one of a run's four errors.
type Measure string

// The measures, as in seek.Measures.
const (
	ConsensusError  Measure = "consensusError"
	Distance        Measure = "distance"
	Residual        Measure = "residual"
	StateDifference Measure = "stateDifference"
)

var measures = [...]Measure{ConsensusError, Distance, Residual, StateDifference}

// Validate returns an error unless the measure is one of the four.
func (m Measure) Validate() error { return field.OneOf("measure", m, measures[:]...) }

// In returns the measure, or Residual in place of a Distance that the setup has no equilibrium for.
func (m Measure) In(setup seek.Setup) Measure {
	if m == Distance && setup.Equilibrium == nil {
		return Residual
	}
	return m
}

// Of computes the measure.
func (m Measure) Of(run *seek.Run) float64 {
	switch m {
	case ConsensusError:
		return run.ConsensusError()
	case Residual:
		return run.Residual()
	case StateDifference:
		return run.StateDifference()
	default:
		return run.Distance()
	}
}

// Ends reports whether this is the measure that the rule stops on.
func (m Measure) Ends(rule seek.Rule) bool {
	return string(m) == string(rule) || m == ConsensusError && rule == seek.OnConsensus
}

// ValueAt reads a curve on straight lines between its points. Beyond its ends it keeps their values.
func ValueAt(curve []Point, iteration float64) float64 {
	after := min(len(curve)-1, sort.Search(len(curve), func(p int) bool { return float64(curve[p].Iteration) >= iteration }))
	from, to := curve[max(0, after-1)], curve[after]
	if to.Iteration == from.Iteration || float64(to.Iteration) <= iteration {
		return to.Value
	}
	return to.Value - (to.Value-from.Value)*((float64(to.Iteration)-iteration)/float64(to.Iteration-from.Iteration))
}
