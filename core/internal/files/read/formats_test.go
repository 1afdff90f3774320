package read

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"dnehb/core/internal/field"
)

// spelled gives a file's edges as "a>b", "a-b" for both ways, and "*weight".
func spelled(text string) string {
	reader := readerOf(text, Options{})
	if reader == nil {
		return "a table"
	}
	g, err := reader(text)
	if err != nil {
		return err.Error()
	} else if g.badWeight != nil {
		return g.badWeight.Error()
	}
	var edges []string
	for _, e := range g.edges {
		edge := g.nodes[e.from].id + map[bool]string{false: ">", true: "-"}[e.bothWays] + g.nodes[e.to].id
		edges = append(edges, strings.TrimSuffix(fmt.Sprint(edge, "*", e.weight), "*1"))
	}
	return strings.Join(edges, " ")
}

const twoNodes = `<node id="a"/><node id="b"/>`

func graphMLOf(keys, inside string) string {
	return `<graphml>` + keys + `<graph edgedefault="directed">` + inside + `</graph></graphml>`
}

func gexfOf(edges string) string {
	return `<gexf><graph><nodes>` + twoNodes + `</nodes><edges>` + edges + `</edges></graph></gexf>`
}

var readable = map[string]string{
	graphMLOf("", twoNodes+`<edge source="a" target="b" directed="false"/><edge source="b" target="a"/>`): "a-b b>a",
	graphMLOf(`<key id="k" for="edge" attr.name="Weight"><default>3</default></key>`,
		twoNodes+`<edge source="a" target="b"/><edge source="b" target="a"><data key="k"> 0.5 </data></edge>`): "a>b*3 b>a*0.5",
	graphMLOf("", `<node id="g"><graph edgedefault="undirected">`+twoNodes+`<edge source="a" target="b"/></graph></node><edge source="g" target="a"/>`): "a-b g>a",
	gexfOf(`<edge source="a" target="b"/><edge source="a" target="b" type="directed" weight="2"/><edge source="b" target="a" type="mutual"/>`):          "a-b a>b*2 b-a",
	`graph [ node [ id 1 label "A &amp; &#233;" ] node [ id 2 label "x]" ] # ]` + "\n" + `edge [ source 2 target 1 value 4 graphics [ weight 9 ] ] ]`:   "x]-A & é*4",
	"graph [ directed 1 node [ id A ] node [ id B ] edge [ source B target A ] ]":                                                                       "B>A",
	"digraph { a -> b -> c [weight=2]; edge [weight=3]; { edge [weight=4] c -> a } a -> a }":                                                            "a>b*2 b>c*2 c>a*4 a>a*3",
	"DiGraph G { subgraph s { a b } subgraph s {} -> { c; d } }":                                                                                        "a>c a>d b>c b>d",
	`digraph { "a" + "\"b" : n -> c [dir=back, label=<<b>x -- y</b>>] c -> d [dir=none] } # end`:                                                        `c>a"b c-d`,
	"digraph { a, b [shape=box, color=red] {rank=same; a, b}\na -> b, <c> -> {d, e}\nd, e:n -> a }":                                                     "a>b a>c b>d b>e c>d c>e d>a e>a",
	`graph [ node [ id 1 label "&uuml;&#xe9;&y;" ] node [ id 2 label "b" ] edge [ source 1 target 2 value 0 ] ]`:                                        "üé&y;-b*0",
	"%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 1.5D+00":                                                                                "2-1*1.5",
	"A title\n*Vertices 2\n*Arcs\n1 2\n*Partition p\n*Vertices 2\n1\n1":                                                                                 "1>2",
	// GML's keys have a case.
	`graph [ Directed 0 node [ ID 2 id 1 Label "x" label "a" ] node [ ID 2 label "b" ] edge [ Source "web" source 1 target 2 weight 2 Weight 3 ] directed 1 ]`: "a>b*2",
	`graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 directed 1 Weight 3 ] edge [ source 2 target 1 Directed 1 ] ]`:                               "1>2*3 2-1",
	graphMLOf(`<key id="w" for="edge" attr.name="weight"/><key id="W" for="edge" attr.name="Weight"/>`,
		twoNodes+`<edge source="a" target="b"><data key="w">2</data><data key="W">heavy</data></edge>`): "a>b*2",
	"digraph { edge [weight=5] a -> b [weight=0.0]; b -> c [weight=\"\"]; c -> a }":                              "a>b b>c c>a*5",
	"digraph { subgraph s { edge [dir=both] } edge [weight=2] subgraph s { a -> b } { subgraph s { b -> c } } }": "a-b*2 b>c*2",
	"graph { a:p:n -- b [dir=forward][bold] ; size=\"1,1\" }":                                                    "a>b",
	"*Vector v\n*Vertices 2\n.5\n.7\n*Vertices\t2\n*Description\nsee [1-3]\n*Edges\n1: 1 2 3":                    "1-2*3",
	"*Vertices 3 1\n*Matrix\n0 2":                                                               "1-3*2",
	"*Vertices 2\n*Matrix :1 \"likes\"\n0\n1\n0\n0\n*Matrix :2\n0 0 4 0":                        "1>2 2>1*4",
	"%%MatrixMarket matrix coordinate real general\n% 2 2 2\n1 2 4\n2 1 1d1":                    "1>2*4 2>1*10",
	"~ a map's ids\n<NUMBER OF NODES> 2\n<END OF METADATA>\n75674 75778 1538 ;\n75778 75674 0;": "75674>75778 75778>75674",
	"graph{1--2.5--é}":               "1-2.5 2.5-é",
	"graph tree {}\ntree graph {}\n": "a table",
	"graph,node\nnode,graph\n":       "a table",
}

func TestEachFormatIsReadByItsOwnRules(t *testing.T) {
	for text, want := range readable {
		if got := spelled(text); got != want {
			t.Errorf("%s\ngave %s, want %s", text, got, want)
		}
	}
}

func numbered(count int, format string) string {
	var all strings.Builder
	for i := range count {
		fmt.Fprintf(&all, format, i)
	}
	return all.String()
}

func TestWhatIsBrokenOrBeyondALimitIsRefused(t *testing.T) {
	for text, words := range map[string]string{
		graphMLOf("", twoNodes+"\n"+`<edge source="a" target="c"/>`):                                                   `row 2: an edge ends at "c"`,
		graphMLOf("", twoNodes+twoNodes):                                                                               `two nodes have the id "a"`,
		graphMLOf("", twoNodes+"<hyperedge/>"):                                                                         "hyperedges",
		graphMLOf("<graph/>", twoNodes):                                                                                "a second graph",
		graphMLOf("", twoNodes)[:60]:                                                                                   "broken",
		graphMLOf("", strings.Repeat("<a>", 100_000)):                                                                  "nested more than 64",
		graphMLOf("", numbered(1001, `<node id="%d"/>`)):                                                               "the limit is 1000",
		`<!DOCTYPE g [<!ENTITY a "&b;&b;"><!ENTITY b SYSTEM "x">]>` + graphMLOf("", `<node id="&a;"/>`):                "entities of its own",
		gexfOf(`<edge source="a" target="b" start="2"/>`):                                                              "dynamic GEXF",
		gexfOf(`<edge source="a" target="b" weight="-1"/>`):                                                            `a weight is "-1"`,
		"graph [ node [ id 1 ] edge [ source 1 ] ]":                                                                    "lacks an end",
		gexfOf(`<edge source="a" target="b"><attvalues><attvalue for="weight" value="5" end="2"/></attvalues></edge>`): "dynamic GEXF",
		"digraph { edge [weight=1." + strings.Repeat("0", 9000) + "] a -> b }":                                         "a weight is",
		"<graphml" + numbered(101, ` a%d=""`) + "/>":                                                                   "100 attributes",
		"*Vertices 2\n*Arcs\n1 2 1 [1-3, 7]":                                                                           "time intervals",
		"*Vertices 3\n*Matrix\n0 1 0\n0 0 1":                                                                           "3 × 3",
		"# 0\n1 2\n2 3\n# 1\n2 1":                                                                                      "LGL",
		"digraph { 2nd -> a }":                                                                                         "put in quotes",
		"digraph { a -> b":                                                                                             "cut off",
		"digraph { a -> b } c":                                                                                         `broken at "c"`,
		"*Vertices 1000000000":                                                                                         "from 1 to 1000",
		"*Partition p\n*Vertices 2\n1\n2":                                                                              "no network",
		"<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 6.0;":                                                   "trips",
		"<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2\n1 2 ;":                                                              "declares 2 links, but 1",
		"<NUMBER OF NODES> 3\n1 7 ;":                                                                                   "not all numbered from 1 to 3",
		"graph [ node [ id 1 ]":                                                                                        "cut off",
		"graph [" + strings.Repeat(" a [", 100_000):                                                                    "nested more than 64",
		"digraph {\n/* a\nb */ a -> }":                                                                                 "row 3",
		"graph { a -> b }":                                                                                             "directed edge",
		"digraph { a -- b }":                                                                                           "written --",
		"graph { a -- b } graph { c }":                                                                                 "a second graph",
		"digraph " + strings.Repeat("{ /* } */ \"}\" ", 100_000):                                                       "nested more than 64",
		"digraph { a" + strings.Repeat(" -> subgraph s { a }", 3000) + "}":                                             "chains more than",
		"digraph { subgraph s {" + numbered(1000, " %d") + "} subgraph s {} -> subgraph s {} -> 1 }":                   "edges or more",
	} {
		if got := spelled(text); !strings.Contains(got, words) {
			t.Errorf("%.100s\ngave %.200s, want %s", text, got, words)
		}
	}
}

func TestNamesAndPlacesComeInTheAgentsOrder(t *testing.T) {
	for text, want := range map[string]string{
		`graph { 1 [label="Oslo" pos="3,5!"] 0 [label=Rome pos="1,1"] }`:                                                                                                "[Rome Oslo] [[0 0] [5000 10000]]",
		"graph [ node [ id 0 label \"a\" graphics [ x 0 y 0 ] ] node [ id 1 label \"b\" graphics [ x 2 y 2 ] ] ]":                                                       "[a b] [[0 10000] [10000 0]]",
		graphMLOf("", `<node id="n0"><data key="d"><y:Geometry x="0" y="0"/><y:NodeLabel>Hub</y:NodeLabel></data></node><node id="n1"/>`):                               "[Hub n1] []",
		`<gexf><graph><nodes><node id="5" label="B"><viz:position x="4" y="0"/></node><node id="2" label="A"><viz:position x="0" y="1"/></node></nodes></graph></gexf>`: "[A B] [[0 2500] [10000 0]]",
		"*Vertices 2\n1 0 0.0 0.0\n2 1 0.0 0.0\n": "[] []",
		"1157 1232\n1232 40\n40 1157\n":           "[40 1157 1232] []",
	} {
		f, err := Text(text, false, Options{})
		if got := fmt.Sprint(f.Names, f.Positions); got != want || err != nil {
			t.Errorf("%s\ngave %s, %v", text, got, err)
		}
	}
}

func TestParallelEdgesAddTheirWeightsUnlessTheGraphIsStrict(t *testing.T) {
	for kind, want := range map[string]string{"": "[[[1 0] [0.7777777777777778 0.2222222222222222]]]", "strict": "[[[1 0] [0.5 0.5]]]"} {
		f, err := Text(kind+" digraph { a -> b [weight=4]; a -> b [weight=2]; a -> b; b -> b [weight=2] }", false, Options{})
		if got := fmt.Sprint(f.W); got != want || err != nil {
			t.Errorf("%q gave %s, %v", kind, got, err)
		}
	}
}

func TestParallelEdgesOfWeightOneAreAddedToo(t *testing.T) {
	for text, want := range map[string]string{
		"*Vertices 3\n*Arcs\n1 3 1\n1 3 1\n1 3 1\n2 3 1": "[[[1 0 0] [0 1 0] [0.5 0.16666666666666666 0.3333333333333333]]] []",
		"*Vertices 3\n*Arcs\n1 3\n1 3\n1 3\n2 3":         "[] [[[0 2] [1 2]]]",
	} {
		f, err := Text(text, false, Options{})
		if got := fmt.Sprint(f.W, f.Graphs); got != want || err != nil {
			t.Errorf("%q gave %s, %v", text, got, err)
		}
	}
}

func TestABadEntryJustBelowAMatrixsLabelsIsNamed(t *testing.T) {
	_, err := Text(",a,b,c\na,0,n/a,1\nb,1,0,1\nc,1,1,0", false, Options{})
	if want := `row 2: a weight is "n/a"`; err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("gave %v, want %s", err, want)
	}
}

func FuzzGraphFile(f *testing.F) {
	for text := range readable {
		f.Add(text)
	}
	f.Add("*Vertices 2\n1 a 0 1\n2 b 1 0\n*Edges\n1 2 3")
	f.Add("%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 3")
	f.Fuzz(func(t *testing.T, text string) {
		if readerOf(text, Options{}) == nil {
			return
		}
		file, err := Text(text, false, Options{})
		if _, named := errors.AsType[*field.Error](err); err != nil && !named {
			t.Fatalf("an unnamed error: %v", err)
		} else if err == nil && (file.Agents < 2 || file.Agents > field.MaxAgents || len(file.Graphs)+len(file.W) != 1) {
			t.Fatalf("it gave %+v", file)
		}
	})
}
