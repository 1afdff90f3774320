package read

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"dnehb/core/internal/files/table"
)

const mostAttributes = 100

// element is an XML element, without its children and its namespaces.
type element struct {
	name       string
	attributes []xml.Attr
	text       []byte
	row        int
	parent     *element
	// These gather what the children say.
	node node
	own  attributes
	// usual is the default of a key.
	usual string
}

func (e *element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name {
			return clipped(a.Value)
		}
	}
	return ""
}

// within is the nearest ancestor of that name, or nil.
func (e *element) within(name string) *element {
	for e = e.parent; e != nil && e.name != name; {
		e = e.parent
	}
	return e
}

// walkXML visits each element as it closes, so that only those around it are in memory.
// The parser expands no entity that a file declares, and fetches nothing.
func walkXML(text string, visit func(*element) error) error {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	open, depth := &element{}, 0
	for {
		row, _ := decoder.InputPos()
		token, err := decoder.Token()
		if syntax, broken := errors.AsType[*xml.SyntaxError](err); broken {
			return rowError(syntax.Line, "the XML is broken, or uses entities of its own: %.100s", syntax.Msg)
		} else if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return table.Path.Errorf("%.100s", err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if depth++; depth > deepest {
				return errTooDeep(row)
			}
			if len(token.Attr) > mostAttributes {
				return rowError(row, "an element has more than %d attributes", mostAttributes)
			}
			open = &element{name: clipped(token.Name.Local), attributes: token.Attr, row: row, parent: open}
		case xml.CharData:
			open.text = append(open.text, token...)
		case xml.EndElement:
			if err := visit(open); err != nil {
				return err
			}
			open, depth = open.parent, depth-1
		}
	}
}

// learn takes what a child says of a node or an edge.
func (e *element) learn(name, value string) {
	e.node.learn(name, value)
	e.own.set(name, value)
}

// weightOf gives an edge's weight, which may be a default.
func (g *graph) weightOf(e *element, usual attributes) string {
	return g.weightOr(cmp.Or(e.attribute("weight"), e.own.weight.text, usual.weight.text), e.own.value.text)
}

// declareElement declares the node of an element with an id.
func (g *graph) declareElement(e *element) error {
	e.node.id, e.node.row = e.attribute("id"), e.row
	return g.declare(e.node)
}

func errSecondGraph(row int) error {
	return rowError(row, "a second graph begins; the file must hold one")
}
