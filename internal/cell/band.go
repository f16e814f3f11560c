package cell

// A band is a rectangle of a grid that is being scrolled by moving whole rows, which
// takes no time. That also moves the cells beside it, and they are put back only when
// somebody needs them:
//
//	1 │ a a a      2 │ b b b      1 │ b b b
//	2 │ b b b  ─►  3 │ c c c  ─►  2 │ c c c
//	3 │ c c c      1 │            3 │
//	               ScrollBand     Settle
//
// No wide cluster lies across the edges of a band. The zero band is none.
type band struct {
	Rect
	turned int // how many rows up the cells beside it are, from 0 to Lines-1
}

// ScrollBand is Scroll in a time that does not depend on the height, even if the view
// is narrower than its grid. After it, every other view of the grid must call Settle
// before it uses a cell.
func (v *View) ScrollBand(top, bottom, n int, fill Cell) {
	height := bottom - top
	if v.isFullWidth() || n == 0 || n <= -height || n >= height {
		v.Scroll(top, bottom, n, fill)
		return
	}
	g := v.Grid
	r := Rect{Top: v.Top + top, Left: v.Left, Lines: height, Cols: v.Cols}
	if r != g.band.Rect {
		g.settle()
		g.startBand(r)
	}
	g.Rotate(r.Top, r.Top+height, n)
	g.band.turned = (g.band.turned + n + height) % height
	v.Touch(top, bottom)
	v.fillVacated(top, bottom, n, fill)
}

// Settle puts back the cells that ScrollBand has displaced, if the view has any of them.
func (v *View) Settle() {
	if v.hasDisplaced(0, v.Lines) {
		v.Grid.settle()
	}
}

// hasDisplaced reports whether the lines from top up to bottom have cells beside a band.
func (v *View) hasDisplaced(top, bottom int) bool {
	b := &v.Grid.band
	sharesRows := v.Top+top < b.Top+b.Lines && b.Top < v.Top+bottom
	return sharesRows && (v.Left < b.Left || v.Left+v.Cols > b.Left+b.Cols)
}

// copyDisplaced is a step of CopyChanges, for a line that has displaced cells. It finds
// them where they are, so showing a few lines does not cost a Settle of them all.
func (v *View) copyDisplaced(y, from, to int, r Rect, dst *View, dy, dx int) {
	b := &v.Grid.band
	top, left, right := b.Top-v.Top, b.Left-v.Left, b.Left+b.Cols-v.Left
	besideY := top + (y-top-b.turned+b.Lines)%b.Lines
	for _, part := range [...]struct{ y, from, to int }{
		{besideY, from, min(to, left)},
		{y, max(from, left), min(to, right)},
		{besideY, max(from, right), to},
	} {
		if part.from < part.to {
			from, to := widenToClusters(v.Row(part.y)[:r.Left+r.Cols], r.Left, part.from, part.to)
			dst.Copy(y+dy, from+dx, v, part.y, from, to-from)
		}
	}
}

func (g *Grid) startBand(r Rect) {
	for _, row := range g.Rows[r.Top : r.Top+r.Lines] {
		split(row, r.Left)
		split(row, r.Left+r.Cols)
	}
	g.band = band{Rect: r}
}

// settle ends the band. It copies the columns beside it, or else turns the rows back
// and copies those of the band, whichever are fewer.
func (g *Grid) settle() {
	b := g.band
	g.band = band{}
	if b.turned == 0 {
		return
	}
	_, cols := g.Size()
	if 2*b.Cols < cols {
		g.Rotate(b.Top, b.Top+b.Lines, -b.turned)
		g.rotateCells(b.Rect, b.turned)
		return
	}
	right := b.Left + b.Cols
	g.rotateCells(Rect{Top: b.Top, Lines: b.Lines, Cols: b.Left}, b.Lines-b.turned)
	g.rotateCells(Rect{Top: b.Top, Left: right, Lines: b.Lines, Cols: cols - right}, b.Lines-b.turned)
}

// rotateCells moves the cells in r up by n rows, and those at the top around to the
// bottom. It follows each cycle of rows that take one another's place.
func (g *Grid) rotateCells(r Rect, n int) {
	if r.Cols == 0 {
		return
	}
	rows, ends := g.Rows[r.Top:], g.Ends[r.Top:]
	left, right := r.Left, r.Left+r.Cols
	for first, moved := 0, 0; moved < r.Lines; first++ {
		g.spareCells = append(g.spareCells[:0], rows[first][left:right]...)
		y := first
		for next := (y + n) % r.Lines; next != first; next = (y + n) % r.Lines {
			ends[y] = max(ends[y], min(ends[next], right))
			end := max(min(ends[y], right), left) // past it, zeros would be copied over zeros
			copy(rows[y][left:end], rows[next][left:end])
			y = next
			moved++
		}
		copy(rows[y][left:], g.spareCells)
		ends[y] = max(ends[y], right)
		moved++
	}
}
