package ops

import (
	"math"
	"slices"
	"testing"
)

func TestEveryEntryIsWhole(t *testing.T) {
	for op, entry := range Table {
		if entry.Name != "" && WordsWhere(func(Operation) bool { return true })[entry.Name] != Op(op) {
			t.Errorf("%s is declared twice", entry.Name)
		}
		if entry.Slopes != nil && !entry.Hidden && (entry.Value == nil || entry.Python == "" || len(entry.Slopes) != entry.Arity) {
			t.Errorf("%s is for costs, and lacks its value, its Python or a slope", entry.Name)
		}
		if entry.KeepsZero && entry.Value(0, 0) != 0 {
			t.Errorf("%s does not keep 0", entry.Name)
		}
	}
}

func TestARowHasTheBitsOfItsEntries(t *testing.T) {
	row := []float64{0.1, -2.5, 0, math.Copysign(0, -1), 7, math.Inf(1), 1e-310, 3, 0.7}
	other := slices.Clone(row)
	slices.Reverse(other)
	for op, entry := range Table {
		for _, operands := range [][2][]float64{{row, other}, {row[:1], other}, {row, other[:1]}} {
			out, a, b := make([]float64, len(row)), operands[0], operands[1]
			if entry.Value == nil {
				continue
			}
			Op(op).Each(out, a, b)
			for j, got := range out {
				if want := Op(op).Apply(a[j%len(a)], b[j%len(b)]); math.Float64bits(got) != math.Float64bits(want) && !math.IsNaN(want) {
					t.Errorf("operation %d, entry %d: %v, want %v", op, j, got, want)
				}
			}
		}
	}
}
