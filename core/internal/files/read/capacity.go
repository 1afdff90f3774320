package read

import "dnehb/core/internal/field"

// limitsMarkets settles what a column headed only "capacity" limits: each row's own quantity, or its market's total.
func (r *cournotReader) limitsMarkets(f *File, asked string) (bool, error) {
	if err := field.OneOf("capacity", asked, "", "firm", "market"); err != nil || !r.table.Has("capacity") {
		return false, err
	}
	switch hasMax, hasTotal := r.table.Has("max"), r.table.Has("market_capacity"); {
	case hasMax && (hasTotal || asked == "firm"), hasTotal && asked == "market":
		return false, r.table.Header.Errorf("capacity says the same as another column; remove one of them")
	case hasMax || hasTotal:
		return hasMax, nil
	case asked != "":
		f.Capacity = asked
		return asked == "market", nil
	}
	f.Capacity = "firm"
	sellers, figures, distinct := map[string]int{}, map[string]float64{}, map[float64]bool{}
	empty := false
	for _, row := range r.table.Rows {
		market := folded(r.table.Cell(row, "market"))
		sellers[market]++
		value, err := r.number(row, "capacity", field.Finite, true)
		if earlier, given := figures[market]; err != nil || value != nil && given && earlier != *value {
			return false, err
		} else if empty = empty || value == nil; value != nil {
			figures[market], distinct[*value] = *value, true
		}
	}
	crowded := false
	for market := range figures {
		crowded = crowded || sellers[market] > 1
	}
	switch {
	case !crowded: // both readings give one equilibrium
		return false, nil
	case len(distinct) == 1 && !empty:
		f.note("The capacity is the same in every row, and is read as each firm’s own limit. For a limit on a market’s total, head the column market_capacity, or set the option capacity to \"market\".")
		return false, nil
	}
	f.Capacity = "market"
	f.note("Each market has one capacity, which is read as a limit on its total. For each firm’s own limit, head the column max, or set the option capacity to \"firm\".")
	return true, nil
}
