package cell

import (
	"slices"
	"strings"
)

// A Grid is a rectangle of cells in which a wide cluster is always whole.
type Grid struct {
	Rows [][]Cell
	// Ends has for each row a column from which on all cells are zero. Most text
	// leaves much of the screen so, and erasing, copying and comparing stop there.
	Ends []int

	long    map[Text]string // the clusters that do not fit in a cell
	sweepAt int
	scratch []byte
}

// NewGrid returns a blank grid of at least one line and column.
func NewGrid(lines, cols int) *Grid {
	return &Grid{Rows: newRows(lines, cols), Ends: make([]int, lines)}
}

func newRows(lines, cols int) [][]Cell {
	cells, rows := make([]Cell, lines*cols), make([][]Cell, lines)
	for y := range rows {
		rows[y] = cells[y*cols : (y+1)*cols : (y+1)*cols]
	}
	return rows
}

// Size returns the grid's height and width.
func (g *Grid) Size() (lines, cols int) { return len(g.Rows), len(g.Rows[0]) }

// Resize keeps the top left of the grid and puts fill in new cells.
func (g *Grid) Resize(lines, cols int, fill Cell) {
	rows := newRows(lines, cols)
	for y, row := range rows {
		kept := 0
		if y < len(g.Rows) {
			split(g.Rows[y], cols)
			kept = copy(row, g.Rows[y])
		}
		Fill(row[kept:], fill)
	}
	g.Rows, g.Ends = rows, slices.Repeat([]int{cols}, lines)
}

// Rotate moves the rows from top up to bottom up by n, or down by -n. Those that
// leave at one end come back at the other.
func (g *Grid) Rotate(top, bottom, n int) {
	rotate(g.Rows[top:bottom], n)
	rotate(g.Ends[top:bottom], n)
}

func rotate[T any](items []T, n int) {
	if n < 0 {
		n += len(items)
	}
	slices.Reverse(items[:n])
	slices.Reverse(items[n:])
	slices.Reverse(items)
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

// String spells t.
func (g *Grid) String(t Text) string {
	if t.IsLong() {
		return g.long[t]
	}
	var buf [8]byte
	return string(t.Append(buf[:0]))
}

// Append appends the spelling of t.
func (g *Grid) Append(buf []byte, t Text) []byte {
	if t.IsLong() {
		return append(buf, g.long[t]...)
	}
	return t.Append(buf)
}

// Adopt lets g spell a text that has just been stored in it from another grid.
func (g *Grid) Adopt(t Text, from *Grid) {
	if t.IsLong() {
		g.remember(t, from.long[t])
	}
}

func (g *Grid) remember(t Text, cluster string) {
	if _, known := g.long[t]; known {
		return
	}
	if len(g.long) >= g.sweepAt {
		g.sweep()
	}
	g.long[t] = strings.Clone(cluster)
}

// sweep forgets the long clusters that no cell holds any more. It runs seldom
// enough to cost a constant per cluster.
func (g *Grid) sweep() {
	live := map[Text]string{}
	if len(g.long) > 0 {
		for _, row := range g.Rows {
			for _, c := range row {
				if t := c.Text &^ Stale; t.IsLong() && g.long[t] != "" {
					live[t] = g.long[t]
				}
			}
		}
	}
	lines, cols := g.Size()
	g.long, g.sweepAt = live, 2*len(live)+256+lines*cols/64
}

// split makes x a boundary between clusters, by blanking a wide one that lies
// across it. It reports whether there was one.
func split(row []Cell, x int) bool {
	if x >= len(row) || row[x].Text != Tail {
		return false
	}
	row[x-1], row[x] = row[x-1].Blanked(), row[x].Blanked()
	return true
}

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

// blockSize is how many cells are compared as one piece of memory.
const blockSize = 16

// SameRow reports whether row y equals a row of another grid of the same width.
func (g *Grid) SameRow(y int, other *Grid, otherY int) bool {
	a, b := g.Rows[y], other.Rows[otherY]
	// Rounding up leaves no cells to compare one by one.
	end := min((max(g.Ends[y], other.Ends[otherY])+blockSize-1)&^(blockSize-1), len(a))
	return SamePrefix(a[:end], b) == end
}

// SamePrefix counts the cells at the start of a that equal those of b.
func SamePrefix(a, b []Cell) int {
	n := 0
	for n+blockSize <= len(a) && *(*[blockSize]Cell)(a[n:]) == *(*[blockSize]Cell)(b[n:]) {
		n += blockSize
	}
	for n < len(a) && a[n] == b[n] {
		n++
	}
	return n
}

// SameSuffix counts the cells at the end of a that equal those of b, which has
// the same length.
func SameSuffix(a, b []Cell) int {
	n := len(a)
	for n >= blockSize && *(*[blockSize]Cell)(a[n-blockSize:]) == *(*[blockSize]Cell)(b[n-blockSize:]) {
		n -= blockSize
	}
	for n > 0 && a[n-1] == b[n-1] {
		n--
	}
	return len(a) - n
}

// Run counts the cells at the start of cells that equal c.
func Run(cells []Cell, c Cell) int {
	if len(cells) == 0 || cells[0] != c {
		return 0
	}
	return 1 + SamePrefix(cells[1:], cells)
}
