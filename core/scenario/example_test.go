package scenario_test

import (
	"fmt"
	"log"

	"dnehb/core/scenario"
)

func Example() {
	s, err := scenario.Parse([]byte(`{"algorithm": {"alpha": 0.01, "beta": 0.5}}`))
	if err != nil {
		log.Fatal(err)
	}
	state, err := s.Run()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(state.Status, "after", state.Iteration, "iterations")
	// Output: converged after 1061 iterations
}
