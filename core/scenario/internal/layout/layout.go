// Package layout places a network's agents so that distances in the picture follow those in the union of its graphs.
// It is ours, and not gonum's, because it uses only arithmetic that every processor rounds alike.
package layout

import (
	"math"
	"slices"

	"dnehb/core/internal/random"
	"dnehb/core/network"
)

// The lengths of the commonest link, and of the rarest.
const shortest, longest = 2, 12

// Of is nil for a network that a circle shows as well: a tiny one, or one whose pairs are all equally far apart.
func Of(s *network.Sequence) [][2]float64 {
	m := s.Agents()
	if m < 5 {
		return nil
	}
	pairs := pairsOf(distances(lengths(s), m), m)
	if !slices.ContainsFunc(pairs, func(p pair) bool { return p.distance != pairs[0].distance }) {
		return nil
	}
	// A descent can end folded, so a small network gets several.
	var best [][2]float64
	least := math.Inf(1)
	for try := range max(1, min(6, 20_000/len(pairs))) {
		positions := descend(pairs, m, random.NewKey(0, random.Probe).Stream(try))
		if stress := stressOf(pairs, positions); stress < least {
			best, least = positions, stress
		}
	}
	separate(best, level(best))
	return best
}

// lengths has 0 for agents that are never linked. A link is the shorter, the more graphs have it.
func lengths(s *network.Sequence) []int32 {
	const sampled = 256
	m, graphs := s.Agents(), s.Period()
	if graphs == 0 {
		graphs = sampled
	}
	counts := make([]int32, m*m)
	for k := range graphs {
		g := s.At(k)
		for i := range m {
			for _, j := range g.From[g.Start[i]:g.Start[i+1]] {
				counts[i*m+int(j)]++
				counts[int(j)*m+i]++
			}
		}
	}
	most := float64(slices.Max(counts))
	for at, count := range counts {
		if count > 0 {
			counts[at] = int32(min(longest, math.Round(shortest*math.Sqrt(most/float64(count)))))
		}
	}
	return counts
}

// distances has the shortest paths, and 0 where there is none. A dense network keeps its lengths, as its paths would take long and say little.
func distances(lengths []int32, m int) []int32 {
	const mostWork = 50_000_000
	neighbours, links := make([][]int, m), 0
	for at, length := range lengths {
		if length > 0 {
			neighbours[at/m], links = append(neighbours[at/m], at%m), links+1
		}
	}
	if links*m > mostWork {
		return lengths
	}
	all := make([]int32, m*m)
	for source := range m {
		far := all[source*m : (source+1)*m]
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			i := queue[0]
			for _, j := range neighbours[i] {
				if through := far[i] + lengths[i*m+j]; j != source && (far[j] == 0 || through < far[j]) {
					far[j], queue = through, append(queue, j)
				}
			}
		}
	}
	return all
}

type pair struct {
	i, j     int16
	distance float32
}

// pairsOf sets parts that are not connected a little further apart than any two agents that are.
func pairsOf(distances []int32, m int) (pairs []pair) {
	apart := slices.Max(distances) + shortest
	for i := range m {
		for j, distance := range distances[i*m : i*m+i] {
			if distance == 0 {
				distance = apart
			}
			pairs = append(pairs, pair{int16(i), int16(j), float32(distance) / shortest})
		}
	}
	return pairs
}

func gap(a, b [2]float64) (x, y, length float64) {
	x, y = a[0]-b[0], a[1]-b[1]
	return x, y, math.Sqrt(float64(x*x) + float64(y*y))
}

// descend moves one pair at a time towards its distance, by ever smaller steps, after Zheng, Pawar and Goodman,
// "Graph Drawing by Stochastic Gradient Descent".
func descend(pairs []pair, m int, stream random.Stream) [][2]float64 {
	positions, step := make([][2]float64, m), 0.0
	for i := range positions {
		positions[i] = [2]float64{stream.Between(0, 1), stream.Between(0, 1)}
	}
	for p := range pairs {
		step = max(step, float64(pairs[p].distance)*float64(pairs[p].distance))
	}
	cooling := map[bool]float64{false: 0.85, true: 0.6}[m > 200]
	for ; step > 0.01; step *= cooling {
		for p := range pairs {
			other := p + stream.Below(len(pairs)-p)
			pairs[p], pairs[other] = pairs[other], pairs[p]
			distance := float64(pairs[p].distance)
			approach(&positions[pairs[p].i], &positions[pairs[p].j], distance, min(1, step/(distance*distance)), false)
		}
	}
	return positions
}

func stressOf(pairs []pair, positions [][2]float64) (stress float64) {
	for _, p := range pairs {
		_, _, length := gap(positions[p.i], positions[p.j])
		off := length/float64(p.distance) - 1
		stress += float64(off * off)
	}
	return stress
}

// level turns the picture so that its widest pair lies across, as panels are wider than tall. It returns that width.
func level(positions [][2]float64) (width float64) {
	var x, y float64
	for i, a := range positions {
		for _, b := range positions[:i] {
			if dx, dy, length := gap(a, b); length > width {
				x, y, width = dx, dy, length
			}
		}
	}
	for i, p := range positions {
		positions[i] = [2]float64{(float64(p[0]*x) + float64(p[1]*y)) / width, (float64(p[1]*x) - float64(p[0]*y)) / width}
	}
	return width
}

// separate parts agents that would cover each other, as those with the same neighbours do.
func separate(positions [][2]float64, width float64) {
	const sweeps = 12
	room := min(0.7, 0.5*width/math.Sqrt(float64(len(positions))))
	for range sweeps {
		for i := range positions {
			for j := range i {
				approach(&positions[i], &positions[j], room, 1, true)
			}
		}
	}
}

// approach moves two agents a share of the way to their distance.
func approach(a, b *[2]float64, distance, share float64, onlyApart bool) {
	if x, y, length := gap(*a, *b); length > 0 && (length < distance || !onlyApart) {
		share *= (length - distance) / (2 * length)
		x, y = float64(share*x), float64(share*y)
		a[0], a[1], b[0], b[1] = a[0]-x, a[1]-y, b[0]+x, b[1]+y
	}
}
