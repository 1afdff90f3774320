package rule

import "dnehb/core/internal/language/ops"

// dependence is how a value depends on the states that depend on z.
type dependence uint8

const (
	// zero is the constant 0, which goes with any.
	zero dependence = iota
	independent
	linear
	nonlinear
)

// markLinear finds the states that depend on z, and reports whether all of them do so linearly.
func (r *Rule) markLinear() bool {
	r.States[Z].Linear = true
	for {
		of, changed, all := r.dependences(), false, true
		for s := range r.States {
			state := &r.States[s]
			for _, n := range []int{state.Start, state.Next} {
				if n == none {
					continue
				}
				if !state.Linear && of[n] >= linear {
					state.Linear, changed = true, true
				}
				all = all && (!state.Linear || of[n] == linear || of[n] == zero)
			}
		}
		if !changed {
			return all && !r.Reads(ops.Iteration)
		}
	}
}

func (r *Rule) dependences() []dependence {
	of := make([]dependence, len(r.Nodes))
	for n, node := range r.Nodes {
		a, b := of[node.A], of[node.B]
		switch op := node.Op; {
		case op == ops.Const && node.Value == 0:
		case (op == ops.Now || op == ops.Last) && r.States[node.Index].Linear:
			of[n] = linear
		case op.Leaf():
			of[n] = independent
		case a == nonlinear || b == nonlinear:
			of[n] = nonlinear
		case op == ops.Grad || op == ops.Prox: // with the equilibrium moved to 0, only a linear value stays what it was
			of[n] = map[bool]dependence{true: linear, false: nonlinear}[a == linear && (op == ops.Grad || b < linear)]
		case op == ops.Copy || op == ops.Next || op == ops.Clip || op == ops.Mine || op.Exchange():
			of[n] = a
		case op == ops.Add || op == ops.Subtract || op == ops.Merge:
			if of[n] = max(a, b); min(a, b) == independent && of[n] == linear {
				of[n] = nonlinear
			}
		case (op == ops.Multiply || op == ops.Dot) && min(a, b) == zero:
		case max(a, b) < linear:
			of[n] = independent
		case (op == ops.Multiply || op == ops.Dot) && min(a, b) < linear, op == ops.Divide && b < linear:
			of[n] = linear
		default:
			of[n] = nonlinear
		}
	}
	return of
}
