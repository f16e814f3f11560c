package cell

import "slices"

// Changes records which part of each line has changed.
//
// Marking many whole lines and resetting take constant time, so that a line
// added to a scrolling pad costs the same at any height.
type Changes struct {
	spans []span
	epoch uint32 // counts the resets, from 1
	cols  int

	spanned lineRange // no line outside it has a span
	whole   lineRange // these lines have changed entirely, whatever their spans say
}

// A span is the columns from from up to to. It counts only in its own epoch.
type span struct {
	from, to int32
	epoch    uint32
}

// A lineRange is the lines from top up to bottom.
type lineRange struct{ top, bottom int }

func (r lineRange) height() int         { return max(r.bottom-r.top, 0) }
func (r lineRange) contains(y int) bool { return r.top <= y && y < r.bottom }

// NewChanges returns a record for that many lines, with nothing marked.
func NewChanges(lines int) Changes {
	c := Changes{spans: make([]span, lines)}
	c.Reset()
	return c
}

// resize makes the record one for that many lines, with nothing marked. It keeps its
// memory if it can, and gets spare room if it grows.
func (c *Changes) resize(lines int) {
	switch {
	case lines > cap(c.spans):
		c.spans = make([]span, lines, max(lines, 2*len(c.spans)))
	case lines < cap(c.spans)/4:
		c.spans = make([]span, lines)
	}
	c.spans = c.spans[:lines]
	c.Reset()
}

// Clone returns a copy of the record.
func (c *Changes) Clone() Changes {
	clone := *c
	clone.spans = slices.Clone(c.spans)
	return clone
}

// Mark adds the columns from from up to to, on line y.
func (c *Changes) Mark(y, from, to int) {
	s := &c.spans[y]
	if s.epoch == c.epoch {
		s.from = min(s.from, int32(from))
		s.to = max(s.to, int32(to))
		return
	}
	*s = span{int32(from), int32(to), c.epoch}
	c.spanned = lineRange{min(c.spanned.top, y), max(c.spanned.bottom, y+1)}
}

// markLines adds all cols columns of the lines from top up to bottom.
func (c *Changes) markLines(top, bottom, cols int) {
	c.cols = cols
	added := lineRange{top, bottom}
	adjoins := added.top <= c.whole.bottom && c.whole.top <= added.bottom
	switch {
	case added.height() == 0:
	case adjoins:
		c.whole = lineRange{min(c.whole.top, top), max(c.whole.bottom, bottom)}
	case added.height() > c.whole.height():
		c.markEach(c.whole)
		c.whole = added
	default:
		c.markEach(added)
	}
}

// markEach gives each of the lines a span of its whole width.
func (c *Changes) markEach(lines lineRange) {
	for y := lines.top; y < lines.bottom; y++ {
		c.Mark(y, 0, c.cols)
	}
}

// Unmark forgets the changes on line y.
func (c *Changes) Unmark(y int) {
	if c.whole.contains(y) {
		c.markEach(c.whole)
		c.whole = c.noLines()
	}
	c.spans[y] = span{}
}

// Lines returns a range outside of which no line is marked.
func (c *Changes) Lines() (top, bottom int) {
	return min(c.spanned.top, c.whole.top), max(c.spanned.bottom, c.whole.bottom)
}

// Span returns the marked columns of line y, or 0, 0 if it has none.
func (c *Changes) Span(y int) (from, to int) {
	if c.whole.contains(y) {
		return 0, c.cols
	}
	s := c.spans[y]
	if s.epoch != c.epoch {
		return 0, 0
	}
	return int(s.from), int(s.to)
}

// Any reports whether anything is marked.
func (c *Changes) Any() bool {
	if c.whole.height() > 0 {
		return true
	}
	for y := c.spanned.top; y < c.spanned.bottom; y++ {
		if c.spans[y].epoch == c.epoch {
			return true
		}
	}
	return false
}

// Reset forgets all changes.
func (c *Changes) Reset() {
	c.spanned = c.noLines()
	c.whole = c.noLines()
	c.epoch++
	if c.epoch == 0 { // The count has wrapped, so old spans would count again.
		clear(c.spans[:cap(c.spans)])
		c.epoch = 1
	}
}

// noLines returns the empty range that min and max can widen to any other.
func (c *Changes) noLines() lineRange { return lineRange{top: len(c.spans)} }
