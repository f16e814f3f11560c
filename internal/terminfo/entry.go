// Package terminfo finds, decodes and evaluates terminal descriptions.
package terminfo

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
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
	flags   table[bool]
	numbers table[int]
	strings table[[]byte]
	statics variables
	ansi    bool
}

// A table holds the capabilities of one type as they were decoded. A screen
// asks for few of them, so copying them all would be most of its starting time.
type table[T any] struct {
	indexes            map[string]int // of the standard names; shared, and never changed
	standard, extended map[int]T
	extendedNames      []string
}

var (
	flagIndexes   = indexesOf(xo.CapCountBool, xo.BoolCapNameShort)
	numberIndexes = indexesOf(xo.CapCountNum, xo.NumCapNameShort)
	stringIndexes = indexesOf(xo.CapCountString, xo.StringCapNameShort)
)

func indexesOf(count int, name func(int) string) map[string]int {
	indexes := make(map[string]int, count)
	for i := range count {
		indexes[name(i)] = i
	}
	return indexes
}

func newTable[T any](indexes map[string]int, standard, extended map[int]T, names map[int][]byte) table[T] {
	t := table[T]{indexes, standard, extended, make([]string, len(names))}
	for i := range t.extendedNames {
		t.extendedNames[i] = string(names[i])
	}
	return t
}

func (t *table[T]) get(name string) T {
	if i, ok := t.indexes[name]; ok {
		return t.standard[i]
	}
	return t.extended[slices.Index(t.extendedNames, name)]
}

// Decode reads a compiled entry in either number format.
func Decode(compiled []byte) (*Entry, error) {
	if len(compiled) > maxFileSize {
		return nil, fmt.Errorf("%w: larger than %d bytes", ErrCorrupt, maxFileSize)
	}
	raw, err := xo.Decode(bytes.Clone(compiled)) // it keeps its input
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrCorrupt, err)
	}
	for _, sources := range []map[int][]byte{raw.Strings, raw.ExtStrings} {
		for _, source := range sources {
			if (len(source) > maxExpansion || bytes.IndexByte(source, '%') >= 0) && !fits(string(source)) {
				return nil, fmt.Errorf("%w: %.20q expands to more than %d bytes", ErrCorrupt, source, maxExpansion)
			}
		}
	}
	e := &Entry{
		names:   raw.Names,
		flags:   newTable(flagIndexes, raw.Bools, raw.ExtBools, raw.ExtBoolNames),
		numbers: newTable(numberIndexes, raw.Nums, raw.ExtNums, raw.ExtNumNames),
		strings: newTable(stringIndexes, raw.Strings, raw.ExtStrings, raw.ExtStringNames),
	}
	cup := e.Probe("cup")
	e.ansi = cup(0, 0) == "\x1b[1;1H" && cup(8, 122) == "\x1b[9;123H"
	return e, nil
}

// Name returns the entry's first name.
func (e *Entry) Name() string { return e.names[0] }

// Flag reports whether the entry has a boolean capability.
func (e *Entry) Flag(name string) bool { return e.flags.get(name) }

// Number returns a numeric capability, or 0 if it is absent.
func (e *Entry) Number(name string) int { return max(e.numbers.get(name), 0) }

// Lists reports whether the entry has all of the string capabilities, if only
// as empty ones. A Wyse 350 counts as a color terminal by its empty setb.
func (e *Entry) Lists(names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return e.strings.get(name) == nil })
}

// Has reports whether all of the string capabilities send something.
func (e *Entry) Has(names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return len(e.strings.get(name)) == 0 })
}

// Raw returns a string capability as it is stored, or "" if it is absent.
func (e *Entry) Raw(name string) string { return string(e.strings.get(name)) }

// Text returns a capability that takes no parameters, ready to send.
func (e *Entry) Text(name string) string { return dropPadding(e.Raw(name)) }

// Halves returns what a capability sends before and after its first delay.
func (e *Entry) Halves(name string) (before, after string) {
	source := e.Raw(name)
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
	return compile(e.Raw(name), &e.statics)
}

// Probe returns a function that shows what a capability would send, without
// disturbing the static variables of the entry's programs.
func (e *Entry) Probe(name string) func(params ...int) string {
	p := compile(e.Raw(name), new(variables))
	return func(params ...int) string {
		var buf [64]byte
		return string(p.Append(buf[:0], params...))
	}
}
