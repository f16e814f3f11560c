package curses_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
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

func TestLinkIsSentInASCII(t *testing.T) {
	// The second byte of Ü is ST outside UTF-8.
	for _, locale := range []string{"C.UTF-8", "de_DE.ISO-8859-1"} {
		r := newRig(t, "xterm", 2, 10, env("LANG="+locale))
		check(t, r.w.SetLink("file:///Über/漢%20;"))
		r.show("a", curses.AttrNormal)
		wantContains(t, r.takeOutput(), "\x1b]8;id=1;file:///%C3%9Cber/%E6%BC%A2%20;\x1b\\")
		r.wantLines("a")
	}
}

func TestRefusedLinkKeepsTheLastOne(t *testing.T) {
	r := newRig(t, "xterm", 2, 10)
	longest := strings.Repeat("a", 2048)
	check(t, r.w.SetLink(longest), r.w.SetLink("kept"))
	wantError(t, r.w.SetLink(longest+"a"), curses.ErrTooLarge)
	for _, url := range []string{"a\x1b\\", "a\a", "a\n", "a\x7f", "a\u009c", "a\x9c"} {
		wantError(t, r.w.SetLink(url), curses.ErrInvalid)
	}
	r.show("a", curses.AttrNormal)
	r.wantPen(0, 0, "default/default link=kept")
}

func TestLinkStaysWithItsCell(t *testing.T) {
	r := newRig(t, "xterm", 3, 10)
	r.w.ScrollOK(true)
	check(t, r.w.SetLink("there"), r.w.MvAddStr(1, 0, "a"), r.w.SetLink(""), r.w.AddStr("b"), r.w.Refresh())
	wantAt := func(y, x int) {
		t.Helper()
		r.wantPen(y, x, "default/default link=there")
		r.wantPen(y, x+1, "default/default")
	}
	check(t, r.w.Scroll(1), r.w.Refresh())
	wantAt(0, 0)
	check(t, r.Redraw())
	wantAt(0, 0)

	other := must(r.NewWindow(3, 10, 0, 0))
	check(t, r.w.OverwriteTo(other))
	r.w.Erase()
	check(t, r.w.Refresh(), other.Refresh())
	wantAt(0, 0)
}

func TestAMillionLinksDoNotGrow(t *testing.T) {
	if testing.Short() {
		t.Skip("takes seconds")
	}
	r := newRig(t, "xterm", 4, 10)
	r.w.ScrollOK(true)
	heapAfter := func(from, to int) int {
		for n := from; n < to; n++ {
			check(t, r.w.SetLink("https://example.com/"+strconv.Itoa(n)), r.w.AddStr("\nline"))
			if n%1000 == 999 {
				check(t, r.w.Refresh())
				r.takeWrites()
			}
		}
		return liveBytes()
	}
	before := heapAfter(0, 100_000)
	after := heapAfter(100_000, 1_000_000)
	if after > before+1<<20 {
		t.Errorf("the heap grew from %d to %d bytes", before, after)
	}
	r.wantPen(3, 0, "default/default link=https://example.com/999999")
}

// writeANSI draws text through a new writer, and refreshes.
func writeANSI(r *rig, text string) {
	r.t.Helper()
	_, err := io.WriteString(curses.NewANSIWriter(r.w), text)
	check(r.t, err, r.w.Refresh())
}

func TestANSILayout(t *testing.T) {
	for _, c := range []struct {
		name, text string
		want       []string
	}{
		{"line ends", "a\r\nb\nc", []string{"a", "b", "c"}},
		{"return erases nothing", "loading\rok\n", []string{"okading"}},
		{"progress", "10%..\r\x1b[K99%\rdone\x1b[K\n", []string{"done"}},
		{"erasing", "abcd\b\b\x1b[1K\nab\x1b[2Kc", []string{"   d", "  c"}},
		{"tabs erase nothing", "abcdefghi\rx\ty\t\tz", []string{"xbcdefghyz"}},
		{"wrapping", "0123456789ab", []string{"0123456789", "ab"}},
		{"a full line and a newline", "0123456789\na", []string{"0123456789", "a"}},
		{"a full line and a return", "0123456789\x1b[K\ra", []string{"a123456789"}},
		{"a full last line", "a\nb\n0123456789", []string{"a", "b", "0123456789"}},
		{"scrolling", "a\nb\nc\nd", []string{"b", "c", "d"}},
		{"a wide character at the end", "012345678漢a", []string{"012345678", "漢a"}},
		{"a mark at the end", "012345678e\x1b[m\x1b[K\u0301a", []string{"012345678e\u0301", "a"}},
		{"an emoji that grows at the end", "012345678❤\ufe0fa", []string{"012345678", "❤\ufe0fa"}},
		{"a mark alone", "\u0301a", []string{"a"}},
		{"invalid UTF-8", "a\xffb", []string{"a\ufffdb"}},
		{"a spinner", "⠙\x1b[1G\x1b[0K⠹\x1b[G\x1b[Kadded", []string{"added"}},
		{"right and left", "a\x1b[4C50%\x1b[3D99\x1b[0C!", []string{"a    99%!"}},
		{"far moves", "\x1b[99999999999999999999Ca\x1b[9999999Db\x1b[999Ac\x1b[999Bd", []string{"bc       a", "", "  d"}},
		{"columns", "\x1b[5Ga\x1b[2`b\x1b[99Gc", []string{" b  a    c"}},
		{"tab stops", "\x1b[Iab\x1b[Zc\x1b[9Zd", []string{"d       cb"}},
		{"bars of two lines", "a 1%\nb 1%\n\x1b[2A\x1b[2Ka ok\n\x1b[2Kb 9%\n", []string{"a ok", "b 9%"}},
		{"bars that have scrolled", "x\na 1\nb 1\n\x1b[2Fa 2\x1b[Eb 2\r\x1bMA", []string{"A 2", "b 2"}},
		{"erasing below", "abc\nd\ne\x1b[2A\x1b[J", []string{"a"}},
		{"saving the cursor", "a\x1b7\nb\x1b8c\x1b[s\n\nd\x1b[ue", []string{"ace", "b", "d"}},
		{"restoring what was not saved", "a\x1b8b\x1b[1;5s\x1b[?u\x1b[uc", []string{"abc"}},
		{"editing a line", "abcdef\r\x1b[2P\x1b[C\x1b[3@x\x1b[2C\x1b[2X", []string{"cx    f"}},
		{"repeating", "=\x1b[3b漢\x1b[be\u0301\x1b[2b\n\x1b[5b", []string{"====漢漢e\u0301e\u0301", "e\u0301"}},
		{"line characters", "\x1b(0\x0flqkA~\x1b(Bq\x1b)0\x0ex\x0fx", []string{"┌─┐A·q│x"}},
		{"a reset", "\x1b(0q\x1bcq", []string{"─q"}},
		{"wrapping off", "\x1b[?25;7l0123456789ab\n\x1b[40Cc\r\x1b[?7h0123456789d", []string{"0123456789", "0123456789", "d"}},
		{"other sequences", "a\x1b[2J\x1b[H\x1b]0;title\a\x1bc\ab", []string{"ab"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := newRig(t, "xterm", 3, 10)
			r.w.ScrollOK(true)
			writeANSI(r, c.text)
			r.wantLines(c.want...)
		})
	}
}

func TestANSIOverstrike(t *testing.T) {
	const bold, underline = curses.AttrBold, curses.AttrUnderline
	for text, want := range map[string]curses.Cell{
		"a\ba":             {Rune: 'a', Attr: bold},
		"_\ba":             {Rune: 'a', Attr: underline},
		"a\b_":             {Rune: 'a', Attr: underline},
		"_\ba\ba":          {Rune: 'a', Attr: bold | underline},
		"_\b_":             {Rune: '_', Attr: bold},
		"e\u0301\be\u0301": {Rune: 'e', Marks: "\u0301", Attr: bold},
		"漢\b漢":             {Rune: '漢', Attr: bold},
		"漢\b\b漢":           {Rune: '漢', Attr: bold},
		"_\b漢":             {Rune: '漢', Attr: underline},
		"__\b\b漢":          {Rune: '漢', Attr: underline},

		// These only replace.
		"+\bo":              {Rune: 'o'},
		"11\b\b1":           {Rune: '1'},
		"_\b \b_":           {Rune: '_'},
		"a\b\x1b[Ka":        {Rune: 'a'},
		"a\x1b[Da":          {Rune: 'a'},
		"\x1b[3ma\b\x1b[ma": {Rune: 'a'},
	} {
		r := newRig(t, "xterm", 1, 6)
		writeANSI(r, text+"z")
		got := make([]curses.Cell, 2)
		check(t, r.w.Move(0, 0))
		r.w.InCells(got)
		wantEqual(t, fmt.Sprintf("%q", text), [2]curses.Cell(got), [2]curses.Cell{want, {Rune: 'z'}})
	}
}

func TestANSIWriterComesBackFromBelowAFullWindow(t *testing.T) {
	r := newRig(t, "xterm", 2, 6)
	writer := curses.NewANSIWriter(r.w)
	wantError(t, errorOf(io.WriteString(writer, "a 1%\nb 1%\nc 1%\n")), curses.ErrWindowFull)
	check(t, errorOf(io.WriteString(writer, "\x1b[3Aa 2\nb 2")))
	wantError(t, errorOf(io.WriteString(writer, "\r\x1b[B\x1b[2Kc 2")), curses.ErrWindowFull)
	check(t, errorOf(io.WriteString(writer, "\x1b[FB")), r.w.Refresh())
	r.wantLines("a 2%", "B 2%")
}

func TestANSIWriterGoesOnInAPadThatHasGrown(t *testing.T) {
	r := newRig(t, "xterm", 3, 4)
	pad := must(r.NewPad(1, 4))
	writer := curses.NewANSIWriter(pad)
	check(t, errorOf(io.WriteString(writer, "abcd")), pad.Resize(2, 4))
	wantError(t, errorOf(io.WriteString(writer, "e\n")), curses.ErrWindowFull)
	check(t, pad.Resize(3, 4), errorOf(io.WriteString(writer, "f")), pad.RefreshPad(0, 0, 0, 0, 2, 3))
	r.wantLines("abcd", "e", "f")
}

func TestANSIWriterStaysInItsWindowAndRegion(t *testing.T) {
	r := newRig(t, "xterm", 6, 6)
	r.w.Bkgd('.', curses.AttrNormal)
	pane := must(r.w.Derive(4, 4, 1, 1))
	pane.Bkgd(' ', curses.AttrNormal)
	pane.ScrollOK(true)
	check(t, pane.AddStr("top"), pane.MvAddStr(3, 0, "end"), pane.SetScrollRegion(1, 2), pane.Move(1, 0))
	must(io.WriteString(curses.NewANSIWriter(pane), "\x1b[9Bx\x1b[9A\x1b[9D\x1b[Jab\x1b[9@\x1b[9Cc\x1b[9B\x1b[9Gd"))
	check(t, r.w.Refresh())
	r.wantLines("......", ".top .", ".ab c.", ".   d.", ".end .", "......")
}

func TestTwoANSIWritersKeepTheirOwnStyles(t *testing.T) {
	r := newRig(t, "xterm", 2, 4)
	stdout, stderr := curses.NewANSIWriter(r.w), curses.NewANSIWriter(r.w)
	must(io.WriteString(stdout, "\x1b[1ma"))
	must(io.WriteString(stderr, "\x1b[4mb"))
	must(io.WriteString(stdout, "cd"))
	must(io.WriteString(stderr, "e"))
	check(t, r.w.AddStr("f"), r.w.Refresh())
	r.wantLines("abcd", "ef")
	r.wantPen(0, 2, "default/default bold")
	r.wantPen(1, 0, "default/default underline")
	r.wantPen(1, 1, "default/default")
}

func TestDrawingWithTheExtrasDoesNotAllocate(t *testing.T) {
	s := openDiscarding(t, "xterm-direct", 10, 20)
	w := s.Stdscr()
	w.ScrollOK(true)
	w.SetWrap(false)
	writer := curses.NewANSIWriter(w)
	output := []byte("\x1b[1;31mé漢\x1b[3b\x1b[mb\bb\x1b(0q\x1b(B\x1b[K\n")
	draw := func() {
		w.Erase()
		w.AttrOn(curses.ColorAttr(curses.ColorRed, curses.ColorInherit))
		w.AddStr("a line that is longer than the window\n")
		writer.Write(output)
		w.Tint(curses.ColorBlue, 0.5)
	}
	draw()
	for stack, n := range allocationsOf(draw) {
		t.Errorf("%d allocations at\n%s", n, stack)
	}
}

func TestANSIColors(t *testing.T) {
	const text = "\x1b[1;31ma\x1b[0;38;5;208mb\x1b[48:2::0:0:255mc\x1b[0;96md\x1b[me"
	for term, want := range map[string][]string{
		"xterm-256color": {"1/default bold", "208/default", "208/21", "14/default", "default/default"},
		"xterm":          {"1/default bold", "1/default", "7/4", "6/default", "default/default"},
	} {
		r := newColorRig(t, term)
		check(t, r.UseDefaultColors())
		writeANSI(r, text)
		for x, pen := range want {
			r.wantPen(0, x, pen)
		}
	}
}

func TestANSIUnderlinesAndLinks(t *testing.T) {
	r := newColorRig(t, "tmux-256color")
	check(t, r.UseDefaultColors(), r.w.SetLink("own"))
	r.w.SetUnderlineColor(curses.Indexed(20))
	writeANSI(r, "\x1b[4:3;58;5;99m\x1b]8;;new\aa\x1b[0;21mb\x1b]8;;bad\u009c\ac\x1b]8;;open\a\x1b[58;5;1m")
	check(t, r.w.AddCh('d', curses.AttrUnderline), r.w.Refresh())
	r.wantPen(0, 0, "default/default underline curly underline-color=99 link=new")
	r.wantPen(0, 1, "default/default underline double underline-color=20 link=new")
	r.wantPen(0, 2, "default/default underline double underline-color=20 link=own")
	r.wantPen(0, 3, "default/default underline underline-color=20 link=own")
}

func TestANSIDefaultsAreTheWindows(t *testing.T) {
	r := newColorRig(t, "xterm")
	check(t, r.InitPair(1, curses.ColorYellow, curses.ColorBlue))
	r.w.Bkgd(' ', curses.ColorPair(1))
	r.w.AttrSet(curses.AttrBold)
	writeANSI(r, "\x1b[31ma\x1b[0;42mb\x1b[mc\n\x1b[4;41m\x1b[Kd")
	r.wantPen(0, 0, "1/4 bold")
	r.wantPen(0, 1, "3/2 bold")
	r.wantPen(0, 2, "3/4 bold")
	_, erased, _ := r.w.MvInCh(1, 11)
	wantEqual(t, "an erased cell", erased, curses.ColorAttr(curses.ColorYellow, curses.ColorRed))
	wantEqual(t, "the window's attributes", r.w.AttrGet(), curses.AttrBold)
}

func TestANSIWriterAtTheEndOfAWindow(t *testing.T) {
	r := newRig(t, "xterm", 1, 4)
	writer := curses.NewANSIWriter(r.w)
	for _, text := range []string{"abcdef", "\x1b[1m\rg"} {
		n, err := io.WriteString(writer, text)
		wantError(t, err, curses.ErrWindowFull)
		wantEqual(t, "the bytes taken", n, len(text))
	}
	check(t, r.w.Move(0, 1))
	must(io.WriteString(writer, "x"))
	check(t, r.w.AddStr("y"), r.w.Refresh())
	r.wantLines("axyd")
	r.wantPen(0, 1, "default/default bold")
	r.wantPen(0, 2, "default/default")
}

func TestANSIWriterScrollsOnlyTheRegion(t *testing.T) {
	r := newRig(t, "xterm", 4, 6)
	r.w.ScrollOK(true)
	check(t, r.w.MvAddStr(3, 0, "bar"), r.w.SetScrollRegion(1, 2), r.w.Move(0, 0))
	writeANSI(r, "a\nb\nc\nd")
	r.wantLines("a", "c", "d", "bar")
}

func TestANSIWriterWithoutAScreen(t *testing.T) {
	closed := newRig(t, "xterm", 1, 1)
	check(t, closed.Close())
	for _, w := range []*curses.Window{nil, {}, closed.w} {
		wantError(t, errorOf(io.WriteString(curses.NewANSIWriter(w), "a")), curses.ErrClosed)
	}
}

// drawInPieces returns what a small screen sends for a text, and its cells and cursor.
func drawInPieces(t *testing.T, text []byte, pieceSize, cols int, scrolls bool) (sent, state string) {
	var out strings.Builder
	s, err := curses.NewScreen(nil, &out, setUp(t, "tmux-256color", 3, cols, truecolor())...)
	check(t, err)
	defer s.Close()
	w := s.Stdscr()
	w.ScrollOK(scrolls)
	check(t, s.StartColor(), w.Refresh())
	out.Reset()

	writer := curses.NewANSIWriter(w)
	for piece := range slices.Chunk(text, pieceSize) {
		_, err = writer.Write(piece)
		if err != nil && !errors.Is(err, curses.ErrWindowFull) {
			t.Fatal(err)
		}
	}
	check(t, w.Refresh())
	y, x := w.Cursor()
	state = fmt.Sprintln(y, x, err)
	for i := range 3 * cols {
		state += fmt.Sprintln(w.MvInCh(i/cols, i%cols))
	}
	return out.String(), state
}

var (
	// drawing matches what the renderer sends of its own to draw a frame: moves,
	// erasing, styles, links, autowrap and the cursor's visibility.
	drawing = regexp.MustCompile(`\x1b\[[0-9;:]*[@A-HJKXdm]|\x1b\[\?(7|25)[hl]|\x1b\[34h|\x1bM|` +
		`\x1b\]8;[^\pC]*(\x1b\\|\a)|[\r\n\x08\x0f]`)
	control = regexp.MustCompile(`\p{Cc}`)
)

func FuzzANSIWriter(f *testing.F) {
	for _, text := range []string{
		"\x1b[01;31m\x1b[Kmatch\x1b[m\x1b[K\r\n\tnext\n\n\nlast",
		"\x1b[4:3;58:2::1:2:3;48;5;9mcurly\x1b[K\x1b]8;;https://example.com\x1b\\link\x1b]8;;\a.",
		"abcd❤\ufe0f👩\u200d👩\u200d👧🇩🇪🇫e\u0301漢\b\u0301का1\ufe0f\u20e3\u0600a",
		"\x1b]52;c;eA==\a\x1bP$qm\x1b\\\x1b[6n\x1bc\u009b2J\x9b2J\xe6\xbc\x1b]8;;a\u009cb\x05\ax",
		"a" + strings.Repeat("\u0301", 200) + "b",
		"a\ba_\b漢\b\b漢\x1b[9b\x1b7\n\n\n\n\x1b[2A\x1b[3C\x1b(0q\x1b8\x1b[J\x1b[2@\x1b[P\x1b[?7l漢漢\t\x1b[Z\x1b[Bx",
	} {
		for cols := range uint8(6) {
			f.Add([]byte(text), cols, cols, cols%2 == 0)
		}
	}
	f.Fuzz(func(t *testing.T, text []byte, pieceSize, width uint8, scrolls bool) {
		cols := 1 + int(width%12)
		wantSent, wantState := drawInPieces(t, text, len(text)+1, cols, scrolls)
		for _, size := range []int{1, 2 + int(pieceSize)} {
			sent, state := drawInPieces(t, text, size, cols, scrolls)
			if sent != wantSent || state != wantState {
				t.Fatalf("in pieces of %d bytes it sends %q for\n%s\nbut whole %q for\n%s", size, sent, state, wantSent, wantState)
			}
		}
		shown := drawing.ReplaceAllString(wantSent, "")
		if control.MatchString(shown) || shown != strings.ToValidUTF8(shown, "") {
			t.Errorf("more than text reaches the terminal: %q", shown)
		}
	})
}

// The fuzzer is slow to come upon whole sequences, so this test joins them at random.
func TestANSISequencesMayBeSplitAnywhere(t *testing.T) {
	pieces := strings.Fields("a a _ ab 漢 ❤ \ufe0f \u0301 🇩 \b \b \b \x0e \x0f \x1b(0 \x1b(B \x1b7 \x1b8 \x1bM \x1bc")
	pieces = append(pieces, " ", "\n", "\r", "\t")
	for sequence := range strings.FieldsSeq("A 2B C 9C D 3G E F I Z 2b K 1K J 2X @ P s u ?7l ?7h 41m m") {
		pieces = append(pieces, "\x1b["+sequence)
	}
	random := rand.New(rand.NewPCG(1, 0))
	for i := range 500 {
		var text []byte
		for range 40 {
			text = append(text, pieces[random.IntN(len(pieces))]...)
		}
		cols, scrolls := 1+i%7, i%2 == 0
		_, want := drawInPieces(t, text, len(text), cols, scrolls)
		_, got := drawInPieces(t, text, 1, cols, scrolls)
		if got != want {
			t.Fatalf("%q in %d columns gives\n%s\nbyte by byte, but whole\n%s", text, cols, got, want)
		}
	}
}

func BenchmarkANSIWriter(b *testing.B) {
	s, err := curses.NewScreen(nil, io.Discard, setUp(b, "xterm-256color", 50, 200)...)
	check(b, err)
	defer s.Close()
	s.Stdscr().ScrollOK(true)
	writer := curses.NewANSIWriter(s.Stdscr())
	line := []byte("\x1b[33m07351bb\x1b[m \x1b[1;32m(main)\x1b[m Update the count of allocations at startup\n")
	b.SetBytes(int64(len(line)))
	b.ReportAllocs()
	for b.Loop() {
		must(writer.Write(line))
	}
}

func ExampleNewANSIWriter() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm-256color"), curses.WithSize(5, 40))
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()
	w := screen.Stdscr()

	// The writer can also be the Stdout and Stderr of an exec.Cmd.
	fmt.Fprint(curses.NewANSIWriter(w), "testing 50%\r\x1b[K\x1b[1;32mok\x1b[m\n")

	_, attr, _ := w.MvInCh(0, 0)
	fmt.Println(strings.TrimSpace(w.InStr(-1)), attr)
	// Output: ok bold|green on default
}

func TestMarkThatTakesAColumnMovesNoOtherLetter(t *testing.T) {
	r := newRig(t, "linux", 3, 10)
	r.vt.RuneWidth = func(rune) int { return 1 }
	r.w.AddStr("ae\u0301cdefghij" + "12345678e\u03010" + "last")
	check(t, r.w.Refresh())
	r.wantLines("aecdefghij", "12345678e0", "last")
}

func TestTextIsCutWithWrappingOff(t *testing.T) {
	calls := map[string]func(w *curses.Window, text string) error{
		"AddStr": (*curses.Window).AddStr,
		"Printf": func(w *curses.Window, text string) error { return w.Printf("%s", text) },
		"AddCh": func(w *curses.Window, text string) (err error) {
			for _, r := range text {
				err = errors.Join(err, w.AddCh(r, curses.AttrNormal))
			}
			return err
		},
		"Write": func(w *curses.Window, text string) (err error) {
			for _, b := range []byte(text) {
				err = errors.Join(err, errorOf(w.Write([]byte{b})))
			}
			return err
		},
		"ANSI": func(w *curses.Window, text string) error {
			return errorOf(io.WriteString(curses.NewANSIWriter(w), text))
		},
	}
	for text, want := range map[string][]string{
		"abcdefgh\nijklmnop":    {"abcde", "ijklm"},
		"abcde\nf":              {"abcde", "f"},
		"abcdefgh\rx":           {"xbcde"},
		"abcd漢e\n漢字漢":           {"abcd", "漢字"},
		"abcde\u0301f\u0302\ng": {"abcde\u0301", "g"},
		"abcd❤\ufe0fe":          {"abcd"},
		"a\tb\tc\nd":            {"a", "d"},
		"abcde\bx":              {"abcdx"},
		"abcdefg\bx":            {"abcde"},
	} {
		for name, draw := range calls {
			t.Run(name+"/"+text, func(t *testing.T) {
				r := newRig(t, "xterm", 2, 5)
				r.w.SetWrap(false)
				check(t, draw(r.w, text), r.w.Refresh())
				r.wantLines(want...)
			})
		}
	}
}

func TestAMoveEndsTheDroppingOfText(t *testing.T) {
	r := newRig(t, "xterm", 3, 5)
	r.w.SetWrap(false)
	check(t, r.w.AddStr("abcdefg"))
	r.w.ClrToEOL()
	check(t, r.w.AddNStr("h", -1), r.w.MvAddNStr(1, 0, "ijklm", -1), r.w.AddStr("n\x01"))
	check(t, r.w.MvAddStr(2, 0, "opqrst"), r.w.MvAddStr(2, 4, "uv"), r.w.Refresh())
	r.wantLines("abcde", "ijklm", "opqru")

	r.w.SetWrap(true)
	check(t, r.w.MvAddStr(0, 4, "12"), r.w.Refresh())
	r.wantLines("abcd1", "2jklm", "opqru")
}

func TestColorInherit(t *testing.T) {
	const red, green, yellow, blue = curses.ColorRed, curses.ColorGreen, curses.ColorYellow, curses.ColorBlue
	redText := curses.ColorAttr(red, curses.ColorInherit)
	onGreen := curses.ColorAttr(curses.ColorInherit, green)
	redOnBlue := curses.ColorAttr(red, blue)
	withAttr := func(draw func(w *curses.Window)) func(*curses.Window) {
		return func(w *curses.Window) {
			w.AttrSet(redText)
			draw(w)
		}
	}
	for name, c := range map[string]struct {
		draw func(w *curses.Window)
		want curses.Attr
	}{
		"AddCh":      {func(w *curses.Window) { w.AddCh('a', redText) }, redOnBlue},
		"wide":       {func(w *curses.Window) { w.AddCh('漢', onGreen) }, curses.ColorAttr(yellow, green)},
		"InsCh":      {func(w *curses.Window) { w.InsCh('a', redText) }, redOnBlue},
		"Chgat":      {func(w *curses.Window) { w.Chgat(1, redText|curses.AttrBold) }, redOnBlue | curses.AttrBold},
		"AddCells":   {func(w *curses.Window) { w.AddCells([]curses.Cell{{Rune: 'a', Attr: redText}}) }, redOnBlue},
		"HLineCell":  {func(w *curses.Window) { w.HLineCell(curses.Cell{Attr: redText}, 1) }, redOnBlue},
		"Bkgd":       {func(w *curses.Window) { w.Bkgd(' ', redText) }, redOnBlue},
		"AddStr":     {withAttr(func(w *curses.Window) { w.AddStr("a") }), redOnBlue},
		"AddNStr":    {withAttr(func(w *curses.Window) { w.AddNStr("é", 1) }), redOnBlue},
		"Box":        {withAttr(func(w *curses.Window) { w.Box(0, 0) }), redOnBlue},
		"plain rune": {withAttr(func(w *curses.Window) { w.AddCh('a', curses.AttrNormal) }), redOnBlue},
		"two levels": {withAttr(func(w *curses.Window) { w.AddCh('a', onGreen) }), curses.ColorAttr(red, green)},
		"both sides": {func(w *curses.Window) {
			w.AddCh('a', curses.ColorAttr(curses.ColorInherit, curses.ColorInherit))
		}, curses.ColorPair(1)},
		"AttrOn": {func(w *curses.Window) {
			w.AttrSet(curses.ColorPair(2))
			w.AttrOn(redText)
			w.AddStr("a")
		}, curses.ColorAttr(red, green)},
		"no color below": {func(w *curses.Window) {
			w.Bkgd(' ', curses.AttrNormal)
			w.AddCh('a', redText)
		}, curses.ColorAttr(red, curses.ColorDefault)},
	} {
		r := newColorRig(t, "xterm")
		check(t, r.InitPair(1, yellow, blue), r.InitPair(2, blue, green))
		r.w.Bkgd(' ', curses.ColorPair(1))
		c.draw(r.w)
		_, got, _ := r.w.MvInCh(0, 0)
		wantEqual(t, name, got, c.want)
	}
}

func TestColorInheritIsNoColorOfAPair(t *testing.T) {
	r := newColorRig(t, "xterm")
	check(t, r.UseDefaultColors())
	wantError(t, r.InitPair(1, curses.ColorInherit, curses.ColorRed), curses.ErrRange)
	wantEqual(t, "the text", curses.ColorAttr(curses.ColorRed, curses.ColorInherit).String(), "red on inherit")
}

func TestTint(t *testing.T) {
	black, white, orange := curses.RGB(0, 0, 0), curses.RGB(255, 255, 255), curses.RGB(255, 136, 0)
	blue := curses.RGB(0, 0, 255)
	tinted := func(fg, bg curses.Color) curses.Attr {
		return curses.ColorAttr(fg.Blend(blue, 0.5), bg.Blend(blue, 0.5))
	}
	r := newColorRig(t, "tmux-256color", truecolor())
	check(t, r.UseDefaultColors(), r.SetTheme(curses.ThemeLight), r.InitPair(1, curses.ColorRed, orange))
	check(t, r.w.AddCh('a', curses.AttrBold), r.w.AddCh('b', curses.ColorPair(1)|curses.AttrReverse), r.w.SetLink("x:y"))
	r.w.SetUnderlineColor(white)
	r.w.AttrSet(curses.ColorAttr(curses.Indexed(99), curses.ColorDefault) | curses.AttrUnderline)
	check(t, r.w.AddStr(family), r.w.Refresh())
	r.takeOutput()

	r.w.Tint(blue, 0)
	r.w.Tint(blue, math.NaN())
	r.w.Tint(curses.ColorDefault, 0.5)
	r.w.Tint(curses.ColorInherit, 0.5)
	check(t, r.w.Refresh())
	r.wantQuiet()

	r.w.Tint(blue, 0.5)
	check(t, r.w.Refresh())
	r.wantLines("ab" + family)
	for x, want := range []curses.Attr{
		tinted(black, white) | curses.AttrBold,
		tinted(curses.ColorRed, orange) | curses.AttrReverse,
		tinted(curses.Indexed(99), white) | curses.AttrUnderline,
		tinted(curses.Indexed(99), white) | curses.AttrUnderline,
		tinted(black, white),
	} {
		_, got, _ := r.w.MvInCh(0, x)
		wantEqual(t, fmt.Sprint("cell ", x), got, want)
	}
	wantContains(t, r.vt.Rows[0][2].Pen.String(), "link=x:y", "underline-color="+white.Blend(blue, 0.5).String())

	r.w.Tint(orange, 7)
	_, covered, _ := r.w.MvInCh(3, 11)
	wantEqual(t, "a cell under an opaque tint", covered, curses.ColorAttr(orange, orange))
}
