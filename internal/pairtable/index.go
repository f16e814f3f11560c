package pairtable

import "math/bits"

// An index is a hash table from keys to pairs, at most half full. It compares a
// whole bucket at once, so that its branches are easy to predict.
type index struct {
	buckets []bucket // a power of two
	count   int
	// A large index keeps the keys of two palette colors here instead.
	direct *[directSide * directSide]uint16
}

type bucket struct {
	tags     uint64 // for each place a byte: 0 if it is empty, else part of the hash
	pairs    [8]uint16
	overflow int // how many entries passed this bucket because it was full
}

const directSide = 258 // the keys of the colors from -1 to 255

func (k key) hash() (home uint, tag uint64) {
	const odd = 0x9e3779b97f4a7c15
	h := uint64(k) * odd
	h = (h ^ h>>32) * odd
	return uint(h >> 40), h>>32&0xff | 0x80
}

// places has the top bit set in each byte of tags that equals tag.
func places(tags, tag uint64) uint64 {
	const ones, low = 0x0101010101010101, 0x7f7f7f7f7f7f7f7f
	diff := tags ^ tag*ones
	return ^(diff&low + low | diff | low)
}

func firstPlace(places uint64) int { return bits.TrailingZeros64(places) / 8 % 8 }

func (x *index) bucket(i uint) *bucket { return &x.buckets[i&uint(len(x.buckets)-1)] }

func (x *index) shortcut(k key) *uint16 {
	if fg, bg := k>>32, k&(1<<32-1); max(fg, bg) < directSide && x.direct != nil {
		return &x.direct[fg*directSide+bg]
	}
	return nil
}

func (x *index) find(k key, slots []slot) uint16 {
	if p := x.shortcut(k); p != nil {
		return *p
	}
	home, tag := k.hash()
	for i := range uint(len(x.buckets)) {
		b := x.bucket(home + i)
		for found := places(b.tags, tag); found != 0; found &= found - 1 {
			if p := b.pairs[firstPlace(found)]; slots[p].key == k {
				return p
			}
		}
		if b.overflow == 0 {
			break
		}
	}
	return 0
}

// insert adds pair p under a key that is not in the index.
func (x *index) insert(k key, p uint16, slots []slot) {
	if x.count >= 4*len(x.buckets) {
		x.grow(slots)
	}
	x.count++
	if direct := x.shortcut(k); direct != nil {
		*direct = p
		return
	}
	for i, tag := k.hash(); ; i++ {
		b := x.bucket(i)
		if empty := places(b.tags, 0); empty != 0 {
			b.tags, b.pairs[firstPlace(empty)] = b.tags|tag<<(8*firstPlace(empty)), p
			return
		}
		b.overflow++
	}
}

func (x *index) grow(slots []slot) {
	old := x.buckets
	if x.buckets = make([]bucket, roomFor(x.count)/4); x.count >= manyPairs {
		x.direct = new([directSide * directSide]uint16)
	}
	for _, b := range old {
		for place, p := range b.pairs {
			if uint8(b.tags>>(8*place)) != 0 {
				x.count--
				x.insert(slots[p].key, p, slots)
			}
		}
	}
}

// remove removes pair p, which is in the index under k.
func (x *index) remove(k key, p uint16) {
	x.count--
	if direct := x.shortcut(k); direct != nil {
		*direct = 0
		return
	}
	for i, tag := k.hash(); ; i++ {
		b := x.bucket(i)
		for found := places(b.tags, tag); found != 0; found &= found - 1 {
			if b.pairs[firstPlace(found)] == p {
				b.tags &^= 0xff << (8 * firstPlace(found))
				return
			}
		}
		b.overflow--
	}
}

func (x *index) reset() {
	if x.count == 0 {
		return
	}
	if clear(x.buckets); x.direct != nil {
		clear(x.direct[:])
	}
	x.count = 0
}
