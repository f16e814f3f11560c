package curses

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/render"
)

// Refresh shows the window's changes on the terminal (wrefresh). It is
// NoutRefresh and [Screen.Update].
func (w *Window) Refresh() error {
	if !w.lockState() {
		return ErrClosed
	}
	defer w.unlock()
	if !w.core.HasPlace() {
		return fail(ErrInvalid, "a pad needs RefreshPad, to say which part goes where")
	}
	w.noutRefresh()
	return w.screen.update()
}

// NoutRefresh hands the window's changes and cursor over for the next
// [Screen.Update] (wnoutrefresh). Where windows overlap, the last one shows.
func (w *Window) NoutRefresh() {
	if w.lockState() {
		defer w.unlock()
		w.noutRefresh()
	}
}

func (w *Window) noutRefresh() {
	if w.core.HasPanes() && w.core.Touched() {
		w.core.NotePanes(&w.screen.color.pens)
	}
	clears := w.core.NoutRefresh()
	if clears {
		w.screen.output.pending.clear = true
	}
}

// RefreshPad shows the pad from y, x on in a rectangle of the screen, given by
// its first and last line and column (prefresh). From then on Refresh and
// NoutRefresh use the same viewport.
func (w *Window) RefreshPad(y, x, top, left, bottom, right int) error {
	if err := w.NoutRefreshPad(y, x, top, left, bottom, right); err != nil {
		return err
	}
	return w.screen.Update()
}

// NoutRefreshPad is RefreshPad without the [Screen.Update] (pnoutrefresh).
func (w *Window) NoutRefreshPad(y, x, top, left, bottom, right int) error {
	if !w.lockState() {
		return ErrClosed
	}
	defer w.unlock()
	if !w.core.IsPad() {
		return fail(ErrInvalid, "the window is not a pad; use Refresh")
	}
	y, x = max(y, 0), max(x, 0)
	to := corners(max(top, 0), max(left, 0), bottom, right)
	to.Lines = min(to.Lines, w.core.Lines()-y)
	to.Cols = min(to.Cols, w.core.Cols()-x)
	if err := cmp.Or(w.checkPosition(y, x), checkInside(to, w.screen.layout.Wanted.Rect)); err != nil {
		return err
	}
	w.core.SetViewport(cell.Rect{Top: y, Left: x, Lines: to.Lines, Cols: to.Cols}, to.Top, to.Left)
	w.noutRefresh()
	return nil
}

// ClearOK sets whether the window's next refresh repaints the whole terminal
// (clearok). For clearok of curscr, see [Screen.Redraw].
func (w *Window) ClearOK(on bool) {
	if w.lockState() {
		defer w.unlock()
		w.core.Clears = on
	}
}

// LeaveOK sets whether refreshing the window leaves the terminal's cursor wherever
// the drawing ends (leaveok). That saves a few bytes when the cursor is hidden.
func (w *Window) LeaveOK(on bool) {
	if w.lockState() {
		defer w.unlock()
		w.core.LeavesCursor = on
	}
}

// RedrawLines is for when something else has written on the terminal. It marks n
// lines from y on as changed, and has the next update paint them again whatever
// the terminal is thought to show (wredrawln, redrawwin).
func (w *Window) RedrawLines(y, n int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	y = max(y, 0)
	bottom, err := w.endOfLines(y, n)
	if err != nil {
		return err
	}
	w.core.TouchLines(y, bottom, true)
	screenTop, screenBottom := w.core.LinesOnScreen(y, bottom)
	if screenTop < screenBottom {
		w.screen.renderer.InvalidateLines(screenTop, screenBottom)
	}
	return nil
}

// flashTime is long enough for a flash to be seen.
const flashTime = 100 * time.Millisecond

// Update sends the terminal what the windows have handed over with NoutRefresh
// (doupdate). It writes once, and not at all if nothing has changed. After a
// write error, the next update repaints everything.
func (s *Screen) Update() error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	return s.update()
}

func (s *Screen) update() error {
	s.output.pending.update = true
	return s.send()
}

// Redraw clears the terminal and paints it again, for when another program has
// written on it (wrefresh of curscr). Programs bind it to Ctrl-L.
func (s *Screen) Redraw() error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	s.output.pending.clear = true
	return s.update()
}

// LockRegion locks or unlocks a rectangle of the screen, whose top left cell is at
// y, x. Updates leave locked cells alone, so an image that is put there with
// [Screen.Send] stays, also through [Window.Clear] and [Screen.Redraw]. Windows can
// still be drawn on there, and the first update after unlocking shows what they hold.
//
// Rectangles may overlap, and a part of one may be unlocked. What lies past the bottom
// or the right edge is ignored, and a negative number gives [ErrRange]. A change of
// size and leaving the terminal, as by [Screen.Suspend], lose images and unlock all
// cells. While any cell is locked, text that scrolls is painted again, which takes
// more bytes.
func (s *Screen) LockRegion(y, x, lines, cols int, on bool) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if min(y, x, lines, cols) < 0 {
		return fail(ErrRange, "a region of %d lines and %d columns at %d,%d: none may be negative", lines, cols, y, x)
	}
	s.followSize()
	s.renderer.Lock(s.layout.OnTerminal(cell.Rect{Top: y, Left: x, Lines: lines, Cols: cols}), on)
	return nil
}

// Batch calls f and holds back all of the screen's output until f returns or
// panics, then sends it in one write. Use it to change many pairs or colors with
// one repaint. Batches nest, and never delay Suspend or Close.
func (s *Screen) Batch(f func() error) (err error) {
	if f == nil {
		return fail(ErrInvalid, "Batch needs a function")
	}
	if !s.lock() {
		return ErrClosed
	}
	s.output.batches++
	s.mu.Unlock()
	defer func() {
		if failed := s.endBatch(); failed != nil {
			err = errors.Join(err, failed)
		}
	}()
	return f()
}

func (s *Screen) endBatch() error {
	if !s.lock() {
		return nil
	}
	defer s.mu.Unlock()
	s.output.batches--
	return s.send()
}

// send sends all that is pending, unless that has to wait. It releases the lock
// for a while, so it is the last step of a call. All output but leaving and
// queries passes through here.
func (s *Screen) send() error {
	if s.life.takeErr != nil {
		return s.life.takeErr
	}
	if s.holdsOutputBack() || !s.hasPending() {
		return nil
	}
	return s.output.gate.Do(s.sendPending)
}

func (s *Screen) holdsOutputBack() bool {
	return s.output.batches > 0 || s.away() || !s.life.holdsTerminal
}

// hasPending reports whether there may be anything to send.
func (s *Screen) hasPending() bool {
	p := &s.output.pending
	if p.update || p.defaultColors || p.beep || p.flash || p.clipboard != nil || len(p.raw) > 0 {
		return true
	}
	return s.color.pens.HasStale(colors.AtOnce) || s.paletteIsUnsent() || !s.renderer.InModes(s.output.modes)
}

func (s *Screen) sendsColors() bool { return s.color.pens.Depth() != colors.DepthNone }

func (s *Screen) paletteIsUnsent() bool { return s.color.palette.HasUnsent() && s.sendsColors() }

// sendPending runs within the gate.
func (s *Screen) sendPending() error {
	if s.holdsOutputBack() { // that may have begun during the wait for the output
		return nil
	}
	due := s.output.pending
	s.output.pending = pendingOutput{clear: due.clear && !due.update}

	s.renderer.SetModes(s.output.modes)
	if due.defaultColors && s.sendsColors() {
		s.renderer.ResetColors()
	}
	if s.paletteIsUnsent() {
		s.color.palette.Send(s.renderer, &s.color.table)
	}
	if !due.update && s.color.pens.HasStale(colors.AtOnce) { // the page may be in a changed pair
		s.followPage()
	}
	s.color.pens.MarkStale(s.renderer, colors.AtOnce)
	if due.update {
		s.drawFrame(due.clear)
	} else {
		s.renderer.Repaint()
	}
	if len(due.raw) > 0 {
		s.renderer.SendRaw(string(due.raw))
	}
	if due.clipboard != nil {
		s.renderer.SetClipboard(*due.clipboard)
	}
	if due.beep {
		s.renderer.Beep()
	}
	if due.flash {
		return s.flash()
	}
	return s.flush()
}

// drawFrame has the renderer bring the terminal to what the windows want.
func (s *Screen) drawFrame(clear bool) {
	s.followSize()
	if clear {
		s.renderer.Invalidate()
	}
	s.followPage()
	s.color.pens.MarkStale(s.renderer, colors.AtUpdate)
	y, x := min(s.layout.CursorY, s.layout.Wanted.Lines-1), min(s.layout.CursorX, s.layout.Wanted.Cols-1)
	s.renderer.Update(&s.layout.Wanted, y, x)
}

func (s *Screen) followPage() { s.color.pens.FollowPage(s.renderer, s.stdscr.core.BackgroundAttr()) }

// flash sends the buffer with a flash at its end.
func (s *Screen) flash() error {
	lasts := s.renderer.StartFlash()
	err := s.flush()
	if !lasts {
		return err
	}
	s.mu.Unlock()
	time.Sleep(flashTime)
	s.mu.Lock()
	if !s.open {
		return cmp.Or(err, ErrClosed)
	}
	s.renderer.EndFlash()
	return cmp.Or(err, s.flush())
}

// away reports whether the terminal is to be someone else's for now.
func (s *Screen) away() bool { return s.life.suspended || s.life.yields > 0 || s.life.closing }

// setMode turns modes on or off at the next send. One that the terminal lacks has no effect.
func (s *Screen) setMode(mode render.Modes, on bool) {
	if on {
		s.output.modes |= mode
	} else {
		s.output.modes &^= mode
	}
}

// stallTime is how long a read waits for the output that it has caused. After
// that the output goes on beside it.
const stallTime = 250 * time.Millisecond

// flush writes the renderer's buffer, if it holds anything, in one call. It runs
// within the gate.
func (s *Screen) flush() error {
	output := s.renderer.Take()
	if len(output) == 0 {
		return nil
	}
	written := false
	s.mu.Unlock()
	defer func() { // even if the writer panics
		s.mu.Lock()
		s.renderer.Written(written)
		if !written {
			s.color.palette.ResendAll()
		}
	}()
	n, err := s.device.Out.Write(output)
	if err == nil && n < len(output) {
		err = io.ErrShortWrite
	}
	if err != nil {
		return fmt.Errorf("curses: writing to the terminal: %w", err)
	}
	written = true
	return nil
}

// sendWithoutStalling is send for a call that must return even if the terminal
// takes no output. The error of a write that outlasts it is lost, but then the
// next update repaints everything, and reports its own.
func (s *Screen) sendWithoutStalling(ctx context.Context) error {
	if s.output.sendingDetached || s.holdsOutputBack() || !s.hasPending() {
		return nil
	}
	s.output.sendingDetached = true
	_, err := s.output.gate.Detach(ctx, stallTime, s.output.sendAll)
	return err
}

// sendAll also sends what becomes pending while it writes.
func (s *Screen) sendAll() error {
	defer func() { s.output.sendingDetached = false }()
	for !s.holdsOutputBack() && s.hasPending() {
		if err := s.send(); err != nil {
			return err
		}
	}
	return nil
}
