package read

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// grid is a matrix's cells, without the labels around them.
type grid struct {
	rows   []table.Row
	labels *table.Row
}

func (g grid) size() int { return len(g.rows) }

func isText(cell string) bool { return !table.IsNumber(cell) }

// asMatrix takes off a title, a row of labels and a column of them, and reports whether a square of numbers is left.
func asMatrix(rows []table.Row, options Options) (g grid, square bool) {
	last := rows[len(rows)-1].Cells
	for len(rows) > 1 && slices.ContainsFunc(rows[0].Cells, isText) && slices.ContainsFunc(rows[1].Cells[1:], isText) {
		if rows[0].Cell(0) == "" && rows[0].Cell(1) != "" && rows[0].Cell(1) == rows[1].Cell(0) {
			break // these are the labels, and no title: the text below them is a bad entry
		}
		rows = rows[1:]
	}
	g.rows = rows
	if head := rows[0]; len(rows) > 1 && (countsColumns(rows, options) || slices.ContainsFunc(head.Cells, isText)) {
		g.rows, g.labels = slices.Clone(rows[1:]), &head
		if len(last) == g.size()+1 {
			head.Cells = head.Cells[max(0, len(head.Cells)-g.size()):]
			for i := range g.rows {
				// R numbers the rows, and calls the columns V1, V2, …
				if label := g.rows[i].Cell(0); label != head.Cell(i) && (label != strconv.Itoa(i+1) || head.Cell(i) != "V"+label) {
					return grid{rows: rows}, false
				}
				g.rows[i].Cells = g.rows[i].Cells[1:]
			}
		}
		if len(head.Cells) != g.size() {
			g.labels = nil // a title
		}
	}
	return g, g.size() > 1 && !slices.ContainsFunc(g.rows, func(r table.Row) bool {
		return len(r.Cells) != g.size() || slices.ContainsFunc(r.Cells, isText)
	})
}

// countsColumns reports whether the first row is 0, 1, 2, … above a square, as pandas writes and prints it.
func countsColumns(rows []table.Row, options Options) bool {
	size, width := len(rows)-1, len(rows[len(rows)-1].Cells)
	for j, cell := range rows[0].Cells {
		if cell != strconv.Itoa(j) {
			return false
		}
	}
	couldBeEdges := size == 2 || size == 3 && !grid{rows: rows[1:]}.plainlyMatrix(options)
	return len(rows[0].Cells) == size && (width == size+1 || width == size && (!couldBeEdges || options.Layout == "matrix"))
}

// plainlyMatrix reports whether a square of 2 or 3 could hardly be a list of edges.
func (g grid) plainlyMatrix(options Options) bool {
	binary := true
	for _, row := range g.rows {
		for j, cell := range row.Cells {
			number, whole := wholeNumber(cell)
			if (!whole || number < 0) && j < 2 {
				return true
			}
			binary = binary && whole && (number == 0 || number == 1)
		}
	}
	return binary && (options.Agents == 0 || options.Agents == g.size())
}

func (f *File) readMatrix(t *table.Table, g grid, options Options) error {
	m := g.size()
	if err := table.Path.Limit(m, field.MaxAgents, "rows, each an agent"); err != nil {
		return err
	}
	var cells []string
	for _, row := range g.rows {
		if cells = append(cells, row.Cells...); len(row.Cells) != m {
			return row.Errorf("it has %d cells, but there are %d rows, and a matrix must be square; an edge list needs a header (from, to)", len(row.Cells), m)
		}
	}
	if options.Agents != 0 && options.Agents != m {
		return table.Path.Errorf("the matrix is %d × %d, but the game has %d agents", m, m, options.Agents)
	}
	numbers, s := f.numbersOf(t, options, cells), square{entries: make([]float64, 0, m*m), labels: g.labels}
	var badWeight error
	for _, row := range g.rows {
		s.rows = append(s.rows, row.Number)
		for _, cell := range row.Cells {
			entry, err := numbers.Read(row, "a weight", cell)
			if err != nil { // text such as NA may stand for an edge or for none, so ignoring weights would not settle it
				return err
			} else if badWeight == nil {
				badWeight = checkWeight(row, entry)
			}
			s.entries = append(s.entries, math.Abs(entry))
			s.printed.see(cell)
		}
	}
	if s.unfit = badWeight != nil; s.unfit && !options.IgnoreWeights {
		return orIgnore(badWeight)
	}
	return f.readSquare(s, options)
}

func usesNames(labels []string, options Options) bool {
	return slices.ContainsFunc(labels, func(label string) bool {
		return slices.ContainsFunc(options.Names, func(name string) bool { return strings.EqualFold(name, label) })
	})
}

// labelledAgents matches the labels, which may be nil, with the game's names when they use any of them, and otherwise goes by order.
func (f *File) labelledAgents(count int, labels *table.Row, options Options) ([]int, error) {
	if labels != nil && usesNames(labels.Cells, options) {
		var mentions []mention
		for _, label := range labels.Cells {
			mentions = append(mentions, mention{labels.Number, label})
		}
		agents, _, err := f.identify(mentions, options)
		if _, distinct := ranksOf(agents); err == nil && distinct < count {
			err = labels.Errorf("two columns have the same name")
		}
		return agents, err
	}
	if labels != nil {
		f.name(labels.Cells)
	}
	f.note("The agents are in the file's order.")
	agents := make([]int, count)
	for i := range agents {
		agents[i] = i
	}
	return agents, nil
}

// likeEdges reports whether a square has two columns of agents' numbers before its fractions, as a table of lines and their data has.
func (g grid) likeEdges() bool {
	fractions := false
	for _, row := range g.rows {
		from, isFrom := wholeNumber(row.Cell(0))
		to, isTo := wholeNumber(row.Cell(1))
		if _, whole := wholeNumber(row.Cell(2)); !isFrom || !isTo || from == to {
			return false
		} else if !whole {
			fractions = true
		}
	}
	return fractions
}
