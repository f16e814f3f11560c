package main

import (
	"context"
	"strings"
	"time"

	"github.com/purecurses/curses"
)

type theme struct {
	page, raised           curses.Color // behind the list; behind the bar and the dialog
	text, faint, accent    curses.Color
	info, warning, failure curses.Color
}

var dark = theme{
	page: curses.RGB(0x16, 0x18, 0x21), raised: curses.RGB(0x29, 0x2d, 0x3c),
	text: curses.RGB(0xd8, 0xde, 0xef), faint: curses.RGB(0x93, 0x99, 0xad), accent: curses.RGB(0x7a, 0xa8, 0xff),
	info: curses.RGB(0x7f, 0xd1, 0x8b), warning: curses.RGB(0xf2, 0xc5, 0x5c), failure: curses.RGB(0xff, 0x6e, 0x78),
}

var light = theme{
	page: curses.RGB(0xfc, 0xfb, 0xf8), raised: curses.RGB(0xe9, 0xe7, 0xe1),
	text: curses.RGB(0x26, 0x28, 0x2e), faint: curses.RGB(0x64, 0x67, 0x70), accent: curses.RGB(0x1d, 0x5f, 0xc4),
	info: curses.RGB(0x1b, 0x75, 0x35), warning: curses.RGB(0x8f, 0x62, 0x00), failure: curses.RGB(0xc0, 0x22, 0x28),
}

// askTheme returns the theme that suits the terminal's own background.
func askTheme(screen *curses.Screen) theme {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	screen.Probe(ctx)
	screen.QueryColors(ctx)
	if screen.Theme() == curses.ThemeLight {
		return light
	}
	return dark
}

func (t theme) other() theme {
	if t == dark {
		return light
	}
	return dark
}

// selection returns the background of the selected line.
func (t theme) selection() curses.Color {
	return t.page.Blend(t.accent, 0.2)
}

func (t theme) ofLevel(level string) curses.Color {
	switch strings.ToUpper(level) {
	case "TRACE", "DEBUG":
		return t.faint
	case "INFO":
		return t.info
	case "WARN", "WARNING":
		return t.warning
	}
	return t.failure
}

// ink colors text, and leaves its background to the window.
func ink(c curses.Color) curses.Attr {
	return curses.ColorAttr(c, curses.ColorInherit)
}
