package seek

import (
	"math"

	"dnehb/core/game"
	"dnehb/core/internal/language/emit"
	"dnehb/core/internal/language/ops"
	"dnehb/core/internal/rule"
	"dnehb/core/network"
)

// Run is a method under way. It is not safe for concurrent use.
type Run struct {
	setup  Setup
	engine engine
	// explainer is made when a step is first explained.
	explainer *engine
	iteration int
	status    Status
	// stopped is status != Running, which is asked at every iteration.
	stopped bool
	failure error
	tally   tally
	// rough says that the channel has agents sleep, or leaves a floor.
	rough   bool
	verdict verdict

	// phase holds until the iteration phaseEnd. The stop rule waits until after lastChange.
	phase                Phase
	phaseEnd, lastChange int
	damaged, lossy       network.Graph
	single               [2]*network.Graph
	ahead                *lossyStretch

	// columns counts the decisions and the multipliers, and width is the room that they take.
	agents, decisions, columns, width int
	// For each entry of a point, columnOf has its column, and own the place in z where its owner has it.
	columnOf, own []int

	// fires reports whether the stop rule does; nil if it never will.
	fires   func(tolerance float64) bool
	witness witness
	// examiner is made when the central solver is first asked about the actions.
	examiner *game.Examiner
	sighting sighting
	// owned and gradients are scratch for the measures.
	owned, gradients []float64
}

// tally is what a run has counted so far.
type tally struct {
	// messages counts the edges of all steps, and naps the steps that agents slept through.
	messages, naps  int
	filled, filling window
	// before is the mean of the window before the filled one.
	before float64
	// The stop rule has held from the iteration heldFrom to heldTo.
	heldFrom, heldTo int
}

// NewRun returns the run at iteration 0.
func NewRun(setup Setup) *Run {
	m, n := game.Size(setup.Game)
	r := &Run{
		setup: setup, engine: newEngine(setup, setup.Described().Checked(), true), agents: m, decisions: n,
		columns: n + setup.Shared.Count(), owned: make([]float64, n+setup.Shared.Count()), gradients: make([]float64, n),
	}
	r.width = r.engine.Width(ops.Row)
	r.rough = setup.Channel.Asleep > 0 || setup.Channel.Floors()
	r.layOut()
	switch setup.Stop.Rule {
	case OnConsensus:
		r.fires = r.agreeWithin
	case OnDistance:
		r.fires = r.nearerThan
	case OnResidual:
		r.fires = r.residualBelow
	}
	if len(setup.Phases) > 0 {
		r.lastChange = setup.Phases[len(setup.Phases)-1].From
	}
	r.Reset()
	return r
}

// z and previous are z^k and z^(k−1): a padded row for each agent.
func (r *Run) z() []float64 {
	z, _ := r.engine.State(rule.Z)
	return z
}

func (r *Run) previous() []float64 {
	_, previous := r.engine.State(rule.Z)
	return previous
}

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
	if r.resumeAt(0, tally{}); len(r.engine.Rule.States) > 1 {
		r.prepare(&r.engine)
		r.engine.Start() // if it fails, so does the first step
	}
}

// resumeAt goes on from the values that the engine now has.
func (r *Run) resumeAt(iteration int, counted tally) {
	r.iteration, r.tally, r.failure, r.engine.Failure, r.sighting = iteration, counted, nil, nil, sighting{}
	r.setStatus(Running)
	r.enterPhase()
}

func (r *Run) setStatus(status Status) { r.status, r.stopped = status, status != Running }

// Step takes count iterations, or fewer if the run stops.
func (r *Run) Step(count int) {
	for end := r.iteration + min(count, math.MaxInt32); r.iteration < end && !r.stopped; {
		r.iterate(end - r.iteration)
	}
}

// Finish runs to the stop.
func (r *Run) Finish() { r.Step(r.setup.Stop.MaxIterations) }

// iterate takes an iteration, or a stretch of them in which nothing can end the run but the last. It is apart
// from the loop because JavaScript engines optimise a WebAssembly function only between calls.
func (r *Run) iterate(most int) {
	e := &r.engine
	sent, watch := r.stretch(most)
	heard := r.single[1:]
	if sent != nil {
		heard = r.heardOfAll(sent)
		e.begin(r.iteration, sent[0], heard[0])
	} else {
		sent = r.single[:1]
		sent[0], heard[0] = r.prepare(e)
	}
	done, large := e.step(heard, watch)
	if e.Failure != nil {
		done--
	}
	for _, graph := range sent[:done] {
		r.tally.messages += len(graph.From)
	}
	if e.Failure != nil {
		r.iteration, r.failure = r.iteration+done, e.Failure
		r.setStatus(Diverged)
		return
	}
	if e.Advance(done); r.rough || r.phase.Stalled != nil {
		r.endRoughStep()
	} else {
		r.iteration += done
	}
	switch {
	case large && !(r.largestGuess() <= DivergenceLimit):
		if r.setStatus(Diverged); r.setup.Method == Typed && math.IsInf(r.largestGuess(), 1) {
			r.failure = r.undefinedLine()
		}
	case r.fires != nil && r.iteration > r.lastChange && r.fires(r.setup.Stop.Tolerance) && r.hasHeld():
		r.conclude()
	case r.iteration >= r.setup.Stop.MaxIterations:
		if r.setStatus(OutOfIterations); !r.setup.Unique {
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
		r.noteError()
	}
}

// stretch is nil where the next step must be taken alone.
func (r *Run) stretch(most int) (graphs []*network.Graph, watch emit.Watch) {
	if most > 1 && r.engine.swift && !r.phase.Outage.Any() && r.phase.Stalled == nil {
		if watch, watchable := r.watch(); watchable {
			most = min(most, network.LongestStretch, r.phaseEnd-r.iteration, r.setup.Stop.MaxIterations-r.iteration)
			return r.setup.Network.Stretch(r.iteration, max(1, most)), watch
		}
	}
	return nil, emit.Watch{}
}

func (r *Run) largestGuess() (size float64) {
	for i := range r.agents {
		size = max(size, largest(r.row(i)))
	}
	return size
}

// Normalise scales the states that depend on z, and their values an iteration ago, to a joint length of 1, and returns
// the length that they had. The run goes on even if it had diverged. With F(x) = Ax and a linear rule, this
// measures growth over any number of iterations.
func (r *Run) Normalise() (length float64) {
	sum := 0.0
	r.engine.EachLinear(func(values []float64) { sum += sumOfSquares(values) })
	if length = orInfinite(math.Sqrt(sum)); length > 0 && !math.IsInf(length, 1) {
		r.engine.EachLinear(func(values []float64) { scale(values, 1/length) })
	}
	if r.setStatus(Running); r.engine.ceiling != nil {
		r.engine.ceiling.Now, r.engine.ceiling.Last = 2, 2
	}
	return length
}

// These go four at a time because Go's loops are slow in WebAssembly.
func sumOfSquares(values []float64) (sum float64) {
	for ; len(values) >= 4; values = values[4:] {
		sum += values[0]*values[0] + values[1]*values[1] + (values[2]*values[2] + values[3]*values[3])
	}
	for _, value := range values {
		sum += value * value
	}
	return sum
}

func scale(values []float64, factor float64) {
	for ; len(values) >= 4; values = values[4:] {
		values[0], values[1], values[2], values[3] = factor*values[0], factor*values[1], factor*values[2], factor*values[3]
	}
	for j := range values {
		values[j] *= factor
	}
}

// Setup returns what the run was made from.
func (r *Run) Setup() Setup { return r.setup }

// Iteration is the number of iterations taken.
func (r *Run) Iteration() int { return r.iteration }

// NumbersSent counts the numbers that have passed between agents: each exchange's value, along each edge.
func (r *Run) NumbersSent() float64 {
	return float64(r.tally.messages) * float64(r.engine.Rule.NumbersSent(r.agents, r.columns))
}

// Gradients counts those that all agents together have computed in the iterations so far.
func (r *Run) Gradients() float64 {
	return r.wakefulSteps() * float64(r.engine.Rule.Gradients)
}

// Responses is Gradients for the damped best responses of prox.
func (r *Run) Responses() float64 {
	return r.wakefulSteps() * float64(r.engine.Rule.Responses)
}

func (r *Run) wakefulSteps() float64 {
	return float64(r.iteration)*float64(r.agents) - float64(r.tally.naps)
}

// Status says where the run is.
func (r *Run) Status() Status { return r.status }

// Failure is the error of a gradient or a line of a typed rule that could not be computed, which ends a run as Diverged.
func (r *Run) Failure() error { return r.failure }
