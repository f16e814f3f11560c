package tcellscreen_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

// visible are clusters that tcell and curses give the same width.
var visible = []string{
	"a", "b", "Z", " ", " ", "~", "é", "ж", "─", "█", "世", "界", "한", "😀",
	"e\u0301", "o\u0308\u0304", "か\u3099", "👍🏽", "👩‍💻", "🇯🇵", "❤️",
}

// awkward is text that the two store alike, but need not show alike.
var awkward = []string{
	"", "\x00", "\t", "\r\n", "\x1b[31m", "\u009b", "\u0301", "\u200b", "\u200d", "☰", "1️⃣", "कि", "क्षि", "⸻", "🇯",
}

// A duel makes the same random calls on our screen and on tcell's simulation.
type duel struct {
	*rand.Rand
	t     *testing.T
	term  *cursestest.Terminal
	ours  tcell.Screen
	sim   tcell.SimulationScreen
	texts []string
	calls []string

	defaultStyle tcell.Style
}

func newDuel(t *testing.T, seed uint64, texts []string) *duel {
	d := &duel{Rand: rand.New(rand.NewPCG(seed, 0)), t: t, texts: texts}
	width, height := d.size()
	d.term, d.ours = open(t, height, width)
	d.sim = tcell.NewSimulationScreen("UTF-8")
	err := d.sim.Init()
	if err != nil {
		t.Fatal(err)
	}
	d.sim.SetSize(width, height)
	return d
}

func pick[T any](d *duel, choices ...T) T { return choices[d.IntN(len(choices))] }

func (d *duel) size() (width, height int) { return 1 + d.IntN(24), 1 + d.IntN(8) }

func (d *duel) color() tcell.Color {
	return pick(d, tcell.ColorDefault, tcell.ColorReset, tcell.ColorNone, tcell.ColorMaroon, tcell.ColorOrange,
		tcell.PaletteColor(d.IntN(256)), tcell.NewHexColor(d.Int32N(1<<24)))
}

func (d *duel) style() tcell.Style {
	if d.IntN(4) == 0 {
		return tcell.StyleDefault
	}
	style := tcell.StyleDefault.Foreground(d.color()).Background(d.color())
	style = style.Attributes(tcell.AttrMask(d.IntN(128) & d.IntN(128)))
	if d.IntN(3) == 0 {
		style = style.Underline(tcell.UnderlineStyle(d.IntN(6)), d.color())
	}
	return style.Url(pick(d, "", "", "", "https://example.com/a", "https://example.com/b"))
}

func (d *duel) text(most int) string {
	var text strings.Builder
	for range 1 + d.IntN(most) {
		text.WriteString(pick(d, d.texts...))
	}
	return text.String()
}

func (d *duel) fatalf(format string, args ...any) {
	d.t.Helper()
	d.t.Fatalf("%s\nafter\n%s\n%s", fmt.Sprintf(format, args...), strings.Join(d.calls, "\n"), d.term)
}

// call calls a method on both screens, and compares the results.
func (d *duel) call(method string, args ...any) {
	d.calls = append(d.calls, fmt.Sprintf("%s%+q", method, fmt.Sprintf("%v", args)))
	var in []reflect.Value
	for _, arg := range args {
		in = append(in, reflect.ValueOf(arg))
	}
	got := reflect.ValueOf(d.ours).MethodByName(method).Call(in)
	want := reflect.ValueOf(d.sim).MethodByName(method).Call(in)
	for i := range want {
		if !reflect.DeepEqual(got[i].Interface(), want[i].Interface()) {
			d.fatalf("result %d is %#v, want %#v", i, got[i], want[i])
		}
	}
}

func (d *duel) step() {
	width, height := d.sim.Size()
	x := d.IntN(width+2) - 1
	y := d.IntN(height+2) - 1
	runes := []rune(d.text(1) + " ")
	runes = runes[:max(1, len(runes)-1)]
	n := d.IntN(100)
	switch {
	case n < 15:
		d.call("Put", x, y, d.text(3), d.style())
	case n < 35:
		d.call("PutStrStyled", x, y, d.text(12), d.style())
	case n < 40:
		d.call("PutStr", x, y, d.text(12))
	case n < 55:
		d.call("SetContent", x, y, runes[0], runes[1:], d.style())
	case n < 58:
		d.call("SetCell", x, y, d.style(), runes[0])
	case n < 60:
		d.call("SetCell", x, y, d.style())
	case n < 72:
		d.call("Get", x, y)
	case n < 84:
		d.call("GetContent", x, y)
	case n < 86:
		d.call("Fill", pick(d, ' ', '.', '░'), d.style())
	case n < 87:
		d.call("Clear")
	case n < 89:
		d.defaultStyle = d.style()
		d.call("SetStyle", d.defaultStyle)
	case n < 94:
		d.call("ShowCursor", x, y)
	case n < 95:
		d.call("HideCursor")
	case n < 97:
		d.call("Size")
	case n < 99:
		d.call("Sync")
	default:
		width, height = d.size()
		d.term.Resize(height, width)
		d.sim.SetSize(width, height)
		d.call("Size")
		d.call("HideCursor") // the simulation's SetSize does
	}
}

// comparePictures calls check for each cell that the simulation shows. It paints
// the simulation anew, since that keeps old styles after SetStyle.
func (d *duel) comparePictures(check func(x, y int, text string, style tcell.Style)) {
	d.ours.Show()
	d.sim.Sync()
	cells, width, height := d.sim.GetContents()
	for y := range height {
		for x := 0; x < width; {
			c := cells[y*width+x]
			text, style, columns := d.sim.Get(x, y)
			// The simulation clears with an X, which stays where nothing was ever put.
			if string(c.Runes) == "X" {
				check(x, y, text, cmp.Or(style, d.defaultStyle))
			} else {
				check(x, y, string(c.Runes), c.Style)
			}
			x += columns
		}
	}
	y, x, shows := d.term.Cursor()
	wantX, wantY, wantShows := d.sim.GetCursor()
	if shows != wantShows || shows && (x != wantX || y != wantY) {
		d.fatalf("the cursor is at %d,%d %v, want %d,%d %v", x, y, shows, wantX, wantY, wantShows)
	}
}

func (d *duel) compareCell(x, y int, text string, style tcell.Style) {
	got := d.term.Cell(y, x)
	want := shownAs(text, style)
	if got != want {
		d.fatalf("cell %d,%d is %+v, want %+v", x, y, got, want)
	}
	link := d.term.Link(y, x)
	if style.Url(link) != style {
		d.fatalf("cell %d,%d links to %q, and has style %v", x, y, link, style)
	}
	underline := d.term.UnderlineColor(y, x)
	if want.Attr&curses.AttrUnderline != 0 && underline != shownColor(style.GetUnderlineColor()) {
		d.fatalf("cell %d,%d is underlined in %v, want %v", x, y, underline, style.GetUnderlineColor())
	}
}

// shownAs returns what a terminal with every feature reports for a cell.
func shownAs(text string, style tcell.Style) cursestest.Cell {
	fg, bg, mask := style.Decompose()
	c := cursestest.Cell{Text: text, FG: shownColor(fg), BG: shownColor(bg)}
	byBit := []curses.Attr{curses.AttrBold, curses.AttrBlink, curses.AttrReverse, 0, curses.AttrDim, curses.AttrItalic, curses.AttrStrike}
	for bit, attr := range byBit {
		if mask&(1<<bit) != 0 {
			c.Attr |= attr
		}
	}
	underlines := []curses.Attr{0, curses.AttrUnderline, curses.AttrUnderlineDouble, curses.AttrUnderlineCurly,
		curses.AttrUnderlineDotted, curses.AttrUnderlineDashed}
	c.Attr |= underlines[style.GetUnderlineStyle()]
	if text == " " && c.Attr&(curses.AttrUnderline|curses.AttrReverse|curses.AttrStrike) == 0 {
		return cursestest.Cell{Text: " ", FG: curses.ColorDefault, BG: c.BG}
	}
	return c
}

func shownColor(c tcell.Color) curses.Color {
	switch {
	case !c.Valid():
		return curses.ColorDefault
	case c.IsRGB():
		return curses.RGB(uint8(c>>16), uint8(c>>8), uint8(c))
	}
	return curses.Color(c - tcell.ColorBlack)
}

func runDuels(t *testing.T, texts []string, check func(d *duel, x, y int, text string, style tcell.Style)) {
	for seed := range uint64(200) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			d := newDuel(t, seed, texts)
			for range 20 {
				for range d.IntN(20) {
					d.step()
				}
				d.comparePictures(func(x, y int, text string, style tcell.Style) { check(d, x, y, text, style) })
			}
		})
	}
}

func TestRandomCallsGiveTheSimulationsAnswersAndPicture(t *testing.T) {
	runDuels(t, visible, (*duel).compareCell)
}

func TestAwkwardTextGivesTheSameAnswersAndMovesNothingElse(t *testing.T) {
	runDuels(t, slices.Concat(visible, awkward), func(d *duel, x, y int, text string, style tcell.Style) {
		// A space may be taken by an awkward cluster before it.
		if text != " " && slices.Contains(visible, text) {
			d.compareCell(x, y, text, style)
		}
	})
}
