package main

import (
	"context"
	"io"
	"strings"

	"github.com/purecurses/curses"
)

// A viewer is all that the program knows. Only the event loop touches it.
type viewer struct {
	screen    *curses.Screen
	list, bar *curses.Window
	theme     theme

	name   string
	feed   *feed
	lines  []string
	filter string
	shown  []int // the indexes of the lines that pass the filter

	top, selected int  // indexes into shown
	following     bool // the selection stays on the last line
	dialogOpen    bool
}

// view shows the log until the user quits.
func view(screen *curses.Screen, name string, input io.Reader) error {
	screen.StartColor()
	screen.CursSet(curses.CursorHidden)
	v := &viewer{screen: screen, name: name, theme: askTheme(screen), following: true}
	if err := v.layOut(); err != nil {
		return err
	}
	v.feed = startFeed(screen, input)

	for {
		if err := v.takeLines(); err != nil {
			return err
		}
		if err := v.draw(); err != nil {
			return err
		}

		event, err := screen.ReadEvent(context.Background())
		if err != nil {
			return err
		}
		if event == (curses.Event{Key: 'q'}) {
			return nil
		}
		if err := v.handle(event); err != nil {
			return err
		}
	}
}

func (v *viewer) handle(event curses.Event) error {
	height, _ := v.list.Size()
	switch event.Key {
	case curses.KeyUp:
		v.moveTo(v.selected - 1)
	case curses.KeyDown:
		v.moveTo(v.selected + 1)
	case curses.KeyPageUp:
		v.moveTo(v.selected - height)
	case curses.KeyPageDown:
		v.moveTo(v.selected + height)
	case curses.KeyHome:
		v.moveTo(0)
	case curses.KeyEnd:
		v.following = true
	case curses.KeyEnter:
		v.moveTo(v.selected) // stop following, so that the dialog keeps its line
		v.dialogOpen = !v.dialogOpen && len(v.shown) > 0
	case curses.KeyEscape:
		v.dialogOpen = false
	case 't':
		v.theme = v.theme.other()
	case '/':
		return v.askFilter()
	case curses.KeyResize:
		return v.layOut()
	}
	return nil
}

// layOut gives the last line of the screen to the bar, and the rest to the list.
func (v *viewer) layOut() error {
	lines, cols := v.screen.Size()
	list, err := v.screen.NewWindow(max(lines-1, 1), cols, 0, 0)
	if err != nil {
		return err
	}
	bar, err := v.screen.NewWindow(1, cols, lines-1, 0)
	if err != nil {
		return err
	}
	list.SetWrap(false)
	bar.SetWrap(false)
	v.list, v.bar = list, bar
	return nil
}

func (v *viewer) takeLines() error {
	lines, err := v.feed.take()
	v.add(lines)
	return err
}

func (v *viewer) add(lines []string) {
	filter := strings.ToLower(v.filter)
	for _, line := range lines {
		if filter == "" || strings.Contains(strings.ToLower(line), filter) {
			v.shown = append(v.shown, len(v.lines))
		}
		v.lines = append(v.lines, line)
	}
}

func (v *viewer) setFilter(filter string) {
	all := v.lines
	v.filter, v.lines, v.shown = filter, nil, nil
	v.following = true
	v.add(all)
}

func (v *viewer) moveTo(index int) {
	v.selected = max(min(index, len(v.shown)-1), 0)
	v.following = v.following && len(v.shown) == 0
}

// scroll moves the list as little as it takes to show the selected line.
func (v *viewer) scroll() {
	if v.following {
		v.selected = max(len(v.shown)-1, 0)
	}
	height, _ := v.list.Size()
	v.top = min(v.top, v.selected, len(v.shown)-height)
	v.top = max(v.top, v.selected-height+1, 0)
}
