package main

import (
	"context"
	"fmt"
	"image"
	"slices"
	"strings"
	"time"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/picture"
)

// view shows the picture until the user quits.
func view(screen *curses.Screen, name string, img image.Image) error {
	// A terminal may lack any of these, and the program works without.
	_ = screen.StartColor()
	_ = screen.UseDefaultColors()
	_ = screen.CursSet(curses.CursorHidden)
	ctx, cancel := context.WithTimeout(context.Background(), 300*time.Millisecond)
	defer cancel()
	_, _, _ = screen.QueryColors(ctx) // translucent pixels blend with the real background
	w := screen.Stdscr()
	best := screen.Depth()
	for {
		if err := drawPicture(w, img); err != nil {
			return err
		}
		size := img.Bounds().Size()
		drawStatus(w, fmt.Sprintf(" q quit   d depth: %v   %dx%d   %s", screen.Depth(), size.X, size.Y, name))
		key, err := w.GetCh()
		if err != nil || key == 'q' {
			return err
		}
		if key == 'd' || key == ' ' {
			if err := screen.SetDepth(nextDepth(screen.Depth(), best)); err != nil {
				return err
			}
		}
	}
}

func nextDepth(current, best curses.Depth) curses.Depth {
	lower := []curses.Depth{curses.Depth256, curses.Depth16, curses.Depth8, curses.DepthNone}
	if i := slices.IndexFunc(lower, func(d curses.Depth) bool { return d < current }); i >= 0 {
		return lower[i]
	}
	return best
}

func drawStatus(w *curses.Window, text string) {
	lines, cols := w.Size()
	w.AttrSet(curses.AttrReverse)
	_ = w.MvAddNStr(lines-1, 0, text+strings.Repeat(" ", cols), cols) // a name that is cut short will do
	w.AttrSet(curses.AttrNormal)
}

// drawPicture fits the picture above the last line.
func drawPicture(w *curses.Window, img image.Image) error {
	w.Erase()
	lines, cols := w.Size()
	if lines < 2 {
		return nil
	}
	above, err := w.Derive(lines-1, cols, 0, 0)
	if err != nil {
		return err
	}
	return picture.Draw(above, img)
}
