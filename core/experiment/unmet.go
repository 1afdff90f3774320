package experiment

import (
	"dnehb/core/internal/formula"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// Unmet words the assumptions of a setup's method that fail: those of its proof, and the orders of its parameters.
func Unmet(setup seek.Setup) []string {
	words, m := []string{}, setup.Described()
	for _, assumption := range setup.Unmet() {
		words = append(words, assumption.Failure())
	}
	given := scenario.Algorithm{Parameters: map[string]scenario.PerAgent{}}
	for name, each := range setup.Parameters {
		given.Parameters[name] = scenario.PerAgent{Each: each}
	}
	for _, order := range m.Orders {
		lesser, greater := valuesOf(m, given, order.Lesser), valuesOf(m, given, order.Greater)
		for i := range max(len(lesser), len(greater)) {
			if lesser[i%len(lesser)] > greater[i%len(greater)] {
				words = append(words, formula.Letter(order.Lesser)+" is above "+formula.Letter(order.Greater))
				break
			}
		}
	}
	return words
}
