//go:build js && wasm

package main

import (
	"fmt"
	"slices"

	"dnehb/core/scenario"
	"dnehb/core/seek"
)

var simulationOperations = simulationMethods.of("simulation", operations{
	"run": withScenario(func(s scenario.Scenario, _ arguments) (any, error) {
		state, err := s.Run()
		return stateOf(state), err
	}),

	"create": withScenario(func(s scenario.Scenario, _ arguments) (any, error) {
		run, err := s.Start()
		if err != nil {
			return nil, err
		}
		return hold(seek.NewTimeline(run)), nil
	}),
})

var simulationMethods = methods[*seek.Timeline]{
	"step": func(t *seek.Timeline, args arguments) (any, error) {
		var options struct {
			Count int `json:"count"`
		}
		if err := args.options(&options); err != nil {
			return nil, err
		}
		return seekTo(t, t.Run().Iteration()+options.Count, notNegative("count", options.Count))
	},

	"seek": func(t *seek.Timeline, args arguments) (any, error) {
		var options struct {
			Iteration int `json:"iteration" field:"required"`
		}
		if err := args.options(&options); err != nil {
			return nil, err
		}
		return seekTo(t, options.Iteration, notNegative("iteration", options.Iteration))
	},

	"run": func(t *seek.Timeline, _ arguments) (any, error) {
		return seekTo(t, scenario.MaxIterations, nil)
	},

	"state": func(t *seek.Timeline, _ arguments) (any, error) {
		return stateOf(t.Run().State()), nil
	},

	"estimates": func(t *seek.Timeline, _ arguments) (any, error) {
		rows := make([][]float64, t.Run().Setup().Network.Agents())
		for i := range rows {
			rows[i] = t.Run().Guess(i)
		}
		return rows, nil
	},

	"gains": func(t *seek.Timeline, args arguments) (any, error) { return gainsOf(t.Run(), args) },

	"graph": func(t *seek.Timeline, _ arguments) (any, error) {
		return graphOf(t.Run(), t.Run().Setup().Network.Agents()), nil
	},
}

func notNegative(path string, value int) error {
	if value < 0 {
		return &scenario.Error{Path: path, Reason: fmt.Sprintf("found %d; it must be a whole number, 0 or more", value)}
	}
	return nil
}

func seekTo(t *seek.Timeline, iteration int, refusal error) (any, error) {
	if refusal != nil {
		return nil, refusal
	}
	t.Seek(iteration)
	return stateOf(t.Run().State()), nil
}

func stateOf(s seek.State) object {
	state := object{
		"iteration": s.Iteration, "status": string(s.Status), "actions": s.Actions, "equilibrium": s.Equilibrium,
		"consensusError": s.ConsensusError, "distance": s.Distance, "residual": s.Residual, "stateDifference": s.StateDifference,
		"numbersSent": s.NumbersSent, "gradients": s.Gradients, "responses": s.Responses, "equilibria": s.Equilibria, "off": s.Off,
	}
	if s.Equilibrium == nil {
		state["distance"], state["off"] = nil, nil
	}
	if s.Multipliers != nil {
		state["multipliers"], state["equilibriumMultipliers"], state["slacks"] = s.Multipliers, s.EquilibriumMultipliers, s.Slacks
	}
	if s.Floor > 0 {
		state["floor"] = s.Floor
	}
	if s.Chatters {
		state["chatters"] = true
	}
	if s.Continuum {
		state["continuum"] = true
	}
	if s.Objection != nil {
		state["objection"] = object{"agent": s.Objection.Agent, "gain": gainOf(s.Objection.Gain)}
	}
	if s.Failure != nil {
		state["failure"] = s.Failure.Error()
	}
	if s.Early {
		state["early"] = true
	}
	if s.Note != "" {
		state["note"] = s.Note
	}
	return state
}

// graphOf gives the edges into the first listeners.
func graphOf(run *seek.Run, listeners int) object {
	g := run.Graph()
	edges, weights := make([][2]int32, 0, g.Start[listeners]), make([]float64, 0, g.Start[listeners])
	for i := range listeners {
		senders, heard := g.Heard(i)
		for _, j := range senders {
			edges = append(edges, [2]int32{j, int32(i)})
		}
		weights = append(weights, heard...)
	}
	graph := object{"edges": edges, "weights": weights, "self": g.Self}
	if delays := run.Delays(); delays != nil {
		graph["delays"] = delays[:len(edges)]
	}
	lost, asleep := [][2]int32{}, []int{}
	for i := range g.Agents() {
		if run.Asleep(i) {
			asleep = append(asleep, i)
		}
	}
	for i, sent := 0, run.SentGraph(); i < listeners && run.Setup().Channel.Loss > 0; i++ {
		heard, _ := g.Heard(i)
		senders, _ := sent.Heard(i)
		for _, j := range senders {
			if _, arrives := slices.BinarySearch(heard, j); !arrives {
				lost = append(lost, [2]int32{j, int32(i)})
			}
		}
	}
	if len(lost) > 0 {
		graph["lost"] = lost
	}
	if len(asleep) > 0 {
		graph["asleep"] = asleep
	}
	return graph
}
