//go:build js && wasm

package main

import (
	"dnehb/core/method"
	"dnehb/core/scenario"
)

var methodOperations = operations{
	"methods": func(arguments) (any, error) { return method.Library(), nil },
	"words":   func(arguments) (any, error) { return method.Words(), nil },

	"method": func(args arguments) (any, error) {
		algorithm := scenario.Default().Algorithm
		if err := args.object(0, "algorithm", &algorithm); err != nil {
			return nil, err
		}
		described, err := algorithm.Method()
		if err != nil {
			return nil, err
		}
		titled := *described
		titled.Title = algorithm.Label()
		return titled, nil
	},

	"toNumPy": withScenario(func(s scenario.Scenario, args arguments) (any, error) {
		var options struct {
			Iterations int `json:"iterations"`
		}
		if err := args.options(&options); err != nil {
			return nil, err
		}
		return s.NumPy(options.Iterations)
	}),
}
