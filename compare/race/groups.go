package main

import (
	"os"
	"slices"
)

// term is the terminal that every contender draws for.
const term = "xterm-256color"

// A group is scenes that the same contenders play. It is printed as one table.
type group struct {
	name    string
	scenes  []scene
	field   []contender // this library, and then its peers
	inXterm bool        // also take the time until a real xterm has read the output
}

var groups = []group{
	{name: "programs", scenes: programs, field: []contender{ours, ncurses}, inXterm: true},
	{name: "workloads", scenes: workloads, field: []contender{ours, ncurses, tcell3, ultraviolet}},
	{name: "tcell", scenes: tcellScenes, field: []contender{oursAsTcell, tcell2}},
}

// A scene names a function that writes a script. docs/performance.md says what each does.
type scene struct {
	name  string
	write func(*builder)
}

// A contender is a library in the race.
type contender struct {
	name    string
	open    func(s *script, out *os.File) (player, error)
	pairs   bool // it has a table of color pairs
	reduces bool // it shows 24-bit colors on a terminal that has 256
	inC     bool // its allocations bypass the Go heap, and are not counted
}

// A player is a contender with an open screen.
type player interface {
	play([]call) error
	close() error
}

// fieldFor returns the contenders that can play s.
func (g group) fieldFor(s *script) []contender {
	return slices.DeleteFunc(slices.Clone(g.field), func(c contender) bool {
		lacksPairs := s.evicts && !c.pairs
		lacksReduction := s.reduced && !c.reduces
		return lacksPairs || lacksReduction
	})
}

// named returns the scenes that have one of the names, or all if the group has.
func (g group) named(names ...string) []scene {
	if slices.Contains(names, g.name) {
		return g.scenes
	}
	return slices.DeleteFunc(slices.Clone(g.scenes), func(sc scene) bool { return !slices.Contains(names, sc.name) })
}
