package emit

// Ceiling bounds every entry of z, so that a kernel need read its results only when that passes Limit, mostly some
// tens of iterations apart. Divergence is still noticed at the exact iteration. Kernels read its fields by position.
type Ceiling struct {
	// An iteration takes the larger of Now and Last to at most Growth × that + Lift.
	Now, Last, Growth, Lift float64
}

const nowField, lastField, growthField, liftField = 0, 8, 16, 24

func (k *kernel) ceiling(field int) *code { return k.get(k.words[ceilingWord]).at(f64Load, field) }

func (k *kernel) raiseCeiling() {
	k.ceiling(nowField)
	k.ceiling(lastField).do(f64Max)
	k.ceiling(growthField).do(f64Mul)
	k.predicted = k.ceiling(liftField).do(f64Add).keep(f64)
	k.watching, k.highest = k.get(k.predicted).number(Limit).do(f64AtMost, i32IsZero).keep(i32), k.local(v128)
}

func (k *kernel) watch(guesses []local) {
	if guesses == nil {
		return
	}
	k.get(k.watching).with(ifThen, noResult)
	for i := 0; i < len(guesses); i += 2 {
		k.include(guesses[i], guesses[min(i+1, len(guesses)-1)])
	}
	k.do(end)
}

// include keeps the largest upper halves of the entries, with the signs shifted out. As integers, they put NaN above all.
func (k *kernel) include(a, b local) {
	k.get(k.highest).lanes(a, b, 1, 3, 5, 7).integer(1).do(i32x4Shift, i32x4Max).set(k.highest)
}

// lanes picks four of the eight 32-bit lanes of two vectors.
func (c *code) lanes(a, b local, picked ...byte) *code {
	c.get(a, b).do(shuffle)
	for _, lane := range picked {
		c.body = append(c.body, 4*lane, 4*lane+1, 4*lane+2, 4*lane+3)
	}
	return c
}

// lowerCeiling leaves the flags on the stack.
func (k *kernel) lowerCeiling() {
	for _, order := range [][]byte{{2, 3, 0, 1}, {1, 0, 3, 2}} {
		k.get(k.highest).lanes(k.highest, k.highest, order...).do(i32x4Max).set(k.highest)
	}
	const lowerHalf = 1 + 1.0/(1<<19) // more than it can add
	k.get(k.highest).integer(1).do(i32x4ShiftDown).with(f64x2Lane, 0).number(lowerHalf).do(f64Mul).number(1e-300).do(f64Add)
	now := k.get(k.predicted, k.watching).do(choose).keep(f64)
	k.get(k.words[ceilingWord])
	k.ceiling(nowField).at(f64Store, lastField).get(k.words[ceilingWord], now).at(f64Store, nowField)
	k.get(now).number(Limit).do(f64AtMost, i32IsZero).get(k.flags).do(i32Or)
}
