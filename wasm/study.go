//go:build js && wasm

package main

import (
	"encoding/json"
	"errors"

	"dnehb/core/experiment"
	"dnehb/core/scenario"
)

// study is an experiment.Study of any result.
type study interface {
	Next() *experiment.Batch
	Record(id int, outcomes [][]experiment.Outcome) error
	Finished() bool
	Progress() (done, total int)
	Close()
}

type heldStudy struct {
	study
	result func() any
}

// worker is set in the engines of a pool. Batches and outcomes pass between engines as
// JSON text, which JavaScript only carries.
var worker *experiment.Worker

var studyOperations = studyMethods.of("study", operations{
	"experiment": startStudy(func() experiment.Trials { return experiment.Trials{Scenario: scenario.Default()} }),
	"paperTable": startStudy(func() experiment.PaperTable { return experiment.PaperTable{Trials: 1000} }),
	"curves": startStudy(func() experiment.Curves {
		return experiment.Curves{Scenario: scenario.Default(), Measure: experiment.Distance}
	}),
	"league":       startStudy(experiment.DefaultLeague),
	"robustness":   startStudy(experiment.DefaultRobustness),
	"stabilityMap": startStudy(experiment.DefaultStabilityMap),
	"tune": withScenario(func(s scenario.Scenario, args arguments) (any, error) {
		return startStudy(func() experiment.Tune { return experiment.DefaultTune(s) })(args)
	}),

	"worker.open": withScenario(func(s scenario.Scenario, _ arguments) (any, error) {
		worker = experiment.NewWorker(s)
		return nil, nil
	}),
	"worker.run": func(args arguments) (any, error) {
		var batch experiment.Batch
		if err := args.options(&batch); err != nil {
			return nil, err
		}
		outcomes, err := worker.Run(batch)
		if err != nil {
			return nil, err
		}
		return asText(finishedBatch{batch.ID, outcomes})
	},
})

var studyMethods = methods[heldStudy]{
	"next": func(s heldStudy, _ arguments) (any, error) {
		batch := s.Next()
		if batch == nil {
			return nil, nil
		}
		return asText(batch)
	},
	"record": func(s heldStudy, args arguments) (any, error) {
		var done finishedBatch
		text, err := args.text(0)
		if err = errors.Join(err, json.Unmarshal(text, &done)); err != nil {
			return nil, err
		}
		err = s.Record(done.ID, done.Outcomes)
		return s.Finished(), err
	},
	"progress": func(s heldStudy, _ arguments) (any, error) {
		done, total := s.Progress()
		return object{"done": done, "total": total, "partial": s.result()}, nil
	},
}

type finishedBatch struct {
	ID       int
	Outcomes [][]experiment.Outcome
}

type studyRequest[Result any] interface {
	Start() (*experiment.Study[Result], error)
}

// startStudy makes a handler that reads a request over its defaults, and starts it.
func startStudy[Request studyRequest[Result], Result any](defaults func() Request) func(arguments) (any, error) {
	return func(args arguments) (any, error) {
		request := defaults()
		if err := args.object(0, "request", &request); err != nil {
			return nil, err
		}
		s, err := request.Start()
		if err != nil {
			return nil, err
		}
		text, err := asText(s.Scenario)
		return object{"id": hold(heldStudy{s, func() any { return s.Result() }}), "scenario": text}, err
	}
}

func asText(value any) (any, error) {
	text, err := json.Marshal(value)
	return string(text), err
}
