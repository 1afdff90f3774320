package scenario

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"dnehb/core/game"
	"dnehb/core/internal/field"
	"dnehb/core/internal/formula"
)

// MaxConstraints is the limit on a game's shared constraints, capacities included.
const MaxConstraints = 500

// Constraint binds the agents together: Row·x and Limit stand in a Relation or, in a formula game, Text says it all.
type Constraint struct {
	Name string    `json:"name,omitempty"`
	Text string    `json:"text,omitempty"`
	Row  []float64 `json:"row,omitempty"`
	// Relation is "<=", ">=" or "=".
	Relation string   `json:"relation,omitempty"`
	Limit    *float64 `json:"limit,omitempty"`
	// Keeper holds the multiplier. nil is the owner of the first decision in the constraint.
	Keeper *int `json:"keeper,omitempty"`
}

type constraintMembers Constraint

// MarshalJSON writes one that is only text as text.
func (c Constraint) MarshalJSON() ([]byte, error) {
	if c.Text = formula.ForSaving(c.Text); c.bare() {
		return json.Marshal(c.Text)
	}
	return json.Marshal(constraintMembers(c))
}

func (c Constraint) bare() bool {
	return c.Text != "" && c.Name == "" && c.Keeper == nil && c.Row == nil
}

func decodeConstraint(p field.Path, value any) (Constraint, error) {
	var c constraintMembers
	if text, isText := value.(string); isText && text == "" {
		return Constraint{}, p.Refuse(value, `a constraint, such as "x + y <= 4"`)
	} else if isText {
		return Constraint{Text: text}, decoders.Decode(p, value, &c.Text)
	}
	err := decoders.Decode(p, value, &c)
	return Constraint(c), err
}

func (c Constraint) source(p field.Path) formula.Source {
	if !c.bare() {
		p = p.Dot("text")
	}
	return formula.Source{Path: p, Text: c.Text}
}

func (c Constraint) validate(p field.Path, g Game) error {
	_, decisions := g.Size()
	if c.Keeper != nil {
		if err := validateAgent(p.Dot("keeper"), *c.Keeper, g); err != nil {
			return err
		}
	}
	switch _, typed := g.(Formula); {
	case c.Text != "" && !typed:
		return p.Errorf("only a formula game has names for its decisions; give row, relation and limit")
	case c.Text != "" && (c.Row != nil || c.Relation != "" || c.Limit != nil):
		return p.Errorf("it has both text and a row, a relation or a limit; give the one or the others")
	case c.Text != "":
		return nil
	case c.Limit == nil:
		return p.Dot("limit").Errorf("it is missing, and has no default")
	case len(c.Row) == decisions && slices.Max(c.Row) == 0 && slices.Min(c.Row) == 0:
		return p.Dot("row").Errorf("every entry is 0, so it constrains nobody")
	}
	return field.First(
		p.Dot("row").Numbers(c.Row, decisions, "decision", field.Finite),
		field.OneOf(p.Dot("relation"), c.Relation, "<=", ">=", "="),
		p.Dot("limit").Number(*c.Limit, field.Finite),
	)
}

// capacities lists the markets that have one.
func capacities(g Game) (markets []int) {
	written, _ := g.(Cournot)
	for h, market := range written.Markets {
		if market.Capacity != nil {
			markets = append(markets, h)
		}
	}
	return markets
}

// link is one constraint as the game has it. An entry of Shared that is a chain, such as -1 ≤ x − y ≤ 1, gives several.
type link struct {
	Constraint
	entry      int
	comparison formula.Comparison
}

// links gives one for an entry that cannot be split, and the first such fault.
func (b Bounds) links(p field.Path) (all []link, fault error) {
	for entry, c := range b.Shared {
		var chain []formula.Comparison
		if c.Text != "" {
			var err error
			chain, err = formula.Comparisons(c.source(p.At(entry)))
			fault = cmp.Or(fault, err)
		}
		if chain == nil {
			chain = []formula.Comparison{{}}
		}
		for _, comparison := range chain {
			l := link{c, entry, comparison}
			if l.Name = cmp.Or(c.Name, comparison.Text, fmt.Sprint("Constraint ", entry+1)); c.Name != "" && len(chain) > 1 {
				l.Name += ": " + comparison.Text
			}
			all = append(all, l)
		}
	}
	return all, fault
}

func linksOf(g Game) []link {
	all, _ := g.bounds().links("")
	return all
}

func countConstraints(g Game) int { return len(capacities(g)) + len(linksOf(g)) }

func validateConstraintCount(p field.Path, g Game) error {
	shared := p.Dot("shared")
	if err := shared.Limit(len(capacities(g))+len(g.bounds().Shared), MaxConstraints, "constraints"); err != nil {
		return err
	}
	agents, decisions := g.Size()
	count := countConstraints(g)
	return field.First(
		shared.Limit(count, MaxConstraints, "constraints"),
		shared.Limit(decisions+count, MaxDecisions, "decisions and multipliers"),
		shared.Limit(agents*(decisions+count), MaxGuesses, "guesses (agents × decisions and multipliers)"),
	)
}

// validateGame is the game's own check, and then that of its bounds and its constraints.
func validateGame(g Game) error {
	const p = field.Path("game")
	if err := g.validate(p); err != nil {
		return err
	}
	_, decisions := g.Size()
	if err := field.First(g.bounds().validate(p, decisions), validateConstraintCount(p, g)); err != nil || countConstraints(g) == 0 {
		return err
	}
	for c, constraint := range g.bounds().Shared {
		if err := constraint.validate(p.Dot("shared").At(c), g); err != nil {
			return err
		}
	}
	return validateFeasible(p, g, sharedOf(g, []int{0, decisions}))
}

func validateFeasible(p field.Path, g Game, s *game.Shared) error {
	_, decisions := g.Size()
	box, markets := g.bounds().box(decisions), capacities(g)
	conflict := s.Conflict(box)
	if conflict == nil {
		return nil
	}
	var names []string
	for _, c := range conflict[:min(len(conflict), 8)] {
		names = append(names, fmt.Sprintf("%q", field.Shorten(s.Constraints[c].Name)))
	}
	words := strings.Join(names, " and ") + map[bool]string{true: " and more"}[len(conflict) > len(names)]
	words += map[bool]string{true: " together"}[len(conflict) > 1] + map[bool]string{true: " within the bounds"}[box.Bounded()]
	last := conflict[len(conflict)-1]
	if last < len(markets) {
		return p.Dot("markets").At(markets[last]).Dot("capacity").Errorf("no actions satisfy %s", words)
	}
	return p.Dot("shared").At(linksOf(g)[last-len(markets)].entry).Errorf("no actions satisfy %s", words)
}

// sharedOf builds a valid game's constraints, capacities first. It is nil where there are none.
func sharedOf(g Game, offsets []int) *game.Shared {
	var all []game.Constraint
	var keepers []*int
	for _, h := range capacities(g) {
		all, keepers = append(all, g.(Cournot).capacity(h)), append(keepers, nil)
	}
	var compiled *compiledFormula
	for c, written := range linksOf(g) {
		built := written.linear()
		if written.Text != "" {
			if compiled == nil {
				compiled, _ = g.(Formula).compiled("game")
			}
			built = typedConstraint(compiled.constraints[c], offsets[len(offsets)-1])
		}
		built.Name = written.Name
		all, keepers = append(all, built), append(keepers, written.Keeper)
	}
	for c, keeper := range keepers {
		after, _ := slices.BinarySearch(offsets, all[c].Columns[0]+1)
		if all[c].Keeper = after - 1; keeper != nil && len(offsets) > 2 {
			all[c].Keeper = *keeper
		}
	}
	return game.NewShared(offsets, all)
}

func (c Constraint) linear() (built game.Constraint) {
	if c.Limit == nil {
		return built
	}
	sign := map[bool]float64{false: 1, true: -1}[c.Relation == ">="]
	built.Equality, built.Limit = c.Relation == "=", sign**c.Limit
	for j, entry := range c.Row {
		if entry != 0 {
			built.Columns, built.Row = append(built.Columns, j), append(built.Row, sign*entry)
		}
	}
	return built
}

func typedConstraint(c formula.Constraint, decisions int) game.Constraint {
	built, outputs := game.Constraint{Equality: c.Equality, Columns: c.Columns}, make([]float64, 1+len(c.Columns))
	if c.Linear && c.Program.Clone().Try(make([]float64, decisions), outputs) {
		built.Row, built.Limit = outputs[1:], 0-outputs[0]
	} else {
		built.Smooth = c.Program
	}
	return built
}

func (g Cournot) capacity(market int) game.Constraint {
	built := game.Constraint{Name: "Capacity of " + cmp.Or(g.Markets[market].Name, fmt.Sprint("Market ", market+1)), Limit: *g.Markets[market].Capacity}
	first := 0
	for _, firm := range g.Firms {
		if d := slices.Index(firm.Markets, market); d >= 0 {
			built.Columns, built.Row = append(built.Columns, first+d), append(built.Row, 1)
		}
		first += len(firm.Markets)
	}
	return built
}
