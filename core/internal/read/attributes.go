package read

import "strings"

// attributes are those of a node or an edge that make the network.
type attributes struct{ id, source, target, weight, value, directed, label attribute }

type attribute struct {
	text string
	// exact says that its name was in lower case.
	exact bool
}

// set lets Weight stand in for a missing weight, but never replace it: beside id, ID is the user's own data.
func (a *attributes) set(name, value string) {
	var slot *attribute
	lower := strings.ToLower(clipped(name))
	switch lower {
	case "id":
		slot = &a.id
	case "source":
		slot = &a.source
	case "target":
		slot = &a.target
	case "weight":
		slot = &a.weight
	case "value":
		slot = &a.value
	case "directed":
		slot = &a.directed
	case "label":
		slot = &a.label
	}
	if slot != nil && (slot.text == "" || !slot.exact && name == lower) {
		*slot = attribute{value, name == lower}
	}
}
