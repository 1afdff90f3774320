package seek

import "math"

// Where noise or rounding leaves a floor, the error is averaged over windows that double in length, and end at the last iteration.

// shortestWindow is the fewest iterations that an average is taken over.
const shortestWindow = 32

// window is the mean square of Off over some iterations.
type window struct {
	from, to int
	squares  float64
}

func (w window) mean() float64 { return math.Sqrt(w.squares / float64(w.to-w.from)) }

// verdict remembers whether the window that begins at from lies on a floor.
type verdict struct {
	from    int
	settled bool
}

// windows has the last whole window, the one under way, and the mean of the one before both.
type windows struct {
	filled, filling window
	before          float64
}

func (w *windows) note(off float64, iteration, last int) {
	w.filling.squares, w.filling.to = w.filling.squares+off*off, iteration
	end := last
	for end/2 >= max(iteration, shortestWindow) {
		end /= 2
	}
	if iteration == end {
		w.before, w.filled, w.filling = w.filled.mean(), w.filling, window{from: end}
	}
}

// LateError is the root mean square of Off over the second half of the iterations, or of those up to the last half, quarter, …
// of the limit. It is NaN unless the channel Floors and such a stretch has passed.
func (r *Run) LateError() float64 {
	if r.tally.filled.from == 0 || r.status == Diverged {
		return math.NaN()
	}
	return r.tally.filled.mean()
}

// Floor is the LateError if noise or rounding is its cause and it has stopped growing, and otherwise NaN.
func (r *Run) Floor() float64 {
	late, from := r.LateError(), r.tally.filled.from
	if r.status == Converged || !(late > 0) {
		return math.NaN()
	}
	if r.verdict.from != from {
		r.verdict = verdict{from, from >= r.lastChange && r.settlesAt(late)}
	}
	if !r.verdict.settled {
		return math.NaN()
	}
	return late
}

// settlesAt asks a twin with exact numbers. From the start, it must be much nearer early in the window, or the run only crawls.
// From where the run is, it must find back, or the method adds its errors up, and wanders off.
func (r *Run) settlesAt(late float64) bool {
	exact, filled := r.setup, r.tally.filled
	exact.Channel, exact.Stop = exact.Channel.Exact(), Stop{Rule: Never, MaxIterations: filled.from + filled.from/4}
	twin := NewRun(exact)
	if !twin.comesWithin(late / 2) {
		return false
	} else if math.Abs(late-r.tally.before) < 1e-3*late { // rounding has frozen it
		return true
	}
	twin.engine.load(r.engine.Kept())
	twin.setup.Stop.MaxIterations = r.iteration + 3*filled.to
	twin.resumeAt(r.iteration, tally{}, streak{})
	return twin.comesWithin(late / 8)
}

// comesWithin runs on until Off is below a share three times in a row, or at the end.
func (r *Run) comesWithin(share float64) bool {
	start, near := r.iteration, 0
	for r.status == Running && (near < 3 || r.iteration <= r.lastChange) {
		if r.Step(8 + (r.iteration-start)/8); r.offFrom(r.nearestKnown()) < share {
			near++
		} else {
			near = 0
		}
	}
	return near > 0
}
