package read

import (
	"strings"

	"dnehb/core/internal/files/table"
)

// readAdjacencyList reads what NetworkX's write_adjlist writes: each node, and then those that it sends to.
func readAdjacencyList(text string) (*graph, error) {
	g := &graph{format: "a NetworkX adjacency list, which does not say whether its edges go both ways"}
	for row := range rowsOf(text, "#") {
		if strings.HasPrefix(row.Cell(1), "{") {
			return nil, table.Path.Errorf("it is a NetworkX multiline adjacency list, which the lab does not read; save it with write_edgelist")
		} else if _, twice := g.places[row.Cell(0)]; twice {
			return nil, row.Errorf("its node has a line already; in an adjacency list, names must have no spaces")
		} else if err := g.declare(node{id: row.Cell(0), row: row.Number}); err != nil {
			return nil, err
		}
	}
	for row := range rowsOf(text, "#") {
		for _, name := range row.Cells[1:] {
			if _, known := g.places[name]; !known {
				return nil, row.Errorf("it names a node that has no line of its own, as each has in an adjacency list")
			} else if err := g.link(row.Cell(0), name, "", false, row.Number); err != nil {
				return nil, err
			}
		}
	}
	return g, nil
}
