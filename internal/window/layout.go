package window

import (
	"weak"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/pairtable"
)

const (
	// MaxCells is the most cells that a screen or a window may have.
	MaxCells = 1 << 22
	// MaxPadCells is the most cells that a pad may have.
	MaxPadCells = 1 << 25
	// DefaultTabSize is the distance between tab stops that a layout starts with.
	DefaultTabSize = 8
)

// A Layout is what the windows of one screen share.
type Layout struct {
	Wanted           cell.View // what the windows have asked the terminal to show
	CursorY, CursorX int       // where they want its cursor; a negative line stands for anywhere

	Measure   cell.Measure     // it never changes
	Pairs     *pairtable.Table // only read here
	TabSize   int
	Stretches bool // a change of size changes all windows, and not only the main one

	main     *Window // stdscr
	spelling []byte  // room for clusterOf, which would otherwise allocate

	strips                   []strip
	rippedAbove, rippedBelow int // the lines that the strips take
	labels                   *Labels

	tracked []weak.Pointer[Window] // the windows to stretch, parents before children
}

// A strip is a window that spans the terminal, above or below the other windows.
type strip struct {
	window     *Window
	fromBottom int // how far up from the terminal's end it starts, or 0 if it is at the top
}

// InitStrip makes w a strip, which takes that many lines from the top or bottom of the Area.
func (w *Window) InitStrip(l *Layout, height int, atTop bool) {
	lines, cols := l.Area()
	w.setUp(l, cell.NewView(height, cols), 0, 0)
	added := strip{window: w}
	if atTop {
		l.rippedAbove += height
	} else {
		l.rippedBelow += height
		added.fromBottom = l.rippedBelow
		w.top = lines - height
	}
	l.strips = append(l.strips, added)
}

// InitMain makes w the window that covers the Area. It comes after the strips.
func (w *Window) InitMain(l *Layout) {
	w.setUp(l, cell.NewView(l.Area()), 0, 0)
	l.main = w
}

// Area returns the size of the part of the screen that windows lie in.
func (l *Layout) Area() (lines, cols int) { return l.linesForWindows(l.Wanted.Lines), l.Wanted.Cols }

// OnTerminal returns the terminal's cells for the part of rect that lies in the Area.
func (l *Layout) OnTerminal(rect cell.Rect) cell.Rect {
	lines, cols := l.Area()
	rect.Lines = min(rect.Lines, lines-rect.Top)
	rect.Cols = min(rect.Cols, cols-rect.Left)
	if rect.Lines <= 0 || rect.Cols <= 0 {
		return cell.Rect{}
	}
	rect.Top += l.rippedAbove
	return rect.Intersect(l.Wanted.Bounds())
}

// linesForWindows returns what the strips leave of a terminal's lines. Even a
// terminal that has shrunk too far leaves one.
func (l *Layout) linesForWindows(lines int) int {
	return max(lines-l.rippedAbove-l.rippedBelow, 1)
}

// Resize follows a change in the size of the terminal.
func (l *Layout) Resize(lines, cols int) {
	old := l.Wanted.Rect
	// What the bottom strips showed is about to be in the wrong place.
	l.Wanted.FillLines(max(old.Lines-l.rippedBelow, 0), old.Lines, l.main.background)
	l.Wanted.Resize(lines, cols, l.main.background)
	if l.Stretches {
		l.stretchWindows(old)
	} else {
		wasTouched := l.main.Touched()
		l.main.Resize(l.Area())
		if !wasTouched { // Otherwise its next refresh would cover the other windows.
			l.main.view.Changes.Reset()
		}
	}
	for _, strip := range l.strips {
		l.refitStrip(strip)
	}
}

// refitStrip brings a strip to the terminal's width and edge, and shows it there.
func (l *Layout) refitStrip(strip strip) {
	w := strip.window
	w.Resize(min(w.view.Lines, MaxCells/l.Wanted.Cols), l.Wanted.Cols)
	if strip.fromBottom > 0 {
		w.top = l.Wanted.Lines - strip.fromBottom - w.yOffset
	}
	if l.labels != nil && w == l.labels.window {
		l.labels.refit()
	}
	w.Touch()
	w.view.CopyChanges(w.view.Bounds(), &l.Wanted, w.top+w.yOffset, w.left)
	w.forgetShownChanges()
}
