package curses

import (
	"cmp"
	"math"
	"slices"

	"github.com/purecurses/curses/internal/window"
)

// Stdscr returns the window that covers the whole screen (stdscr).
func (s *Screen) Stdscr() *Window {
	if s == nil {
		return nil
	}
	return s.stdscr
}

// setUpSize returns the size that the screen starts with.
func (s *Screen) setUpSize(c *config) (lines, cols int, err error) {
	s.size.ttyLines, s.size.ttyCols = s.device.Size()
	lines = cmp.Or(c.lines, c.number("LINES", 0), s.size.ttyLines, s.entry.Number("lines"), 24)
	cols = cmp.Or(c.cols, c.number("COLUMNS", 0), s.size.ttyCols, s.entry.Number("cols"), 80)
	s.inline.terminalLines = lines
	lines = s.linesTaken(lines)
	return lines, cols, checkSize("screen", lines, cols, window.MaxCells)
}

// Size returns the size of the screen (LINES and COLS).
func (s *Screen) Size() (lines, cols int) {
	if !s.lock() {
		return 0, 0
	}
	defer s.mu.Unlock()
	s.followSize()
	return s.layout.Area()
}

func (s *Screen) resize(lines, cols int) {
	s.layout.Resize(lines, cols)
	s.renderer.Resize(lines, cols)
	s.inline.knowsTop = false
}

// signalSize is the signal handler's part. The size changes only at the next
// read, update or Size, so never in the middle of drawing a frame.
func (s *Screen) signalSize() {
	s.size.signaled.Store(true)
	s.queue.Resized()
}

// heedResizes has a screen of package goncurses follow the terminal's size from now on,
// as any other does. A program that reads through this package expects KeyResize.
func (s *Screen) heedResizes() {
	if s == nil || s.device == nil || !s.device.TellSize() || !s.lock() {
		return
	}
	defer s.mu.Unlock()
	s.checkForMissedResize()
}

// checkForMissedResize stands in for the signal that a stopped process does not get.
func (s *Screen) checkForMissedResize() {
	lines, cols := s.device.Size()
	if lines > 0 && (lines != s.size.ttyLines || cols != s.size.ttyCols) {
		s.signalSize()
	}
}

// followSize takes on the size that a signal has told of, if any has.
func (s *Screen) followSize() {
	if !s.size.signaled.Load() {
		return
	}
	s.size.signaled.Store(false)
	s.renderer.Invalidate() // it may have shrunk and grown again
	lines, cols := s.device.Size()
	if lines == s.size.ttyLines && cols == s.size.ttyCols {
		return
	}
	s.size.ttyLines, s.size.ttyCols = lines, cols
	s.renderer.TerminalCols = cols
	s.inline.terminalLines = cmp.Or(lines, s.inline.terminalLines)
	lines = cmp.Or(s.linesTaken(lines), s.layout.Wanted.Lines)
	cols = cmp.Or(cols, s.layout.Wanted.Cols)
	// A size past the limit leaves the screen in the terminal's top left corner.
	if checkSize("screen", lines, cols, window.MaxCells) == nil {
		s.resize(lines, cols)
	}
}

// KeepLastFrame sets whether Close leaves the picture of a [WithInline] screen on the
// terminal, above the next prompt. On other screens it does nothing.
func (s *Screen) KeepLastFrame(on bool) {
	if s.lock() {
		s.inline.keepsFrame = on
		s.mu.Unlock()
	}
}

// SetInlineLines changes the height of a [WithInline] screen, which keeps its first
// line. If that changes its size, it resizes Stdscr and queues [KeyResize], as a new
// size of the terminal does. The terminal shows it at the next refresh.
func (s *Screen) SetInlineLines(lines int) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if !s.isInline() {
		return fail(ErrInvalid, "SetInlineLines needs a screen that was opened with WithInline")
	}
	if err := checkInlineLines(lines); err != nil {
		return err
	}
	s.followSize()
	taken := min(lines, s.inline.terminalLines)
	cols := s.layout.Wanted.Cols
	if err := checkSize("screen", taken, cols, window.MaxCells); err != nil {
		return err
	}
	s.inline.maxLines = lines
	if taken != s.layout.Wanted.Lines {
		s.resize(taken, cols)
		s.queue.Resized()
	}
	return nil
}

func (s *Screen) setUpInline(c *config) error {
	if c.inlineLines == nil {
		return nil
	}
	s.inline.maxLines = *c.inlineLines
	return checkInlineLines(s.inline.maxLines)
}

func checkInlineLines(lines int) error {
	if lines < 1 {
		return fail(ErrRange, "an inline screen of %d lines: it needs at least one", lines)
	}
	return nil
}

func (s *Screen) isInline() bool { return s.inline.maxLines > 0 }

// linesTaken returns how many of a terminal's lines the screen takes.
func (s *Screen) linesTaken(terminalLines int) int {
	if s.isInline() {
		return min(terminalLines, s.inline.maxLines)
	}
	return terminalLines
}

// RippedLines returns a window for each [WithRippedLine], in the order of the
// options. They keep to their edges when the screen's size changes.
func (s *Screen) RippedLines() []*Window {
	if s == nil {
		return nil
	}
	return slices.Clone(s.ripped)
}

func (s *Screen) addRippedLine(atTop bool) error {
	w, err := s.newStrip(1, atTop)
	if err != nil {
		return err
	}
	s.ripped = append(s.ripped, w)
	return nil
}

// newStrip returns a window that takes that many lines from the top or bottom of the screen.
func (s *Screen) newStrip(height int, atTop bool) (*Window, error) {
	lines, _ := s.layout.Area()
	if height >= lines {
		return nil, fail(ErrRange, "ripped-off lines and soft labels leave none of the screen's %d lines", s.layout.Wanted.Lines)
	}
	w := s.newWindow()
	w.core.InitStrip(&s.layout, height, atTop)
	return w, nil
}

// TabSize returns the distance between tab stops, which is 8 at first (TABSIZE).
func (s *Screen) TabSize() int {
	if !s.lock() {
		return window.DefaultTabSize
	}
	defer s.mu.Unlock()
	return s.layout.TabSize
}

// SetTabSize sets the distance between tab stops for what is drawn next, in all
// windows (set_tabsize).
func (s *Screen) SetTabSize(n int) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if err := checkRange("tab size", n, 1, math.MaxInt32); err != nil {
		return err
	}
	s.layout.TabSize = n
	return nil
}
