package read

import (
	"cmp"
	"slices"
	"strings"

	"dnehb/core/internal/field"
)

// gexf follows the schemas of GEXF 1.1 to 1.3: edges are undirected unless the file says otherwise.
type gexf struct {
	graph
	// titles has the name of each attribute, by its class and id.
	titles map[[2]string]string
	// usual has the defaults of the edges' attributes.
	usual  attributes
	graphs int
}

func readGEXF(text string) (*graph, error) {
	r := gexf{graph: graph{format: "GEXF"}, titles: map[[2]string]string{}}
	if err := walkXML(text, r.visit); err != nil {
		return nil, err
	}
	return &r.graph, r.complete()
}

var gexfTimes = []string{"start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"}

func (r *gexf) titleOf(value *element) string {
	id := cmp.Or(value.attribute("for"), value.attribute("id"))
	return cmp.Or(r.titles[[2]string{value.parent.parent.name, id}], id)
}

func (r *gexf) visit(e *element) error {
	timed := slices.ContainsFunc(gexfTimes, func(name string) bool { return e.attribute(name) != "" })
	switch owner := e.parent.parent; {
	case timed && slices.Contains([]string{"node", "edge", "spell", "slice"}, e.name), timed && e.name == "attvalue" && owner != nil && strings.EqualFold(r.titleOf(e), "weight"):
		return rowError(e.row, "it is dynamic GEXF, whose times the lab does not read; save an edge list with a time column")
	case e.name == "default":
		e.parent.usual = string(e.text)
	case e.name == "attribute":
		class, title := e.parent.attribute("class"), e.attribute("title")
		if r.titles[[2]string{class, e.attribute("id")}] = title; class == "edge" {
			r.usual.set(title, e.usual)
		}
	case e.name == "attvalue" && owner != nil && !timed:
		owner.learn(r.titleOf(e), e.attribute("value"))
	case e.name == "position":
		e.parent.node.learn("x", e.attribute("x"))
		e.parent.node.learn("y", e.attribute("y"))
	case e.name == "node" && e.parent.name == "nodes":
		if label := e.attribute("label"); label != e.attribute("id") || e.node.label == "" {
			e.node.learn("label", label)
		}
		return r.declareElement(e)
	case e.name == "edge" && e.within("graph") != nil:
		kind := strings.ToLower(cmp.Or(e.attribute("type"), e.within("graph").attribute("defaultedgetype"), "undirected"))
		if !slices.Contains([]string{"directed", "undirected", "mutual"}, kind) {
			return rowError(e.row, "an edge's type is %q; it must be directed, undirected or mutual", field.Shorten(kind))
		}
		return r.link(e.attribute("source"), e.attribute("target"), r.weightOf(e, r.usual), kind != "directed", e.row)
	case e.name == "graph":
		if r.graphs++; r.graphs > 1 {
			return errSecondGraph(e.row)
		}
	}
	return nil
}
