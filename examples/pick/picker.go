package main

import (
	"context"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses"
)

// marker stands before the query and the selected line.
const marker = "> "

// A picker shows a query on the first line of a screen, and the matches below.
type picker struct {
	screen  *curses.Screen
	list    list
	loading bool
}

// choose returns the plain text of the line that the user chooses.
func choose(screen *curses.Screen, input *source) (string, error) {
	// A terminal may lack any of these, and the picker works without.
	screen.StartColor()
	screen.UseDefaultColors()
	screen.ReportPaste(true)

	input.notify(screen.Wake)
	p := picker{screen: screen}
	for {
		lines, ended, err := input.snapshot()
		if err != nil {
			return "", err
		}
		p.list.extend(lines)
		p.loading = !ended
		if err := p.draw(); err != nil {
			return "", err
		}

		event, err := screen.ReadEvent(context.Background())
		switch {
		case err != nil:
			return "", err
		case event.Key == curses.KeyWake: // more lines have come, or the last
		case event.Key == curses.KeyEscape:
			return "", errCanceled
		case event.Key == curses.KeyEnter && len(p.list.matches) > 0:
			chosen := p.list.matches[p.list.selected]
			return p.list.lines[chosen].text, nil
		default:
			p.handle(event)
		}
	}
}

func (p *picker) handle(event curses.Event) {
	l := &p.list
	lines, _ := p.screen.Size()
	page := max(lines-1, 1)
	switch event.String() {
	case "Up", "Ctrl+P":
		l.move(-1)
	case "Down", "Ctrl+N":
		l.move(1)
	case "PageUp":
		l.move(-page)
	case "PageDown":
		l.move(page)
	case "Home":
		l.move(-len(l.matches))
	case "End":
		l.move(len(l.matches))
	case "Backspace":
		_, size := utf8.DecodeLastRuneInString(l.query)
		l.setQuery(l.query[:len(l.query)-size])
	case "Ctrl+U":
		l.setQuery("")
	default:
		if text := typedText(event); text != "" {
			l.setQuery(l.query + text)
		}
	}
}

// typedText returns what an event adds to the query.
func typedText(event curses.Event) string {
	switch {
	case event.Key == curses.KeyPaste:
		return strings.Join(strings.FieldsFunc(event.Text, unicode.IsControl), " ")
	case event.Mod == 0 && unicode.IsGraphic(rune(event.Key)):
		return string(rune(event.Key))
	}
	return ""
}

func (p *picker) draw() error {
	w := p.screen.Stdscr()
	lines, _ := w.Size()
	w.Erase()
	if lines > 1 {
		for row, i := range p.list.visible(lines - 1) {
			selected := p.list.top+row == p.list.selected
			drawLine(w, 1+row, p.list.lines[i], selected)
		}
	}
	p.drawQuery(w)
	return w.Refresh()
}

// showLineEnds keeps a name that has any on one line.
var showLineEnds = strings.NewReplacer("\n", "^J", "\r", "^M")

// drawLine draws through a window of one line, which cuts off what is too long, and
// keeps a tool's cursor moves from reaching other lines.
func drawLine(w *curses.Window, y int, l line, selected bool) {
	if selected {
		drawMarker(w, y)
	}
	_, cols := w.Size()
	row, err := w.Derive(1, cols-len(marker), y, len(marker))
	if err != nil { // the terminal is too narrow for any text
		return
	}
	if selected {
		row.AttrSet(curses.AttrBold)
	}
	io.WriteString(curses.NewANSIWriter(row), showLineEnds.Replace(l.colored))
}

func drawMarker(w *curses.Window, y int) {
	w.AttrSet(curses.AttrBold | curses.ColorAttr(curses.ColorCyan, curses.ColorDefault))
	w.MvAddNStr(y, 0, marker, -1)
	w.AttrSet(curses.AttrNormal)
}

// drawQuery leaves the cursor after the query.
func (p *picker) drawQuery(w *curses.Window) {
	count := fmt.Sprintf("%d/%d", len(p.list.matches), len(p.list.lines))
	if p.loading {
		count += "+"
	}
	_, cols := w.Size()
	countX := cols - len(count)
	if countX > len(marker)+curses.StringWidth(p.list.query) {
		w.AttrSet(curses.AttrDim)
		w.MvAddNStr(0, countX, count, -1)
	}
	drawMarker(w, 0)
	w.AddNStr(p.list.query, -1)
}
