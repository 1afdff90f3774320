package seek

import "dnehb/core/network"

// chunk is the number of columns that a kernel handles at once; rows are padded to it with zeros.
const chunk = 8

// operands is what a step needs besides the graph and the guesses.
// kernel.wat reads these fields by their position.
type operands struct {
	// mixed receives each v_i in turn. Its length is that of a padded row.
	mixed []float64
	// blocks holds the agents' offsets.
	blocks      []int32
	alpha, beta []float64
	// The gradient of decision j is constant[j] + Σ value[e] × v[column[e]], for start[j] ≤ e < start[j+1].
	start, column   []int32
	value, constant []float64
}

// kernel takes one step from z, and writes the result over previous, which it is the last to need.
type kernel func(o *operands, g *network.Graph, z, previous []float64)

// activeKernel is the kernel that new runs get.
var activeKernel kernel = goKernel

// goKernel defines the step. kernel.wat does the same operations in the same order, and
// float64(a*b) keeps the compiler from fusing them, so that the two agree bit for bit.
func goKernel(o *operands, g *network.Graph, z, previous []float64) {
	v, width := o.mixed, len(o.mixed)
	for i, self := range g.Self {
		mine, next := z[i*width:][:width], previous[i*width:][:width]

		for c := 0; c < width; c += chunk {
			scale(columns(v, c), self, columns(mine, c))
		}
		senders, weights := g.Heard(i)
		for e, j := range senders {
			for c := 0; c < width; c += chunk {
				addScaled(columns(v, c), weights[e], columns(z, int(j)*width+c))
			}
		}

		for c := 0; c < width; c += chunk {
			addMomentum(columns(next, c), columns(v, c), o.beta[i], columns(mine, c))
		}

		for j := o.blocks[i]; j < o.blocks[i+1]; j++ {
			gradient := o.constant[j]
			for e := o.start[j]; e < o.start[j+1]; e++ {
				gradient += float64(o.value[e] * v[o.column[e]])
			}
			next[j] -= float64(o.alpha[i] * gradient)
		}
	}
}

// The rest is written out because Go's loops are slow in WebAssembly.

func columns(values []float64, first int) *[chunk]float64 { return (*[chunk]float64)(values[first:]) }

func scale(v *[chunk]float64, w float64, z *[chunk]float64) {
	v[0], v[1], v[2], v[3] = w*z[0], w*z[1], w*z[2], w*z[3]
	v[4], v[5], v[6], v[7] = w*z[4], w*z[5], w*z[6], w*z[7]
}

func addScaled(v *[chunk]float64, w float64, z *[chunk]float64) {
	v[0] += float64(w * z[0])
	v[1] += float64(w * z[1])
	v[2] += float64(w * z[2])
	v[3] += float64(w * z[3])
	v[4] += float64(w * z[4])
	v[5] += float64(w * z[5])
	v[6] += float64(w * z[6])
	v[7] += float64(w * z[7])
}

// addMomentum turns row from z⁻ into v + β(z − z⁻).
func addMomentum(row, v *[chunk]float64, beta float64, z *[chunk]float64) {
	row[0] = v[0] + float64(beta*(z[0]-row[0]))
	row[1] = v[1] + float64(beta*(z[1]-row[1]))
	row[2] = v[2] + float64(beta*(z[2]-row[2]))
	row[3] = v[3] + float64(beta*(z[3]-row[3]))
	row[4] = v[4] + float64(beta*(z[4]-row[4]))
	row[5] = v[5] + float64(beta*(z[5]-row[5]))
	row[6] = v[6] + float64(beta*(z[6]-row[6]))
	row[7] = v[7] + float64(beta*(z[7]-row[7]))
}
