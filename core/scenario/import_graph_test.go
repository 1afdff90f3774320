package scenario_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
)

// arcsOf spells out each graph of a file, with its arcs in order.
func arcsOf(text string, options scenario.ImportOptions) string {
	file, err := scenario.Import([]byte(text), options)
	sequence, is := file.Network.(scenario.Sequence)
	if !is {
		return jsonOf(file.Network, err)
	}
	var graphs []string
	for _, edges := range sequence.Graphs {
		graphs = append(graphs, spelled(edges))
	}
	return strings.Join(graphs, " | ")
}

func spelled(edges [][2]int) string {
	var arcs []string
	for _, e := range edges {
		arcs = append(arcs, fmt.Sprintf("%d>%d", e[0], e[1]))
	}
	slices.Sort(arcs)
	return strings.Join(arcs, " ")
}

func writtenForms(n int, edges [][2]int, directed bool) map[string]string {
	lines := func(format string, base int, joint string) string {
		var all []string
		for _, e := range edges {
			all = append(all, fmt.Sprintf(format, e[0]+base, e[1]+base))
		}
		return strings.Join(all, joint)
	}
	nodes := func(format, joint string) string {
		var all []string
		for i := range n {
			all = append(all, fmt.Sprintf(format, n-1-i))
		}
		return strings.Join(all, joint)
	}
	adjacent := make([]string, n)
	for _, e := range edges {
		if adjacent[e[0]] += fmt.Sprint(" ", e[1]); !directed {
			adjacent[e[1]] += fmt.Sprint(" ", e[0])
		}
	}
	for i := range adjacent {
		adjacent[i] = fmt.Sprint(i, adjacent[i])
	}
	word := func(one, both string) string { return map[bool]string{true: one, false: both}[directed] }
	return map[string]string{
		"Matrix Market": fmt.Sprintf("%%%%MatrixMarket matrix coordinate pattern %s\n%%\n%d %d %d\n", word("general", "symmetric"), n, n, len(edges)) + lines("%d %d", 1, "\n"),
		"Pajek":         fmt.Sprintf("*Vertices %d\r\n1 \"a b\" 0.1 0.2\r\n*%s\r\n", n, word("Arcs", "edges")) + lines("%d %d 1.0", 1, "\r\n"),
		"node-link":     fmt.Sprintf(`{"directed":%v,"nodes":[%s],"edges":[%s]}`, directed, nodes(`{"id":%d}`, ","), lines(`{"source":%d,"target":%d}`, 0, ",")),
		"GraphML": `<?xml version="1.0" encoding="ISO-8859-1"?><graphml xmlns="g"><graph edgedefault="` + word("directed", "undirected") + `">` +
			lines(`<edge source="%d" target="%d"/>`, 0, "\n") + nodes(`<node id="%d"/>`, "") + "</graph></graphml>",
		"GEXF": `<gexf><graph` + word(` defaultedgetype="directed"`, "") + "><nodes>" + nodes(`<node id="%d"/>`, "\n") + "</nodes><edges>" +
			lines(`<edge source="%d" target="%d" weight="1.0"/>`, 0, "\n") + "</edges></graph></gexf>",
		"GML":            "Creator \"x [y]\"\ngraph\n[\n" + nodes("node [ id %d ]", "\n") + lines("edge[source %d target %d]", 0, " ") + word(" directed 1", "") + "]",
		"DOT":            "/* a */ " + word("digraph", "strict graph") + " g {\n" + nodes("%d", ";") + "\n" + lines(`%d`+word("->", " -- ")+`"%d" [color=red] // x`, 0, "\n") + "\n}",
		"adjacency list": "#\n# GMT Mon\n" + strings.Join(adjacent, "\n"),
		"KONECT":         "% " + word("asym", "sym") + " unweighted\n% 9 9 9\n" + lines("%d %d", 1, "\n"),
		"SNAP":           "# " + word("Directed", "Undirected") + " graph: x.txt\n# FromNodeId\tToNodeId\n" + lines("%d\t%d", 0, "\n"),
		"Gephi":          "Source,Destination,Type\n" + lines("%d,%d,"+word("Orienté", "Non orienté"), 1000, "\n"),
	}
}

func TestARandomNetworkReadsBackFromEachFormat(t *testing.T) {
	draws := rand.New(rand.NewPCG(1, 2))
	for range 60 {
		n, directed := 3+draws.IntN(12), draws.IntN(2) == 0
		var edges, arcs [][2]int
		for i := range n {
			for j := range n {
				if j == i-1 || (j < i || directed && j > i) && draws.IntN(4) == 0 {
					if edges, arcs = append(edges, [2]int{i, j}), append(arcs, [2]int{i, j}); !directed {
						arcs = append(arcs, [2]int{j, i})
					}
				}
			}
		}
		for format, text := range writtenForms(n, edges, directed) {
			if got := arcsOf(text, scenario.ImportOptions{}); got != spelled(arcs) {
				t.Fatalf("%s:\n%s\ngave %s", format, text, got)
			}
		}
	}
}

func roles(names ...string) (columns []*string) {
	for _, name := range names {
		columns = append(columns, map[bool]*string{true: &name}[name != ""])
	}
	return columns
}

func TestEdgeTablesAsPeopleHaveThem(t *testing.T) {
	const ring = "0>1 1>2 2>0"
	type options = scenario.ImportOptions
	for _, c := range []struct {
		text, want string
		options    options
	}{
		{text: "Origin;Destination\nOslo;Rome\nRome;Bern\nBern;Oslo", want: ring},
		{text: "fbus tbus r\n1 2 0.1\n2 3 0.2\n3 1 0.3", want: ring},
		{text: "i,j,k\n0,1,0\n0,0,1\n1,0,0", want: ring},
		{text: ",i,j\ni,1,1\nj,3,0", want: `{"kind":"matrices","W":[[[0.25,0.75],[0.5,0.5]]]}`},
		{text: "node1,node2\nx,y\ny,z\nz,x", want: ring},
		{text: "node1,node2\nnode2,node3\nnode3,node1", want: ring},
		{text: "[('a', 'b'), ('b', 'c'), ('c', 'a')]", want: ring},
		{text: "0 1 # first\n1 2\t# second\n2 0 #third", want: ring},
		{text: "# channels\nx #ops\n#ops y\ny x", want: ring},
		{text: "from,to\nGate # 1,Gate # 2\nGate # 2,Hall\nHall,Gate # 1", want: ring},
		{text: "4400000001 4400000020\n4400000020 4400000300\n4400000300 4400000001", want: ring},
		{text: "#x.py\n# GMT Mon\n# \nb c\nc a\na b", want: ring},
		{text: "*Vertices 3\n*Matrix\n0 1 0\n0 0 1\n1 0 0", want: ring},
		{text: "*Vertices 3\n*Arcslist\n1 2 3", want: "0>1 0>2"},
		{text: "%%MatrixMarket matrix array integer general\n3 3\n0\n0\n1\n1\n0\n0\n0\n1\n0", want: ring},
		{text: "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0", want: "0>1 1>0 1>2 2>1"},
		{text: "% asym unweighted\n1 2 1 1300000000\n2 3 1 1300000500", want: "0>1 | 1>2"},
		{text: "% asym positive\n1 2\t1\t100\n2 3\t1\t200", want: "0>1 | 1>2"},
		{text: "1 2\t100\n2 3\t200", want: "0>1 | 1>2", options: options{Columns: roles("from", "to", "time")}},
		{text: "%sym unweighted\n1 2", want: "0>1 1>0"},
		{text: "# Nodes: 3 Edges: 3\n0 2\n2 5\n5 0", want: ring},
		{text: "protein1 protein2\nx y\ny z\nz x", want: ring},
		{text: "Wer,Wen\nx,y\ny,z\nz,x", want: ring, options: options{Columns: roles("from", "to")}},
		{text: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",0,0,1\n\"3\",1,0,0", want: ring},
		{text: "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 3\n\"3\" 3 1", want: ring},
		{text: "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n(1, 1) (0, 0) {}", want: ring},
		{text: "1234567890123456781,1234567890123456782\n1234567890123456782,7\n7,1234567890123456781", want: ring},
		{text: `{"directed":1,"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"b","target":"a"}]}`, want: "1>0"},
		{text: `{"directed":true,"nodes":[{"id":1234567890123456781,"age":NaN},{"id":1234567890123456782,"far":[-Infinity],"a\" NaN":"\\"}],
			"links":[{"source":1234567890123456782,"target":1234567890123456781}]}`, want: "1>0"},
		{text: `<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>`, want: "0>1 1>0", options: options{Undirected: true}},
		{text: "0 1 1\n0 2 1", want: `{"kind":"matrices","W":[[[1,0,0],[0.5,0.5,0],[0.5,0,0.5]]]}`},
		{text: "source,target,time\na,b,2020-01-02 10:00\nb,a,2020-01-01", want: "1>0 | 0>1"},
		{text: "t,i,j,w\n0,0,1,1\n5,0,1,2\n7,1,1,1", want: `{"kind":"matrices","W":[[[1,0],[0.75,0.25]]]}`, options: options{Window: 10}},
		{text: "0 1 {'weight': 3}\n1 1 {}", want: `{"kind":"matrices","W":[[[1,0],[0.75,0.25]]]}`},
		{text: "t i j\n300 0 1\n20 1 2\n300 2 0", want: "1>2 | 0>1 2>0"},
		{text: "t,from,to\n1,0,1\n3,1,0", want: "0>1 |  | 1>0"},
		{text: "time,from,to\n0,0,1\n0.05,0,1\n0.3,1,0", want: "0>1 |  |  | 1>0", options: options{Window: 0.1}},
		{text: "0 1\n1 0\n1 2", want: "0>1 1>0 1>2 2>1", options: options{Undirected: true}},
		{text: "9 x 0 1 A\n9 y 1 2 B\n70 z 2 0 C", want: "0>1 1>2 | 2>0", options: options{Columns: roles("time", "", "from", "to")}},
		{text: "<NUMBER OF NODES> 4\n2 4 ;", want: "1>3"},
		{text: "a b friend\nb c foe\nc a foe", want: ring, options: options{IgnoreWeights: true}},
		{text: "from,to,weight\n0,1,0\n1,2,\n2,0,7", want: ring, options: options{IgnoreWeights: true}},
		{text: ".5 0 .5\n.5 .5 0\n0 .5 .5", want: ring, options: options{IgnoreWeights: true}},
		{text: "1/2 2/5 0\n0 1/2 2/5\n2/5 0 1/2", want: ring, options: options{IgnoreWeights: true}},
		{text: "from,to,period\na,b,2024/02/01\nb,a,2024-01-01T00:00:00.000Z", want: "1>0 | 0>1"},
		{text: "from,to,weight\na,b,3\nb,a,1\na,a,1\nb,b,1", want: `{"kind":"matrices","W":[[[0.5,0.5],[0.75,0.25]]]}`, options: options{Undirected: true}},
		{text: `{"directed":true,"nodes":[{"id":1},{"id":2},{"id":3}],"links":[{"source":0,"target":1},{"source":1,"target":2},{"source":2,"target":0}]}`, want: ring},
		{text: `{"directed":true,"nodes":["a","b"],"edges":[{"from":"b","to":"a"}]}`, want: "1>0"},
		{text: `{"directed":true,"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"b","index":1},"target":{"id":"a","index":0}}]}`, want: "1>0"},
		{text: "digraph\u00a0{ a\u00a0-> b; b -> c; c -> a }", want: ring},
		{text: "an,von\n1,0\n2,1\n0,2", want: ring, options: options{Columns: roles("to", "from")}},
	} {
		if got := arcsOf(c.text, c.options); got != c.want {
			t.Errorf("%q: %s", c.text, got)
		}
	}
}

func TestARoundedWeightMatrixIsNotTransposed(t *testing.T) {
	network, err := scenario.ImportNetwork([]byte(".3 .3 .3 0\n0 .3 .3 .3\n.3 0 .3 .3\n.3 .3 0 .3"), scenario.ImportOptions{})
	testkit.Must(t, err)
	testkit.Near(t, "row", network.(scenario.Matrices).W[0][0], []float64{1. / 3, 1. / 3, 1. / 3, 0}, 1e-15)
}

func TestANetworkThatIsConnectedOnlyBothWaysSaysSo(t *testing.T) {
	for text, want := range map[string]bool{"0 1\n1 2\n2 3": true, "0 1\n1 2\n2 0": false, "0 1\n2 3\n3 2": false} {
		if file, err := scenario.Import([]byte(text), scenario.ImportOptions{}); err != nil || file.OneWay != want {
			t.Errorf("%q: %v, %v", text, file.Notes, err)
		}
	}
}

func TestGraphFilesAreRefusedByName(t *testing.T) {
	for text, words := range map[string]string{
		"dl n=5\nformat = edgelist1": "UCINET", "nodedef>name VARCHAR": "GDF", "c x\np edge 2 1\ne 1 2": "DIMACS", `{"elements":{}}`: "Cytoscape",
		"% asym posweighted\n1 2\n2 3 5": "row 2: a weight is empty",
		strings.Repeat("1 ", 60_000):     "the limit for a row",
		"Wer,Wen\nx,y\ny,z\nz,x":         "a header or an edge", "3 4\n1 2\n2 3\n3 1\n1 3": "numbers of nodes and of edges", `[{"source":"a"}]`: "list of records",
		strings.Repeat("1 2\n", 1_200_000): "the limit is 1,100,000", strings.Repeat("140 1157 1232 MED ADM\n", 6): "6 rows of 5 cells",
		"20 1 5\n40 2 5\n40 3 5\n60 4 5": "time, from, to", `{"seed": NaN}`: "not valid JSON at line 1, column 10",
		`{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2,"weight":NaN}]}`:                `the weight "NaN"`,
		`<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>`: "directed or undirected",
		"{" + strings.Repeat("x", 4_000_000):                                                          "not valid JSON",
		"time,from,to\n01/02/2024,a,b":                                                                "nor a date written as",
		"t,i\n1,2\n2,3\n3,1":                                                                          "these headings are not known",
		"% bip unweighted\n1 1":                                                                       "bipartite", "#\n# GMT x\n#\n0 1\n1 {}\n": "multiline",
		"%%MatrixMarket matrix coordinate real general\n2000000000 2000000000 0": "number of nodes",
		"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1":            "declares 2 entries, but 1",
		"*Vertices 2\n*Arcs\n1 3": "row 3: a node is", `{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":3}]}`: "link 1",
		"0 1 1500000000\n1 2 1500000060\n2 3 1500000090\n3 0 1500000099": "could be",
		"a,b,r,x\n1,2,.1,.2\n2,3,.1,.2\n3,4,.1,.2\n4,1,.1,.2":            "further columns",
		strings.Repeat("140 1157 1232 MED ADM\n", 1200):                  "1200 rows of 5 cells",
	} {
		_, err := scenario.Import([]byte(text), scenario.ImportOptions{})
		testkit.Refused(t, err, "file", words)
	}
	_, err := scenario.Import([]byte("0 1"), scenario.ImportOptions{Columns: roles("from", "too")})
	testkit.Refused(t, err, "columns[1]", "too")
}
