package main

import (
	"errors"
	"slices"

	"github.com/charmbracelet/x/ansi"
	tcolor "github.com/gdamore/tcell/v3/color"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/scheme"
)

// showInTcell searches the palette that tcell's screen would.
func showInTcell(wanted *scheme.Scheme, depth curses.Depth) (scheme.Scheme, error) {
	var palette []tcolor.Color
	for n := range int(depth) {
		palette = append(palette, tcolor.PaletteColor(n))
	}
	return reduceEach(wanted, func(c chroma.RGB) uint8 {
		found := tcolor.Find(tcolor.NewHexColor(int32(c)), palette)
		return uint8(slices.Index(palette, found))
	}), nil
}

func showInCharm(wanted *scheme.Scheme, depth curses.Depth) (scheme.Scheme, error) {
	switch depth {
	case curses.Depth256:
		return reduceEach(wanted, func(c chroma.RGB) uint8 { return uint8(ansi.Convert256(curses.RGB(c.Bytes()))) }), nil
	case curses.Depth16:
		return reduceEach(wanted, func(c chroma.RGB) uint8 { return uint8(ansi.Convert16(curses.RGB(c.Bytes()))) }), nil
	}
	return scheme.Scheme{}, errors.New("has no such depth")
}

// reduceEach reduces each color alone, and shows it in xterm's default palette.
func reduceEach(wanted *scheme.Scheme, index func(chroma.RGB) uint8) (shown scheme.Scheme) {
	for role, look := range wanted {
		shown[role] = scheme.Look{FG: chroma.Xterm(index(look.FG)), BG: chroma.Xterm(index(look.BG))}
	}
	return shown
}
