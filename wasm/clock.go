//go:build js && wasm

package main

import (
	"math"
	"time"
)

// follower is a run with curves, whose moves can be broken off.
type follower interface {
	Seek(iteration int, interrupted func() bool)
	Iteration() int
}

// seekWithin moves a follower for at most the options' milliseconds, and returns where it got to.
func seekWithin[F follower](f F, args arguments) (any, error) {
	options := struct {
		Iteration    int     `json:"iteration" field:"required"`
		Milliseconds float64 `json:"milliseconds"`
	}{Milliseconds: math.Inf(1)}
	if err := args.options(&options); err != nil {
		return nil, err
	}
	if err := notNegative("iteration", options.Iteration); err != nil {
		return nil, err
	}
	start := time.Now()
	f.Seek(options.Iteration, func() bool { return 1000*time.Since(start).Seconds() >= options.Milliseconds })
	return f.Iteration(), nil
}
