package read

import (
	"errors"
	"math"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
	"dnehb/core/network"
)

const heaviest = 1e100

// orIgnore adds the way out to a refusal that only the weights cause. The page knows the offer by the option's name.
func orIgnore(err error) error {
	if refusal, is := errors.AsType[*field.Error](err); is {
		return table.Path.Errorf("%s. To keep only who hears whom, ignore the weights (ignoreWeights)", refusal.Reason)
	}
	return err
}

// checkWeight takes a weight of a table's row.
func checkWeight(row table.Row, weight float64) error {
	if weight < 0 || weight > heaviest {
		return row.Errorf("a weight is %v; it must be from 0 to 1e100", weight)
	}
	return nil
}

// mostGraphs is fewer with weights, as each entry of each W takes two bytes of a scenario at least.
func mostGraphs(agents int, weighted bool) int {
	if weighted {
		return min(field.MaxGraphs, field.MaxBytes/max(1, 2*agents*agents))
	}
	return field.MaxGraphs
}

func (f *File) weigh(graphs [][]arrow, agents int) error {
	f.W = make([][][]float64, len(graphs))
	for k, g := range graphs {
		for range agents {
			f.W[k] = append(f.W[k], make([]float64, agents))
		}
		given := map[int64]*arrow{}
		for e, a := range g {
			if earlier, twice := given[a.key()]; twice && earlier.weight != a.weight {
				return orIgnore(rowError(a.row, "this edge has the weight %v here, but %v in row %d", a.weight, earlier.weight, earlier.row))
			}
			given[a.key()], f.W[k][a.to][a.from] = &g[e], a.weight
		}
	}
	f.completeRows(f.W)
	return nil
}

func sumOf(row []float64) (sum float64, entries int) {
	for _, weight := range row {
		if sum += weight; weight > 0 {
			entries++
		}
	}
	return sum, entries
}

// completeRows gives every agent a weight on itself, and makes every row sum to 1.
// One rule serves the whole file, and rows that need nothing keep their bits.
func (f *File) completeRows(matrices [][][]float64) {
	lacking, roomLeft, scaled := false, true, false
	for _, w := range matrices {
		for i, row := range w {
			if sum, _ := sumOf(row); row[i] == 0 {
				lacking, roomLeft = lacking || sum > 0, roomLeft && sum < 1-network.RowSumTolerance
			}
		}
	}
	for _, w := range matrices {
		for i, row := range w {
			if sum, entries := sumOf(row); row[i] == 0 && (roomLeft || entries == 0) {
				row[i] = 1 - sum
			} else if row[i] == 0 {
				row[i] = sum / float64(entries)
			}
			if sum, _ := sumOf(row); math.Abs(sum-1) > network.RowSumTolerance {
				for j := range row {
					row[j] /= sum
				}
				scaled = true
			}
		}
	}
	if lacking {
		f.note("An agent with no weight on itself gets %s.",
			map[bool]string{true: "what its other weights leave of 1", false: "the mean of its other weights"}[roomLeft])
	}
	if scaled {
		f.note("Each agent's weights were scaled to sum to 1.")
	}
}
