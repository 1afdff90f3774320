package read

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dnehb/core/internal/files/table"
)

// square is a matrix of numbers, which may be W or an adjacency matrix.
type square struct {
	// entries go row by row, and rows has the number by which an error names each row.
	entries []float64
	rows    []int
	// labels has the agents' names, and may be nil.
	labels  *table.Row
	printed precision
	// unfit says that some entries were no weights, so that it is no W.
	unfit bool
}

// precision is the unit of the finest decimal that a file shows. It is 0, for exact, while none has shown one.
type precision float64

func (p *precision) see(number string) {
	mark, end, exponent := strings.LastIndexAny(number, ".,"), len(number), 0
	if mark < 0 {
		return
	} else if e := strings.LastIndexAny(number, "eE"); e > mark {
		end = e
		exponent, _ = strconv.Atoi(number[e+1:])
	}
	if unit := precision(math.Pow10(exponent - (end - mark - 1))); *p == 0 || unit < *p {
		*p = max(unit, math.SmallestNonzeroFloat64)
	}
}

// readSquare takes rows that sum to 1 (as far as rounded ones can) over a positive diagonal for W itself.
func (f *File) readSquare(s square, options Options) error {
	m := len(s.rows)
	agents, err := f.labelledAgents(m, s.labels, options)
	if err != nil {
		return err
	}
	var arrows []arrow
	var withoutSelf []int
	sumsToOne, roundsToOne, binary, columnSums := !s.unfit, !s.unfit, true, make([]float64, m)
	for i, row := range s.rows {
		entries := s.entries[i*m : (i+1)*m]
		for j, weight := range entries {
			if columnSums[j] += weight; weight > 0 {
				arrows = append(arrows, arrow{from: agents[i], to: agents[j], weight: weight, row: row})
				binary = binary && weight == 1
			}
		}
		if entries[i] == 0 {
			withoutSelf = append(withoutSelf, row)
		}
		sum, count := sumOf(entries)
		sumsToOne = sumsToOne && math.Abs(sum-1) <= 0.02
		roundsToOne = roundsToOne && math.Abs(sum-1) <= max(0.02, min(0.25, float64(s.printed)/2*float64(count)))+1e-9
	}
	exactByColumn := !slices.ContainsFunc(columnSums, func(sum float64) bool { return math.Abs(sum-1) > 1e-9 })
	stochastic := (sumsToOne || roundsToOne && !exactByColumn) && withoutSelf == nil
	almost := sumsToOne && !stochastic && !binary
	if almost && len(withoutSelf) < m && !options.IgnoreWeights {
		return orIgnore(rowError(withoutSelf[0], "the rows sum to 1 as those of a weight matrix W do, but this one's diagonal entry is 0; each agent needs a weight on itself"))
	}
	options.Reverse = options.Reverse != stochastic
	f.note("It is %s: an entry in row i and column j means that %s.",
		map[bool]string{true: "a weight matrix W", false: "an adjacency matrix"}[stochastic],
		map[bool]string{true: "i hears j", false: "j hears i"}[options.Reverse])
	if almost {
		f.note("Its rows sum to 1, but it is no weight matrix W, since its diagonal has a 0. If each row is a listener's, the arrows must be reversed.")
	}
	for a := 0; options.IgnoreWeights && a < len(arrows); a++ {
		arrows[a].weight = 1
	}
	return f.connect(arrows, m, !binary && !options.IgnoreWeights, options)
}
