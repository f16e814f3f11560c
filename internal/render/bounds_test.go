package render

import (
	"bytes"
	"fmt"
	"regexp"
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

func TestOnlyCodesFrom1To9AreAttributes(t *testing.T) {
	for sequence, want := range map[string]bool{"\x1b[1;9m": true, "\x1b[0;10m": true, "\x1b[31m": false, "\x1b[?m": false} {
		if _, ok := parseSGR(sequence); ok != want {
			t.Errorf("%q is taken for attributes: %v, want %v", sequence, ok, want)
		}
	}
}

// This is xterm with a background that is selected in a form of its own.
func TestBothSidesMustBeKnownSGR(t *testing.T) {
	compiled := terminfo.Builtin("xterm")
	changed := bytes.Replace(compiled, []byte("\x1b[4%p1%dm"), []byte("\x1b[=%p1%dG"), 1)
	e, err := terminfo.Decode(changed)
	if err != nil || bytes.Equal(changed, compiled) {
		t.Fatalf("the entry could not be changed: %v", err)
	}
	if newSGREncoder(e) != nil {
		t.Error("it is taken for plain ECMA-48")
	}
}

func TestAttributeThatCannotBeEndedIsNotBegun(t *testing.T) {
	encoder := newEntryEncoder(without(t, "xterm", "sgr", "sgr0"))
	wantSent(t, string(encoder.change(nil, plainPen, Pen{FG: Default, BG: Default, Style: Bold | Underline})), "\x1b[4m")
}

func TestSignInTheLastColumnIsPrintedWithoutWrapping(t *testing.T) {
	wantContains(t, newXtermRig(t, 2, 4, 0).show("abc✓"), "abc\x1b[?7l✓\x1b[?7h", true)
}

func TestLinkEndsBeforeBlanksAreInserted(t *testing.T) {
	insertsInLink := regexp.MustCompile(`example\.com\x1b\\[^\]]*\x1b\[\d*@`)
	for term, text := range map[string]string{"xterm": thumbsUp, "ansi": "ab"} {
		r := newRig(t, fixture(t, term), 1, 20, Options{Traits: quirks.Links})
		r.put(0, 18, text, 0, cell.Decoration{Link: "https://example.com", UnderlineColor: -1})
		if sent := r.update(); !strings.Contains(sent, "@") || insertsInLink.MatchString(sent) {
			t.Errorf("%s: sent %q, want an insertion outside the link", term, sent)
		}
	}
}

func TestQuestions(t *testing.T) {
	r := newXtermRig(t, 1, 8, 0)
	r.flush()
	r.AskColors([]int{7})
	wantSent(t, r.flush(), "\x1b]10;?\a\x1b]11;?\a\x1b]4;7;?\a\x1b[c")
	r.AskCursor()
	wantSent(t, r.flush(), "\x1b[6n\x1b[c")
	r.AskFeatures(false)
	wantContains(t, r.flush(), "\x1b[?u\x1b[m\x1b[m\x1b[c", true)
}

func TestScreenScrollsWithinATallerWindow(t *testing.T) {
	for _, locksAtFirst := range []bool{false, true} {
		r := newXtermRig(t, 3, 40, 0)
		r.terminal.Resize(5, 40)
		r.Lock(cell.Rect{Lines: 1, Cols: 1}, locksAtFirst)
		r.update()
		r.Lock(cell.Rect{Lines: 1, Cols: 1}, false)
		for n := range 3 {
			page := []string{prose(n, 39) + "|", prose(n+1, 39) + "|", prose(n+2, 39) + "|"}
			r.show(page...)
			r.wantLines(page...)
		}
	}
}

func TestLeavingResetsTheRegionOnlyWhereThereIsOne(t *testing.T) {
	for term, want := range map[string]bool{"xterm": true, "ansi": false} {
		r := newRig(t, fixture(t, term), 2, 8, Options{})
		r.show("text")
		r.Leave()
		wantContains(t, r.flush(), "\x1b[r", want)
	}
}

func TestCellsAreShiftedOnlyWithBothSequences(t *testing.T) {
	for e, want := range map[*terminfo.Entry]bool{
		fixture(t, "xterm"):        true,
		without(t, "xterm", "ich"): false,
		without(t, "xterm", "dch"): false,
		fixture(t, "hp2397a"):      false,
	} {
		if got := compileCapabilities(e, Options{}).shifts; got != want {
			t.Errorf("%s with ich %v and dch %v shifts: %v", e.Name(), e.Has("ich"), e.Has("dch"), got)
		}
	}
}

func TestColorsStayForAMoveWithoutMSGR(t *testing.T) {
	r := newRig(t, without(t, "xterm", "msgr"), 1, 20, Options{})
	r.pairs.colors[1] = [2]Color{1, 2}
	r.show()
	r.put(0, 0, "a", pair(1)|uint64(Reverse), cell.NoDecoration)
	wantSent(t, r.update(), "\x1b[7;31;42ma\x1b[27m\b")
}

func TestPenIsResetWhereThatIsShorterOrTheOnlyWay(t *testing.T) {
	plain := func(s Style) Pen { return Pen{FG: Default, BG: Default, Style: s} }
	for _, c := range []struct {
		term     string
		from, to Pen
		want     string
	}{
		{"xterm", plain(Bold | Underline | Reverse), plain(Italic), "\x1b[0;3m"},
		{"xterm", plain(Bold | Underline | Reverse), plain(Bold | Underline), "\x1b[27m"},
		{"vt100", plain(Bold | Underline | Reverse), plain(Bold | Underline), "\x1b[0;1;4m"},
	} {
		wantSent(t, string(newSGREncoder(fixture(t, c.term)).change(nil, c.from, c.to)), c.want)
	}
}

func TestFarMoveTakesTheShortestWay(t *testing.T) {
	r := newXtermRig(t, 30, 40, 0)
	r.show()
	for _, c := range []struct {
		y, x int
		want string
	}{{4, 10, "\x1b[5;11H"}, {8, 10, "\x1b[9d"}, {9, 0, "\r\n"}, {9, 30, "\x1b[30C"}, {0, 0, "\x1b[H"}} {
		r.Update(&r.wanted, c.y, c.x)
		wantSent(t, r.flush(), c.want)
	}
}

func TestTwoColumnsCanScrollInMargins(t *testing.T) {
	const lines = 24
	r := newXtermRig(t, lines, 40, quirks.Margins)
	var sent string
	for frame := range 2 {
		var page []string
		for y := range lines {
			page = append(page, prose(y, 20)+fmt.Sprintf("%c%c", 'a'+frame+y, 'A'+frame+y)+prose(50+y, 18))
		}
		sent = r.show(page...)
	}
	wantContains(t, sent, "\x1b[21;22s\x1b[S", true)
}

func TestLinesAtTheBottomScrollByDeleting(t *testing.T) {
	r := newXtermRig(t, 4, 40, 0)
	r.show(prose(9, 40), prose(1, 30), prose(2, 30), prose(3, 30))
	wantContains(t, r.show(prose(9, 40), prose(2, 30), prose(3, 30)), "\x1b[M", true)
}

func TestScreenIsClearedInItsBackground(t *testing.T) {
	r := newXtermRig(t, 3, 20, 0)
	r.pairs.colors[1] = [2]Color{Default, 4}
	r.wanted.FillLines(0, r.lines, cell.Cell{Attr: pair(1)})
	if sent := r.update(); !strings.HasSuffix(sent, "\x1b[44m\x1b[H\x1b[2J") {
		t.Errorf("sent %q, want only a clear in blue", sent)
	}
}
