package theory

import (
	"math"
	"slices"
)

// Range is the step sizes and momenta that a bound allows when all agents have the same.
type Range struct {
	// AlphaLimit is the limit on α at β = 0, and BetaLimit that on β as α goes to 0.
	AlphaLimit float64 `json:"alphaLimit"`
	BetaLimit  float64 `json:"betaLimit"`
	// Edge has points (α, β) of the range's edge, α rising.
	Edge [][2]float64 `json:"edge"`
}

// Choice is the certified α and β with the least ρ(M).
type Choice struct {
	Alpha float64 `json:"alpha"`
	// Beta is 0: every entry of M, and so ρ(M), rises with β. The theorem cannot see momentum help.
	Beta float64 `json:"beta"`
	// Margin is 1 − ρ(M).
	Margin float64 `json:"margin"`
}

// shares run from nearly 0 to nearly 1, closely at both ends, to trace an edge on log axes.
func shares() (all []float64) {
	for odds := -7.0; odds <= 7; odds += 0.25 {
		all = append(all, 1/(1+math.Pow(10, -odds)))
	}
	return all
}

// publishedBeta is Theorem 1's limit on β̄.
func (b bound) publishedBeta() float64 {
	return b.eta * float64(b.gap) / ((2 - b.gap.c()) * (b.eta + b.l))
}

// publishedAlpha is Theorem 1's limit on ᾱ, as printed: η1/η2 lacks a factor 1/L.
func (b bound) publishedAlpha(beta float64) float64 {
	c, gap := b.gap.c(), float64(b.gap)
	eta1 := b.eta*gap - beta*(2-c)*(b.eta+b.l)
	eta2 := math.Sqrt2*b.l*c*(1+beta*(b.phi-c)) + beta*c*b.eta*(b.phi-1) + c*b.eta
	return min(b.alphaCap, gap/(b.l*c), eta1/eta2)
}

func (b bound) withinPublished(alpha, beta float64) bool {
	return b.eta > 0 && beta < b.publishedBeta() && alpha <= b.publishedAlpha(beta)
}

// publishedRange is nil when it is empty.
func (b bound) publishedRange() *Range {
	if !(b.eta > 0 && b.gap > 0) {
		return nil
	}
	r := &Range{AlphaLimit: b.publishedAlpha(0), BetaLimit: b.publishedBeta()}
	for _, share := range slices.Backward(shares()) {
		r.Edge = append(r.Edge, [2]float64{b.publishedAlpha(share * r.BetaLimit), share * r.BetaLimit})
	}
	r.Edge = append(r.Edge, [2]float64{r.AlphaLimit, 0})
	return r
}

// certifiedRange is where ρ(M) < 1; nil when that is nowhere.
func (b bound) certifiedRange() *Range {
	if !(b.eta > 0 && b.gap > 0) {
		return nil
	}
	// At β = 0, det(I − M) > 0 up to η(1 − c)/(Lc(η + √2 L)).
	r := &Range{AlphaLimit: min(b.alphaCap, b.eta*float64(b.gap)/(b.l*b.gap.c()*(b.eta+math.Sqrt2*b.l)))}
	for _, share := range shares() {
		// det(I − M) is affine in β, so its zero follows from two values.
		alpha := share * r.AlphaLimit
		without, with := b.deficit(alpha, 0).determinant(), b.deficit(alpha, 1).determinant()
		r.Edge = append(r.Edge, [2]float64{alpha, without / (without - with)})
	}
	r.BetaLimit, r.Edge = r.Edge[0][1], append(r.Edge, [2]float64{r.AlphaLimit, 0})
	return r
}

// best searches the certified step sizes by thirds; the margin rises and then falls.
func (b bound) best(alphaLimit float64) *Choice {
	low, high := 0.0, alphaLimit
	for range 30 {
		if third := (high - low) / 3; b.margin(low+third, 0) < b.margin(high-third, 0) {
			low += third
		} else {
			high -= third
		}
	}
	// Three digits, rounded down so as to stay certified.
	unit := math.Pow10(2 - int(math.Floor(math.Log10(low))))
	alpha := math.Floor(low*unit) / unit
	if !b.certifies(alpha, 0) {
		return nil
	}
	return &Choice{Alpha: alpha, Margin: b.margin(alpha, 0)}
}
