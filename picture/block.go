package picture

import (
	"math"
	"math/bits"
)

// quadrants holds the light in the four parts of a cell, in this order:
//
//	0 1
//	2 3
type quadrants [4]light

// A block is a set of quadrants: bit n stands for quadrant n. Its character shows
// them in the foreground color, and the others in the background color.
type block uint8

const (
	noBlock   block = 0b0000
	upperHalf block = 0b0011
	fullBlock block = 0b1111
)

// characters has that of each block. It never changes.
var characters = []rune(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")

// splits are the seven ways to part a cell in two. The halves come first and win a
// tie, since more fonts have them. No block covers more than half, so where a
// terminal can only show the background, that is the color of most of the cell.
var splits = [...]block{upperHalf, 0b0101, 0b0001, 0b0010, 0b0100, 0b1000, 0b1001}

func (b block) has(quadrant int) bool { return b>>quadrant&1 == 1 }

// rest returns the quadrants that b leaves.
func (b block) rest() block { return fullBlock &^ b }

// where returns the quadrants whose light passes a test.
func (q *quadrants) where(test func(light) bool) block {
	var b block
	for i, l := range q {
		if test(l) {
			b |= 1 << i
		}
	}
	return b
}

// mean returns the mean light of the quadrants in b, which must have some.
func (q *quadrants) mean(b block) light {
	var total light
	for i, l := range q {
		if b.has(i) {
			total = total.plus(l)
		}
	}
	return total.times(1 / float64(bits.OnesCount8(uint8(b))))
}

// errorOf returns how wrong the cell looks as block b in those colors.
func (q *quadrants) errorOf(b block, fg, bg light) float64 {
	inside, outside := fg.tone(), bg.tone()
	total := 0.0
	for i, l := range q {
		shown := outside
		if b.has(i) {
			shown = inside
		}
		total += shown.difference(l.tone())
	}
	return total
}

// unnoticed is an error too small to see. It keeps rounding from deciding a tie.
const unnoticed = 1e-6

// bestSplit returns the block that shows q best when both colors are free.
func (q *quadrants) bestSplit() block {
	best, least := upperHalf, math.Inf(1)
	for _, b := range splits {
		wrong := q.errorOf(b, q.mean(b), q.mean(b.rest()))
		if wrong < least-unnoticed {
			best, least = b, wrong
		}
	}
	return best
}

// bestOn returns the block that shows q best on a given background. It lies within allowed.
func (q *quadrants) bestOn(background light, allowed block) block {
	best, least := allowed, math.Inf(1)
	for b := allowed; b != noBlock; b = (b - 1) & allowed { // each subset in turn
		wrong := q.errorOf(b, q.mean(b), background)
		if wrong < least-unnoticed {
			best, least = b, wrong
		}
	}
	return best
}
