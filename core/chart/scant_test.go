package chart

import (
	"math"
	"slices"
	"testing"

	"dnehb/core/experiment"
	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
)

func seriesNamed(option Option, name string) []*series {
	all, _ := option["series"].([]*series)
	return slices.DeleteFunc(slices.Clone(all), func(s *series) bool { return s.Name != name })
}

func drawnPoints(s *series) int {
	data, _ := s.Data.(points)
	return len(slices.DeleteFunc(slices.Clone(data), func(p [2]float64) bool { return math.IsNaN(p[1]) }))
}

func TestAMethodThatFailsInTheLeagueIsDrawnFinelyAndFaintly(t *testing.T) {
	s := testkit.Parse(t, `{"game":{"firms":4,"markets":2,"decisions":5},"channel":{"loss":0.3}}`)
	study, err := experiment.League{Scenario: s, Trials: 5, Algorithms: []scenario.Rival{
		{Algorithm: scenario.Algorithm{Name: "dne"}}, {Algorithm: scenario.Algorithm{Name: "admm"}},
	}}.Start()
	testkit.Must(t, err)
	result, err := study.Run()
	testkit.Must(t, err)
	option := League(result, Style{})
	failing, arriving := seriesNamed(option, "ADMM (fails)"), seriesNamed(option, "DNE")
	if len(failing) != 1 || len(arriving) != 2 {
		t.Fatalf("ADMM has %d series, and DNE %d", len(failing), len(arriving))
	}
	if drawnPoints(failing[0]) < drawnPoints(arriving[0]) || failing[0].LineStyle.Width >= arriving[0].LineStyle.Width {
		t.Errorf("ADMM has %d points and DNE %d, in lines of %+v and %+v", drawnPoints(failing[0]), drawnPoints(arriving[0]), failing[0].LineStyle, arriving[0].LineStyle)
	}
}

func TestTooFewRunsAreNotDrawnAsSolid(t *testing.T) {
	of := func(trials, converged, settled int) experiment.Summary {
		return experiment.Summary{
			Algorithm: scenario.Algorithm{Name: "dne"}, Trials: trials, Converged: converged, Settled: settled,
			MeanIterations: new(100.0), MeanFloor: new(0.01), Histogram: &experiment.Histogram{Width: 1, Counts: []int{converged}},
		}
	}
	histogram := Histogram(experiment.TrialsResult{Results: []experiment.Summary{of(200, 30, 0), of(200, 150, 0)}}, Style{})
	if few, many := seriesNamed(histogram, "DNE (30 of 200 runs)"), seriesNamed(histogram, "DNE"); len(few) != 1 || few[0].AreaStyle != nil || many[0].AreaStyle == nil {
		t.Errorf("%+v and %+v", few, many)
	}
	sweep := experiment.RobustnessResult{Setting: "noise", Values: []float64{1, 2, 3}, Results: [][]experiment.Summary{{of(8, 7, 1), of(8, 0, 8), of(8, 0, 8)}}}
	if floors := seriesNamed(Robustness(RobustnessData{sweep, true}, Style{}), "DNE"); len(floors) != 2 || drawnPoints(floors[0]) != 2 || drawnPoints(floors[1]) != 3 || floors[1].LineStyle.Width >= floors[0].LineStyle.Width {
		t.Errorf("%+v", floors)
	}
	for trials, hollow := range map[int]bool{2: true, 10: false} {
		marks := seriesNamed(Networks(experiment.TrialsResult{Results: []experiment.Summary{of(trials, trials, 0)}}, Style{}), "DNE")[0]
		if (marks.ItemStyle.Color == "transparent") != hollow {
			t.Errorf("%d trials: %+v", trials, marks.ItemStyle)
		}
	}
}
