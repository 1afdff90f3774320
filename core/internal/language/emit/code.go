// Package emit compiles checked rules, and the gradients of formulas, to WebAssembly with f64x2
// instructions, since Go emits none. The modules work on Go's own memory, and do the operations of
// the Go evaluators in the same order, so that the two agree bit for bit.
package emit

import (
	"encoding/binary"
	"math"
	"slices"
)

// The types of values.
const (
	i32  = 0x7f
	f64  = 0x7c
	v128 = 0x7b
)

// opcode is an instruction. Those from simd on have the prefix 0xfd.
type opcode int

const (
	block, loop, ifThen, orElse, end opcode = 0x02, 0x03, 0x04, 0x05, 0x0b
	branchIf, branchTable, leave     opcode = 0x0d, 0x0e, 0x0f
	call, choose                     opcode = 0x10, 0x1b
	localGet, localSet, localTee     opcode = 0x20, 0x21, 0x22
	i32Load, f64Load, f64Store       opcode = 0x28, 0x2b, 0x39
	i32Const, f64Const               opcode = 0x41, 0x44
	i32IsZero, i32Equal, i32Unequal  opcode = 0x45, 0x46, 0x47
	i32Add, i32Sub, i32Mul           opcode = 0x6a, 0x6b, 0x6c
	i32And, i32Or, i32Shift          opcode = 0x71, 0x72, 0x74
	f64Equal, f64Less, f64Greater    opcode = 0x61, 0x63, 0x64
	f64AtMost, f64AtLeast            opcode = 0x65, 0x66
	f64Abs, f64Sqrt                  opcode = 0x99, 0x9f
	f64Add, f64Sub, f64Mul, f64Div   opcode = 0xa0, 0xa1, 0xa2, 0xa3
	f64Min, f64Max, f64CopySign      opcode = 0xa4, 0xa5, 0xa6

	simd                                   opcode = 0x1000
	v128Load, v128LoadSplat, v128Store            = simd + 0x00, simd + 0x0a, simd + 0x0b
	shuffle, f64x2Splat                           = simd + 0x0d, simd + 0x14
	f64x2Lane                                     = simd + 0x21
	f64x2Less, f64x2Greater                       = simd + 0x49, simd + 0x4a
	bitSelect                                     = simd + 0x52
	i32x4Shift, i32x4ShiftDown, i32x4Max          = simd + 0xab, simd + 0xad, simd + 0xb9
	f64x2Abs, f64x2Sqrt                           = simd + 0xec, simd + 0xef
	f64x2Add, f64x2Sub, f64x2Mul, f64x2Div        = simd + 0xf0, simd + 0xf1, simd + 0xf2, simd + 0xf3
	f64x2Min, f64x2Max                            = simd + 0xf4, simd + 0xf5
)

// noResult is the type of a block that leaves nothing on the stack.
const noResult = 0x40

// local is a parameter or a local variable of a function.
type local int

// code is a function being written.
type code struct {
	parameters int
	locals     []byte
	body       []byte
}

func (c *code) local(valueType byte) local {
	c.locals = append(c.locals, valueType)
	return local(c.parameters + len(c.locals) - 1)
}

func (c *code) do(ops ...opcode) *code {
	for _, op := range ops {
		if op >= simd {
			c.body = unsigned(append(c.body, 0xfd), int(op-simd))
		} else {
			c.body = append(c.body, byte(op))
		}
	}
	return c
}

// with writes an instruction and its immediate numbers.
func (c *code) with(op opcode, immediates ...int) *code {
	c.do(op)
	for _, value := range immediates {
		c.body = unsigned(c.body, value)
	}
	return c
}

func (c *code) get(locals ...local) *code {
	for _, l := range locals {
		c.with(localGet, int(l))
	}
	return c
}

func (c *code) set(l local) *code { return c.with(localSet, int(l)) }

// keep puts the value on the stack into a new local.
func (c *code) keep(valueType byte) local {
	l := c.local(valueType)
	c.set(l)
	return l
}

// at is a load or a store, at an offset from the address on the stack.
func (c *code) at(op opcode, offset int) *code { return c.with(op, 0, offset) }

func (c *code) integer(value int) *code {
	c.do(i32Const)
	for rest := int32(value); ; rest >>= 7 {
		if -64 <= rest && rest < 64 {
			c.body = append(c.body, byte(rest)&0x7f)
			return c
		}
		c.body = append(c.body, byte(rest)|0x80)
	}
}

func (c *code) number(value float64) *code {
	c.do(f64Const).body = binary.LittleEndian.AppendUint64(c.body, math.Float64bits(value))
	return c
}

// entry pushes base + index × 2^shift.
func (c *code) entry(base, index local, shift int) *code {
	return c.get(base, index).integer(shift).do(i32Shift, i32Add)
}

// repeat runs the body for counter = its value, … while it is not the limit. It runs at least once.
func (c *code) repeat(counter local, step int, limit func(), body func()) {
	c.with(loop, noResult)
	body()
	c.get(counter).integer(step).do(i32Add).with(localTee, int(counter))
	limit()
	c.do(i32Unequal).with(branchIf, 0).do(end)
}

// span is repeat for a range that may be empty.
func (c *code) span(counter local, step int, limit local, body func()) {
	c.get(counter, limit).do(i32Unequal).with(ifThen, noResult)
	c.repeat(counter, step, func() { c.get(limit) }, body)
	c.do(end)
}

func unsigned(bytes []byte, value int) []byte { return binary.AppendUvarint(bytes, uint64(value)) }

func sized(bytes []byte) []byte { return append(unsigned(nil, len(bytes)), bytes...) }

func list(entries ...[]byte) []byte {
	return append(unsigned(nil, len(entries)), slices.Concat(entries...)...)
}

// What every module imports. Each is its own type's number too.
const (
	evaluateInGo = iota // (node, agent)
	applyInGo           // (operation, a, b) → value
	throughRelay        // (EntryArguments addresses or numbers) → flags, from the module whose slot is the last of them
	firstOwn
)

// entryPoint is the type of what a module exports.
const entryPoint = throughRelay

// EntryArguments is the number of parameters of a module's one function.
const EntryArguments = 6

// module wraps functions of the type entryPoint. The first is exported, as "run".
func module(functions ...*code) []byte {
	name := func(text string) []byte { return sized([]byte(text)) }
	signature := func(parameters, results []byte) []byte {
		return slices.Concat([]byte{0x60}, sized(parameters), sized(results))
	}
	imported := func(what string, description ...byte) []byte {
		return slices.Concat(name("go"), name(what), description)
	}
	var types, bodies [][]byte
	for _, f := range functions {
		declarations := make([][]byte, len(f.locals))
		for i, valueType := range f.locals {
			declarations[i] = []byte{1, valueType}
		}
		types, bodies = append(types, []byte{entryPoint}), append(bodies, sized(slices.Concat(list(declarations...), f.body, []byte{byte(end)})))
	}
	section := func(id byte, entries ...[]byte) []byte { return append([]byte{id}, sized(list(entries...))...) }
	const function, memory = 0, 2
	return slices.Concat([]byte("\x00asm\x01\x00\x00\x00"),
		section(1, signature([]byte{i32, i32}, nil), signature([]byte{i32, f64, f64}, []byte{f64}),
			signature(slices.Repeat([]byte{i32}, EntryArguments), []byte{i32})),
		section(2, imported("evaluate", function, evaluateInGo), imported("apply", function, applyInGo),
			imported("relay", function, throughRelay), imported("memory", memory, 0, 0)),
		section(3, types...),
		section(7, append(name("run"), function, firstOwn)),
		section(10, bodies...),
	)
}
