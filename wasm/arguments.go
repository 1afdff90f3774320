//go:build js && wasm

package main

import (
	"github.com/hack-pad/safejs"

	"dnehb/core/scenario"
)

// arguments are those of one call. The wrapper sends users' values as JSON text,
// so that the core's reader judges them.
type arguments []safejs.Value

func (a arguments) text(index int) ([]byte, error) {
	text, err := a[index].String()
	return []byte(text), err
}

func (a arguments) scenario(index int) (scenario.Scenario, error) {
	text, err := a.text(index)
	if err != nil {
		return scenario.Scenario{}, err
	}
	return scenario.Parse(text)
}

// object reads a JSON object into the struct that target points to; name stands for it in errors.
func (a arguments) object(index int, name string, target any) error {
	text, err := a.text(index)
	if err != nil {
		return err
	}
	return scenario.ParseOptions(name, text, target)
}

// options reads the first argument as an object.
func (a arguments) options(target any) error { return a.object(0, "options", target) }

// withScenario makes a handler whose first argument is a scenario.
func withScenario(handle func(scenario.Scenario, arguments) (any, error)) func(arguments) (any, error) {
	return func(args arguments) (any, error) {
		s, err := args.scenario(0)
		if err != nil {
			return nil, err
		}
		return handle(s, args[1:])
	}
}
