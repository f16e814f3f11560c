package curses_test

import (
	"strings"
	"testing"

	"github.com/purecurses/curses"
)

const family = "👨‍👩‍👧"

func TestWidthIsWhatDrawingUses(t *testing.T) {
	for text, want := range map[string]int{
		"": 0, "abc": 3, "漢字": 4, "e\u0301": 1, family: 2, "🇩🇪": 2, "❤️": 2, "\x1b": 2, "\u009b": 2, "\xff": 1, "a\u200bb": 2,
	} {
		r := newRig(t, "xterm", 2, 12)
		r.show(text, curses.AttrNormal)
		wantEqual(t, "the width of "+text, curses.StringWidth(text), want)
		wantEqual(t, "the cursor after "+text, r.vt.X, want)
	}
}

func TestClustersArriveWholeInPieces(t *testing.T) {
	const text = "e\u0301漢" + family + "🇩🇪🇫🇷1️⃣"
	byByte, byRune := newRig(t, "xterm", 2, 12), newRig(t, "xterm", 2, 12)
	for i := range len(text) {
		wantEqual(t, "the count", must(byByte.w.Write([]byte{text[i]})), 1)
	}
	for _, r := range text {
		check(t, byRune.w.AddCh(r, curses.AttrNormal))
	}
	for _, r := range []*rig{byByte, byRune} {
		check(t, r.w.Refresh())
		r.wantLines(text)
		got, _, err := r.w.MvInCh(0, 4)
		check(t, err, r.w.Move(0, 0))
		wantEqual(t, "the second column of a wide cell", got, family)
		wantEqual(t, "InStr", r.w.InStr(-1), text+" ")
	}
}

func TestNoHalfIsLeft(t *testing.T) {
	for name, c := range map[string]struct {
		edit func(w *curses.Window) error
		want string
	}{
		"overwriting the left":  {func(w *curses.Window) error { return w.MvAddStr(0, 2, "x") }, "一x 三"},
		"overwriting the right": {func(w *curses.Window) error { return w.MvAddStr(0, 3, "x") }, "一 x三"},
		"a wide one between":    {func(w *curses.Window) error { return w.MvAddStr(0, 1, "四") }, " 四 三"},
		"inserting":             {func(w *curses.Window) error { w.Move(0, 1); return w.InsStr("x") }, "x一二"},
		"deleting":              {func(w *curses.Window) error { w.Move(0, 1); w.DelCh(); return nil }, "二三"},
		"erasing":               {func(w *curses.Window) error { w.Move(0, 3); w.ClrToEOL(); return nil }, "一"},
		"a line":                {func(w *curses.Window) error { return w.MvVLine(0, 3, 0, 1) }, "一 │三"},
		"scrolling a part": {func(w *curses.Window) error {
			part := must(w.Derive(2, 2, 0, 1))
			part.ScrollOK(true)
			defer w.Touch()
			return part.Scroll(1)
		}, "    三"},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, "xterm", 2, 6)
			r.show("一二三", curses.AttrNormal)
			check(t, c.edit(r.w), r.w.Refresh())
			r.wantLines(c.want)
		})
	}
}

func TestWideCharacterAtAnEdge(t *testing.T) {
	r := newRig(t, "xterm", 3, 5)
	r.show("abcd漢字", curses.AttrNormal)
	over := must(r.NewWindow(1, 4, 1, 3))
	check(t, over.AddStr("x字"), over.Refresh())
	r.wantLines("abcd", "漢 x")
}

func TestClipping(t *testing.T) {
	r := newRig(t, "xterm", 3, 6)
	check(t, r.w.MvAddNStr(0, 0, "a漢字", 4), r.w.MvAddNStr(1, 2, "b\ncdefg", -1), r.w.MvAddNStr(2, 0, "0123456789", 99))
	check(t, r.w.AddNStr("more", -1), r.w.Refresh())
	r.wantLines("a漢", "  b^Jc", "012345")
}

func TestControlsAreShownByEveryCall(t *testing.T) {
	const name = "\x1b]0;\a\u009b\xff\x7f"
	r := newRig(t, "xterm", 6, 16)
	check(t, r.w.MvPrintf(0, 0, "%s", name), r.w.MvAddNStr(1, 0, name, -1), r.w.Move(2, 0), r.w.InsStr(name))
	check(t, r.w.Move(3, 0), errorOf(r.w.Write([]byte(name))), r.w.MvHLine(4, 0, '\x1b', 2), r.w.Move(5, 0))
	r.w.InsCh('\x1b', curses.AttrNormal)
	r.w.Bkgd('\x1b', curses.AttrNormal)
	check(t, r.w.Refresh())
	const shown = "^[]0;^G~[\ufffd^?"
	r.wantLines(shown, shown, shown, shown, "␛␛", "^[")
}

func TestLongestCluster(t *testing.T) {
	r := newRig(t, "xterm", 1, 4)
	wantError(t, r.w.AddStr("e"+strings.Repeat("\u0301", 500)+"x"), curses.ErrTooLarge, "256")
	check(t, r.w.Refresh())
	r.wantLines("e" + strings.Repeat("\u0301", 127) + "x")
}

func TestLastCellIsDrawnWithoutScrolling(t *testing.T) {
	for _, term := range []string{"xterm", "vt100", "ansi", "qansi", "vt52"} {
		r := newRig(t, term, 2, 3)
		n, err := r.w.Write([]byte("abcdefgh"))
		wantError(t, err, curses.ErrWindowFull)
		wantEqual(t, "the count", n, 6)
		check(t, r.w.Refresh())
		r.wantLines("abc", "def")
	}
}

func TestTerminalThatMeasuresEmojiOtherwise(t *testing.T) {
	for _, emojiWidth := range []int{1, 2} {
		r := newRig(t, "xterm", 2, 12)
		r.vt.RuneWidth = func(r rune) int {
			switch {
			case r == 0x200d:
				return 0
			case r > 0xffff:
				return emojiWidth
			}
			return 1
		}
		r.show("abcdefghijklmnop", curses.AttrNormal)
		check(t, r.w.MvAddStr(0, 1, family), r.w.MvAddStr(0, 10, family), r.w.Refresh())
		for x := 3; x < 10; x++ {
			wantEqual(t, "the text between", r.vt.Rows[0][x].Text, string(rune('a'+x)))
		}
		wantEqual(t, "the next line", r.vt.Line(1), "mnop")
	}
}
