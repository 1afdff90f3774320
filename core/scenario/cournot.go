package scenario

import (
	"encoding/json"
	"slices"

	"dnehb/core/game"
	"dnehb/core/internal/field"
	"dnehb/core/internal/files/read"
)

// Cournot is a Nash-Cournot game, written out.
type Cournot struct {
	Kind    kindOf[Cournot] `json:"kind"`
	Markets []Market        `json:"markets" field:"required"`
	Firms   []Firm          `json:"firms" field:"required"`
	Bounds
}

// Market sells at the price Intercept − Slope × the total quantity.
type Market struct {
	Name      string  `json:"name,omitempty"`
	Intercept float64 `json:"intercept" field:"required"`
	Slope     float64 `json:"slope" field:"required"`
	// Capacity, if not nil, limits the total quantity, as a shared constraint.
	Capacity *float64 `json:"capacity,omitempty"`
}

// Firm sells a quantity in each of its Markets, at the cost xᵀQx + qᵀx.
type Firm struct {
	Name      string     `json:"name,omitempty"`
	Markets   []int      `json:"markets" field:"required"`
	Quadratic CostMatrix `json:"Q" field:"required"`
	Linear    []float64  `json:"q" field:"required"`
}

// CostMatrix is a firm's Q: Full, or Diagonal when Full is nil.
type CostMatrix struct {
	Diagonal []float64
	Full     [][]float64
}

// MarshalJSON writes a list of numbers or a list of rows.
func (q CostMatrix) MarshalJSON() ([]byte, error) {
	if q.Full == nil {
		return json.Marshal(q.Diagonal)
	}
	return json.Marshal(q.Full)
}

func decodeCostMatrix(p field.Path, value any) (q CostMatrix, err error) {
	var target any = &q.Diagonal
	if entries, _ := value.([]any); len(entries) > 0 {
		if _, isRow := entries[0].([]any); isRow {
			target = &q.Full
		}
	}
	err = decoders.Decode(p, value, target)
	return q, err
}

func (Cournot) kindName() string { return "cournot" }

// Size implements Game.
func (g Cournot) Size() (agents, decisions int) {
	for _, firm := range g.Firms {
		decisions += len(firm.Markets)
	}
	return len(g.Firms), decisions
}

func (g Cournot) validate(p field.Path) error {
	firms, markets := p.Dot("firms"), p.Dot("markets")
	m, n := g.Size()
	if err := field.First(validateSize(firms, firms, m, n), markets.Limit(len(g.Markets), MaxDecisions, "markets")); err != nil {
		return err
	}
	if len(g.Markets) == 0 {
		return markets.Errorf("found none; the game needs at least one market")
	}
	for h, market := range g.Markets {
		if err := field.First(
			markets.At(h).Dot("intercept").Number(market.Intercept, field.Finite),
			markets.At(h).Dot("slope").Number(market.Slope, field.NonNegative),
		); err != nil {
			return err
		}
	}
	for i, firm := range g.Firms {
		if err := firm.validate(firms.At(i), g.Markets); err != nil {
			return err
		}
	}
	for _, h := range capacities(g) {
		at := markets.At(h).Dot("capacity")
		if err := at.Number(*g.Markets[h].Capacity, field.Finite); err != nil {
			return err
		} else if g.capacity(h).Columns == nil {
			return at.Errorf("no firm sells in this market, so it constrains nobody")
		}
	}
	return nil
}

func (f Firm) validate(p field.Path, markets []Market) error {
	const each = "market that the firm sells in"
	size := len(f.Markets)
	if size == 0 {
		return p.Dot("markets").Errorf("found none; a firm must sell in at least one market")
	}
	for d, h := range f.Markets {
		if h < 0 || h >= len(markets) {
			return p.Dot("markets").At(d).Refuse(h, "the number of a market, from 0 to %d", len(markets)-1)
		}
		if slices.Contains(f.Markets[:d], h) {
			return p.Dot("markets").At(d).Errorf("found market %d a second time; a firm sells in a market once", h)
		}
	}
	if err := p.Dot("q").Numbers(f.Linear, size, each, field.Finite); err != nil {
		return err
	}
	if f.Quadratic.Full != nil {
		if err := validateMatrix(p.Dot("Q"), f.Quadratic.Full, size, size, each, each, field.Finite); err != nil {
			return err
		}
		return f.validateFull(p.Dot("Q"), markets)
	}
	if err := p.Dot("Q").Numbers(f.Quadratic.Diagonal, size, each, field.NonNegative); err != nil {
		return err
	}
	for d, h := range f.Markets {
		if f.Quadratic.Diagonal[d] == 0 && markets[h].Slope == 0 {
			return p.Dot("Q").At(d).Errorf("found 0; %s", read.FlatCost)
		}
	}
	return nil
}

// validateFull wants Q positive semidefinite, and definite once the markets' slopes are added.
func (f Firm) validateFull(p field.Path, markets []Market) error {
	q := f.Quadratic.Full
	if err := validateSymmetric(p, q, 0, len(q)); err != nil {
		return err
	}
	if !definite(q, 0, len(q), func(d int) float64 { return 1e-12*q[d][d] + 1e-300 }) {
		return p.Errorf("it is neither positive definite nor semidefinite, so the firm's cost falls without end")
	}
	if !definite(q, 0, len(q), func(d int) float64 { return markets[f.Markets[d]].Slope }) {
		return p.Errorf("it is not positive definite, and the firm's markets have a price slope of 0, so the game is singular")
	}
	return nil
}

func (g Cournot) build(uint64) game.Game {
	markets, firms := make([]game.Market, len(g.Markets)), make([]game.Firm, len(g.Firms))
	for h, market := range g.Markets {
		markets[h] = game.Market{Intercept: market.Intercept, Slope: market.Slope}
	}
	for i, f := range g.Firms {
		firms[i] = game.Firm{Markets: f.Markets, Diagonal: f.Quadratic.Diagonal, Full: f.Quadratic.Full, Linear: f.Linear}
	}
	return game.NewCournot(markets, firms)
}
