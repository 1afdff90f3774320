package field

import (
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"
)

// LargestWhole is the largest whole number that JavaScript and JSON keep exactly.
const LargestWhole = 1<<53 - 1

// Decoders reads the types that have more than one form in JSON.
type Decoders map[reflect.Type]func(p Path, value any) (any, error)

// Object reads a parsed JSON object into the struct that target points to; name stands for
// it in errors, and its members' paths start afresh.
func (d Decoders) Object(name Path, value, target any) error {
	if _, ok := value.(map[string]any); !ok {
		return name.Refuse(value, "an object")
	}
	return d.Decode("", value, target)
}

// Decode reads a parsed JSON value into what target points to. A struct's members that are
// left out keep their values, unless tagged `field:"required"`; unknown ones are errors.
// Unlike encoding/json, it gives the whole path, and takes null only where there is a pointer.
func (d Decoders) Decode(p Path, value, target any) error {
	return d.decode(p, value, reflect.ValueOf(target).Elem())
}

func (d Decoders) decode(p Path, value any, target reflect.Value) error {
	if custom := d[target.Type()]; custom != nil {
		decoded, err := custom(p, value)
		if err == nil {
			target.Set(reflect.ValueOf(decoded))
		}
		return err
	}
	switch target.Kind() {
	case reflect.Struct:
		if target.NumField() == 0 {
			return nil // a tag such as "kind", read by whoever chose the type
		}
		return d.decodeStruct(p, value, target)
	case reflect.Slice, reflect.Array:
		return d.decodeList(p, value, target)
	case reflect.Map:
		return d.decodeMap(p, value, target)
	case reflect.Pointer:
		if target.SetZero(); value == nil {
			return nil
		}
		target.Set(reflect.New(target.Type().Elem()))
		return d.decode(p, value, target.Elem())
	}
	if allowed := setScalar(value, target); allowed != "" {
		return p.Refuse(value, "%s", allowed)
	}
	return nil
}

// setScalar returns what the value should have been, or "" once it is set.
func setScalar(value any, target reflect.Value) (allowed string) {
	number, isNumber := value.(float64)
	switch target.Kind() {
	case reflect.Float64:
		if !isNumber {
			return Finite.Words
		}
		target.SetFloat(number)
	case reflect.Int, reflect.Int64:
		if !isNumber || number != math.Trunc(number) {
			return "a whole number"
		}
		if math.Abs(number) > LargestWhole || target.OverflowInt(int64(number)) {
			return "a whole number within the limit of ±" + Grouped(LargestWhole)
		}
		target.SetInt(int64(number))
	case reflect.String:
		text, ok := value.(string)
		if !ok || strings.HasPrefix(text, notJSON) {
			return "text"
		}
		target.SetString(text)
	case reflect.Bool:
		flag, ok := value.(bool)
		if !ok {
			return "true or false"
		}
		target.SetBool(flag)
	default:
		panic("field: cannot decode into " + target.Type().String())
	}
	return ""
}

func (d Decoders) decodeList(p Path, value any, target reflect.Value) error {
	entries, ok := value.([]any)
	switch {
	case target.Kind() == reflect.Array && len(entries) != target.Len():
		return p.Refuse(value, "a list of %d", target.Len())
	case !ok:
		return p.Refuse(value, "a list")
	case target.Kind() == reflect.Slice:
		target.Set(reflect.MakeSlice(target.Type(), len(entries), len(entries)))
	}
	numbers := target.Type().Elem() == reflect.TypeFor[float64]()
	for i, entry := range entries {
		if number, ok := entry.(float64); ok && numbers { // matrices are large: make no path for each entry
			target.Index(i).SetFloat(number)
		} else if err := d.decode(p.At(i), entry, target.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func (d Decoders) decodeMap(p Path, value any, target reflect.Value) error {
	object, ok := value.(map[string]any)
	if !ok {
		return p.Refuse(value, "an object")
	}
	target.Set(reflect.MakeMapWithSize(target.Type(), len(object)))
	for _, name := range slices.Sorted(maps.Keys(object)) {
		entry := reflect.New(target.Type().Elem()).Elem()
		if err := d.decode(p.Dot(Shorten(name)), object[name], entry); err != nil {
			return err
		}
		target.SetMapIndex(reflect.ValueOf(name), entry)
	}
	return nil
}

func (d Decoders) decodeStruct(p Path, value any, target reflect.Value) error {
	object, ok := value.(map[string]any)
	if !ok {
		return p.Refuse(value, "an object")
	}
	var names []string
	var members []reflect.StructField
	for _, member := range reflect.VisibleFields(target.Type()) {
		if name, _, _ := strings.Cut(member.Tag.Get("json"), ","); name != "" && name != "-" {
			names, members = append(names, name), append(members, member)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(object)) {
		if !slices.Contains(names, name) {
			return p.Dot(Shorten(name)).Errorf("unknown field; did you mean %q? The fields here are %s",
				Nearest(name, names), strings.Join(names, ", "))
		}
	}
	for i, name := range names {
		if entry, given := object[name]; given {
			if err := d.decode(p.Dot(name), entry, target.FieldByIndex(members[i].Index)); err != nil {
				return err
			}
		} else if members[i].Tag.Get("field") == "required" {
			return p.Dot(name).Errorf("it is missing, and has no default")
		}
	}
	return nil
}
