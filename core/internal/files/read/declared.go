package read

import (
	"regexp"
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// declared is what the comments above an edge list say.
type declared struct {
	Undirected, Parallel bool
	Nodes                int
	// Columns has the roles in a KONECT file, whose nodes count from 1. It is nil for any other.
	Columns []string
}

// declares reads the header of a KONECT or a SNAP file.
func declares(text string) (d declared, err error) {
	for line := range strings.Lines(text) {
		says := table.Row{Cells: strings.Fields(strings.Replace(strings.ToLower(clipped(line)), "%", "% ", 1))}
		switch konect := says.Cell(0) == "%" && len(says.Cells) >= 3; {
		case len(says.Cells) == 0:
		case !strings.ContainsAny(says.Cells[0][:1], "#%"):
			return d, nil
		case konect && (says.Cell(1) == "bip" || says.Cell(2) == "dynamic" && strings.HasSuffix(says.Cell(1), "sym")):
			return d, table.Path.Errorf("it is a bipartite or dynamic KONECT network, which the lab does not read")
		case konect && (says.Cell(1) == "sym" || says.Cell(1) == "asym"):
			d = declared{Undirected: says.Cell(1) == "sym", Parallel: strings.HasPrefix(says.Cell(2), "multi"), Columns: []string{"from", "to", "weight", "time"}}
			if says.Cell(2) == "unweighted" || says.Cell(2) == "positive" { // the third column counts repeats
				d.Columns[2] = ""
			}
		case d.Columns != nil && says.Cell(0) == "%" && len(says.Cells) == 4, says.Cell(1) == "nodes:":
			d.Nodes, _ = wholeNumber(says.Cell(2))
			if err := table.Path.Limit(d.Nodes, field.MaxAgents, "nodes, as its comments declare"); err != nil {
				return d, err
			}
		case says.Cell(1) == "undirected" && (len(says.Cells) == 2 || strings.HasPrefix(says.Cell(2), "graph")):
			d.Undirected = true
		}
	}
	return d, nil
}

// tupleNodes is an edge between nodes such as (0, 1), as NetworkX's grids have.
var tupleNodes, tuple = regexp.MustCompile(`^\([^()\n]*\) \([^()\n]*\)(\n| [{\d])`), regexp.MustCompile(`\([^()\n]*\)`)

// plainRows takes off the comments at the ends of lines, and the brackets of Python's tuples, and reports whether there were tuples.
func plainRows(text string) (plain string, tuples bool) {
	if tupleNodes.MatchString(clipped(text)) {
		return tuple.ReplaceAllStringFunc(text, strings.NewReplacer(", ", ":").Replace), true
	}
	if inside := strings.Trim(text, "[], \t\r\n"); len(inside) > 2 && inside[0] == '(' && strings.ContainsAny(inside[1:2], `0123456789'"`) && strings.HasSuffix(inside, ")") {
		return strings.NewReplacer("),\n", "\n", "),", "\n", ")", "", "(", "", "'", `"`).Replace(inside), true
	} else if !strings.Contains(text, " #") && !strings.Contains(text, "\t#") {
		return text, false
	}
	var kept strings.Builder
	for line := range strings.Lines(text) {
		data, comment, found := strings.Cut(line, "#")
		cells := strings.FieldsFunc(data, func(r rune) bool { return strings.ContainsRune(" \t,;", r) })
		numbers := !slices.ContainsFunc(cells, isText)
		// After names it may be part of one, as in "Plant #2" or "A,Gate # 2".
		if found && len(cells) > 1 && strings.HasSuffix(data, " ") && (numbers || strings.HasPrefix(comment, " ") && !strings.ContainsAny(line, ",;|\t\"")) ||
			found && len(cells) > 1 && strings.HasSuffix(data, "\t") && strings.HasPrefix(comment, " ") {
			line = strings.TrimSpace(data) + "\n"
		}
		kept.WriteString(line)
	}
	return kept.String(), false
}
