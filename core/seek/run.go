package seek

import "math"

// Run is a method under way. It is not safe for concurrent use.
type Run struct {
	clock
	carrier
	gauge
	setup  Setup
	engine engine
	// explainer is made when a step is first explained.
	explainer *engine
	stop      *stopRule
	tally     tally
	// rough says that the channel has agents sleep, or leaves a floor.
	rough   bool
	verdict verdict
}

// tally is what a run has counted so far.
type tally struct {
	// messages counts the edges of all steps, and naps the steps that agents slept through.
	messages, naps int
	windows
}

// NewRun returns the run at iteration 0.
func NewRun(setup Setup) *Run {
	r := &Run{setup: setup, engine: newEngine(setup, setup.Described().Checked(), true), rough: setup.Channel.Asleep > 0 || setup.Channel.Floors()}
	r.carrier = carrier{channel: setup.Channel, seed: setup.Seed, network: setup.Network, clock: &r.clock}
	r.gauge = gauge{guesses: newGuesses(r.engine.Machine, setup.Shared), setup: &r.setup, clock: &r.clock}
	r.gradients, r.stop = make([]float64, r.decisions), newStopRule(&r.gauge)
	if len(setup.Phases) > 0 {
		r.lastChange = setup.Phases[len(setup.Phases)-1].From
	}
	r.Reset()
	return r
}

// Setup returns what the run was made from.
func (r *Run) Setup() Setup { return r.setup }

// Reset returns to iteration 0.
func (r *Run) Reset() {
	previous := r.setup.Previous
	if previous == nil {
		previous = r.setup.Start
	}
	for _, values := range r.engine.Kept() {
		clear(values)
	}
	for i := range r.agents {
		copy(r.z()[i*r.width:], r.setup.Row(r.setup.Start[i]))
		copy(r.previous()[i*r.width:], r.setup.Row(previous[i]))
	}
	if r.resumeAt(0, tally{}, streak{}); len(r.engine.Rule.States) > 1 {
		r.engine.prepare(&r.carrier)
		r.engine.Start() // if it fails, so does the first step
	}
}

// resumeAt goes on from the values that the engine now has.
func (r *Run) resumeAt(iteration int, counted tally, held streak) {
	r.iteration, r.tally, r.stop.held, r.engine.Failure, r.sighting = iteration, counted, held, nil, sighting{}
	r.set(Running, nil)
	r.enterPhase()
}

func (r *Run) enterPhase() {
	r.phase, r.phaseEnd = r.setup.PhaseAt(r.iteration)
	r.engine.enter(r.phase, r.setup)
}

// Step takes count iterations, or fewer if the run stops.
func (r *Run) Step(count int) {
	for end := r.iteration + min(count, math.MaxInt32); r.iteration < end && !r.stopped; {
		r.iterate(end - r.iteration)
	}
}

// Finish runs to the stop.
func (r *Run) Finish() { r.Step(r.setup.Stop.MaxIterations) }

// iterate is apart from the loop because JavaScript engines optimise a WebAssembly function only between calls.
func (r *Run) iterate(most int) {
	done, messages, large := r.engine.iterate(&r.carrier, r.stop, most)
	if r.tally.messages += messages; r.engine.Failure != nil {
		r.iteration += done
		r.set(Diverged, r.engine.Failure)
		return
	}
	if r.rough || r.phase.Stalled != nil {
		r.endRoughStep()
	} else {
		r.iteration += done
	}
	switch {
	case large && !(r.largestGuess() <= DivergenceLimit):
		r.set(Diverged, r.undefinedLine())
	case r.stop.fires():
		r.stop.conclude()
	case r.iteration >= r.setup.Stop.MaxIterations:
		if r.set(OutOfIterations, nil); !r.setup.Unique {
			r.look()
		}
	}
	if r.iteration == r.phaseEnd {
		r.enterPhase()
	}
}

func (r *Run) endRoughStep() {
	for i := 0; i < r.agents && (r.setup.Channel.Asleep > 0 || r.phase.Stalled != nil); i++ {
		if r.Asleep(i) {
			r.engine.Restore(i)
			r.tally.naps++
		}
	}
	if r.iteration++; r.setup.Channel.Floors() {
		if goal := r.nearestKnown(); goal != nil {
			r.tally.note(r.offFrom(goal), r.iteration, r.setup.Stop.MaxIterations)
		}
	}
}

// Normalise scales the states that depend on z, and their values an iteration ago, to a joint length of 1, and returns
// the length that they had. The run goes on even if it had diverged. With F(x) = Ax and a linear rule, this
// measures growth over any number of iterations.
func (r *Run) Normalise() (length float64) {
	r.set(Running, r.failure)
	return r.engine.normalise()
}
