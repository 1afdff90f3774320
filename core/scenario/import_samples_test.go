package scenario_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dnehb/core/internal/testkit"
	"dnehb/core/scenario"
)

// heardIn lists each graph's pairs of a listener and another whom it hears.
func heardIn(network scenario.Network) (graphs [][][2]int) {
	sequence, _ := network.(scenario.Sequence)
	for _, edges := range sequence.Graphs {
		var pairs [][2]int
		for _, e := range edges {
			pairs = append(pairs, [2]int{e[1], e[0]})
		}
		graphs = append(graphs, pairs)
	}
	matrices, _ := network.(scenario.Matrices)
	for _, w := range matrices.W {
		var pairs [][2]int
		for e := range len(w) * len(w) {
			if i, j := e/len(w), e%len(w); i != j && w[i][j] > 0 {
				pairs = append(pairs, [2]int{i, j})
			}
		}
		graphs = append(graphs, pairs)
	}
	return graphs
}

func TestSampleNetworks(t *testing.T) {
	var cases map[string]struct {
		Agents, Graphs, Arcs int
		Hears, Deaf          [][2]int
		Options              json.RawMessage
	}
	testkit.Must(t, json.Unmarshal([]byte(sample(t, "networks/expected.json")), &cases))
	for name, want := range cases {
		t.Run(name, func(t *testing.T) {
			var options scenario.ImportOptions
			if want.Options != nil {
				testkit.Must(t, json.Unmarshal(want.Options, &options))
			}
			file, err := scenario.Import([]byte(sample(t, "networks/"+name)), options)
			testkit.Must(t, err)
			graphs := heardIn(file.Network)
			pairs := slices.Concat(graphs...)
			isHeard := func(pair [2]int) bool { return slices.Contains(pairs, pair) }
			if file.Agents != want.Agents || len(graphs) != want.Graphs || len(pairs) != want.Arcs ||
				len(slices.DeleteFunc(want.Hears, isHeard)) > 0 || slices.ContainsFunc(want.Deaf, isHeard) {
				t.Errorf("%d agents hear %v", file.Agents, graphs)
			}
		})
	}
}

// suggestions are the words of a refusal, and the option that follows them.
var suggestions = map[string]func(o *scenario.ImportOptions, figure float64){
	`ignore the weights \(ignoreWeights\)$`: func(o *scenario.ImportOptions, _ float64) { o.IgnoreWeights = true },
	`by its number \(part\)$`:               func(o *scenario.ImportOptions, _ float64) { o.Part = 2 },
	`window of at least ([\d.]*\d)`:         func(o *scenario.ImportOptions, window float64) { o.Window = window },
	`the network is undirected`:             func(o *scenario.ImportOptions, _ float64) { o.Undirected = true },
	`which decimal mark`:                    func(o *scenario.ImportOptions, _ float64) { o.Decimal = "," },
	`which is the base`:                     func(o *scenario.ImportOptions, _ float64) { o.Base = new(0) },
	`layout is edges|which the layout is`:   func(o *scenario.ImportOptions, _ float64) { o.Layout = "edges" },
	`layout is a matrix|which the layout`:   func(o *scenario.ImportOptions, _ float64) { o.Layout = "matrix" },
	`which the columns are`:                 func(o *scenario.ImportOptions, _ float64) { o.Columns = roles("from", "to") },
}

func rowsBy(count int, write func(i int) string) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(write(i))
	}
	return all.String()
}

func TestEverySuggestionOfARefusalWorks(t *testing.T) {
	const market = "%%MatrixMarket matrix "
	followed := map[string]bool{}
	for text, agents := range map[string]int{
		sample(t, "networks/signed.mtx"): 3, sample(t, "networks/text-values.net"): 3, sample(t, "networks/timestamps.txt"): 4,
		"from,to,weight\na,b,-1": 2, "from,to,weight\na,b,high": 2, "from,to,weight\na,b,": 2, "from,to,weight\na,b,1\na,b,2": 2,
		"1 2 -1\n2 3 1\n3 4 1\n4 1 -1": 4, "0 1 {'weight': 'x'}\n1 2 {}": 3, "% asym signed\n1 2 -1\n2 3 1": 3,
		"1 -1 0\n-1 2 -1\n0 -1 1": 3, "0.5,0.5,0,0\n0,0,1,0\n0.2,0,0.8,0\n0,0,0,1": 4, "*Vertices 2\n*Matrix\n0 -1\n1 0": 2,
		market + "coordinate complex hermitian\n2 2 1\n2 1 0 1": 2, market + "array real skew-symmetric\n3 3\n1\n0\n2": 3,
		market + "coordinate pattern general\n2 2 1\n2 1 7": 2,
		"graph { a -- b [weight=heavy] }":                   2, "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value -3 ] ]": 2,
		`{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2,"weight":NaN}]}`:                2,
		`<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>`: 2,
		"*Network a\n*Vertices 2\n*Network b\n*Vertices 3\n*Arcs\n1 2":                                3,
		"from;to;weight\n0;1;1.200": 2, "from,to\n1,2": 3, "1 2 3\n2 3 1\n3 1 2": 3, "3 4\n1 2\n2 3\n3 1\n1 3": 4,
		"Wer,Wen\nx,y\ny,z\nz,x": 0, "1,2,.1,.2\n2,3,.1,.2\n3,4,.1,.2\n4,1,.1,.2": 4, "p,q,when\n0,1,1\n1,2,2\n2,3,1\n3,0,1": 4,
		"step,from,to\n1,0,1\n1e9,1,0": 2,
		"time,from,to\n" + rowsBy(30_000, func(i int) string { return fmt.Sprintf("%d,0,1\n", 7*i) }):                           2,
		"time,from,to,weight\n" + rowsBy(300, func(i int) string { return fmt.Sprintf("%d,%d,%d,2\n", 7*i, i%200, (i+1)%200) }): 200,
	} {
		given := scenario.ImportOptions{Agents: agents}
		_, refusal := scenario.Import([]byte(text), given)
		offered := 0
		for words, follow := range suggestions {
			if found := regexp.MustCompile(words).FindStringSubmatch(fmt.Sprint(refusal)); found != nil {
				figure, _ := strconv.ParseFloat(found[len(found)-1], 64)
				options := given
				follow(&options, figure)
				offered, followed[words] = offered+1, true
				if _, err := scenario.Import([]byte(text), options); err != nil {
					t.Errorf("%.80q: after %q: %v", text, found[0], err)
				}
			}
		}
		if offered == 0 {
			t.Errorf("%.80q suggests nothing: %v", text, refusal)
		}
	}
	if len(followed) < len(suggestions) {
		t.Errorf("only these were suggested: %v", followed)
	}
}

func TestUndirectedConnectsWhateverItIsOfferedFor(t *testing.T) {
	draws, offers := rand.New(rand.NewPCG(3, 4)), 0
	for range 300 {
		n, table, pajek, matrix := 4+draws.IntN(3), "from,to,weight\n", "", ""
		for e := range n * n {
			weight := draws.IntN(4) * draws.IntN(2)
			if matrix += fmt.Sprint(weight, map[bool]string{false: " ", true: "\n"}[e%n == n-1]); weight > 0 || draws.IntN(2) == 0 {
				table, pajek = table+fmt.Sprintf("%d,%d,%d\n", e/n, e%n, weight), pajek+fmt.Sprintln(e/n+1, e%n+1, weight)
			}
		}
		for _, text := range []string{table, fmt.Sprintf("*Vertices %d\n*Arcs\n%s", n, pajek), matrix} {
			if file, _ := scenario.Import([]byte(text), scenario.ImportOptions{}); file.OneWay {
				offers++
				both, err := scenario.Import([]byte(text), scenario.ImportOptions{Undirected: true})
				testkit.Must(t, err)
				got := heardIn(both.Network)[0]
				for _, pair := range heardIn(file.Network)[0] {
					if both.OneWay || !slices.Contains(got, pair) || !slices.Contains(got, [2]int{pair[1], pair[0]}) {
						t.Fatalf("%s\ngave %v", text, got)
					}
				}
			}
		}
	}
	if offers < 100 {
		t.Errorf("it was offered only %d times", offers)
	}
}

func TestAMatrixIsRoundedOnlyAsFarAsItIsPrinted(t *testing.T) {
	for entries, isW := range map[[2]string]bool{
		{"0.5", "0.4"}: true, {"5.0e-01", "4.0e-01"}: false, {"0.500", "0.400"}: false, {"5E-1", "4E-1"}: false, {"0.05e1", "0.04e1"}: true,
	} {
		values := strings.NewReplacer("A", entries[0], "B", entries[1])
		for _, text := range []string{"A B 0\n0 A B\nB 0 A", "%%MatrixMarket matrix coordinate real general\n3 3 6\n1 1 A\n1 2 B\n2 2 A\n2 3 B\n3 1 B\n3 3 A"} {
			network, err := scenario.ImportNetwork([]byte(values.Replace(text)), scenario.ImportOptions{})
			testkit.Must(t, err)
			if slices.Contains(heardIn(network)[0], [2]int{0, 1}) != isW {
				t.Errorf("%s\ngave %v", values.Replace(text), network)
			}
		}
	}
}

func TestALongListWithinTheLimitsPassesItsCount(t *testing.T) {
	for _, form := range []string{"%d,%d.0\n", "Gate %d,GATE %d\n", "(%d, %d)\n", "%d,%d # seen\n"} {
		text := rowsBy(40_000, func(i int) string { return fmt.Sprintf(form, 2*(i%1000), 2*((i+1+i/1000)%1000)) })
		if file, err := scenario.Import([]byte(text), scenario.ImportOptions{}); file.Agents != 1000 {
			t.Errorf("%q: %d agents, %v", form, file.Agents, err)
		}
	}
}

func TestWhatIsOverALimitIsCountedAndNotBuilt(t *testing.T) {
	const many = 200_000
	thousand := rowsBy(1000, func(i int) string { return fmt.Sprint(" ", i+1) })
	late := func(i int) int { return i%900 + max(0, i-many+2000) } // the last rows bring the agents too many
	for words, text := range map[string]string{
		"1001 agents or more":       "from,to\n" + rowsBy(many, func(i int) string { return fmt.Sprintf("%d,%d\n", late(i), i%7) }),
		"agents or more":            rowsBy(many, func(i int) string { return fmt.Sprintf("a%d a%d 0.5\n", i%7, late(i)) }),
		"its times make more":       "t i j\n" + rowsBy(many, func(i int) string { return fmt.Sprintf("%d %d %d\n", 20*i, i%7, i%5) }),
		"for 900 agents":            "step,from,to,w\n" + rowsBy(many, func(i int) string { return fmt.Sprintf("%d,%d,%d,2\n", i/9000, i%900, i%7) }),
		"as its comments declare":   "# Nodes: 1000000000 Edges: 1\n0 1",
		"columns or more":           strings.Repeat(strings.Repeat("0 ", 1200)+"\n", 1200),
		"each a decision":           "firm,market,quadratic,linear,intercept,slope\n" + strings.Repeat("a,b,1,1,1,1\n", many),
		"1001 nodes or more":        `{"nodes":[` + strings.Repeat(`{"id":1},`, many) + `{}],"links":[]}`,
		"nodes or more":             "digraph {" + rowsBy(many, func(i int) string { return fmt.Sprintf("%d -> %d\n", late(i), i%7) }) + "}",
		"2,000,000 edges or more":   "digraph { {" + thousand + "} -> {" + thousand + "} -> {" + thousand + "} }",
		"1,001,000 edges or more":   "*Vertices 1000\n*Arcslist\n" + strings.Repeat("1"+strings.Repeat(" 2", 1000)+"\n", 1001),
		"the number of nodes":       "%%MatrixMarket matrix coordinate pattern general\n5000 5000 200000\n" + strings.Repeat("1 2\n", many),
		"a whole number from 1 to ": "<NUMBER OF NODES> 1000000000\n" + strings.Repeat("1 2 ;\n", many),
	} {
		data := []byte(text)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := scenario.Import(data, scenario.ImportOptions{})
		runtime.ReadMemStats(&after)
		testkit.Refused(t, err, "file", words)
		if spent := int(after.TotalAlloc - before.TotalAlloc); spent > 16<<20+6*len(text) {
			t.Errorf("refusing %d bytes for %q took %d MB", len(text), words, spent>>20)
		}
	}
}
