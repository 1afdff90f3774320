package network

import "math/bits"

// Connectivity says whether, and how soon, every agent's word reaches every other.
type Connectivity struct {
	// Window is the least B for which the union of any B consecutive graphs is strongly
	// connected: 1 when each graph is, and 0 when no union is.
	Window int `json:"window"`
	// CutOff lists, when Window is 0, the agents outside the largest group that all reach each other.
	CutOff []int `json:"cutOff,omitempty"`
}

// examine finds a periodic sequence's connectivity by sliding a window that only ever grows.
func (s *Sequence) examine() Connectivity {
	u := newUnion(s.agents)
	window := 0
	for first := range s.period {
		for !u.connected() {
			if window == s.period {
				return Connectivity{CutOff: u.cutOff()}
			}
			u.add(s.At(first+window), 1)
			window++
		}
		u.add(s.At(first+window), 1)
		u.add(s.At(first), -1)
	}
	return Connectivity{Window: window}
}

// union is a union of graphs that graphs can join and leave. It keeps bit rows, not a gonum
// graph, because a window of 10,000 graphs is searched again after every move.
type union struct {
	agents         int
	copies         []int16 // of the edge j → i, at i*agents + j
	hears, heardBy []bitset
}

type bitset []uint64

func newBitset(n int) bitset      { return make(bitset, (n+63)/64) }
func (b bitset) flip(i int)       { b[i/64] ^= 1 << (i % 64) }
func (b bitset) holds(i int) bool { return b[i/64]>>(i%64)&1 == 1 }

func (b bitset) count() (n int) {
	for _, word := range b {
		n += bits.OnesCount64(word)
	}
	return n
}

func newUnion(agents int) *union {
	u := &union{agents: agents, copies: make([]int16, agents*agents)}
	for range agents {
		u.hears, u.heardBy = append(u.hears, newBitset(agents)), append(u.heardBy, newBitset(agents))
	}
	return u
}

func (u *union) add(g *Graph, copies int16) {
	for i := range u.agents {
		for _, sender := range g.senders(i) {
			j := int(sender)
			before := u.copies[i*u.agents+j]
			u.copies[i*u.agents+j] += copies
			if before == 0 || before+copies == 0 {
				u.hears[i].flip(j)
				u.heardBy[j].flip(i)
			}
		}
	}
}

func (u *union) connected() bool { return u.group(0).count() == u.agents }

// group returns the agents that both reach the given one and are reached by it.
func (u *union) group(agent int) bitset {
	group := reach(u.hears, agent)
	for w, word := range reach(u.heardBy, agent) {
		group[w] &= word
	}
	return group
}

func reach(neighbours []bitset, start int) bitset {
	seen := newBitset(len(neighbours))
	seen.flip(start)
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		for w, word := range neighbours[queue[0]] {
			for fresh := word &^ seen[w]; fresh != 0; fresh &= fresh - 1 {
				queue = append(queue, 64*w+bits.TrailingZeros64(fresh))
			}
			seen[w] |= word
		}
	}
	return seen
}

func (u *union) cutOff() (agents []int) {
	var largest bitset
	for i := range u.agents {
		if group := u.group(i); group.count() > largest.count() {
			largest = group
		}
	}
	for i := range u.agents {
		if !largest.holds(i) {
			agents = append(agents, i)
		}
	}
	return agents
}
