package scenario_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
)

var twoReadings = regexp.MustCompile(`, (.+) could mean (.+) or (.+): write`)

// followed is the text with the reading that an error offers first, or second, in place of what it quotes.
func followed(t *testing.T, text string, err error, reading int) string {
	t.Helper()
	found := twoReadings.FindStringSubmatch(fmt.Sprint(err))
	if found == nil || !strings.Contains(text, found[1]) {
		t.Fatalf("%s: got %v, want two readings of a part of it", text, err)
	}
	return strings.Replace(text, found[1], found[2+reading], 1)
}

func TestGamesAsBooksPrintThem(t *testing.T) {
	for _, c := range storedGames(t, "notation.json") {
		t.Run(c.Name, func(t *testing.T) {
			text := `{"game":` + string(c.Game) + `}`
			if _, err := scenario.Parse([]byte(text)); c.Ambiguous {
				text = followed(t, text, err, 1)
			}
			link, err := scenario.Link{Scenario: testkit.Parse(t, text)}.Encode()
			testkit.Must(t, err)
			opened, err := scenario.DecodeLink(link)
			testkit.Must(t, err)
			for _, s := range []scenario.Scenario{testkit.Parse(t, text), opened.Scenario} {
				setup, err := s.Setup()
				if testkit.Must(t, err); len(setup.Equilibria) != 1 || !holds(setup.Equilibria, c.Equilibria[0], 1e-5) {
					t.Errorf("got %v, want %v", setup.Equilibria, c.Equilibria)
				}
			}
		})
	}
}

// The values at which secondCost reads a formula. It is the second player's, so i is 2.
const (
	q1, q2, q3 = 1.5, 2.5, 4.0
	c1, c2, c3 = 3.0, 5.0, 7.0
	total      = q1 + q2 + q3
)

// secondCost reads a formula in a family with the variables q_i, p_i and e_i, of which the last two are 1.
func secondCost(count int, text string) (float64, error) {
	let := map[string]scenario.Term{
		"a": {Number: 6}, "b": {Number: 0.5}, "ab2": {Number: 9}, "b2": {Number: 8}, "n": {Number: float64(count)}, "alpha": {Number: 0.25}, `\theta`: {List: &[]float64{2, 4, 8}},
		"c": {List: &[]float64{c1, c2, c3}}, `$\bar{q}$`: {Formula: `\frac1n \sum_{i=1}^n q_i`}, "price": {Formula: "a - q_1"}, "q_{max}": {Number: 10},
	}
	s := scenario.Default()
	s.Game = scenario.Formula{Let: let, Players: []scenario.Player{{Count: &scenario.Term{Formula: "n"}, Vars: []string{"q_i", "p_i", "e_i"}, Cost: "0*q_i*p_i*e_i + " + text}}}
	if err := s.Validate(); err != nil {
		return 0, err
	}
	return scenario.Unsolved(s.Game).Cost(1, []float64{q1, 1, 1, q2, 1, 1, q3, 1, 1}[:3*count]), nil
}

func checkCost(t *testing.T, count int, text string, want float64) {
	t.Helper()
	if got, err := secondCost(count, text); err != nil || !(math.Abs(got-want) <= 1e-13*math.Abs(want)) {
		t.Errorf("%s is %v, %v; want %v", text, got, err, want)
	}
}

func TestPastedFormulasReadAsTheyPrint(t *testing.T) {
	const squares = (q2-q1)*(q2-q1) + (q2-q3)*(q2-q3)
	for text, want := range map[string]float64{
		// LaTeX
		`$\frac{a}{b}q_i$.`: 12 * q2, `\frac12 q_i^2 + \tfrac ab`: q2*q2/2 + 12, `\[ 2\,\sqrt{q_3}\cdot\sqrt[3]{b2} \times 3 , \]`: 24,
		`\left[a - b\bigl(q_1 + q_2\bigr)\right]q_i`: 4 * q2, `\ln q_i + \log_2 b2 + \log_{10}(100) + log10(10)`: math.Log(q2) + 6,
		`\alpha\theta_i q^2_i + \theta_{1}q^{3}_{1} + α`: q2*q2 + 2*q1*q1*q1 + 0.25, `\mathrm{e}^{-q_i} + ae^{q_1}`: math.Exp(-q2) + 6*math.Exp(q1),
		`\text{price} \cdot \bar q / q_{\max}`: 4.5 * total / 30, `\exp\left\{-\frac{q_i}{2}\right\} &+ \ln q_1 \ln q_3`: math.Exp(-q2/2) + math.Log(q1)*math.Log(q3),
		`{\displaystyle \sum _{j=1}^{n}\theta _{j}+\log _{2}b2+\min _{j}q_{j}}`: 18.5, `q^b_3 + q^\alpha_i + e^a_i`: 3 + math.Pow(q2, 0.25), `q̄ + \Sigma_j q_j`: 4 * total / 3,
		// programs
		`np.exp(q_i).^2 + Abs[-b] + min([a, q_3, 9]);`: math.Exp(2*q2) + 4.5, `∑_(j=1)^n▒q_j`: total,
		// sums
		`\sum_{\ell \ne 1} q_\ell`:      q2 + q3,
		`\sum_{j \neq i} (q_i - q_j)^2`: squares, `∑_{j=1, j≠i}^{n} (q_i - q_j)^2`: squares, `\sum\limits_{\substack{k=1\\k\ne i}}^N (q_i-q_k)^2`: squares,
		`\sum_{j \in \mathcal{N} \setminus \{i\}} c_j q_j - 1`: c1*q1 + c3*q3 - 1, `(a - b\sum q_i)q_i`: (6 - total/2) * q2, `q_i/\sum_j q_j`: q2 / total,
		`\sum_{j<i} q_j + 10\sum_{j=i+1}^{n} q_j`: q1 + 10*q3, `∑ⱼ₌₁ⁿ qⱼ + Σq_j + bΣ_j q_j`: 2.5 * total, `\sum_{1 \le j \le n-1} j q_j`: q1 + 2*q2,
		`\sum_{t=0}^{3} b^t`: 1.875, `\sum_j \sum_{k>j} q_j q_k`: q1*q2 + q1*q3 + q2*q3, `\sum_j c_j q_j / \sum_j c_j`: (c1*q1 + c2*q2 + c3*q3) / 15,
		`sum(q_j)^2`: total * total, `∑_j (c_j) q_j`: c1*q1 + c2*q2 + c3*q3, `a \prod_{j \ne i} (1 + q_j)`: 6 * 2.5 * 5, `\prod_j \frac{q_j}{2}`: q1 * q2 * q3 / 8,
		`\min_j q_j + max(c_j) + \max_{j \ne i}\{q_j\}`: q1 + c3 + q3,
		// kinks
		`|q_1 - q_3| + 2|q_i - a||b|`: 6, `\left|1 - \lvert -q_3\rvert\right| + ||q_1| - a|`: 7.5, `(q_i - 1)^+ a - (1 - q_i)^+ - 2`: 7,
		`[q_i - 1]_+ + (q_i - 2)⁺ + q_i^{+} + (q_1)^+`: 6, `\max\{0, q_1, q_3\}`: q3, `max(0,1 - q_i) + min(a, q_3, c_i)`: 4,
		`2^+3 + (q_3)^+2 + (q_3)^-b`: 24.5,
		// names side by side
		`c_iq_i + c_1q_1 + bq_iq_3^2`: c2*q2 + c1*q1 + q2*8, `ciqi + q[1] + c(3)`: c2*q2 + q1 + c3, `aln(q_i) + bsum(q_j) + 2πb`: 6*math.Log(q2) + total/2 + math.Pi,
	} {
		checkCost(t, 3, text, want)
	}
	checkCost(t, 2, `q_j + 10q_{-i} + 100c_j + sum(q_j)`, 11*q1+100*c1+q1+q2)
}

func TestEachOfferedReadingIsThatReading(t *testing.T) {
	for text, want := range map[string][2]float64{
		`∑_{j≠i} (q_i - q_j)^2`: {0.25, 3.25}, `Σ(q_j)²`: {64, 24.5}, `sum_{j=1}^n(q_j - 2)^+`: {2, 2.5}, `sum (q_j)^2`: {64, 24.5},
		`\prod_{j \ne i} q_j a`: {36, 216}, `1/\sum_j q_j \cdot a`: {0.75, 1. / 48}, `\min_j q_j (-a)`: {-9, -24},
		`2pi`: {2 * math.Pi, 2}, `3 e^2`: {3 * math.E * math.E, 3}, `q_3^+ b`: {2, 2}, `q_3^+ - b`: {0.5, 3.5}, `(1 - q_3)^- a`: {1. / 729, 18},
		`\ln q_3 b`: {math.Log(4) / 2, math.Ln2}, `\ln q_3/2`: {math.Log(4) / 2, math.Ln2}, `2\frac{1}{4}`: {0.5, 2.25},
		`(1 - q_3)+ - a`: {-9, -6}, `(1 − q_3)+a`: {3, 0}, `a q_3 \quad (3)`: {72, 24}, `q3 i`: {8, q2 * q2 * q2}, `\log 2(q_3)`: {4 * math.Ln2, 2}, `e^c_i`: {math.Exp(c2), 1},
		`q_3^ab`: {2048, 64}, `q_3^1/2`: {2, 2}, `b[2]`: {1, 8}, `aab2`: {54, 288}, `√q_3a`: {12, math.Sqrt(24)}, `2^q_3b`: {8, 4},
	} {
		_, err := secondCost(3, text)
		for reading := range 2 {
			checkCost(t, 3, followed(t, text, err, reading), want[reading])
		}
	}
}

func TestAHintThatIsFollowedGivesTheGameThatWasMeant(t *testing.T) {
	for _, c := range []struct {
		// The error has the hint, and meant puts that in place of the slip.
		text, slip, hint string
		meant            float64
	}{
		{"a_i*q_i", "a_i", "write (a),", 6 * q2}, {"c*q_i", "c", "write (c_i) for this", c2 * q2}, {"q_i*q", "*q", `or (sum\(q_j\)) for their total`, q2 * total},
		{"prise*q_i", "prise", `did you mean "(price)"`, 4.5 * q2}, {"a3*q_i", "a3", `for a power, write (a\^3)`, 216 * q2},
		{"q_{-i}", "q_{-i}", `total, write (others\(q_j\))`, q1 + q3}, {"price(q_1)", "price(q_1)", "write (price) alone", 4.5},
	} {
		_, err := secondCost(3, c.text)
		found := regexp.MustCompile(c.hint).FindStringSubmatch(fmt.Sprint(err))
		if found == nil {
			t.Fatalf("%s: got %v, want %s", c.text, err, c.hint)
		}
		at := strings.LastIndex(c.text, c.slip)
		checkCost(t, 3, c.text[:at]+" "+found[1]+c.text[at+len(c.slip):], c.meant)
	}
	// A name that is merely like one of the game's is not offered: it would be accepted, and be another game.
	for _, text := range []string{"Q_i", "w*q_i", "c_4", "d_i", "asin(q_i)", "q_k"} {
		if _, err := secondCost(3, text); err == nil || strings.Contains(err.Error(), "did you mean") {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestWhatCannotBeReadSurelyIsRefusedWithItsCause(t *testing.T) {
	for text, words := range map[string]string{
		`\sum_{j \in N_i} q_j`: "the limits may be", `\sum_{j=1}^{5} q_j`: "there are 3", `\sum_{j=1}^{price} q_j`: "must be a whole number",
		`\max_{q_i} q_i`: "only what the player", `|q_1 - 2|q_2| + 1|`: "write abs(…)", `|q_1)`: "does not match", `\int q_i`: `command \int`,
		`max (a - q_i - q_j)q_i`: "only states the player's aim", `\sum_{j \in S} q_j`: "the limits may be", `\sum_{j=1}^c q_j`: "must be a whole number",
		`pow(q_i, 2)`: "the functions are", `q_1 + \cdots + q_n`: "sum(q_j)", `∑n j=1 qj`: "in braces", `g_{ij}q_i`: "only one index",
		`min(q_i, 1,000)`: "this comma", `\sin^2 q_i`: "sin(…)^2", `\tan q_i`: "the functions are", `1/ab`: "could mean", `\frac{1}`: "ends where",
	} {
		_, err := secondCost(3, text)
		testkit.Refused(t, err, "game.players[0].cost", words)
	}
	_, err := secondCost(2, `\sum_j q_j + c_j`)
	testkit.Refused(t, err, "game.players[0].cost", "c_j stands outside a sum")
}

func TestNewWordsGiveWayToDeclaredNames(t *testing.T) {
	let := map[string]scenario.Term{"max": {Number: 2}, "abs": {Number: 3}, "log2": {Number: 5}, "xy": {Number: 7}, "sum_k": {Number: 11}}
	s := typedGame(`max(x) + abs(x1) + log2(y) + xy + sum_k(y) + |x - 9| + \max(x, 20)`, let)
	testkit.Must(t, s.Validate())
	testkit.Near(t, "cost", []float64{scenario.Unsolved(s.Game).Cost(0, []float64{1, 1, 1})}, []float64{56}, 0)
}

func TestSumsRunOverPlayersWhoAreListedOneByOne(t *testing.T) {
	checkEquilibria(t, players(``, `q_1: -(9 - \sum_{j=1}^{2} q_j)q_1`, `q_2: -(12 - \sum_i q_i)q_2`), [][]float64{{2, 5}})
}

func TestAChainIsSeveralConstraints(t *testing.T) {
	const shared = `,"shared":[{"name":"Gap","text":"$-1 \\le x - y \\leq 1$"},"9 >= \\sum_{k=1}^2 k y ≥ 3"]`
	setup := checkEquilibria(t, players(shared, "x: (x - 5)^2", "y: (y + 4)^2"), [][]float64{{2, 1}})
	testkit.Near(t, "prices", setup.Multipliers[0], []float64{0, 6, 0, 4. / 3}, 1e-9)
	if name := setup.Shared.Constraints[1].Name; name != `Gap: x - y \leq 1` {
		t.Errorf("the second is called %q", name)
	}
	_, err := scenario.Parse([]byte(`{"game":` + players(`,"shared":["0 <= x <= 1", "3 <= x <= 4"]`, "x: x^2", "y: y^2") + `}`))
	testkit.Refused(t, err, "game.shared[1]", `"x <= 1" and "3 <= x"`)
}

func TestARulesEntryIsNotTakenForAProduct(t *testing.T) {
	for _, entry := range []string{"z[2]", "z(1)", "mix(z)[m - 1]", "z{3}"} {
		s := scenario.Default()
		s.Algorithm.Name, s.Algorithm.Rule = "rule", "z' = z - 0.1*"+entry
		testkit.Refused(t, s.Validate(), "algorithm.rule", "or one entry")
	}
	typed := testkit.Parse(t, `{"algorithm":{"name":"rule","rule":"param \\eta = 2\nv = mix(z)\nz' = v + \\beta\\left[z - last(z)\\right] - \\frac{eta}{2}\\alpha \\cdot log2(2) grad(v)"}}`)
	if state, err := typed.Run(); err != nil || state.Iteration != 1061 {
		t.Errorf("DNE-HB in LaTeX ends after %d: %v", state.Iteration, err)
	}
}

func TestARivalInAStoredLinkKeepsItsReading(t *testing.T) {
	link, err := scenario.Link{Scenario: scenario.Default(), View: []byte(`{"rivals":[{"name":"rule","rule":"z' = z[2]/2 # z[2]"}]}`)}.Encode()
	testkit.Must(t, err)
	if opened, err := scenario.DecodeLink(link); err != nil || string(opened.View) != `{"rivals":[{"name":"rule","rule":"z' = z*[2]/2 # z[2]"}]}` {
		t.Errorf("got %s, %v", opened.View, err)
	}
}

func TestAnyJumbleOfNotationIsReadOrRefusedByName(t *testing.T) {
	pieces := strings.Fields(`q_i q_j q c a e pi i j n 1 2 0.5 ( ( ) ) [ ] { { } } | | + - * / ^ ^ _ , = $ ² ⁺ ∑ Σ ⱼ ≠ . ; sum others min max ln log2
		\sum \prod \min _j _{j=1} _{j<i} _{k\ne i} ^n \frac \sqrt \left \right \log \ln \bar \text \alpha \theta \{ \} \ \, \le \end \lvert _{-i} ^+`)
	testkit.Check(t, func(t *rapid.T) {
		for range 30 {
			text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(append(pieces, " ", " ")), 1, 9).Draw(t, "pieces"), "")
			s := scenario.Default()
			g := scenario.Formula{Let: map[string]scenario.Term{"a": {Number: 2}, "α": {Formula: "q_i"}, "c": {List: &[]float64{1, 2}}}}
			g.Players, g.Shared = []scenario.Player{{Count: &scenario.Term{Number: 2}, Vars: []string{"q_i"}, Cost: text}}, []scenario.Constraint{{Text: text}}
			s.Game, s.Algorithm.Name, s.Algorithm.Rule = g, "rule", "z' ="+text
			g.Reading()
			saved, _ := json.Marshal(s)
			_, err := scenario.Import(saved, scenario.ImportOptions{})
			s.Algorithm = scenario.Default().Algorithm
			for _, err := range []error{err, s.Validate()} {
				if _, named := errors.AsType[*scenario.Error](err); err != nil && !named {
					t.Fatalf("%s: an unnamed error: %v", text, err)
				}
			}
		}
	})
}

func TestARuleThatWasSetAsideUnfinishedIsStillAsked(t *testing.T) {
	const view = `{"rules":[{"name":"rule","rule":"z' = z[2]"}]}`
	link, err := scenario.Link{Scenario: scenario.Default(), View: []byte(view)}.Encode()
	testkit.Must(t, err)
	if opened, err := scenario.DecodeLink(link); err != nil || string(opened.View) != view {
		t.Errorf("got %s, %v", opened.View, err)
	}
}
