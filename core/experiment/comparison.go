package experiment

import (
	"errors"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/method"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Comparison runs a scenario's method beside others, on the same game, start and
// graphs, and keeps their curves in bounded memory. One clock drives them all; a method
// that has stopped stays where it is.
type Comparison struct {
	Scenario scenario.Scenario
	// Entrants holds the scenario's own method first.
	Entrants []*Entrant
	// Absent gives the reason for each method that cannot run on this network.
	Absent map[seek.Method]string

	clock int
	// recorded is the furthest iteration in the curves.
	recorded int
}

// MaxRivals is the limit on a comparison's rivals.
const MaxRivals = 16

// NewComparison returns, at iteration 0, the comparison with two of the paper's three methods.
func NewComparison(s scenario.Scenario) (*Comparison, error) {
	var rivals []scenario.Rival
	for _, name := range []seek.Method{seek.HeavyBall, seek.Plain, seek.Perron} {
		if name != s.Algorithm.Name && len(rivals) < 2 {
			rivals = append(rivals, scenario.Rival{Algorithm: scenario.Algorithm{Name: name}, Follows: true})
		}
	}
	return NewComparisonWith(s, rivals)
}

// NewComparisonWith is NewComparison with the given rivals.
func NewComparisonWith(s scenario.Scenario, rivals []scenario.Rival) (*Comparison, error) {
	setup, err := s.Setup()
	if err = field.First(err, field.Path("rivals").Limit(len(rivals), MaxRivals, "rivals")); err != nil {
		return nil, err
	}
	c := &Comparison{Scenario: s, Absent: map[seek.Method]string{}}
	setups, algorithms := []seek.Setup{setup}, []scenario.Rival{{Algorithm: s.Algorithm}}
	bytes := setup.Bytes()
	for i, rival := range rivals {
		if rival.Follows {
			rival.Algorithm = s.Algorithm.Counterpart(rival.Name, setup.Network.Agents())
		}
		rivalSetup, err := rival.Apply(setup)
		if refusal, ok := errors.AsType[*scenario.Error](err); ok && (rival.Follows && rival.Name.Title() != "" || strings.HasPrefix(refusal.Reason, `"perron" needs`)) {
			c.Absent[rival.Name] = refusal.Reason
		} else if err != nil {
			return nil, renamed(err, "algorithm", field.Path("rivals").At(i))
		} else {
			setups, algorithms = append(setups, rivalSetup), append(algorithms, rival)
			bytes += rivalSetup.Bytes()
		}
	}
	if bytes > method.MaxBytes {
		return nil, field.Path("rivals").Errorf("together the methods would take %.2g GB; the limit is 1 GB", bytes/1e9)
	}
	for i, a := range algorithms {
		c.Entrants = append(c.Entrants, newEntrant(a.Algorithm, setups[i], i == 0))
		c.Entrants[i].Follows = a.Follows
	}
	return c, nil
}

// Lead is the run of the scenario's own method.
func (c *Comparison) Lead() *seek.Run { return c.Entrants[0].Run() }

// Iteration is the clock.
func (c *Comparison) Iteration() int { return c.clock }

// Finished reports whether every method has stopped.
func (c *Comparison) Finished() bool {
	for _, e := range c.Entrants {
		if e.Run().Status() == seek.Running {
			return false
		}
	}
	return true
}

// Seek moves the clock to an iteration, or to the last method's stop. It asks interrupted
// after each iteration, and when that says so it returns early, to be called again.
func (c *Comparison) Seek(iteration int, interrupted func() bool) {
	c.jumpTowards(iteration)
	for c.clock < iteration && !c.Finished() {
		c.clock++
		aligned := true
		for _, e := range c.Entrants {
			e.advanceTo(c.clock)
			aligned = aligned && e.Run().Iteration() <= c.clock
		}
		c.recorded = max(c.recorded, c.clock)
		if aligned && interrupted() {
			break
		}
	}
	if c.Finished() {
		c.clock = 0
		for _, e := range c.Entrants {
			c.clock = max(c.clock, e.Run().Iteration())
		}
	}
}

// jumpTowards skips to checkpoints, which leaves some methods ahead of the clock.
func (c *Comparison) jumpTowards(iteration int) {
	if iteration < c.clock && c.tooCoarseAt(iteration) {
		for _, e := range c.Entrants {
			e.restart()
		}
		c.clock, c.recorded = 0, 0
		return
	}
	c.clock = min(iteration, c.recorded)
	for _, e := range c.Entrants {
		e.timeline.Approach(min(iteration, c.recorded))
		if run := e.Run(); run.Status() == seek.Running {
			c.clock = min(c.clock, run.Iteration())
		}
	}
}

// tooCoarseAt reports whether thinning has left so few points before the iteration
// that the curves are better recorded afresh.
func (c *Comparison) tooCoarseAt(iteration int) bool {
	const fewestStretches = 24
	for _, e := range c.Entrants {
		if width := e.errors[0].Width(); width > 1 && iteration < fewestStretches*width {
			return true
		}
	}
	return false
}
