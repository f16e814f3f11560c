package curses_test

import (
	"fmt"
	"testing"

	"github.com/purecurses/curses"
)

func TestAbilitiesOfEachClass(t *testing.T) {
	for _, c := range []struct {
		term              string
		colors, pairs     int
		changes, defaults bool
	}{
		{"xterm", 8, 64, false, true},
		{"xterm-16color", 16, 256, true, true},
		{"xterm-88color", 88, 7744, true, true},
		{"xterm-256color", 256, 65536, true, true},
		{"xterm-direct", 1 << 24, 65536, false, true},
		{"tmux-256color", 256, 65536, false, true},
		{"linux", 8, 64, true, true},
		{"qansi", 8, 64, false, true},
		{"hp2397a", 16, 7, false, false},
		{"vt100", 0, 0, false, false},
	} {
		t.Run(c.term, func(t *testing.T) {
			r := newRig(t, c.term, 2, 10)
			wantEqual(t, "HasColors", r.HasColors(), c.colors > 0)
			wantEqual(t, "CanChangeColor", r.CanChangeColor(), c.changes)
			wantEqual(t, "the counts before StartColor", r.Colors()+r.ColorPairs(), 0)
			wantEqual(t, "whether UseDefaultColors works", r.UseDefaultColors() == nil, c.defaults)
			wantEqual(t, "whether StartColor works", r.StartColor() == nil, c.colors > 0)
			wantEqual(t, "Colors", r.Colors(), c.colors)
			wantEqual(t, "ColorPairs", r.ColorPairs(), c.pairs)
			wantEqual(t, "whether InitColor works", r.InitColor(1, 0, 0, 0) == nil, c.changes)
		})
	}
}

func TestBasicColorsShowAsTheirNumbers(t *testing.T) {
	basic := []curses.Color{
		curses.ColorBlack, curses.ColorRed, curses.ColorGreen, curses.ColorYellow,
		curses.ColorBlue, curses.ColorMagenta, curses.ColorCyan, curses.ColorWhite,
	}
	for _, term := range []string{"xterm", "xterm-16color", "xterm-256color", "xterm-direct", "linux", "qansi", "ansi"} {
		t.Run(term, func(t *testing.T) {
			r := newColorRig(t, term)
			for n, color := range basic {
				check(t, r.InitPair(1, color, basic[7-n]))
				r.show("x", curses.ColorPair(1))
				r.wantPen(0, 0, fmt.Sprint(n, "/", 7-n))
			}
		})
	}
}

func colorCalls(s *curses.Screen) map[string]error {
	_, _, pairContent := s.PairContent(1)
	_, _, _, colorContent := s.ColorContent(1)
	return map[string]error{
		"InitPair": s.InitPair(1, 1, 2), "PairContent": pairContent, "AllocPair": errorOf(s.AllocPair(1, 2)),
		"FreePair": s.FreePair(1), "ResetColorPairs": s.ResetColorPairs(), "ColorSet": s.Stdscr().ColorSet(1),
		"InitColor": s.InitColor(1, 0, 0, 0), "ColorContent": colorContent,
	}
}

func TestColorCallsNeedStartColor(t *testing.T) {
	r := newRig(t, "xterm-256color", 2, 10)
	for name, err := range colorCalls(r.Screen) {
		t.Run(name, func(t *testing.T) { wantError(t, err, curses.ErrColorNotStarted) })
	}
	r.show("x", curses.ColorAttr(curses.ColorRed, curses.ColorBlue))
	r.wantPen(0, 0, "default/default")
	check(t, r.StartColor(), r.w.Refresh())
	r.wantPen(0, 0, "1/4")
	r.wantPen(1, 9, "default/0")
}

func TestMonochromeRefusesColorAndDrawsOn(t *testing.T) {
	r := newRig(t, "vt100", 2, 10)
	wantError(t, r.StartColor(), curses.ErrNoColors, `"vt100"`)
	wantError(t, r.UseDefaultColors(), curses.ErrUnsupported, `"vt100"`)
	for name, err := range colorCalls(r.Screen) {
		t.Run(name, func(t *testing.T) { wantError(t, err, curses.ErrNoColors) })
	}
	r.show("x", curses.ColorPair(1)|curses.AttrBold)
	r.wantPen(0, 0, "default/default bold")
}

func TestStartColorMayBeRepeated(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	check(t, r.InitPair(1, 2, 3), r.InitColor(2, 0, 0, 0))
	r.show("x", curses.ColorPair(1))
	r.takeOutput()
	check(t, r.StartColor())
	wantEqual(t, "the output", r.takeOutput(), "\x1b[39;49m")
	r.show("y", curses.ColorPair(1))
	r.wantPen(0, 0, "2/3")
}

func TestPairZeroAndTheDefaultColor(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	r.show("x", curses.AttrNormal)
	r.wantPen(0, 0, "7/0")
	wantError(t, r.InitPair(1, curses.ColorDefault, 2), curses.ErrRange, "-1", "UseDefaultColors")

	check(t, r.UseDefaultColors(), r.InitPair(1, -7, 2), r.w.AddCh('y', curses.ColorPair(1)), r.w.Refresh())
	r.wantPen(0, 0, "default/default")
	r.wantPen(0, 1, "default/2")
	r.wantPair(1, curses.ColorDefault, 2)

	check(t, r.AssumeDefaultColors(123, curses.ColorDefault), r.w.Refresh())
	r.wantPen(0, 0, "123/default")
	r.wantPen(0, 1, "123/2")
	wantError(t, r.AssumeDefaultColors(0, 256), curses.ErrRange, "256", "255")
	r.wantPair(0, 123, curses.ColorDefault)
}

func TestPairColorsOnlyTheCellsThatAreWritten(t *testing.T) {
	for _, term := range []string{"xterm-256color", "tmux-256color"} { // with and without bce
		r := newColorRig(t, term)
		check(t, r.InitPair(1, 7, 4))
		r.show("x\n", curses.ColorPair(1))
		r.wantPen(0, 0, "7/4")
		r.wantPen(0, 11, "default/0")
		r.w.Bkgd(' ', curses.ColorPair(1))
		check(t, r.w.Refresh())
		r.wantPen(0, 11, "default/4")
		r.wantPen(3, 11, "default/4")
	}
}

func TestAttributesThatClashWithColor(t *testing.T) {
	r := newColorRig(t, "linux") // no underline or dim
	check(t, r.InitPair(1, 1, 4))
	r.show("x", curses.ColorPair(1)|curses.AttrUnderline|curses.AttrBold)
	r.wantPen(0, 0, "1/4 bold")
	r.show("x", curses.AttrUnderline)
	r.wantPen(0, 0, "7/0")
	check(t, r.UseDefaultColors(), r.w.Refresh())
	r.wantPen(0, 0, "default/default underline")

	r = newColorRig(t, "putty-256color") // no reverse
	r.show("x", curses.ColorAttr(1, 4)|curses.AttrReverse)
	r.wantPen(0, 0, "4/1")
}

func TestScreensShareNothing(t *testing.T) {
	a, b := newColorRig(t, "xterm-256color"), newRig(t, "linux", 4, 12)
	check(t, a.UseDefaultColors(), a.InitPair(1, 200, 1), a.InitColor(1, 1, 2, 3))
	wantEqual(t, "Colors of the other", b.Colors(), 0)
	check(t, b.StartColor())
	wantEqual(t, "Colors", [2]int{a.Colors(), b.Colors()}, [2]int{256, 8})
	b.wantPair(1, curses.ColorWhite, curses.ColorBlack)
	b.wantColor(1, 680, 0, 0)
	wantError(t, b.InitPair(1, curses.ColorDefault, 0), curses.ErrRange)
}
