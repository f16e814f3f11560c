// Package panel stacks overlapping windows, as the panel library of C does.
//
// Draw on a panel's window as usual, but call [Stack.Refresh] in place of the
// window's own Refresh. Read keys with [curses.Screen.ReadEvent], or with GetCh
// right after a Refresh, since GetCh refreshes a window that has changed.
package panel

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/purecurses/curses"
)

// A Stack is the panels of one screen, which lie on top of its Stdscr. It is safe
// for use by several goroutines.
type Stack struct {
	screen *curses.Screen

	mu     sync.Mutex // guards panels, and the fields of each Panel but stack
	panels []*Panel   // those that show, lowest first
}

// A Panel is a window in a stack.
type Panel struct {
	stack  *Stack
	window *curses.Window
	shown  area // where the window was when the stack last looked
}

// An area is a rectangle of the screen.
type area struct{ y, x, lines, cols int }

// everywhere overlaps any window, as Stdscr may. It never changes.
var everywhere = area{lines: math.MaxInt32, cols: math.MaxInt32}

func areaOf(w *curses.Window) area {
	var a area
	a.y, a.x = w.Position()
	a.lines, a.cols = w.Size()
	return a
}

func (a area) overlaps(b area) bool {
	sharesLine := a.y < b.y+b.lines && b.y < a.y+a.lines
	sharesColumn := a.x < b.x+b.cols && b.x < a.x+a.cols
	return sharesLine && sharesColumn
}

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

// NoutRefresh is Refresh without the [curses.Screen.Update] (update_panels). It
// copies only the lines that have changed, and the parts of panels that lie over
// those, so a window outside the stack stays as it is unless a panel covers it.
func (s *Stack) NoutRefresh() {
	if s == nil {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, p := range s.panels {
		s.follow(p)
	}
	show(s.screen.Stdscr(), everywhere, s.panels)
	for i, p := range s.panels {
		show(p.window, p.shown, s.panels[i+1:])
	}
}

// show hands w over for the next update, and marks what that will cover of the
// panels above it.
func show(w *curses.Window, covered area, above []*Panel) {
	w.SyncDown()
	if w.Touched() {
		touchOverlaps(above, w, covered)
	}
	w.NoutRefresh()
}

// touchOverlaps marks the parts of panels that overlap the changed lines of w.
func touchOverlaps(panels []*Panel, w *curses.Window, covered area) {
	for _, p := range panels {
		// Most panels of a large stack lie elsewhere. One that has left the area in which
		// it was shown is marked whole by follow.
		if p.shown.overlaps(covered) {
			_ = p.window.TouchOverlap(w) // A window that is not of this screen overlaps nothing.
		}
	}
}

// uncover marks all of w, and all that overlaps it in the stack and in Stdscr.
func (s *Stack) uncover(w *curses.Window) {
	w.Touch()
	_ = s.screen.Stdscr().TouchOverlap(w)
	touchOverlaps(s.panels, w, areaOf(w))
}

// follow catches up with a window that the program has moved or resized itself.
func (s *Stack) follow(p *Panel) {
	old := p.shown
	p.shown = areaOf(p.window)
	if p.shown == old {
		return
	}
	p.window.Touch()
	standIn, err := s.screen.NewWindow(old.lines, old.cols, old.y, old.x)
	if err == nil {
		s.uncover(standIn)
	}
}

// remove takes p off the screen, if it shows.
func (s *Stack) remove(p *Panel) {
	if i := slices.Index(s.panels, p); i >= 0 {
		s.follow(p)
		s.uncover(p.window)
		s.panels = slices.Delete(s.panels, i, i+1)
	}
}

// insert puts a hidden panel in the stack, with i others below it.
func (s *Stack) insert(p *Panel, i int) {
	s.panels = slices.Insert(s.panels, i, p)
	p.shown = areaOf(p.window)
	p.window.Touch()
}

// lock reports whether the panel belongs to a stack, and if so leaves that locked.
func (p *Panel) lock() bool {
	if p == nil || p.stack == nil {
		return false
	}
	p.stack.mu.Lock()
	return true
}

func (p *Panel) unlock() { p.stack.mu.Unlock() }

// Window returns the panel's window (panel_window).
func (p *Panel) Window() *curses.Window {
	if !p.lock() {
		return nil
	}
	defer p.unlock()
	return p.window
}

// Replace gives the panel another window, and keeps its place in the stack
// (replace_panel).
func (p *Panel) Replace(w *curses.Window) error {
	if !p.lock() {
		return curses.ErrClosed
	}
	defer p.unlock()
	s := p.stack
	if w == nil || w.Screen() != s.screen {
		return fmt.Errorf("%w: a panel needs a window of its stack's screen", curses.ErrInvalid)
	}
	i := slices.Index(s.panels, p)
	s.remove(p)
	p.window = w
	if i >= 0 {
		s.insert(p, i)
	}
	return nil
}

// Show puts the panel on top, also if it was hidden (show_panel).
func (p *Panel) Show() {
	if !p.lock() {
		return
	}
	defer p.unlock()
	s := p.stack
	isOnTop := len(s.panels) > 0 && s.panels[len(s.panels)-1] == p
	if !isOnTop {
		s.remove(p)
		s.insert(p, len(s.panels))
	}
}

// Raise is the same as Show (top_panel).
func (p *Panel) Raise() { p.Show() }

// Lower puts the panel under all others, also if it was hidden (bottom_panel).
func (p *Panel) Lower() {
	if !p.lock() {
		return
	}
	defer p.unlock()
	s := p.stack
	if slices.Index(s.panels, p) != 0 {
		s.remove(p)
		s.insert(p, 0)
	}
}

// Hide takes the panel off the screen. Its window keeps its contents (hide_panel).
func (p *Panel) Hide() {
	if p.lock() {
		defer p.unlock()
		p.stack.remove(p)
	}
}

// Hidden reports whether the panel is hidden (panel_hidden).
func (p *Panel) Hidden() bool {
	if !p.lock() {
		return true
	}
	defer p.unlock()
	return !slices.Contains(p.stack.panels, p)
}

// Move puts the panel's corner at y, x on the screen (move_panel). All of it must
// fit there: see [curses.Window.MoveWindow].
func (p *Panel) Move(y, x int) error {
	if !p.lock() {
		return curses.ErrClosed
	}
	defer p.unlock()
	s := p.stack
	if slices.Contains(s.panels, p) {
		s.follow(p)
		s.uncover(p.window)
	}
	if err := p.window.MoveWindow(y, x); err != nil {
		return fmt.Errorf("moving a panel: %w", err)
	}
	p.shown = areaOf(p.window)
	return nil
}
