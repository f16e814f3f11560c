package terminfo

import (
	"bytes"
	"errors"
	"fmt"

	xo "github.com/xo/terminfo"
)

// maxFileSize is the limit that term(5) sets on a compiled entry.
const maxFileSize = 32 << 10

// ErrCorrupt reports data that is not a usable compiled entry.
var ErrCorrupt = errors.New("corrupt terminfo entry")

// Decode reads a compiled entry in the format of term(5).
func Decode(compiled []byte) (*Entry, error) {
	if len(compiled) > maxFileSize {
		return nil, fmt.Errorf("%w: larger than %d bytes", ErrCorrupt, maxFileSize)
	}
	file, err := xo.Decode(compiled)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrCorrupt, err)
	}
	file.Strings[xo.AcsChars] = storedString(compiled, xo.AcsChars)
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

// storedString returns a standard string as the file has it, or nil. It serves acsc,
// whose pairs xo.Decode sorts, and which that drops if it is empty: a program must get
// what ncurses gives. xo.Decode must have accepted the file, which checks all bounds.
func storedString(compiled []byte, index int) []byte {
	const headerSize, magicOf32Bits = 12, 0o1036
	shortAt := func(offset int) int { return int(int16(compiled[offset]) | int16(compiled[offset+1])<<8) }
	namesSize, flagCount, numberCount, stringCount := shortAt(2), shortAt(4), shortAt(6), shortAt(8)
	if index >= stringCount {
		return nil
	}
	numberSize := 2
	if shortAt(0) == magicOf32Bits {
		numberSize = 4
	}
	numbers := headerSize + namesSize + flagCount
	numbers += numbers % 2 // They start at an even offset.
	offsets := numbers + numberSize*numberCount
	table := offsets + 2*stringCount
	offset := shortAt(offsets + 2*index)
	if offset < 0 {
		return nil
	}
	value, _, _ := bytes.Cut(compiled[table+offset:], []byte{0})
	return value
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
