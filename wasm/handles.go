//go:build js && wasm

package main

import "dnehb/core/scenario"

// held has the objects that JavaScript holds by number. A number is never used again.
var (
	held       = map[int]any{}
	lastHandle int
)

func hold(object any) int {
	lastHandle++
	held[lastHandle] = object
	return lastHandle
}

func dispose(args arguments) (any, error) {
	handle, err := args[0].Int()
	if open, ok := held[handle].(interface{ Close() }); ok {
		open.Close()
	}
	delete(held, handle)
	return nil, err
}

// methods are the calls on one type of held object.
type methods[T any] map[string]func(T, arguments) (any, error)

// of adds them to operations as "name.method". Their first argument is a handle, and name stands for it in errors.
func (m methods[T]) of(name string, all operations) operations {
	for method, handle := range m {
		all[name+"."+method] = func(args arguments) (any, error) {
			number, err := args[0].Int()
			if err != nil {
				return nil, err
			}
			object, ok := held[number].(T)
			if !ok {
				return nil, &scenario.Error{Path: name, Reason: "it has been disposed; make a new one"}
			}
			return handle(object, args[1:])
		}
	}
	return all
}
