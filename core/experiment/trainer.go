package experiment

import (
	"cmp"
	"math"
	"slices"

	"dnehb/core/internal/random"
	"dnehb/core/method"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// The effort that each method gets.
const (
	settingsARound   = 24
	trainingRounds   = 7
	trainingSeeds    = 3
	confirmingSeeds  = 12
	longestTraining  = 4000
	longestLeagueRun = 20_000
	// floorHorizon is the length of a run where noise or rounding leaves a floor. Its second half is averaged.
	floorHorizon = 1500
)

// unarrived is above any count of iterations. A score beyond it stands for a floor.
const unarrived = 1e9

// trainer tunes one method in a fixed number of tries, whatever its parameters are. It always has a best, even if that does not arrive.
type trainer struct {
	scenario scenario.Scenario
	own      scenario.Algorithm
	method   *method.Method
	knobs    []knob
	// shape has each agent's step size as a multiple of the least.
	shape   []float64
	ceiling float64
	stream  random.Stream

	ranked []trained
	// trying are the settings of the batches that are out.
	trying  []trained
	batches []*Batch
	tried   int
	endings endings
}

// trained is a setting. place has log α, then β, and then each knob's share of its range.
type trained struct {
	scenario.Algorithm
	place    []float64
	score    float64
	outcomes []*Outcome
}

func newTrainer(s scenario.Scenario, a scenario.Algorithm, setup seek.Setup) *trainer {
	knobs := knobsOf(setup.Described())
	t := &trainer{
		scenario: s, own: a, method: setup.Described(), knobs: knobs[:min(len(knobs), mostKnobs)], ceiling: stepCeiling(setup),
		stream: random.NewKey(0, random.Probe).Stream(3), endings: endings{split: setup.Network.Connectivity().Never()},
	}
	for _, alpha := range setup.Alpha {
		t.shape = append(t.shape, alpha/slices.Min(setup.Alpha))
	}
	return t
}

func (t *trainer) at(place []float64) trained {
	a := with(t.own, "beta", 0)
	if a.Alpha = scaledBy(t.shape, math.Exp(place[0])); t.method.UsesBeta {
		place[1] = max(0, min(mostBeta, place[1]))
		a = with(a, "beta", math.Round(100*place[1])/100)
	}
	for i := range t.knobs {
		place[2+i] = max(0, min(1, place[2+i]))
	}
	a = allTurned(t.method, a, t.knobs, func(i int) float64 { return tidy(t.knobs[i].at(place[2+i]), 3) })
	return trained{Algorithm: a, place: place}
}

// opening has twelve step sizes, each with the rule's own parameters and with others.
func (t *trainer) opening() (settings []trained) {
	for i := range settingsARound {
		place := []float64{math.Log(t.ceiling) - math.Log(coarseSpan)*float64(i)/(settingsARound-1), 0.5 * float64(i%2)}
		for _, k := range t.knobs {
			share := k.shareOf(k.usual)
			if i%2 == 1 || math.IsNaN(share) {
				share = t.stream.Between(0, 1)
			}
			place = append(place, share)
		}
		settings = append(settings, t.at(place))
	}
	return settings
}

// around draws near the three best, within a reach that shrinks with each round.
func (t *trainer) around(round int) (settings []trained) {
	if math.IsInf(t.ranked[0].score, 1) {
		t.ceiling /= 20
		return t.opening()
	}
	reach := 0.4 * math.Pow(0.62, float64(round-1))
	for i := range settingsARound {
		place := slices.Clone(t.ranked[max(0, i%6-3)].place)
		for d := 0; d < len(place) && i > 0; d++ {
			place[d] += t.stream.Between(-reach, reach) * map[bool]float64{true: 3.5, false: 1}[d == 0]
		}
		settings = append(settings, t.at(place))
	}
	return settings
}

// finalists are the best, and gentler forms of them, since the quickest on a few seeds is often at the edge of divergence.
func (t *trainer) finalists() (settings []trained) {
	for i, back := range []float64{0, 0, 0, 0.08, 0.08, 0.2, 0.4, 0.9} {
		place := slices.Clone(t.ranked[[]int{0, 1, 2, 0, 3, 0, 0, 0}[i]].place)
		place[0], place[1] = place[0]-back, place[1]-back/8
		settings = append(settings, t.at(place))
	}
	return settings
}

func (t *trainer) stop(limit int) seek.Stop {
	if t.scenario.Channel.Floors() {
		limit = floorHorizon
	}
	return seek.Stop{Rule: seek.OnDistance, Tolerance: t.scenario.Stop.Tolerance, MaxIterations: min(limit, t.scenario.Stop.MaxIterations)}
}

// rounds is fewer where every run takes the whole horizon.
func (t *trainer) rounds() int {
	return map[bool]int{false: trainingRounds, true: 4}[t.scenario.Channel.Floors()]
}

func (t *trainer) seeds(round int) []int64 {
	count, first := trainingSeeds, t.scenario.Seed
	switch {
	case round == t.rounds():
		count, first = map[bool]int{false: confirmingSeeds, true: 2}[t.scenario.Channel.Floors()], first+trainingSeeds
	case round == 0 || t.scenario.Channel.Floors():
		count = 1
	}
	return seedsFrom(first, count)
}

// runs counts those of all rounds.
func (t *trainer) runs() (count int) {
	for round := range t.rounds() {
		count += settingsARound * len(t.seeds(round))
	}
	return count + 8*len(t.seeds(t.rounds()))
}

// begin lays out a round, from 0 up to and with rounds.
func (t *trainer) begin(round int) []*Batch {
	limit := 1500
	switch {
	case round == 0:
		t.trying = t.opening()
	case round < t.rounds():
		t.trying, limit = t.around(round), int(min(longestTraining, 2*t.ranked[0].score+50))
	default:
		t.trying, limit = t.finalists(), int(min(longestLeagueRun, 4*t.ranked[0].score+100))
	}
	var algorithms []scenario.Algorithm
	for _, setting := range t.trying {
		algorithms = append(algorithms, setting.Algorithm)
	}
	t.batches, t.tried = nil, t.tried+len(algorithms)
	for _, seed := range t.seeds(round) {
		t.batches = append(t.batches, &Batch{Seeds: []int64{seed}, Algorithms: algorithms, Stop: t.stop(limit), Race: true, Settle: floorHorizon})
	}
	return t.batches
}

// finish ranks the round's settings. Each round has the last one's best among them.
func (t *trainer) finish() {
	for i := range t.trying {
		setting := &t.trying[i]
		setting.outcomes = column(t.batches, i)
		for _, o := range setting.outcomes {
			t.endings.add(o)
			setting.score += t.scoreOf(o) / float64(len(setting.outcomes))
		}
	}
	t.ranked = slices.SortedStableFunc(slices.Values(t.trying), func(a, b trained) int { return cmp.Compare(a.score, b.score) })
}

// scoreOf is the iterations that a run took or would take, and for one on a floor a larger number that rises with that.
func (t *trainer) scoreOf(o *Outcome) float64 {
	switch {
	case o.arrived():
		return float64(o.Iterations)
	case o.Status == seek.Diverged || o.Gone <= 0:
		return math.Inf(1)
	case o.LateError > 0:
		return unarrived * (1000 + math.Log(o.LateError))
	}
	return min(unarrived, float64(o.Iterations)/min(1, o.Gone)+1) * map[bool]float64{false: 1, true: 2000 * unarrived}[t.scenario.Channel.Floors()]
}

// train takes all through their rounds together, and reports whether the study was seen through. ranked is called after each.
func train(trainers []*trainer, await func([]*Batch) bool, ranked func()) bool {
	for round := 0; len(trainers) > 0 && round <= trainers[0].rounds(); round++ {
		var batches []*Batch
		for _, t := range trainers {
			batches = append(batches, t.begin(round)...)
		}
		if !await(batches) {
			return false
		}
		for _, t := range trainers {
			t.finish()
		}
		ranked()
	}
	return true
}
