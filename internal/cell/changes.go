package cell

// A Span is the columns from From up to To. The zero Span is empty.
type Span struct{ From, To int32 }

// Changes records which part of each line has changed.
type Changes struct {
	spans       []Span
	top, bottom int // no line outside these is marked; bottom is exclusive
}

// NewChanges returns a record for that many lines, with nothing marked.
func NewChanges(lines int) Changes { return Changes{spans: make([]Span, lines), top: lines} }

// Mark adds the columns from from up to to, on line y.
func (c *Changes) Mark(y, from, to int) {
	s := &c.spans[y]
	if s.To == 0 {
		*s = Span{int32(from), int32(to)}
		c.top, c.bottom = min(c.top, y), max(c.bottom, y+1)
		return
	}
	s.From, s.To = min(s.From, int32(from)), max(s.To, int32(to))
}

// Unmark forgets the changes on line y.
func (c *Changes) Unmark(y int) { c.spans[y] = Span{} }

// Lines returns a range outside of which no line is marked.
func (c *Changes) Lines() (top, bottom int) { return c.top, c.bottom }

// Span returns the marked columns of line y.
func (c *Changes) Span(y int) (from, to int) { return int(c.spans[y].From), int(c.spans[y].To) }

// Any reports whether anything is marked.
func (c *Changes) Any() bool {
	for y := c.top; y < c.bottom; y++ {
		if c.spans[y].To > 0 {
			return true
		}
	}
	return false
}

// Reset forgets all changes.
func (c *Changes) Reset() {
	if c.top < c.bottom {
		clear(c.spans[c.top:c.bottom])
	}
	c.top, c.bottom = len(c.spans), 0
}
