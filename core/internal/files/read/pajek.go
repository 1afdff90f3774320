package read

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

const pajekComments = "%#"

// pajekData are the parts of a project that are no networks. Each has a *Vertices of its own.
var pajekData = []string{"*partition", "*vector", "*permutation", "*cluster", "*hierarchy"}

// keywordOf gives the lower-case word with which a line begins a section, and what follows it.
func keywordOf(line string) (keyword, rest string) {
	if line[0] != '*' {
		return "", line
	}
	end := strings.IndexAny(line+" ", " \t:")
	return strings.ToLower(line[:end]), strings.TrimSpace(line[end:])
}

func isPajek(opening string) bool {
	for _, line := range linesOf(opening, pajekComments) {
		if keyword, _ := keywordOf(line); keyword == "*vertices" || keyword == "*network" {
			return true
		}
	}
	return false
}

// pajekNetwork is where a network lies in a project: after the row first, up to the row last.
type pajekNetwork struct {
	title       string
	first, last int
}

// networksIn finds a project's networks, and reports whether it holds other data too. A lone network needs no *Network.
func networksIn(text string) (networks []pajekNetwork, others bool) {
	opened, title, inside := "", "", false
	for number, line := range linesOf(text, pajekComments) {
		switch keyword, rest := keywordOf(line); {
		case keyword == "*network":
			opened, title, inside = keyword, rest, false
		case slices.Contains(pajekData, keyword):
			opened, inside, others = keyword, false, true
		case keyword == "*vertices":
			if inside = opened == "" || opened == "*network"; inside {
				networks = append(networks, pajekNetwork{title: title, first: number})
			}
			opened, title = "", ""
		}
		if inside {
			networks[len(networks)-1].last = number
		}
	}
	return networks, others
}

func errWhichNetwork(networks []pajekNetwork) error {
	const mostListed = 20
	var titles []string
	for i, n := range networks[:min(len(networks), mostListed)] {
		titles = append(titles, fmt.Sprintf("%d “%s”", i+1, field.Shorten(n.title)))
	}
	if len(networks) > mostListed {
		titles = append(titles, "…")
	}
	return table.Path.Errorf("its networks are %s; say which to read, by its number (part)", strings.Join(titles, ", "))
}

// readPajek reads the network of that number, from 1. With 0 the file must have only one.
func readPajek(text string, part int) (*graph, error) {
	networks, others := networksIn(text)
	if networks == nil {
		return nil, table.Path.Errorf("it is a Pajek file with no network; it may hold only a partition or a vector")
	} else if part > len(networks) || part == 0 && len(networks) > 1 {
		return nil, errWhichNetwork(networks)
	}
	chosen := networks[max(0, part-1)]
	return countedFirst(func(g *graph) error {
		if g.format = "a Pajek file"; len(networks) > 1 {
			g.format = fmt.Sprintf("network %d of %d in a Pajek project, “%s”", part, len(networks), field.Shorten(chosen.title))
		}
		if others {
			g.remark("Its partitions and vectors were not used.")
		}
		r := pajek{graph: g}
		for number, line := range linesOf(text, pajekComments) {
			if chosen.first <= number && number <= chosen.last {
				if err := r.readLine(number, line); err != nil {
					return err
				}
			}
		}
		g.labelsAsIDs()
		return r.endSection(chosen.last)
	})
}

// pajek follows Batagelj and Mrvar's manual: arcs go one way, and edges both.
type pajek struct {
	*graph
	section string
	// firstMode counts the vertices of the first kind in a two-mode network, and is 0 in any other.
	firstMode int
	// entries counts those of the matrix so far, since its rows may be folded.
	entries int
}

func (r *pajek) readLine(number int, line string) error {
	keyword, rest := keywordOf(line)
	row := table.Row{Number: number, Cells: table.Words(rest)}
	if keyword != "" {
		return field.First(r.endSection(number), r.beginSection(keyword, row))
	} else if r.section == "*description" {
		return nil
	}
	if r.section == "*events" || hasInterval(line, row) {
		return row.Errorf("Pajek's time intervals are not read; save an edge list with a time column")
	}
	if strings.HasSuffix(row.Cell(0), ":") {
		row.Cells = row.Cells[1:]
		r.remark(relationsTogether)
	}
	switch bothWays := strings.HasPrefix(r.section, "*edges"); r.section {
	case "*vertices":
		return r.readVertex(row)
	case "*arcs", "*edges":
		weight := row.Cell(2)
		if len(row.Cells) > 3 && !table.IsNumber(weight) { // a colour or a label
			weight = ""
		}
		return r.join(row, 0, 1, weight, bothWays)
	case "*arcslist", "*edgeslist":
		return r.readList(row, bothWays)
	case "*matrix":
		return r.readEntries(row)
	}
	return row.Errorf("Pajek's section %q is not read", field.Shorten(r.section))
}

const relationsTogether = "Its relations are taken together."

func (r *pajek) beginSection(keyword string, row table.Row) (err error) {
	if r.section, r.entries = keyword, 0; strings.HasPrefix(row.Cell(0), ":") && r.tally > 0 {
		r.remark(relationsTogether)
	}
	if keyword != "*vertices" {
		return nil
	}
	if first, given := wholeNumber(row.Cell(1)); given {
		r.firstMode = first
	}
	if err = r.numberNodes(row, 0); r.firstMode < 0 || r.firstMode >= len(r.nodes) {
		r.firstMode = 0
	}
	return err
}

// shape is that of the matrix. A two-mode one has a row for each vertex of the first kind, and a column for each other.
func (r *pajek) shape() (rows, columns int) {
	return cmp.Or(r.firstMode, len(r.nodes)), len(r.nodes) - r.firstMode
}

func (r *pajek) endSection(row int) error {
	if rows, columns := r.shape(); r.section == "*matrix" && r.entries != rows*columns {
		return rowError(row, "the matrix must be %d × %d, but it has %d entries", rows, columns, r.entries)
	}
	return nil
}

func (r *pajek) readVertex(row table.Row) error {
	vertex, err := counted(row, 0, "a vertex", len(r.nodes))
	if err == nil {
		n := &r.nodes[vertex-1]
		n.label, n.x = cmp.Or(strings.TrimSpace(row.Cell(1)), row.Cell(0)), coordinate(row.Cell(2))
		n.learnDownwards(row.Cell(3))
	}
	return err
}

// readList takes no notice of a minus before a vertex, as igraph does not.
func (r *pajek) readList(row table.Row, bothWays bool) (err error) {
	if r.counting {
		return r.count(max(0, len(row.Cells)-1))
	}
	for to := range row.Cells {
		if row.Cells[to] = strings.TrimPrefix(row.Cells[to], "-"); to > 0 && err == nil {
			err = r.join(row, 0, to, "", bothWays)
		}
	}
	return err
}

func (r *pajek) readEntries(row table.Row) (err error) {
	rows, columns := r.shape()
	for _, entry := range row.Cells {
		if from := r.entries / columns; err == nil && from < rows && !isZero(entry) {
			err = r.add(edge{from: from, to: r.firstMode + r.entries%columns, bothWays: r.firstMode > 0, row: row.Number}, entry)
		}
		r.entries++
	}
	return err
}

// hasInterval looks for the likes of [1-3] after a line's first two words, and outside its quotes.
func hasInterval(line string, row table.Row) bool {
	if !strings.Contains(line, "[") {
		return false
	}
	var unquoted []string
	for i, part := range strings.Split(line, `"`) {
		if i%2 == 0 {
			unquoted = append(unquoted, strings.Fields(part)...)
		}
	}
	return slices.ContainsFunc(row.Cells[min(2, len(row.Cells)):], func(cell string) bool {
		return len(cell) > 1 && cell[0] == '[' && '0' <= cell[1] && cell[1] <= '9' && slices.Contains(unquoted, cell)
	})
}
