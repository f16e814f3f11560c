package render

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

// joining measures as kitty does: a spacing mark, and a consonant after a virama, take no column.
func joining() func(rune) int {
	last := ' '
	return func(r rune) int {
		joins := unicode.Is(unicode.M, r) || last == '्' && unicode.Is(unicode.Devanagari, r)
		last = r
		if joins {
			return 0
		}
		return 1
	}
}

func TestTextAfterAConjunctStaysInPlace(t *testing.T) {
	for _, locked := range []bool{false, true} {
		r := newXtermRig(t, 1, 20, 0)
		r.terminal.RuneWidth = joining()
		r.Lock(cell.Rect{Left: 19, Lines: 1, Cols: 1}, locked)
		r.show("##############")
		for _, c := range []struct{ drawn, shown string }{
			{"नमस्ते|स्त्री|#", "नमस्ते |स्त्री   |#"},
			{"नमस्के|स्त्रा|#", "नमस्के |स्त्रा   |#"},
			{"नमसके|स्त्र|#", "नमसके|स्त्र  |#"},
			{"काकाका|", "का का का |"},
			{"खाकाका|", "खा का का |"},
			{"खाकxका|", "खा कxका |"},
		} {
			r.show(c.drawn)
			r.wantLines(c.shown)
		}
	}
}

// A change must leave what a full repaint shows, wherever it cuts a syllable.
func TestEditsOfSyllablesLeaveNothingBehind(t *testing.T) {
	const cols = 50
	words := []string{"स्ते", "का", "स्त्री", "न", "word", " ", "e\u0301", "न्दी"}
	random := rand.New(rand.NewPCG(1, 0))
	newJoiningRig := func() *rig {
		r := newXtermRig(t, 1, cols, 0)
		r.terminal.RuneWidth = joining()
		return r
	}
	r := newJoiningRig()
	line := make([]string, 10)
	for range 500 {
		line[random.IntN(len(line))] = oneOf(random, words...)
		text := strings.Join(line, "")
		sent := r.show(text)
		fresh := newJoiningRig()
		fresh.show(text)
		if got, want := r.terminal.Line(0), fresh.terminal.Line(0); got != want {
			t.Fatalf("the line is %q, want %q, after %q", got, want, sent)
		}
	}
}

func TestEmojiThatWouldHideLettersAreCutShort(t *testing.T) {
	const text = thumbsUp + "a" + family + "b❤️c"
	r := newXtermRig(t, 1, 30, quirks.WideEmoji)
	r.show(text)
	r.wantLines("👍a👩b❤️c")

	r = newXtermRig(t, 1, 30, quirks.WideEmoji|quirks.KnowsGraphemes)
	r.show(text)
	r.wantLines(text)
}

func TestFlagFollowsTheFlagBeforeIt(t *testing.T) {
	r := newXtermRig(t, 1, 30, quirks.WideEmoji)
	r.show("🇩🇪🇩🇪🇩🇪")
	sent := r.show("🇩🇪🇩🇪🇫🇷")
	if !regexp.MustCompile(`^🇩🇪\x1b\[3G🇩🇪\x1b\[5G🇫🇷`).MatchString(sent) {
		t.Errorf("sent %q, want all three flags with only moves between them", sent)
	}
}

func TestWideCellUnderAnEmojiThatSpillsIsBrokenFirst(t *testing.T) {
	r := newXtermRig(t, 1, 30, 0)
	r.show("abc漢")
	wantContains(t, r.show(thumbsUp+"xyz"), "\x1b[3C \r  \r"+thumbsUp, true)
	r.wantLines(thumbsUp + "xyz")
}
