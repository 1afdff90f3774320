package experiment

import (
	"math"

	"dnehb/core/internal/field"
	"dnehb/core/method"
	"dnehb/core/scenario"
	"dnehb/core/seek"
)

// StabilityMap runs the scenario's method on one instance, over a grid of α (in logarithms) and one other parameter.
// It leaves the scenario's events out.
type StabilityMap struct {
	Scenario scenario.Scenario `json:"scenario"`
	// Size is the number of cells along each side.
	Size int `json:"size"`
	// Alpha is the range of step sizes. nil is three or four decades that suit the game.
	Alpha *[2]float64 `json:"alpha"`
	// Parameter is "beta", or one that the rule declares with a range. If it is empty, the first of those that
	// the method reads is taken, and DNE and Perron, which have none, are mapped as DNE-HB.
	Parameter string `json:"parameter"`
	// MaxIterations bounds each run, as does the scenario's own limit.
	MaxIterations int `json:"maxIterations"`
}

// DefaultStabilityMap is 32 × 32 on the default scenario.
func DefaultStabilityMap() StabilityMap {
	return StabilityMap{Scenario: scenario.Default(), Size: 32, MaxIterations: 20_000}
}

// MapResult is a stability map, whole or in the making.
type MapResult struct {
	// Method is the name of the one that is mapped.
	Method seek.Method `json:"method"`
	// AlphaRange is from the first cell's edge to the last's, and so is the Range of the other Parameter.
	AlphaRange [2]float64 `json:"alphaRange"`
	Parameter  string     `json:"parameter"`
	Range      [2]float64 `json:"range"`
	// Log says that the Parameter goes in logarithms too.
	Log bool `json:"log"`
	// Alphas and Betas are the cells' middles, where the runs are made. Betas has the Parameter's values.
	Alphas []float64 `json:"alphas"`
	Betas  []float64 `json:"betas"`
	Stop   seek.Stop `json:"stop"`
	// Statuses[b][a] and Iterations[b][a] are for Betas[b] and Alphas[a]. A cell not yet run
	// shows the coarser one that covers it, or "running" if there is none.
	Statuses   [][]seek.Status `json:"statuses"`
	Iterations [][]int         `json:"iterations"`
	// Early marks the cells that have converged only because the tolerance is loose, as in seek.State.
	Early [][]bool `json:"early"`
	// LateErrors is nil unless the channel leaves a floor. It then has that of each cell's run, as in seek.Run, or 0.
	LateErrors [][]float64 `json:"lateErrors,omitempty"`
	// Coarseness is the side, in cells, of the finest picture that is whole: 1 at the end, 0 before the first.
	Coarseness int `json:"coarseness"`
}

// cell is a place on the map, first run in the picture whose squares have the given side.
type cell struct{ a, b, side int }

// Start validates the request and returns its study.
func (m StabilityMap) Start() (*Study[MapResult], error) {
	if err := field.First(
		field.Path("size").Count(m.Size, 2, 128),
		field.Path("maxIterations").Count(m.MaxIterations, 1, scenario.MaxIterations),
	); err != nil {
		return nil, err
	}
	if name := m.Scenario.Algorithm.Name; m.Parameter == "" && (name == seek.Plain || name == seek.Perron) {
		m.Scenario.Algorithm.Name = seek.HeavyBall
	}
	m.Scenario.Events = nil
	setup, err := m.Scenario.Setup()
	if err != nil {
		return nil, field.Path("scenario").Within(err)
	}
	other, err := m.knob(setup.Described())
	if err != nil {
		return nil, err
	}
	ceiling := stepCeiling(setup)
	decade := int(math.Ceil(math.Log10(ceiling)))
	grid := MapResult{AlphaRange: [2]float64{math.Pow10(decade - 3), math.Pow10(decade)}, Stop: m.Scenario.Stop}
	grid.Method = m.Scenario.Algorithm.Name
	grid.Parameter, grid.Range, grid.Log = other.name, [2]float64{other.low, other.high}, other.logarithmic()
	if ceiling < 0.3*grid.AlphaRange[1] {
		grid.AlphaRange[0] = math.Pow10(decade - 4)
	}
	if m.Alpha != nil {
		if grid.AlphaRange = *m.Alpha; !(0 < m.Alpha[0] && m.Alpha[0] < m.Alpha[1] && m.Alpha[1] <= 1e100) {
			return nil, field.Path("alpha").Errorf("found %v; it must be a low and a higher step size, both above 0", *m.Alpha)
		}
	}
	grid.Stop.MaxIterations = min(grid.Stop.MaxIterations, m.MaxIterations)
	if m.Scenario.Channel.Floors() {
		grid.Stop.MaxIterations, grid.LateErrors = min(grid.Stop.MaxIterations, floorHorizon), [][]float64{}
	}
	if grid.Stop.Rule == seek.Never {
		grid.Stop.Rule = seek.OnResidual
	}
	for i := range m.Size {
		middle := (float64(i) + 0.5) / float64(m.Size)
		grid.Alphas = append(grid.Alphas, tidy(geometric(grid.AlphaRange[0], grid.AlphaRange[1], middle), 6))
		if grid.Betas = append(grid.Betas, other.at(middle)); grid.Log {
			grid.Betas[i] = tidy(grid.Betas[i], 6)
		}
	}

	var cells []cell
	var batches []*Batch
	for _, picture := range coarseToFine(m.Size) {
		algorithms := make([]scenario.Algorithm, len(picture))
		for i, c := range picture {
			algorithms[i] = with(with(m.Scenario.Algorithm, "alpha", grid.Alphas[c.a]), other.name, grid.Betas[c.b])
		}
		cells = append(cells, picture...)
		batches = append(batches, sweep(m.Scenario, algorithms, []int64{m.Scenario.Seed}, grid.Stop)...)
	}
	return newStudy(m.Scenario, oneRound(batches), func() MapResult { return grid.painted(cells, swept(batches)) }), nil
}

func (m StabilityMap) knob(described *method.Method) (knob, error) {
	knobs, names := append([]knob{{name: "beta", high: 1}}, knobsOf(described)...), []string{}
	if m.Parameter == "" {
		return knobs[map[bool]int{false: min(1, len(knobs)-1)}[described.UsesBeta]], nil
	}
	for _, k := range knobs {
		if names = append(names, k.name); k.name == m.Parameter {
			return k, nil
		}
	}
	return knob{}, field.OneOf("parameter", m.Parameter, names...)
}

// coarseToFine lists the new cells of each picture, from about 4 × 4 down to single cells.
func coarseToFine(size int) (pictures [][]cell) {
	coarsest := 1
	for 8*coarsest <= size {
		coarsest *= 2
	}
	for side := coarsest; side >= 1; side /= 2 {
		var picture []cell
		for b := 0; b < size; b += side {
			for a := 0; a < size; a += side {
				if side == coarsest || a%(2*side) != 0 || b%(2*side) != 0 {
					picture = append(picture, cell{a, b, side})
				}
			}
		}
		pictures = append(pictures, picture)
	}
	return pictures
}

// painted lays each finished cell's square over the coarser ones before it.
func (m MapResult) painted(cells []cell, outcomes [][]*Outcome) MapResult {
	size := len(m.Alphas)
	for range size {
		m.Statuses, m.Iterations = append(m.Statuses, make([]seek.Status, size)), append(m.Iterations, make([]int, size))
		m.Early = append(m.Early, make([]bool, size))
		if m.LateErrors != nil {
			m.LateErrors = append(m.LateErrors, make([]float64, size))
		}
	}
	unfinished := 0 // the side of the coarsest cell still to be run
	for i, c := range cells {
		o := outcomes[i][0]
		if o == nil {
			if unfinished = max(unfinished, c.side); c.side < cells[0].side {
				continue
			}
			o = &Outcome{Status: seek.Running}
		}
		for b := c.b; b < min(size, c.b+c.side); b++ {
			for a := c.a; a < min(size, c.a+c.side); a++ {
				m.Statuses[b][a], m.Iterations[b][a], m.Early[b][a] = o.Status, o.Iterations, o.Early
				if m.LateErrors != nil {
					m.LateErrors[b][a] = o.LateError
				}
			}
		}
	}
	if unfinished < cells[0].side {
		m.Coarseness = max(1, 2*unfinished)
	}
	return m
}

// StoppedEarly is Early[b][a], and false in a result that has no Early.
func (m MapResult) StoppedEarly(b, a int) bool {
	return b < len(m.Early) && a < len(m.Early[b]) && m.Early[b][a]
}

// LateError is LateErrors[b][a], and 0 in a result that has none.
func (m MapResult) LateError(b, a int) float64 {
	if b < len(m.LateErrors) && a < len(m.LateErrors[b]) {
		return m.LateErrors[b][a]
	}
	return 0
}

// Validate checks that a result which has been outside the program is still a square grid.
func (m MapResult) Validate() error {
	size := len(m.Alphas)
	square := len(m.Betas) == size && len(m.Statuses) == size && len(m.Iterations) == size
	for b := 0; square && b < size; b++ {
		square = len(m.Statuses[b]) == size && len(m.Iterations[b]) == size
	}
	if !square || m.Parameter != "" && !(m.Range[0] < m.Range[1] && (!m.Log || m.Range[0] > 0)) || !(0 < m.AlphaRange[0] && m.AlphaRange[0] < m.AlphaRange[1]) {
		return field.Path("result").Errorf("it is not a stability map: its grid is not square, or it has no range of α")
	}
	return nil
}
