package read

import (
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// Cournot is a table of firms and markets.
type Cournot struct {
	Markets []Market
	Firms   []Firm
	// Bounds has each decision's min, and then each one's max. A side is nil if no decision has one.
	Bounds [2][]*float64
}

// Market has a Capacity if its total is limited.
type Market struct {
	Name             string
	Intercept, Slope float64
	Capacity         *float64
}

// Firm has its two costs in each of its Markets.
type Firm struct {
	Name              string
	Markets           []int
	Quadratic, Linear []float64
}

// FlatCost says why a firm needs a quadratic cost or a slope.
const FlatCost = "with no quadratic cost and a price slope of 0, the firm's profit is linear in its quantity, and the game is singular"

var cournotColumns = []table.Column{
	{Name: "firm", Aliases: []string{"firms", "firmname", "company", "producer"}, Required: true},
	{Name: "market", Aliases: []string{"markets", "marketname"}, Required: true},
	{Name: "quadratic_cost", Aliases: []string{"quadratic", "quadcost"}, Required: true},
	{Name: "linear_cost", Aliases: []string{"linear"}, Required: true},
	{Name: "intercept", Aliases: []string{"priceintercept", "demandintercept"}, Required: true},
	{Name: "slope", Aliases: []string{"priceslope", "demandslope"}, Required: true},
	{Name: "min", Aliases: []string{"minimum", "lower", "lowerbound", "minquantity", "minoutput"}},
	{Name: "max", Aliases: []string{"maximum", "upper", "upperbound", "maxquantity", "maxoutput", "firmcapacity"}},
	{Name: "market_capacity", Aliases: []string{"totalcapacity", "jointcapacity"}},
	{Name: "capacity"},
}

// stated is a number, and the row that gave it.
type stated struct {
	value float64
	row   int
}

type cournotReader struct {
	table          *table.Table
	numbers        table.Numbers
	firms, markets roster
	game           Cournot
	// rows has the row of each firm and market, and demand each market's intercept and slope.
	rows   map[[2]int]int
	demand map[string]map[int]stated
	// own and total are the columns that limit a row's quantity, and its market's.
	own, total string
	// bounds has each firm's min and max in each of its markets.
	bounds [][][2]*float64
}

// cournotTable counts the rows before it keeps them. It is nil for any other table.
func cournotTable(text string) (*table.Table, error) {
	t, err := table.WithHeader(table.Opening(text), cournotColumns)
	if t == nil {
		return nil, err
	}
	rows := 0
	for range t.Scan(text) {
		if rows++; rows > field.MaxDecisions {
			return nil, table.Path.Limit(rows, field.MaxDecisions, "rows or more, each a decision")
		}
	}
	return table.WithHeader(text, cournotColumns)
}

func (f *File) readCournot(t *table.Table, options Options) error {
	r := cournotReader{
		table: t, numbers: f.numbersOf(t, options, t.Cells("quadratic_cost", "linear_cost", "intercept", "slope", "min", "max", "capacity", "market_capacity")),
		rows: map[[2]int]int{}, demand: map[string]map[int]stated{"intercept": {}, "slope": {}, "capacity": {}, "market_capacity": {}},
		own: "max", total: "market_capacity",
	}
	if ofMarkets, err := r.limitsMarkets(f, options.Capacity); err != nil {
		return err
	} else if ofMarkets {
		r.total = "capacity"
	} else if t.Has("capacity") {
		r.own = "capacity"
	}
	for _, row := range t.Rows {
		if err := r.readRow(row); err != nil {
			return err
		}
	}
	if err := r.finish(); err != nil {
		return err
	}
	f.Cournot = &r.game
	f.note("It is a Cournot game: %d firms sell in %d markets, which makes %d decisions.", len(r.game.Firms), len(r.game.Markets), len(t.Rows))
	return nil
}

// number is nil for an empty cell, where that is allowed.
func (r *cournotReader) number(row table.Row, column string, allowed field.Range, optional bool) (*float64, error) {
	cell := r.table.Cell(row, column)
	if optional && (cell == "" || column != "intercept" && column != "slope" && meansNoBound(column, cell)) {
		return nil, nil
	}
	value, err := r.numbers.Read(row, column, cell)
	if err == nil && !allowed.Allows(value) {
		err = row.Errorf("%s is %v; it must be %s", column, value, allowed.Words)
	}
	return &value, err
}

func meansNoBound(column, cell string) bool {
	cell = strings.TrimPrefix(strings.ToLower(cell), map[bool]string{true: "-", false: "+"}[column == "min"])
	return slices.Contains([]string{"", "-", "inf", "infinity", "∞", "none", "null", "na", "n/a", "nan"}, cell)
}

func (r *cournotReader) readRow(row table.Row) error {
	firmName, marketName := r.table.Cell(row, "firm"), r.table.Cell(row, "market")
	if firmName == "" || marketName == "" {
		return row.Errorf("the firm or the market is empty; each row needs both")
	}
	i, h := r.firms.enrol(firmName), r.markets.enrol(marketName)
	if earlier, twice := r.rows[[2]int{i, h}]; twice {
		return row.Errorf("%q in %q is already in row %d", field.Shorten(firmName), field.Shorten(marketName), earlier)
	}
	r.rows[[2]int{i, h}] = row.Number

	quadratic, badQuadratic := r.number(row, "quadratic_cost", field.NonNegative, false)
	linear, badLinear := r.number(row, "linear_cost", field.Finite, false)
	lower, badLower := r.number(row, "min", field.Finite, true)
	upper, badUpper := r.number(row, r.own, field.Finite, true)
	if err := field.First(badQuadratic, badLinear, r.readDemand(row, h, "intercept", field.Finite),
		r.readDemand(row, h, "slope", field.NonNegative), badLower, badUpper, r.readDemand(row, h, r.total, field.Finite)); err != nil {
		return err
	}
	if lower != nil && upper != nil && *lower > *upper {
		return row.Errorf("min is %v, which is above max, %v", *lower, *upper)
	}
	if i == len(r.game.Firms) {
		r.game.Firms, r.bounds = append(r.game.Firms, Firm{Name: firmName}), append(r.bounds, nil)
	}
	firm := &r.game.Firms[i]
	firm.Markets, firm.Linear = append(firm.Markets, h), append(firm.Linear, *linear)
	firm.Quadratic, r.bounds[i] = append(firm.Quadratic, *quadratic), append(r.bounds[i], [2]*float64{lower, upper})
	return nil
}

// readDemand lets a market's rows repeat its figure or leave it empty, but not contradict it.
func (r *cournotReader) readDemand(row table.Row, market int, column string, allowed field.Range) error {
	value, err := r.number(row, column, allowed, true)
	if err != nil || value == nil {
		return err
	}
	if earlier, given := r.demand[column][market]; !given {
		r.demand[column][market] = stated{*value, row.Number}
	} else if earlier.value != *value {
		return row.Errorf("the market %q has the %s %v here, but %v in row %d; a market has one %s",
			field.Shorten(r.markets.names[market]), column, *value, earlier.value, earlier.row, column)
	}
	return nil
}

func (r *cournotReader) finish() error {
	for _, row := range r.table.Rows {
		h, _ := r.markets.find(r.table.Cell(row, "market"))
		for _, column := range []string{"intercept", "slope"} {
			if _, given := r.demand[column][h]; !given {
				return row.Errorf("%s is empty, here and in every other row of the market %q", column, field.Shorten(r.markets.names[h]))
			}
		}
		if quadratic, _ := r.number(row, "quadratic_cost", field.Finite, false); *quadratic == 0 && r.demand["slope"][h].value == 0 {
			return row.Errorf("quadratic_cost is 0; %s", FlatCost)
		}
	}
	for h, name := range r.markets.names {
		r.game.Markets = append(r.game.Markets, Market{Name: name, Intercept: r.demand["intercept"][h].value, Slope: r.demand["slope"][h].value})
		if capacity, given := r.demand[r.total][h]; given {
			r.game.Markets[h].Capacity = &capacity.value
		}
	}
	for side := range r.game.Bounds {
		var each []*float64
		for _, pair := range slices.Concat(r.bounds...) {
			each = append(each, pair[side])
		}
		if slices.ContainsFunc(each, func(value *float64) bool { return value != nil }) {
			r.game.Bounds[side] = each
		}
	}
	return nil
}
