package terminfo

import (
	"slices"
	"strings"
)

// An Entry describes a terminal. Capabilities, standard or extended, go by the
// short names of terminfo(5).
//
// Its methods are safe for concurrent use. The programs that it returns are not,
// because they share its static variables. So an Entry belongs to one screen.
type Entry struct {
	names    []string
	flags    map[string]bool
	numbers  map[string]int
	strings  map[string]string
	canceled map[string]bool // the strings that the entry's author took out, as with sitm@
	statics  Variables
	ansi     bool

	extendedStrings []string // their names, in the order of the compiled file
}

// Name returns the entry's first name.
func (e *Entry) Name() string { return e.names[0] }

// LongName returns the entry's last name, which describes the terminal.
func (e *Entry) LongName() string { return e.names[len(e.names)-1] }

// ANSI reports whether the terminal addresses its cursor as ECMA-48 does, and
// so can be expected to pass over a control sequence that it does not know.
func (e *Entry) ANSI() bool { return e.ansi }

// Flag reports whether the entry has a boolean capability.
func (e *Entry) Flag(name string) bool { return e.flags[name] }

// LookupNumber returns a numeric capability, and whether the entry has it.
func (e *Entry) LookupNumber(name string) (n int, ok bool) {
	n, ok = e.numbers[name]
	return n, ok
}

// Number returns a numeric capability, or 0 if it is absent.
func (e *Entry) Number(name string) int { return e.numbers[name] }

// LookupString returns a string capability as it is stored, and whether the
// entry has it.
func (e *Entry) LookupString(name string) (source string, ok bool) {
	source, ok = e.strings[name]
	return source, ok
}

// Raw returns a string capability as it is stored, or "" if it is absent.
func (e *Entry) Raw(name string) string { return e.strings[name] }

// ExtendedStrings returns the names of the extended string capabilities in the
// order of the compiled entry, those that are absent or canceled too.
func (e *Entry) ExtendedStrings() []string { return slices.Clone(e.extendedStrings) }

// Lists reports whether the entry has all of the string capabilities, if only
// as empty ones. A Wyse 350 counts as a color terminal by its empty setb.
func (e *Entry) Lists(names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool {
		_, ok := e.LookupString(name)
		return !ok
	})
}

// Has reports whether all of the string capabilities send something.
func (e *Entry) Has(names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return e.Raw(name) == "" })
}

// Text returns a capability that takes no parameters, ready to send. If it has
// operators, that is what it sends while all variables are 0. Text leaves the
// entry's own variables alone; see [Entry.Sequence].
func (e *Entry) Text(name string) string { return textOf(e.Raw(name)) }

// Halves is like Text, but returns apart what a capability sends before and
// after its first delay.
func (e *Entry) Halves(name string) (before, after string) {
	source := e.Raw(name)
	if i := strings.Index(source, "$<"); i >= 0 {
		return textOf(source[:i]), textOf(source[i:])
	}
	return textOf(source), ""
}

func textOf(source string) string {
	if !HasOperators(source) {
		return DropPadding(source)
	}
	return string(Compile(source, new(Variables)).Append(nil))
}

// Sequence compiles a capability that takes no parameters, and returns nil if it
// is absent. Unlike the result of Text, the program reads and sets the entry's
// static variables each time that it runs. Attributes and colors need that on a
// few terminals: the op of a d220 turns on again what its sgr has noted there.
func (e *Entry) Sequence(name string) *Program {
	source := e.Raw(name)
	switch {
	case source == "":
		return nil
	case HasOperators(source):
		return Compile(source, &e.statics)
	}
	return &Program{ops: []op{{code: opText, text: DropPadding(source)}}}
}

// Program compiles a capability that takes parameters. It returns nil if the
// capability is absent.
func (e *Entry) Program(name string) *Program {
	source := e.Raw(name)
	if source == "" {
		return nil
	}
	return Compile(source, &e.statics)
}

// Probe returns a function that shows what a capability would send, without
// disturbing the static variables of the entry's programs.
func (e *Entry) Probe(name string) func(params ...int) string {
	p := Compile(e.Raw(name), new(Variables))
	return func(params ...int) string {
		var buf [64]byte
		return string(p.Append(buf[:0], params...))
	}
}

// Cancel takes flags and strings out of the entry.
func (e *Entry) Cancel(names ...string) {
	for _, name := range names {
		delete(e.flags, name)
		delete(e.strings, name)
	}
}
