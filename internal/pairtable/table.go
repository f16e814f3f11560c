// Package pairtable maps pair numbers to two colors and back, in constant time.
package pairtable

import "math/bits"

// MaxPairs is the most pairs that a table holds, pair 0 included.
const MaxPairs = 1 << 16

const manyPairs = 4096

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

func (t *Table) next(limit int) int {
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
	k := keyOf(fg, bg)
	t.vacate(p)
	t.link(uint16(p), k, t.index.find(k, t.slots))
}

// Add defines the lowest free pair below limit, or else the one defined longest
// ago, and returns it. No pair may have those colors yet.
func (t *Table) Add(limit int, fg, bg int32) int {
	p := t.next(limit)
	t.vacate(p)
	t.link(uint16(p), keyOf(fg, bg), 0)
	return p
}

// vacate counts pair p as in use, and takes it off the lists.
func (t *Table) vacate(p int) {
	if p >= len(t.slots) {
		t.grow(p)
	}
	if t.slots[p].key != 0 {
		t.unlink(uint16(p))
	} else {
		t.count++
		if t.used[p/64] |= 1 << (p % 64); t.used[p/64] == ^uint64(0) {
			t.full[p/64/64] |= 1 << (p / 64 % 64)
		}
	}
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
	t.index.reset()
	*t = Table{slots: t.slots[:0], used: t.used[:0], index: t.index}
}

// roomFor returns a size above n. A program that has thousands of pairs is on
// its way to all of them, and is spared allocating in frame after frame.
func roomFor(n int) int {
	if n >= manyPairs {
		return MaxPairs
	}
	return max(1<<bits.Len(uint(n)), 64)
}

func (t *Table) grow(p int) {
	if p >= cap(t.slots) {
		room := roomFor(p)
		t.slots, t.used = append(make([]slot, 0, room), t.slots...), append(make([]uint64, 0, room/64), t.used...)
	}
	had := len(t.slots)
	t.slots = t.slots[:p+1]
	clear(t.slots[had:])
	for p/64 >= len(t.used) {
		t.used = append(t.used, 0)
	}
	t.used[0] |= 1 // pair 0 is never free
}

func (t *Table) link(p uint16, k key, twin uint16) {
	slots := t.slots
	newest := slots[0].older
	slots[p] = slot{key: k, older: newest, prevTwin: p, nextTwin: p}
	slots[newest].newer, slots[0].older = p, p
	if twin == 0 {
		t.index.insert(k, p, slots)
	} else {
		last := slots[twin].prevTwin
		slots[p].prevTwin, slots[p].nextTwin = last, twin
		slots[last].nextTwin, slots[twin].prevTwin = p, p
	}
}

func (t *Table) unlink(p uint16) {
	slots, s := t.slots, t.slots[p]
	slots[s.older].newer, slots[s.newer].older = s.newer, s.older
	slots[s.prevTwin].nextTwin, slots[s.nextTwin].prevTwin = s.nextTwin, s.prevTwin
	if s.nextTwin == p {
		t.index.remove(s.key, p)
	} else if t.index.find(s.key, slots) == p {
		t.index.remove(s.key, p)
		t.index.insert(s.key, s.nextTwin, slots)
	}
	slots[p].key = 0
}
