package cell

// A Grid is a rectangle of cells in which a wide cluster is always whole.
type Grid struct {
	// Rows holds the cells. Rotate and Resize replace this slice and Ends.
	Rows [][]Cell
	// Ends has for each row a column from which on all cells are zero. Most text
	// leaves much of the screen so, and erasing, copying and comparing stop there.
	Ends []int

	rows slider[[]Cell] // the storage of Rows
	ends slider[int]    // the storage of Ends

	droppedRows int // by Resize since allocate; their memory may still be held
	band        band
	spareCells  []Cell // room for rotateCells

	long    map[Text]longEntry
	sweepAt int // the size of long at which it is next swept
	scratch []byte
}

// NewGrid returns a blank grid of at least one line and column.
func NewGrid(lines, cols int) *Grid {
	g := new(Grid)
	g.allocate(lines, cols, cols)
	return g
}

// allocate gives the grid new, blank rows, with room for that many columns.
func (g *Grid) allocate(lines, cols, room int) {
	g.rows = newSlider[[]Cell](lines)
	g.ends = newSlider[int](lines)
	g.Rows = g.rows.items()
	g.Ends = g.ends.items()
	g.droppedRows = 0
	makeRows(g.Rows, cols, room)
}

func makeRows(rows [][]Cell, cols, room int) {
	cells := make([]Cell, len(rows)*room)
	for y := range rows {
		rows[y] = cells[y*room:][:cols:room]
	}
}

// Size returns the grid's height and width.
func (g *Grid) Size() (lines, cols int) { return len(g.Rows), len(g.Rows[0]) }

// Resize keeps the top left of the grid and puts fill in new cells. It copies the
// grid only now and then, so one that grows in small steps pays for the new cells alone.
func (g *Grid) Resize(lines, cols int, fill Cell) {
	oldLines, oldCols := g.Size()
	room := cap(g.Rows[0])
	g.droppedRows += max(oldLines-lines, 0)
	wastesMemory := g.droppedRows > lines || room > 2*cols
	switch {
	case cols > room:
		g.reallocate(lines, cols, max(cols, room+room/4), fill)
	case wastesMemory:
		g.reallocate(lines, cols, cols, fill)
	default:
		g.setHeight(lines, oldCols, room, fill)
		if cols != oldCols {
			g.setWidth(cols, fill)
		}
	}
}

func (g *Grid) reallocate(lines, cols, room int, fill Cell) {
	old := g.Rows
	g.allocate(lines, cols, room)
	for y, row := range g.Rows {
		kept := 0
		if y < len(old) {
			split(old[y], cols)
			kept = copy(row, old[y])
		}
		Fill(row[kept:], fill)
		g.Ends[y] = cols
	}
}

func (g *Grid) setHeight(lines, cols, room int, fill Cell) {
	kept := min(len(g.Rows), lines)
	g.rows.resize(lines)
	g.ends.resize(lines)
	g.Rows = g.rows.items()
	g.Ends = g.ends.items()
	makeRows(g.Rows[kept:], cols, room)
	for y := kept; y < lines; y++ {
		g.Ends[y] = 0
		g.FillRow(y, fill)
	}
}

// setWidth needs rows that have room for that many columns.
func (g *Grid) setWidth(cols int, fill Cell) {
	for y, row := range g.Rows {
		split(row, cols)
		g.Rows[y] = row[:cols]
		Fill(g.Rows[y][min(len(row), cols):], fill)
		g.Ends[y] = cols
	}
}

// Rotate moves the rows from top up to bottom up by n, or down by -n. Those that
// leave at one end come back at the other.
func (g *Grid) Rotate(top, bottom, n int) {
	g.rows.rotate(top, bottom, n)
	g.ends.rotate(top, bottom, n)
	g.Rows = g.rows.items()
	g.Ends = g.ends.items()
}

// FillRow sets all of row y to c.
func (g *Grid) FillRow(y int, c Cell) {
	if c == (Cell{}) {
		clear(g.Rows[y][:g.Ends[y]])
		g.Ends[y] = 0
		return
	}
	Fill(g.Rows[y], c)
	g.Ends[y] = len(g.Rows[y])
}

// split makes x a boundary between clusters, by blanking a wide one that lies
// across it.
func split(row []Cell, x int) {
	if cutsWide(row, x) {
		row[x-1] = row[x-1].Blanked()
		row[x] = row[x].Blanked()
	}
}

// cutsWide reports whether a wide cluster lies across the left edge of column x.
func cutsWide(row []Cell, x int) bool { return x < len(row) && row[x].Text == Tail }

// Fill sets every cell to c.
func Fill(cells []Cell, c Cell) {
	if c == (Cell{}) {
		clear(cells)
		return
	}
	for i := range cells {
		cells[i] = c
	}
}
