package read

import (
	"slices"
	"strconv"
	"strings"

	"dnehb/core/internal/files/table"
)

// bannerOf gives the words of the first line, which Network Repository begins with one % too few.
func bannerOf(text string) table.Row {
	banner, _, _ := strings.Cut(strings.TrimLeft(text, "% \t\n"), "\n")
	return table.Row{Number: 1, Cells: strings.Fields(strings.ToLower(banner))}
}

func isMatrixMarket(opening string) bool {
	banner := bannerOf(opening)
	return banner.Cell(0) == "matrixmarket" && len(banner.Cells) > 1
}

// matrixMarket follows NIST's "The Matrix Market Exchange Formats". Only a general matrix has both triangles.
type matrixMarket struct {
	graph
	dense, mirrored, skew bool
	// values is how many numbers make an entry: none in a pattern, and two if it is complex.
	values int
	// next is the row and the column of a dense matrix's next entry.
	next [2]int
}

func readMatrixMarket(text string) (*graph, error) {
	banner := bannerOf(text)
	layout, kind, symmetry := banner.Cell(2), banner.Cell(3), banner.Cell(4)
	r := matrixMarket{dense: layout == "array", mirrored: symmetry != "general", skew: symmetry == "skew-symmetric", values: 1}
	if banner.Cell(1) != "matrix" || !r.dense && layout != "coordinate" || !slices.Contains([]string{"general", "symmetric", "skew-symmetric", "hermitian"}, symmetry) {
		return nil, banner.Errorf(`the first line must say what the matrix is, as "%%%%MatrixMarket matrix coordinate real general" does`)
	}
	if r.graph = (graph{format: "a Matrix Market file", matrix: true, simple: kind == "pattern"}); r.simple && !r.dense {
		r.values = 0
	} else if kind == "complex" {
		r.values, r.badWeight = 2, banner.Errorf("the matrix is complex, and weights are real")
	} else if r.skew {
		r.badWeight = banner.Errorf("the matrix is skew-symmetric, so half of its weights are negative")
	}
	size, err := r.readSize(text)
	if err != nil {
		return nil, err
	}
	r.beginColumn(0)
	for row := range rowsOf(text, "%") {
		if row.Number > size.Number {
			if err := r.readEntry(row); err != nil {
				return nil, err
			}
		}
	}
	return &r.graph, nil
}

// readSize finds the line with the size, and holds it to the limits and to the number of entries.
func (r *matrixMarket) readSize(text string) (size table.Row, err error) {
	var comment table.Row
	entries := 0
	for number, line := range linesOf(text, "") {
		switch {
		case size.Number == 0 && line[0] == '%':
			comment = table.Row{Number: number, Cells: strings.Fields(strings.TrimLeft(line, "%"))}
		case size.Number == 0:
			size = table.Row{Number: number, Cells: strings.Fields(line)}
		case line[0] != '%':
			entries++
		}
	}
	fits := func(row table.Row, entries int) bool {
		return len(row.Cells) == 3 && row.Cell(0) == row.Cell(1) && row.Cell(2) == strconv.Itoa(entries)
	}
	if size.Number == 0 {
		return size, rowError(1, "no line with the matrix's size follows")
	} else if !r.dense && !fits(size, entries) && fits(comment, entries+1) { // as in some of Network Repository's
		size, entries = comment, entries+1
		r.remark("The matrix's size is taken from its last comment.")
	}
	if err := r.numberNodes(size, 0); err != nil {
		return size, err
	} else if size.Cell(1) != size.Cell(0) {
		return size, size.Errorf("the matrix is %.20s × %.20s by this line, and a network's must be square", size.Cell(0), size.Cell(1))
	}
	n := len(r.nodes)
	declared, _ := strconv.Atoi(size.Cell(2))
	switch {
	case r.dense && r.skew:
		declared = n * (n - 1) / 2
	case r.dense && r.mirrored:
		declared = n * (n + 1) / 2
	case r.dense:
		declared = n * n
	}
	if entries != declared {
		return size, size.Errorf("it declares %d entries, but %d follow", declared, entries)
	} else if err := table.Path.Limit(entries, mostEdges, "entries"); err != nil {
		return size, err
	}
	r.edges = make([]edge, 0, entries)
	return size, nil
}

func (r *matrixMarket) beginColumn(j int) {
	if r.next = [2]int{0, j}; r.skew {
		r.next[0] = j + 1
	} else if r.mirrored {
		r.next[0] = j
	}
}

func (r *matrixMarket) readEntry(row table.Row) error {
	places := 2
	if r.dense {
		places = 0
	}
	if width := places + r.values; len(row.Cells) != width {
		misfit := row.Errorf("it has %d cells, and an entry of this file has %d", len(row.Cells), width)
		if r.dense || len(row.Cells) < places {
			return misfit
		} else if r.badWeight == nil {
			r.badWeight = misfit
		}
	}
	value := ""
	if r.values > 0 {
		value = row.Cell(places)
	}
	if r.values == 2 && isZero(value) {
		value = row.Cell(places + 1)
	}
	if e := strings.IndexAny(value, "dD"); e > 0 && value[e-1] <= '9' { // Fortran's exponent
		value = value[:e] + "e" + value[e+1:]
	}
	if r.printed.see(value); !r.dense {
		return r.join(row, 0, 1, value, r.mirrored)
	}
	e := edge{from: r.next[0], to: r.next[1], bothWays: r.mirrored, row: row.Number}
	if r.next[0]++; r.next[0] == len(r.nodes) {
		r.beginColumn(e.to + 1)
	}
	return r.add(e, value)
}

func isZero(number string) bool {
	value, err := strconv.ParseFloat(number, 64)
	return err == nil && value == 0
}
