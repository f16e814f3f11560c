package render

import (
	"strings"
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/vt"
)

// without returns an entry with some capabilities canceled.
func without(t *testing.T, term string, capabilities ...string) *terminfo.Entry {
	e := fixture(t, term)
	e.Cancel(capabilities...)
	return e
}

func wantSent(t *testing.T, sent, want string) {
	t.Helper()
	if sent != want {
		t.Errorf("sent %q, want %q", sent, want)
	}
}

func TestColorsAtWhichTheFormChanges(t *testing.T) {
	for n, want := range map[int]string{0: "30", 7: "37", 8: "90", 15: "97", 16: "38;5;16", 255: "38;5;255"} {
		wantSent(t, string(appendIndex(nil, foreground, n)), want)
		for _, term := range []string{"xterm-256color", "xterm-direct"} {
			e := fixture(t, term)
			for _, encoder := range []penEncoder{newSGREncoder(e), newEntryEncoder(e)} {
				terminal := vt.New(1, 1, vt.Options{})
				terminal.Write(encoder.change(nil, plainPen, Pen{FG: Color(n), BG: Color(n)}))
				if terminal.Pen.FG != vt.Color(n) || terminal.Pen.BG != vt.Color(n) {
					t.Errorf("%s, %T: color %d shows as %v", term, encoder, n, terminal.Pen)
				}
			}
		}
	}
}

func TestDarkestRGBColorsAreNoIndexes(t *testing.T) {
	encoder := newEntryEncoder(fixture(t, "xterm-256color"))
	wantSent(t, string(encoder.appendColor(nil, foreground, RGB|5)), "\x1b[38;2;0;0;5m")

	r := newXtermRig(t, 1, 10, 0)
	for n := range 5 {
		r.pairs.colors[n+1] = [2]Color{RGB | Color(n%2), RGB | Color(n%2)}
		r.put(0, n, "▀", pair(n+1), cell.NoDecoration)
	}
	sent := r.update()
	if problem := r.difference(); problem != "" {
		t.Errorf("%s, after %q", problem, sent)
	}
}

func TestAttributesEndForAMoveWithoutMSGR(t *testing.T) {
	for e, want := range map[*terminfo.Entry]string{
		fixture(t, "xterm"):         "\x1b[7ma\x1b[8Cb\r",
		without(t, "xterm", "msgr"): "\x1b[7ma\x1b[m\x1b[8C\x1b[7mb\x1b[m\r",
	} {
		r := newRig(t, e, 1, 20, Options{})
		r.show()
		r.put(0, 0, "a", uint64(Reverse), cell.NoDecoration)
		r.put(0, 9, "b", uint64(Reverse), cell.NoDecoration)
		wantSent(t, r.update(), want)
	}
}

func TestAttributeIsAddedWithoutAReset(t *testing.T) {
	encoder := newSGREncoder(fixture(t, "xterm-256color"))
	wantSent(t, string(encoder.change(nil, Pen{FG: 1, BG: 200, Style: Bold}, Pen{FG: Default, BG: 200, Style: Bold})), "\x1b[39m")
}

func TestModeNeedsAWayBack(t *testing.T) {
	r := newRig(t, without(t, "xterm", "cnorm"), 1, 4, Options{})
	if r.Has(HiddenCursor) {
		t.Error("the cursor can be hidden, though nothing shows it again")
	}
}

func TestTerminalThatCannotEraseALine(t *testing.T) {
	r := newRig(t, without(t, "xterm", "el", "ech"), 1, 20, Options{})
	r.show("a line of some text")
	r.show("a")
	r.wantLines("a")
}

func TestInlineScreenNeedsAMoveToTheRight(t *testing.T) {
	if CanInline(without(t, "xterm", "cuf", "cuf1")) {
		t.Error("an entry without cuf and cuf1 is accepted")
	}
}

func TestInlineScreenIsNotErasedFromItsFirstCell(t *testing.T) {
	r := newRig(t, fixture(t, "tmux-256color"), 3, 20, Options{Inline: true})
	r.show("the first line", "the second line", "the third line")
	wantSent(t, r.show(), "\x1b[K\n\x1b[J\x1bM")
}

func TestFailedWriteEndsWhatAFrameBegins(t *testing.T) {
	r := newXtermRig(t, 1, 20, quirks.Sync|quirks.Links|quirks.Margins|quirks.Graphemes)
	r.put(0, 0, "link", 0, cell.Decoration{Link: "https://example.com", UnderlineColor: -1})
	r.Update(&r.wanted, 0, 0)
	r.Take()
	r.Written(false)
	r.Leave()
	sent := r.flush()
	for _, end := range []string{"\x1b[?2026l", "\x1b]8;;\x1b\\", "\x1b[?69l", "\x1b[?2027l", "\x1b[?7h", "\x1b[4l"} {
		wantContains(t, sent, end, true)
	}
}

func TestClipboard(t *testing.T) {
	for traits, want := range map[quirks.Traits]string{0: "", quirks.Clipboard: "\x1b]52;c;aGk=\a"} {
		r := newXtermRig(t, 1, 4, traits)
		r.flush()
		r.SetClipboard("hi")
		wantSent(t, r.flush(), want)
	}
}

func TestQuestionsThatShowAsTextAreWiped(t *testing.T) {
	r := newXtermRig(t, 1, 8, 0)
	r.show("text")
	r.AskFeatures(false)
	r.flush()
	r.terminal.Write([]byte("\r$p$p$p"))
	r.update()
	r.wantLines("text")
}

func TestScreenOfOneLineSetsNoRegion(t *testing.T) {
	wantContains(t, newXtermRig(t, 1, 8, 0).show("text"), "1r", false)
}

func TestShortGapIsPrintedAgainIfItLooksTheSame(t *testing.T) {
	r := newXtermRig(t, 1, 20, 0)
	r.show()
	r.put(0, 0, "a", uint64(Bold), cell.NoDecoration)
	r.put(0, 2, "b", uint64(Bold), cell.NoDecoration)
	wantSent(t, r.update(), "\x1b[1ma b\r")
}

func TestMoveFromPastTheLastColumnIsNotRelative(t *testing.T) {
	r := newXtermRig(t, 200, 20, 0)
	r.show()
	r.put(111, 19, "x", 0, cell.NoDecoration)
	r.Update(&r.wanted, 110, 12)
	wantSent(t, r.flush(), "\x1b[112;20Hx\x1b[111;13H")
	r.Update(&r.wanted, 110, 5)
	wantSent(t, r.flush(), "\x1b[6G") // CUB is as short, but the column holds even if the cursor has strayed.
}

func TestLinkEndsBeforeALineIsErasedForAPush(t *testing.T) {
	r := newXtermRig(t, 1, 20, quirks.Links)
	r.show()
	r.put(0, 14, "link"+thumbsUp, 0, cell.Decoration{Link: "https://example.com", UnderlineColor: -1})
	beforeErasing, _, erases := strings.Cut(r.update(), "\x1b[K")
	if !erases || !strings.Contains(beforeErasing, "link\x1b]8;;\x1b\\") {
		t.Errorf("sent %q, want the link to end and then EL", beforeErasing)
	}
}

func TestWrappingIsOffOnlyForAMarkInTheLastColumn(t *testing.T) {
	r := newXtermRig(t, 1, 12, 0)
	r.show()
	wantContains(t, r.show("स्ते"), "\x1b[?7l", false)
	sent := r.show("0123456789का")
	wantContains(t, sent, "\x1b[?7l", false)
	wantContains(t, sent, "का", true)
	wantContains(t, r.show("0123456789हिं"), "ह\x1b[?7lिं\x1b[?7h", true)
}

func TestCornerThatWasLeftOutIsPaintedOnceItScrolls(t *testing.T) {
	const cols = 40
	r := newRig(t, without(t, "ansi", "ich"), 4, cols, Options{})
	r.show(prose(1, cols), prose(2, cols), prose(3, cols), prose(4, cols-1)+"#")
	sent := r.show(prose(2, cols), prose(3, cols), prose(4, cols-1)+"#", "new")
	if problem := r.difference(); problem != "" || strings.Contains(sent, prose(3, 20)) {
		t.Errorf("%s, after %q, which should scroll", problem, sent)
	}
}

func TestSyllableKeepsTheCursorsLineWhereTheTerminalWrapsAtOnce(t *testing.T) {
	r := newRig(t, fixture(t, "ansi"), 12, 20, Options{})
	r.show()
	r.put(10, 0, "का", 0, cell.NoDecoration)
	r.Update(&r.wanted, 10, 0)
	wantContains(t, r.flush(), "का \x1b[3G \r", true)
}

func TestCornerIsLeftOutWithNoMeansToPaintIt(t *testing.T) {
	r := newRig(t, without(t, "ansi", "ich"), 1, 4, Options{})
	r.show("abcd")
	r.wantLines("abc")

	r = newRig(t, fixture(t, "ansi"), 1, 4, Options{})
	r.show()
	beside := cell.Rect{Left: 2, Lines: 1, Cols: 1}
	r.Lock(beside, true)
	r.drawImage(beside)
	r.show("abcd")
	r.wantLines("ab▒")
	r.Lock(beside, false)
	r.update()
	r.wantLines("abcd")
}

func TestSyllableAtTheEdgeBlanksNoLastColumn(t *testing.T) {
	r := newXtermRig(t, 1, 6, 0)
	r.show()
	wantContains(t, r.show("1234का"), "1234का", true) // A move in between would part the two.
}
