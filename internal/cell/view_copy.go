package cell

// Copy copies n cells from another line. Half of a wide cluster arrives as a blank.
func (v *View) Copy(y, x int, src *View, srcY, srcX, n int) {
	// These two ends count from the first cell that is copied.
	end := v.Grid.Ends[v.Top+y] - v.Left - x
	srcEnd := src.Grid.Ends[src.Top+srcY] - src.Left - srcX
	cells := v.Claim(y, x, n)
	if end <= n && srcEnd <= n {
		// Past both ends, zeros would be copied over zeros.
		cells = cells[:max(end, srcEnd, 1)]
		v.Grid.Ends[v.Top+y] = v.Left + x + max(srcEnd, 0)
	}
	copy(cells, src.Row(srcY)[srcX:])
	first, last := &cells[0], &cells[len(cells)-1]
	if first.Text == Tail {
		*first = first.Blanked()
	}
	if last.Text&wide != 0 {
		*last = last.Blanked()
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

// CopyChanges copies what has changed within r to dst, with r's corner at y, x,
// as far as dst reaches. It needs no Settle.
func (v *View) CopyChanges(r Rect, dst *View, y, x int) {
	dy, dx := y-r.Top, x-r.Left
	r = r.Intersect(Rect{Top: -dy, Left: -dx, Lines: dst.Lines, Cols: dst.Cols})
	left, right := r.Left, r.Left+r.Cols
	top, bottom := v.Changes.Lines()
	top, bottom = max(top, r.Top), min(bottom, r.Top+r.Lines)
	anyDisplaced := v.hasDisplaced(top, bottom)
	for line := top; line < bottom; line++ {
		from, to := v.Changes.Span(line)
		from, to = max(from, left), min(to, right)
		if from >= to {
			continue
		}
		if anyDisplaced && v.hasDisplaced(line, line+1) {
			v.copyDisplaced(line, from, to, r, dst, dy, dx)
			continue
		}
		from, to = widenToClusters(v.Row(line)[:right], left, from, to)
		dst.Copy(line+dy, from+dx, v, line, from, to-from)
	}
}

// widenToClusters takes in the other halves of the wide clusters that the columns
// from from up to to cut, as far as they lie in row[left:]. Another view of the grid
// may have put one across either end of what has changed.
func widenToClusters(row []Cell, left, from, to int) (int, int) {
	if from > left && cutsWide(row, from) {
		from--
	}
	if cutsWide(row, to) {
		to++
	}
	return from, to
}
