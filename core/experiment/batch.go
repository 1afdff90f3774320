package experiment

import (
	"cmp"
	"math"
	"time"

	"gonum.org/v1/gonum/floats"

	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Batch is a piece of a study that any worker can run: each algorithm on each seed.
type Batch struct {
	ID         int                  `json:"id"`
	Seeds      []int64              `json:"seeds"`
	Algorithms []scenario.Algorithm `json:"algorithms"`
	Stop       seek.Stop            `json:"stop"`
	// Network, when not nil, stands in for the scenario's.
	Network scenario.Network `json:"network,omitempty"`
	// Channel, when not nil, does too.
	Channel *seek.Channel `json:"channel,omitempty"`
	// Race gives up on a run that takes half as long again as the quickest before it on its seed.
	Race bool `json:"race,omitempty"`
	// Settle, when not 0, judges runs over a channel that Floors by where they stay. One that only dips within the tolerance
	// has not arrived, and one ends when it has a floor, which is asked at this many iterations, twice as many, and so on.
	Settle int `json:"settle,omitempty"`
	// Curve, when not empty, is a measure to record.
	Curve Measure `json:"curve,omitempty"`
	// Ladder records it at the same iterations in every run, some 3% apart, in place of its extremes.
	// So runs can be set side by side, and the start of a long one is as fine as a short one.
	Ladder bool `json:"ladder,omitempty"`

	// outcomes is nil until the batch has been run.
	outcomes [][]Outcome
}

// Outcome is how one run ended.
type Outcome struct {
	Status     seek.Status `json:"status"`
	Iterations int         `json:"iterations"`
	// Early and Failure are those of seek.State.
	Early       bool    `json:"early,omitempty"`
	Failure     string  `json:"failure,omitempty"`
	NumbersSent float64 `json:"numbersSent"`
	// Gradients and Responses are those of seek.Run.
	Gradients float64 `json:"gradients"`
	Responses float64 `json:"responses"`
	// LateError and Floor are those of seek.Run, or 0. Off is that of seek.State, where the run has not diverged.
	LateError float64 `json:"lateError,omitempty"`
	Floor     float64 `json:"floor,omitempty"`
	Off       float64 `json:"off,omitempty"`
	// Gone is the share of the way to the tolerance that a run in a Race went, in logarithms.
	Gone float64 `json:"gone,omitempty"`
	// Seconds is the time of the iterations, without the set-up.
	Seconds float64 `json:"seconds"`
	Curve   []Point `json:"curve,omitempty"`
}

// Worker runs the batches of studies of one scenario.
type Worker struct {
	network scenario.Network
	channel seek.Channel
	builder scenario.Builder
}

// NewWorker returns a worker for a study's Scenario.
func NewWorker(s scenario.Scenario) *Worker {
	return &Worker{network: s.Network, channel: s.Channel, builder: scenario.Builder{Scenario: s}}
}

// Run returns a row of outcomes for each seed, with one for each algorithm.
func (w *Worker) Run(b Batch) ([][]Outcome, error) {
	s := &w.builder.Scenario
	s.Stop, s.Network = b.Stop, w.network
	s.Channel = *cmp.Or(b.Channel, &w.channel)
	if b.Network != nil {
		s.Network, s.Algorithm = b.Network, b.Algorithms[0] // the scenario's own may not run on it
	}
	outcomes := make([][]Outcome, len(b.Seeds))
	for row, seed := range b.Seeds {
		s.Seed = seed
		shared, err := w.builder.Setup()
		if err != nil {
			return nil, err
		}
		for _, algorithm := range b.Algorithms {
			setup, err := algorithm.Apply(shared)
			if err != nil {
				return nil, err
			}
			o := finish(seek.NewRun(setup), b)
			if b.Settle > 0 && setup.Channel.Floors() && o.arrived() && !stays(setup, o.Iterations) {
				setup.Stop.Rule = seek.Never
				o = finish(seek.NewRun(setup), b)
			}
			if outcomes[row] = append(outcomes[row], o); b.Race && o.arrived() {
				shared.Stop.MaxIterations = min(shared.Stop.MaxIterations, 20+3*o.Iterations/2)
			}
		}
	}
	return outcomes, nil
}

func finish(run *seek.Run, b Batch) (o Outcome) {
	first := 0.0
	if b.Race || run.Setup().Channel.Floors() {
		first = run.Distance()
	}
	start := time.Now()
	curve := newRecorder(b)
	for limit, halvings := run.Setup().Stop.MaxIterations, b.halvings(run); halvings >= 0 && !(run.Floor() > 0); halvings-- {
		for run.Status() == seek.Running && run.Iteration() < limit>>halvings {
			run.Step(min(curve.record(run), limit>>halvings-run.Iteration()))
		}
	}
	curve.record(run)
	o.Curve = curve.points()
	o.Status, o.Iterations, o.NumbersSent, o.Seconds = run.Status(), run.Iteration(), run.NumbersSent(), time.Since(start).Seconds()
	if o.Status == seek.Running {
		o.Status = seek.OutOfIterations
	}
	o.Gradients, o.Responses = run.Gradients(), run.Responses()
	if first > 0 && o.Status != seek.Diverged {
		o.Gone, o.LateError, o.Off = orZero(math.Log(first/run.Distance())/math.Log(max(2, first/b.Stop.Tolerance))), orZero(run.LateError()), orZero(run.Off())
	}
	if !b.Race {
		o.Floor = orZero(run.Floor())
	}
	if o.Early = run.Early(); run.Failure() != nil {
		o.Failure = run.Failure().Error()
	}
	return o
}

// orZero is for JSON, which has no NaN and no infinity.
func orZero(value float64) float64 {
	if math.Abs(value) <= math.MaxFloat64 {
		return value
	}
	return 0
}

// arrived reports whether the run converged, and not early.
func (o *Outcome) arrived() bool { return o.Status == seek.Converged && !o.Early }

// halvings of a run's limit lead to where it is first asked for a floor.
func (b Batch) halvings(run *seek.Run) (count int) {
	for b.Settle > 0 && run.Setup().Channel.Floors() && run.Setup().Stop.MaxIterations>>(count+1) >= b.Settle {
		count++
	}
	return count
}

// stays reports whether a run that has arrived would be within its tolerance, on average, had it gone on as long again.
func stays(setup seek.Setup, arrival int) bool {
	const samples = 50
	setup.Stop.Rule, setup.Stop.MaxIterations = seek.Never, 2*arrival+samples
	run, sum := seek.NewRun(setup), 0.0
	run.Step(2 * arrival)
	for range samples {
		run.Step(1)
		sum += run.Distance()
	}
	return sum/samples <= setup.Stop.Tolerance
}

// telling is the scenario's tolerance, or less if a run could be within that and still far off, as in small units.
func telling(setup seek.Setup) float64 {
	if size := floats.Norm(setup.Equilibrium, math.Inf(1)); size > 1e-12*floats.Norm(setup.Start[0], math.Inf(1)) {
		return min(setup.Stop.Tolerance, tidy(seek.EarlyShare/2*size, 1))
	}
	return setup.Stop.Tolerance
}

// seedsFrom counts on from a seed, and round to 0 after the largest.
func seedsFrom(first int64, count int) []int64 {
	seeds := make([]int64, count)
	for t := range seeds {
		seeds[t] = (first + int64(t)) % (scenario.MaxSeed + 1)
	}
	return seeds
}

// runsPerBatch makes a batch some tens of milliseconds of work: 32 runs at the paper's size.
func runsPerBatch(s scenario.Scenario) int {
	agents, decisions := s.Game.Size()
	return max(1, min(64, 32*20*32/(agents*decisions)))
}
