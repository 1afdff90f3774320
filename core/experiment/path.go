package experiment

import "slices"

// waypoint is where the two decisions of a two-decision game stood at an iteration.
type waypoint struct {
	iteration int
	at        [2]float64
}

// path keeps every early iteration and ever fewer later ones, when little moves: 700 points in 10⁷.
type path []waypoint

func (p *path) add(iteration int, x []float64) {
	const growth = 50
	if len(x) != 2 {
		return
	}
	if n := len(*p); n == 0 || iteration > (*p)[n-1].iteration*(growth+1)/growth {
		*p = append(*p, waypoint{iteration, [2]float64(x)})
	}
}

// Path is where the actions of a two-decision game have been, up to where the run stands; nil for other games.
func (e *Entrant) Path() (points [][2]float64) {
	if e.path == nil {
		return nil
	}
	passed, _ := slices.BinarySearchFunc(e.path, e.Run().Iteration(), func(w waypoint, k int) int { return w.iteration - k })
	for _, w := range e.path[:passed] {
		points = append(points, w.at)
	}
	return append(points, [2]float64(e.Run().Actions()))
}
