//go:build js && wasm

package main

import (
	"time"

	"github.com/hack-pad/safejs"

	"dnehb/core/chart"
	"dnehb/core/scenario"
	"dnehb/core/seek"
	"dnehb/core/theory"
)

var theoryOperations = proofMethods.of("proof", operations{
	"analyze": withSetup(func(setup seek.Setup, args arguments) (any, error) {
		options := theory.Options{Progress: progressReporter()}
		if err := args.options(&options); err != nil {
			return nil, err
		}
		return theory.Analyze(setup, options)
	}),
	"boundary": withSetup(func(setup seek.Setup, _ arguments) (any, error) {
		return theory.Boundary(setup, progressReporter())
	}),

	"proof": withSetup(func(setup seek.Setup, _ arguments) (any, error) {
		proof, err := theory.NewProof(setup)
		if err != nil {
			return nil, err
		}
		return hold(proof), nil
	}),
})

var proofMethods = methods[*theory.Proof]{
	"seek": seekWithin[*theory.Proof],
	"frame": func(p *theory.Proof, _ arguments) (any, error) {
		errors, bounds := p.Errors()
		return object{
			"iteration": p.Iteration(), "errors": errors[:], "bounds": bounds[:], "violations": p.Violations(), "pi": p.Influence(),
		}, nil
	},
	"chart": func(p *theory.Proof, args arguments) (any, error) {
		var style chart.Style
		if err := args.options(&style); err != nil {
			return nil, err
		}
		return chart.Proof(p, style), nil
	},
}

func withSetup(handle func(seek.Setup, arguments) (any, error)) func(arguments) (any, error) {
	return withScenario(func(s scenario.Scenario, args arguments) (any, error) {
		setup, err := s.Setup()
		if err != nil {
			return nil, err
		}
		return handle(setup, args)
	})
}

// progressReporter tells the host of a long call's progress, a few times a second.
func progressReporter() func(float64) {
	var last time.Time
	reported := -1.0
	return func(fraction float64) {
		if fraction-reported >= 0.002 { // reading the clock is a call into JavaScript too
			if reported = fraction; time.Since(last) >= 50*time.Millisecond {
				last = time.Now()
				_, _ = safejs.Global().Call("progress", fraction) // a lost report does no harm
			}
		}
	}
}
