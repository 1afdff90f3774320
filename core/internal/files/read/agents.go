package read

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// mention is a cell that stands for an agent.
type mention struct {
	row  int
	text string
}

// wholeNumber also takes 3.0 and 3.000e+00, as programs write them.
func wholeNumber(cell string) (int, bool) {
	if cell == "" || cell[0] > '9' {
		return 0, false
	}
	value, err := strconv.ParseFloat(cell, 64)
	return int(value), err == nil && value == math.Trunc(value) && math.Abs(value) < 1e15
}

// hasWideGaps reports whether so few numbers, up to so large a one, are something other than a count of agents.
func hasWideGaps(most, distinct int) bool { return most > 3*distinct+5 }

// areNames reports whether so many distinct numbers, up to most, only name the agents.
func areNames(most, distinct int, options Options) bool {
	return options.Base == nil &&
		(hasWideGaps(most, distinct) && most > options.Agents || most > field.MaxAgents && options.Agents == 0 || distinct == options.declared.Nodes && most > distinct)
}

// identify returns the agent of each mention, and how many agents there are.
func (f *File) identify(mentions []mention, options Options) (agents []int, count int, err error) {
	var known roster
	for _, name := range options.Names {
		known.enrol(name)
	}
	numbered, allKnown, anyKnown := true, true, false
	checked := map[string]bool{} // a long list repeats few names
	for _, m := range mentions {
		if checked[m.text] {
			continue
		} else if checked[m.text] = true; m.text == "" {
			return nil, 0, rowError(m.row, "an edge needs both of its ends")
		}
		_, isNumber := wholeNumber(m.text)
		_, isKnown := known.find(m.text)
		if !isNumber && !isKnown && table.IsNumber(m.text) && strings.Trim(m.text, "0123456789") != "" {
			return nil, 0, rowError(m.row, "%s is neither the number of an agent nor a name; if the file is a matrix, it must be square", field.Shorten(m.text))
		}
		numbered, allKnown, anyKnown = numbered && isNumber, allKnown && isKnown, anyKnown || isKnown
	}
	switch {
	case numbered && !allKnown:
		return f.byNumber(mentions, options)
	case options.Names != nil && len(known.names) < len(options.Names):
		return nil, 0, table.Path.Errorf("it gives agents by name, but two of the game's agents have the same name")
	case options.Names != nil && !anyKnown:
		return nil, 0, rowError(mentions[0].row, "%q is unknown, as is every name in the file; open the game that has these names first", field.Shorten(mentions[0].text))
	}
	for _, m := range mentions {
		if _, isKnown := known.find(m.text); !isKnown && options.Names != nil {
			return nil, 0, rowError(m.row, "%q is unknown: the game has no firm or player of that name; did you mean %q?",
				field.Shorten(m.text), field.Nearest(m.text, options.Names))
		}
		agents = append(agents, known.enrol(m.text))
		if most := max(options.Agents, 0); len(known.names) > field.MaxAgents || most > 0 && len(known.names) > most {
			return nil, 0, rowError(m.row, "%q is one name more than the %d agents that there may be", field.Shorten(m.text), len(known.names)-1)
		}
	}
	if options.Names == nil {
		if len(known.names) >= options.Agents {
			f.name(known.names)
		}
		f.note("Agents are numbered as their names first appear: %s.", field.Shorten(strings.Join(known.names, ", ")))
	} else {
		f.note("Agents are given by name.")
	}
	return agents, max(options.Agents, len(known.names)), nil
}

func (f *File) byNumber(mentions []mention, options Options) (agents []int, count int, err error) {
	least, most := math.MaxInt, 0
	agents = make([]int, 0, len(mentions))
	for _, m := range mentions {
		number, _ := wholeNumber(m.text)
		agents, least, most = append(agents, number), min(least, number), max(most, number)
	}
	if ranks, distinct := ranksOf(agents); areNames(most, distinct, options) {
		if limit := cmp.Or(options.Agents, distinct); distinct != limit {
			return nil, 0, table.Path.Errorf("it names %d agents by numbers up to %d, but the game has %d", distinct, most, limit)
		}
		names := make([]string, distinct)
		for m, rank := range ranks {
			names[rank] = mentions[m].text
		}
		f.name(names)
		f.note("The numbers have gaps, so they are names: agents are in their order, from %d to %d.", least, most)
		return ranks, distinct, table.Path.Limit(distinct, field.MaxAgents, "agents")
	}
	base := 1
	switch {
	case options.Base != nil:
		base = *options.Base
	case least <= 0:
		base = 0
	case most < options.Agents:
		return nil, 0, table.Path.Errorf("its agents go from %d to %d, of %d, so they could be counted from 0 or from 1; say which is the base",
			least, most, options.Agents)
	}
	if count = options.Agents; count == 0 {
		count = min(field.MaxAgents, max(most-base+1, options.declared.Nodes))
	}
	for i, number := range agents {
		if agents[i] -= base; agents[i] < 0 || agents[i] >= count {
			return nil, 0, rowError(mentions[i].row, "there is no agent %d: counted from %d, the last is %d", number, base, count-1+base)
		}
	}
	f.note("Agents are numbered from %d.", base)
	return agents, count, nil
}

const longestName = 200

// name keeps the agents' names, unless one is missing or they only count the agents.
func (f *File) name(names []string) {
	first, counting := wholeNumber(names[0])
	for i, name := range names {
		number, whole := wholeNumber(name)
		counting = counting && whole && first <= 1 && number == first+i
	}
	if !counting && !slices.Contains(names, "") {
		f.Names = make([]string, len(names))
		for i, name := range names {
			f.Names[i] = strings.ToValidUTF8(name[:min(len(name), longestName)], "")
		}
	}
}

// ranksOf gives each value's place among the distinct ones, and counts those.
func ranksOf[Value cmp.Ordered](values []Value) (ranks []int, count int) {
	places := map[Value]int{}
	for _, value := range values {
		places[value] = 0
	}
	for place, value := range slices.Sorted(maps.Keys(places)) {
		places[value] = place
	}
	ranks = make([]int, len(values))
	for i, value := range values {
		ranks[i] = places[value]
	}
	return ranks, len(places)
}
