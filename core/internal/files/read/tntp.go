package read

import (
	"strconv"
	"strings"

	"dnehb/core/internal/files/table"
)

func isTNTP(opening string) bool {
	for _, line := range linesOf(opening, "~") {
		return line[0] == '<' && (strings.Contains(opening, "<number of ") || strings.Contains(opening, "<end of metadata>"))
	}
	return false
}

// readTNTP reads a road network of "Transportation Networks for Research": metadata in angle brackets, and then a link in each row.
func readTNTP(text string) (*graph, error) {
	g := &graph{format: "a TNTP road network, whose links go one way"}
	g.remark("Capacities, lengths and times are no weights, and were not used.")
	nodes, links := 0, 0
	for number, line := range linesOf(text, "~") {
		var err error
		if name, value, closed := strings.Cut(strings.ToLower(line), ">"); closed && line[0] == '<' {
			switch row := (table.Row{Number: number, Cells: strings.Fields(value)}); name[1:] {
			case "number of nodes":
				nodes, err = nodeCount(row, 0)
			case "number of links":
				links, err = counted(row, 0, "the number of links", mostEdges)
			}
		} else if nodes == 0 {
			err = rowError(number, "no <NUMBER OF NODES> comes before it; a TNTP network is in the file named _net, not in that of trips")
		} else {
			err = g.readRoad(table.Row{Number: number, Cells: strings.FieldsFunc(line, func(r rune) bool { return r <= ' ' || strings.ContainsRune(";:,", r) })})
		}
		if err != nil {
			return nil, err
		}
	}
	if len(g.edges) < links {
		return nil, table.Path.Errorf("it declares %d links, but %d follow; it may be cut off", links, len(g.edges))
	}
	return g, g.addRoadless(nodes)
}

func (g *graph) readRoad(row table.Row) error {
	from, isFrom := wholeNumber(row.Cell(0))
	to, isTo := wholeNumber(row.Cell(1))
	if isFrom && isTo {
		return g.link(strconv.Itoa(from), strconv.Itoa(to), "", false, row.Number)
	} else if g.edges == nil && isText(row.Cell(0)) { // headings, without their ~
		return nil
	}
	return row.Errorf("a link must begin with the numbers of its two nodes")
}

// addRoadless adds the nodes that no link has. Their numbers are known only if the nodes count from 1, and some files have a map's own ids.
func (g *graph) addRoadless(count int) error {
	linked := len(g.nodes)
	for number := 1; number <= count && linked != count; number++ {
		if _, err := g.place(strconv.Itoa(number), 0); err != nil || len(g.nodes) > count {
			return table.Path.Errorf("it declares %d nodes, but its links have %d, which are not all numbered from 1 to %d", count, linked, count)
		}
	}
	return nil
}
