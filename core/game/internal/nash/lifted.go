package nash

import (
	"cmp"
	"math"
	"slices"

	"dnehb/core/internal/formula"
)

// lifted is a game with kinks as a smooth one. Each kink's lean is a decision of a further player, who raises it
// where the gap is above 0, and lowers it where that is below. It is kept as 1 + lean, so that its size is about 1.
type lifted struct {
	base    *Problem
	kinks   []kink
	offsets []int
	// of has, for each agent, the places of its kinks.
	of                 [][]int
	rows, other, spare []float64
}

// spareKinks is how many kinks are lifted beyond one for each decision. The furthest keep the lean of their side.
const spareKinks = 200

// closeShare is the share of the size of its terms below which a gap is likely to close.
const closeShare = 0.05

// fewKinks is the most for which the lifted problem is about as quick to solve.
const fewKinks = 24

// lift returns the lifted problem, and its point for x.
func (p *Problem) lift(x []float64) (*Problem, []float64) {
	type near struct {
		kink
		gap, share float64
	}
	var all []near
	for _, k := range p.kinks {
		gap, size := k.Gap(x, nil)
		p.work += p.game.Work(k.agents[0]).Linearise
		all = append(all, near{k, gap, math.Abs(gap) / max(size, 1e-290)})
	}
	slices.SortStableFunc(all, func(a, b near) int { return cmp.Compare(a.share, b.share) })
	l := &lifted{base: p, offsets: slices.Clone(p.offsets), of: make([][]int, p.agents())}
	point, lower, upper, closing := slices.Clone(x), slices.Clone(p.lower), slices.Clone(p.upper), 0
	for at, k := range all[:min(len(all), p.n+spareKinks)] {
		for _, i := range k.agents {
			l.of[i] = append(l.of[i], at)
		}
		l.kinks, l.offsets = append(l.kinks, k.kink), append(l.offsets, p.n+at+1)
		if point, lower, upper = append(point, 1.5+math.Copysign(0.5, k.gap)), append(lower, 1), append(upper, 2); k.share < closeShare {
			closing++
		}
	}
	defer release(l.kinks)
	for at, lean := range p.balance(x, l.kinks[:closing], 3) {
		point[p.n+at] = 1 + lean
	}
	smooth := New(l, lower, upper)
	smooth.stream = p.stream
	return smooth, point
}

// solver moves a point of a problem without kinks, and reports whether it has arrived.
type solver func(p *Problem, x, typical []float64, held []bool) bool

// overKinks runs a solver on the lifted problem. Where that is much the larger, and no kink is close, it first tries the pieces as they lie.
func (p *Problem) overKinks(x, typical []float64, held []bool, solve solver) bool {
	if p.kinks == nil {
		return solve(p, x, typical, held)
	}
	plainFirst := len(p.kinks) > fewKinks && !slices.ContainsFunc(p.kinks, func(k kink) bool { return k.within(closeShare, x) })
	if plain := slices.Clone(x); plainFirst && solve(p, plain, typical, held) {
		copy(x, plain)
		return true
	}
	smooth, point := p.lift(x)
	leans := smooth.n - p.n
	if held != nil {
		held = append(slices.Clip(held), make([]bool, leans)...)
	}
	solved := solve(smooth, point, append(slices.Clip(typical), slices.Repeat([]float64{1}, leans)...), held)
	if p.work += smooth.work; solved {
		copy(x, point)
		return true
	}
	return !plainFirst && solve(p, x, typical, held)
}

func (l *lifted) Offsets() []int { return l.offsets }

func (l *lifted) Kinks(int) []Kink { return nil }

func (l *lifted) Cost(player int, point []float64) float64 {
	if at := player - len(l.of); at >= 0 {
		gap, _ := l.kinks[at].Gap(point[:l.base.n], nil)
		return -gap * point[l.base.n+at]
	}
	return l.base.game.Cost(player, point[:l.base.n])
}

func (l *lifted) CostSize(player int, point []float64) float64 {
	if at := player - len(l.of); at >= 0 {
		_, size := l.kinks[at].Gap(point[:l.base.n], nil)
		return size
	}
	return l.base.game.CostSize(player, point[:l.base.n])
}

// holding sets an agent's leans until the function that it returns is called.
func (l *lifted) holding(agent int, point []float64) (release func()) {
	for _, at := range l.of[agent] {
		l.kinks[at].Hold(point[l.base.n+at] - 1)
	}
	return func() {
		for _, at := range l.of[agent] {
			l.kinks[at].Release()
		}
	}
}

// gradient leaves the agent's rows of the Jacobian in l.rows.
func (l *lifted) gradient(agent int, x, f, sizes []float64) bool {
	l.rows = append(l.rows[:0], make([]float64, len(f)*len(x))...)
	return l.base.game.Linearise(agent, x, f, sizes, l.rows)
}

func (l *lifted) Map(point, f []float64) bool {
	x := point[:l.base.n]
	for i := range l.of {
		own, release := f[l.offsets[i]:l.offsets[i+1]], l.holding(i, point)
		l.spare = append(l.spare[:0], own...)
		defined := l.gradient(i, x, own, l.spare)
		if release(); !defined {
			return false
		}
	}
	for at, k := range l.kinks {
		gap, _ := k.Gap(x, nil)
		f[len(x)+at] = -gap
	}
	return true
}

func (l *lifted) Linearise(player int, point, f, sizes, rows []float64) bool {
	x := point[:l.base.n]
	if at := player - len(l.of); at >= 0 {
		f[0], sizes[0] = l.kinks[at].Gap(x, rows[:len(x)])
		for j := range x {
			rows[j] = -rows[j]
		}
		f[0] = -f[0]
		return !math.IsNaN(f[0])
	}
	defer l.holding(player, point)()
	if !l.gradient(player, x, f, sizes) {
		return false
	}
	for d := range f {
		copy(rows[d*len(point):], l.rows[d*len(x):][:len(x)])
	}
	l.other, l.spare = append(l.other[:0], f...), append(l.spare[:0], f...)
	for _, at := range l.of[player] { // a gradient is affine in each lean, so a difference is exact
		lean := point[len(x)+at] - 1
		far := 1 - math.Round(lean)
		l.kinks[at].Hold(far)
		for d, defined := 0, l.gradient(player, x, l.other, l.spare); defined && d < len(f); d++ {
			jump := (l.other[d] - f[d]) / (far - lean)
			if rows[d*len(point)+len(x)+at] = jump; 0 < lean && lean < 1 {
				sizes[d] += math.Abs(jump)
			}
		}
		l.kinks[at].Hold(lean)
	}
	return true
}

func (l *lifted) Faintest(player int, point []float64) float64 {
	if player >= len(l.of) {
		return 1
	}
	defer l.holding(player, point)()
	return l.base.game.Faintest(player, point[:l.base.n])
}

func (l *lifted) Shape(int, []float64, []float64, []float64) formula.Shape { return formula.Unknown }

func (l *lifted) Work(player int) Work {
	if at := player - len(l.of); at >= 0 {
		own := l.base.game.Work(l.kinks[at].agents[0]).Linearise
		return Work{Cost: own, Linearise: own, Map: own}
	}
	work := l.base.game.Work(player)
	return Work{Cost: work.Cost, Linearise: (1 + len(l.of[player])) * work.Linearise, Map: work.Linearise}
}
