package curses_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/vt"
)

func TestBatch(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	r.show("x", curses.ColorPair(1))
	r.takeWrites()
	mine := errors.New("mine")
	wantError(t, r.Batch(func() error {
		check(t, r.Batch(func() error { return r.InitPair(1, 1, 2) }), r.InitColor(1, 0, 0, 0))
		r.show("y", curses.ColorPair(1))
		r.wantQuiet()
		return mine
	}), mine)
	wantEqual(t, "the number of writes", len(r.takeWrites()), 1)
	r.wantLines("y")
	r.wantPen(0, 0, "1/2")
	wantEqual(t, "the changed slots", len(r.vt.Palette), 1)

	defer func() {
		wantEqual(t, "the panic", recover() == mine, true)
		r.wantPen(0, 0, "3/4")
	}()
	check(t, r.Batch(func() error {
		check(t, r.InitPair(1, 3, 4))
		panic(mine)
	}))
}

func TestFailedWriteIsReportedAndMadeGood(t *testing.T) {
	for _, failure := range []error{io.ErrClosedPipe, nil} {
		r := newColorRig(t, "xterm-256color")
		r.show("old", curses.AttrNormal)
		r.spoil = func([]byte) (int, error) { return 0, failure }
		err := r.Batch(func() error {
			r.show("new", curses.AttrNormal)
			return errors.Join(r.InitColor(1, 0, 0, 0), r.CursSet(curses.CursorHidden))
		})
		if failure == nil {
			failure = io.ErrShortWrite
		}
		wantError(t, err, failure)
		r.spoil = nil
		r.vt.Write([]byte("\x1b[3;3H\x1b[7mjunk"))
		check(t, r.Update())
		r.wantLines("new")
		r.wantPen(0, 0, "7/0")
		wantEqual(t, "the slot and the cursor are set", len(r.vt.Palette) == 1 && !r.vt.Modes[vt.ModeCursor], true)
	}
}

func TestRedrawnLinesAreScrolled(t *testing.T) {
	line := func(n int) string { return strings.Repeat(fmt.Sprint(n*n*7919, " "), 20)[:39] }
	for _, term := range []string{"xterm-256color", "screen", "ansi", "vt100"} {
		r := newRig(t, term, 24, 40)
		for i, top := range []int{10, 11, 13, 12} {
			r.w.Erase()
			want := []string{"title"}
			for y := range 22 {
				want = append(want, strings.TrimSpace(line(top+y)))
			}
			want = append(want, "status")
			r.show(strings.Join(want, "\n"), curses.AttrNormal)
			r.wantLines(want...)
			if sent := r.takeOutput(); i > 0 && len(sent) > 130 {
				t.Errorf("%s: going to line %d took %q", term, top, sent)
			}
		}
	}
}

func TestOnlyLargeUpdatesAreSynchronized(t *testing.T) {
	for term, want := range map[string]bool{"foot": true, "xterm": false, "tmux": false} {
		r := newRig(t, "xterm-256color", 24, 80, curses.WithTerm(term))
		r.takeOutput()
		r.show(strings.Repeat("many words ", 150), curses.AttrNormal)
		sent := r.takeOutput()
		wantEqual(t, term+" is synchronized", strings.HasPrefix(sent, "\x1b[?2026h") && strings.HasSuffix(sent, "\x1b[?2026l"), want)
		r.show("x", curses.AttrNormal)
		wantWithout(t, r.takeOutput(), "2026")
	}
}

// scribble makes one random change to a screen.
func scribble(random *rand.Rand, s *curses.Screen) {
	texts := []string{
		"a", "word ", "        ", "=========", "漢字", "e\u0301", family, "❤️", "▀▄", "\n", "\t", "──", "the quick brown fox jumps",
	}
	color := func() curses.Color {
		return []curses.Color{-1, 0, 1, 4, 7, curses.Indexed(9), curses.Indexed(200), curses.RGB(9, 9, 9), curses.RGB(0, 200, 0)}[random.IntN(9)]
	}
	a := []curses.Attr{0, 0, curses.ColorPair(curses.Pair(random.IntN(4))), curses.ColorAttr(color(), color())}[random.IntN(4)]
	a |= curses.Attr(random.Uint64()&random.Uint64()&random.Uint64()) &^ curses.AttrColor
	a &^= curses.AttrInvis // the SGR 9 of qansi, which the emulator takes for strike
	w := s.Stdscr()
	lines, cols := w.Size()
	// Refusals are part of the game, so errors do not count.
	w.Move(random.IntN(lines), random.IntN(cols))
	switch random.IntN(24) {
	case 0:
		w.InsDelLn(random.IntN(7) - 3)
	case 1, 2:
		w.SetScrollRegion(random.IntN(3), lines-1-random.IntN(3))
		w.Scroll(random.IntN(5) - 2)
	case 3:
		w.ClrToEOL()
	case 4:
		w.BkgdSet(' ', a)
		w.ClrToBot()
	case 5:
		w.Chgat(random.IntN(cols), a)
	case 6:
		w.DelCh()
	case 7:
		s.InitPair(curses.Pair(random.IntN(4)), color(), color())
	case 8:
		s.FreePair(curses.Pair(random.IntN(4)))
	case 9:
		s.InitColor(color(), random.IntN(1000), 0, random.IntN(1000))
	case 10:
		if random.IntN(4) == 0 {
			s.AssumeDefaultColors(color(), color())
		}
	default:
		w.AttrSet(a)
		for range 1 + random.IntN(6) {
			w.AddStr(texts[random.IntN(len(texts))])
		}
	}
}

func TestIncrementalDrawingEqualsARepaint(t *testing.T) {
	for _, term := range []string{
		"xterm", "xterm-16color", "xterm-256color", "xterm-direct", "tmux-256color", "screen", "putty-256color",
		"rxvt-unicode-256color", "linux", "ansi", "qansi", "vt100", "vt220", "vt52",
	} {
		t.Run(term, func(t *testing.T) {
			for seed := range uint64(24) {
				random := rand.New(rand.NewPCG(seed, 0))
				opts := []curses.Option{nil, truecolor(), env("NO_COLOR=1"), env("LANG=C"), curses.WithSoftPalette(), nil}
				if strings.HasSuffix(term, "ansi") { // the emulator lacks their line characters
					opts[3] = nil
				}
				r := newRig(t, term, 2+random.IntN(12), 3+random.IntN(50), opts[seed/2%6])
				r.vt.CRLF = seed%2 == 1
				r.w.ScrollOK(true)
				r.StartColor()
				r.UseDefaultColors()
				for frame := range 60 {
					for range random.IntN(6) {
						scribble(random, r.Screen)
					}
					check(t, r.w.Refresh())
					sent := r.takeOutput()
					r.w.Touch()
					check(t, r.w.Refresh())
					if r.wantQuiet(); frame%6 < 5 {
						continue
					}
					incremental := r.vt.Picture()
					check(t, r.Redraw())
					if diff := vt.Diff(incremental, r.vt.Picture()); diff != "" {
						t.Fatalf("seed %d, frame %d, after %q:\n%s", seed, frame, sent, diff)
					}
				}
			}
		})
	}
}

func TestLockRegion(t *testing.T) {
	r := newRig(t, "xterm-256color", 3, 8)
	check(t, r.w.AddStr("12345678a漢字xyz"), r.w.Refresh())
	check(t, r.LockRegion(1, 2, math.MaxInt, 2, true), r.w.Refresh())
	check(t, r.Send("\x1b[2;3H##\x1b[3;3H##"), r.w.Refresh())
	r.wantLines("12345678", "a ## xyz", "  ##")

	r.w.ScrollOK(true)
	check(t, r.w.Scroll(-1), r.w.Refresh())
	r.wantLines("", "12##5678", "a ## xyz")
	r.w.Clear()
	check(t, r.w.MvAddStr(1, 0, "under it"), r.w.Refresh(), r.Redraw())
	r.wantLines("", "un##r it", "  ##")

	check(t, r.LockRegion(0, 0, 2, math.MaxInt, false), r.Update())
	r.wantLines("", "under it", "  ##")
	check(t, r.LockRegion(math.MaxInt, math.MaxInt, math.MaxInt, math.MaxInt, true))
	wantError(t, r.LockRegion(0, -1, 1, 1, true), curses.ErrRange, "0,-1")
	check(t, r.LockRegion(1, 0, 1, 1, true), r.Suspend(), r.Resume())
	r.wantLines("", "under it", "")
}
