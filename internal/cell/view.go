package cell

// A Rect is a rectangle of cells.
type Rect struct{ Top, Left, Lines, Cols int }

// Intersect returns the part of r that lies in other. It may be empty.
func (r Rect) Intersect(other Rect) Rect {
	top, left := max(r.Top, other.Top), max(r.Left, other.Left)
	bottom := min(r.Top+r.Lines, other.Top+other.Lines)
	right := min(r.Left+r.Cols, other.Left+other.Cols)
	return Rect{Top: top, Left: left, Lines: bottom - top, Cols: right - left}
}

// Empty reports whether r has no cells.
func (r Rect) Empty() bool { return r.Lines <= 0 || r.Cols <= 0 }

// Contains reports whether the cell at y, x lies in r.
func (r Rect) Contains(y, x int) bool {
	return y >= r.Top && y < r.Top+r.Lines && x >= r.Left && x < r.Left+r.Cols
}

// A View edits a rectangle of a grid and records what it changed. Its methods
// take coordinates within the rectangle, and trust them. A copy of a View shares the
// memory of its Changes, so a second view starts as a new View with the same Grid.
type View struct {
	Rect
	Grid    *Grid
	Changes Changes
}

// NewView returns a view of all of a new grid.
func NewView(lines, cols int) View {
	return View{Rect: Rect{Lines: lines, Cols: cols}, Grid: NewGrid(lines, cols), Changes: NewChanges(lines)}
}

// Bounds returns the view's rectangle in its own coordinates.
func (v *View) Bounds() Rect { return Rect{Lines: v.Lines, Cols: v.Cols} }

// Frame points the view at another rectangle of its grid, all of it changed.
func (v *View) Frame(r Rect) {
	v.Rect = r
	v.Changes.resize(r.Lines)
	v.Touch(0, r.Lines)
}

// Resize resizes a view of a whole grid, and the grid with it.
func (v *View) Resize(lines, cols int, fill Cell) {
	v.Grid.Resize(lines, cols, fill)
	v.Frame(Rect{Lines: lines, Cols: cols})
}

// Touch marks the lines from top up to bottom as changed.
func (v *View) Touch(top, bottom int) { v.Changes.markLines(top, bottom, v.Cols) }

// TouchShared marks the cells that are marked in another view of the same grid, on
// this view's lines from top up to bottom.
func (v *View) TouchShared(other *View, top, bottom int) {
	dy, dx := other.Top-v.Top, other.Left-v.Left
	top, bottom = max(top, 0), min(bottom, v.Lines)
	changed := other.Changes.spanned
	whole := other.Changes.whole
	if dx <= 0 && dx+other.Cols >= v.Cols { // Its whole lines are whole here too.
		v.Touch(max(whole.top+dy, top), min(whole.bottom+dy, bottom))
	} else {
		changed.top, changed.bottom = other.Changes.Lines()
	}
	for y := max(changed.top+dy, top); y < min(changed.bottom+dy, bottom); y++ {
		from, to := other.Changes.Span(y - dy)
		from, to = max(from+dx, 0), min(to+dx, v.Cols)
		if from < to {
			v.Changes.Mark(y, from, to)
		}
	}
}

// markWritten notes that the columns from from up to to are being written. They
// may reach one past either edge of the view, for the half of a wide cluster.
func (v *View) markWritten(y, from, to int) {
	v.Changes.Mark(y, max(from, 0), min(to, v.Cols))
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
	row := v.Grid.Rows[v.Top+y]
	from, to := x, x+n
	if cutsWide(row, v.Left+from) {
		split(row, v.Left+from)
		from--
	}
	if cutsWide(row, v.Left+to) {
		split(row, v.Left+to)
		to++
	}
	v.markWritten(y, from, to)
	return row[v.Left+x : v.Left+x+n]
}

// Whole returns n cells for changing their attributes, and with them the other
// halves of wide clusters that they cut.
func (v *View) Whole(y, x, n int) []Cell {
	row := v.Grid.Rows[v.Top+y]
	from, to := x, x+n
	if cutsWide(row, v.Left+from) {
		from--
	}
	if cutsWide(row, v.Left+to) {
		to++
	}
	v.markWritten(y, from, to)
	return row[v.Left+from : v.Left+to]
}

// Set stores a cell of one column at y, x.
func (v *View) Set(y, x int, c Cell) {
	gridY, gridX := v.Top+y, v.Left+x
	old := &v.Grid.Rows[gridY][gridX]
	if old.Text.IsHalf() {
		v.Claim(y, x, 1)
	}
	*old = c
	end := &v.Grid.Ends[gridY]
	*end = max(*end, gridX+1)
	v.Changes.Mark(y, x, x+1)
}

// Put stores a cluster that fits at y, x.
func (v *View) Put(y, x int, c Cluster, attr uint64, d Decorator) {
	cells := v.Claim(y, x, c.Width)
	cells[c.Width-1] = Cell{Text: Tail, Attr: attr}
	cells[0] = Cell{Text: v.Grid.Intern(c, d), Attr: attr}
}

// FillLines sets the lines from top up to bottom to c.
func (v *View) FillLines(top, bottom int, c Cell) {
	for y := top; y < bottom; y++ {
		if v.isFullWidth() {
			v.Grid.FillRow(v.Top+y, c)
		} else {
			Fill(v.Claim(y, 0, v.Cols), c)
		}
	}
	v.Touch(top, bottom)
}

// isFullWidth reports whether the view's lines are whole rows of the grid.
func (v *View) isFullWidth() bool { return v.Cols == len(v.Grid.Rows[0]) }

// FillToEnd sets line y to c, from column x to the view's edge.
func (v *View) FillToEnd(y, x int, c Cell) {
	end := v.Grid.Ends[v.Top+y] - v.Left
	cells := v.Claim(y, x, v.Cols-x)
	if c == (Cell{}) && end <= v.Cols {
		clear(cells[:max(end-x, 0)])
		v.Grid.Ends[v.Top+y] = v.Left + min(end, x)
		return
	}
	Fill(cells, c)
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
	kept := copy(cells, cells[n:])
	Fill(cells[kept:], fill)
}

// Scroll moves the lines from top up to bottom up by n, or down by -n, and puts
// fill in the lines that this leaves.
func (v *View) Scroll(top, bottom, n int, fill Cell) {
	height := bottom - top
	n = max(-height, min(n, height))
	switch {
	case n == 0:
		return
	case v.isFullWidth():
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
	v.fillVacated(top, bottom, n, fill)
}

// fillVacated fills the lines that scrolling by n has left.
func (v *View) fillVacated(top, bottom, n int, fill Cell) {
	if n > 0 {
		v.FillLines(bottom-n, bottom, fill)
	} else {
		v.FillLines(top, top-n, fill)
	}
}
