package main

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// A list holds the lines that match a query, and which of them is selected.
type list struct {
	lines    []line
	query    string
	words    []string // of the query, folded
	matches  []int    // indexes of lines
	selected int      // an index of matches
	top      int      // the first of the matches that is shown
}

// fold makes equal the texts that differ only in case, or in whether an accent is a
// character of its own. File names from macOS have those, and a keyboard sends é whole.
func fold(text string) string { return norm.NFC.String(strings.ToLower(text)) }

// extend takes the lines that it has already, and any more.
func (l *list) extend(lines []line) {
	searched := len(l.lines)
	l.lines = lines
	l.searchFrom(searched)
}

func (l *list) searchFrom(start int) {
	for i := start; i < len(l.lines); i++ {
		if l.isMatch(i) {
			l.matches = append(l.matches, i)
		}
	}
}

func (l *list) isMatch(i int) bool {
	for _, word := range l.words {
		if !strings.Contains(l.lines[i].folded, word) {
			return false
		}
	}
	return true
}

// setQuery searches anew, and selects the first match.
func (l *list) setQuery(query string) {
	narrows := strings.HasPrefix(fold(query), fold(l.query))
	l.query = query
	l.words = strings.Fields(fold(query))
	l.selected = 0
	if narrows { // then only the present matches can match
		l.matches = slices.DeleteFunc(l.matches, func(i int) bool { return !l.isMatch(i) })
		return
	}
	l.matches = l.matches[:0]
	l.searchFrom(0)
}

// move moves the selection down, or up by a negative count, and stops at the ends.
func (l *list) move(count int) {
	l.selected = max(min(l.selected+count, len(l.matches)-1), 0)
}

// visible scrolls just enough to keep the selection within that many rows, and
// returns the matches in them.
func (l *list) visible(rows int) []int {
	l.top = min(l.top, l.selected, max(len(l.matches)-rows, 0))
	l.top = max(l.top, l.selected-rows+1)
	return l.matches[l.top:min(l.top+rows, len(l.matches))]
}
