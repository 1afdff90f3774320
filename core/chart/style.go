// Package chart builds ECharts options with go-echarts. Options are plain JSON: they hold
// no functions and no HTML, so users' names stay text.
package chart

import (
	"github.com/go-echarts/go-echarts/v2/opts"

	"dnehb/core/seek"
)

// Style says where a chart will be seen. The zero value is a light page.
type Style struct {
	Dark bool `json:"dark"`
	// Large has type and lines for the back of a lecture hall.
	Large bool `json:"large"`
}

// shade is a colour on a light and on a dark page.
type shade [2]string

// The hues are those of Okabe and Ito, which colour-blind readers can tell apart.
var (
	ink    = shade{"#23272f", "#e4e7ec"}
	paper  = shade{"#ffffff", "#1b1f26"}
	muted  = shade{"#5b6472", "#a3adbc"}
	faint  = shade{"#e6e8ec", "#2d333e"}
	blue   = shade{"#0072b2", "#56b4e9"}
	orange = shade{"#d55e00", "#f59a52"}
	green  = shade{"#009e73", "#3fd0a4"}
	hues   = []shade{blue, orange, green, {"#b8608f", "#e6a1c8"}, {"#b98200", "#f0c24b"}, {"#4a9fd0", "#9fd6f5"}, muted}
)

// pen is how a curve is drawn.
type pen struct {
	colour shade
	dash   string
	width  float32
}

// pens gives each method its one colour and dash pattern.
var pens = map[seek.Method]pen{
	seek.HeavyBall: {blue, "solid", 2.5},
	seek.Plain:     {orange, "dashed", 3}, // wide enough to show under Perron, where the two coincide,
	seek.Perron:    {green, "dotted", 1.5},
}

var guidePen = pen{muted, "dashed", 1}

func (s Style) colour(c shade) string {
	if s.Dark {
		return c[1]
	}
	return c[0]
}

// scaled enlarges a length in pixels for presenting.
func (s Style) scaled(pixels int) int {
	if s.Large {
		return pixels * 3 / 2
	}
	return pixels
}

func (s Style) fontSize() int { return s.scaled(12) }

func (s Style) line(p pen) *opts.LineStyle {
	if s.Large {
		p.width *= 1.8
	}
	return &opts.LineStyle{Color: s.colour(p.colour), Type: p.dash, Width: p.width}
}
