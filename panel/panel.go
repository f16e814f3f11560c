// Package panel stacks overlapping windows, as the panel library of C does.
//
// Draw on a panel's window as usual, but call [Stack.Refresh] in place of the
// window's own Refresh. Read keys with [curses.Screen.ReadEvent], or with GetCh
// right after a Refresh, since GetCh refreshes a window that has changed.
package panel

import (
	"fmt"
	"slices"
	"sync"

	"github.com/purecurses/curses"
)

// A Stack is the panels of one screen, which lie on top of its Stdscr. It is safe
// for use by several goroutines.
type Stack struct {
	screen *curses.Screen

	mu        sync.Mutex
	panels    []*Panel // those that show, lowest first
	reordered bool
}

// A Panel is a window in a stack.
type Panel struct {
	stack  *Stack
	window *curses.Window
	shown  area // where the window was at the last refresh
}

type area struct{ y, x, lines, cols int }

// NewStack returns an empty stack on a screen.
func NewStack(screen *curses.Screen) *Stack { return &Stack{screen: screen} }

// Add puts a window on top of the stack (new_panel). There is no del_panel: hide
// a panel and forget it.
func (s *Stack) Add(w *curses.Window) *Panel {
	p := &Panel{stack: s, window: w}
	p.Show()
	return p
}

// Panels returns the panels that show, lowest first (panel_above, panel_below).
func (s *Stack) Panels() []*Panel {
	if s == nil {
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.panels)
}

// Refresh shows Stdscr and the panels, with the cursor in the top one
// (update_panels and doupdate).
func (s *Stack) Refresh() error {
	if s == nil {
		return curses.ErrClosed
	}
	// In a batch, another goroutine's update cannot show the stack half copied.
	return s.screen.Batch(func() error {
		s.NoutRefresh()
		return s.screen.Update()
	})
}

// NoutRefresh is Refresh without the [curses.Screen.Update] (update_panels).
func (s *Stack) NoutRefresh() {
	if s == nil {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, p := range s.panels {
		var now area
		now.y, now.x = p.window.Position()
		now.lines, now.cols = p.window.Size()
		s.reordered, p.shown = s.reordered || now != p.shown, now
	}
	stdscr := s.screen.Stdscr()
	if s.reordered {
		stdscr.Touch()
	}
	covered := stdscr.Touched()
	stdscr.NoutRefresh()
	for _, p := range s.panels {
		if covered = covered || p.window.Touched(); covered {
			p.window.Touch()
		}
		p.window.NoutRefresh()
	}
	s.reordered = false
}

// Window returns the panel's window (panel_window).
func (p *Panel) Window() *curses.Window {
	if p == nil {
		return nil
	}
	return p.window
}

// Show puts the panel on top, also if it was hidden (show_panel).
func (p *Panel) Show() { p.restack(func(others []*Panel) []*Panel { return append(others, p) }) }

// Raise is the same as Show (top_panel).
func (p *Panel) Raise() { p.Show() }

// Lower puts the panel under all others, also if it was hidden (bottom_panel).
func (p *Panel) Lower() {
	p.restack(func(others []*Panel) []*Panel { return slices.Insert(others, 0, p) })
}

// Hide takes the panel off the screen. Its window keeps its contents (hide_panel).
func (p *Panel) Hide() { p.restack(func(others []*Panel) []*Panel { return others }) }

// Hidden reports whether the panel is hidden (panel_hidden).
func (p *Panel) Hidden() bool { return p == nil || !slices.Contains(p.stack.Panels(), p) }

// Move puts the panel's corner at y, x on the screen (move_panel). All of it must
// fit there: see [curses.Window.MoveWindow].
func (p *Panel) Move(y, x int) error {
	if err := p.Window().MoveWindow(y, x); err != nil {
		return fmt.Errorf("moving a panel: %w", err)
	}
	return nil
}

func (p *Panel) restack(place func(others []*Panel) []*Panel) {
	if p == nil || p.stack == nil {
		return
	}
	s := p.stack
	s.mu.Lock()
	defer s.mu.Unlock()
	s.panels = place(slices.DeleteFunc(s.panels, func(other *Panel) bool { return other == p }))
	s.reordered = true
}
