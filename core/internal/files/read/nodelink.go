package read

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"dnehb/core/internal/field"
	"dnehb/core/internal/files/table"
)

// IsNodeLink reports whether parsed JSON is a graph, in that form or in one that NodeLink refuses by name.
func IsNodeLink(object map[string]any) bool {
	return object["nodes"] != nil || object["elements"] != nil || object["graph"] != nil
}

// Exact puts in quotes what Python writes and a JSON reader refuses or rounds: NaN, Infinity, and whole numbers as long as a tweet's id.
func Exact(text []byte) []byte {
	const exactDigits = 15
	exact := make([]byte, 0, len(text))
	for len(text) > 0 {
		length := len(text)
		if text[0] == '"' {
			length = stringLength(text)
		} else if mark := bytes.IndexAny(text, "\",:[]{} \t\r\n"); mark >= 0 {
			length = max(1, mark)
		}
		word := text[:length]
		if size := bytes.TrimPrefix(word, []byte("-")); string(size) == "NaN" || string(size) == "Infinity" ||
			len(size) > exactDigits && len(bytes.Trim(size, "0123456789")) == 0 {
			word = slices.Concat([]byte{'"'}, word, []byte{'"'})
		}
		exact, text = append(exact, word...), text[length:]
	}
	return exact
}

// CountLists holds the nodes and links of a JSON graph to their limits before it is parsed, which takes many times its size.
func CountLists(text string) error {
	depth, key, entries, most := 0, "", 0, 0
	for at := 0; at < len(text); at++ {
		switch text[at] {
		case '"':
			length := stringLength(text[at:])
			if depth == 1 {
				key = strings.Trim(text[at:at+length], `"`)
			}
			at += length - 1
		case '[', '{':
			if depth++; depth == 2 {
				entries, most = 1, listLimits[key]
			}
		case ']', '}':
			depth--
		case ',':
			if depth == 2 && most > 0 {
				if entries++; entries > most {
					return table.Path.Limit(entries, most, key+" or more")
				}
			}
		}
	}
	return nil
}

var listLimits = map[string]int{"nodes": field.MaxAgents, "links": mostEdges, "edges": mostEdges}

// NodeLink reads the parsed JSON of NetworkX's node_link_data, or of D3.
func NodeLink(object map[string]any, options Options) (f File, err error) {
	nodes, hasNodes := object["nodes"].([]any)
	links, hasLinks := object["links"].([]any)
	if !hasLinks { // NetworkX's newer name
		links, hasLinks = object["edges"].([]any)
	}
	switch {
	case object["elements"] != nil:
		return f, table.Path.Errorf("it is Cytoscape JSON, which the lab does not read; save it as GraphML")
	case object["adjacency"] != nil:
		return f, table.Path.Errorf("it is NetworkX's adjacency JSON, which the lab does not read; write it with node_link_data")
	case len(nodes) > 0 && member(nodes[0], "key") != "" && member(nodes[0], "id") == "":
		return f, table.Path.Errorf("it is Graphology's JSON, which the lab does not read; save it as GEXF")
	case !hasNodes || !hasLinks:
		return f, table.Path.Errorf(`node-link JSON has a list of "nodes", and one of "links" or "edges"`)
	}
	g := &graph{format: "node-link JSON"}
	ends := make([]string, 0, 2*len(links))
	for _, link := range links {
		ends = append(ends, endOf(link, "source", "from"), endOf(link, "target", "to"))
	}
	if err := g.declareAll(nodes, g.idsFor(nodes, ends)); err != nil {
		return f, err
	}
	directed := slices.Contains([]string{"true", "True", "1"}, spelt(object["directed"]))
	for l, link := range links {
		source, target, weight := ends[2*l], ends[2*l+1], g.weightOr(member(link, "weight"), member(link, "value"))
		_, hasFrom := g.places[source]
		if _, hasTo := g.places[target]; !hasFrom || !hasTo {
			return f, table.Path.Errorf("link %d goes from %q to %q, which are not both ids of nodes", l+1, field.Shorten(source), field.Shorten(target))
		}
		good := g.badWeight == nil
		if err := g.link(source, target, weight, !directed, l+1); err != nil {
			return f, err
		} else if good && g.badWeight != nil {
			g.badWeight = table.Path.Errorf("link %d has the weight %q; it must be a number from 0 to 1e100", l+1, field.Shorten(weight))
		}
	}
	for i, entry := range nodes { // whatever the links call it
		g.nodes[i].id = cmp.Or(member(entry, "id"), g.nodes[i].id)
	}
	err = f.readGraph(g, options)
	return f, err
}

// endOf gives a link's end, under either name. Once D3 has laid a graph out, the end is the node itself.
func endOf(link any, name, other string) string {
	object, _ := link.(map[string]any)
	if end, isNode := object[name].(map[string]any); isNode {
		return cmp.Or(member(end, "id"), member(end, "index"), member(end, "name"))
	}
	return cmp.Or(member(link, name), member(link, other))
}

// idsFor gives what the links call the nodes: their ids, or else their places in the list, as D3 and older NetworkX do, or else their names.
func (g *graph) idsFor(nodes []any, ends []string) []string {
	var ids, places, names []string
	for i, entry := range nodes {
		place, bare := strconv.Itoa(i), ""
		if _, isObject := entry.(map[string]any); !isObject {
			bare = spelt(entry)
		}
		ids, places = append(ids, cmp.Or(member(entry, "id"), bare, place)), append(places, place)
		names = append(names, cmp.Or(member(entry, "name"), ids[i]))
	}
	nameAll := func(candidates []string) bool {
		known := map[string]bool{}
		for _, id := range candidates {
			known[id] = true
		}
		return !slices.ContainsFunc(ends, func(end string) bool { return !known[end] })
	}
	switch {
	case nameAll(ids):
		return ids
	case nameAll(places):
		g.remark("Its links give nodes by their places in the list, from 0, and not by their ids.")
		return places
	case nameAll(names) || slices.Equal(ids, places) && isText(ends[0]):
		return names
	}
	return ids
}

func (g *graph) declareAll(nodes []any, ids []string) error {
	for i, entry := range nodes {
		n := node{id: ids[i], row: i + 1}
		for _, name := range []string{"name", "label", "pos", "lon", "lat", "x", "y"} {
			if value := member(entry, name); value != "" {
				n.learn(name, value)
			}
		}
		if _, twice := g.places[n.id]; twice {
			return table.Path.Errorf("two nodes have the id %q", field.Shorten(n.id))
		} else if err := g.declare(n); err != nil {
			return err
		}
	}
	return nil
}

func member(value any, name string) string {
	object, _ := value.(map[string]any)
	return spelt(object[name])
}

func spelt(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	case []any: // a Python tuple
		parts := make([]string, len(value))
		for i, part := range value {
			parts[i] = spelt(part)
		}
		return "(" + strings.Join(parts, ", ") + ")"
	}
	return fmt.Sprint(value)
}
