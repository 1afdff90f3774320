package scenario_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"dnehb/core/internal/testkit"
	"dnehb/core/method"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

func sharing(constraints string, rest ...string) string {
	return `{"game":{"kind":"formula","players":[{"vars":["x"],"cost":"(x-6)^2"},{"vars":["y"],"cost":"(y-8)^2"}],"shared":[` +
		constraints + `]` + append(rest, "")[0] + `}}`
}

func TestVariationalEquilibriaAndTheirMultipliers(t *testing.T) {
	for constraints, want := range map[string][]float64{
		`"x + y ≤ 4"`: {1, 3, 10}, `"4 >= x + y"`: {1, 3, 10}, `"x + y = 20"`: {9, 11, -6}, `"x + y <= 99"`: {6, 8, 0},
		`"x² + y² <= 5²"`: {3, 4, 1}, `"x^2 + y^2 = 400"`: {12, 16, -0.5}, `"exp(x) <= e", "y >= 9"`: {1, 9, 10 / math.E, 2},
		`{"row":[1,-1],"relation":">=","limit":0,"keeper":1}`: {7, 7, 2}, `"x^2 + y^2 <= 25e-12"`: {3e-6, 4e-6, 2e6 - 1},
	} {
		run, err := testkit.Parse(t, sharing(constraints)).Start()
		testkit.Must(t, err)
		state := run.State()
		testkit.Near(t, constraints, slices.Concat(state.Equilibrium, state.EquilibriumMultipliers), want, 1e-9*floats.Norm(want, 2))
		if len(state.Equilibria) != 1 || state.Continuum {
			t.Errorf("%s: %v", constraints, state.Equilibria)
		}
	}
}

func TestConstraintsThatRepeatEachOtherLeaveOneEquilibrium(t *testing.T) {
	for _, constraints := range []string{`"x + y <= 7", "2x + 2y <= 14", "x + y = 7"`, `"x² + y² <= 25", "3x + 4y <= 25"`} {
		setup, err := testkit.Parse(t, sharing(constraints)).Setup()
		testkit.Must(t, err)
		if len(setup.Equilibria) != 1 || setup.Continuum {
			t.Errorf("%s: %v, continuum %v", constraints, setup.Equilibria, setup.Continuum)
		}
	}
}

func TestBadConstraintsAreRefusedByName(t *testing.T) {
	for _, c := range [][4]string{
		{`"x <= 9", "x + y <= 1", "y <= 9", "x + y >= 2"`, "", "game.shared[3]", `satisfy "x + y <= 1" and "x + y >= 2" together`},
		{`{"name":"Dam","row":[1,1],"relation":"=","limit":-1}`, `,"lower":0`, "game.shared[0]", `satisfy "Dam" within the bounds`},
		{`"x² + y² <= -1"`, "", "game.shared[0]", "no actions satisfy"},
		{`"x² + y² <= 1", "x + y >= 1.5"`, "", "game.shared[1]", "together"},
		{`"exp(x) + y² <= -1e-3"`, "", "game.shared[0]", "no actions satisfy"},
		{`"1e-9x + 1e9y <= 1", "1e-9x >= 2"`, `,"lower":0`, "game.shared[1]", "together within"},
		{`"x + y"`, "", "game.shared[0]", "needs one of"}, {`"x < 1"`, "", "game.shared[0]", "its own edge"},
		{`"0 <= x < 1"`, "", "game.shared[0]", "column 8, < leaves out"}, {`"1 <= 2"`, "", "game.shared[0]", "no variable"},
		{`"x ≤ 1 + w"`, "", "game.shared[0]", `column 9, the name "w"`}, {`{"row":[1],"relation":"=","limit":1}`, "", "game.shared[0].row", "2"},
		{`{"row":[1,1],"relation":"<"}`, "", "game.shared[0].limit", "missing"}, {`{"text":"x<=1","keeper":2}`, "", "game.shared[0].keeper", "0 to 1"},
	} {
		_, err := scenario.Parse([]byte(sharing(c[0], c[1])))
		testkit.Refused(t, err, c[2], c[3])
	}
}

// The constraints pass through or beside a drawn point, so something satisfies them. The conditions are checked without the solver's code.
func TestTheSolverMeetsTheConditionsOfRandomConstraints(t *testing.T) {
	testkit.Check(t, func(t *rapid.T) {
		g := testkit.Quadratic(t, 0.3)
		n, unit := len(g.B), math.Pow10(rapid.IntRange(-6, 6).Draw(t, "unit"))
		inside := testkit.Numbers(t, n, 0, unit)
		floats.Scale(unit, g.B)
		g.Bounds = scenario.Bounds{Lower: scenario.Bound{All: new(0.0)}}
		for range rapid.IntRange(1, n+2).Draw(t, "constraints") {
			row, relation := testkit.Numbers(t, n, -1, 1), rapid.SampledFrom([]string{"<=", "<=", ">=", "="}).Draw(t, "relation")
			row[0] += math.Copysign(0.1, row[0])
			floats.Scale(math.Pow10(rapid.IntRange(-4, 4).Draw(t, "size")), row)
			spare := map[string]float64{"<=": 0.05, ">=": -0.05}[relation] * unit * floats.Norm(row, 2)
			if relation == "=" && slices.ContainsFunc(g.Shared, func(c scenario.Constraint) bool { return c.Relation == "=" }) {
				continue
			}
			g.Shared = append(g.Shared, scenario.Constraint{Row: row, Relation: relation, Limit: new(floats.Dot(row, inside) + spare)})
		}
		s := scenario.Default()
		s.Game = g
		setup, err := s.Setup()
		testkit.Must(t, err)
		x, f := setup.Equilibrium, slices.Clone(g.B)
		for j := range f {
			f[j] += floats.Dot(g.A[j], x)
		}
		for c, constraint := range g.Shared {
			sign, length := map[bool]float64{false: 1, true: -1}[constraint.Relation == ">="], floats.Norm(constraint.Row, 2)
			price, excess := setup.Multipliers[0][c], sign*(floats.Dot(constraint.Row, x)-*constraint.Limit)/length
			floats.AddScaled(f, sign*price, constraint.Row)
			if constraint.Relation != "=" {
				excess = min(price*length, -excess)
			}
			testkit.Near(t, "complementarity", []float64{excess}, []float64{0}, 1e-8*unit)
		}
		for j := range f {
			testkit.Near(t, "stationarity", []float64{min(x[j], f[j])}, []float64{0}, 1e-8*unit)
		}
	})
}

func TestEveryMethodFindsTheShadowPrice(t *testing.T) {
	for _, m := range method.Library() {
		for constraints, price := range map[string]float64{`"x + y <= 4"`: 10, `{"text":"x²/10 + y²/10 <= 2.5","keeper":1}`: 10} {
			s := testkit.Parse(t, sharing(constraints, `,"lower":0,"clipGuesses":true`))
			s.Algorithm = scenario.Algorithm{Name: seek.Method(m.Name), Alpha: scenario.Same(0.05), Beta: scenario.Same(0.2)}
			s.Stop = seek.Stop{Rule: seek.OnResidual, Tolerance: 1e-8, MaxIterations: 50_000}
			state, err := s.Run()
			testkit.Must(t, err)
			testkit.Near(t, fmt.Sprint(m.Name, constraints, state.Status), append(state.Multipliers, state.Distance, state.Slacks[0]), []float64{price, 0, 0}, 1e-6)
		}
	}
}

func TestAShockMovesTheShadowPrice(t *testing.T) {
	state, err := testkit.Parse(t, `{"game":{"kind":"cournot","markets":[{"intercept":20,"slope":1,"capacity":4}],
		"firms":[{"markets":[0],"Q":[0],"q":[2]},{"markets":[0],"Q":[0],"q":[2]}]},"algorithm":{"alpha":0.1},
		"stop":{"rule":"residual"},"events":[{"kind":"shock","market":0,"by":5,"at":50}]}`).Run()
	testkit.Must(t, err)
	testkit.Near(t, "price", slices.Concat(state.Multipliers, state.EquilibriumMultipliers, state.Actions), []float64{17, 17, 2, 2}, 1e-4)
}

func TestACapacityColumnIsReadByWhatItHolds(t *testing.T) {
	for _, c := range []struct {
		heading, option string
		cells           [3]string
		ofMarkets       bool
	}{
		{"capacity", "", [3]string{"4", "4", "9"}, true}, {"capacity", "", [3]string{"4", "", ""}, true},
		{"capacity", "", [3]string{"4", "5", "9"}, false}, {"capacity", "", [3]string{"4", "4", "4"}, false},
		{"capacity", "market", [3]string{"4", "4", "4"}, true}, {"capacity", "firm", [3]string{"4", "4", "9"}, false},
		{"Market capacity", "", [3]string{"4", "4", "4"}, true},
	} {
		text := fmt.Sprintf("firm,market,quadratic,linear,intercept,slope,%s\nA,N,1,1,9,1,%s\nB,N,1,1,9,1,%s\nB,S,1,1,9,1,%s", c.heading, c.cells[0], c.cells[1], c.cells[2])
		read, err := scenario.ImportGame([]byte(text), scenario.ImportOptions{Capacity: c.option})
		testkit.Must(t, err)
		if g := read.(scenario.Cournot); (g.Markets[0].Capacity != nil) != c.ofMarkets || (g.Upper.Each == nil) != c.ofMarkets {
			t.Errorf("%+v is read as %+v", c, g)
		}
	}
}

func TestAConstraintWithNoSlopeOnItsEdgeMakesNoFalseEquilibria(t *testing.T) {
	for constraints, want := range map[string][]float64{`"(x + y - 1)^2 <= 0"`: {-0.5, 1.5}, `"(x - y)^2 = 0"`: {7, 7}} {
		setup, err := testkit.Parse(t, sharing(constraints)).Setup()
		testkit.Must(t, err)
		for _, x := range setup.Equilibria {
			testkit.Near(t, constraints, x, want, 1e-4)
		}
	}
}
