package seek

import "slices"

// The bounds on a timeline's checkpoints.
const (
	checkpointBytes = 32 << 20
	mostCheckpoints = 64
)

// Timeline moves a run to any iteration, back as well as forth, by replaying from
// checkpoints. When they reach their bound, every second one goes.
type Timeline struct {
	run *Run
	// checkpoints[c] is at iteration (c + 1) × spacing.
	checkpoints       []checkpoint
	spacing, capacity int
}

type checkpoint struct {
	kept  [][]float64
	tally tally
	held  streak
}

// NewTimeline takes over a run at iteration 0, which must then move only through it.
func NewTimeline(run *Run) *Timeline {
	bytes := 0
	for _, values := range run.engine.Kept() {
		bytes += 8 * len(values)
	}
	return &Timeline{run: run, spacing: 64, capacity: min(mostCheckpoints, checkpointBytes/bytes)}
}

// Run returns the run, to read from.
func (t *Timeline) Run() *Run { return t.run }

// Seek moves to an iteration, or to the stop if that comes first.
// The result has the same bits as running there from the start.
func (t *Timeline) Seek(iteration int) {
	t.Approach(iteration)
	r := t.run
	for r.iteration < iteration && r.status == Running {
		due := (len(t.checkpoints) + 1) * t.spacing
		r.Step(min(iteration, due) - r.iteration)
		if r.iteration == due && r.status == Running {
			t.save()
		}
	}
}

// Approach goes as near to an iteration as it can without computing, and not beyond it.
func (t *Timeline) Approach(iteration int) {
	r := t.run
	passed := min(iteration/t.spacing, len(t.checkpoints))
	switch {
	case passed*t.spacing <= r.iteration && r.iteration <= iteration:
	case passed == 0:
		r.Reset()
	default:
		saved := t.checkpoints[passed-1]
		r.engine.load(saved.kept)
		r.resumeAt(passed*t.spacing, saved.tally, saved.held)
	}
}

func (t *Timeline) save() {
	if len(t.checkpoints) == t.capacity {
		var kept []checkpoint
		for c := 1; c < len(t.checkpoints); c += 2 {
			kept = append(kept, t.checkpoints[c])
		}
		t.checkpoints, t.spacing = kept, 2*t.spacing
	}
	if t.run.iteration == (len(t.checkpoints)+1)*t.spacing {
		kept := t.run.engine.Kept()
		for i, values := range kept {
			kept[i] = slices.Clone(values)
		}
		t.checkpoints = append(t.checkpoints, checkpoint{kept, t.run.tally, t.run.stop.held})
	}
}
