package curses_test

import (
	"encoding/json"
	"fmt"
	"image/color"
	"strconv"
	"testing"

	"github.com/purecurses/curses"
)

func TestParseColor(t *testing.T) {
	for text, want := range map[string]curses.Color{
		"#ff8800": curses.RGB(255, 136, 0), " #F80\r\n": curses.RGB(255, 136, 0), "Red": curses.ColorRed,
		"bright red": curses.Indexed(9), "Bright_White": curses.Indexed(15), "brightblack": curses.Indexed(8),
		"Grey": curses.Indexed(8), "DEFAULT": curses.ColorDefault, "208": curses.Indexed(208), "color 208": 208,
	} {
		wantEqual(t, text, must(curses.ParseColor(text)), want)
	}
	for _, text := range []string{"", "#", "#ff88", "#ggg", "#+f0", "256", "-1", "bright", "bright default", "reddish", "\x1b[31m"} {
		wantError(t, errorOf(curses.ParseColor(text)), curses.ErrInvalid, strconv.Quote(text))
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
	wantEqual(t, "nil", curses.ColorOf(nil), curses.ColorDefault)
}

func TestStrings(t *testing.T) {
	for want, value := range map[string]fmt.Stringer{
		"normal":                    curses.AttrNormal,
		"bold|underline|pair 3":     curses.AttrBold | curses.AttrUnderline | curses.ColorPair(3),
		"red on #202020":            curses.ColorAttr(curses.ColorRed, curses.RGB(32, 32, 32)),
		"Color(-2)":                 curses.Color(-2),
		"256 colors":                curses.Depth256,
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
