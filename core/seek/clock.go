package seek

// clock says where a run is. The run's other parts read it.
type clock struct {
	iteration int
	status    Status
	// stopped is status != Running, which is asked at every iteration.
	stopped bool
	failure error
	// phase holds until the iteration phaseEnd. The last phase begins at lastChange.
	phase                Phase
	phaseEnd, lastChange int
}

func (c *clock) set(status Status, failure error) {
	c.status, c.stopped, c.failure = status, status != Running, failure
}

// Iteration is the number of iterations taken.
func (c *clock) Iteration() int { return c.iteration }

// Phase is what holds for the next step.
func (c *clock) Phase() Phase { return c.phase }

// Status says where the run is.
func (c *clock) Status() Status { return c.status }

// Failure is the error of a gradient or a line of a typed rule that could not be computed, which ends a run as Diverged.
func (c *clock) Failure() error { return c.failure }
