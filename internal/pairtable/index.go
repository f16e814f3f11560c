package pairtable

// An index is a hash table with linear probing, at most half full. An entry is
// 16 bits of a key's hash above a pair number, so that probing, growing and
// deleting seldom touch the slots. Zero is no entry.
type index struct {
	entries []uint32
	count   int
}

const hashMask = 0xffff << 16

func (k key) hash() uint32 {
	const odd = 0x9e3779b97f4a7c15
	h := uint64(k) * odd
	return uint32((h^h>>32)*odd>>32) & hashMask
}

// home returns where the search for an entry starts.
func (x *index) home(entry uint32) int {
	return int(uint64(entry&hashMask) * uint64(len(x.entries)) >> 32)
}

func (x *index) after(i int) int { return (i + 1) & (len(x.entries) - 1) }

// probe returns the place of k's entry, or else the empty place for it.
func (x *index) probe(k key, slots []slot) int {
	hash := k.hash()
	for i := x.home(hash); ; i = x.after(i) {
		if e := x.entries[i]; e == 0 || e&hashMask == hash && slots[uint16(e)].key == k {
			return i
		}
	}
}

func (x *index) find(k key, slots []slot) uint16 {
	if x.count == 0 {
		return 0
	}
	return uint16(x.entries[x.probe(k, slots)])
}

// insert adds pair p, unless another has its key: then it returns that one.
func (x *index) insert(k key, p uint16, slots []slot) (twin uint16) {
	if 2*x.count >= len(x.entries) {
		x.grow()
	}
	e := &x.entries[x.probe(k, slots)]
	if *e != 0 {
		return uint16(*e)
	}
	*e = k.hash() | uint32(p)
	x.count++
	return 0
}

func (x *index) grow() {
	old := x.entries
	x.entries = make([]uint32, max(2*len(old), 64))
	for _, e := range old {
		if e != 0 {
			i := x.home(e)
			for x.entries[i] != 0 {
				i = x.after(i)
			}
			x.entries[i] = e
		}
	}
}

// replace hands the entry of pair p, if it has one, to heir, or deletes it if heir is 0.
func (x *index) replace(k key, p, heir uint16) {
	hash := k.hash()
	hole := x.home(hash)
	for ; x.entries[hole] != hash|uint32(p); hole = x.after(hole) {
		if x.entries[hole] == 0 {
			return
		}
	}
	if heir != 0 {
		x.entries[hole] = hash | uint32(heir)
		return
	}
	// Move back the entries whose search would otherwise end at the hole.
	mask := len(x.entries) - 1
	for i := x.after(hole); x.entries[i] != 0; i = x.after(i) {
		if (i-x.home(x.entries[i]))&mask >= (i-hole)&mask {
			x.entries[hole], hole = x.entries[i], i
		}
	}
	x.entries[hole] = 0
	x.count--
}
