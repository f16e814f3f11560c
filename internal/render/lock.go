package render

import (
	"slices"

	"github.com/purecurses/curses/internal/cell"
)

// A locked cell shows something that the renderer has not drawn, such as an image.
// A line that has any is painted from a copy in which they are lockedCell, as they
// are in shown. So they never differ, and no run of blanks or text leads across them.
//
// While any cell is locked, nothing is scrolled, since xterm 379 moves an image even
// with a scroll of other lines. Nor is the screen erased, whole or from a line down.
var lockedCell = cell.Cell{Text: cell.Foreign}

// locks is the set of locked cells.
type locks struct {
	lines   map[int][]bool // only those with a locked column
	changed bool           // since the last update
	row     []cell.Cell    // kept so that frames do not allocate
}

func (l *locks) any() bool { return len(l.lines) > 0 }

func (l *locks) onLine(y int) bool { return l.any() && l.lines[y] != nil }

// Lock locks or unlocks the cells of a rectangle that lies within the screen. The
// next update paints those that it unlocks. Resize and Leave unlock all.
func (r *Renderer) Lock(rect cell.Rect, on bool) {
	if r.locks.lines == nil {
		r.locks.lines = map[int][]bool{}
	}
	for y := rect.Top; y < rect.Top+rect.Lines; y++ {
		locked := r.locks.lines[y]
		if locked == nil && !on {
			continue
		}
		if locked == nil {
			locked = make([]bool, r.cols)
		}
		for x := rect.Left; x < rect.Left+rect.Cols; x++ {
			if locked[x] != on {
				locked[x] = on
				r.forgetCell(y, x)
			}
		}
		r.locks.lines[y] = locked
		if !slices.Contains(locked, true) {
			delete(r.locks.lines, y)
		}
	}
}

// forgetCell notes that the terminal may show anything in the cluster at y, x.
func (r *Renderer) forgetCell(y, x int) {
	if r.invalid {
		return
	}
	blankCluster(r.shown.Rows[y], x, cell.Stale)
	if r.omitsCorner { // paintCorner may have a way now.
		blankCluster(r.shown.Rows[y], r.cols-1, cell.Stale)
	}
	r.shown.Ends[y] = r.cols
	r.locks.changed = true
}

// blankCluster puts a blank, which may be stale, in each column of the cluster at x.
func blankCluster(row []cell.Cell, x int, blank cell.Text) {
	start := clusterStart(row, x)
	end := start + row[start].Text.Width()
	for i := start; i < end; i++ {
		row[i].Text = blank
	}
}

// paintUnlocked is paintLine for a line with locked cells. Of a wide cluster that
// is half locked, the other half is left blank.
func (r *Renderer) paintUnlocked(y int, want []cell.Cell, from, to int) {
	r.locks.row = append(r.locks.row[:0], want...)
	want = r.locks.row
	for x, locked := range r.locks.lines[y] {
		if locked {
			blankCluster(want, x, cell.Blank)
			want[x] = lockedCell
			r.shown.Rows[y][x] = lockedCell
		}
	}
	r.paintLine(y, want, from, to)
	r.shown.Ends[y] = r.cols
}
