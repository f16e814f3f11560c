package curses_test

import (
	"encoding/json"
	"fmt"
	"image/color"
	"math"
	"strconv"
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
	wantError(t, r.InitPair(0, 1, 2), curses.ErrColorNotStarted)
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
	wantError(t, r.UseDefaultColors(), curses.ErrNoColors, `"vt100"`)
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
	check(t, r.w.Refresh())
	r.wantQuiet()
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

func TestEveryNegativeColorIsTheDefault(t *testing.T) {
	r := newColorRig(t, "xterm")
	check(t, r.AssumeDefaultColors(-5, -5))
	r.wantPair(0, curses.ColorDefault, curses.ColorDefault)
	r.show("x", curses.AttrNormal)
	r.wantPen(0, 0, "default/default")

	check(t, r.InitPair(1, -2, math.MinInt32))
	r.wantPair(1, curses.ColorDefault, curses.ColorDefault)
	wantEqual(t, "AllocPair", must(r.AllocPair(-3, -4)), 1)
	found, _ := r.FindPair(-6, -7)
	wantEqual(t, "FindPair", found, 1)
}

func TestAssumeDefaultColorsAllowsTheDefaultUnlessItIsRefused(t *testing.T) {
	r := newColorRig(t, "xterm")
	wantError(t, r.AssumeDefaultColors(8, 0), curses.ErrRange, "color 8 out of range [-1, 7]")
	wantError(t, r.AssumeDefaultColors(0, 8), curses.ErrRange, "color 8 out of range [-1, 7]")
	wantError(t, r.InitPair(1, -2, 0), curses.ErrRange, "color -2 out of range [0, 7] without UseDefaultColors")
	r.wantPair(0, curses.ColorWhite, curses.ColorBlack)

	check(t, r.AssumeDefaultColors(7, 7), r.InitPair(1, curses.ColorDefault, 0))
}

func TestEitherSideOfPairZeroChangesAtTheNextRefresh(t *testing.T) {
	r := newColorRig(t, "xterm")
	check(t, r.AssumeDefaultColors(1, 2), r.InitPair(1, curses.ColorDefault, curses.ColorDefault))
	check(t, r.w.AddCh('x', curses.AttrNormal), r.w.AddCh('y', curses.ColorPair(1)), r.w.Refresh())
	wantShown := func(pen string) {
		t.Helper()
		r.wantPen(0, 0, pen)
		r.wantPen(0, 1, pen)
	}

	check(t, r.AssumeDefaultColors(1, 4), r.Beep()) // Beep sends all that is due at once
	wantShown("1/2")
	check(t, r.Update())
	wantShown("1/4")
	check(t, r.AssumeDefaultColors(3, 4), r.Update())
	wantShown("3/4")

	r.takeOutput()
	check(t, r.AssumeDefaultColors(3, 4), r.Update())
	r.wantQuiet()
}

func TestColor255IsAColorLikeAnyOther(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	check(t, r.InitPair(1, 255, 255))
	r.show("x", curses.ColorPair(1))
	r.wantPen(0, 0, "255/255")
	r.wantColor(255, 934, 934, 934)
	check(t, r.InitColor(255, 0, 1000, 0))
	wantEqual(t, "the slot", r.vt.Palette[255], [3]uint16{0, 0xffff, 0})

	r = newColorRig(t, "xterm", truecolor())
	r.show("x", curses.ColorAttr(255, 0))
	r.wantPen(0, 0, "#eeeeee/0")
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

func TestBlend(t *testing.T) {
	black := curses.RGB(0, 0, 0)
	white := curses.RGB(255, 255, 255)
	for _, c := range []struct {
		from, to curses.Color
		share    float64
		want     curses.Color
	}{
		{black, white, 0.5, curses.RGB(99, 99, 99)},
		{curses.RGB(255, 0, 0), curses.RGB(0, 0, 255), 0.5, curses.RGB(140, 83, 162)},
		{curses.Indexed(196), 21, 0.5, curses.RGB(140, 83, 162)},
		{curses.ColorRed, curses.ColorRed, 0.3, curses.RGB(205, 0, 0)},
		{curses.ColorRed, white, 0, curses.ColorRed},
		{curses.ColorRed, white, math.Inf(-1), curses.ColorRed},
		{curses.ColorRed, white, math.NaN(), curses.ColorRed},
		{white, curses.ColorRed, 1, curses.ColorRed},
		{white, curses.ColorRed, 7, curses.ColorRed},
		{curses.ColorDefault, white, 0.4, curses.ColorDefault},
		{curses.ColorDefault, white, 0.5, white},
		{white, 256, 0.4, white},
		{black, white, 0.1, curses.RGB(3, 3, 3)},
	} {
		wantEqual(t, fmt.Sprint(c.from, " to ", c.to, " at ", c.share), c.from.Blend(c.to, c.share), c.want)
	}
}

func TestContrast(t *testing.T) {
	white := curses.RGB(255, 255, 255)
	for c, want := range map[curses.Color]string{
		white:                        "1.00",
		curses.ColorBlack:            "21.00",
		curses.RGB(0x76, 0x76, 0x76): "4.54",
		curses.RGB(255, 0, 0):        "4.00",
		curses.Indexed(21):           "8.59",
		curses.ColorDefault:          "0.00",
		256:                          "0.00",
	} {
		wantEqual(t, c.String()+" on white", fmt.Sprintf("%.2f", c.Contrast(white)), want)
		wantEqual(t, "white on "+c.String(), white.Contrast(c), c.Contrast(white))
	}
}

func ExampleColor_Blend() {
	background := curses.RGB(0x1e, 0x1e, 0x2e)
	text := curses.RGB(0xcd, 0xd6, 0xf4)
	muted := text.Blend(background, 0.3)
	fmt.Printf("%v has a contrast of %.1f\n", muted, muted.Contrast(background))
	// Output: #9399b3 has a contrast of 5.8
}

func TestParseColor(t *testing.T) {
	for want, texts := range map[curses.Color][]string{
		curses.RGB(255, 136, 0): {
			"#ff8800", " #F80\r\n", "0xff8800", "0XFF8800", "rgb(255, 136, 0)", "RGB(255,136,0)", "rgb( 255 136\t0 )",
			"rgb (255 , 136 , 0)", "rgb:ff/88/00", "rgb:f/8/0", "RGB:FFFF/8888/0000", "rgb:fff/88/0",
			"ff8800", `"#ff8800"`, "' #f80 '", "#ff8800FF", "#f80f", "rgba(255, 136, 0, 1)", "rgb(255 136 0 / 100%)",
			"rgb(100%, 53.3%, 0%)", "hsl(32, 100%, 50%)", "hsla(392deg 100% 50% / 1.0)", "hsl(-328, 100%, 50%)",
		},
		curses.RGB(128, 0, 255):   {"rgb:8000/0001/fffe"},
		curses.RGB(0, 0, 128):     {"000080", "navy", "hsl(240, 100%, 25%)"},
		curses.RGB(64, 191, 128):  {"hsl(150.1, 50%, 50%)"},
		curses.RGB(127, 127, 127): {"gray50", "Grey 50"},
		curses.RGB(229, 229, 229): {"gray90"},
		curses.RGB(77, 77, 77):    {"gray30", "hsl(10, 0%, 30%)"},
		curses.RGB(255, 255, 255): {"gray100"},
		curses.Indexed(13):        {"light magenta"},
		curses.ColorRed:           {"Red", "color 1"},
		curses.ColorGreen:         {"green", "GREEN"},
		curses.ColorBlack:         {"black"},
		curses.ColorCyan:          {"cyan"},
		curses.Indexed(1):         {"1", "color1"},
		curses.Indexed(8):         {"brightblack", "gray", "Grey"},
		curses.Indexed(9):         {"bright red", "bright-red", "bright \t red", "light red", "'lightred'"},
		curses.Indexed(15):        {"Bright_White"},
		curses.Indexed(208):       {"208", "color208", "Colour208", "color(208)", "colour( 208 )", "0208"},
		208:                       {"color 208", "color\t208", "colour 208"},
		300:                       {"color 300", "color300"},
		curses.ColorDefault:       {"DEFAULT", "none", "Transparent", "-1"},
		curses.RGB(255, 165, 0):   {"orange"},
		curses.RGB(128, 0, 128):   {"purple"},
		curses.RGB(0, 255, 255):   {"aqua"},
		curses.RGB(102, 51, 153):  {"RebeccaPurple"},
		curses.RGB(47, 79, 79):    {"darkslategray", "Dark Slate Grey", "dark-slate_grey"},
		curses.RGB(173, 216, 230): {"lightblue", "light-blue", "light\u00a0blue"},
	} {
		for _, text := range texts {
			wantEqual(t, text, must(curses.ParseColor(text)), want)
		}
	}
}

func TestParseColorRefuses(t *testing.T) {
	for _, text := range []string{
		"", "-", "#", "#ff88", "#ggg", "#+f0", "0x", "0xf80", "0xff880000", "256", "-2", "+1", "1 2",
		"rgb", "rgb()", "rgb(1,2)", "rgb(1,2,3,4)", "rgb(1,,2,3)", "rgb(1,2,256)", "rgb(-1,2,3)", "rgb(1,2,3", "rgb 1,2,3",
		"rgb:", "rgb:f/f", "rgb:f//f", "rgb:0ffff/0/0", "rgb:g/0/0", "color", "color-1", "color 16777216",
		"bright", "bright default", "bright orange", "reddish", "\x1b[31m",
		`"`, `"red'`, "ff880", "f80", "gray101", "color(256)", "color()", "cmyk(1,2,3)", "rgb(101%,0,0)", "rgb(1 2 / 3)",
		"rgb(nan,0,0)", "rgb(0x1p4,0,0)", "hsl(inf,0%,0%)", "hsl(0,101%,0%)", "hsl(0,0%,-1%)", "rgba(1,2,3,1,1)",
	} {
		wantError(t, errorOf(curses.ParseColor(text)), curses.ErrInvalid, strconv.Quote(text))
	}
}

func TestParseColorSaysThatAColorIsTranslucent(t *testing.T) {
	for _, text := range []string{"#ff880080", "#f808", "rgba(1, 2, 3, 0.99)", "rgb(1 2 3 / 0%)", "hsla(1, 2%, 3%, 0)"} {
		wantError(t, errorOf(curses.ParseColor(text)), curses.ErrInvalid, "not opaque")
	}
}

func TestColorFromJSON(t *testing.T) {
	for text, want := range map[string]curses.Color{
		`208`: curses.Indexed(208), `0`: curses.Indexed(0), `255`: curses.Indexed(255), `-1`: curses.ColorDefault,
		`null`: curses.ColorBlue, `"\u0072ed"`: curses.ColorRed, `"rgb:f\/8\/0"`: curses.RGB(255, 136, 0),
	} {
		c := curses.ColorBlue
		check(t, json.Unmarshal([]byte(text), &c))
		wantEqual(t, text, c, want)
	}
	for _, text := range []string{`256`, `-2`, `112233`, `1.5`, `true`, `[1]`, `"reddish"`} {
		c := curses.ColorBlue
		wantError(t, json.Unmarshal([]byte(text), &c), curses.ErrInvalid, text)
		wantEqual(t, "the color after "+text, c, curses.ColorBlue)
	}
}

func TestColorIsAnImageColor(t *testing.T) {
	for c, want := range map[curses.Color]color.RGBA{
		curses.RGB(1, 2, 3): {1, 2, 3, 255}, curses.Indexed(208): {255, 135, 0, 255}, curses.ColorRed: {205, 0, 0, 255},
		255: {238, 238, 238, 255}, 256: {}, curses.ColorDefault: {}, curses.ColorInherit: {},
	} {
		wantEqual(t, c.String(), color.RGBAModel.Convert(c), color.Color(want))
	}
}

func TestColorTextRoundTrips(t *testing.T) {
	colors := []curses.Color{curses.ColorDefault, 1<<24 - 1}
	for n := range 256 {
		colors = append(colors, curses.Color(n), curses.Indexed(uint8(n)), curses.RGB(uint8(n), 0, uint8(n*7)))
	}
	for _, c := range colors {
		var decoded curses.Color
		check(t, json.Unmarshal(must(json.Marshal(c)), &decoded))
		wantEqual(t, "the color from JSON", decoded, c)
		wantEqual(t, "the color from String", must(curses.ParseColor(c.String())), c)
		fg, bg, _ := curses.ColorAttr(c, c).Colors()
		wantEqual(t, "the colors from an Attr", [2]curses.Color{fg, bg}, [2]curses.Color{c, c})
	}
	wantError(t, errorOf(curses.Color(-2).MarshalText()), curses.ErrRange, "-2")
}

func TestColorOf(t *testing.T) {
	wantEqual(t, "gray", curses.ColorOf(color.Gray{Y: 7}), curses.RGB(7, 7, 7))
	wantEqual(t, "half transparent red", curses.ColorOf(color.RGBA{R: 128, A: 128}), curses.RGB(255, 0, 0))
	wantEqual(t, "transparent", curses.ColorOf(color.Transparent), curses.ColorDefault)
	wantEqual(t, "nearly transparent", curses.ColorOf(color.NRGBA{R: 1, G: 2, B: 3, A: 1}), curses.RGB(1, 2, 3))
	wantEqual(t, "nil", curses.ColorOf(nil), curses.ColorDefault)
}

func TestStrings(t *testing.T) {
	for want, value := range map[string]fmt.Stringer{
		"normal":                    curses.AttrNormal,
		"bold|underline|pair 3":     curses.AttrBold | curses.AttrUnderline | curses.ColorPair(3),
		"red on #202020":            curses.ColorAttr(curses.ColorRed, curses.RGB(32, 32, 32)),
		"Color(-2)":                 curses.Color(-2),
		"256 colors":                curses.Depth256,
		"no color":                  curses.DepthNone,
		"24-bit color":              curses.DepthRGB,
		"dark":                      curses.ThemeDark,
		"light":                     curses.ThemeLight,
		"unknown":                   curses.ThemeUnknown,
		"ă":                         curses.Key(259),
		"PageUp":                    curses.KeyPageUp,
		"F12":                       curses.KeyF12,
		"Enter":                     curses.KeyEnter,
		"Ctrl+C":                    curses.Key(3),
		"Key(0x9b)":                 curses.Key(0x9b),
		"Ctrl+Shift+Up":             curses.Event{Key: curses.KeyUp, Mod: curses.ModCtrl | curses.ModShift},
		"Mouse none release at 0,0": curses.Event{Key: curses.KeyMouse, Mouse: curses.Mouse{Action: curses.MouseRelease}},
	} {
		wantEqual(t, "String", value.String(), want)
	}
}
