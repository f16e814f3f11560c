package curses

import (
	"cmp"
	"errors"
	"fmt"
	"time"
)

// flashTime is long enough for a flash to be seen.
const flashTime = 100 * time.Millisecond

// owed is output that has been asked for. It waits while the screen is in a
// batch or suspended.
type owed struct {
	update        bool
	clear         bool // with the next update
	defaultColors bool
	beep, flash   bool
}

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
	s.owed.update = true
	return s.send()
}

// Redraw clears the terminal and paints it again, for when another program has
// written on it (wrefresh of curscr). Programs bind it to Ctrl-L.
func (s *Screen) Redraw() error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	s.owed.clear = true
	return s.update()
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
	s.batches++
	s.mu.Unlock()
	defer func() {
		if !s.lock() {
			return
		}
		defer s.mu.Unlock()
		s.batches--
		if failed := s.send(); failed != nil {
			err = errors.Join(err, failed)
		}
	}()
	return f()
}

// send brings the terminal up to date with all that it is owed, unless that has
// to wait. All output but leaving and queries passes through here.
func (s *Screen) send() error {
	if s.batches > 0 || s.away() {
		return nil
	}
	r, c, due := s.renderer, &s.color, s.owed
	s.owed = owed{clear: due.clear && !due.update}
	r.SetModes(s.modes)
	if due.defaultColors && c.depth.Depth != DepthNone {
		r.ResetColors()
	}
	c.sendPalette(r)
	c.recolor(r, &c.now)
	if due.update {
		if s.followSize(); due.clear {
			r.Invalidate()
		}
		c.recolor(r, &c.later)
		r.Update(&s.wanted, min(s.cursorY, s.wanted.Lines-1), min(s.cursorX, s.wanted.Cols-1))
	} else {
		r.Repaint()
	}
	if due.beep {
		r.Beep()
	}
	if due.flash && r.StartFlash() {
		err := s.flush()
		time.Sleep(flashTime)
		r.EndFlash()
		return cmp.Or(err, s.flush())
	}
	return s.flush()
}

func (s *Screen) flush() error {
	if err := s.renderer.Flush(); err != nil {
		s.color.resendPalette()
		return fmt.Errorf("curses: writing to the terminal: %w", err)
	}
	return nil
}
