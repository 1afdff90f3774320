package ops

// Apply is an operation on numbers. It defines what every cost and every rule computes.
func (op Op) Apply(a, b float64) float64 { return Table[op].Value(a, b) }

// Instruction computes the register after the last from two earlier ones.
type Instruction struct {
	Op   Op
	A, B int32
}

// Run computes scalars: the last registers, one for each instruction, or only those that are listed. held fixes some leans.
func Run(code []Instruction, registers []float64, only []int32, held map[int32]float64) {
	results, count := registers[len(registers)-len(code):], len(code)
	if only != nil {
		count = len(only)
	}
	for i := range count {
		if only != nil {
			i = int(only[i])
		}
		in := code[i]
		switch a, b := registers[in.A], registers[in.B]; in.Op { // the usual ones without a call
		case Multiply:
			results[i] = a * b
		case Add:
			results[i] = a + b
		case Subtract:
			results[i] = a - b
		case Lean:
			fixed, isHeld := held[int32(i)]
			if results[i] = fixed; !isHeld {
				results[i] = lean(a, b)
			}
		default:
			results[i] = in.Op.Apply(a, b)
		}
	}
}

// Each applies an operation to every entry. An operand of one entry goes with all.
// The usual cases go four at a time, because Go's loops are slow in WebAssembly.
func (op Op) Each(out, a, b []float64) {
	j, whole := 0, len(a) == len(out) && len(b) == len(out)
	switch {
	case whole && (op == Copy || op == Next):
		j = copy(out, a)
	case whole && op == Add:
		for ; j+4 <= len(out); j += 4 {
			o, x, y := four(out, j), four(a, j), four(b, j)
			o[0], o[1], o[2], o[3] = x[0]+y[0], x[1]+y[1], x[2]+y[2], x[3]+y[3]
		}
	case whole && op == Subtract:
		for ; j+4 <= len(out); j += 4 {
			o, x, y := four(out, j), four(a, j), four(b, j)
			o[0], o[1], o[2], o[3] = x[0]-y[0], x[1]-y[1], x[2]-y[2], x[3]-y[3]
		}
	case op == Multiply && len(a) == 1 && len(b) == len(out):
		for factor := a[0]; j+4 <= len(out); j += 4 {
			o, y := four(out, j), four(b, j)
			o[0], o[1], o[2], o[3] = factor*y[0], factor*y[1], factor*y[2], factor*y[3]
		}
	}
	for value := Table[op].Value; j < len(out); j++ {
		out[j] = value(a[min(j, len(a)-1)], b[min(j, len(b)-1)])
	}
}

func four(values []float64, first int) *[4]float64 { return (*[4]float64)(values[first:]) }

// AddScaled adds a multiple. It writes float64(a*b) so that no processor fuses the product with the sum.
func AddScaled(out []float64, weight float64, heard []float64) {
	j := 0
	for ; j+4 <= len(out); j += 4 {
		o, h := four(out, j), four(heard, j)
		o[0], o[1] = o[0]+float64(weight*h[0]), o[1]+float64(weight*h[1])
		o[2], o[3] = o[2]+float64(weight*h[2]), o[3]+float64(weight*h[3])
	}
	for ; j < len(out); j++ {
		out[j] += float64(weight * heard[j])
	}
}
