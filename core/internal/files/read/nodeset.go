package read

import (
	"iter"
	"math/bits"

	"dnehb/core/internal/field"
)

// nodeSet has a bit for each place in a graph's nodes, so that it costs the same however often a text repeats them.
type nodeSet [field.MaxAgents/64 + 1]uint64

func (s *nodeSet) add(place int) { s[place/64] |= 1 << (place % 64) }

func (s *nodeSet) addAll(others *nodeSet) {
	for i := range s {
		s[i] |= others[i]
	}
}

func (s *nodeSet) size() (count int) {
	for i := range s {
		if s[i] != 0 {
			count += bits.OnesCount64(s[i])
		}
	}
	return count
}

func (s *nodeSet) places() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range s {
			for word := s[i]; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
