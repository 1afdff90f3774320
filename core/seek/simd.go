//go:build js && wasm && simd

package seek

import "dnehb/core/internal/language/emit"

// UseCompiler gives new runs compiled rules. install makes a WebAssembly module and puts its function
// in a slot of the host's table, or reports that it cannot. Only the lab's own build has this.
func UseCompiler(install func(slot int, module []byte) bool) { emit.Install = install }
