package read

import (
	"strconv"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// census holds a long text to the limits on agents and graphs, and keeps none of its rows. The layout is that of its opening.
// Any other fault ends the count, and is left for the reader to name.
func (l layout) census(text string, options Options) error {
	if l.matrix != nil {
		return table.Path.Limit(len(l.Rows[len(l.Rows)-1].Cells)-1, field.MaxAgents, "columns or more, each an agent")
	}
	from, to, weighted := l.Place("from"), l.Place("to"), l.Has("weight") && !options.IgnoreWeights
	c, timeAt, lastTime := clockOf(l.Table, table.NewNumbers(options.Decimal, l.Separator, l.Cells("step", "time")), options), -1, ""
	if c != nil {
		timeAt = l.Place(c.column)
	}
	var agents headcount
	for row := range l.Scan(text) {
		if agents.seen == nil && (row.Cell(from) != l.Rows[0].Cell(from) || row.Cell(to) != l.Rows[0].Cell(to)) {
			return nil // its rows are rewritten before they are read, as tuples are
		}
		agents.add(row.Cell(from))
		if agents.add(row.Cell(to)); len(agents.names) > field.MaxAgents {
			return table.Path.Limit(len(agents.names), field.MaxAgents, "agents or more")
		}
		if time := row.Cell(timeAt); time != lastTime {
			if _, fault := c.read(row, time); fault != nil {
				break
			}
			lastTime = time
		}
	}
	if c == nil || len(c.moments) == 0 {
		return nil
	}
	return c.check(max(agents.size(options), options.Agents), weighted)
}

// headcount tells agents apart as identify does, where 3 is 3.0 and Oslo is OSLO.
type headcount struct {
	roster
	seen map[string]bool
	// most is the largest number, and named says that some agent has none.
	most  int
	named bool
}

func (h *headcount) add(cell string) {
	if h.seen[cell] || cell == "" || strings.Contains(cell, " #") { // which may begin a comment
		return
	} else if h.seen == nil {
		h.seen = map[string]bool{}
	}
	h.seen[cell] = true
	if number, whole := wholeNumber(cell); whole {
		cell, h.most = strconv.Itoa(number), max(h.most, number)
	} else {
		h.named = true
	}
	h.enrol(cell)
}

// size counts the agents that are only numbered, too.
func (h *headcount) size(options Options) int {
	if h.named || areNames(h.most, len(h.names), options) {
		return len(h.names)
	}
	return max(h.most, len(h.names), options.declared.Nodes)
}
