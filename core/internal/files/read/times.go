package read

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// clock reads a column of steps or of times, and keeps what its limits depend on.
type clock struct {
	column, heading string
	numbers         table.Numbers
	window          float64
	// timed says that it may hold times, and whole that its values could count steps.
	timed, whole bool
	first, last  float64
	// moments has the distinct values, but no more than it takes to pass the limit.
	moments map[float64]bool
}

// clockOf is nil if the table has no such column.
func clockOf(t *table.Table, numbers table.Numbers, options Options) *clock {
	column := map[bool]string{false: "step", true: "time"}[t.Has("time")]
	if !t.Has(column) {
		return nil
	}
	heading := t.Heading(column)
	return &clock{
		column: column, heading: cmp.Or(heading, column), numbers: numbers, window: options.Window,
		timed: column == "time" || options.Window > 0 || heading == "t" || strings.HasPrefix(heading, "time") && heading != "timestep",
		whole: true, first: math.Inf(1), last: math.Inf(-1), moments: map[float64]bool{},
	}
}

func (c *clock) read(row table.Row, cell string) (moment float64, err error) {
	moment, isDate := secondsOf(cell)
	if c.timed = c.timed || isDate; !isDate {
		if moment, err = c.numbers.Read(row, c.heading, cell); err != nil && cell != "" && isText(cell) {
			return 0, row.Errorf("%s is %q, which is not a number, nor a date written as 2024-01-31 or 2024-01-31 14:30", c.heading, field.Shorten(cell))
		} else if err != nil {
			return 0, err
		}
	}
	if c.whole = c.whole && !isDate && moment == math.Trunc(moment) && 0 <= moment && moment <= 1e15; !c.whole && !c.timed {
		return 0, row.Errorf("step is %v; it must be a whole number, 0 or more", moment)
	}
	if c.first, c.last = min(c.first, moment), max(c.last, moment); len(c.moments) <= field.MaxGraphs {
		c.moments[moment] = true
	}
	return moment, nil
}

// countsSteps is also true of a "t" whose whole numbers fill most of their range.
func (c *clock) countsSteps() bool {
	return !c.timed || c.column == "step" && c.window == 0 && c.whole && c.last-c.first < float64(min(2*len(c.moments), field.MaxGraphs))
}

// check holds the number of graphs to its limit, and names a window that keeps within it.
func (c *clock) check(agents int, weighted bool) error {
	span, most := c.last-c.first, mostGraphs(agents, weighted)
	graphs, found := float64(len(c.moments)), "its times make more graphs"
	if c.countsSteps() {
		graphs, found = span+1, "its steps, from the first to the last, make more graphs"
	} else if c.window > 0 {
		graphs = math.Floor(span/c.window+slack) + 1
	}
	if graphs <= float64(most) {
		return nil
	}
	limit := field.Grouped(most)
	if most < field.MaxGraphs {
		limit += fmt.Sprintf(" for %d agents with weights", agents)
	}
	window, _ := strconv.ParseFloat(strconv.FormatFloat(1.01*span/float64(most), 'g', 3, 64), 64)
	err := table.Path.Errorf("%s than there may be: the limit is %s; group them with a window of at least %s", found, limit, plainly(window))
	if graphs <= field.MaxGraphs {
		return orIgnore(err)
	}
	return err
}

// slack is there because 0.3 / 0.1 is just under 3.
const slack = 1e-9

func plainly(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }

// stepsOf gives the graph of each row, from a column of steps or of times.
func (f *File) stepsOf(t *table.Table, numbers table.Numbers, agents int, options Options) (steps []int, err error) {
	c, steps, times := clockOf(t, numbers, options), make([]int, len(t.Rows)), make([]float64, len(t.Rows))
	if c == nil && options.Window > 0 {
		return nil, field.Path("window").Errorf("the file has no column of times to group")
	} else if c == nil {
		return steps, nil
	}
	for r, row := range t.Rows {
		if times[r], err = c.read(row, t.Cell(row, c.column)); err != nil {
			return nil, err
		}
		steps[r] = int(times[r])
	}
	if err := c.check(agents, t.Has("weight")); err != nil || c.countsSteps() {
		return steps, err
	} else if c.window == 0 {
		f.note("Each distinct time is a step.")
		steps, _ = ranksOf(times)
		return steps, nil
	}
	f.note("Each %s of time from %s on is a step.", plainly(c.window), plainly(c.first))
	for r, moment := range times {
		steps[r] = int((moment-c.first)/c.window + slack)
	}
	return steps, nil
}

// secondsOf reads a date that begins with its year, with or without its time.
func secondsOf(cell string) (seconds float64, isDate bool) {
	if len(cell) < len(time.DateOnly) || cell[4] != '-' && cell[4] != '/' {
		return 0, false
	}
	cell = strings.Replace(strings.Replace(cell, "/", "-", 2), " ", "T", 1)
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05", "2006-01-02T15:04", time.DateOnly} {
		if moment, err := time.Parse(layout, cell); err == nil {
			return float64(moment.UnixMilli()) / 1000, true
		}
	}
	return 0, false
}
