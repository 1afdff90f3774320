package read

import (
	"cmp"
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// layout is a network's table, with what is known of it.
type layout struct {
	*table.Table
	// matrix is nil for an edge list, whose columns have their names.
	matrix *grid
}

// readNetworkTable learns the layout from a long text's opening first, so as to count the rest before it keeps any.
func (f *File) readNetworkTable(text string, options Options) error {
	says, err := declares(text)
	if err != nil {
		return err
	}
	options.declared, options.Undirected = says, options.Undirected || says.Undirected
	if says.Columns != nil && options.Columns == nil {
		options.Base, options.Decimal = cmp.Or(options.Base, new(1)), "."
	}
	if _, err := table.Lines(text); err != nil {
		return err
	}
	if opening := table.Opening(text); len(opening) < len(text) {
		if l, unclear := new(File).layoutOf(opening, options); unclear == nil {
			if err := l.census(text, options); err != nil {
				return err
			}
		}
	}
	l, err := f.layoutOf(text, options)
	if err != nil {
		return err
	} else if l.matrix != nil {
		return f.readMatrix(l.Table, *l.matrix, options)
	}
	return f.readEdges(l.Table, options)
}

// layoutOf finds out what the columns are: from the options, the file's comments, its header, or its shape.
func (f *File) layoutOf(text string, options Options) (layout, error) {
	text, tuples := plainRows(text)
	if tuples {
		options.Layout = cmp.Or(options.Layout, "edges")
	}
	if options.declared.Columns != nil {
		text = strings.ReplaceAll(text, "\t", " ")
	}
	switch {
	case options.Columns != nil:
		return f.givenColumns(text, options.Columns, false, options)
	case options.declared.Columns != nil:
		f.note("It is a KONECT file.")
		if options.declared.Columns[2] == "" {
			f.note("It has no weights, so how often an edge occurs was not used.")
		}
		return f.givenColumns(text, options.declared.Columns, true, options)
	}
	if t, err := table.WithHeader(text, edgeColumns); err != nil || t != nil {
		return layout{Table: t}, err
	}
	return f.bareLayout(text, options)
}

// ValidateRoles checks Options.Columns.
func ValidateRoles(roles []string) error {
	for i, role := range roles {
		if at := field.Path("columns").At(i); role != "" && slices.Index(roles, role) < i {
			return at.Errorf("there are two columns for %s", role)
		} else if err := field.OneOf(at, cmp.Or(role, "to"), "from", "to", "step", "time", "weight"); err != nil {
			return err
		}
	}
	if !slices.Contains(roles, "from") || !slices.Contains(roles, "to") || slices.Contains(roles, "step") && slices.Contains(roles, "time") {
		return field.Path("columns").Errorf("one must be from and one to, and there may be a step or a time, but not both")
	}
	return nil
}

// givenColumns is the layout of an edge list whose columns have been given their roles. The last of them may be optional.
func (f *File) givenColumns(text string, roles []string, optional bool, options Options) (layout, error) {
	text, _ = withoutAttributes(text, slices.Contains(roles, "weight"))
	t, err := table.Bare(text)
	if err != nil {
		return layout{}, err
	} else if len(t.Rows) == 0 {
		return layout{}, errNoTable()
	}
	if optional {
		roles = roles[:max(2, min(len(roles), len(slices.MaxFunc(t.Rows, func(a, b table.Row) int { return len(a.Cells) - len(b.Cells) }).Cells)))]
	}
	t.Name(roles...)
	head, isHeader := t.Rows[0], looselyHeaded(text, t, options) != nil || options.Layout != "edges" && standsApart(t, options)
	for place, role := range roles {
		isHeader = isHeader || role != "" && len(t.Rows) > 1 && head.Cell(place) != "" && isText(head.Cell(place)) &&
			!slices.ContainsFunc(t.Rows[1:], func(r table.Row) bool { return isText(r.Cell(place)) })
	}
	if isHeader {
		t.Rows = t.Rows[1:]
		f.note("Row %d is a header, and was skipped.", head.Number)
	}
	return layout{Table: t}, nil
}

// standsApart reports whether the first row's ends are words that no other row has, and the game neither.
func standsApart(t *table.Table, options Options) bool {
	ends := []string{t.Cell(t.Rows[0], "from"), t.Cell(t.Rows[0], "to")}
	return len(t.Rows) > 2 && isText(ends[0]) && isText(ends[1]) && !usesNames(ends, options) &&
		!slices.ContainsFunc(t.Cells("from", "to")[2:], func(cell string) bool { return strings.EqualFold(cell, ends[0]) || strings.EqualFold(cell, ends[1]) })
}

// looselyHeaded also knows headings that could be agents' names. They must be in the first row, and in no other.
func looselyHeaded(text string, bare *table.Table, options Options) *table.Table {
	columns := slices.Clone(edgeColumns)
	columns[0].Aliases = append([]string{"i", "u", "node1", "nodea", "id1", "bus1", "start", "tail", "v1", "ego"}, columns[0].Aliases...)
	columns[1].Aliases = append([]string{"j", "v", "node2", "nodeb", "id2", "bus2", "end", "head", "v2", "alter"}, columns[1].Aliases...)
	t, _ := table.WithHeader(text, columns)
	if t == nil || t.Header.Number != bare.Rows[0].Number {
		return nil
	}
	ends := []string{t.Cell(t.Header, "from"), t.Cell(t.Header, "to")}
	if usesNames(ends, options) || slices.ContainsFunc(t.Cells("from", "to"), func(cell string) bool { return slices.Contains(ends, cell) }) {
		return nil
	}
	return t
}
