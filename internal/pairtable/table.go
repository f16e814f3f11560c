// Package pairtable maps pair numbers to two colors and back, in constant time.
package pairtable

import "math/bits"

// MaxPairs is the most pairs that a table holds, pair 0 included.
const MaxPairs = 1 << 16

// A Table holds pairs from 1 up. It grows with the highest pair in use, and the
// zero Table is empty.
type Table struct {
	slots []slot // by pair; slot 0 heads the list by age
	index index  // finds one pair of each set of twins
	count int
	used  []uint64                   // a bit per pair
	full  [MaxPairs / 64 / 64]uint64 // a bit per word of used
}

// A slot is on two circular lists: of all pairs by age, and of the pairs with its colors.
type slot struct {
	key                key // 0 if the pair is free
	older, newer       uint16
	prevTwin, nextTwin uint16
}

type key uint64

// keyOf takes colors from -1 up.
func keyOf(fg, bg int32) key { return key(uint32(fg+2))<<32 | key(uint32(bg+2)) }

// Colors returns the colors of pair p, if it is in use.
func (t *Table) Colors(p int) (fg, bg int32, ok bool) {
	if uint(p) >= uint(len(t.slots)) {
		return 0, 0, false
	}
	k := t.slots[p].key
	return int32(k>>32) - 2, int32(k) - 2, k != 0
}

// Find returns a pair with those colors, or 0.
func (t *Table) Find(fg, bg int32) int { return int(t.index.find(keyOf(fg, bg), t.slots)) }

// Next returns the lowest free pair below limit, or else the one defined longest ago.
func (t *Table) Next(limit int) int {
	if t.count >= limit-1 {
		return int(t.slots[0].newer)
	}
	word := 0
	for _, full := range t.full {
		if word += bits.TrailingZeros64(^full); full != ^uint64(0) {
			break
		}
	}
	if word >= len(t.used) {
		return max(64*word, 1)
	}
	return 64*word + bits.TrailingZeros64(^t.used[word])
}

// Define gives pair p those colors, and makes it the newest.
func (t *Table) Define(p int, fg, bg int32) {
	t.grow(p)
	if t.slots[p].key != 0 {
		t.unlink(uint16(p))
	} else {
		t.count++
		if t.used[p/64] |= 1 << (p % 64); t.used[p/64] == ^uint64(0) {
			t.full[p/64/64] |= 1 << (p / 64 % 64)
		}
	}
	t.link(uint16(p), keyOf(fg, bg))
}

// Free frees pair p. It reports whether p was in use.
func (t *Table) Free(p int) bool {
	if _, _, ok := t.Colors(p); !ok {
		return false
	}
	t.unlink(uint16(p))
	t.count--
	t.used[p/64] &^= 1 << (p % 64)
	t.full[p/64/64] &^= 1 << (p / 64 % 64)
	return true
}

// Reset frees all pairs and keeps the memory.
func (t *Table) Reset() {
	if t.count > 0 {
		clear(t.index.entries)
	}
	*t = Table{slots: t.slots[:0], used: t.used[:0], index: index{entries: t.index.entries}}
}

func (t *Table) grow(p int) {
	if p < len(t.slots) {
		return
	}
	if p >= cap(t.slots) {
		t.slots = append(make([]slot, 0, max(1<<bits.Len(uint(p)), 32)), t.slots...)
	}
	had := len(t.slots)
	t.slots = t.slots[:p+1]
	clear(t.slots[had:])
	for p/64 >= len(t.used) {
		t.used = append(t.used, 0)
	}
	t.used[0] |= 1 // pair 0 is never free
}

func (t *Table) link(p uint16, k key) {
	slots := t.slots
	newest := slots[0].older
	slots[p] = slot{key: k, older: newest, prevTwin: p, nextTwin: p}
	slots[newest].newer, slots[0].older = p, p
	if twin := t.index.insert(k, p, slots); twin != 0 {
		last := slots[twin].prevTwin
		slots[p].prevTwin, slots[p].nextTwin = last, twin
		slots[last].nextTwin, slots[twin].prevTwin = p, p
	}
}

func (t *Table) unlink(p uint16) {
	slots, s := t.slots, t.slots[p]
	slots[s.older].newer, slots[s.newer].older = s.newer, s.older
	heir := uint16(0)
	if s.nextTwin != p {
		slots[s.prevTwin].nextTwin, slots[s.nextTwin].prevTwin = s.nextTwin, s.prevTwin
		heir = s.nextTwin
	}
	t.index.replace(s.key, p, heir)
	slots[p].key = 0
}
