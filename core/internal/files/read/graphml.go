package read

import "cmp"

// graphML follows Brandes, Eiglsperger and Lerner's "GraphML Primer", and knows yEd's labels and geometry.
type graphML struct {
	graph
	// keys has each key's name.
	keys map[string]string
	// usual has the defaults of the edges' keys.
	usual  attributes
	graphs int
}

func readGraphML(text string) (*graph, error) {
	r := graphML{graph: graph{format: "GraphML"}, keys: map[string]string{}}
	if err := walkXML(text, r.visit); err != nil {
		return nil, err
	}
	return &r.graph, r.complete()
}

func (r *graphML) visit(e *element) error {
	switch inGraph := e.parent.name == "graph"; {
	case e.name == "default" && e.parent.name == "key":
		e.parent.usual = string(e.text)
	case e.name == "key":
		name := cmp.Or(e.attribute("attr.name"), e.attribute("id"))
		if r.keys[e.attribute("id")] = name; e.attribute("for") != "node" && e.attribute("for") != "graph" {
			r.usual.set(name, e.usual)
		}
	case e.name == "data":
		e.parent.learn(cmp.Or(r.keys[e.attribute("key")], e.attribute("key")), string(e.text))
	case e.name == "Arrows" && (e.attribute("source") != "none" || e.attribute("target") == "none"):
		r.remark(otherArrowheads)
	case e.name == "NodeLabel" && e.within("node") != nil:
		e.within("node").node.learn("name", string(e.text))
	case e.name == "Geometry" && e.within("node") != nil:
		e.within("node").node.learn("x", e.attribute("x"))
		e.within("node").node.learnDownwards(e.attribute("y"))
	case e.name == "node" && inGraph:
		return r.declareElement(e)
	case e.name == "edge" && inGraph:
		return r.edge(e)
	case e.name == "hyperedge" && inGraph, e.name == "locator":
		return rowError(e.row, "GraphML's %ss are not read", e.name)
	case e.name == "graph" && e.parent.name == "graphml":
		if r.graphs++; r.graphs > 1 {
			return errSecondGraph(e.row)
		}
	case e.name == "graph":
		r.remark("A node that holds a graph is an agent, and so is each node inside it.")
	}
	return nil
}

func (r *graphML) edge(e *element) error {
	var bothWays bool
	switch cmp.Or(e.attribute("directed"), e.parent.attribute("edgedefault")) {
	case "true", "1", "directed":
	case "false", "0", "undirected":
		bothWays = true
	default:
		r.undecided = cmp.Or(r.undecided, e.row)
	}
	return r.link(e.attribute("source"), e.attribute("target"), r.weightOf(e, r.usual), bothWays, e.row)
}
