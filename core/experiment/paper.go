package experiment

import (
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Published is a row of the paper's table, beside ours.
type Published struct {
	MeanIterations float64 `json:"meanIterations"`
	// Seconds is the mean time of a run on its authors' machine.
	Seconds float64 `json:"seconds"`
	// Difference is our mean over the published one, less 1.
	Difference *float64 `json:"difference"`
	// SpeedUp is DNE's published mean over this row's, and OurSpeedUp the same of ours. DNE's rows have none.
	SpeedUp    *float64 `json:"speedUp"`
	OurSpeedUp *float64 `json:"ourSpeedUp"`
}

// The figures of Nguyen, Nguyen and Nedić: means over 1000 instances, DNE then DNE-HB at each α.
var paperRows = []struct {
	method                     seek.Method
	alpha, iterations, seconds float64
}{
	{seek.Plain, 0.005, 3667.52, 1.0703},
	{seek.HeavyBall, 0.005, 1826.44, 0.5984},
	{seek.Plain, 0.01, 2032.25, 0.6702},
	{seek.HeavyBall, 0.01, 1006.56, 0.3502},
}

// PaperTable repeats the paper's evaluation on the default scenario.
type PaperTable struct {
	// Trials is 1000 in the paper.
	Trials int `json:"trials"`
}

// Start validates the request and returns its study.
func (p PaperTable) Start() (*Study[TrialsResult], error) {
	trials := Trials{Scenario: scenario.Default(), Trials: p.Trials}
	for _, row := range paperRows {
		algorithm := scenario.Algorithm{Name: row.method, Alpha: scenario.Same(row.alpha)}
		if row.method == seek.HeavyBall {
			algorithm.Beta = scenario.Same(0.5)
		}
		trials.Algorithms = append(trials.Algorithms, algorithm)
	}
	study, err := trials.Start()
	if err != nil {
		return nil, err
	}
	ours := study.result
	study.result = func() TrialsResult {
		result := ours()
		for i := range paperRows {
			result.Results[i].Published = published(i, result.Results)
		}
		return result
	}
	return study, nil
}

func published(i int, ours []Summary) *Published {
	row, mean := paperRows[i], ours[i].MeanIterations
	p := &Published{MeanIterations: row.iterations, Seconds: row.seconds}
	if mean != nil {
		p.Difference = new(*mean/row.iterations - 1)
	}
	if row.method == seek.HeavyBall {
		p.SpeedUp = new(paperRows[i-1].iterations / row.iterations)
		if plain := ours[i-1].MeanIterations; mean != nil && plain != nil {
			p.OurSpeedUp = new(*plain / *mean)
		}
	}
	return p
}
