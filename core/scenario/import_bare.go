package scenario

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"dnehb/core/internal/table"
)

var (
	// attributes is how NetworkX's write_edgelist ends a line.
	attributes   = regexp.MustCompile(`(?m)\{.*\}[ \t]*$`)
	weightInside = regexp.MustCompile(`['"]weight['"]: *(?:np\.\w+\()?([^,})]+)`)
	// printedRowEnd ends a row of a matrix as Python or MATLAB prints it.
	printedRowEnd = regexp.MustCompile(`(\],?|;)[ \t]*\n?`)
)

// readBare reads a network that has no known header: a matrix, or an edge list in NetworkX's order.
func (f *File) readBare(text string, options ImportOptions) error {
	if attributes.MatchString(text) {
		options.Layout = "edges"
		text = attributes.ReplaceAllStringFunc(text, func(all string) string {
			if weight := weightInside.FindStringSubmatch(all); weight != nil {
				return weight[1]
			}
			return ""
		})
	} else if strings.HasPrefix(strings.TrimSpace(text), "[") {
		text = strings.ReplaceAll(printedRowEnd.ReplaceAllString(text, "\n"), "[", "")
	}
	t, err := table.Bare(text)
	if err != nil {
		return err
	}
	if len(t.Rows) == 0 {
		return errNoTable()
	}
	m, isMatrix := asMatrix(t.Rows)
	width := len(t.Rows[len(t.Rows)-1].Cells)
	switch {
	case options.Layout == "matrix" || options.Layout == "" && width > 3:
	case options.Layout == "edges" || !isMatrix:
		return f.readBareEdges(t, width, options)
	case m.labels == nil && !m.plainlyMatrix(options):
		if m.size() == 2 || options.Agents != 0 && options.Agents != 3 {
			return f.readBareEdges(t, width, options)
		}
		return table.Path.Errorf("3 rows of 3 numbers could be a matrix, or edges with weights; add a header (from, to, weight), or say which the layout is")
	}
	return f.readMatrix(t, m, options)
}

func errNoTable() error {
	return table.Path.Errorf("it is none of a Cournot table (firm, market, quadratic_cost, linear_cost, intercept, slope), an edge list (from, to), a square matrix and a JSON object")
}

func (f *File) readBareEdges(t *table.Table, width int, options ImportOptions) error {
	if width < 2 || width > 3 {
		return errNoTable()
	}
	for _, row := range t.Rows {
		if len(row.Cells) != width {
			return row.Errorf("it has %d cells, and the last row %d; an edge list may have a header (step, from, to, weight)", len(row.Cells), width)
		}
	}
	t.Name([]string{"from", "to", "weight"}[:width]...)
	weights := slices.Compact(t.Cells("weight"))
	if options.Layout == "" && width == 3 && len(weights) > 1 && !slices.ContainsFunc(weights, func(cell string) bool {
		_, whole := wholeNumber(cell)
		return table.IsNumber(cell) && !whole
	}) {
		return t.Rows[0].Errorf(`its three columns could be "from, to, weight" or "step, from, to"; add a header that says which`)
	}
	f.note("It has no header, so its columns are taken as %s.", []string{"from and to", "from, to and weight"}[width-2])
	return f.readEdges(t, options)
}

// grid is a matrix's cells, without the labels around them.
type grid struct {
	rows   []table.Row
	labels *table.Row
}

func (g grid) size() int { return len(g.rows) }

// asMatrix takes off a title, a row of labels and a column of them, and reports whether a square of numbers is left.
func asMatrix(rows []table.Row) (g grid, square bool) {
	isText := func(cell string) bool { return !table.IsNumber(cell) }
	last := rows[len(rows)-1].Cells
	for len(rows) > 1 && slices.ContainsFunc(rows[0].Cells, isText) && slices.ContainsFunc(rows[1].Cells[1:], isText) {
		rows = rows[1:]
	}
	g.rows = rows
	counts := len(rows) == len(last)+1 && len(last) > 3 // a row of 0, 1, 2, …, as pandas writes it
	for j, cell := range rows[0].Cells {
		counts = counts && cell == strconv.Itoa(j)
	}
	if head := rows[0]; len(rows) > 1 && (counts || slices.ContainsFunc(head.Cells, isText)) {
		g.rows, g.labels = slices.Clone(rows[1:]), &head
		if len(last) == g.size()+1 {
			head.Cells = head.Cells[max(0, len(head.Cells)-g.size()):]
			for i := range g.rows {
				if g.rows[i].Cell(0) != head.Cell(i) {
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

// plainlyMatrix reports whether a square of 2 or 3 could hardly be a list of edges.
func (g grid) plainlyMatrix(options ImportOptions) bool {
	binary := true
	for _, row := range g.rows {
		for j, cell := range row.Cells {
			number, whole := wholeNumber(cell)
			if !whole && j < 2 {
				return true
			}
			binary = binary && whole && (number == 0 || number == 1)
		}
	}
	return binary && (options.Agents == 0 || options.Agents == g.size())
}

func (f *File) readMatrix(t *table.Table, g grid, options ImportOptions) error {
	m := g.size()
	if err := table.Path.Limit(m, MaxAgents, "rows, each an agent"); err != nil {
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
	agents, err := f.matrixAgents(g, options)
	if err != nil {
		return err
	}

	// Rows that sum to 1 (as far as rounded ones can) over a positive diagonal are W itself.
	numbers, arrows := f.numbersOf(t, options, cells), []arrow{{}}
	stochastic, binary := true, true
	for i, row := range g.rows {
		sum := 0.0
		for j, cell := range row.Cells {
			weight, err := readWeight(numbers, row, cell)
			if err != nil {
				return err
			}
			if sum += weight; weight > 0 {
				arrows = append(arrows, arrow{from: agents[i], to: agents[j], weight: weight, row: row})
			}
			stochastic, binary = stochastic && (j != i || weight > 0), binary && (weight == 0 || weight == 1)
		}
		stochastic = stochastic && math.Abs(sum-1) <= 0.02
	}
	if len(arrows) > 1 {
		arrows = arrows[1:] // the blank one is only there so that a matrix of zeros has a step
	}
	options.Reverse = options.Reverse != stochastic
	f.note("It is %s: an entry in row i and column j means that %s.",
		map[bool]string{true: "a weight matrix W", false: "an adjacency matrix"}[stochastic],
		map[bool]string{true: "i hears j", false: "j hears i"}[options.Reverse])
	return f.connect(arrows, m, !binary, options)
}

// matrixAgents matches a matrix's labels with the game's names when it uses any of them, and otherwise goes by order.
func (f *File) matrixAgents(g grid, options ImportOptions) ([]int, error) {
	agents := make([]int, g.size())
	var mentions []mention
	named := false
	for i := range agents {
		if agents[i] = i; g.labels != nil {
			mentions = append(mentions, mention{*g.labels, g.labels.Cell(i)})
			named = named || slices.ContainsFunc(options.Names, func(name string) bool { return strings.EqualFold(name, g.labels.Cell(i)) })
		}
	}
	if !named {
		f.note("Its rows are the agents, in their order.")
		return agents, nil
	}
	agents, _, err := f.identify(mentions, options)
	if err == nil && len(slices.Compact(slices.Sorted(slices.Values(agents)))) < len(agents) {
		err = g.labels.Errorf("two columns have the same name")
	}
	return agents, err
}
