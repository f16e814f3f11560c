package tcellscreen

import (
	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
)

// A cursor is what the program wants of the terminal's cursor at the next Show.
type cursor struct {
	x, y  int // hidden if outside the screen
	shape curses.CursorShape
}

var cursorShapes = map[tcell.CursorStyle]curses.CursorShape{
	tcell.CursorStyleDefault:           curses.CursorDefault,
	tcell.CursorStyleBlinkingBlock:     curses.CursorBlinkingBlock,
	tcell.CursorStyleSteadyBlock:       curses.CursorBlock,
	tcell.CursorStyleBlinkingUnderline: curses.CursorBlinkingUnderline,
	tcell.CursorStyleSteadyUnderline:   curses.CursorUnderline,
	tcell.CursorStyleBlinkingBar:       curses.CursorBlinkingBar,
	tcell.CursorStyleSteadyBar:         curses.CursorBar,
}

// Show works in a batch, so that the frame and its cursor go out in one write, and
// only after the lock is released.
func (s *screen) Show() { _ = s.term.Batch(s.refresh) }

func (s *screen) Sync() {
	s.mu.Lock()
	s.grid.touchAll()
	s.mu.Unlock()
	s.term.Stdscr().ClearOK(true)
	s.Show()
}

func (s *screen) refresh() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.followSize()
	for y, touched := range s.grid.touched {
		if touched {
			s.painter.paintRow(y, s.grid.row(y))
			s.grid.touched[y] = false
		}
	}
	s.placeCursor()
	return s.term.Stdscr().Refresh()
}

func (s *screen) placeCursor() {
	w := s.term.Stdscr()
	if s.grid.contains(s.cursor.x, s.cursor.y) {
		w.LeaveOK(false)
		_ = w.Move(s.cursor.y, s.cursor.x)
		_ = s.term.SetCursorShape(s.cursor.shape)
		_ = s.term.CursSet(curses.CursorNormal)
		return
	}
	// A cursor that cannot be hidden is least in the way in the last cell.
	err := s.term.CursSet(curses.CursorHidden)
	w.LeaveOK(err == nil)
	_ = w.Move(s.grid.height-1, s.grid.width-1)
}

func (s *screen) SetStyle(style tcell.Style) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if style != s.painter.defaultStyle {
		s.painter.defaultStyle = style
		s.grid.touchAll()
	}
}

func (s *screen) ShowCursor(x, y int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.cursor.x = x
	s.cursor.y = y
}

func (s *screen) HideCursor() { s.ShowCursor(-1, -1) }

// SetCursorStyle passes over the color, as tcell does on a terminal that lacks it.
func (s *screen) SetCursorStyle(style tcell.CursorStyle, _ ...tcell.Color) {
	s.mu.Lock()
	defer s.mu.Unlock()
	shape, known := cursorShapes[style]
	if known {
		s.cursor.shape = shape
	}
}

func (s *screen) LockRegion(x, y, width, height int, lock bool) {
	cols, lines := s.Size()
	x, width = clip(x, width, cols)
	y, height = clip(y, height, lines)
	if width > 0 && height > 0 {
		_ = s.term.LockRegion(y, x, height, width, lock)
	}
}

// clip returns the part of a span that lies between 0 and limit.
func clip(start, length, limit int) (clippedStart, clippedLength int) {
	if length <= 0 {
		return 0, 0
	}
	if start < 0 {
		length += start
		start = 0
	}
	return start, min(length, limit-start)
}
