package read

import (
	"slices"
	"strings"
)

// attributes are those of a node or an edge that make the network.
type attributes struct{ id, source, target, weight, value, directed, label attribute }

var attributeNames = []string{"id", "source", "target", "weight", "value", "directed", "label"}

type attribute struct {
	text string
	// exact says that its name was in lower case.
	exact bool
}

// set lets Weight stand in for a missing weight, but never replace it: beside id, ID is the user's own data.
func (a *attributes) set(name, value string) {
	lower := strings.ToLower(clipped(name))
	slots := [...]*attribute{&a.id, &a.source, &a.target, &a.weight, &a.value, &a.directed, &a.label}
	if i := slices.Index(attributeNames, lower); i >= 0 && (slots[i].text == "" || !slots[i].exact && name == lower) {
		*slots[i] = attribute{value, name == lower}
	}
}
