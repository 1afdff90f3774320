package ops

import (
	"maps"
	"slices"
)

// Operation is an entry of the Table.
type Operation struct {
	Class Class
	// Name is what a user types, unless it is Hidden: then only Slopes may use it.
	Name   string
	Hidden bool
	// Arity counts the operands that are typed. Kind is that of a leaf or, unless it is Scalar, the one that the first operand must have.
	Arity int
	Kind  Kind
	// Value is that of one entry. With one operand, it ignores b.
	Value func(a, b float64) float64
	// Slopes are g times the derivative by a and by b, where y is the value. A cost may use only an operation that has them.
	// How they are written decides the bits of every gradient. They must be smooth: a cost builds every kink of Max.
	Slopes []string
	// Outside words an operand at which there is no value, for a function that has such.
	Outside string
	// Python is a leaf's value or a function's name in the NumPy script. Without it, script.py defines the Name.
	Python string
	// Help has an example and, after a colon, its meaning. A function of mathematics needs none.
	Help string
	// Work is its time in additions, where that is more than 1.
	Work int
	// KeepsZero lets it be computed on the own block alone, where its operands are 0 elsewhere.
	KeepsZero bool
}

// Class says what an operation reads.
type Class uint8

// The classes.
const (
	// Entrywise goes entry by entry. A scalar operand goes with any entry.
	Entrywise Class = iota
	// Leaf has no operands: its value is given.
	Leaf
	// Whole reads all of the agent's own operands, and Exchange other agents' too. An exchange has its number in Index.
	Whole
	Exchange
)

// Leaf reports whether the operation has no operands.
func (op Op) Leaf() bool { return Table[op].Class == Leaf }

// Exchange reports whether the operation reads other agents' values.
func (op Op) Exchange() bool { return Table[op].Class == Exchange }

// Words is the part of the Table that one kind of text may use. A name that it lacks gives Const.
type Words map[string]Op

// WordsWhere picks among the operations that have a name.
func WordsWhere(wanted func(Operation) bool) Words {
	words := Words{}
	for op, entry := range Table {
		if entry.Name != "" && wanted(entry) {
			words[entry.Name] = Op(op)
		}
	}
	words["ln"] = Log
	return words
}

// Arity is 0 for a name that is no function.
func (w Words) Arity(name string) int { return Table[w[name]].Arity }

// Sorted lists the functions, or else the leaves, without the signs.
func (w Words) Sorted(functions bool) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(w)), func(name string) bool { return name < "a" || w.Arity(name) > 0 != functions })
}
