package curses_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/purecurses/curses"
)

func TestDepthDetection(t *testing.T) {
	for _, c := range []struct {
		entry, name, env string
		want             curses.Depth
	}{
		{"vt100", "", "COLORTERM=truecolor", curses.DepthNone},
		{"xterm", "", "", curses.Depth8},
		{"xterm-16color", "", "", curses.Depth16},
		{"xterm-88color", "", "", curses.Depth88},
		{"xterm-256color", "", "COLORTERM=yes NO_COLOR=", curses.Depth256},
		{"xterm-256color", "", "COLORTERM=24bit", curses.DepthRGB},
		{"xterm-256color", "xterm-kitty", "", curses.DepthRGB},
		{"xterm-direct", "", "", curses.DepthRGB},
		{"xterm-direct", "", "NO_COLOR=1", curses.DepthNone},
		{"screen-256color", "", "COLORTERM=truecolor", curses.Depth256},
		{"screen-256color", "", "COLORTERM=truecolor TMUX=x", curses.DepthRGB},
		{"hp2397a", "", "COLORTERM=truecolor", curses.Depth16},
	} {
		s := must(curses.NewScreen(nil, io.Discard, curses.WithTerminfo(fixture(t, c.entry)), curses.WithTerm(c.name),
			env(strings.Fields(c.env)...)))
		wantEqual(t, fmt.Sprint("the depth of ", c), s.Depth(), c.want)
	}
}

func TestAnyColorAtEachDepth(t *testing.T) {
	orange, navy := curses.RGB(255, 135, 0), curses.Indexed(18)
	for term, want := range map[string]string{
		"xterm-direct": "#ff8700/#000087", "xterm-direct256": "#ff8700/18", "xterm-256color": "208/18",
		"xterm-88color": "68/17", "xterm-16color": "9/4", "xterm": "1/4", "qansi": "1/4",
	} {
		t.Run(term, func(t *testing.T) {
			r := newColorRig(t, term)
			check(t, r.InitPair(1, orange, navy))
			check(t, r.w.AddCh('x', curses.ColorPair(1)), r.w.AddCh('x', curses.ColorAttr(orange, navy)), r.w.Refresh())
			r.wantPen(0, 0, want)
			r.wantPen(0, 1, want)
			r.wantPair(1, orange, navy)
		})
	}
}

func TestColorAttrCannotFail(t *testing.T) {
	r := newColorRig(t, "xterm")
	check(t, r.AssumeDefaultColors(2, 3))
	for a, want := range map[curses.Attr]string{
		curses.ColorAttr(curses.ColorDefault, 4): "2/4",
		curses.ColorAttr(196, -9):                "1/3",
		curses.ColorAttr(256, 4):                 "2/3",
		curses.ColorAttr(1, 1<<31-1):             "2/3",
	} {
		r.show("x", a)
		r.wantPen(0, 0, want)
	}
}

func TestSetDepth(t *testing.T) {
	r := newColorRig(t, "xterm-256color", env("NO_COLOR=1"), curses.WithDepth(curses.DepthRGB))
	r.show("x", curses.ColorAttr(curses.RGB(250, 0, 0), 21))
	r.wantPen(0, 0, "#fa0000/21")
	for depth, want := range map[curses.Depth]string{
		curses.Depth256: "196/21", curses.Depth16: "9/4", curses.Depth8: "1/4", curses.DepthNone: "default/default",
	} {
		check(t, r.SetDepth(depth), r.Update())
		r.wantPen(0, 0, want)
		wantEqual(t, "Depth", r.Depth(), depth)
		wantEqual(t, "Colors", r.Colors(), 256)
	}
	wantError(t, r.SetDepth(24), curses.ErrInvalid, "24")
}

func TestReadableTextStaysVisible(t *testing.T) {
	darkOnDarker := curses.ColorAttr(curses.RGB(60, 60, 60), curses.RGB(10, 10, 10))
	r := newColorRig(t, "xterm")
	r.show("x▀", darkOnDarker)
	r.wantPen(0, 0, "7/0")
	r.wantPen(0, 1, "0/0") // part of a picture
	r.show("x", curses.ColorAttr(curses.RGB(10, 10, 10), curses.RGB(10, 10, 10)))
	r.wantPen(0, 0, "0/0") // hidden on purpose
}

func TestNoColor(t *testing.T) {
	r := newColorRig(t, "xterm-256color", env("NO_COLOR=1"))
	check(t, r.InitPair(1, curses.ColorYellow, curses.ColorBlue), r.InitPair(2, curses.ColorBlack, curses.ColorCyan))
	check(t, r.InitColor(9, 0, 0, 0), r.w.AddCh('x', curses.ColorPair(1)|curses.AttrBold), r.w.AddCh('x', curses.ColorPair(2)))
	check(t, r.w.Refresh())
	r.wantPen(0, 0, "default/default bold")
	r.wantPen(0, 1, "default/default reverse")
	check(t, r.InitColor(curses.ColorBlue, 1000, 1000, 1000))
	r.wantPen(0, 0, "default/default bold reverse")
	wantEqual(t, "HasColors", r.HasColors(), true)
	wantWithout(t, r.takeOutput(), "\x1b]", "39;49")
}
