package numpy

import (
	"testing"

	"dnehb/core/internal/formula"
)

func TestAFormulaKeepsItsOrderAndItsFloatsInPython(t *testing.T) {
	scope := formula.NewScope()
	for _, name := range []string{"x", "lambda", "θ"} {
		if err := scope.Variable("vars", name); err != nil {
			t.Fatal(err)
		}
	}
	for text, want := range map[string]string{
		"x - (1 - x)": "_x - (1.0 - _x)", "(-x)^2^3": "(-_x)**2.0**3.0", "-x^2": "-_x**2.0", "x/(2x)": "_x/(2.0*_x)", "1e21 lambda θ": "1e+21*_lambda*_1",
		"|x|^+": "np.maximum(np.abs(_x), 0.0)", `\log_2 x`: "np.log(_x)/np.log(2.0)", `\sum_{k=1}^2 k x`: "1.0*_x + 2.0*_x",
	} {
		tree, err := formula.Parse(formula.Source{Text: text}, scope)
		if err != nil {
			t.Fatal(err)
		}
		f := newFunction()
		if got := f.translate(0, tree, func(at int, a, b expression) expression { return f.written(tree.Terms[at], a, b) }); got != want {
			t.Errorf("%s is written %s, want %s", text, got, want)
		}
	}
}
