package seek

import (
	"fmt"
	"math"
	"slices"

	"dnehb/core/internal/language/ops"
)

// Update is an agent's next step, term by term. The first four have an entry for every decision, and then for every multiplier.
// Where z' is a sum, or a clipped one, Next = clip(Mixed + Momentum − GradientStep).
type Update struct {
	// Mixed is the sum's first term, and Momentum the other terms that move the whole row.
	Mixed, Momentum []float64
	// GradientStep is 0 outside the agent's own block, and NaN where the gradient has no value.
	GradientStep []float64
	Next         []float64
	// States has the value of each state but z, Lines that of each line, and Terms that of each term of z'.
	States, Lines, Terms []Value
}

// Value is what part of a rule comes to for one agent.
type Value struct {
	// Name is that of a state or a line. Of a term it is the text, after its sign.
	Name string
	// Kind is "scalar", "row" or "roster".
	Kind   string
	Values []float64
}

// Explain works out an agent's next step without taking it. Next has the bits that the step will give.
func (r *Run) Explain(agent int) Update {
	if r.explainer == nil {
		r.explainer = new(newEngine(r.setup, r.engine.Rule.WithEveryLine(), false))
	}
	e := r.explainer
	e.load(r.engine.Kept())
	e.enter(r.phase, r.setup)
	e.prepare(&r.carrier)
	e.StepFor(agent)

	valueOf := func(name string, n int) Value {
		kind, values := e.Rule.Nodes[n].Kind, slices.Clone(e.Value(n, agent))
		if kind == ops.Block {
			clear(values[:e.Offsets[agent]])
			clear(values[e.Offsets[agent+1]:])
		}
		if kind == ops.Row || kind == ops.Block {
			values = r.pointOf(values)
		}
		return Value{name, kind.String(), values}
	}
	u := Update{Mixed: make([]float64, r.columns), Momentum: make([]float64, r.columns), GradientStep: make([]float64, r.columns)}
	for _, state := range e.Rule.States[1:] {
		if state.Name != "" {
			u.States = append(u.States, valueOf(state.Name, state.Now))
		}
	}
	for _, line := range e.Rule.Lines {
		if !line.Start {
			u.Lines = append(u.Lines, valueOf(line.Name, line.Node))
		}
		if line.Name == "z'" {
			u.Next = valueOf("", line.Node).Values
		}
	}
	if r.Asleep(agent) {
		u.Next = slices.Clone(r.WholeGuess(agent))
	}
	for t, summand := range e.Rule.Summands {
		term, sum, sign := valueOf("+ "+summand.Text, summand.Node), u.Momentum, 1.0
		if summand.Negative {
			term.Name, sign = "− "+summand.Text, -1
		}
		if t == 0 {
			term.Name, sum = summand.Text, u.Mixed
		} else if e.Rule.Nodes[summand.Node].Kind == ops.Block {
			sum, sign = u.GradientStep, -sign
		}
		for j := range sum {
			sum[j] += sign * term.Values[min(j, len(term.Values)-1)]
		}
		u.Terms = append(u.Terms, term)
	}
	return u
}

// undefinedLine takes the last step again, to name the line at which a typed rule left the numbers, if it did.
func (r *Run) undefinedLine() error {
	if r.setup.Method != Typed || !math.IsInf(r.largestGuess(), 1) {
		return nil
	}
	before := NewRun(r.setup)
	before.Step(r.iteration - 1)
	for i := range r.agents {
		if !math.IsInf(largest(r.row(i)), 1) {
			continue
		}
		for _, line := range before.Explain(i).Lines {
			if math.IsInf(largest(line.Values), 1) {
				return fmt.Errorf("in the rule, %s has no finite value at k = %d", line.Name, r.iteration-1)
			}
		}
	}
	return nil
}

// GuessMap is |z_ij − x*_j| for all guesses, shrunk to at most the given size by taking the
// largest of each block. Without an equilibrium, it measures from the agents' actions.
func (r *Run) GuessMap(mostRows, mostColumns int) [][]float64 {
	return r.mapFrom(r.truth(), mostRows, mostColumns)
}

// DisagreementMap is GuessMap, measured from the mean of all agents' guesses.
func (r *Run) DisagreementMap(mostRows, mostColumns int) [][]float64 {
	return r.mapFrom(r.meanGuess(), mostRows, mostColumns)
}

func (r *Run) mapFrom(truth []float64, mostRows, mostColumns int) [][]float64 {
	cells := make([][]float64, min(mostRows, r.agents))
	for row := range cells {
		cells[row] = make([]float64, min(mostColumns, r.decisions))
	}
	for i := range r.agents {
		row := cells[i*len(cells)/r.agents]
		for j, guess := range r.Guess(i) {
			cell := &row[j*len(row)/r.decisions]
			*cell = max(*cell, orInfinite(math.Abs(guess-truth[j])))
		}
	}
	return cells
}
