package menu

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Pattern returns what has been typed of a name (menu_pattern).
func (m *Menu) Pattern() string {
	if m == nil {
		return ""
	}
	return m.pattern
}

// SetPattern replaces the pattern, and goes to the first item from the current one
// on whose name starts with it (set_menu_pattern). If there is none, it clears the
// pattern and returns [ErrNoMatch].
func (m *Menu) SetPattern(pattern string) error {
	l, err := m.layoutForMove()
	if err != nil {
		return err
	}
	m.prepareMove(l)
	i := m.layout.find(pattern, m.current, 1)
	if i != none {
		m.pattern = pattern
		return m.jumpTo(i)
	}
	m.pattern = ""
	if err := m.jumpTo(m.current); err != nil {
		return err
	}
	return ErrNoMatch
}

// Type adds r to the pattern, and goes to the first item from the current one on
// whose name starts with that (menu_driver with a character). If there is none, it
// returns [ErrNoMatch] and changes nothing. A control is [ErrUnknown].
func (m *Menu) Type(r rune) error {
	if err := m.checkPosted(); err != nil {
		return err
	}
	if !utf8.ValidRune(r) || unicode.IsControl(r) {
		return ErrUnknown
	}
	pattern := m.pattern + string(r)
	i := m.layout.find(pattern, m.current, 1)
	if i == none {
		return ErrNoMatch
	}
	m.pattern = pattern
	return m.stepTo(i)
}

func (m *Menu) shortenPattern() error {
	if m.pattern == "" {
		return ErrDenied
	}
	_, size := utf8.DecodeLastRuneInString(m.pattern)
	m.pattern = m.pattern[:len(m.pattern)-size]
	return m.PlaceCursor()
}

func (m *Menu) nextMatch() error {
	if m.pattern == "" {
		return m.stepTo(m.layout.next(m.current))
	}
	return m.otherMatch(1)
}

func (m *Menu) previousMatch() error {
	if m.pattern == "" {
		return m.stepTo(m.layout.previous(m.current))
	}
	return m.otherMatch(-1)
}

// otherMatch goes to the nearest match in a direction, 1 or -1. As in ncurses, the
// current item counts only if it is the only item.
func (m *Menu) otherMatch(direction int) error {
	i := m.layout.find(m.pattern, m.current+direction, direction)
	cameAround := i == m.current && m.layout.count > 1
	if i == none || cameAround {
		return ErrNoMatch
	}
	return m.stepTo(i)
}

// find returns the first item that matches pattern, or none. It looks from start on
// in a direction, 1 or -1, and goes on around the ends.
func (l *layout) find(pattern string, start, direction int) int {
	for n := range l.count {
		i := (start + n*direction + l.count) % l.count
		if l.matches(l.items[i].Name, pattern) {
			return i
		}
	}
	return none
}

// matches reports whether name starts with pattern.
func (l *layout) matches(name, pattern string) bool {
	if l.matchCase {
		return strings.HasPrefix(name, pattern)
	}
	// A letter's two cases may differ in length, so the start is counted in runes.
	end := 0
	for range utf8.RuneCountInString(pattern) {
		_, size := utf8.DecodeRuneInString(name[end:])
		end += size
	}
	return strings.EqualFold(name[:end], pattern)
}
