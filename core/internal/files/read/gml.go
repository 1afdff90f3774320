package read

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"dnehb/core/internal/field"
)

// gml follows Himsolt's "GML: A portable Graph File Format": keys with values or lists, undirected unless "directed 1".
// It is ours because Go has no well-kept parser of it.
type gml struct {
	graph
	tokens
	// whole has the graph's attributes, and own those of the node or the edge that is being read.
	whole, own attributes
	node       node
	graphs     int
	// usual lists the edges that do not say whether they are directed. The graph may say so after them.
	usual []int
}

// isGML looks for the list "graph", after any keys with plain values, such as Creator.
func isGML(opening string) bool {
	t := tokens{rest: opening}
	for range 20 {
		key, value := t.next(), t.next()
		if key == "graph" && value == "[" {
			return true
		} else if key == "" || !unicode.IsLetter(rune(key[0])) {
			break
		}
	}
	return false
}

func readGML(text string) (*graph, error) {
	r := gml{graph: graph{format: "GML"}, tokens: tokens{rest: text, row: 1}}
	if err := r.list("", 0); err != nil {
		return nil, err
	}
	for _, e := range r.usual {
		r.edges[e].bothWays = !isTrue(r.whole.directed.text)
	}
	err := r.complete()
	r.labelsAsIDs()
	return &r.graph, err
}

// list reads up to the list's end. Its path has the keys that lead to it, as far as they matter.
func (r *gml) list(path string, depth int) error {
	if depth > deepest {
		return errTooDeep(r.row)
	}
	for {
		key := r.next()
		if key == "" && depth == 0 || key == "]" && depth > 0 {
			return nil
		} else if key == "" {
			return rowError(r.row, "the file ends inside a list; it may be cut off")
		}
		row, value := r.row, r.next()
		switch {
		case !unicode.IsLetter(rune(key[0])) && key[0] != '_':
			return rowError(row, "%q stands where a key should", field.Shorten(key))
		case value == "" || value == "]":
			return rowError(row, "the key %q has no value", field.Shorten(key))
		case value != "[":
			r.value(path, key, unescapedGML(value))
		default:
			if err := r.sublist(path+"/"+strings.ToLower(key[:min(len(key), 10)]), row, depth); err != nil {
				return err
			}
		}
	}
}

func (r *gml) sublist(path string, row, depth int) error {
	if depth == 1 {
		r.node, r.own = node{row: row}, attributes{}
	}
	if err := r.list(path, depth+1); err != nil {
		return err
	}
	switch path {
	case "/graph":
		if r.graphs++; r.graphs > 1 {
			return errSecondGraph(row)
		}
	case "/graph/node":
		r.node.id = r.own.id.text
		r.node.learn("label", r.own.label.text)
		return r.declare(r.node)
	case "/graph/edge":
		directed := r.own.directed // Gephi's, in a mixed graph
		if !directed.exact || directed.text != "0" && directed.text != "1" {
			r.usual = append(r.usual, len(r.edges))
		}
		return r.link(r.own.source.text, r.own.target.text, r.weightOr(r.own.weight.text, r.own.value.text), directed.text == "0", row)
	}
	return nil
}

func isTrue(value string) bool {
	return value != "" && value != "0" && !strings.EqualFold(value, "false")
}

func (r *gml) value(path, key, value string) {
	switch {
	case path == "/graph":
		r.whole.set(key, value)
	case path == "/graph/edge":
		r.own.set(key, value)
	case path == "/graph/node" && value != "_networkx_list_start":
		r.own.set(key, value)
		r.node.learn(key, value)
	case path == "/graph/node/graphics" && strings.EqualFold(key, "x"):
		r.node.learn(key, value)
	case path == "/graph/node/graphics" && strings.EqualFold(key, "y"):
		r.node.learnDownwards(value)
	case path == "/graph/edge/graphics" && strings.EqualFold(key, "sourceArrow"):
		r.remark(otherArrowheads)
	}
}

var gmlEntities = map[string]rune{"amp": '&', "quot": '"', "lt": '<', "gt": '>', "apos": '\''}

// latinEntities name the letters of ISO 8859-1, from À on.
var latinEntities = strings.Fields(`Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
	ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
	agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
	eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`)

// unescapedGML takes off the quotes, and spells out &amp; and &#233;.
func unescapedGML(value string) string {
	parts := strings.Split(clipped(strings.Trim(value, `"`)), "&")
	for i, part := range parts[1:] {
		name, rest, closed := strings.Cut(part, ";")
		letter := gmlEntities[name]
		if digits, numbered := strings.CutPrefix(name, "#"); numbered {
			digits, hex := strings.CutPrefix(digits, "x")
			code, _ := strconv.ParseUint(digits, map[bool]int{false: 10, true: 16}[hex], 20)
			letter = rune(code)
		} else if place := slices.Index(latinEntities, name); place >= 0 {
			letter = 'À' + rune(place)
		}
		if parts[i+1] = "&" + part; closed && letter != 0 {
			parts[i+1] = string(letter) + rest
		}
	}
	return strings.Join(parts, "")
}
