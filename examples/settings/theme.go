package main

import "github.com/purecurses/curses"

// Everything is drawn in these pairs, so redefining them changes the theme.
const (
	deskPair curses.Pair = 1 + iota
	bandPair
	cardPair
	faintPair
	accentPair
	problemPair
	fieldPair
	focusPair
)

var (
	desk    = curses.ColorPair(deskPair) // around the dialog
	band    = curses.ColorPair(bandPair) // the title and the soft labels
	card    = curses.ColorPair(cardPair) // the dialog itself
	faint   = curses.ColorPair(faintPair)
	accent  = curses.ColorPair(accentPair) | curses.AttrBold
	problem = curses.ColorPair(problemPair) | curses.AttrBold
	field   = curses.ColorPair(fieldPair)
	focus   = curses.ColorPair(focusPair)
	// Reverse shows on a terminal without colors too.
	chosen = accent | curses.AttrReverse
)

type theme struct {
	desk, card                   curses.Color
	text, faint, accent, problem curses.Color
}

var (
	dark = theme{
		desk: curses.RGB(0x12, 0x13, 0x19), card: curses.RGB(0x1f, 0x22, 0x2d),
		text: curses.RGB(0xd8, 0xde, 0xef), faint: curses.RGB(0x8a, 0x91, 0xa8),
		accent: curses.RGB(0xff, 0xc6, 0x6d), problem: curses.RGB(0xff, 0x7a, 0x85),
	}
	light = theme{
		desk: curses.RGB(0xe6, 0xe4, 0xde), card: curses.RGB(0xfd, 0xfc, 0xfa),
		text: curses.RGB(0x2b, 0x2b, 0x2b), faint: curses.RGB(0x6b, 0x6b, 0x6b),
		accent: curses.RGB(0x1d, 0x5f, 0xc4), problem: curses.RGB(0xb3, 0x26, 0x1e),
	}
)

// themeNamed takes a value of the setting Theme.
func themeNamed(name string, screen *curses.Screen) theme {
	followsLightTerminal := name == "system" && screen.Theme() == curses.ThemeLight
	if name == "light" || followsLightTerminal {
		return light
	}
	return dark
}

func (t theme) apply(screen *curses.Screen) {
	bandColor := t.desk.Blend(t.faint, 0.25)
	// A terminal that refuses these stays plain.
	_ = screen.InitPair(deskPair, t.faint, t.desk)
	_ = screen.InitPair(bandPair, t.text, bandColor)
	_ = screen.AssumeDefaultColors(t.text, bandColor) // pair 0 is between the soft labels
	_ = screen.InitPair(cardPair, t.text, t.card)
	_ = screen.InitPair(faintPair, t.faint, t.card)
	_ = screen.InitPair(accentPair, t.accent, t.card)
	_ = screen.InitPair(problemPair, t.problem, t.card)
	_ = screen.InitPair(fieldPair, t.text, t.card.Blend(t.faint, 0.2))
	_ = screen.InitPair(focusPair, t.text, t.card.Blend(t.accent, 0.25))
}
