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

func (s *Set) extend(words int) {
	s.Reserve(64*words - 1)
	had := len(s.words)
	s.words = s.words[:words]
	clear(s.words[had:])
}

// Reserve makes room for the members up to n. Past a few hundred it takes the
// room for all pair numbers in one step.
func (s *Set) Reserve(n int) {
	const few, allPairs = 8, 1 << 16 / 64
	if words := n/64 + 1; words > max(cap(s.words), few) {
		s.words = slices.Grow(s.words, max(words, allPairs)-len(s.words))
	} else if s.words == nil {
		s.words = make([]uint64, 0, few)
	}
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
