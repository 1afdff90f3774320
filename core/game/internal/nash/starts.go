package nash

import (
	"cmp"
	"math"
	"slices"
)

// level is the point whose decisions are all about the given distance from 0, or from their bound nearest to it.
func (p *Problem) level(distance float64) []float64 {
	x := make([]float64, p.n)
	for j := range x {
		away := distance * (1 + float64(j)/float64(4*p.n)) // unequal, for costs with 1/(x − y)
		if p.clip(j, 0) == p.upper[j] {
			away = -away
		}
		x[j] = p.clip(j, p.clip(j, 0)+away)
	}
	return x
}

// levels looks for the game's scale. turns are the levels at which the gradients, added up, change
// their sign; inside are some within the domain. Both have those nearest to 1 first.
func (p *Problem) levels() (turns, inside [][]float64) {
	const perDecade, decades = 3, 15
	type rung struct {
		x          []float64
		remoteness int
	}
	var turning, defined []rung
	f := make([]float64, p.n)
	for side, sign := range []float64{1, -1} {
		before, last := 0.0, p.level(0)
		for step := -perDecade * decades; step <= perDecade*decades; step++ {
			x := p.level(sign * math.Pow(10, float64(step)/perDecade))
			if p.work += p.mapWork; slices.Equal(x, last) || !p.game.Map(x, f) {
				continue
			}
			total, here := 0.0, rung{x, 2*max(step, -step) + side}
			for _, slope := range f {
				total += slope
			}
			if total*before < 0 {
				turning = append(turning, rung{last, here.remoteness})
			}
			defined, last = append(defined, here), x
			before = cmp.Or(math.Copysign(min(1, math.Abs(total)*1e300), total), before)
		}
	}
	nearestFirst := func(rungs []rung, most, stride int) (points [][]float64) {
		slices.SortStableFunc(rungs, func(a, b rung) int { return a.remoteness - b.remoteness })
		for i := 0; i < len(rungs) && len(points) < most; i += stride {
			points = append(points, rungs[i].x)
		}
		return points
	}
	return nearestFirst(turning, 6, 1), nearestFirst(defined, 12, max(1, len(defined)/16)|1)
}

// centre is the middle of each finite range, and elsewhere as in x.
func (p *Problem) centre(x []float64) []float64 {
	centre := slices.Clone(x)
	for j := range centre {
		if width := p.upper[j] - p.lower[j]; !math.IsInf(width, 1) {
			centre[j] = p.lower[j] + float64(width*(0.45+0.1*float64(j)/float64(p.n)))
		}
	}
	return centre
}

// sweep lets each agent in turn take its best response, which finds each decision's own scale.
func (p *Problem) sweep(x []float64) []float64 {
	p.rough = true
	defer func() { p.rough = false }()
	for i := range p.agents() {
		scale := p.scaleOf(x)
		if best, open := p.respond(i, x, scale, p.convex(i, x, scale)); !open && !math.IsInf(p.cost(i, best), 1) {
			x = best
		}
	}
	return slices.Clone(x)
}

// choices are the bounds that a decision may be held on, after NaN for leaving it free.
func (p *Problem) choices(j int) []float64 {
	return slices.DeleteFunc(slices.Compact([]float64{math.NaN(), p.lower[j], p.upper[j]}), func(bound float64) bool { return math.IsInf(bound, 0) })
}

// faces counts the ways to hold some decisions on their bounds, up to a little beyond most.
func (p *Problem) faces(most int) int {
	count := 1
	for j := 0; j < p.n && count <= most; j++ {
		count *= len(p.choices(j))
	}
	return count
}

// face puts x on the face with the given number.
func (p *Problem) face(number int, x []float64) (start []float64, held []bool) {
	start, held = slices.Clone(x), make([]bool, p.n)
	for j := range start {
		choices := p.choices(j)
		if choice := number % len(choices); choice > 0 {
			start[j], held[j] = choices[choice], true
		}
		number /= len(choices)
	}
	return start, held
}

// scatter draws a start about as large as a known point or, now and then, on quite another scale.
func (p *Problem) scatter(known []float64, try int) []float64 {
	x, spread := p.scaleOf(known), 1.0
	if try%4 == 3 {
		spread = math.Pow(10, p.stream.Between(-1, 1)*float64(2+7*(try/4%2)))
	}
	for j, scale := range x {
		if try%16 == 15 {
			spread = math.Pow(10, p.stream.Between(-7, 7))
		}
		x[j] = p.drawNear(j, spread*scale)
	}
	return x
}

// priceAt gives each multiplier a typical size: that at which it weighs as much as the gradients that it is added to.
func (p *Problem) priceAt(x, typical []float64) bool {
	actions := p.n - p.Prices
	if !p.linearise(append(slices.Clone(x[:actions]), make([]float64, p.Prices)...), false) {
		return false
	}
	for c := actions; c < p.n; c++ {
		pull, weight := 0.0, 0.0
		for j := range actions {
			if slope := math.Abs(p.jacobian[j*p.n+c]); slope > 0 {
				pull, weight = pull+p.sizes[j]*typical[j], weight+slope*typical[j]
			}
		}
		if size := pull / weight / 4; 0 < size && size <= math.MaxFloat64 {
			typical[c] = size
		}
	}
	return true
}
