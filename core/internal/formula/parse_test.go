package formula

import (
	"strings"
	"testing"
)

func scopeOf(t *testing.T, names string) *Scope {
	s := NewScope()
	for name := range strings.FieldsSeq(names) {
		if err := s.Variable("vars", name); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func TestTwoReadingsAreRefusedWithBothAndSettledAsTheGrammarReads(t *testing.T) {
	for _, c := range []struct{ names, text, readings, settled string }{
		{"e1", "e1^2 - 2e1", "2e1 could mean 20 or 2*e1", "e1^2 - 20"},
		{"e_1", "0.5e1^2", "5 or 0.5*e1", "5^2"},
		{"e", "2e-1", "0.2 or 2*e-1", "0.2"},
		{"E2 x", "x + 3E2", "300 or 3*E2", "x + 300"},
		{"e1 e2", "2e1e2 + 3e1 e2", "(20)e2 or 2*e1e2", "(20)e2 + 30 e2"},
		{"e1x x", "2e1x", "(20)x or 2*e1x", "(20)x"},
		{"x", "-x*e^-0.5x", "e^(-0.5)*x or e^(-0.5x)", "-x*e^(-0.5)x"},
		{"y", "-e^2y", "e^(2)*y or e^(2y)", "-e^(2)y"},
		{"y", "2^3 (y + 1)", "2^(3)*(y + 1) or 2^(3 (y + 1))", "2^(3) (y + 1)"},
		{"x y", "x^-2y", "x^(-2)*y or x^(-2y)", "x^(-2)y"},
		{"y", "3y^1/2", "y^(1)/2 or y^(1/2)", "3y^(1)/2"},
		{"x y", "y**-1/(1 - e)", "y**(-1)/(1 - e) or y**(-1/(1 - e))", "y**(-1)/(1 - e)"},
		{"x", "e^-x^2/2", "e^(-x^2)/2 or e^(-x^2/2)", "e^(-x^2)/2"},
		{"x", "√2x", "√(2)*x or √(2x)", "√(2)x"},
		{"x e1", "e^2e1x", "(20)x or 2*e1x", "e^((20))x"},
	} {
		s := scopeOf(t, c.names)
		source := Source{Path: "cost", Text: c.text}
		if _, err := Parse(source, s); err == nil || !strings.Contains(err.Error(), c.readings) {
			t.Errorf("%s: got %v, want %s", c.text, err, c.readings)
		}
		compiler := s.newCompiler()
		tree, _, _ := parse(source, s, true)
		before, err := compiler.build(tree)
		if settled := Settle(source, s, true); err != nil || settled != c.settled {
			t.Fatalf("%s is settled as %q, %v; want %s", c.text, settled, err, c.settled)
		}
		if after, err := compiler.read("", Source{Text: c.settled}); err != nil || after != before {
			t.Errorf("%s is another formula than %s: %v", c.settled, c.text, err)
		}
	}
}

func TestTypesettingShowsHowAFormulaWasRead(t *testing.T) {
	bare := strings.NewReplacer(" ", "", "{x}", "x", "{y}", "y", "{2}", "2")
	for text, want := range map[string]string{
		"x^2/2": `\frac{x^2}2`, "x^2y": `{x^2}·y`, "e²y": `{{e}^2}·y`, "-x^2": `−{x^2}`, "(-x)^2": `{(−x)}^2`, "x - (y - 2)": `x−{(y−2)}`,
		"2e1 + 1e-9x": `20+{{10^{−9}}·x}`, "√(x_1)": `\sqrt{x_{1}}`, "ln[price]": `"ln"{("price")}`, "e^x/(1 + y)": `\frac{{e}^x}{1+y}`,
		`\sum_{k<2} x_k`: `∑_{k=1}^{1}{x_{k}}`, "y^{+} - |x|": `"max"{(y,0)}−{{|x|}}`,
		"(x + y)(x - y)": `{(x+y)}·{(x−y)}`, "x^0.5y^0.5": `{x^{0.5}}·{y^{0.5}}`,
	} {
		tree, err := parseSurely(Source{Text: text}, scopeOf(t, "x y x1 price"))
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := bare.Replace(tree.Typeset()); got != want {
			t.Errorf("%s is set as %s, want %s", text, got, want)
		}
	}
}
