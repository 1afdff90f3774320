//go:build !(js && wasm && simd)

package emit

import (
	"dnehb/core/internal/formula"
	"dnehb/core/internal/rule"
	"dnehb/core/network"
)

// Runner runs a compiled rule, which only the lab's own WebAssembly build can. Elsewhere there is never one.
type Runner struct {
	*Kernel
	Bind func(*rule.Machine, []int32, Matrix, *Ceiling)
	Step func([]*network.Graph, Watch) (done int, flags int32)
}

// Link returns nil: the rule is evaluated in Go.
func Link(*rule.Rule, Target, []*formula.Program, []float64, []float64) *Runner { return nil }
