package experiment

import (
	"errors"
	"iter"
	"runtime"
	"sync"

	"dnehb/core/scenario"
)

// Study is an experiment under way. It hands out batches and takes their outcomes, in any
// order and from any number of workers; its result depends on neither, timings apart.
type Study[Result any] struct {
	// Scenario is what its Workers are made from.
	Scenario scenario.Scenario

	result func() Result
	// A plan yields rounds of batches, and goes on when a whole round is in.
	nextRound func() ([]*Batch, bool)
	stop      func()
	waiting   []*Batch
	out       map[int]*Batch
	issued    int
	finished  bool
	err       error
	// done, planned and expected count runs. expected is a guess at the rounds still to be planned.
	done, planned, expected int
}

// plan lays out a study. It calls await with each round, and gives up when that returns false.
type plan func(await func([]*Batch) bool) error

func newStudy[Result any](s scenario.Scenario, p plan, result func() Result) *Study[Result] {
	study := &Study[Result]{Scenario: s, result: result, out: map[int]*Batch{}}
	study.nextRound, study.stop = iter.Pull(func(await func([]*Batch) bool) { study.err = p(await) })
	study.advance()
	return study
}

func oneRound(batches []*Batch) plan {
	return func(await func([]*Batch) bool) error {
		await(batches)
		return nil
	}
}

func (s *Study[Result]) advance() {
	for !s.finished && len(s.waiting)+len(s.out) == 0 {
		round, more := s.nextRound()
		s.waiting, s.finished = round, !more
		for _, b := range round {
			s.planned += len(b.Seeds) * len(b.Algorithms)
		}
	}
}

// Next returns a batch to run, or nil when there is none until those handed out are recorded.
func (s *Study[Result]) Next() *Batch {
	if len(s.waiting) == 0 {
		return nil
	}
	b := s.waiting[0]
	s.issued++
	s.waiting, s.out[s.issued], b.ID = s.waiting[1:], b, s.issued
	return b
}

// Record takes what a Worker returned for a batch. Its error is the study's own failure.
func (s *Study[Result]) Record(id int, outcomes [][]Outcome) error {
	b := s.out[id]
	if b == nil || len(outcomes) != len(b.Seeds) {
		return errors.New("these outcomes belong to no batch of the study")
	}
	delete(s.out, id)
	b.outcomes = outcomes
	s.done += len(b.Seeds) * len(b.Algorithms)
	s.advance()
	return s.err
}

// Finished reports whether nothing is left to run.
func (s *Study[Result]) Finished() bool { return s.finished }

// Progress counts runs. The total may grow while a search goes on.
func (s *Study[Result]) Progress() (done, total int) {
	if s.finished {
		return s.done, s.done
	}
	return s.done, max(s.planned, s.expected)
}

// Result is of the batches recorded so far.
func (s *Study[Result]) Result() Result { return s.result() }

// Close frees a study that will not be finished.
func (s *Study[Result]) Close() { s.stop() }

// Run finishes the study on all of this machine's processors.
func (s *Study[Result]) Run() (Result, error) {
	defer s.Close()
	workers := make([]*Worker, runtime.GOMAXPROCS(0))
	for i := range workers {
		workers[i] = NewWorker(s.Scenario)
	}
	var turn sync.Mutex
	var failure error
	for failure == nil && !s.finished {
		var round sync.WaitGroup
		for _, worker := range workers {
			round.Go(func() {
				turn.Lock()
				defer turn.Unlock()
				for b := s.Next(); b != nil && failure == nil; b = s.Next() {
					turn.Unlock()
					outcomes, err := worker.Run(*b)
					if turn.Lock(); err == nil {
						err = s.Record(b.ID, outcomes)
					}
					if err != nil {
						failure = err
					}
				}
			})
		}
		round.Wait()
	}
	return s.Result(), failure
}
