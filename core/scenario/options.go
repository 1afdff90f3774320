package scenario

import "dnehb/core/internal/field"

// ParseOptions reads a JSON object into the struct that target points to, as strictly as Parse
// reads a scenario and with the same errors. name stands for the whole object in them.
// The struct may hold a scenario's parts.
func ParseOptions(name string, text []byte, target any) error {
	value, err := field.Path(name).Parse(text)
	if err != nil {
		return err
	}
	return decoders.Object(field.Path(name), value, target)
}
