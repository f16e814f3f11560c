package cell

// A Rect is a rectangle of cells.
type Rect struct{ Top, Left, Lines, Cols int }

// A View edits a rectangle of a grid and records what it changed. Its methods
// take coordinates within the rectangle, and trust them.
type View struct {
	Rect
	Grid    *Grid
	Changes Changes
}

// NewView returns a view of all of a new grid.
func NewView(lines, cols int) View {
	return View{Rect: Rect{0, 0, lines, cols}, Grid: NewGrid(lines, cols), Changes: NewChanges(lines)}
}

// Frame points the view at another rectangle of its grid, all of it changed.
func (v *View) Frame(r Rect) {
	v.Rect, v.Changes = r, NewChanges(r.Lines)
	v.Touch(0, r.Lines)
}

// Resize resizes a view of a whole grid, and the grid with it.
func (v *View) Resize(lines, cols int, fill Cell) {
	v.Grid.Resize(lines, cols, fill)
	v.Frame(Rect{0, 0, lines, cols})
}

// Touch marks the lines from top up to bottom as changed.
func (v *View) Touch(top, bottom int) {
	for y := top; y < bottom; y++ {
		v.Changes.Mark(y, 0, v.Cols)
	}
}

// mark notes that cells are being written.
func (v *View) mark(y, from, to int) {
	v.Changes.Mark(y, from, to)
	end := &v.Grid.Ends[v.Top+y]
	*end = max(*end, v.Left+to)
}

// Row returns line y for reading. The view's edges may cut through wide clusters.
func (v *View) Row(y int) []Cell { return v.Grid.Rows[v.Top+y][v.Left : v.Left+v.Cols] }

// Head returns the column where the cluster at y, x starts, which is -1 if the
// view's edge cuts it, and the cell there.
func (v *View) Head(y, x int) (int, Cell) {
	row := v.Grid.Rows[v.Top+y]
	if row[v.Left+x].Text == Tail {
		x--
	}
	return x, row[v.Left+x]
}

// Claim returns n cells for overwriting. It blanks wide clusters that they cut.
func (v *View) Claim(y, x, n int) []Cell {
	row, from, to := v.Grid.Rows[v.Top+y], x, x+n
	if split(row, v.Left+x) {
		from = max(from-1, 0)
	}
	if split(row, v.Left+x+n) {
		to = min(to+1, v.Cols)
	}
	v.mark(y, from, to)
	return row[v.Left+x : v.Left+x+n]
}

// Whole returns n cells for changing their attributes, and with them the other
// halves of wide clusters that they cut.
func (v *View) Whole(y, x, n int) []Cell {
	row, from, to := v.Grid.Rows[v.Top+y], v.Left+x, v.Left+x+n
	if row[from].Text == Tail {
		from--
	}
	if to < len(row) && row[to].Text == Tail {
		to++
	}
	v.mark(y, max(from-v.Left, 0), min(to-v.Left, v.Cols))
	return row[from:to]
}

// Put stores a cluster that fits at y, x.
func (v *View) Put(y, x int, c Cluster, attr uint64) {
	cells := v.Claim(y, x, c.Width)
	cells[c.Width-1] = Cell{Tail, attr}
	cells[0] = Cell{c.Text, attr}
	if c.Text.IsLong() {
		v.Grid.remember(c.Text, c.source)
	}
}

// PutASCII stores the printable ASCII that starts s at y, x, as far as the line
// reaches, and returns the cells. It reads s only once, which is most of drawing.
func (v *View) PutASCII(y, x int, s string, attr uint64) []Cell {
	row := v.Grid.Rows[v.Top+y]
	cells, from, n := row[v.Left+x:v.Left+v.Cols], x, 0
	if split(row, v.Left+x) {
		from = max(from-1, 0)
	}
	for ; n < len(cells) && n < len(s) && IsPrintableASCII(s[n]); n++ {
		cells[n] = Cell{ASCII(s[n]), attr}
	}
	to := x + n
	if end := v.Left + to; end < len(row) && row[end].Text == Tail {
		row[end], to = row[end].Blanked(), min(to+1, v.Cols)
	}
	v.mark(y, from, to)
	return cells[:n]
}

// FillLines sets the lines from top up to bottom to c.
func (v *View) FillLines(top, bottom int, c Cell) {
	_, cols := v.Grid.Size()
	for y := top; y < bottom; y++ {
		if v.Cols == cols {
			v.Grid.FillRow(v.Top+y, c)
		} else {
			Fill(v.Claim(y, 0, v.Cols), c)
		}
	}
	v.Touch(top, bottom)
}

// Shift moves the end of line y, from column x, right by n columns or left by
// -n, and puts fill in the gap.
func (v *View) Shift(y, x, n int, fill Cell) {
	cells := v.Claim(y, x, v.Cols-x)
	if n >= 0 {
		n = min(n, len(cells))
		split(cells, len(cells)-n)
		copy(cells[n:], cells)
		Fill(cells[:n], fill)
		return
	}
	n = min(-n, len(cells))
	split(cells, n)
	Fill(cells[copy(cells, cells[n:]):], fill)
}

// Scroll moves the lines from top up to bottom up by n, or down by -n, and puts
// fill in the lines that this leaves.
func (v *View) Scroll(top, bottom, n int, fill Cell) {
	height := bottom - top
	n = max(-height, min(n, height))
	switch _, cols := v.Grid.Size(); {
	case n == 0:
		return
	case v.Cols == cols:
		v.Grid.Rotate(v.Top+top, v.Top+bottom, n)
		v.Touch(top, bottom)
	case n > 0:
		for y := top; y < bottom-n; y++ {
			v.Copy(y, 0, v, y+n, 0, v.Cols)
		}
	default:
		for y := bottom - 1; y >= top-n; y-- {
			v.Copy(y, 0, v, y+n, 0, v.Cols)
		}
	}
	if n > 0 {
		v.FillLines(bottom-n, bottom, fill)
	} else {
		v.FillLines(top, top-n, fill)
	}
}

// Copy copies n cells from another line. Half of a wide cluster arrives as a blank.
func (v *View) Copy(y, x int, src *View, srcY, srcX, n int) {
	// These two count from the first cell that is copied.
	end, srcEnd := v.Grid.Ends[v.Top+y]-v.Left-x, src.Grid.Ends[src.Top+srcY]-src.Left-srcX
	cells := v.Claim(y, x, n)
	if end <= n && srcEnd <= n {
		n, v.Grid.Ends[v.Top+y] = max(end, srcEnd, 1), v.Left+x+max(srcEnd, 0)
	}
	cells = cells[:copy(cells[:n], src.Row(srcY)[srcX:])]
	if cells[0].Text == Tail {
		cells[0] = cells[0].Blanked()
	}
	if cells[n-1].Text&wide != 0 {
		cells[n-1] = cells[n-1].Blanked()
	}
	if len(src.Grid.long) > 0 {
		for _, c := range cells {
			v.Grid.Adopt(c.Text, src.Grid)
		}
	}
}

// Clone returns a view of a new grid with a copy of the cells in r.
func (v *View) Clone(r Rect) View {
	clone := NewView(r.Lines, r.Cols)
	for y := range r.Lines {
		clone.Copy(y, 0, v, r.Top+y, r.Left, r.Cols)
	}
	return clone
}

// Publish copies what has changed within r to dst, with r's corner at y, x, as
// far as dst reaches. Then it forgets all changes.
func (v *View) Publish(r Rect, dst *View, y, x int) {
	top, bottom := v.Changes.Lines()
	bottom = min(bottom, r.Top+min(r.Lines, dst.Lines-y))
	right := r.Left + min(r.Cols, dst.Cols-x)
	for line := max(top, r.Top); line < bottom; line++ {
		from, to := v.Changes.Span(line)
		if from, to = max(from, r.Left), min(to, right); from >= to {
			continue
		}
		// Another view of the grid may have put a wide cluster across either end.
		row := v.Row(line)
		if from > r.Left && row[from].Text == Tail {
			from--
		}
		if to < right && row[to].Text == Tail {
			to++
		}
		dst.Copy(y+line-r.Top, x+from-r.Left, v, line, from, to-from)
	}
	v.Changes.Reset()
}
