package meaning_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

// These tests follow the page through a real screen of this size.
const lines, cols = 16, 40

var (
	ink       = curses.RGB(0xd0, 0xd0, 0xd0)
	paper     = curses.RGB(0x28, 0x28, 0x28)
	onPaper   = curses.ColorAttr(ink, paper)
	selected  = curses.ColorAttr(ink, curses.RGB(0x48, 0x48, 0x48))
	onLight   = curses.ColorAttr(curses.RGB(0x20, 0x20, 0x20), curses.RGB(0xf8, 0xf8, 0xf8))
	addedLine = curses.ColorAttr(curses.ColorDefault, curses.RGB(0x10, 0x30, 0x10))
)

type rig struct {
	*curses.Screen
	t        *testing.T
	terminal *cursestest.Terminal
	page     *curses.Window
}

func newRig(t *testing.T, term string, opts ...curses.Option) *rig {
	t.Helper()
	terminal := cursestest.New(t, term, lines, cols, opts...)
	r := &rig{Screen: terminal.Screen(), t: t, terminal: terminal, page: terminal.Screen().Stdscr()}
	r.check(r.StartColor(), r.UseDefaultColors())
	return r
}

func (r *rig) check(errs ...error) {
	r.t.Helper()
	err := errors.Join(errs...)
	if err != nil {
		r.t.Fatal(err)
	}
}

// paint gives the lines from top up to bottom a letter and those attributes, and refreshes.
func (r *rig) paint(top, bottom int, a curses.Attr) {
	r.t.Helper()
	for y := top; y < bottom; y++ {
		r.check(r.page.MvAddStr(y, 0, "x"), r.page.MvChgat(y, 0, -1, a))
	}
	r.check(r.page.Refresh())
}

// window shows a window with that background at the right edge.
func (r *rig) window(height, width int, a curses.Attr) *curses.Window {
	r.t.Helper()
	w, err := r.NewWindow(height, width, 0, cols-width)
	r.check(err)
	w.Bkgd('.', a)
	r.check(w.Refresh())
	return w
}

func (r *rig) want(y, x int, want string) {
	r.t.Helper()
	c := r.terminal.Cell(y, x)
	got := fmt.Sprintf("%v on %v", c.FG, c.BG)
	if c.Attr&curses.AttrReverse != 0 {
		got += " in reverse"
	}
	if got != want {
		r.t.Errorf("cell %d,%d is %s, want %s", y, x, got, want)
	}
}

func TestANewPageRepaintsWhatWasNotRedrawn(t *testing.T) {
	r := newRig(t, "xterm")
	r.page.Bkgd('.', onPaper)
	r.paint(0, 1, curses.ColorAttr(curses.RGB(0, 0, 0), curses.RGB(0xd0, 0xd0, 0xd0)))
	r.want(0, 0, "black on white")
	r.want(1, 0, "white on black")
	r.page.Bkgd('.', onLight)
	r.check(r.page.Refresh())
	r.want(0, 0, "white on black")
	r.want(1, 0, "black on white")
}

func TestAPageInAPairChangesAtOnce(t *testing.T) {
	r := newRig(t, "xterm", curses.WithEnv([]string{"NO_COLOR=1"}))
	r.check(r.InitPair(1, ink, paper))
	r.page.Bkgd(' ', curses.ColorPair(1))
	r.paint(0, 1, onLight)
	r.want(0, 0, "default on default in reverse")
	r.check(r.InitPair(1, curses.ColorBlack, curses.RGB(0xf8, 0xf8, 0xf8)))
	r.want(0, 0, "default on default")
	r.want(1, 0, "default on default")
}

func TestAPaintedPageStaysWhileItShows(t *testing.T) {
	r := newRig(t, "xterm")
	r.paint(0, lines, onPaper)
	for grown := 1; grown < lines; grown++ {
		r.paint(0, grown, selected)
		r.want(0, 0, "black on white")
		r.want(lines-1, 0, "white on black")
	}
}

func TestAPaintedPageGivesWayToAnotherTheme(t *testing.T) {
	r := newRig(t, "xterm", curses.WithEnv([]string{"NO_COLOR=1"}))
	r.paint(0, lines, onPaper)
	r.paint(0, lines-1, onLight)
	r.want(0, 0, "default on default")
	r.want(lines-1, 0, "default on default in reverse")
}

func TestTheDeclaredPageComesBack(t *testing.T) {
	r := newRig(t, "xterm")
	r.paint(0, lines, onPaper)
	r.want(0, 0, "white on black")
	r.paint(lines/4, lines, curses.AttrNormal)
	r.want(0, 0, "black on white")
}

func TestAScreenFullOfAddedLinesIsNoPage(t *testing.T) {
	r := newRig(t, "xterm")
	for _, filled := range []int{1, lines, lines - 1} {
		r.page.Erase()
		r.paint(0, filled, addedLine)
		r.want(0, 0, "green on default")
	}
}

func TestOnlyALargerWindowIsASurface(t *testing.T) {
	for _, c := range []struct {
		height, width int
		want          string
	}{{3, 14, "white on black"}, {3, 13, "black on white"}, {2, cols, "black on white"}} {
		r := newRig(t, "xterm")
		r.page.Bkgd(' ', onPaper)
		r.check(r.page.Refresh())
		r.window(c.height, c.width, selected)
		r.want(0, cols-1, c.want)
	}
}

func TestASurfaceEndsWithItsWindow(t *testing.T) {
	r := newRig(t, "xterm")
	r.page.Bkgd(' ', onPaper)
	r.paint(0, 1, selected)
	r.window(8, 20, selected)
	r.want(0, 0, "white on black")
	r.page.Touch()
	r.check(r.page.Refresh())
	r.want(0, 0, "black on white")
}

func TestADimmedWindowIsStillASurface(t *testing.T) {
	r := newRig(t, "xterm")
	r.page.Bkgd(' ', onLight)
	r.check(r.page.Refresh())
	w := r.window(lines, 20, onLight)
	w.Tint(curses.RGB(0, 0, 0), 0.2)
	r.check(w.Refresh())
	r.want(0, cols-1, "black on white")
}

func TestThemeDepthAndSoftPaletteCount(t *testing.T) {
	r := newRig(t, "xterm-256color", curses.WithSoftPalette())
	r.check(r.InitColor(1, 820, 820, 820), r.SetDepth(curses.Depth8))
	r.paint(0, 1, curses.ColorAttr(curses.ColorBlack, 1))
	r.want(0, 0, "black on white")
	r.check(r.InitColor(1, 200, 200, 200), r.InitColor(0, 900, 900, 900))
	r.want(0, 0, "black on white")
	r.check(r.SetTheme(curses.ThemeLight), r.Update())
	r.want(0, 0, "white on black")
}

// Only cells that have changed are sent, so a wrong guess at which have would stay on the terminal.
func TestFramesLeaveWhatARepaintWouldDraw(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	near := func() curses.Color { return curses.RGB(uint8(90+random.IntN(60)), uint8(random.IntN(40)), 100) }
	for _, depth := range []curses.Depth{curses.Depth256, curses.Depth16, curses.DepthNone} {
		r := newRig(t, "xterm-256color", curses.WithDepth(depth))
		r.page.ScrollOK(true)
		for step := range 150 {
			pair := curses.Pair(1 + random.IntN(3))
			attrs := []curses.Attr{onPaper, onLight, selected, addedLine, curses.ColorPair(pair)}
			some := attrs[random.IntN(len(attrs))]
			switch random.IntN(7) {
			case 0:
				r.page.Bkgd(' ', some)
			case 1:
				r.check(r.InitPair(pair, near(), near()))
			case 2:
				r.check(r.page.Scroll(1))
			case 3:
				r.window(3+random.IntN(8), 5+random.IntN(20), some)
			default:
				row := make([]curses.Cell, cols)
				for x := range row {
					kinds := []curses.Attr{some, curses.ColorAttr(near(), near()), curses.ColorAttr(near(), near()) | curses.AttrBold}
					row[x] = curses.Cell{Rune: []rune("▀▀▀▀▌x")[random.IntN(6)], Attr: kinds[random.IntN(len(kinds))]}
				}
				r.check(r.page.MvAddCells(random.IntN(3), 0, row))
			}
			r.check(r.page.Refresh())
			before := r.cells()
			if step%5 != 4 {
				continue
			}
			r.check(r.Redraw())
			if r.cells() != before {
				t.Fatalf("at %v a repaint changes the picture in step %d", depth, step)
			}
		}
	}
}

// cells returns what can be seen of the terminal.
func (r *rig) cells() (cells [lines][cols]cursestest.Cell) {
	for y := range cells {
		for x := range cells[y] {
			c := r.terminal.Cell(y, x)
			if c.Text == " " && c.Attr&curses.AttrReverse == 0 {
				c = cursestest.Cell{BG: c.BG}
			}
			cells[y][x] = c
		}
	}
	return cells
}

func TestASelectionShowsWhicheverPaneIsThePage(t *testing.T) {
	for variable, want := range map[string]string{"NO_COLOR=": "black on white", "NO_COLOR=1": "default on default in reverse"} {
		r := newRig(t, "xterm", curses.WithEnv([]string{variable}))
		list := r.window(lines, cols, onPaper)
		r.check(list.MvAddCh(0, 0, 'x', selected), list.Refresh())
		r.window(lines, cols*2/3, curses.ColorAttr(ink, curses.RGB(0x44, 0x44, 0x44)))
		r.want(0, 0, want)
	}
}

func TestABarOnThePageHasItsBackground(t *testing.T) {
	gray, red := curses.RGB(0x48, 0x48, 0x48), curses.RGB(0xff, 0, 0)
	r := newRig(t, "xterm-16color")
	r.page.Bkgd(' ', curses.ColorAttr(ink, gray))
	r.check(r.page.AddCh('▌', curses.ColorAttr(red, gray)), r.page.Refresh())
	r.want(0, 0, "color 9 on black")

	r = newRig(t, "xterm", curses.WithEnv([]string{"NO_COLOR=1"}))
	r.page.Bkgd(' ', onLight)
	r.check(r.page.AddCh('█', curses.ColorAttr(red, curses.ColorInherit)), r.page.Refresh())
	r.want(0, 0, "default on default")
}

func TestASurfaceOutlastsTheMovesOfAnother(t *testing.T) {
	r := newRig(t, "xterm")
	r.page.Bkgd(' ', onPaper)
	r.check(r.page.Refresh())
	r.window(lines, 8, selected)
	dialog, err := r.NewWindow(5, 12, 2, 0)
	r.check(err)
	dialog.Bkgd(' ', onLight)
	for x := range 20 {
		r.check(dialog.MoveWindow(2, x), dialog.Refresh())
		r.want(0, cols-1, "white on black")
	}
}

func TestADerivedWindowIsASurfaceInItsParent(t *testing.T) {
	r := newRig(t, "xterm")
	r.page.Bkgd(' ', onPaper)
	part, err := r.page.Derive(8, 10, 4, 20)
	r.check(err)
	part.Bkgd('.', selected)
	r.check(r.page.Refresh())
	r.want(4, 20, "white on black")
	r.page.Tint(curses.RGB(0, 0, 0), 0.1)
	r.check(r.page.Refresh())
	r.want(4, 20, "white on black")
}

func TestATintOnATintIsStillASurface(t *testing.T) {
	r := newRig(t, "xterm")
	w := r.window(lines, 20, selected)
	for range 3 {
		w.Tint(curses.RGB(0, 0, 0), 0.1)
		r.check(w.Refresh())
		r.want(0, cols-1, "white on black")
	}
	w.Erase()
	w.Tint(curses.RGB(0, 0, 0), 0.1)
	r.check(w.Refresh())
	r.want(0, cols-1, "white on black")
}
