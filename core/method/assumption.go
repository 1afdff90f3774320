package method

// Assumption is something that a method's proof needs.
type Assumption string

// The assumptions.
const (
	Connected  Assumption = "connected"
	Fixed      Assumption = "fixed"
	Undirected Assumption = "undirected"
	// Symmetric is W = Wᵀ.
	Symmetric Assumption = "symmetric"
	Monotone  Assumption = "monotone"
	// Jointly is that the graphs are strongly connected when taken together.
	Jointly Assumption = "jointly"
)

var failures = map[Assumption]string{
	Connected:  "not every graph is strongly connected",
	Jointly:    "the network never connects everyone",
	Fixed:      "the network changes",
	Undirected: "the graph is directed",
	Symmetric:  "the weights are not symmetric",
	Monotone:   "the game is not strongly monotone",
}

// Failure words the opposite of the assumption.
func (a Assumption) Failure() string { return failures[a] }
