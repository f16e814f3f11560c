package chroma

import (
	"bytes"
	"math"
)

// sRGB lies within this grid of cubes in OKLab.
const (
	boxesPerUnit = 64
	boxesL       = 72
	boxesAB      = 40
	lowestA      = -0.25
	lowestB      = -0.33
)

// A block is a cube of boxes, this many along each edge.
const (
	blockEdge = 4
	blocksL   = boxesL / blockEdge
	blocksAB  = boxesAB / blockEdge
)

// A boxIndex finds the nearest palette entry exactly, without a scan. For each
// box that has been asked about it lists the few entries that can be nearest to
// some point in the box. It picks those from the list of the box's block.
type boxIndex struct {
	entries *entries
	blockAt [blocksL * blocksAB * blocksAB]uint16 // into blocks, or 0 until asked about
	blocks  []block                               // the first stays empty
	lists   []uint8                               // each has its length, and then indexes of entries
	byHash  [1024]list

	distances [256]float64 // room for narrow
}

// A block has the lists for a cube of boxes.
type block struct {
	boxes [blockEdge * blockEdge * blockEdge]list
	whole list
}

// A list is a place in boxIndex.lists. Zero stands for one that has not been made.
type list uint16

// everyEntry is the first list.
const everyEntry list = 1

func (x *boxIndex) init(entries *entries, first, end int) {
	// The usual palettes never outgrow these, so drawing does not allocate.
	x.blocks = make([]block, 1, 430)
	x.lists = make([]uint8, 0, 44<<10)
	x.entries = entries
	x.lists = append(x.lists, 0)
	var all []uint8
	for i := first; i < end; i++ {
		all = append(all, uint8(i))
	}
	x.store(all)
}

func (x *boxIndex) indexes(l list) []uint8 {
	start := int(l) + 1
	return x.lists[start : start+int(x.lists[l])]
}

// candidates stores for each color the list of entries among which is its nearest.
func (x *boxIndex) candidates(labs []Lab, lists []list) {
	lists = lists[:len(labs)]
	for i := range labs {
		c := &labs[i]
		l := uint(int(c.L * boxesPerUnit))
		a := uint(int((c.A - lowestA) * boxesPerUnit))
		b := uint(int((c.B - lowestB) * boxesPerUnit))
		lists[i] = x.blocks[x.blockAt[blockOf(l, a, b)]].boxes[boxOf(l, a, b)]
		if lists[i] == 0 {
			lists[i] = x.fill(l, a, b)
		}
	}
}

func blockOf(l, a, b uint) uint { return (l/blockEdge*blocksAB+a/blockEdge)*blocksAB + b/blockEdge }

func boxOf(l, a, b uint) uint { return (l%blockEdge*blockEdge+a%blockEdge)*blockEdge + b%blockEdge }

// A block's list serves many boxes, so it is worth narrowing with this many rivals.
const blockRivals = 8

// fill makes the list of a box, and before that the list of its block.
func (x *boxIndex) fill(l, a, b uint) list {
	at := &x.blockAt[blockOf(l, a, b)]
	if *at == 0 {
		*at = uint16(len(x.blocks))
		x.blocks = append(x.blocks, block{whole: x.narrow(everyEntry, cubeAround(l, a, b, blockEdge), blockRivals)})
	}
	block := &x.blocks[*at]
	made := x.narrow(block.whole, cubeAround(l, a, b, 1), 1)
	block.boxes[boxOf(l, a, b)] = made
	return made
}

// A region is a cube in OKLab.
type region struct {
	center Lab
	edge   float64
}

// cubeAround returns the cube with that many boxes along each edge in which box l, a, b lies.
func cubeAround(l, a, b, boxes uint) region {
	edge := float64(boxes) / boxesPerUnit
	middle := func(box uint) float64 { return (float64(box/boxes) + 0.5) * edge }
	return region{Lab{L: middle(l), A: middle(a) + lowestA, B: middle(b) + lowestB}, edge}
}

// reach returns the most that the difference of the squared distances to a and b changes
// between the center of the region and a corner. That difference is linear in the point.
func (r *region) reach(a, b *Lab) float64 {
	const rounding = 1e-12
	return (math.Abs(a.L-b.L)+math.Abs(a.A-b.A)+math.Abs(a.B-b.B))*r.edge + rounding
}

// narrow lists the entries that can be the nearest somewhere in the region. It leaves
// out each that a rival beats everywhere in it, and tries the strongest rivals.
func (x *boxIndex) narrow(from list, r region, rivals int) list {
	var room [256]uint8
	kept := room[:copy(room[:], x.indexes(from))]
	distances := &x.distances
	for _, i := range kept {
		distances[i] = r.center.squaredDistance(x.entries[i])
	}
	var tried uint64
	for range rivals {
		// The nearest to the center that has not been tried, as in rank.
		next := uint64(math.MaxUint64)
		for _, i := range kept {
			rank := math.Float64bits(distances[i])&^0xff | uint64(i)
			if rank >= tried {
				next = min(next, rank)
			}
		}
		if next == math.MaxUint64 {
			break
		}
		tried = next + 1
		rival := uint8(next)
		count := 0
		for _, i := range kept {
			kept[count] = i
			if distances[i]-distances[rival] <= r.reach(&x.entries[i], &x.entries[rival]) {
				count++
			}
		}
		kept = kept[:count]
	}
	if len(x.lists) > math.MaxUint16 { // the longer list gives the same answers
		return from
	}
	return x.store(kept)
}

// store returns a list of those indexes. Most boxes have the list of a neighbor.
func (x *boxIndex) store(indexes []uint8) list {
	for len(indexes) < shortestList {
		indexes = append(indexes, indexes[0])
	}
	var hash uint
	for _, i := range indexes {
		hash = hash*31 + uint(i)
	}
	stored := &x.byHash[hash%uint(len(x.byHash))]
	if !bytes.Equal(x.indexes(*stored), indexes) {
		*stored = list(len(x.lists))
		x.lists = append(x.lists, uint8(len(indexes)))
		x.lists = append(x.lists, indexes...)
	}
	return *stored
}

// Lists are filled up to this length with repeats. Few are longer, so the processor
// seldom has to guess where one ends.
const shortestList = 3

// nearest stores for each color the nearest entry in its list.
func (x *boxIndex) nearest(labs []Lab, lists []list, nearest []uint8) {
	e := x.entries
	for i, l := range lists {
		c := &labs[i]
		indexes := x.indexes(l)
		least := min(e.rank(c, indexes[2]), e.rank(c, indexes[1]), e.rank(c, indexes[0]))
		for _, index := range indexes[shortestList:] {
			least = min(least, e.rank(c, index))
		}
		nearest[i] = uint8(least)
	}
}

// entries holds the colors of a palette. Any uint8 is within its bounds.
type entries [256]Lab

// nearest returns the one of indexes whose entry is nearest to c, or the lowest of equals.
func (e *entries) nearest(c *Lab, indexes []uint8) uint8 {
	least := uint64(math.MaxUint64)
	for _, i := range indexes {
		least = min(least, e.rank(c, i))
	}
	return uint8(least)
}

// rank returns the distance from c to an entry, with the index in its last eight bits. The
// least of those is found with no branch, which a picture would mispredict.
func (e *entries) rank(c *Lab, index uint8) uint64 {
	entry := &e[index]
	l, a, b := c.L-entry.L, c.A-entry.A, c.B-entry.B
	return math.Float64bits(l*l+a*a+b*b)&^0xff | uint64(index)
}
