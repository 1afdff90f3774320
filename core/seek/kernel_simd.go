//go:build js && wasm && simd

package seek

import (
	"unsafe"

	"dnehb/core/network"
)

// UseSIMD gives new runs the kernel of kernel.wat, which the host must have linked.
// Only the lab's own build has it: other programs need no such import.
func UseSIMD() { activeKernel = simdKernel }

func simdKernel(o *operands, g *network.Graph, z, previous []float64) {
	simdStep(unsafe.Pointer(o), unsafe.Pointer(g), unsafe.Pointer(&z[0]), unsafe.Pointer(&previous[0]))
}

//go:wasmimport kernel step
//go:noescape
func simdStep(operands, graph, z, previous unsafe.Pointer)
