// Package terminfo finds, decodes and evaluates terminal descriptions.
package terminfo

import (
	"errors"
	"fmt"
	"strings"

	xo "github.com/xo/terminfo"
)

// maxFileSize is the limit that term(5) sets on a compiled entry.
const maxFileSize = 32 << 10

// ErrCorrupt reports data that is not a usable compiled entry.
var ErrCorrupt = errors.New("corrupt terminfo entry")

// An Entry describes a terminal. Capabilities, standard or extended, go by the
// short names of terminfo(5). An Entry belongs to one screen, because its
// programs share static variables.
type Entry struct {
	names   []string
	flags   map[string]bool
	numbers map[string]int
	strings map[string]string
	statics variables
}

// Decode reads a compiled entry in either number format.
func Decode(compiled []byte) (*Entry, error) {
	if len(compiled) > maxFileSize {
		return nil, fmt.Errorf("%w: larger than %d bytes", ErrCorrupt, maxFileSize)
	}
	raw, err := xo.Decode(compiled)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrCorrupt, err)
	}
	e := &Entry{
		names:   raw.Names,
		flags:   map[string]bool{},
		numbers: map[string]int{},
		strings: make(map[string]string, 320),
	}
	for i, on := range raw.Bools {
		if on {
			e.flags[xo.BoolCapNameShort(i)] = true
		}
	}
	for i, on := range raw.ExtBools {
		e.flags[string(raw.ExtBoolNames[i])] = on
	}
	for i, n := range raw.Nums {
		if n >= 0 {
			e.numbers[xo.NumCapNameShort(i)] = n
		}
	}
	for i, n := range raw.ExtNums {
		if n >= 0 {
			e.numbers[string(raw.ExtNumNames[i])] = n
		}
	}
	var pool strings.Builder // one allocation for all of the strings
	pool.Grow(len(compiled))
	add := func(name string, source []byte) {
		start := pool.Len()
		pool.Write(source)
		if e.strings[name] = pool.String()[start:]; !fits(pool.String()[start:]) {
			err = fmt.Errorf("%w: %q expands to more than %d bytes", ErrCorrupt, name, maxExpansion)
		}
	}
	for i, s := range raw.Strings {
		if s != nil {
			add(xo.StringCapNameShort(i), s)
		}
	}
	for i, s := range raw.ExtStrings {
		if s != nil {
			add(string(raw.ExtStringNames[i]), s)
		}
	}
	if err != nil {
		return nil, err
	}
	return e, nil
}

// Name returns the entry's first name.
func (e *Entry) Name() string { return e.names[0] }

// Flag reports whether the entry has a boolean capability.
func (e *Entry) Flag(name string) bool { return e.flags[name] }

// Number returns a numeric capability, or 0 if it is absent.
func (e *Entry) Number(name string) int { return e.numbers[name] }

// Lists reports whether the entry has all of the string capabilities, if only
// as empty ones. A Wyse 350 counts as a color terminal by its empty setb.
func (e *Entry) Lists(names ...string) bool {
	for _, name := range names {
		if _, ok := e.strings[name]; !ok {
			return false
		}
	}
	return true
}

// Has reports whether all of the string capabilities send something.
func (e *Entry) Has(names ...string) bool {
	for _, name := range names {
		if e.strings[name] == "" {
			return false
		}
	}
	return true
}

// Raw returns a string capability as it is stored, or "" if it is absent.
func (e *Entry) Raw(name string) string { return e.strings[name] }

// Text returns a capability that takes no parameters, ready to send.
func (e *Entry) Text(name string) string { return dropPadding(e.strings[name]) }

// Halves returns what a capability sends before and after its first delay.
func (e *Entry) Halves(name string) (before, after string) {
	source := e.strings[name]
	if i := strings.Index(source, "$<"); i >= 0 {
		return source[:i], dropPadding(source[i:])
	}
	return source, ""
}

// Program compiles a capability that takes parameters. It returns nil if the
// capability is absent.
func (e *Entry) Program(name string) *Program {
	if !e.Has(name) {
		return nil
	}
	return compile(e.strings[name], &e.statics)
}

// Probe returns a function that shows what a capability would send, without
// disturbing the static variables of the entry's programs.
func (e *Entry) Probe(name string) func(params ...int) string {
	p := compile(e.strings[name], new(variables))
	return func(params ...int) string {
		var buf [64]byte
		return string(p.Append(buf[:0], params...))
	}
}
