package curses_test

import (
	"fmt"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/purecurses/curses"
)

func (r *rig) wantColor(c curses.Color, want ...int) {
	r.t.Helper()
	if red, green, blue, err := r.ColorContent(c); err != nil || [3]int{red, green, blue} != [3]int(want) {
		r.t.Errorf("%v is %d %d %d (error %v), want %v", c, red, green, blue, err, want)
	}
}

func TestColorContentAtFirst(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	r.wantColor(curses.ColorYellow, 680, 680, 0)
	r.wantColor(curses.ColorBlack, 0, 0, 0)
	r.wantColor(12, 0, 0, 1000)
	r.wantColor(196, 1000, 0, 0)
	r.wantColor(232, 32, 32, 32)
	r.wantColor(curses.RGB(255, 0, 51), 1000, 0, 200)
	newColorRig(t, "xterm-88color").wantColor(17, 0, 0, 546)
	r = newColorRig(t, "xterm-direct")
	r.wantColor(1, 680, 0, 0)
	r.wantColor(0xff0033, 1000, 0, 200)
}

func TestColorContentSurvivesInitColor(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	for n := 16; n < 256; n++ {
		before := r.vt.PaletteColor(n)
		red, green, blue, err := r.ColorContent(curses.Color(n))
		check(t, err, r.InitColor(curses.Color(n), red, green, blue))
		wantEqual(t, "the slot", r.vt.Palette[n], before)
	}
}

func TestColorRanges(t *testing.T) {
	r := newColorRig(t, "linux")
	r.takeOutput()
	wantError(t, r.InitColor(8, 0, 0, 0), curses.ErrRange, "color 8 out of range [0, 7]")
	wantError(t, r.InitColor(-1, 0, 0, 0), curses.ErrRange, "color -1")
	wantError(t, r.InitColor(1, 1001, 0, 0), curses.ErrRange, "red 1001 out of range [0, 1000]")
	wantError(t, r.InitColor(1, 0, -1, 0), curses.ErrRange, "green -1")
	wantError(t, r.InitColor(1, 0, 0, 1001), curses.ErrRange, "blue 1001")
	wantError(t, r.InitColor(1, -1, 0, 0), curses.ErrRange, "red -1")
	wantError(t, r.InitColor(1, 0, 1001, 0), curses.ErrRange, "green 1001")
	wantError(t, r.InitColor(1, 0, 0, -1), curses.ErrRange, "blue -1")
	_, _, _, err := r.ColorContent(8)
	wantError(t, err, curses.ErrRange, "[0, 7]")
	r.wantQuiet()
	r.wantColor(1, 680, 0, 0)
	wantError(t, newColorRig(t, "tmux-256color").InitColor(1, 0, 0, 0), curses.ErrUnsupported, "tmux-256color", "WithSoftPalette")
}

func TestChangedSlotsComeAndGo(t *testing.T) {
	for _, term := range []string{"xterm-256color", "xterm-16color", "linux"} {
		t.Run(term, func(t *testing.T) {
			r := newColorRig(t, term)
			wantChanged := func(count int) {
				t.Helper()
				wantEqual(t, "the number of changed slots", len(r.vt.Palette), count)
			}
			check(t, r.InitColor(3, 1000, 0, 1000))
			wantEqual(t, "the slot", r.vt.Palette[3], [3]uint16{0xffff, 0, 0xffff})
			r.wantColor(3, 1000, 0, 1000)
			check(t, r.Suspend(), r.InitColor(4, 0, 0, 0))
			wantChanged(0)
			check(t, r.Resume())
			wantChanged(2)
			check(t, r.Close())
			wantChanged(0)
		})
	}
}

func TestLeavingSparesTheUsersTheme(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	r.vt.Palette[1] = [3]uint16{1, 2, 3}
	check(t, r.StartColor(), r.InitColor(2, 0, 0, 0), r.Close())
	wantEqual(t, "the slot", r.vt.Palette[1], [3]uint16{1, 2, 3})

	r = newColorRig(t, "linux")
	r.vt.Palette[1] = [3]uint16{1, 2, 3}
	check(t, r.Close())
	wantEqual(t, "the slot", r.vt.Palette[1], [3]uint16{1, 2, 3})
}

func TestSoftPalette(t *testing.T) {
	for _, c := range []struct {
		term string
		env  curses.Option
		want string
	}{
		{"tmux-256color", truecolor(), "#ff0000/0"},
		{"xterm-256color", env(), "196/0"},
		{"xterm-direct", env(), "#ff0000/0"},
		{"screen", env(), "1/0"},
	} {
		t.Run(c.term, func(t *testing.T) {
			r := newColorRig(t, c.term, curses.WithSoftPalette(), c.env)
			check(t, r.InitPair(1, 4, 0))
			r.show("x", curses.ColorPair(1))
			check(t, r.InitColor(4, 1000, 0, 0))
			r.wantPen(0, 0, c.want)
			wantEqual(t, "CanChangeColor", r.CanChangeColor(), true)
			check(t, r.Close())
			wantWithout(t, r.takeOutput(), "\x1b]")
		})
	}
}

func TestPaletteIsSoftWhereAChangeWouldNotShowOrWouldStay(t *testing.T) {
	for _, c := range []struct{ term, variable string }{
		{"rxvt-unicode-256color", ""},
		{"xterm-256color", "COLORTERM=rxvt-xpm"},
		{"xterm-256color", "KONSOLE_VERSION=221203"},
		{"xterm-256color", "WT_SESSION=1"},
		{"xterm-256color", "STY=1.pts-0.host"},
	} {
		t.Run(c.term+" "+c.variable, func(t *testing.T) {
			r := newColorRig(t, c.term, env(c.variable))
			check(t, r.InitPair(1, 20, 0))
			r.show("x", curses.ColorPair(1))
			check(t, r.InitColor(20, 1000, 0, 0))
			r.wantPen(0, 0, "196/0")
			r.wantColor(20, 1000, 0, 0)
			check(t, r.Close())
			wantWithout(t, r.takeOutput(), "\x1b]")
		})
	}
}

func TestPairZeroErrorNamesTheCallThatChangesIt(t *testing.T) {
	wantError(t, newColorRig(t, "xterm").InitPair(0, 1, 2), curses.ErrRange, "pair 0", "AssumeDefaultColors")
}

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
		"xterm-88color": "68/17", "xterm-16color": "9/4",
		"xterm": "7/4", "qansi": "7/4", // red is nearer, but has a contrast of only 1.6 on blue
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
		curses.Depth256: "196/21", curses.Depth16: "9/4", curses.Depth8: "1/4",
		curses.DepthNone: "default/default reverse", // blue stands out from the page
	} {
		check(t, r.SetDepth(depth), r.Update())
		r.wantPen(0, 0, want)
		wantEqual(t, "Depth", r.Depth(), depth)
		wantEqual(t, "Colors", r.Colors(), 256)
	}
	wantError(t, r.SetDepth(24), curses.ErrInvalid, "24")
}

func TestSetDepthGivesTheNearestThatTheTerminalHas(t *testing.T) {
	for _, c := range []struct {
		term        string
		asked, want curses.Depth
	}{
		{"xterm-256color", curses.DepthRGB, curses.DepthRGB},
		{"xterm-256color", curses.Depth88, curses.Depth16},
		{"xterm-88color", curses.Depth88, curses.Depth88},
		{"xterm-88color", curses.Depth256, curses.Depth88},
		{"hp2397a", curses.DepthRGB, curses.Depth16},
	} {
		r := newColorRig(t, c.term)
		check(t, r.SetDepth(c.asked))
		wantEqual(t, fmt.Sprint(c.asked, " on ", c.term), r.Depth(), c.want)
	}
}

func TestARefusedDepthLeavesTheChoiceToProbe(t *testing.T) {
	r, _ := newKeyboardRig(t, "xterm-256color")
	modern(&r.vt.Options)
	wantError(t, r.SetDepth(24), curses.ErrInvalid)
	check(t, r.Probe(t.Context()))
	wantEqual(t, "Depth", r.Depth(), curses.DepthRGB)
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
	check(t, r.InitPair(1, curses.ColorYellow, 16), r.InitPair(2, curses.ColorBlack, curses.ColorCyan))
	check(t, r.InitColor(9, 0, 0, 0), r.w.AddCh('x', curses.ColorPair(1)|curses.AttrBold), r.w.AddCh('x', curses.ColorPair(2)))
	check(t, r.w.Refresh())
	r.wantPen(0, 0, "default/default bold")
	r.wantPen(0, 1, "default/default reverse")
	check(t, r.InitColor(16, 1000, 1000, 1000))
	r.wantPen(0, 0, "default/default bold reverse")
	wantEqual(t, "HasColors", r.HasColors(), true)
	wantWithout(t, r.takeOutput(), "\x1b]", "39;49")
}

func TestThemeGoesByCOLORFGBGUntilTheTerminalTells(t *testing.T) {
	for value, want := range map[string]curses.Theme{
		"0;15": curses.ThemeLight, "0;default;7": curses.ThemeLight, "15;0": curses.ThemeDark, "7;8": curses.ThemeDark,
		"default;default": curses.ThemeUnknown, "15": curses.ThemeUnknown, "0;231": curses.ThemeUnknown, "": curses.ThemeUnknown,
	} {
		r, _ := newKeyboardRig(t, "xterm", env("COLORFGBG="+value))
		wantEqual(t, "the theme by "+value, r.Theme(), want)
		_, _, err := r.QueryColors(t.Context())
		check(t, err)
		wantEqual(t, "the theme as reported", r.Theme(), curses.ThemeDark)
	}
}

func TestSetThemeSaysWhatTheDefaultColorsLookLike(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	check(t, r.UseDefaultColors())
	check(t, r.SetDepth(curses.DepthNone))
	r.show("x", curses.ColorAttr(curses.ColorWhite, curses.RGB(0, 0, 0)))
	r.wantPen(0, 0, "default/default")
	check(t, r.SetTheme(curses.ThemeLight), r.w.Refresh())
	wantEqual(t, "Theme", r.Theme(), curses.ThemeLight)
	r.wantPen(0, 0, "default/default reverse") // black stands out now
	r.wantPen(0, 1, "default/default")
	wantError(t, r.SetTheme(3), curses.ErrRange, "theme 3")
	wantError(t, r.SetTheme(-1), curses.ErrRange, "theme -1")

	r.takeOutput()
	check(t, r.SetTheme(curses.ThemeLight), r.w.Refresh())
	r.wantQuiet()
	check(t, r.SetTheme(curses.ThemeUnknown), r.w.Refresh())
	r.wantPen(0, 0, "default/default") // an unknown theme counts as dark
}

func (r *rig) wantResolved(a curses.Attr, want string) {
	r.t.Helper()
	fg, bg := r.Resolve(a)
	wantEqual(r.t, fmt.Sprint("the colors of ", a), fmt.Sprint(fg, " on ", bg), want)
}

func TestResolve(t *testing.T) {
	orange := curses.RGB(255, 136, 0)
	r := newRig(t, "xterm-256color", 4, 12, truecolor())
	r.wantResolved(curses.ColorAttr(orange, 1), "default on default")
	check(t, r.StartColor(), r.InitPair(1, orange, 4), r.InitColor(4, 0, 0, 400))
	r.wantResolved(curses.AttrBold, "#e5e5e5 on #000000")
	r.wantResolved(curses.ColorPair(1), "#ff8800 on #000066")
	r.wantResolved(curses.ColorPair(1)|curses.AttrReverse, "#000066 on #ff8800")
	r.wantResolved(curses.ColorPair(1)|curses.AttrStandout, "#000066 on #ff8800")
	r.wantResolved(curses.ColorAttr(orange, curses.RGB(0, 0, 0)), "#ff8800 on #000000")
	r.wantResolved(curses.ColorAttr(orange, curses.ColorInherit), "#ff8800 on #000000")
	r.wantResolved(curses.ColorAttr(curses.ColorInherit, orange), "#e5e5e5 on #ff8800")
	check(t, r.UseDefaultColors(), r.SetDepth(curses.Depth256))
	r.wantResolved(curses.ColorAttr(orange, curses.ColorDefault), "#ff8700 on default")
	check(t, r.SetDepth(curses.Depth8))
	r.wantResolved(curses.ColorAttr(curses.ColorDefault, curses.RGB(60, 60, 60)), "#000000 on #e5e5e5")
	check(t, r.Close())
	r.wantResolved(curses.ColorPair(1), "default on default")
}

func TestResolveKnowsThePageBeforeTheFirstRefresh(t *testing.T) {
	onGray := curses.ColorAttr(curses.ColorWhite, curses.RGB(60, 60, 60))
	r := newColorRig(t, "xterm")
	r.w.Bkgd(' ', onGray)
	r.wantResolved(onGray, "#e5e5e5 on #000000") // as a highlight it would be light
}

func TestResolveOnATerminalThatHoldsPairs(t *testing.T) {
	r := newColorRig(t, "hp2397a")
	check(t, r.InitPair(3, curses.ColorRed, curses.ColorGreen))
	r.wantResolved(curses.ColorPair(3), "#cd0000 on #00cd00")
	r.wantResolved(curses.ColorAttr(curses.ColorRed, curses.ColorGreen), "default on default")
}

func TestTheTerminalsOwnColorsAreKnownOnceItHasTold(t *testing.T) {
	r, _ := newKeyboardRig(t, "xterm")
	check(t, r.StartColor(), r.UseDefaultColors())
	_, _, _, err := r.ColorContent(curses.ColorDefault)
	wantError(t, err, curses.ErrRange, "color -1")
	fg, bg, err := r.QueryColors(t.Context())
	check(t, err)
	r.wantResolved(curses.AttrNormal, fmt.Sprint(fg, " on ", bg))
	red, green, blue, err := r.ColorContent(bg)
	check(t, err)
	r.wantColor(curses.ColorDefault, red, green, blue)
	_, _, _, err = r.ColorContent(-2)
	wantError(t, err, curses.ErrRange, "color -2")
}

func TestBrightColorsFollowTheThemeWith24Bits(t *testing.T) {
	for _, term := range []string{"xterm", "xterm-direct"} {
		r := newColorRig(t, term, truecolor())
		r.show("x", curses.ColorAttr(curses.Indexed(15), curses.Indexed(16)))
		r.wantPen(0, 0, "15/#000000")
	}
}

// BenchmarkPicture draws 24 frames of half blocks on a new screen, so that it counts
// the work of filling the tables too.
func BenchmarkPicture(b *testing.B) {
	const lines, cols = 47, 183
	frames := plasmaFrames(24, lines, cols)
	for _, depth := range []curses.Depth{curses.DepthRGB, curses.Depth256, curses.Depth16} {
		b.Run(depth.String(), func(b *testing.B) {
			options := setUp(b, "xterm-256color", lines, cols, curses.WithDepth(depth))
			for b.Loop() {
				s := must(curses.NewScreen(nil, io.Discard, options...))
				check(b, s.StartColor())
				for _, frame := range frames {
					for y := range lines {
						s.Stdscr().MvAddCells(y, 0, frame[y*cols:][:cols])
					}
					check(b, s.Stdscr().Refresh())
				}
				check(b, s.Close())
			}
		})
	}
}

func plasmaFrames(count, lines, cols int) (frames [][]curses.Cell) {
	pixel := func(t, y, x int) curses.Color {
		wave := func(k float64) uint8 {
			across := math.Sin(float64(x)*k/60 + float64(t)/5 + k)
			down := math.Sin(float64(y)*(5-k)/45 + float64(x)/70 - float64(t)/6)
			return uint8(128 + 63*(across+down))
		}
		return curses.RGB(wave(1), wave(2), wave(3))
	}
	for t := range count {
		frame := make([]curses.Cell, lines*cols)
		for i := range frame {
			y, x := i/cols, i%cols
			frame[i] = curses.Cell{Rune: '▀', Attr: curses.ColorAttr(pixel(t, 2*y, x), pixel(t, 2*y+1, x))}
		}
		frames = append(frames, frame)
	}
	return frames
}
