package terminfo

import (
	"embed"
	"slices"

	"github.com/purecurses/curses/internal/quirks"
)

// The entries for machines without a database. testdata/terminfo/record.sh
// writes them, with their license notice.
//
//go:embed builtin
var builtin embed.FS

// Builtin returns the compiled entry that is built in under name, or nil.
func Builtin(name string) []byte {
	compiled, _ := builtin.ReadFile("builtin/" + name + ".ti")
	return compiled
}

// builtinOrStandIn returns the built-in entry of that name, or else that of a
// similar terminal, or nil.
func builtinOrStandIn(name string) *Entry {
	e, err := Decode(Builtin(name))
	if err == nil {
		return e
	}
	e, err = Decode(Builtin(quirks.StandIn(name)))
	if err != nil {
		return nil
	}
	// Terminals that imitate another most often leave these two out.
	e.Cancel("rep", "bce")
	return e
}

// addNewerStyles completes an entry that is older than the built-in one of that
// name. The database of macOS dates from 2015 and has no strike; up to macOS 13
// it dates from 2008, and has no italic or dim either. A style that the entry
// defines or cancels stays as it is.
func (e *Entry) addNewerStyles(name string) {
	if e.mentions("smxx") || !e.ANSI() {
		return
	}
	newer, err := Decode(Builtin(name))
	if err != nil {
		return
	}
	for _, style := range [][]string{{"dim"}, {"sitm", "ritm"}, {"smxx", "rmxx"}} {
		if slices.ContainsFunc(style, e.mentions) || !newer.Has(style...) {
			continue
		}
		for _, capability := range style {
			e.strings[capability] = newer.Raw(capability)
		}
	}
}

// mentions reports whether the entry has a string capability, or cancels it.
func (e *Entry) mentions(name string) bool { return e.Lists(name) || e.canceled[name] }
