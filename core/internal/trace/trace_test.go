package trace

import (
	"math"
	"slices"
	"testing"
)

func TestLongCurveIsBoundedAndKeepsItsExtremes(t *testing.T) {
	const length = 1_000_000
	spikes := map[int]float64{12_345: 7, 12_346: -7, 654_321: -9, 999_998: 9}
	trace := New(64)
	for k := range length {
		trace.Add(math.Sin(float64(k)) + spikes[k])
	}
	points := trace.Points()
	if len(points) > 2*64+2 || len(points) < 64 || points[0].Iteration != 0 || points[len(points)-1].Iteration != length-1 {
		t.Fatalf("%d points, from %v to %v", len(points), points[0], points[len(points)-1])
	}
	if !slices.IsSortedFunc(points, func(a, b Point) int { return a.Iteration - b.Iteration }) {
		t.Error("the points are out of order")
	}
	for k, spike := range spikes {
		if !slices.Contains(points, Point{k, math.Sin(float64(k)) + spike}) {
			t.Errorf("the spike at %d is lost", k)
		}
	}
}
