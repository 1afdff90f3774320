package chart

import (
	"fmt"
	"slices"

	"dnehb/core/scenario"
	"dnehb/core/seek"
)

func parameter(symbol string, v scenario.PerAgent) string {
	if len(v.Each) > 0 {
		return fmt.Sprintf("%s %.3g–%.3g", symbol, slices.Min(v.Each), slices.Max(v.Each))
	}
	return fmt.Sprintf("%s = %.3g", symbol, v.All)
}

// labels names each algorithm by as little as tells it from the others.
func labels(algorithms []scenario.Algorithm) []string {
	alphas, betas := map[string]bool{}, map[string]bool{}
	for _, a := range algorithms {
		alphas[parameter("α", a.Alpha)] = true
		if a.Name == seek.HeavyBall {
			betas[parameter("β", a.Beta)] = true
		}
	}
	names := make([]string, len(algorithms))
	for i, a := range algorithms {
		names[i] = a.Name.Title()
		if len(alphas) > 1 {
			names[i] += ", " + parameter("α", a.Alpha)
		}
		if len(betas) > 1 && a.Name == seek.HeavyBall {
			names[i] += ", " + parameter("β", a.Beta)
		}
	}
	return names
}

// pensFor keeps each method's hue and dashes. A method that comes again gets other tints of its hue.
func pensFor(algorithms []scenario.Algorithm) []pen {
	total, seen := map[seek.Method]int{}, map[seek.Method]int{}
	for _, a := range algorithms {
		total[a.Name]++
	}
	chosen := make([]pen, len(algorithms))
	for i, a := range algorithms {
		if chosen[i] = pens[a.Name]; total[a.Name] > 1 {
			chosen[i].colour = chosen[i].colour.tint(float64(seen[a.Name])/float64(total[a.Name]-1) - 0.45)
		}
		seen[a.Name]++
	}
	return chosen
}

// tint moves a colour towards the ink, or for a negative amount towards the paper.
func (c shade) tint(amount float64) (tinted shade) {
	towards := ink
	if amount < 0 {
		towards, amount = paper, -amount
	}
	for theme := range c {
		var from, to [3]uint8
		_, _ = fmt.Sscanf(c[theme]+towards[theme], "#%02x%02x%02x#%02x%02x%02x", &from[0], &from[1], &from[2], &to[0], &to[1], &to[2])
		tinted[theme] = "#"
		for i := range from {
			tinted[theme] += fmt.Sprintf("%02x", int((1-amount)*float64(from[i])+amount*float64(to[i])))
		}
	}
	return tinted
}
