package curses_test

import (
	"errors"
	"fmt"
	"io"
	"log"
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

func TestANSIColors(t *testing.T) {
	const text = "\x1b[1;31ma\x1b[0;38;5;208mb\x1b[48:2::0:0:255mc\x1b[0;96md\x1b[me"
	for term, want := range map[string][]string{
		"xterm-256color": {"1/default bold", "208/default", "208/21", "14/default", "default/default"},
		"xterm":          {"1/default bold", "1/default", "1/4", "6/default", "default/default"},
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
