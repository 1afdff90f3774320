package read

import (
	"cmp"
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

var edgeColumns = []table.Column{
	{Name: "from", Aliases: []string{"source", "src", "sender", "endnodes1", "origin", "fromnode", "fromnodeid", "fromid", "frombus", "fbus", "sourceid", "sourcenode", "initnode"}, Required: true},
	{Name: "to", Aliases: []string{"target", "dst", "destination", "receiver", "listener", "endnodes2", "dest", "tonode", "tonodeid", "toid", "tobus", "tbus", "targetid", "targetnode", "termnode"}, Required: true},
	{Name: "step", Aliases: []string{"k", "t", "time", "iteration", "frame", "period", "round", "timestep", "epoch", "snapshot", "timestamp"}},
	{Name: "weight", Aliases: []string{"w", "weights"}},
	{Name: "type"}, // Gephi's: Directed or Undirected
}

// undirectedTypes are Gephi's word, in some of its languages.
var undirectedTypes = []string{"undirected", "non orienté", "non dirigé", "ungerichtet", "no dirigido", "no dirigida", "não dirigido", "non orientato"}

func (f *File) readEdges(t *table.Table, options Options) error {
	if options.IgnoreWeights {
		t.Forget("weight")
	}
	numbers := f.numbersOf(t, options, t.Cells("weight", "step", "time"))
	mentions := make([]mention, 0, 2*len(t.Rows))
	for _, row := range t.Rows {
		mentions = append(mentions, mention{row.Number, t.Cell(row, "from")}, mention{row.Number, t.Cell(row, "to")})
	}
	ends, agents, err := f.identify(mentions, options)
	if err != nil {
		return err
	}
	steps, err := f.stepsOf(t, numbers, agents, options)
	if err != nil {
		return err
	}
	arrows := make([]arrow, 0, len(t.Rows))
	unknownType := ""
	for e, row := range t.Rows {
		a := arrow{step: steps[e], from: ends[2*e], to: ends[2*e+1], weight: 1, row: row.Number}
		if t.Has("weight") {
			a.weight, err = numbers.Read(row, "a weight", t.Cell(row, "weight"))
			if err = cmp.Or(err, checkWeight(row, a.weight)); err != nil {
				return orIgnore(err)
			}
		}
		kind := strings.ToLower(t.Cell(row, "type"))
		if arrows = append(arrows, a); slices.Contains(undirectedTypes, kind) {
			if a.from != a.to {
				arrows = append(arrows, a.reversed())
			}
		} else if kind != "directed" {
			unknownType = cmp.Or(unknownType, kind)
		}
	}
	if unknownType != "" {
		f.note("An edge of the type %q is taken to go one way.", field.Shorten(unknownType))
	}
	if len(arrows) > len(t.Rows) {
		f.note("An undirected edge goes both ways.")
	}
	if options.Window > 0 || options.declared.Parallel {
		arrows = f.merged(arrows, t.Has("weight"))
	} else if options.Undirected {
		arrows = f.distinct(arrows)
	}
	f.note("It is an edge list: in each row, %s.", map[bool]string{false: "“to” hears “from”", true: "reversed, “from” hears “to”"}[options.Reverse])
	return f.connect(arrows, agents, t.Has("weight"), options)
}
