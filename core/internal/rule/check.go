package rule

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/formula"
)

var (
	leaves    = map[string]Op{"k": Iteration, "m": Agents, "degree": Degree, "me": Me, "perron": Perron}
	constants = map[string]float64{"pi": math.Pi, "π": math.Pi, "e": math.E}
)

// checker turns statements into nodes.
type checker struct {
	builder
	names map[string]int
	// kinds has the kind that each state is taken to have, where its start would say less.
	kinds map[string]Kind
	// widened says that a state's update has changed one of those, so that all must be checked again.
	widened   bool
	exchanges int
	// declared has where each state and parameter comes, for lines that use it too soon.
	declared map[string]int
	starting bool
}

// Parse reads and checks a rule. Its error has the path, the line and the column.
func Parse(p field.Path, text string) (*Rule, error) {
	all, err := statements(p, text)
	if err != nil {
		return nil, err
	}
	kinds := map[string]Kind{}
	for {
		c := newChecker(all, kinds)
		for _, s := range all {
			if err := c.check(s); err != nil {
				return nil, err
			}
		}
		if !c.widened {
			return c.finish(p, all)
		}
	}
}

func newChecker(all []statement, kinds map[string]Kind) *checker {
	c := &checker{builder: builder{Rule: &Rule{}, known: map[Node]int{}}, names: map[string]int{}, kinds: kinds, declared: map[string]int{}}
	c.addParameter(Parameter{Name: "alpha"})
	c.addParameter(Parameter{Name: "beta"})
	c.names["z"] = c.addState("z", Row, none)
	for _, s := range slices.Backward(all) {
		c.declared[s.name] = s.line.Line
	}
	return c
}

func (c *checker) addParameter(p Parameter) {
	p.Node = c.intern(Node{Op: Param, Index: len(c.Parameters)})
	c.names[p.Name], c.Parameters = p.Node, append(c.Parameters, p)
}

// Arity implements formula.Vocabulary.
func (c *checker) Arity(name string) int { return functions[name].arity }

// Declared implements formula.Vocabulary.
func (c *checker) Declared(name string) bool {
	_, named := c.names[name]
	_, given := leaves[name]
	return named || given
}

// Constant implements formula.Vocabulary.
func (c *checker) Constant(name string) bool { return constants[name] != 0 && !c.Declared(name) }

// Unknown implements formula.Vocabulary.
func (c *checker) Unknown(name string, called bool) string {
	shown := field.Shorten(name)
	state, primed := strings.CutSuffix(name, "'")
	switch line, later := c.declared[name]; {
	case later:
		return fmt.Sprintf("%s is used before line %d gives it a value", shown, line)
	case primed && c.stateNamed(state) == none:
		return fmt.Sprintf("%s is not a state, and only a state has a next value", field.Shorten(state))
	case primed:
		return fmt.Sprintf("no line before this one gives %s", shown)
	case called:
		all := slices.Sorted(maps.Keys(functions))
		return fmt.Sprintf("the function %q is unknown%s The functions are %s", shown, didYouMean(name, all), strings.Join(all, ", "))
	}
	known := slices.Concat(slices.Sorted(maps.Keys(c.names)), slices.Sorted(maps.Keys(leaves)))
	return fmt.Sprintf("the name %q is unknown%s A new parameter needs a line such as param %[1]s = 1", shown, didYouMean(name, known))
}

// didYouMean ends a sentence, with a guess if a word is a slip for just one of the names. A Greek letter, such as zeta beside beta, is no slip.
func didYouMean(word string, names []string) string {
	if meant := field.Slip(word, names); meant != "" && formula.Letter(word) == word {
		return fmt.Sprintf("; did you mean %q?", meant)
	}
	return "."
}

func (c *checker) stateNamed(name string) int {
	return slices.IndexFunc(c.States, func(s State) bool { return s.Name == name })
}

func (c *checker) check(s statement) error {
	if err := c.checkName(s); err != nil {
		return err
	}
	if s.keyword == "param" {
		p, err := s.parameter()
		c.addParameter(p)
		return err
	}
	tree, err := formula.Parse(s.body, c)
	if err != nil {
		return err
	}
	c.starting = s.keyword == "state"
	nodes := make([]int, len(tree.Terms))
	for i, term := range tree.Terms {
		if nodes[i], err = c.term(tree, term, nodes[term.A], nodes[term.B]); err != nil {
			return err
		}
	}
	value := nodes[len(nodes)-1]
	if state, next := strings.CutSuffix(s.name, "'"); next {
		if value, err = c.update(s, c.stateNamed(state), value); err != nil {
			return err
		}
	}
	if s.name == "z'" {
		c.Summands = summands(tree, nodes)
	}
	if c.Lines = append(c.Lines, Line{s.name, tree, c.starting, value, nodes}); c.starting {
		value = c.addState(s.name, max(c.kinds[s.name], c.denseKind(value)), c.dense(value))
	}
	c.names[s.name] = value
	return nil
}

func (c *checker) checkName(s statement) error {
	name := field.Shorten(s.name)
	state, next := strings.CutSuffix(s.name, "'")
	_, taken := c.names[s.name]
	_, given := leaves[s.name]
	switch {
	case next && c.stateNamed(state) == none:
		return s.errorAtName("%s is not a state: declare it above, as in state %[1]s = 0", field.Shorten(state))
	case next && taken:
		return s.errorAtName("%s is given a second time; each state gets one next value", name)
	case s.name == "alpha" || s.name == "beta":
		return s.errorAtName("%s is always a parameter, and the scenario gives its value; choose another name", name)
	case c.stateNamed(s.name) != none:
		return s.errorAtName("%s is a state already; for its next value, write %[1]s' = …", name)
	case taken:
		return s.errorAtName("the name %s is already used, at line %d", name, c.declared[s.name])
	case given || functions[s.name].arity > 0 || s.name == "param" || s.name == "state":
		return s.errorAtName("%s has a meaning in every rule; choose another name", name)
	case s.keyword == "state" && len(c.States)-c.relays == MaxStates:
		return s.errorAtName("this passes the limit of %d states, z included", MaxStates)
	}
	return nil
}

// update returns the value in the state's own kind.
func (c *checker) update(s statement, index, value int) (int, error) {
	state, kind := &c.States[index], c.denseKind(value)
	switch {
	case state.Kind == Scalar && kind != Scalar:
		c.kinds[state.Name], c.widened = kind, true
	case kind == Scalar:
		value = c.spread(value, state.Kind)
	case kind != state.Kind:
		return 0, s.errorAtName("%s is a %s, and this value is a %s", field.Shorten(state.Name), state.Kind, kind)
	}
	stored := c.dense(value)
	state.Next = c.intern(Node{Op: Next, Kind: state.Kind, A: stored, B: stored, Index: index})
	return value, nil
}

func (c *checker) term(tree formula.Tree, term formula.Term, a, b int) (n int, err error) {
	fail := func(format string, args ...any) (int, error) {
		return 0, tree.Source.ErrorAt(term.Start, format, args...)
	}
	text := field.Shorten(tree.Text(term))
	if term.A != term.B && min(c.denseKind(a), c.denseKind(b)) == Row && max(c.denseKind(a), c.denseKind(b)) == Roster && term.Name != "prox" {
		return fail("%s puts a row, with an entry for each decision, together with a roster, with one for each agent", text)
	}
	switch term.Kind {
	case formula.Number:
		return c.constant(term.Value), nil
	case formula.Name:
		if n = c.named(term.Name); n == none {
			return fail("%s", c.Unknown(term.Name, false))
		}
	case formula.Negate:
		n = c.combine(Multiply, c.constant(-1), a)
	case formula.Call:
		if n, err = c.call(term.Name, tree.Terms[term.A], a, b); err != nil {
			return fail("%v", err)
		}
	default:
		n = c.combine(map[formula.Kind]Op{'+': Add, '-': Subtract, '*': Multiply, '/': Divide, '^': Power}[term.Kind], a, b)
	}
	if node := c.Nodes[n]; node.Op == Const && !(math.Abs(node.Value) <= math.MaxFloat64) || term.Kind == '/' && c.Nodes[b] == (Node{}) {
		return fail("%s has no finite value", text)
	}
	if c.starting && c.heard[n] {
		return fail("a state's start may not use an exchange, and %s does", text)
	}
	return n, nil
}

func (c *checker) named(name string) int {
	if n, known := c.names[name]; known {
		return n
	}
	if op, given := leaves[name]; given {
		return c.intern(Node{Op: op, Kind: map[Op]Kind{Me: Roster}[op]})
	}
	if c.Constant(name) {
		return c.constant(constants[name])
	}
	return none
}

func summands(tree formula.Tree, nodes []int) (all []Summand) {
	at := len(nodes) - 1
	if whole := tree.Terms[at]; whole.Kind == formula.Call && whole.Name == "clip" {
		at = whole.A
	}
	for ; tree.Terms[at].Kind == '+' || tree.Terms[at].Kind == '-'; at = tree.Terms[at].A {
		term := tree.Terms[at]
		all = append(all, Summand{tree.Text(tree.Terms[term.B]), term.Kind == '-', nodes[term.B]})
	}
	all = append(all, Summand{tree.Text(tree.Terms[at]), false, nodes[at]})
	slices.Reverse(all)
	return all
}

func (c *checker) finish(p field.Path, all []statement) (*Rule, error) {
	var roots []int
	for index, state := range c.States {
		switch {
		case state.Next != none:
			roots = append(roots, state.Next)
		case index == Z:
			last := formula.Source{Path: p, Line: 1}
			if len(all) > 0 {
				last = all[len(all)-1].line
			}
			return nil, last.ErrorAt(len(last.Text), "the rule ends with no line that gives z', the next guesses")
		case state.Name != "":
			s := all[slices.IndexFunc(all, func(s statement) bool { return s.name == state.Name })]
			return nil, s.errorAtName("the state %s has no next value: add a line %[1]s' = …", field.Shorten(state.Name))
		}
	}
	c.Plan = c.plan(roots)
	for index, p := range c.Parameters {
		c.Parameters[index].Used = c.Plan.Live[p.Node]
	}
	c.Linear, c.Key = c.markLinear(), c.key()
	return c.Rule, nil
}
