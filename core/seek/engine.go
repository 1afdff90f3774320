package seek

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"dnehb/core/game"
	"dnehb/core/internal/language/emit"
	"dnehb/core/internal/rule"
	"dnehb/core/network"
)

// engine steps a rule: compiled where the host allows it, and otherwise by the evaluator.
type engine struct {
	*rule.Machine
	compiled *emit.Runner
	offsets  []int32
	ceiling  *emit.Ceiling
	// swift says that the compiled rule can take a stretch of iterations with no help from Go.
	swift bool
	// perron is nil unless the rule reads the Perron vector.
	perron *perronVectors
}

// mostSwift is the number of agents beyond which a return to Go costs nothing beside an iteration.
const mostSwift = 64

// played is a game as a rule asks of it.
type played struct {
	gradients interface {
		Gradient(agent int, x, gradient []float64) error
	}
	proximal *game.Proximal
	// clipped is scratch where guesses are held to the box, and otherwise nil.
	box     game.Box
	clipped []float64
}

func (p played) seen(x []float64) []float64 {
	if p.clipped == nil {
		return x
	}
	for j, guess := range x {
		p.clipped[j] = p.box.Clip(j, guess)
	}
	return p.clipped
}

func (p played) Gradient(agent int, x, gradient []float64) error {
	return p.gradients.Gradient(agent, p.seen(x), gradient)
}

func (p played) Prox(agent int, x []float64, step float64, response []float64) error {
	return p.proximal.Respond(agent, p.seen(x), step, response)
}

func newEngine(s Setup, r *rule.Rule, compile bool) engine {
	var e engine
	s.Game, s.Box = s.extend(s.Game), s.extendedBox()
	agents, decisions := game.Size(s.Game)
	var clip game.Box
	if s.ClipGuesses {
		clip = s.Box
	}
	target := emit.Target{Shape: rule.Shape{Agents: agents, Decisions: decisions}, Bounded: s.Box.Bounded(), Wired: s.links().Wired(), Noisy: s.Channel.Noise > 0}
	typed, _ := s.Game.(*game.Formula)
	if game.AffineOf(s.Game) != nil {
		if typed = nil; !clip.Bounded() {
			target.Gradients = emit.FromMatrix
		}
	}
	if s.Channel.GradientNoise > 0 {
		typed, target.Gradients = nil, emit.FromGo
	}
	if compile {
		e.compiled = emit.Link(r, target, typed.Gradients(), clip.Lower, clip.Upper)
	}
	// A step that can fail must leave all as it was.
	mayFail := target.Gradients != emit.FromMatrix || r.Responses > 0
	e.Machine = rule.NewMachine(r, s.Game.Offsets(), s.links(), func(state int) bool {
		if r.States[state].Last == -1 {
			return state != rule.Z || !mayFail
		}
		return !mayFail && e.compiled != nil && e.compiled.Overwrites(state)
	})
	e.swift = e.compiled != nil && e.Steady() && e.compiled.Alone() && agents <= mostSwift && s.Channel.onlyLoses()
	e.Lower, e.Upper = s.Box.Lower, s.Box.Upper
	for _, offset := range s.Game.Offsets() {
		e.offsets = append(e.offsets, int32(offset))
	}
	if e.Perron() != nil {
		e.perron = newPerronVectors(s.Network)
	}
	return e
}

// enter sets the game and the parameters.
func (e *engine) enter(phase Phase, s Setup) {
	phase.Game = s.extend(phase.Game)
	box := game.Box{Lower: e.Lower, Upper: e.Upper}
	asked := played{gradients: phase.Game, proximal: game.NewProximal(phase.Game, box), box: box}
	var matrix emit.Matrix
	if a := game.AffineOf(phase.Game); a != nil { // quadratic formulas too, whose own programs round otherwise
		asked.gradients, matrix = a, emit.Matrix{Start: a.Start, Column: a.Column, Value: a.Value, B: a.B}
	}
	if s.ClipGuesses && box.Bounded() {
		asked.clipped, matrix = make([]float64, e.Decisions), emit.Matrix{}
	}
	e.Game = asked
	for index, p := range e.Rule.Parameters {
		values := phase.Parameters[p.Name]
		if index <= rule.Beta {
			values = [][]float64{phase.Alpha, phase.Beta}[index]
		}
		e.SetParameter(index, values)
	}
	if e.compiled != nil {
		bound := e.Bound(gradientBound(matrix))
		if !s.Channel.onlyLoses() || phase.Stalled != nil { // old values, or noise, may come in
			bound.Growth = math.Inf(1)
		}
		e.ceiling = &emit.Ceiling{Now: math.Inf(1), Growth: bound.Growth, Lift: bound.Lift}
		e.compiled.Bind(e.Machine, e.offsets, matrix, e.ceiling)
	}
}

func gradientBound(a emit.Matrix) rule.Bound {
	if a.B == nil {
		return rule.Bound{Growth: math.Inf(1)}
	}
	bound := rule.Bound{Lift: largest(a.B)}
	for j := range a.B {
		bound.Growth = max(bound.Growth, floats.Norm(a.Value[a.Start[j]:a.Start[j+1]], 1))
	}
	return bound
}

func (e *engine) begin(k int, sent, heard *network.Graph) {
	if e.Begin(k, sent, heard); e.perron != nil {
		copy(e.Perron(), e.perron.at(k, sent))
	}
}

// step computes the next values on each of the graphs, of which only a swift engine takes more than one, or sets Failure.
// It reports how many it took, and whether a guess may have passed the limit in the last.
func (e *engine) step(graphs []*network.Graph, watch emit.Watch) (done int, large bool) {
	if e.compiled == nil {
		e.Step()
		return 1, true
	}
	done, flags := e.compiled.Step(graphs, watch)
	if flags&emit.Failed != 0 { // only the evaluator has words for it
		e.Advance(done - 1)
		e.Graph, e.Failure = graphs[done-1], nil
		if e.Step(); e.Failure == nil {
			e.Failure = errors.New("a gradient has no value")
		}
	}
	return done, flags&emit.Large != 0
}

// largest is the largest size among the values, and infinite if one is NaN.
func largest(values []float64) (size float64) {
	for _, value := range values {
		if magnitude := math.Abs(value); !(magnitude <= size) {
			if math.IsNaN(magnitude) {
				return math.Inf(1)
			}
			size = magnitude
		}
	}
	return size
}
