package formula

import (
	"math"
	"testing"

	"dnehb/core/internal/language/ops"
)

func TestEverySlopeInTheTableIsThatOfItsValue(t *testing.T) {
	for name, op := range words {
		for _, at := range [][2]float64{{0.3, 1.7}, {0.8, -0.6}, {-0.4, 2}} {
			value := op.Apply(at[0], at[1])
			for side := 0; side < words.Arity(name) && isFinite(value); side++ {
				above, below := at, at
				above[side], below[side] = at[side]+1e-6, at[side]-1e-6
				want := (op.Apply(above[0], above[1]) - op.Apply(below[0], below[1])) / 2e-6
				declared := substitute(&tableSlopes()[op][side], [...]float64{3, at[0], at[1], value}, func(n float64) float64 { return n }, ops.Op.Apply) / 3
				byA, byB := slopesAt(op, tableSlopes()[op], at[0], at[1], value)
				if numeric := [2]float64{byA, byB}[side]; isFinite(want) && !(math.Abs(declared-want)+math.Abs(numeric-want) < 1e-7) {
					t.Errorf("%s at %v, by operand %d: declared %v, numeric %v, differenced %v", name, at, side, declared, numeric, want)
				}
			}
		}
	}
}

// A slope that jumped unseen would pass for constant, and its game for quadratic.
func TestOnlyTheKinksHaveSlopesThatCannotBeDifferentiated(t *testing.T) {
	for name, op := range words {
		for _, slope := range tableSlopes()[op] {
			for _, node := range slope.nodes {
				if !node.Op.Leaf() && tableSlopes()[node.Op] == nil && op != ops.Max && op != ops.Min && op != ops.Abs {
					t.Errorf("a slope of %s uses %s", name, ops.Table[node.Op].Name)
				}
			}
		}
	}
}

func TestANewWordGivesWayToAGamesName(t *testing.T) {
	words["fresh"], everyWord["fresh"] = ops.Sin, ops.Sin
	defer func() { delete(words, "fresh"); delete(everyWord, "fresh") }()
	for variable, want := range map[string]float64{"x": math.Sin(2) * 3, "fresh": 3 * 2} {
		scope := NewScope()
		if err := scope.Variable("vars", variable); err != nil {
			t.Fatal(err)
		}
		compiler, _ := scope.Compiler()
		cost, err := compiler.Cost(Source{Text: map[string]string{"x": "x fresh(2)", "fresh": "fresh*(2)"}[variable]}, false, 0, 1)
		if got := []float64{0}; err != nil || !cost.Value.Try([]float64{3}, got) || got[0] != want {
			t.Errorf("with the variable %s: %v, %v; want %v", variable, got, err, want)
		}
	}
}
