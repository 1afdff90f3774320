package scenario

import (
	"dnehb/core/internal/field"
	"dnehb/core/seek"
)

// Setup validates the scenario, draws what is random in it, and solves its game.
func (s Scenario) Setup() (seek.Setup, error) {
	if err := s.Validate(); err != nil {
		return seek.Setup{}, err
	}
	seed := uint64(s.Seed)
	agents, decisions := s.Game.Size()
	setup := seek.Setup{
		Game:    s.Game.build(seed),
		Box:     s.Game.bounds().box(decisions),
		Network: s.Network.build(agents, seed),
		Stop:    s.Stop,
	}
	setup, err := s.Algorithm.Apply(setup)
	if err != nil {
		return seek.Setup{}, err
	}
	if setup.Equilibrium, err = setup.Game.Equilibrium(setup.Box); err != nil {
		path := field.Path("game")
		if _, ok := s.Game.(Quadratic); ok {
			path = "game.A"
		}
		return seek.Setup{}, path.Errorf("%v", err)
	}
	setup.Start, setup.Previous = s.Init.build(agents, decisions, seed)
	return setup, nil
}

// Start returns the scenario's run at iteration 0.
func (s Scenario) Start() (*seek.Run, error) {
	setup, err := s.Setup()
	if err != nil {
		return nil, err
	}
	return seek.NewRun(setup), nil
}

// Run runs the scenario to its stop.
func (s Scenario) Run() (seek.State, error) {
	run, err := s.Start()
	if err != nil {
		return seek.State{}, err
	}
	run.Finish()
	return run.State(), nil
}
