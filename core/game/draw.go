package game

import (
	"slices"

	"dnehb/core/internal/random"
)

// CournotDraw describes a random Cournot game: its size, and the range of each coefficient.
// It needs Firms ≤ Decisions ≤ Firms × Markets and Markets ≤ Decisions.
type CournotDraw struct {
	Firms, Markets, Decisions           int
	Quadratic, Linear, Intercept, Slope [2]float64
}

// Draw returns the instance of a seed. The order of its draws is frozen with scenario version 1.
func (d CournotDraw) Draw(seed uint64) *Cournot {
	key := random.NewKey(seed, random.Game)
	presence, demand, costs := key.Stream(0), key.Stream(1), key.Stream(2)

	markets := make([]Market, d.Markets)
	for h := range markets {
		markets[h].Intercept = demand.Between(d.Intercept[0], d.Intercept[1])
		markets[h].Slope = demand.Between(d.Slope[0], d.Slope[1])
	}
	firms := make([]Firm, d.Firms)
	for i, served := range d.dealMarkets(&presence) {
		slices.Sort(served)
		firm := Firm{Markets: served, Diagonal: make([]float64, len(served)), Linear: make([]float64, len(served))}
		for j := range served {
			firm.Diagonal[j] = costs.Between(d.Quadratic[0], d.Quadratic[1])
			firm.Linear[j] = costs.Between(d.Linear[0], d.Linear[1])
		}
		firms[i] = firm
	}
	return NewCournot(markets, firms)
}

// dealMarkets gives every firm a market and every market a firm, then deals the rest at random.
func (d CournotDraw) dealMarkets(stream *random.Stream) [][]int {
	served := make([][]int, d.Firms)
	taken := make(map[[2]int]bool, d.Decisions)
	deal := func(firm, market int) {
		if !taken[[2]int{firm, market}] {
			taken[[2]int{firm, market}] = true
			served[firm] = append(served[firm], market)
		}
	}
	firms := coverAll(stream, d.Firms, max(d.Firms, d.Markets))
	markets := coverAll(stream, d.Markets, max(d.Firms, d.Markets))
	for i, firm := range firms {
		deal(firm, markets[i])
	}
	for len(taken) < d.Decisions {
		firm := stream.Below(d.Firms)
		deal(firm, stream.Below(d.Markets))
	}
	return served
}

// coverAll returns count shuffled draws from 0 … n−1 among which each value occurs.
func coverAll(stream *random.Stream, n, count int) []int {
	values := make([]int, count)
	for i := range values {
		value := i
		if i >= n {
			value = stream.Below(n)
		}
		j := stream.Below(i + 1)
		values[i] = values[j]
		values[j] = value
	}
	return values
}
