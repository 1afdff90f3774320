package scenario

import (
	"dnehb/core/internal/field"
	"dnehb/core/seek"
)

// Setup validates the scenario, draws what is random in it, and solves its game.
func (s Scenario) Setup() (seek.Setup, error) { return (&Builder{Scenario: s}).Setup() }

// Builder makes many setups of one game, which it solves again only when the seed draws another.
type Builder struct {
	// Scenario may be changed between calls, all but its Game.
	Scenario Scenario

	solved     seek.Setup
	solvedSeed int64
}

// Setup is Scenario.Setup.
func (b *Builder) Setup() (seek.Setup, error) {
	s := b.Scenario
	if err := s.Validate(); err != nil {
		return seek.Setup{}, err
	}
	if _, drawn := s.Game.(RandomCournot); b.solved.Game == nil || drawn && b.solvedSeed != s.Seed {
		solved, err := s.solve()
		if err != nil {
			return seek.Setup{}, err
		}
		b.solved, b.solvedSeed = solved, s.Seed
	}
	agents, decisions := s.Game.Size()
	setup := b.solved
	setup.Network, setup.Stop = s.Network.build(agents, uint64(s.Seed)), s.Stop
	setup.Start, setup.Previous = s.Init.build(agents, decisions, uint64(s.Seed))
	return s.Algorithm.Apply(setup)
}

// solve returns the part of a setup that is about the game.
func (s Scenario) solve() (setup seek.Setup, err error) {
	_, decisions := s.Game.Size()
	setup.Game, setup.Box = s.Game.build(uint64(s.Seed)), s.Game.bounds().box(decisions)
	if setup.Equilibrium, err = setup.Game.Equilibrium(setup.Box); err != nil {
		path := field.Path("game")
		if _, ok := s.Game.(Quadratic); ok {
			path = "game.A"
		}
		return seek.Setup{}, path.Errorf("%v", err)
	}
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
