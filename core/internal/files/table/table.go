package table

import (
	"iter"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"dnehb/core/internal/field"
)

// Table is a file's rows, below its header if it has one.
type Table struct {
	Separator Separator
	Header    Row
	Rows      []Row
	// Ignored lists the header's columns that have no meaning here.
	Ignored []string
	// Skipped counts the comments and titles that are not among the rows.
	Skipped int

	columns map[string]int
}

// Column is a column that a table may have, with the other headings that it goes by.
type Column struct {
	Name     string
	Aliases  []string
	Required bool
}

// headerWithin is how many rows of titles and notes may stand above a header.
const headerWithin = 50

var remark = regexp.MustCompile(`\(.*\)|\[.*\]`)

// key is a heading without case, punctuation or a unit in brackets.
func key(heading string) string {
	const longest = 200
	if len(heading) > longest {
		return ""
	} else if strings.ContainsAny(heading, "([") {
		heading = remark.ReplaceAllString(heading, "")
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

func nameOf(heading string, columns []Column) string {
	k := key(heading)
	if k == "" || k[0] <= '9' { // as in each of a wide matrix's cells
		return ""
	}
	for _, c := range columns {
		if k[0] == c.Name[0] && k == key(c.Name) || slices.Contains(c.Aliases, k) {
			return c.Name
		}
	}
	return ""
}

// WithHeader reads a table by the row that best names its columns. It returns nil, and no
// error, when no row names two of the required ones.
func WithHeader(text string, columns []Column) (*Table, error) {
	var t *Table
	most, opening := 1, Opening(text)
	for _, separator := range separators {
		if separator != ' ' && !strings.ContainsRune(opening, rune(separator)) {
			continue
		}
		rows, _ := split(opening, separator, headerWithin) // a wrong separator may upset the quotes
		for r, row := range rows {
			if separator == ' ' && row.Cells[0] == "#" { // as numpy.savetxt writes a header
				row.Cells = row.Cells[1:]
			}
			present := map[string]bool{}
			for _, cell := range row.Cells {
				present[nameOf(cell, columns)] = true
			}
			named := slices.DeleteFunc(slices.Clone(columns), func(c Column) bool { return !c.Required || !present[c.Name] })
			if len(named) <= most {
				continue
			}
			// Split at spaces, a sentence may hold the words too, among others. A header is as wide as the rows below it.
			fits := r+1 < len(rows) && len(rows[r+1].Cells) == len(row.Cells) && len(rows[len(rows)-1].Cells) == len(row.Cells) &&
				!strings.ContainsAny(strings.Join(rows[r+1].Cells, ""), ",;|") && slices.ContainsFunc(rows[r+1].Cells, IsNumber)
			if separator != ' ' || fits && t == nil || !present[""] {
				t, most = &Table{Separator: separator, Header: row, columns: map[string]int{}}, len(named)
			}
		}
	}
	if t == nil {
		return nil, nil
	}
	if err := t.findColumns(columns); err != nil {
		return nil, err
	}
	rows, err := split(text, t.Separator, -1)
	if err != nil {
		return nil, err
	}
	t.Rows = slices.DeleteFunc(rows, func(r Row) bool { return r.Number <= t.Header.Number || len(r.Cells) == 1 && isComment(r.Cells[0]) })
	if len(t.Rows) == 0 {
		return nil, t.Header.Errorf("there are no rows below this header")
	}
	t.dropRowNumbers()
	for _, row := range t.Rows {
		if len(row.Cells) > len(t.Header.Cells) {
			return nil, row.Errorf("it has %d cells, and the header %d; a name or a number that holds %s needs quotes around it",
				len(row.Cells), len(t.Header.Cells), t.Separator)
		}
	}
	return t, nil
}

// dropRowNumbers takes off a first column that has no heading and counts the rows, as R's write.table has.
func (t *Table) dropRowNumbers() {
	for r, row := range t.Rows {
		if len(t.Rows) < 2 || len(row.Cells) != len(t.Header.Cells)+1 || row.Cells[0] != strconv.Itoa(r+1) || t.Separator != ' ' {
			return
		}
	}
	for r := range t.Rows {
		t.Rows[r].Cells = t.Rows[r].Cells[1:]
	}
}

func (t *Table) findColumns(columns []Column) error {
	for place, heading := range t.Header.Cells {
		name := nameOf(heading, columns)
		if t.Has(name) {
			return t.Header.Errorf("there are two columns for %s", name)
		}
		if name != "" {
			t.columns[name] = place
		} else if heading != "" {
			t.Ignored = append(t.Ignored, field.Shorten(heading))
		}
	}
	for _, c := range columns {
		if c.Required && !t.Has(c.Name) {
			return t.Header.Errorf("the header has no column %q; it has %s", c.Name,
				strings.Join(append(slices.Sorted(maps.Keys(t.columns)), t.Ignored...), ", "))
		}
	}
	return nil
}

func isComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%") || strings.HasPrefix(line, "//")
}

func separates(r rune) bool { return unicode.IsSpace(r) || slices.Contains(separators, Separator(r)) }

// namesLikeComments are cells such as #lab, in lines that are no comments.
func namesLikeComments(text string) map[string]bool {
	names := map[string]bool{}
	for line := range strings.Lines(text) {
		if strings.ContainsAny(line, "#%") && !isComment(strings.TrimSpace(line)) {
			for _, cell := range strings.FieldsFunc(line, separates) {
				names[cell] = len(cell) > 1
			}
		}
	}
	return names
}

// Bare reads a table that has no known header. It skips comments, and titles above the first row of several cells.
func Bare(text string) (*Table, error) {
	if _, err := Lines(text); err != nil {
		return nil, err
	}
	var kept strings.Builder
	last, t, names := "", &Table{Separator: ' '}, namesLikeComments(text)
	for line := range strings.Lines(text) {
		if trimmed := strings.TrimSpace(line); isComment(trimmed) && !names[strings.FieldsFunc(trimmed, separates)[0]] || strings.HasPrefix(trimmed, "sep=") {
			line, t.Skipped = "\n", t.Skipped+1
		} else if trimmed != "" {
			last = trimmed
		}
		kept.WriteString(line)
	}
	if found := slices.IndexFunc(separators, func(s Separator) bool { return strings.ContainsRune(last, rune(s)) }); found >= 0 {
		t.Separator = separators[found]
	}
	var err error
	t.Rows, err = split(kept.String(), t.Separator, -1)
	if t.Separator == '\t' && slices.ContainsFunc(t.Rows, func(r Row) bool { return slices.ContainsFunc(r.Cells, holdsSeveralNumbers) }) {
		t.Separator = ' ' // tabs and spaces both part the cells
		t.Rows, err = split(kept.String(), t.Separator, -1)
	}
	for len(t.Rows) > 0 && len(t.Rows[0].Cells) == 1 {
		t.Rows, t.Skipped = t.Rows[1:], t.Skipped+1
	}
	return t, err
}

func holdsSeveralNumbers(cell string) bool {
	return strings.Contains(cell, " ") && strings.Trim(cell, "0123456789 ") == "" && !IsNumber(cell)
}

// Name gives a bare table's columns their names, in order.
func (t *Table) Name(names ...string) {
	t.columns = map[string]int{}
	for place, name := range names {
		t.columns[name] = place
	}
}

// Forget takes a column's name away.
func (t *Table) Forget(name string) { delete(t.columns, name) }

// Scan gives the rows of a whole text, whose Opening the table holds, as far as they can be read. It keeps none, and each overwrites the last.
func (t *Table) Scan(text string) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		_ = scan(text, t.Separator, func(row Row) bool { // whoever keeps the rows meets the fault
			return row.Number < t.Rows[0].Number || isComment(row.Cells[0]) && (len(row.Cells) == 1 || t.Header.Cells == nil) || yield(row)
		})
	}
}

// Heading is that of a named column, without case or punctuation. It is empty where there is no header.
func (t *Table) Heading(name string) string { return key(t.Cell(t.Header, name)) }

// Has reports whether the table has a column.
func (t *Table) Has(name string) bool { return t.Place(name) >= 0 }

// Place is that of a named column, from 0, or -1 if there is none.
func (t *Table) Place(name string) int {
	if place, has := t.columns[name]; has {
		return place
	}
	return -1
}

// Cell is a row's cell in a named column; empty if there is no such column.
func (t *Table) Cell(row Row, name string) string { return row.Cell(t.Place(name)) }

// Cells lists the cells of some columns.
func (t *Table) Cells(names ...string) (cells []string) {
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !t.Has(name) })
	cells = make([]string, 0, len(names)*len(t.Rows))
	for _, row := range t.Rows {
		for _, name := range names {
			cells = append(cells, t.Cell(row, name))
		}
	}
	return cells
}
