package curses_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/internal/vt"
)

// The recorded scripts hold most of the drawing rules. These tests hold what
// ncurses has no answer for, or a wrong one.

func TestBadSizes(t *testing.T) {
	r := newRig(t, "xterm", 4, 12)
	wantError(t, errorOf(r.NewWindow(-1, 2, 0, 0)), curses.ErrRange, "-1")
	wantError(t, errorOf(r.NewWindow(2, 2, 0, -1)), curses.ErrRange, "column -1")
	wantError(t, errorOf(r.NewWindow(2049, 2048, 0, 0)), curses.ErrTooLarge, "4194304")
	wantError(t, errorOf(r.NewPad(math.MaxInt, math.MaxInt)), curses.ErrTooLarge, "33554432")
	wantError(t, errorOf(r.w.Derive(2, 5, 1, 8)), curses.ErrRange, "width 5 out of range [1, 4]")
	wantError(t, r.w.Resize(1<<20, 1<<20), curses.ErrTooLarge)
	wantError(t, r.w.Move(4, 0), curses.ErrRange, "line 4 out of range [0, 3]")
	wantError(t, r.w.MoveWindow(0, 1), curses.ErrRange, "column 1")
	wantError(t, r.w.MoveDerived(0, 0), curses.ErrInvalid, "Derive")
	wantError(t, r.w.OverlayTo(newRig(t, "xterm", 4, 12).w), curses.ErrInvalid, "same screen")
}

func TestHighPairsAndOwnColorsWorkEverywhere(t *testing.T) {
	for _, a := range []curses.Attr{curses.ColorPair(300), curses.ColorPair(65535), curses.ColorAttr(100, 200)} {
		r := newColorRig(t, "xterm-256color")
		check(t, r.InitPair(300, 100, 200), r.InitPair(65535, 100, 200), r.InitPair(1, 1, 2))
		r.w.Bkgd(' ', curses.ColorPair(1))
		r.w.AttrOn(a)
		r.w.Box(0, 0)
		r.w.AttrOff(a)
		check(t, r.w.MvAddStr(1, 1, "abc"), r.w.MvChgat(1, 2, 1, a|curses.AttrBold), r.w.Refresh())
		r.wantPen(3, 11, "100/200")
		r.wantPen(1, 1, "1/2")
		r.wantPen(1, 2, "100/200 bold")
		r.w.Bkgd('.', a)
		check(t, r.w.Refresh())
		r.wantLines("┌──────────┐", "│abc.......│", "│..........│", "└──────────┘")
		r.wantPen(1, 1, "100/200")
		wantEqual(t, "Background", fmt.Sprint(r.w.Background()), fmt.Sprint('.', a))
	}
}

func TestDerivedWindowFollowsItsParent(t *testing.T) {
	r := newRig(t, "xterm", 4, 12)
	child := must(r.w.Derive(2, 4, 2, 8))
	check(t, r.w.Resize(3, 10))
	wantEqual(t, "the size while the parent is small", fmt.Sprint(child.Size()), "1 2")
	check(t, r.w.Resize(4, 12), child.MvAddStr(1, 0, "end"), r.w.Refresh())
	r.wantLines("", "", "", "        end")
}

func TestPadKeepsItsViewport(t *testing.T) {
	r := newRig(t, "xterm", 4, 12)
	pad := must(r.NewPad(1000, 40))
	for y := range 1000 {
		check(t, pad.MvPrintf(y, 0, "漢%d字", y))
	}
	wantError(t, pad.Refresh(), curses.ErrInvalid, "RefreshPad")
	wantError(t, pad.RefreshPad(0, 0, 0, 0, 4, 11), curses.ErrRange, "height 5")
	check(t, pad.RefreshPad(998, 1, 1, 2, 3, 6))
	r.wantLines("", "   998", "   999")
	check(t, pad.MvAddStr(999, 2, "new"), pad.Refresh())
	r.wantLines("", "   998", "   new")
}

func TestLinesOutsideUTF8(t *testing.T) {
	for _, locale := range []string{"LANG=C", "LC_ALL=POSIX", "LC_CTYPE=ru_RU.KOI8-R"} {
		r := newRig(t, "vt100", 3, 6, env(locale))
		r.w.Box(0, 0)
		check(t, r.w.MvAddStr(1, 1, "é漢q"), r.w.Refresh())
		r.wantLines("┌────┐", "│???q│", "└────┘")
		wantEqual(t, "bytes outside ASCII", strings.ContainsFunc(r.takeOutput(), func(r rune) bool { return r > '~' }), false)
	}
}

func TestSoftLabelsShowAtTheirRefresh(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 2, 72, curses.WithSoftLabels(curses.Labels44))
	labels := term.Screen().SoftLabels()
	if got := labels.AttrGet(); got != curses.AttrStandout {
		t.Errorf("labels start as %v, want standout", got)
	}
	labels.AttrSet(curses.AttrBold)
	if got := labels.AttrGet(); got != curses.AttrBold {
		t.Errorf("labels are %v, want bold", got)
	}
	if err := labels.Set(2, "日本語です", curses.AlignLeft); err != nil {
		t.Fatal(err)
	}
	term.Expect()
	if err := labels.Refresh(); err != nil {
		t.Fatal(err)
	}
	term.Expect("", "         日本語で")
}

func TestAmbiguousWide(t *testing.T) {
	const text = "α§\xffx"
	for locale, want := range map[string]int{"C.UTF-8": 7, "de_DE.ISO-8859-1": 4} {
		env := curses.WithEnv([]string{"LANG=" + locale})
		w := cursestest.New(t, "xterm-256color", 3, 12, env, curses.WithAmbiguousWide()).Screen().Stdscr()
		if err := w.AddStr(text); err != nil {
			t.Fatal(err)
		}
		if _, x := w.Cursor(); x != want || w.StringWidth(text) != want {
			t.Errorf("%s: drawn in %d columns and measured as %d, want %d", locale, x, w.StringWidth(text), want)
		}
	}
}

func TestAmbiguousWideBordersAreASCII(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 3, 4, curses.WithAmbiguousWide())
	w := term.Screen().Stdscr()
	w.Box(0, 0)
	if err := w.Refresh(); err != nil {
		t.Fatal(err)
	}
	term.Expect("+--+", "|  |", "+--+")
}

func TestRowOfCellsKeepsMarks(t *testing.T) {
	w := cursestest.New(t, "xterm-256color", 1, 6).Screen().Stdscr()
	row := [3]curses.Cell{{Rune: 'e', Marks: "\u0301", Attr: curses.AttrBold}, {Rune: 'か', Marks: "\u3099"}, {Rune: 'x'}}
	if err := w.MvAddCells(0, 0, row[:]); err != nil {
		t.Fatal(err)
	}
	var got [3]curses.Cell
	if n := w.InCells(got[:]); n != len(row) || got != row {
		t.Errorf("read %d cells, %v; want %v", n, got, row)
	}
}

// underPrompt returns a terminal of 5 lines, on which a shell has printed that many,
// with an inline screen of 3 that shows a, b and c.
func underPrompt(t *testing.T, term string, printed int) *cursestest.Terminal {
	terminal := cursestest.New(t, term, 5, 10, curses.WithInline(3))
	for n := range printed {
		terminal.Print(fmt.Sprintln("$", n))
	}
	w := terminal.Screen().Stdscr()
	check(t, w.AddStr("a\nb\nc"), w.Move(1, 0), w.Refresh())
	return terminal
}

// wantSession compares the lines that have scrolled off and those that show, joined by |.
func wantSession(t *testing.T, terminal *cursestest.Terminal, want string) {
	t.Helper()
	all := append(terminal.History(), terminal.Lines()...)
	wantEqual(t, "the session", strings.TrimRight(strings.Join(all, "|"), "|"), want)
}

func TestInlineScreenKeepsTheShellsHistory(t *testing.T) {
	for _, term := range []string{"xterm-256color", "tmux", "linux", "vt100"} {
		for printed, history := range map[int]string{1: "$ 0", 6: "$ 0|$ 1|$ 2|$ 3|$ 4|$ 5"} {
			t.Run(fmt.Sprint(term, "/", printed), func(t *testing.T) {
				terminal := underPrompt(t, term, printed)
				s := terminal.Screen()
				wantEqual(t, "the size", fmt.Sprint(s.Size()), "3 10")
				wantSession(t, terminal, history+"|a|b|c")
				check(t, s.Redraw())
				wantSession(t, terminal, history+"|a|b|c")

				check(t, s.Suspend())
				wantSession(t, terminal, history)
				terminal.Print("$ fg\n")
				check(t, s.Resume())
				wantSession(t, terminal, history+"|$ fg|a|b|c")

				terminal.Resize(7, 12)
				wantEqual(t, "the size", fmt.Sprint(s.Size()), "3 12")
				check(t, s.Close())
				terminal.Print("$ end")
				wantSession(t, terminal, history+"|$ fg|$ end")
			})
		}
	}
}

func TestOnlyCloseKeepsTheLastFrame(t *testing.T) {
	terminal := underPrompt(t, "xterm", 4)
	s := terminal.Screen()
	s.KeepLastFrame(true)
	check(t, s.Suspend(), s.Resume(), s.Close())
	terminal.Print("$ end")
	wantSession(t, terminal, "$ 0|$ 1|$ 2|$ 3|a|b|c|$ end")
}

func TestAnInlineScreenChangesItsHeightWithLockedCells(t *testing.T) {
	for _, height := range []int{2, 7} {
		term := cursestest.New(t, "xterm-256color", 10, 20, curses.WithInline(4))
		screen := term.Screen()
		term.Print("1\n2\n3\n4\n5\n$ run\n")
		show := func(text string, lines int) {
			for y := range lines {
				screen.Stdscr().MvAddStr(y, 0, text)
			}
			screen.Stdscr().Refresh()
		}
		show("old", 4)
		screen.SetInlineLines(height)
		screen.LockRegion(1, 10, height-1, 10, true)
		show("new", height)

		got := strings.Fields(strings.Join(append(term.History(), term.Lines()...), " "))
		want := strings.Fields("1 2 3 4 5 $ run" + strings.Repeat(" new", height))
		if !slices.Equal(got, want) {
			t.Errorf("at %d lines the terminal has %q, want %q", height, got, want)
		}
	}
}

func TestInlineSizes(t *testing.T) {
	wantEqual(t, "the size", fmt.Sprint(newRig(t, "xterm", 4, 9, curses.WithInline(50)).Size()), "4 9")
	for _, lines := range []int{0, -1} {
		_, err := curses.NewScreen(nil, new(strings.Builder), setUp(t, "xterm", 4, 9, curses.WithInline(lines))...)
		wantError(t, err, curses.ErrRange, "inline", fmt.Sprint(lines))
	}
}

func TestMousePositionsCountFromAnInlineScreensFirstLine(t *testing.T) {
	terminal := underPrompt(t, "xterm", 1)
	s := terminal.Screen()
	check(t, s.ReportMouse(true))
	wantLine := func(terminalLine, want int) {
		t.Helper()
		terminal.Type(fmt.Sprintf("\x1b[<0;1;%dM", terminalLine+1))
		wantEqual(t, "the line", must(s.ReadEvent(t.Context())).Mouse.Y, want)
	}
	wantLine(3, 2)
	wantLine(0, -1)
	check(t, s.Suspend())
	terminal.Print("$ fg\n")
	check(t, s.Resume())
	wantLine(3, 1)
}

func TestLastCornerMayBeAnyInt(t *testing.T) {
	r := newRig(t, "xterm", 4, 6)
	pad := must(r.NewPad(2, 2))
	pad.Bkgd('x', curses.AttrNormal)
	check(t, pad.RefreshPad(0, 0, 0, 0, math.MaxInt, math.MaxInt))
	r.wantLines("xx", "xx")
	wantError(t, pad.RefreshPad(0, 0, 2, 2, math.MinInt, math.MinInt), curses.ErrRange)
	wantError(t, pad.RefreshPad(0, 0, math.MaxInt, math.MaxInt, math.MinInt, math.MaxInt), curses.ErrRange)
	wantError(t, pad.CopyTo(r.w, 0, 0, 1, 1, math.MinInt, math.MinInt, false), curses.ErrRange)
}

func TestPadThatGrowsInStepsIsSeldomCopied(t *testing.T) {
	const steps, other, cellSize = 1000, 80, 16
	for name, size := range map[string]func(n int) (lines, cols int){
		"lines":   func(n int) (int, int) { return n, other },
		"columns": func(n int) (int, int) { return other, n },
	} {
		pad := must(openDiscarding(t, "xterm", 24, 80).NewPad(size(1)))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		for n := 1; n <= steps; n++ {
			check(t, pad.Resize(size(n)))
		}
		runtime.ReadMemStats(&after)
		if got := after.TotalAlloc - before.TotalAlloc; got > 10*steps*other*cellSize {
			t.Errorf("growing by %s allocates %d bytes", name, got)
		}
	}
}

// A narrow part of a pad scrolls by another method than one of a window, which is the model.
func TestPartsOfAPadScrollAsThoseOfAWindow(t *testing.T) {
	const lines, cols = 9, 14
	screen := newRig(t, "xterm", lines, cols)
	play := func(whole *curses.Window, seed uint64) (seen []string) {
		random := rand.New(rand.NewPCG(seed, 0))
		isPad := whole.Flags().Pad
		windows := []*curses.Window{whole}
		for len(windows) < 4 {
			parent := windows[random.IntN(len(windows))]
			height, width := parent.Size()
			y, x := random.IntN(height/3+1), random.IntN(width/2+1)
			windows = append(windows, must(parent.Derive(height-y-random.IntN(height/3+1), 1+random.IntN(width-x), y, x)))
		}
		read := func(w *curses.Window) {
			height, _ := w.Size()
			for y := range height {
				w.Move(y, 0)
				seen = append(seen, w.InStr(-1))
			}
		}
		show := func() {
			screen.w.Erase()
			screen.w.NoutRefresh()
			if isPad {
				check(t, whole.RefreshPad(0, 0, 0, 0, lines-1, cols-1))
			} else {
				whole.Touch()
				check(t, whole.Refresh())
			}
			for y := range lines {
				seen = append(seen, screen.vt.Line(y))
			}
		}
		for range 40 {
			w := windows[random.IntN(len(windows))]
			w.ScrollOK(true)
			for range 1 + random.IntN(8) {
				switch random.IntN(14) {
				case 0:
					w.Scroll(random.IntN(9) - 4)
				case 1:
					w.InsDelLn(random.IntN(5) - 2)
				case 2:
					w.SetScrollRegion(random.IntN(3), 3+random.IntN(6))
				case 3:
					read(w)
				case 4:
					w.CopyTo(windows[random.IntN(len(windows))], 0, 0, 1, 0, 2, 1, false)
				case 5:
					w.MoveDerived(random.IntN(2), random.IntN(4))
				case 6:
					w.Resize(lines-random.IntN(3), cols-random.IntN(9))
				case 7:
					show()
				default:
					w.Printf("%d漢\n%c", random.IntN(1000), 'a'+random.IntN(26))
				}
			}
		}
		read(whole)
		return seen
	}
	for seed := range uint64(200) {
		got, want := play(must(screen.NewPad(lines, cols)), seed), play(must(screen.NewWindow(lines, cols, 0, 0)), seed)
		if diff := vt.Diff(got, want); diff != "" {
			t.Fatalf("seed %d:\n%s", seed, diff)
		}
	}
}

func TestCookedEchoInAPadWhosePartHasScrolled(t *testing.T) {
	term := cursestest.New(t, "xterm", 3, 8)
	screen := term.Screen()
	screen.SetCooked(true)
	screen.SetEcho(true)
	pad := must(screen.NewPad(3, 8))
	pad.AddStr("1   a\n2   b\n3   c")
	pad.Move(0, 1)
	part := must(pad.Derive(3, 4, 0, 4))
	part.ScrollOK(true)
	part.Scroll(1)
	term.Type("xy\r")
	must(pad.GetCh())
	check(t, pad.RefreshPad(0, 0, 0, 0, 2, 7))
	term.Expect("1xy b", "2   c", "3")
}

// BenchmarkTallPad has calls whose time should not depend on the height of a pad.
func BenchmarkTallPad(b *testing.B) {
	const line = "one more line of a log\n"
	for name, call := range map[string]func(pad, part *curses.Window){
		"narrow part": func(_, part *curses.Window) { part.AddStr(line) },
		"narrow part, refreshed": func(_, part *curses.Window) {
			part.AddStr(line)
			part.NoutRefreshPad(0, 0, 0, 0, 20, 70)
		},
		"whole refreshed": func(pad, part *curses.Window) {
			part.AddStr(line)
			pad.NoutRefreshPad(0, 0, 0, 0, 20, 70)
		},
		"whole read from": func(pad, part *curses.Window) {
			part.AddStr(line)
			pad.Screen().UngetCh('k')
			pad.GetCh()
		},
		"whole asked and set": func(pad, part *curses.Window) {
			part.AddStr(line)
			pad.Size()
			pad.Move(pad.Cursor())
			pad.ScrollOK(pad.Flags().ScrollOK)
		},
		"resized": func(pad, _ *curses.Window) {
			lines, cols := pad.Size()
			pad.Resize(lines+1, cols)
			pad.Resize(lines, cols)
		},
	} {
		for _, height := range []int{200, 20000} {
			b.Run(fmt.Sprint(name, "/", height), func(b *testing.B) {
				pad := must(openDiscarding(b, "xterm", 24, 80).NewPad(height, 80))
				part := must(pad.Derive(0, 0, 0, 8))
				part.ScrollOK(true)
				for range height {
					part.AddStr(line)
				}
				for b.Loop() {
					call(pad, part)
				}
			})
		}
	}
}
