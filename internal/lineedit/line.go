package lineedit

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/window"
)

// A Line is a line that grows and shrinks at its end. The zero Line is empty.
type Line struct{ typed []typedChar }

type typedChar struct {
	event   input.Event
	columns int // how far its echo moved the cursor
}

// Settings say how a Line is edited.
type Settings struct {
	Limit       int // in runes
	Echo        bool
	Erase, Kill rune // the keys that erase one character and all of them
}

// An Outcome is what a key has done to a Line.
type Outcome int

const (
	Taken   Outcome = iota
	Refused         // the key calls for a beep
	Ended
)

// Text returns the characters of the line.
func (l *Line) Text() string {
	var text strings.Builder
	for _, c := range l.typed {
		text.WriteRune(c.event.Curses)
	}
	return text.String()
}

// Take empties the line, and returns the events that it was made of.
func (l *Line) Take() []input.Event {
	var events []input.Event
	for _, c := range l.typed {
		events = append(events, c.event)
	}
	l.typed = nil
	return events
}

// Edit acts on one key, and echoes at the cursor of w.
func (l *Line) Edit(w *window.Window, e input.Event, s Settings) Outcome {
	k := cmp.Or(e.Listed, e.Curses) // so Shift-Left is not Left
	switch {
	case e.Key == input.Enter, k == '\r', k == '\n', k == input.Down:
		leaveLine(w, s.Echo)
		return Ended
	case k == s.Erase, k == '\b', k == input.Backspace, k == input.Left:
		l.erase(w)
	case k == s.Kill:
		for len(l.typed) > 0 {
			l.erase(w)
		}
	case k == input.Paste:
		for _, r := range e.Text {
			if len(l.typed) < s.Limit {
				l.add(w, input.Typed(spaceForControl(r)), s.Echo)
			}
		}
	case input.IsReport(e.Key):
	case !utf8.ValidRune(e.Curses), len(l.typed) >= s.Limit:
		return Refused
	default:
		l.add(w, e, s.Echo)
	}
	return Taken
}

// add drops a character whose echo does not fit in the window.
func (l *Line) add(w *window.Window, e input.Event, echo bool) {
	c := typedChar{event: e}
	if echo {
		y, x := w.Cursor()
		err := addWrapping(w, e.Curses)
		endY, endX := w.Cursor()
		if err != nil {
			blankEcho(w, y, x, (endY-y)*w.Cols()+endX-x+1)
			return
		}
		c.columns = endX - x
		hasWrapped := endY != y || endX < x
		if hasWrapped {
			c.columns += w.Cols()
		}
	}
	l.typed = append(l.typed, c)
}

// addWrapping draws r, and wraps even in a window that clips, so that the user sees
// all of the line.
func addWrapping(w *window.Window, r rune) error {
	clips := w.Clips
	w.Clips = false
	err := w.AddRune(r, colors.Normal)
	w.Clips = clips
	return err
}

// erase takes away the last character together with its marks.
func (l *Line) erase(w *window.Window) {
	columns := 0
	for len(l.typed) > 0 {
		last := l.typed[len(l.typed)-1]
		l.typed = l.typed[:len(l.typed)-1]
		columns += last.columns
		if !unicode.In(last.event.Curses, unicode.Mn, unicode.Me) {
			break
		}
	}
	if columns == 0 {
		return
	}
	y, x := w.Cursor()
	end := y*w.Cols() + x
	start := max(end-columns, 0) // the rest has scrolled away
	blankEcho(w, start/w.Cols(), start%w.Cols(), end-start)
}

// blankEcho blanks n cells from y, x on, across lines, and leaves the cursor at y, x.
func blankEcho(w *window.Window, y, x, n int) {
	start := y*w.Cols() + x
	for i := start; i < start+n; i++ {
		w.FillRect(i/w.Cols(), i%w.Cols(), 1, 1, window.Cell{Rune: ' '})
	}
	w.SetCursor(y, x)
}

// leaveLine moves from the end of what was typed to the start of the next line. As in
// ncurses, only a line that was shown can make the window scroll.
func leaveLine(w *window.Window, wasShown bool) {
	y, _ := w.Cursor()
	lastLine := w.Lines() - 1
	if wasShown && w.Scrolls && y == lastLine {
		_ = w.AddRune('\n', colors.Normal) // it cannot fail in a window that scrolls
	}
	w.SetCursor(min(y+1, lastLine), 0)
}

func spaceForControl(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}
