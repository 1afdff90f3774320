package numpy

import (
	"fmt"
	"slices"
	"strings"

	"dnehb/core/internal/formula"
	"dnehb/core/internal/language/ops"
)

// Formulas are the costs of a game that is not quadratic.
type Formulas struct {
	Variables []string
	// Terms each come after those that they use.
	Terms []formula.Definition
	Costs []formula.Tree
	// Payoffs marks the Costs that are maximised.
	Payoffs []bool
	Shared  []Constraint
	// Order has each column's place among the variables and then the multipliers. Steps scale the latter's gradients; nil means 1.
	Order []int
	Steps []float64
}

// Constraint has g = Row·x − Limit or, where Row is nil, Left − Right.
type Constraint struct {
	Row         []float64
	Limit       float64
	Left, Right formula.Tree
}

// cost writes the function cost(i, x), with what player i pays for the shared constraints.
func (g *Formulas) cost() string {
	f, declared := newFunction(), map[string]bool{}
	var point []string
	for _, name := range g.Variables {
		point, declared[name] = append(point, f.name(name)), true
	}
	for _, term := range g.Terms {
		declared[term.Name] = true
	}
	for c := range g.Shared {
		point = append(point, fmt.Sprint("price", c))
	}
	write := func(indent int, tree formula.Tree) string {
		return f.translate(indent, tree, func(at int, a, b expression) expression {
			term := tree.Terms[at]
			if term.Kind == formula.Name && !declared[term.Name] {
				return constant(term.Name)
			}
			return f.written(term, a, b)
		})
	}
	columns := slices.Clone(point)
	for column, place := range g.Order {
		columns[column] = point[place]
	}
	f.line(0, "def cost(i, x):")
	f.line(1, "%s = x", strings.Join(columns, ", "))
	for _, term := range g.Terms {
		f.line(1, "%s = %s", f.name(term.Name), write(1, term.Tree))
	}
	f.line(1, "paid = 0.0")
	for c, constraint := range g.Shared {
		if price := point[len(g.Variables)+c]; constraint.Row == nil {
			f.line(1, "paid = paid + %s*(%s - (%s))", price, write(1, constraint.Left), write(1, constraint.Right))
		} else {
			f.line(1, "paid = paid + %s*%s", price, constraint.linear(point))
		}
	}
	for player, tree := range g.Costs {
		f.line(1, "if i == %d:", player)
		f.line(2, "return paid %s (%s)", map[bool]string{false: "+", true: "-"}[g.Payoffs[player]], write(2, tree))
	}
	return f.String()
}

func (c Constraint) linear(point []string) string {
	terms := []string{number(-c.Limit)}
	for j, entry := range c.Row {
		if entry != 0 {
			terms = append(terms, number(entry)+"*"+point[j])
		}
	}
	return "sum([" + strings.Join(terms, ", ") + "])"
}

// scales writes what the slopes are multiplied by: 1 for an action, and minus its step for a multiplier, which climbs.
func (g *Formulas) scales() string {
	scales := slices.Repeat([]string{"1.0"}, len(g.Variables)+len(g.Shared))
	for column, place := range g.Order {
		if c := place - len(g.Variables); c >= 0 && g.Steps != nil {
			scales[column] = number(-g.Steps[c])
		} else if c >= 0 {
			scales[column] = "-1.0"
		}
	}
	return "scales = np.array([" + strings.Join(scales, ", ") + "])\n"
}

// derivatives writes the table's slopes, for dual.py.
func derivatives() string {
	const lambda = "lambda g, a, b, y: "
	spellings, table := []string{"^", "**"}, ""
	for _, entry := range ops.Table {
		if entry.Value != nil && entry.Python != "" && entry.Name >= "a" {
			spellings = append(spellings, entry.Name+"(", entry.Python+"(")
		}
		if entry.Slopes != nil && !entry.Hidden {
			table += fmt.Sprintf("    %s: [%s%s],\n", entry.Python, lambda, strings.Join(entry.Slopes, ", "+lambda))
		}
	}
	return strings.NewReplacer(spellings...).Replace(table)
}
