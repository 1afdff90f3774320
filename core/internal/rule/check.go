package rule

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/formula"
	"dnehb/core/internal/language/ops"
)

// words are those of a rule. A user's name hides any that is not taken, and no more may ever be.
var (
	words = ops.WordsWhere(func(entry ops.Operation) bool { return !entry.Hidden })
	taken = strings.Fields(`param state k m degree me perron exp log ln sqrt sin cos tanh abs sign min max
		mix heard push relay grad prox clip own others norm dot mine last`)
)

// checker turns statements into nodes.
type checker struct {
	builder
	names map[string]int
	// kinds has the kind that each state is taken to have, where its start would say less.
	kinds map[string]ops.Kind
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
	kinds := map[string]ops.Kind{}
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

func newChecker(all []statement, kinds map[string]ops.Kind) *checker {
	c := &checker{builder: builder{Rule: &Rule{}}, names: map[string]int{}, kinds: kinds, declared: map[string]int{}}
	c.addParameter(Parameter{Name: "alpha"})
	c.addParameter(Parameter{Name: "beta"})
	c.names["z"] = c.addState("z", ops.Row, none)
	for _, s := range slices.Backward(all) {
		c.declared[s.name] = s.line.Line
	}
	return c
}

func (c *checker) addParameter(p Parameter) {
	p.Node = c.Intern(ops.Node{Op: ops.Param, Index: int32(len(c.Parameters))})
	c.names[p.Name], c.Parameters = p.Node, append(c.Parameters, p)
}

// word is Const for a name that is none, or is the user's.
func (c *checker) word(name string) ops.Op {
	if c.declared[name] > 0 && !slices.Contains(taken, name) {
		return ops.Const
	}
	return words[name]
}

// Arity implements formula.Vocabulary.
func (c *checker) Arity(name string) int { return ops.Table[c.word(name)].Arity }

// Declared implements formula.Vocabulary.
func (c *checker) Declared(name string) bool {
	_, named := c.names[name]
	return named || c.word(name) != ops.Const && c.Arity(name) == 0
}

// Constant implements formula.Vocabulary.
func (c *checker) Constant(name string) bool {
	return formula.Constants[name] != 0 && !c.Declared(name)
}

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
		all := words.Sorted(true)
		return fmt.Sprintf("the function %q is unknown%s The functions are %s", shown, didYouMean(name, all), strings.Join(all, ", "))
	}
	known := slices.Concat(slices.Sorted(maps.Keys(c.names)), words.Sorted(false))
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
	nodes, err := formula.Dialect{Vocabulary: c, Graph: &c.Graph, Named: c.named,
		Operate: func(term formula.Term, a, b int) (int, error) { return c.operate(tree, term, a, b) },
	}.Lower(tree)
	if err != nil {
		return err
	}
	if at := slices.IndexFunc(nodes, c.hears); c.starting && at >= 0 {
		return tree.Source.ErrorAt(tree.Terms[at].Start, "a state's start may not use an exchange, and %s does", field.Shorten(tree.Text(tree.Terms[at])))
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
	_, used := c.names[s.name]
	switch {
	case next && c.stateNamed(state) == none:
		return s.errorAtName("%s is not a state: declare it above, as in state %[1]s = 0", field.Shorten(state))
	case next && used:
		return s.errorAtName("%s is given a second time; each state gets one next value", name)
	case s.name == "alpha" || s.name == "beta":
		return s.errorAtName("%s is always a parameter, and the scenario gives its value; choose another name", name)
	case c.stateNamed(s.name) != none:
		return s.errorAtName("%s is a state already; for its next value, write %[1]s' = …", name)
	case used:
		return s.errorAtName("the name %s is already used, at line %d", name, c.declared[s.name])
	case slices.Contains(taken, s.name):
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
	case state.Kind == ops.Scalar && kind != ops.Scalar:
		c.kinds[state.Name], c.widened = kind, true
	case kind == ops.Scalar:
		value = c.spread(value, state.Kind)
	case kind != state.Kind:
		return 0, s.errorAtName("%s is a %s, and this value is a %s", field.Shorten(state.Name), state.Kind, kind)
	}
	stored := c.dense(value)
	state.Next = c.Intern(ops.Node{Op: ops.Next, Kind: state.Kind, A: stored, B: stored, Index: int32(index)})
	return value, nil
}

func (c *checker) operate(tree formula.Tree, term formula.Term, a, b int) (int, error) {
	if min(c.denseKind(a), c.denseKind(b)) == ops.Row && max(c.denseKind(a), c.denseKind(b)) == ops.Roster && term.Op() != ops.Prox {
		return 0, fmt.Errorf("%s puts a row, with an entry for each decision, together with a roster, with one for each agent", field.Shorten(tree.Text(term)))
	}
	return c.call(term.Op(), tree.Terms[term.A], a, b)
}

func (c *checker) named(name string) (n int, known bool) {
	if n, known = c.names[name]; !known && c.Declared(name) {
		return c.Intern(ops.Node{Op: words[name], Kind: ops.Table[words[name]].Kind}), true
	}
	return n, known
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
