package render

import (
	"fmt"
	"strings"
	"testing"
	"unicode"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/vt"
)

func newXtermRig(t *testing.T, lines, cols int, traits quirks.Traits) *rig {
	return newRig(t, fixture(t, "xterm-256color"), lines, cols, Options{Traits: traits})
}

func TestRepeatNeedsProof(t *testing.T) {
	for traits, want := range map[quirks.Traits]string{0: "1000000000", quirks.Repeat: "10\x1b[8b"} {
		wantContains(t, newXtermRig(t, 2, 20, traits).show("1000000000"), want, true)
	}
}

// sideBySide measures as a terminal that knows no emoji sequences.
func sideBySide(r rune) int {
	switch {
	case r == 0x200d, unicode.Is(unicode.Mn, r):
		return 0
	case r > 0xffff, r == '漢':
		return 2
	}
	return 1
}

func TestNothingWrapsAtTheRightEdge(t *testing.T) {
	const cols = 20
	for _, text := range []string{"e\u0301", "漢\u0301", "✓", "❤️", thumbsUp, family, "🇩🇪", thumbsUp + thumbsUp, "हिं"} {
		for i := range 8 {
			gap := i / 2
			term := []string{"xterm", "putty-256color"}[i%2] // PuTTY's entry has no ich.
			r := newRig(t, fixture(t, term), 3, cols, Options{})
			r.terminal.RuneWidth = sideBySide
			r.terminal.WrapsOnMark = true
			r.terminal.WrapsWide = true
			r.show("first", "second", "third")
			x := cols - cell.Measure{}.Width(text) - gap
			r.put(0, x, text+"|||", 0, cell.NoDecoration)
			r.put(2, x, text+"|||", 0, cell.NoDecoration)
			sent := r.update()
			for y, want := range []string{"first ", "second", "third "} {
				if got := r.terminal.Line(y); !strings.HasPrefix(got, want) {
					t.Errorf("%q at column %d: line %d is %q, after %q", text, x, y, got, sent)
				}
			}
		}
	}
}

func TestSignAfterAnEmojiAtTheEdgeIsNotCovered(t *testing.T) {
	r := newXtermRig(t, 1, 10, 0)
	r.terminal.RuneWidth = sideBySide
	r.show("1234567" + thumbsUp + "✓")
	if got := r.terminal.Rows[0][9].Text; got != "✓" {
		t.Errorf("the last cell has %q", got)
	}
}

func TestEmojiAtTheEdgeDoNotCoverEachOther(t *testing.T) {
	for _, pair := range []string{family + thumbsUp, thumbsUp + family} {
		for blanks := range 6 {
			r := newXtermRig(t, 1, 30, 0)
			r.terminal.RuneWidth = sideBySide
			r.show(strings.Repeat("x", 26-blanks) + pair)
			got := r.terminal.Rows[0][26-blanks].Text + r.terminal.Rows[0][28-blanks].Text
			if !strings.Contains(got, "👩") || !strings.Contains(got, "👍") {
				t.Errorf("%d columns before the edge, the line is %q", blanks, r.terminal.Line(0))
			}
		}
	}
}

func TestNarrowEmojiBesideAPushedOneKeepsItsBackground(t *testing.T) {
	r := newXtermRig(t, 1, 20, 0)
	const heart = "❤️"
	sent := r.show("1234567890123" + heart + " " + family)
	wantContains(t, sent, "  \b\b"+heart, true)
}

func TestWideClusterIsPaintedAgainAfterADeletion(t *testing.T) {
	r := newXtermRig(t, 1, 40, 0)
	r.show("==x한글 and a longer rest of the line")
	wantContains(t, r.show("==한글 and a longer rest of the line"), "\x1b[P한\r", true)
}

func TestDeletionHasNoBackground(t *testing.T) {
	r := newXtermRig(t, 1, 40, 0)
	r.pairs.colors[1] = [2]Color{Default, 1}
	r.put(0, 0, "==x and a longer rest of the line, cut h", pair(1), cell.NoDecoration)
	r.update()
	r.put(0, 0, "== and a longer rest of the line, cut he", pair(1), cell.NoDecoration)
	beforeDeletion, _, deletes := strings.Cut(r.update(), "\x1b[P")
	if !deletes || !strings.Contains(beforeDeletion, "\x1b[m") {
		t.Errorf("sent %q, want a plain pen and then a deletion", beforeDeletion)
	}
}

func TestOnlyEmojiAreMeasuredAsGraphemes(t *testing.T) {
	r := newXtermRig(t, 1, 30, quirks.Graphemes)
	r.terminal.RuneWidth = sideBySide
	sent := r.show(family + " भारत 漢")
	wantContains(t, sent, graphemesOn+family+graphemesOff, true)
	if strings.Count(sent, graphemesOn) != 1 || r.terminal.Rows[0][0].Text != family {
		t.Errorf("sent %q, which shows %q", sent, r.terminal.Line(0))
	}
}

func TestCellAfterAMarkIsPaintedAgain(t *testing.T) {
	r := newXtermRig(t, 1, 20, 0)
	r.show("abcd")
	wantContains(t, r.show("e\u0301bcd"), "e\u0301b", true)
}

func TestSpacingMarkIsSentWithItsLetter(t *testing.T) {
	r := newXtermRig(t, 1, 20, 0)
	wantContains(t, r.show("भा"), "भा", true)
	wantContains(t, r.show("का"), "का", true)
	wantContains(t, r.show("कि"), "कि", true)
	wantContains(t, r.show("कx"), "कx", true)
}

func TestOtherCharsets(t *testing.T) {
	const text = "ä€½漢 ╭━╦┅╯║╳"
	for charset, want := range map[quirks.Charset]string{
		quirks.Latin1: "ä?½?? ┌─┬─┘│X",
		quirks.Latin9: "ä€??? ┌─┬─┘│X",
		quirks.ASCII:  "????? ┌─┬─┘│X",
	} {
		r := newRig(t, fixture(t, "xterm"), 1, 20, Options{Charset: charset})
		r.terminal.Decode = func(b byte) rune {
			decoded, _ := charset.Decode(b)
			return decoded
		}
		r.show(text)
		r.wantLines(want)
	}
}

func TestBlocksOfAPictureAreBlanksInOtherCharsets(t *testing.T) {
	r := newRig(t, fixture(t, "xterm"), 1, 4, Options{Charset: quirks.ASCII})
	r.show("▄▛x")
	r.wantLines("??x")
	r.pairs.ownColors = true
	r.show("▀▟x")
	r.wantLines("  x")
	if row := r.terminal.Rows[0]; row[0].Style != 0 || row[1].Style != vt.Reverse {
		t.Errorf("the blanks are in %v and %v", row[0].Pen, row[1].Pen)
	}
}

func TestEveryLineHasANearestOne(t *testing.T) {
	c := newCharset(fixture(t, "dumb"), quirks.ASCII)
	for r := '─'; r <= '╿'; r++ {
		if g := c.glyphOf([]byte(string(r))); !strings.ContainsRune(`-|+/\X`, rune(g.char)) {
			t.Errorf("%c is drawn as %c", r, g.char)
		}
	}
	if got, want := strings.Map(nearestLine, "┏┓┗┛┣┫┳┻╋╔╗╚╝╠╣╦╩╬╭╮╰╯"), "┌┐└┘├┤┬┴┼┌┐└┘├┤┬┴┼┌┐└┘"; got != want {
		t.Errorf("the corners are %s, want %s", got, want)
	}
}

func TestLineDrawingEndsAtRedrawAndAtLeaving(t *testing.T) {
	for _, term := range []string{"xterm", "xterm-color", "tmux-256color", "linux", "vt100"} {
		for _, charset := range []quirks.Charset{quirks.UTF8, quirks.ASCII} {
			for _, junk := range []string{"", "\x1b(0", "\x1b)0\x0e"} {
				r := newRig(t, fixture(t, term), 2, 10, Options{Charset: charset})
				r.show("hello", "─")
				r.terminal.Write([]byte(junk))
				r.Invalidate()
				r.update()
				r.wantLines("hello", "─")
				r.terminal.Write([]byte(junk))
				r.Leave()
				r.flush()
				if r.terminal.LineDrawing() {
					t.Errorf("%s is left in the line-drawing set after %q", term, junk)
				}
			}
		}
	}
}

func TestCapabilitiesThatResetThePen(t *testing.T) {
	for _, term := range []string{"hurd", "scoansi"} { // These have a reset in clear and in el.
		r := newRig(t, fixture(t, term), 3, 12, Options{})
		r.SetModes(Drawing | Keypad)
		r.pairs.colors[0] = [2]Color{3, 4}
		for _, text := range []string{"hello there", "he", "hello"} {
			sent := r.show(text, text)
			if problem := r.difference(); problem != "" {
				t.Errorf("%s: %s, after %q", term, problem, sent)
			}
		}
	}
}

func TestClearThatResetsKeepsTheModes(t *testing.T) {
	r := newRig(t, fixture(t, "hurd"), 3, 12, Options{})
	r.SetModes(Drawing | HiddenCursor)
	r.show("hello")
	if r.terminal.Modes[vt.ModeCursor] {
		t.Error("the cursor shows again")
	}
}

func TestInvalidateLines(t *testing.T) {
	r := newXtermRig(t, 3, 12, 0)
	r.show("one", "two", "three")
	r.terminal.Write([]byte("\x1b[2;3H\x1b[7mjunk"))
	r.InvalidateLines(1, 2)
	wantContains(t, r.update(), "three", false)
	if problem := r.difference(); problem != "" {
		t.Error(problem)
	}
}

func TestNegativeLineLeavesTheCursor(t *testing.T) {
	r := newXtermRig(t, 3, 12, 0)
	r.show()
	r.put(1, 2, "ab", 0, cell.NoDecoration)
	r.Update(&r.wanted, -1, 0)
	if sent := r.flush(); !strings.HasSuffix(sent, "ab") {
		t.Errorf("sent %q", sent)
	}
}

func TestNewTraitsRepaintDecoratedCells(t *testing.T) {
	r := newXtermRig(t, 1, 12, 0)
	curly := uint64(Underline) | 2<<cell.UnderlineStyleShift
	r.put(0, 0, "link", curly, cell.Decoration{Link: "https://example.com", UnderlineColor: 1})
	r.put(0, 6, "plain", 0, cell.NoDecoration)
	r.update()
	r.SetTraits(quirks.Links | quirks.StyledUnderlines)
	sent := r.update()
	wantContains(t, sent, "\x1b[4:3m\x1b]8;id=1;https://example.com\x1b\\\x1b[58:5:1mlink\x1b]8;;\x1b\\\x1b[59m", true)
	wantContains(t, sent, "plain", false)
}

// prose returns line n of a text in which no two lines are alike.
func prose(n, width int) string {
	var text string
	for word := n*n*7919 + 1; len(text) < width; word = word * 31 % 1_000_003 {
		text += fmt.Sprintf("%x ", word)
	}
	return text[:width]
}

func TestMovedTextIsNotSentAgain(t *testing.T) {
	const lines, cols = 20, 80
	for name, c := range map[string]struct {
		line   func(frame, y int) string
		traits quirks.Traits
		most   int // bytes in a frame
	}{
		"gutter and scroll bar": {most: 220, line: func(frame, y int) string {
			bar := "|"
			if y == frame {
				bar = "#"
			}
			return fmt.Sprintf("%3d %s%s", y, prose(frame+y, cols-5), bar)
		}},
		"right pane": {most: 100, traits: quirks.Margins, line: func(frame, y int) string {
			return prose(100+y, 39) + "│" + prose(frame+y, 40)
		}},
		"two panes": {most: 400, traits: quirks.Margins, line: func(frame, y int) string {
			return prose(100-frame+y, 39) + "│" + prose(frame+y, 40)
		}},
		"narrow side bar": {most: 400, line: func(frame, y int) string {
			return prose(100+y, 9) + "│" + prose(frame+y, 70)
		}},
		"typing": {most: 12, line: func(frame, y int) string {
			if y > 0 {
				return prose(y, 60)
			}
			return "abcdefgh"[:frame] + prose(y, 60)
		}},
		"deleting in a box": {most: 30, line: func(frame, y int) string {
			if y > 0 {
				return ""
			}
			return fmt.Sprintf("│%-60s│ beside it", prose(y, 60)[2*frame:])
		}},
		"sideways": {most: 300, line: func(frame, y int) string { return prose(y, 200)[frame:][:cols] }},
	} {
		r := newXtermRig(t, lines, cols, c.traits)
		for frame := range 6 {
			var page []string
			for y := range lines {
				page = append(page, c.line(frame, y))
			}
			sent := r.show(page...)
			if frame > 0 && len(sent) > c.most {
				t.Errorf("%s: frame %d takes %d bytes, want at most %d: %q", name, frame, len(sent), c.most, sent)
			}
			if problem := r.difference(); problem != "" {
				t.Errorf("%s: frame %d: %s", name, frame, problem)
			}
		}
	}
}

func TestShiftsStayOnAScreenThatIsNarrowerThanTheWindow(t *testing.T) {
	r := newXtermRig(t, 1, 40, 0)
	r.terminal.Resize(1, 50)
	for _, start := range []int{5, 3, 1, 4} {
		text := prose(1, 80)[start:][:40]
		r.show(text)
		r.wantLines(strings.TrimRight(text, " "))
	}
}

func TestFullWidthScrollsWhereMarginsDoNotPay(t *testing.T) {
	send := func(traits quirks.Traits) string {
		r := newRig(t, fixture(t, "xterm-256color"), 4, 80, Options{Traits: traits})
		r.show("0 bzg", "1 aicmrajw", "2 hthctcuax", "3 xkqfdafp")
		next := []string{"0 aicmrajw", "1 hthctcuax", "2 xkqfdafp", "3 sjfb"}
		sent := r.show(next...)
		r.wantLines(next...)
		return sent
	}
	with, without := send(quirks.Margins), send(0)
	if with != without {
		t.Errorf("sent %q with margins, and %q without", with, without)
	}
}

func TestErasingBelowStartsInTheFirstColumn(t *testing.T) {
	r := newXtermRig(t, 4, 20, 0)
	r.show("漢字abc漢字漢字", "second line", "third line", "fourth line")
	wantContains(t, r.show("漢字abc"), "\x1b[K\r\n\x1b[J", true)
	r.wantLines("漢字abc")
}

func TestColoredBlanksArePrintedWhereErasingFails(t *testing.T) {
	for traits, erases := range map[quirks.Traits]bool{0: true, quirks.BadColorErase: false} {
		r := newXtermRig(t, 1, 20, traits)
		r.pairs.colors[1] = [2]Color{Default, 4}
		r.show("some text")
		r.wanted.FillToEnd(0, 2, cell.Cell{Attr: pair(1)})
		wantContains(t, r.update(), "\x1b[K", erases)
		if problem := r.difference(); problem != "" {
			t.Error(problem)
		}
	}
}

func TestMoveAfterAFullLineIsAbsoluteWhereMarksAreWide(t *testing.T) {
	r := newRig(t, fixture(t, "linux"), 2, 4, Options{Traits: quirks.WideMarks})
	wantContains(t, r.show("abcd", "e"), "abcd\x1b[2He", true)
}
