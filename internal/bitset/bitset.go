// Package bitset holds sets of small numbers.
package bitset

import (
	"iter"
	"math/bits"
	"slices"
)

// A Set grows to fit its largest member. The zero Set is empty.
type Set struct {
	words []uint64
}

// Has reports whether n is in the set.
func (s *Set) Has(n int) bool {
	return uint(n)/64 < uint(len(s.words)) && s.words[n/64]>>(uint(n)%64)&1 != 0
}

// Add adds n, which must not be negative.
func (s *Set) Add(n int) {
	if uint(n)/64 >= uint(len(s.words)) {
		s.extend(n/64 + 1)
	}
	s.words[uint(n)/64] |= 1 << (uint(n) % 64)
}

// extend takes the room for all pair numbers in one step, so that a program
// which works its way up through them does not allocate in frame after frame.
func (s *Set) extend(words int) {
	const few, allPairs = 8, 1 << 16 / 64
	had := len(s.words)
	if words > cap(s.words) {
		room := few
		if words > few {
			room = max(words, allPairs)
		}
		s.words = slices.Grow(s.words, room-had)
	}
	s.words = s.words[:words]
	clear(s.words[had:])
}

// Empty reports whether the set has no members.
func (s *Set) Empty() bool { return len(s.words) == 0 }

// Clear empties the set and keeps its memory.
func (s *Set) Clear() { s.words = s.words[:0] }

// All yields the members in ascending order.
func (s *Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s.words {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
