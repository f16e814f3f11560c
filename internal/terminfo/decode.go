package terminfo

import (
	"errors"
	"fmt"

	xo "github.com/xo/terminfo"
)

// maxFileSize is the limit that term(5) sets on a compiled entry.
const maxFileSize = 32 << 10

// ErrCorrupt reports data that is not a usable compiled entry.
var ErrCorrupt = errors.New("corrupt terminfo entry")

// Decode reads a compiled entry in the format of term(5). The pairs of acsc come
// back sorted, and an empty acsc counts as absent. Neither changes what is drawn.
func Decode(compiled []byte) (*Entry, error) {
	if len(compiled) > maxFileSize {
		return nil, fmt.Errorf("%w: larger than %d bytes", ErrCorrupt, maxFileSize)
	}
	file, err := xo.Decode(compiled)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrCorrupt, err)
	}
	e := &Entry{
		names:    file.Names,
		flags:    make(map[string]bool, len(file.Bools)+len(file.ExtBools)),
		numbers:  map[string]int{},
		strings:  make(map[string]string, len(file.Strings)),
		canceled: map[string]bool{},
	}
	// A standard capability replaces an extended one that has taken its name.
	e.addExtended(file)
	e.addStandard(file)
	for _, source := range e.strings {
		if !fits(source) {
			return nil, fmt.Errorf("%w: %.20q expands to more than %d bytes", ErrCorrupt, source, MaxExpansion)
		}
	}
	cup := e.Probe("cup")
	e.ansi = cup(0, 0) == "\x1b[1;1H" && cup(8, 122) == "\x1b[9;123H"
	return e, nil
}

func (e *Entry) addStandard(file *xo.Terminfo) {
	for i, on := range file.Bools {
		e.flags[xo.BoolCapNameShort(i)] = on
	}
	for i, n := range file.Nums {
		e.addNumber(xo.NumCapNameShort(i), n)
	}
	for i, source := range file.Strings {
		e.addString(xo.StringCapNameShort(i), source, file.StringsM[i])
	}
}

func (e *Entry) addExtended(file *xo.Terminfo) {
	for i := range len(file.ExtBools) {
		e.flags[string(file.ExtBoolNames[i])] = file.ExtBools[i]
	}
	for i := range len(file.ExtNums) {
		e.addNumber(string(file.ExtNumNames[i]), file.ExtNums[i])
	}
	for i := range len(file.ExtStringNames) {
		name := string(file.ExtStringNames[i])
		e.extendedStrings = append(e.extendedStrings, name)
		e.addString(name, file.ExtStrings[i], file.ExtStringsM[i])
	}
}

// addNumber leaves out a negative number, which stands for none.
func (e *Entry) addNumber(name string, n int) {
	if n >= 0 {
		e.numbers[name] = n
	}
}

// addString leaves out a nil source, and keeps one that is only empty.
func (e *Entry) addString(name string, source []byte, canceled bool) {
	switch {
	case canceled:
		e.canceled[name] = true
	case source != nil:
		e.strings[name] = string(source)
	}
}
