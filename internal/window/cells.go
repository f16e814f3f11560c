package window

import (
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// A Cell is a character with its marks, spelled out, and its attributes.
type Cell = cellWith[colors.Attr]

type cellWith[A ~uint64] struct {
	Rune  rune
	Marks string
	Attr  A
}

// likeCell is a Cell with another type of attributes, as a curses.Cell is. It lets
// a program's slice of those be used without a copy.
type likeCell[A ~uint64] interface {
	~struct {
		Rune  rune
		Marks string
		Attr  A
	}
}

// PutCells stores cells from the cursor on, as far as the line reaches, with no
// regard to the window's attributes and background.
func PutCells[C likeCell[A], A ~uint64](w *Window, cells []C) error {
	var err error
	x := w.x
	for len(cells) > 0 {
		n := putCommonCells(w, x, cells)
		x += n
		cells = cells[n:]
		if len(cells) == 0 {
			break
		}
		given := cellWith[A](cells[0])
		c := w.clusterOf(given.Rune, given.Marks)
		switch {
		case c.Width > w.view.Cols-x:
			return err
		case c.Width > 0:
			w.view.Put(w.y, x, c, uint64(w.own(colors.Attr(given.Attr))), w.decorator)
		case x > w.x:
			c = w.putMarks(x-1, string(given.Rune)+given.Marks)
			c.Width = 0
		}
		if c.Clipped {
			err = ErrLongCluster
		}
		x += c.Width
		cells = cells[1:]
	}
	return err
}

// putCommonCells is the short way of PutCells. It stores cells at column x for as
// long as each is a common character of one column that replaces another of one
// column, and returns how many.
func putCommonCells[C likeCell[A], A ~uint64](w *Window, x int, cells []C) int {
	if !w.decorator.IsZero() {
		return 0
	}
	row := w.view.Row(w.y)[x:]
	cells = cells[:min(len(cells), len(row))]
	lastRune, text := ' ', cell.Blank // A picture repeats one rune, so it is packed once.
	n := 0
	for ; n < len(cells); n++ {
		c := cellWith[A](cells[n])
		if c.Rune != lastRune {
			packed, ok := w.layout.Measure.Common(c.Rune)
			if !ok || packed.Width() > 1 {
				break
			}
			lastRune = c.Rune
			text = packed
		}
		if c.Marks != "" || row[n].Text.IsHalf() {
			break
		}
		attr := colors.Attr(c.Attr)
		if !attr.IsSimple() {
			if attr.Inherits() {
				break
			}
			attr = attr.Defined()
		}
		row[n] = cell.Cell{Text: text, Attr: uint64(attr)}
	}
	if n > 0 {
		w.view.Whole(w.y, x, n) // This marks the cells as changed.
	}
	return n
}

// putMarks adds marks to the cluster at column x, unless they would widen it. It
// returns the cluster with them.
func (w *Window) putMarks(x int, marks string) cell.Cluster {
	x, old := w.view.Head(w.y, x)
	whole, size := w.layout.Measure.Join(w.view.Grid, old.Text, marks)
	if size > 0 && whole.Width == old.Text.Width() {
		w.view.Put(w.y, x, whole, old.Attr, w.decorator)
	}
	return whole
}

// clusterOf measures r with as much of marks as continues it. The cluster is good
// until the next call.
func (w *Window) clusterOf(r rune, marks string) cell.Cluster {
	switch {
	case r == 0:
		return cell.Cluster{Text: cell.Blank, Width: 1}
	case cell.IsControl(r):
		return cell.Cluster{Text: w.layout.Measure.Narrow(r), Width: 1}
	case marks == "":
		return w.layout.Measure.OfRune(r)
	}
	spelling := &w.layout.spelling
	*spelling = utf8.AppendRune((*spelling)[:0], r)
	*spelling = append(*spelling, marks[:min(len(marks), 2*cell.MaxCluster)]...)
	cluster, _ := w.layout.Measure.Next(Borrow(*spelling))
	return cluster
}

// FillRect draws c all over as much of a rectangle as lies in the window.
func (w *Window) FillRect(y, x, lines, cols int, c Cell) {
	cluster := w.clusterOf(c.Rune, c.Marks)
	if cluster.Width != 1 {
		cluster = cell.Cluster{Text: w.layout.Measure.Narrow(c.Rune), Width: 1}
	}
	pen := w.Pen(c.Attr)
	w.fill(y, x, lines, cols, cluster, &pen)
}

// FillFromCursor is FillRect with the rectangle's corner at the cursor.
func (w *Window) FillFromCursor(lines, cols int, c Cell) { w.FillRect(w.y, w.x, lines, cols, c) }

// PutSpaces stores n spaces at y, x, as far as the line reaches.
func (w *Window) PutSpaces(y, x, n int, pen *Pen) { w.fill(y, x, 1, n, cell.Cluster{Width: 1}, pen) }

func (w *Window) fill(y, x, lines, cols int, c cell.Cluster, pen *Pen) {
	lines, cols = min(lines, w.view.Lines-y), min(cols, w.view.Cols-x)
	if lines <= 0 || cols <= 0 {
		return
	}
	drawn := w.cellFor(c, pen)
	for i := range lines {
		cell.Fill(w.view.Claim(y+i, x, cols), drawn)
	}
}

// A Border has a cell for each side and corner of a window.
type Border struct {
	Left, Right, Top, Bottom                   Cell
	TopLeft, TopRight, BottomLeft, BottomRight Cell
}

// DrawBorder draws b along the window's edges.
func (w *Window) DrawBorder(b *Border) {
	lines, cols := w.view.Lines, w.view.Cols
	w.FillRect(0, 0, 1, cols, b.Top)
	w.FillRect(lines-1, 0, 1, cols, b.Bottom)
	w.FillRect(0, 0, lines, 1, b.Left)
	w.FillRect(0, cols-1, lines, 1, b.Right)
	w.FillRect(0, 0, 1, 1, b.TopLeft)
	w.FillRect(0, cols-1, 1, 1, b.TopRight)
	w.FillRect(lines-1, 0, 1, 1, b.BottomLeft)
	w.FillRect(lines-1, cols-1, 1, 1, b.BottomRight)
}
